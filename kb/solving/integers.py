"""Which terms are certain to be integers, as far as the rules alone tell."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from ..reading.knowledge import Knowledge
from ..reading.rules import Literal, Predicate, Rule
from ..reading.terms import without_strings
from ..reading.vocabulary import CALENDAR_YEAR, ESTIMATED, KNOWN, PER_QUERY

Position = tuple[Predicate, int]

_SUPPLIED_INTEGERS = {(CALENDAR_YEAR, 1), *((predicate, 2) for predicate in ESTIMATED)}
# clingo prints each operation in brackets. A tuple has a comma, and only an operation has an operator.
_NUMERIC = re.compile(r"-?\d+|\|.*\||\([^,]*(?:[+*/\\]|\.\.|[\w)']-)[^,]*\)")


class Integers:
    """Tells the terms whose values are all integers, and so need no check."""

    def __init__(self, knowledge: Knowledge, described: Collection[Predicate]) -> None:
        self._supplied = {*described, *PER_QUERY, KNOWN}
        self._definitions: dict[Predicate, list[Rule]] = defaultdict(list)
        for predicate, facts in knowledge.facts.items():
            self._definitions[predicate] += facts
        for rule in (*knowledge.inputs, *(rule.rule for rule in knowledge.policy.rules)):
            for predicate in rule.defines:
                self._definitions[predicate].append(rule)
        self._described = described
        self._known: dict[Position, bool] = {}

    def hold(self, term: str, body: Iterable[Literal]) -> bool:
        """Whether the term is an integer in every instance of the body."""
        if _NUMERIC.fullmatch(without_strings(term)):
            return True
        return any(
            self._at((atom.predicate, place))
            for literal in body
            if (atom := literal.positive_atom)
            for place, argument in enumerate(atom.args)
            if argument == term
        )

    def _at(self, position: Position) -> bool:
        if position not in self._known:
            predicate, place = position
            self._known[position] = False  # on a cycle, to be safe
            is_open = predicate in self._supplied and position not in _SUPPLIED_INTEGERS
            self._known[position] = not (is_open or predicate in self._described) and all(
                rule.head and rule.head.atom and self.hold(rule.head.atom.args[place], rule.body)
                for rule in self._definitions[predicate]
            )
        return self._known[position]
