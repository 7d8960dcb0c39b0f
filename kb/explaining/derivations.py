"""Why an atom holds: the rules that derived it, and the facts that they rest on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ..reading.policy import PolicyRule
from ..reading.rules import Atom
from .instances import Clause, InstanceQuestion, Instances, InstanceWriter, Values

_LEFT_UNSAID = ("query(", "top_query(", "source(")  # true of every query and source


class Support(NamedTuple):
    """One ground instance of a rule."""

    rule: PolicyRule
    conditions: list[Atom | str]
    """An atom where the policy derived it, and otherwise the text to show."""


class Derivations:
    def __init__(self, instances: Instances) -> None:
        self._instances = instances
        self._supports: dict[Atom, Support | None] = {}

    def find(self, goals: Iterable[Atom]) -> None:
        """Fetch a support for each goal, and for all that those rest on: one round for each level."""
        while goals := [goal for goal in dict.fromkeys(goals) if goal not in self._supports]:
            self._supports.update(dict.fromkeys(goals))
            for found in reversed(self.supports(self._instances.clauses_for(goals))):
                self._supports.update(found)
            goals = _derived(filter(None, map(self._supports.get, goals)))

    def support(self, goal: Atom) -> Support | None:
        return self._supports.get(goal)

    def supports(
        self,
        clauses: Sequence[tuple[Clause, dict[Atom, Values]]],
        extra_term: Callable[[PolicyRule], str] = lambda _: "0",
        accepts: Callable[[str], bool] = lambda _: True,
    ) -> list[dict[Atom, Support]]:
        """For each clause and goal, the first instance whose `extra_term` has a value that it `accepts`."""
        writers = [
            InstanceWriter(clause.conditions, (name for each in clause.conditions for name in each.outer))
            for clause, _ in clauses
        ]
        questions = [
            InstanceQuestion(
                [*writer.terms, extra_term(clause.rule)], [*clause.conditions, *writer.measures], goals
            )
            for (clause, goals), writer in zip(clauses, writers, strict=True)
        ]
        found = []
        for (clause, _), writer, answers in zip(
            clauses, writers, self._instances.ask(questions), strict=True
        ):
            term = extra_term(clause.rule)
            firsts = (
                (goal, next((row for row in rows if accepts(row[term])), None))
                for goal, rows in answers.items()
            )
            found.append({goal: self._ground(clause, writer, row) for goal, row in firsts if row})
        return found

    def behind(self, support: Support) -> tuple[list[PolicyRule], list[str]]:
        """The rules behind an instance, its own first, and the conditions that no rule derived."""
        self.find(_derived([support]))
        rules, facts, seen = [], [], set()
        waiting: list[Support | Atom | str] = [support]
        while waiting:
            step = waiting.pop()
            if isinstance(step, Support):
                rules.append(step.rule)
                waiting += reversed(step.conditions)
            elif step not in seen:
                seen.add(step)
                inner = self._supports[step] if isinstance(step, Atom) else None
                if inner and inner.conditions:
                    waiting.append(inner)
                else:
                    facts.append(str(step))
        return rules, worth_saying(facts) or facts

    def _ground(self, clause: Clause, writer: InstanceWriter, values: Values) -> Support:
        conditions: list[Atom | str] = []
        for literal in clause.conditions:
            if (atom := literal.positive_atom) and atom.predicate in self._instances.policy.auxiliary:
                conditions.append(writer.atom(atom, values))
            elif literal.atoms:
                conditions.append(writer.aggregate(literal, values) or writer.condition(literal, values))
        return Support(clause.rule, conditions)


def worth_saying(facts: Iterable[str]) -> list[str]:
    return [fact for fact in facts if not fact.startswith(_LEFT_UNSAID)]


def _derived(supports: Iterable[Support]) -> list[Atom]:
    return [each for support in supports for each in support.conditions if isinstance(each, Atom)]
