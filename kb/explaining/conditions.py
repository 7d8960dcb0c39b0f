"""Puts a rule's conditions in an order in which each can be evaluated after those before it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

from ..reading.rules import Literal
from ..reading.terms import variables_in, without_strings

_ARITHMETIC = re.compile(r"[+*/\\^&?|~]|\.\.|[\w)']-|-[_A-Z(]")


def has_arithmetic(term: str) -> bool:
    return _ARITHMETIC.search(without_strings(term)) is not None


def in_evaluation_order(
    conditions: Iterable[Literal], rule_variables: Collection[str], given: Iterable[str] = ()
) -> tuple[list[Literal], set[str]]:
    """The conditions, each as early as its variables allow, and the variables that they bind.

    One that needs a variable which none of them binds is left out. `rule_variables` are those of the whole
    rule; any other variable is local to its aggregate.
    """
    waiting, ordered, bound = list(conditions), [], set(given)

    def is_ready(literal: Literal) -> bool:
        return _can_bind(literal, variables_in(str(literal)).intersection(rule_variables) - bound)

    while (ready := next(filter(is_ready, waiting), None)) is not None:
        waiting.remove(ready)
        ordered.append(ready)
        bound |= ready.outer
    return ordered, bound


def _can_bind(literal: Literal, unbound: frozenset[str]) -> bool:
    if not unbound:
        return True
    if atom := literal.positive_atom:
        return unbound <= variables_in(",".join(arg for arg in atom.args if not has_arithmetic(arg)))
    left, equals, right = without_strings(literal.template or "").partition(" = ")
    if not equals or left.startswith("not ") or "{" in left:
        return False
    if literal.atoms or "{" in right:
        return unbound == {left}
    return any(
        not has_arithmetic(target) and unbound.isdisjoint(variables_in(value))
        for target, value in ((left, right), (right, left))
    )
