"""The few ways in which a base's choices and loops through `not` can turn out, before any selection.

Given one of them as facts, the rest of the base is stratified, and grounding alone evaluates it.
"""

from __future__ import annotations

from collections.abc import Collection

from ..reading.catalogue import Catalogue
from ..reading.dependencies import Dependencies
from ..reading.knowledge import Knowledge
from ..reading.policy import RuleKind
from ..reading.rules import PLAIN, Atom, Predicate, Rule, as_tuple
from ..reading.terms import arguments, write
from ..reading.vocabulary import KNOWN, PER_QUERY
from .evaluation import Situation
from .grounding import Fault, Grounder, input_rules, shown

MOST_ALTERNATIVES = 32


class Alternatives:
    def __init__(self, knowledge: Knowledge, described: Collection[Predicate]) -> None:
        self._knowledge = knowledge
        inputs = input_rules(knowledge, described)
        auxiliary = [rule.rule for rule in knowledge.policy.of_kind(RuleKind.AUXILIARY)]
        dependencies = Dependencies([*inputs, *auxiliary])
        self.open = frozenset(predicate for rule in dependencies.undecided() for predicate in rule.defines)
        """The predicates whose atoms an alternative lists."""
        affected = dependencies.downstream(self.open)
        self._constraints = [rule for rule in inputs if rule.head is None and rule.uses & affected]
        self._needed = dependencies.upstream(self.open.union(*(rule.uses for rule in self._constraints)))
        self._inputs, self._auxiliary = (
            [rule for rule in rules if self._needed.intersection(rule.defines)]
            for rules in (inputs, auxiliary)
        )
        self._depend_on_the_query = not self._needed.isdisjoint(PER_QUERY)
        self._depend_on_the_sources = not self._needed.isdisjoint([*described, KNOWN])
        self._found: list[frozenset[Atom]] | None = None
        self.faults: list[Fault] = []
        """Those of the rules that the alternatives settle."""

    def sources_changed(self) -> None:
        if self._depend_on_the_sources:
            self._found = None

    def settles(self, rule: Rule) -> bool:
        """Whether an alternative leaves nothing for this rule to say."""
        return not self.open.isdisjoint(rule.defines) or rule in self._constraints

    def find(self, sources: Catalogue, situation: Situation) -> list[frozenset[Atom]]:
        """Empty if there are too many, or if the policy has none for some selection input."""
        if self._found is None or self._depend_on_the_query:
            self._found = self._find(sources, situation)
        return self._found

    def _find(self, sources: Catalogue, situation: Situation) -> list[frozenset[Atom]]:
        predicates = sorted(self.open)
        grounder = Grounder(self._knowledge, f"--models={MOST_ALTERNATIVES + 1}")

        def shows(auxiliary: bool) -> list[str]:
            return [
                f"#show {as_tuple([str(number), *atom.args])} : {PLAIN.atom(atom)}."
                for number, atom in enumerate(map(Atom.general, predicates))
                if (atom.predicate in self._knowledge.policy.auxiliary) == auxiliary
            ]

        def solve() -> list[frozenset[Atom]]:
            with grounder.control.solve(yield_=True) as models:
                tables = [map(arguments, shown(model.symbols(shown=True))) for model in models]
            return [
                frozenset(Atom(predicates[int(write(row[0]))], tuple(map(write, row[1:]))) for row in table)
                for table in tables
            ]

        facts = (f"{PLAIN.atom(fact)}." for fact in situation.facts(self._knowledge, self._needed))
        rules = PLAIN.rules([*self._inputs, *self._constraints])
        grounder.ground_over_facts([*facts, *rules, *shows(auxiliary=False)], sources, self._needed)
        found = inputs = solve()
        if self._auxiliary:
            grounder.ground([*PLAIN.rules(self._auxiliary), *shows(auxiliary=True)])
            found = solve()
        self.faults = grounder.take_faults()
        # An input that the policy rejects still makes rules relevant, so none may be missing.
        derived = self._knowledge.policy.auxiliary
        kept = {frozenset(atom for atom in each if atom.predicate not in derived) for each in found}
        return found if len(found) <= MOST_ALTERNATIVES and kept == set(inputs) else []
