"""What follows from selecting a source, compiled so that one grounding tells it for every candidate.

A weak constraint with one literal `query_source(S,Q)` is simply grounded with the candidates in its place.
Rules that derive something from the selection get the candidate as a further argument.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..reading.dependencies import Dependencies
from ..reading.lexing import STRING
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import Atom, Compiled, Literal, Predicate, Rule, as_tuple, function
from ..reading.terms import Tree, without_strings, write
from ..reading.vocabulary import EXCLUDED, QUERY_SOURCE
from .costs import Violation, WeakConstraint, weak_constraints
from .steps import ALTERNATIVE, STEP, SUPPOSED_SOURCE, StepWriter

EVERYONE = "__all"
"""Stands for the source and the query where a weak constraint does not depend on the selection."""

_SUPPOSED = (SUPPOSED_SOURCE, "__Asked")
_SIMPLE_TERM = re.compile(rf"{STRING}|[\w']+")
_CANDIDATE = function("__candidate", (STEP, *_SUPPOSED))


class Consequences:
    """`support` is the policy's auxiliary rules and constraints."""

    def __init__(self, policy: Policy, support: list[Rule]) -> None:
        self.weak = weak_constraints(policy, Dependencies(support).downstream([QUERY_SOURCE]))
        support = [*support, *(helper for each in self.weak.values() for helper in each.helpers)]
        self.predicates: frozenset[Predicate] = Dependencies(support).downstream([QUERY_SOURCE])
        self.rules = [rule for rule in support if self._include(rule)]
        self.independent = [rule for rule in support if not self._include(rule)]
        """The rules on which the selection has no effect."""
        self.only_rank = not (
            EXCLUDED in self.predicates
            or Dependencies(self.rules).undecided()
            or any(EXCLUDED in rule.rule.uses for rule in policy.rules)
            or any(self._bears_on_the_order(rule) for rule in policy.rules if rule.is_ordered)
        )
        """Whether they can cost or discard a candidate, but cannot change which rules apply."""
        self._charged = {number: self._who_is_charged(each) for number, each in self.weak.items()}
        self._are_supposed = bool(self.rules) or _SUPPOSED in self._charged.values()
        self._share_tuples = any(
            each.is_shared or (each.has_tuple and self._charged[number][1] not in (EVERYONE, *each.terms))
            for number, each in self.weak.items()
        )

    def are_exact_for(self, selections: int) -> bool:
        """Only one selection can be supposed. Two may share a stated tuple, which then costs only once."""
        return selections == 1 or not (self._are_supposed or (self._share_tuples and selections > 1))

    def compiled(self, plain: StepWriter) -> Iterator[str]:
        """The rules for the part `rank` of direct.lp, and the rows that list each candidate's violations."""
        writer = replace(plain, per_candidate=self.predicates)
        if self._are_supposed:
            yield f"{writer.atom(Atom(QUERY_SOURCE, _SUPPOSED))} :- {_CANDIDATE}."
        for rule in self.rules:
            if rule.head:
                yield writer.compile(rule, _CANDIDATE)
            else:
                yield Compiled.at(rule.place, writer.tell("__discarded", _SUPPOSED, rule.body, _CANDIDATE))
        elements = []
        for each in self.weak.values():
            row, conditions = self._row(each, writer)
            if not all(map(_can_be_a_condition, each.body)):
                atom = function("__violates", (STEP, as_tuple(row)))
                yield Compiled.at(each.place, writer.derive(atom, (), *conditions))
                conditions = [atom]
            elements.append(Compiled.at(each.place, f"{','.join(row)} : {', '.join(conditions) or '#true'};"))
        if elements:
            last = elements.pop()
            yield from (f"&rows({STEP}, costs) {{", *elements, Compiled.at(last.place, last[:-1]), "}.")

    def violation(self, row: Sequence[Tree]) -> tuple[str, str, Violation]:
        """From one of the rows without its source: the query, the alternative or 0, and the violation."""
        query, number, *values = row
        constraint = self.weak[int(write(number))]
        known = dict(zip([*self._columns(constraint), ALTERNATIVE], [*values, "0"], strict=False))
        return write(query), write(known[ALTERNATIVE]), constraint.violation(known)

    def _columns(self, constraint: WeakConstraint) -> list[str]:
        """Leaving out the source makes the rows of many candidates equal, and each is read only once."""
        charged = self._charged[constraint.number]
        return [
            each for each in constraint.variables if each not in charged or constraint.needs_value_of(each)
        ]

    def _row(self, constraint: WeakConstraint, writer: StepWriter) -> tuple[list[str], list[str]]:
        charged, body = self._charged[constraint.number], constraint.body
        given = [] if charged[0] == EVERYONE else [function("__candidate", (STEP, *charged))]
        if charged != _SUPPOSED:
            body = [literal for literal in body if QUERY_SOURCE not in literal.predicates]
        scope = writer.scope(body)
        row = [*charged, str(constraint.number), *self._columns(constraint), *({scope} - {"0"})]
        return row, [*given, *writer.conditions(body, scope, *row)]

    def _include(self, rule: Rule) -> bool:
        return not self.predicates.isdisjoint([*rule.uses, *rule.defines])

    def _bears_on_the_order(self, rule: PolicyRule) -> bool:
        if rule.kind is RuleKind.CORE:
            return not self.predicates.isdisjoint(rule.rule.uses)
        return self._include(rule.rule)

    def _who_is_charged(self, constraint: WeakConstraint) -> tuple[str, ...]:
        """The source and the query, as terms of the constraint."""
        looks = [literal for literal in constraint.body if literal.predicates & self.predicates]
        atom = looks[0].positive_atom if len(looks) == 1 else None
        if atom and atom.predicate == QUERY_SOURCE and all(_SIMPLE_TERM.fullmatch(arg) for arg in atom.args):
            return atom.args
        return _SUPPOSED if looks else (EVERYONE, EVERYONE)


def _can_be_a_condition(literal: Literal) -> bool:
    """An aggregate or a conditional literal can stand only in the body of a rule."""
    return literal.atom is not None or set(without_strings(str(literal))).isdisjoint("{:")
