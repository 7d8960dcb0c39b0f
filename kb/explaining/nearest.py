"""Why an atom does not hold: the rule that came nearest to deriving it, and the condition that failed.

A rule's conditions are tried one after another, those on the query first. One that cannot hold together with
those before it has failed, and is left out from then on. The nearest rule has the fewest failures, and
among such rules the most conditions that held.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..reading.knowledge import Knowledge
from ..reading.rules import Atom, Literal
from ..reading.terms import is_ground, variables_in
from ..reading.vocabulary import ASKER, QUERY, QUERY_DESCRIPTION, SOURCE
from .conditions import in_evaluation_order
from .derivations import worth_saying
from .explanation import NearestRule, reference
from .instances import Clause, InstanceQuestion, Instances, InstanceWriter, Values, filled

_MOST_LEVELS = 4  # a failed condition is followed down through this many rules
_MOST_INSTANCES = 3
_ON_THE_QUERY = QUERY_DESCRIPTION | {ASKER}
_ALWAYS_TRUE = {QUERY, SOURCE}


class _PartialMatch(NamedTuple):
    """The goals for which a rule's conditions have so far turned out alike."""

    clause: Clause
    goals: dict[Atom, Values]
    untried: tuple[Literal, ...]
    held: tuple[Literal, ...] = ()
    failed: tuple[Literal, ...] = ()
    held_before_failure: int = 0

    def next_condition(self) -> Literal | None:
        """None if all that are left need a value from one that failed."""
        return next(iter(self.evaluable(self.untried, self.held)[0]), None)

    def evaluable(
        self, conditions: Iterable[Literal], after: Iterable[Literal]
    ) -> tuple[list[Literal], set[str]]:
        in_head = variables_in(",".join(self.clause.head.args))
        variables = in_head.union(*(each.outer for each in self.clause.conditions))
        return in_evaluation_order(conditions, variables, in_head.union(*(each.outer for each in after)))

    @property
    def distance(self) -> tuple[int, int, bool, int]:
        held = sum(not (each.atom and each.predicates <= _ALWAYS_TRUE) for each in self.held)
        names_it = bool(self.clause.head.args) and is_ground(self.clause.head.args[0])
        return len(self.failed), -held, not names_it, self.clause.rule.number


def nearest_rules(
    knowledge: Knowledge, instances: Instances, goals: Iterable[Atom], levels: int = _MOST_LEVELS
) -> dict[Atom, NearestRule]:
    """A goal is missing if no rule's head matches it."""
    attempts = sorted(_attempts(instances, goals), key=lambda attempt: attempt.distance)
    nearest, taken = [], set[Atom]()
    for attempt in attempts:
        if attempt.failed and (
            own := {goal: each for goal, each in attempt.goals.items() if goal not in taken}
        ):
            taken.update(own)
            nearest.append(attempt._replace(goals=own))
    found, needs = {}, {}
    for goal, rule, needed in _failures(knowledge, instances, nearest):
        found[goal] = rule
        if (
            needed
            and needed != goal
            and needed.predicate in knowledge.policy.auxiliary
            and is_ground(str(needed))
        ):
            needs[goal] = needed
    if needs and levels > 1:
        deeper = nearest_rules(knowledge, instances, set(needs.values()), levels - 1)
        found |= {goal: found[goal].because_of(deeper.get(needed)) for goal, needed in needs.items()}
    return found


def _attempts(instances: Instances, goals: Iterable[Atom]) -> Iterator[_PartialMatch]:
    waiting = [
        _PartialMatch(
            clause, matched, tuple(sorted(clause.conditions, key=lambda each: not _is_on_the_query(each)))
        )
        for clause, matched in instances.clauses_for(goals)
    ]
    while waiting:
        steps = [(attempt, attempt.next_condition()) for attempt in waiting]
        yield from (attempt for attempt, condition in steps if condition is None)
        tries = [(attempt, condition) for attempt, condition in steps if condition]
        answers = instances.ask(
            [InstanceQuestion((), (*each.held, tried), each.goals) for each, tried in tries]
        )
        waiting = []
        for (attempt, tried), holds in zip(tries, answers, strict=True):
            split: dict[bool, dict[Atom, Values]] = defaultdict(dict)
            for goal, values in attempt.goals.items():
                split[goal in holds][goal] = values
            rest = attempt._replace(untried=tuple(each for each in attempt.untried if each is not tried))
            if split[True]:
                waiting.append(rest._replace(goals=split[True], held=(*rest.held, tried)))
            if split[False]:
                before = rest.held_before_failure if rest.failed else len(rest.held)
                waiting.append(
                    rest._replace(
                        goals=split[False], failed=(*rest.failed, tried), held_before_failure=before
                    )
                )


def _failures(
    knowledge: Knowledge, instances: Instances, attempts: list[_PartialMatch]
) -> Iterator[tuple[Atom, NearestRule, Atom | None]]:
    """For each goal, its first failed condition with its values; and the atom, if the condition is one."""
    questions, writers = [], []
    for attempt in attempts:
        held, failed = attempt.held[: attempt.held_before_failure], attempt.failed[0]
        # For a comparison, the conditions that gave it its values tell more than it does itself.
        inputs = failed.outer - variables_in(",".join(attempt.clause.head.args[:1]))
        givers = [] if failed.atom else [each for each in held if each.atoms and each.outer & inputs]
        writer = InstanceWriter([*givers, failed], attempt.evaluable((), held)[1])
        writers.append((writer, givers))
        questions.append(InstanceQuestion(writer.terms, (*held, *writer.measures), attempt.goals))
    for attempt, (writer, givers), answers in zip(attempts, writers, instances.ask(questions), strict=True):
        rule, failed = reference(knowledge, attempt.clause.rule), attempt.failed[0]
        written = filled(str(failed), {})
        for goal, rows in answers.items():
            rows = rows[:_MOST_INSTANCES]
            needs = list(dict.fromkeys(writer.condition(failed, row) for row in rows))
            facts = dict.fromkeys(
                fact
                for row in rows
                for each in (*givers, failed)
                if (
                    fact := writer.aggregate(each, row)
                    or (each is not failed and writer.condition(each, row))
                )
            )
            atom = failed.positive_atom and writer.atom(failed.positive_atom, rows[0])
            yield goal, NearestRule(rule, written, needs, worth_saying(facts), len(attempt.failed)), atom


def _is_on_the_query(condition: Literal) -> bool:
    return bool(condition.atoms) and condition.predicates <= _ON_THE_QUERY
