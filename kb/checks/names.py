"""Preferences that name no rule, and preferences that form a cycle."""

from __future__ import annotations

from collections.abc import Iterator

from ...config.errors import InputError
from ..reading.knowledge import Knowledge
from ..reading.patterns import PatternIndex, renamed
from ..reading.policy import Policy, RuleKind
from ..reading.preferences import Preferences
from ..reading.terms import Tree, functor, write
from .base_text import BaseText
from .finding import Finding, nearest


def check_names(base: BaseText, policy: Policy) -> Iterator[Finding]:
    names = [rule.name for rule in policy.of_kind(RuleKind.CORE) if rule.name is not None]
    index = PatternIndex((renamed(name, "N"), name) for name in names)
    for preference in policy.preferences:
        for side in (preference.better, preference.worse):
            if functor(side) not in base.unread_words and not any(index.matches(renamed(side, "P"))):
                message = f"the preference names no rule: {write(side)}{_advice(side, names, policy)}"
                yield Finding.error(preference.place, message)


def without_cycles(knowledge: Knowledge) -> tuple[Preferences, list[InputError]]:
    """The unconditional preferences, less the last one of each cycle, and an error for each cycle."""
    kept = [preference for preference in knowledge.policy.preferences if not preference.body]
    errors = []
    while True:
        preferences = Preferences(knowledge.names.values(), kept)
        try:
            preferences.report_cycle()
        except InputError as error:
            errors.append(error)
            kept = [each for each in kept if each.place != (error.file, error.line, error.column)]
        else:
            return preferences, errors


def _advice(side: Tree, names: list[Tree], policy: Policy) -> str:
    others = policy.of_kind(RuleKind.AUXILIARY, RuleKind.CONSTRAINT, RuleKind.WEAK)
    if any(rule.name is not None and functor(rule.name) == functor(side) for rule in others):
        return "; only a core rule, whose head is query_source, can have a preference"
    near = nearest(functor(side), map(functor, names), 0.6)
    meant = sorted({write(name) for name in names if functor(name) == near})
    return (
        f"; did you mean {' or '.join(meant[:3])}?" if meant else "; name a rule with name(...) in its body"
    )
