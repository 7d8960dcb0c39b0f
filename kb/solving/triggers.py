"""What a query must contain before a rule can apply to it.

clingo takes about as long to set up a rule for a query as to ground it, even if it has no instance. Much of
a large policy is about tags that a given query does not mention, and those rules are left out.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import TypeAlias

from ..reading.rules import Atom, Literal, Predicate, Rule
from ..reading.terms import variables_in
from ..reading.vocabulary import ASKER, PER_QUERY

Trigger: TypeAlias = Predicate | str
"""A predicate on which the query must have a fact, or a string that must stand in one of its facts."""

_PLAIN_STRING = re.compile(r'"[^"\\]+"')
# Each distinct set of triggers takes time too, so facts that nearly every query has are not counted.
_RARE = {Predicate("sub_query", 2), Predicate("whereRefCmp", 3), Predicate("whereOccurs", 2), ASKER}


def triggers_in(facts: Iterable[Atom]) -> set[Trigger]:
    found: set[Trigger] = set()
    for fact in facts:
        found.add(fact.predicate)
        found.update(fact.args)
    return found


class Triggers:
    """`rules` are those that depend on the query. Nothing is assumed of the `stated` predicates."""

    def __init__(self, rules: Sequence[Rule], stated: Collection[Predicate]) -> None:
        definitions: dict[Predicate, list[Rule]] = defaultdict(list)
        for rule in rules:
            for predicate in rule.defines:
                definitions[predicate].append(rule)
        predicates = {*PER_QUERY, *definitions}.difference(stated)
        # The arguments whose values can only have been copied from the query's facts.
        self._copied = {(predicate, place) for predicate in predicates for place in range(predicate.arity)}
        while doubtful := {
            (predicate, place)
            for predicate, place in self._copied
            if not all(self._copies(rule, place) for rule in definitions[predicate])
        }:
            self._copied -= doubtful
        # Each round can only add what the last has proved, so stopping at any point is safe.
        self._required: dict[Predicate, frozenset[Trigger]] = {}
        before = None
        while before != self._required:
            before = dict(self._required)
            for predicate in predicates:
                ways = [self.of(rule.body) for rule in definitions[predicate]]
                if predicate in PER_QUERY:
                    ways.append(frozenset(_RARE & {predicate}))
                self._required[predicate] = frozenset.intersection(*ways)

    def of(self, body: Iterable[Literal]) -> frozenset[Trigger]:
        """The body cannot hold for a query that lacks any of these."""
        found: set[Trigger] = set()
        for atom in filter(None, (literal.positive_atom for literal in body)):
            found |= self._required.get(atom.predicate, frozenset())
            found.update(
                argument
                for place, argument in enumerate(atom.args)
                if (atom.predicate, place) in self._copied and _PLAIN_STRING.fullmatch(argument)
            )
        return frozenset(found)

    def _copies(self, rule: Rule, place: int) -> bool:
        head = rule.head.atom if rule.head else None
        if head is None or variables_in(term := head.args[place]) != {term}:
            return False
        atoms = filter(None, (literal.positive_atom for literal in rule.body))
        return any(
            argument == term and (atom.predicate, at) in self._copied
            for atom in atoms
            for at, argument in enumerate(atom.args)
        )
