"""Asks an answer set for the ground instances of rules, many goals at a time.

A goal is a ground atom that is to be explained. Only the instances whose head is a goal are fetched, so the
work follows the size of the explanation and not that of the ground program.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from ..reading.lexing import STRING
from ..reading.patterns import PatternIndex, substitute
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import Atom, Literal
from ..reading.terms import Tree, read_tree, variables_in, write
from ..solving.answer_set import AnswerSet, Probe
from .conditions import has_arithmetic

Values: TypeAlias = dict[str, str]
"""The value of each variable or term, as clingo prints it."""

_VARIABLE = re.compile(rf"{STRING}|(?<![\w'])_*[A-Z][\w']*")
_AGGREGATE = re.compile(r"(?:#\w+\+? )?\{.*\}")


class Clause(NamedTuple):
    """A rule with a head that goals can be matched against: its arithmetic has moved into the conditions."""

    rule: PolicyRule
    head: Atom
    conditions: tuple[Literal, ...]

    @classmethod
    def of(cls, rule: PolicyRule, head: Atom) -> Clause:
        args = tuple(f"_Head{n}'" if has_arithmetic(arg) else arg for n, arg in enumerate(head.args))
        moved = (
            Literal.comparison(f"{new} = {old}")
            for new, old in zip(args, head.args, strict=True)
            if new != old
        )
        return cls(rule, head._replace(args=args), (*rule.rule.body, *moved))


class InstanceQuestion(NamedTuple):
    terms: Sequence[str]
    conditions: Sequence[Literal]
    goals: Mapping[Atom, Values]
    """For each goal, the values that it gives to the head's variables."""


class Instances:
    def __init__(self, policy: Policy, answer_set: AnswerSet) -> None:
        self.policy, self._answer_set = policy, answer_set
        rules = policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY)
        self._clauses = {rule.number: Clause.of(rule, rule.head) for rule in rules if rule.head}
        self._heads = PatternIndex((_tree(each.head), number) for number, each in self._clauses.items())

    def clauses_for(self, goals: Iterable[Atom]) -> list[tuple[Clause, dict[Atom, Values]]]:
        """In the policy's order, each rule whose head matches some goals, with these goals."""
        found: dict[int, dict[Atom, Values]] = defaultdict(dict)
        for goal in goals:
            for number, bindings in self._heads.matches(_tree(goal)):
                found[number][goal] = {name: write(substitute(name, bindings)) for name in bindings}
        return [(self._clauses[number], found[number]) for number in sorted(found)]

    def ask(self, questions: Sequence[InstanceQuestion]) -> list[dict[Atom, list[Values]]]:
        """For each question and each goal for which its conditions hold: the values of its terms, sorted."""
        keys = [_head_variables(question) for question in questions]
        probes = []
        for (terms, conditions, goals), key in zip(questions, keys, strict=True):
            given = {tuple(values[name] for name in key) for values in goals.values()}
            probes.append(Probe(["0", *key, *terms], conditions, key, given))
        answers = []
        for (terms, _, goals), key, rows in zip(questions, keys, self._answer_set.rows(probes), strict=True):
            by_key: dict[tuple[str, ...], list[Values]] = defaultdict(list)
            for row in sorted(tuple(map(write, row[1:])) for row in rows):
                by_key[row[: len(key)]].append(dict(zip((*key, *terms), row, strict=True)))
            matched = (
                (goal, by_key.get(tuple(values[name] for name in key))) for goal, values in goals.items()
            )
            answers.append({goal: found for goal, found in matched if found})
        return answers


class InstanceWriter:
    """Writes conditions with their values filled in. Ask for `terms`, with `measures` added to the body."""

    def __init__(self, conditions: Sequence[Literal], bound: Iterable[str]) -> None:
        bound = set(bound)
        self._aggregates = {
            literal: (f"_Value{number}'", aggregate)
            for number, literal in enumerate(conditions)
            if (aggregate := _aggregate_in(literal))
        }
        self.measures = [
            Literal(literal.atoms, 0, f"{variable} = {aggregate}", frozenset([variable]))
            for literal, (variable, aggregate) in self._aggregates.items()
        ]
        arguments = (arg for literal in conditions if literal.atom for arg in literal.atom.args)
        self.terms = [
            *sorted(bound & variables_in(" ".join(map(str, conditions)))),
            *dict.fromkeys(arg for arg in arguments if _is_computable(arg, bound)),
            *(variable for variable, _ in self._aggregates.values()),
        ]

    def atom(self, atom: Atom, values: Values) -> Atom:
        return Atom(atom.predicate, tuple(values.get(arg) or filled(arg, values) for arg in atom.args))

    def condition(self, literal: Literal, values: Values) -> str:
        if literal.atom:
            return "not " * literal.negations + str(self.atom(literal.atom, values))
        return filled(str(literal), values)

    def aggregate(self, literal: Literal, values: Values) -> str | None:
        """The aggregate in a condition, if there is one, and what it came to."""
        if literal not in self._aggregates:
            return None
        variable, aggregate = self._aggregates[literal]
        return f"{filled(str(Literal(literal.atoms, 0, aggregate)), values)} = {values[variable]}"


def filled(text: str, values: Values) -> str:
    """A variable that has no value stays, as `_` if the reader named it."""
    return _VARIABLE.sub(lambda found: values.get(found[0], "_" if _is_made_up(found[0]) else found[0]), text)


def _is_made_up(variable: str) -> bool:
    return variable[0] == "_" and variable[-1] == "'"


def _is_computable(term: str, bound: set[str]) -> bool:
    has_blank = re.search(r"(?<![\w'])_(?![\w'])", term) is not None
    return has_arithmetic(term) and variables_in(term) <= bound and not has_blank


def _aggregate_in(literal: Literal) -> str | None:
    template = literal.template or ""
    found = _AGGREGATE.search(re.sub(STRING, lambda string: " " * len(string[0]), template))
    return found and template[found.start() : found.end()]


def _head_variables(question: InstanceQuestion) -> list[str]:
    """Goals that agree on these share one answer."""
    mentioned = variables_in(" ".join([*question.terms, *map(str, question.conditions)]))
    return sorted(mentioned.intersection(next(iter(question.goals.values()), ())))


def _tree(atom: Atom) -> Tree:
    return (str(atom.predicate), *(read_tree(arg) if "(" in arg else arg for arg in atom.args))
