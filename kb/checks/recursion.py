"""Recursive rules that compute a new value in each round, so that grounding may never end."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ...config.errors import InputError
from ...config.layout import locate_base
from ..reading.dependencies import Dependencies
from ..reading.rules import Rule
from ..reading.terms import is_variable, variables_in, without_strings
from .base_text import BaseText, read_base
from .finding import Finding

_BOUND = re.compile(r" (?:<|<=|>|>=|!=) |\.\.")


def check_recursion(base: BaseText) -> Iterator[Finding]:
    for rule in unbounded_rules([*base.background, *base.policy]):
        yield Finding.warning(
            rule.place,
            f"this recursive rule computes ever new values for {rule.defines[0]}, so a cycle in the facts "
            "makes grounding endless; bound it with a test such as N < 100",
        )


def time_limit_message(base: str | Path, task: str, seconds: float) -> str:
    """What to say when reasoning is stopped. It names the rules that are likely at fault."""
    lines = [f"{base}: {task} was stopped at the time limit of {seconds:g} s."]
    with suppress(InputError):
        text = read_base(locate_base(base), descriptions=False)
        lines += dict.fromkeys(
            f"{rule.place.file}:{rule.place.line}: this recursive rule may compute new values for ever."
            for rule in unbounded_rules([*text.background, *text.policy])
        )
    return "\n".join(lines)


def unbounded_rules(rules: Sequence[Rule]) -> list[Rule]:
    rules = [rule for rule in rules if rule.body]
    dependencies = Dependencies(rules)
    return [rule for rule in rules if _is_unbounded(rule, dependencies)]


def _is_unbounded(rule: Rule, dependencies: Dependencies) -> bool:
    if rule.head is None or rule.head.atom is None:
        return False
    atoms = [atom for literal in rule.body if (atom := literal.positive_atom)]
    computed = {
        variable
        for argument in rule.head.atom.args
        if not (is_variable(argument) and any(argument in variables_in(str(atom)) for atom in atoms))
        for variable in variables_in(argument)
    }
    if not computed:
        return False
    tests = [literal for literal in rule.body if not literal.atoms]
    for _ in tests:  # follows a chain of assignments
        computed.update(*(test.outer for test in tests if " = " in str(test) and test.outer & computed))
    cycle = dependencies.downstream(rule.defines)
    carried = computed & variables_in(" ".join(str(atom) for atom in atoms if atom.predicate in cycle))
    carried -= variables_in(" ".join(str(atom) for atom in atoms if atom.predicate not in cycle))
    return bool(carried) and not any(
        test.outer & computed and _BOUND.search(without_strings(str(test))) for test in tests
    )
