"""The values that a rule's variables can take on some query, as far as the base alone tells.

The base is grounded without a query. A condition that depends on the query is taken to hold, and a
variable that only such a condition binds has an unknown value, which is never reported.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ..explaining.conditions import in_evaluation_order
from ..reading.dependencies import Dependencies
from ..reading.descriptions import Description
from ..reading.knowledge import Knowledge
from ..reading.policy import RuleKind
from ..reading.rules import PLAIN, Atom, Literal, Predicate, Rule, as_tuple
from ..reading.terms import variables_in
from ..reading.vocabulary import EXCLUDED, PER_QUERY, QUERY, QUERY_DESCRIPTION, QUERY_SOURCE
from ..solving.evaluation import MAIN_QUERY
from ..solving.grounding import Grounder
from .recursion import unbounded_rules

_UNKNOWN = "__unknown"
_ALWAYS_EXCLUDED = Predicate("__always_excluded", 2)


class ValueQuestion(NamedTuple):
    """Which values do the terms have where the conditions hold?"""

    terms: tuple[str, ...]
    conditions: tuple[Literal, ...]


class PossibleValues:
    def __init__(self, knowledge: Knowledge, sources: Sequence[Description]) -> None:
        self._knowledge, self._sources = knowledge, sources
        own = [rule.rule for rule in knowledge.policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY)]
        rules = [
            rule
            for rule in (*knowledge.inputs, *own)
            if rule.head and QUERY_DESCRIPTION.isdisjoint(rule.defines)
        ]
        dependencies = Dependencies(rules)
        chosen = (each for rule in rules if rule.head and not rule.head.atom for each in rule.defines)
        self._unknown = (PER_QUERY | QUERY_DESCRIPTION | set(chosen)) - {QUERY}
        undecided = (
            each for rule in (*dependencies.undecided(), *unbounded_rules(rules)) for each in rule.defines
        )
        self._uncertain = dependencies.downstream([*self._unknown, *undecided, QUERY_SOURCE])
        relaxed = [each for rule in rules for each in self._relaxed(rule)]
        endless = unbounded_rules(relaxed)
        self._rules = [rule for rule in relaxed if rule not in endless]

    def find(self, questions: Sequence[ValueQuestion]) -> list[list[tuple[str, ...]]]:
        """For each question, its rows in clingo's order."""
        lines, used = [], set[Predicate]()
        for number, (terms, conditions) in enumerate(questions):
            body, bound = self._evaluable(conditions)
            if variables_in(",".join(terms)) <= bound:
                lines.append(PLAIN.derive(f"__possible({number},{as_tuple(terms)})", body))
                used.update(*(literal.predicates for literal in body))
        found: list[list[tuple[str, ...]]] = [[] for _ in questions]
        if lines:
            rules, needed = Dependencies(self._rules).needed_for(used)
            grounder = Grounder(self._knowledge)
            program = [f"query({MAIN_QUERY}).", *PLAIN.rules(rules), *lines]
            grounder.ground_over_facts(program, self._sources, needed)
            for symbol in sorted(atom.symbol for atom in grounder.atoms("__possible", 2)):
                asked, row = symbol.arguments
                if _UNKNOWN not in str(row):
                    found[asked.number].append(tuple(map(str, row.arguments)))
        return found

    def _relaxed(self, rule: Rule) -> Iterable[Rule]:
        if rule.head is None or (head := rule.head.atom) is None:
            return
        body, bound = self._evaluable(rule.body)
        head = head._replace(args=tuple(_or_unknown(argument, bound) for argument in head.args))
        if head.predicate == QUERY_SOURCE:
            body.append(Literal.of(Atom(_ALWAYS_EXCLUDED, head.args), 1))
        elif head.predicate == EXCLUDED and self._uncertain.isdisjoint(rule.uses):
            yield Rule.derive(Atom(_ALWAYS_EXCLUDED, head.args), body, rule.place)
        yield Rule.derive(head, body, rule.place)

    def _evaluable(self, conditions: Sequence[Literal]) -> tuple[list[Literal], set[str]]:
        known = (
            literal
            for literal in conditions
            if literal.predicates.isdisjoint(self._unknown if literal.positive_atom else self._uncertain)
        )
        return in_evaluation_order(known, {variable for literal in conditions for variable in literal.outer})


def _or_unknown(term: str, bound: Collection[str]) -> str:
    return term if variables_in(term).issubset(bound) else _UNKNOWN
