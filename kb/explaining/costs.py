"""The values of the aggregates in the weak constraints that charge a candidate."""

from __future__ import annotations

from collections.abc import Mapping

from ..reading.dependencies import Dependencies
from ..reading.descriptions import term_of
from ..reading.policy import RuleKind
from ..reading.rules import Atom
from ..reading.terms import is_variable
from ..reading.vocabulary import EXCLUDED, QUERY_SOURCE
from ..solving.evaluation import MAIN_QUERY, Candidate
from .instances import ConditionWriter, InstanceQuestion, Instances

_MOST_VALUES = 3


def aggregates_in_costs(
    instances: Instances, candidates: Mapping[str, Candidate], selected: str | None
) -> dict[str, dict[int, list[str]]]:
    """By source and weak constraint.

    The answer set is the selected source's. It speaks for another candidate only where the constraint looks
    at the selection through one `query_source` literal and no further.
    """
    policy = instances.policy
    auxiliary = [rule.rule for rule in policy.of_kind(RuleKind.AUXILIARY)]
    consequences = Dependencies(auxiliary).downstream([QUERY_SOURCE, EXCLUDED])
    found: dict[str, dict[int, list[str]]] = {}
    for rule in policy.of_kind(RuleKind.WEAK):
        body = list(rule.rule.body)
        measured = [literal for literal in body if literal.atoms and not literal.atom]
        writer = ConditionWriter(measured, rule.rule.variables)
        if not writer.measures:
            continue
        charged = [
            name for name, each in candidates.items() if any(p.rule == rule.number for p in each.penalties)
        ]
        looks = [literal for literal in body if literal.predicates & consequences]
        atom = looks[0].positive_atom if len(looks) == 1 else None
        variables: tuple[str, ...] = ()
        if atom and atom.predicate == QUERY_SOURCE:
            body.remove(looks[0])
            variables = atom.args
        elif looks:
            charged = [name for name in charged if name == selected]
        goals = {name: Atom(QUERY_SOURCE, (term_of(name), MAIN_QUERY)) for name in charged}
        given = {
            goal: {
                term: value for term, value in zip(variables, goal.args, strict=False) if is_variable(term)
            }
            for goal in goals.values()
        }
        (answers,) = instances.ask([InstanceQuestion(writer.terms, [*body, *writer.measures], given)])
        for name, goal in goals.items():
            values = (writer.aggregate(each, row) for row in answers.get(goal, ()) for each in measured)
            found.setdefault(name, {})[rule.number] = list(dict.fromkeys(filter(None, values)))[:_MOST_VALUES]
    return found
