"""What constraints would say of a source if it were selected.

The answer set at hand is the selected source's. It speaks for another source where a constraint looks at
the selection through one `query_source` literal and no further: that literal is then taken to hold.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence

from ..reading.dependencies import Dependencies
from ..reading.descriptions import term_of
from ..reading.policy import PolicyRule, RuleKind
from ..reading.rules import Atom, Literal
from ..reading.vocabulary import EXCLUDED, QUERY_SOURCE
from ..solving.evaluation import MAIN_QUERY, Candidate
from .instances import InstanceQuestion, Instances, InstanceWriter, Values

_MOST_VALUES = 3
_SOURCE, _QUERY = "_Supposed'", "_Asked'"


class Suppositions:
    def __init__(self, instances: Instances, selected: str | None) -> None:
        self._instances, self._selected = instances, selected
        auxiliary = [rule.rule for rule in instances.policy.of_kind(RuleKind.AUXILIARY)]
        self._consequences = Dependencies(auxiliary).downstream([QUERY_SOURCE, EXCLUDED])

    def violated(self, sources: Collection[str]) -> dict[str, PolicyRule]:
        """For each source, the first hard constraint that its selection is seen to violate."""
        rules = self._instances.policy.of_kind(RuleKind.CONSTRAINT) if sources else []
        return {name: rule for rule in reversed(rules) for name in self._instances_of(rule, sources)}

    def aggregates_in_costs(self, candidates: Mapping[str, Candidate]) -> dict[str, dict[int, list[str]]]:
        """By source and weak constraint, the aggregates with their values."""
        found: dict[str, dict[int, list[str]]] = {}
        for rule in self._instances.policy.of_kind(RuleKind.WEAK):
            measured = [literal for literal in rule.rule.body if literal.atoms and not literal.atom]
            writer = InstanceWriter(measured, rule.rule.variables)
            if not writer.measures:
                continue
            charged = (
                name
                for name, candidate in candidates.items()
                if any(each.rule == rule.number for each in candidate.penalties)
            )
            for name, rows in self._instances_of(rule, charged, writer.terms, writer.measures).items():
                values = dict.fromkeys(writer.aggregate(each, row) for row in rows for each in measured)
                found.setdefault(name, {})[rule.number] = list(filter(None, values))[:_MOST_VALUES]
        return found

    def _instances_of(
        self,
        rule: PolicyRule,
        sources: Iterable[str],
        terms: Sequence[str] = (),
        more: Sequence[Literal] = (),
    ) -> dict[str, list[Values]]:
        body = [*rule.rule.body, *more]
        looks = [literal for literal in rule.rule.body if literal.predicates & self._consequences]
        atom = looks[0].positive_atom if len(looks) == 1 else None
        if atom and atom.predicate == QUERY_SOURCE:
            body[body.index(looks[0])] = Literal.comparison(f"({','.join(atom.args)}) = ({_SOURCE},{_QUERY})")
        elif looks:
            sources = [name for name in sources if name == self._selected]
        goals = {Atom(QUERY_SOURCE, (term_of(name), MAIN_QUERY)): name for name in sources}
        if not goals:
            return {}
        given = {goal: {_SOURCE: goal.args[0], _QUERY: MAIN_QUERY} for goal in goals}
        (answers,) = self._instances.ask([InstanceQuestion(terms, body, given)])
        return {goals[goal]: rows for goal, rows in answers.items()}
