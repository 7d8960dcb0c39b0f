"""What became of each source on the overall query, and why."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ...profiles import lacks
from ..reading.descriptions import term_of
from ..reading.rules import Atom, Predicate
from ..reading.vocabulary import EXCLUDED, QUERY_SOURCE, UNAVAILABLE, UP
from ..solving.answer_set import AnswerSet, Probe
from ..solving.decision import SelectionResult
from ..solving.evaluation import MAIN_QUERY, Candidate, policy_inputs
from . import clashes
from .derivations import Derivations, Support
from .explanation import CAUSES, Charge, RuleReference, SourceVerdict, because
from .instances import Instances
from .nearest import nearest_rules
from .proposals import Proposals, source_name, sources_where
from .supposing import Suppositions

_MOST_DISCARDS = 50  # each takes a call of the solver
_CANNOT_ANSWER = Predicate("cannot_answer", 2)


class Verdicts:
    """Making one also ranks the proposals, since that takes knowing which sources are out."""

    def __init__(
        self,
        decision: SelectionResult,
        answer_set: AnswerSet,
        instances: Instances,
        derivations: Derivations,
        proposals: Proposals,
        rules: list[RuleReference],
    ) -> None:
        self._knowledge, self._sources, self._decision = decision.knowledge, decision.sources, decision
        self._answer_set, self._instances, self._derivations = answer_set, instances, derivations
        self._proposals, self._rules = proposals, rules
        self._candidates = decision.evaluation.candidates.get(MAIN_QUERY, {})
        self._suppositions = Suppositions(instances, decision.selection.selected)
        self._best = set(decision.selection.best)
        self._others = sorted({*self._sources.stated, *proposals.of} - self._candidates.keys())
        self._out = self._unavailable()
        self._out |= self._excluded()
        proposals.rank_without(self._out)

    def all(self) -> dict[str, SourceVerdict]:
        rest = [name for name in self._others if name not in self._out]
        verdicts = {
            **self._candidate_verdicts(),
            **self._out,
            **self._passed_over([name for name in rest if name in self._proposals.of]),
            **self._never_proposed(name for name in rest if name not in self._proposals.of),
        }
        if _CANNOT_ANSWER in policy_inputs(self._knowledge.policy):
            summaries, query = self._sources.summaries, self._decision.situation.query
            for name in sources_where(self._answer_set, _CANNOT_ANSWER, MAIN_QUERY) & summaries.keys():
                verdicts[name] = replace(verdicts[name], lacks=lacks(summaries[name], query))
        return verdicts

    def _unavailable(self) -> dict[str, SourceVerdict]:
        situation = self._decision.situation
        language = f"ruled out, since it takes no queries in {situation.query.language.upper()}"
        found = dict.fromkeys(
            sources_where(self._answer_set, UNAVAILABLE), SourceVerdict("ruled_out", language)
        )
        maintenance = SourceVerdict("down", "taken out of service by -up in the base")
        found |= dict.fromkeys(sources_where(self._answer_set, UP.complement), maintenance)
        found |= dict.fromkeys(situation.down, SourceVerdict("down", "down"))
        found = {name: found[name] for name in self._others if name in found}
        for name in self._proposals.of.keys() - self._sources.stated.keys():
            found[name] = SourceVerdict("down", f"{self._proposed(name)}, but nobody has described it")
        return found

    def _excluded(self) -> dict[str, SourceVerdict]:
        """In the answer set, -query_source holds of all that are not selected, so the rules are asked."""
        probes = [
            Probe(rule.head.args, rule.rule.body)
            for rule in self._knowledge.policy.rules
            if rule.head and rule.head.predicate == EXCLUDED
        ]
        rows = (row for table in self._answer_set.rows(probes) for row in table)
        names = {source_name(source) for source, query in rows if query == MAIN_QUERY}
        names = names.intersection(self._others).difference(self._out)
        goals = {name: Atom(EXCLUDED, (term_of(name), MAIN_QUERY)) for name in names}
        self._derivations.find(goals.values())
        supports = ((name, self._derivations.support(goal)) for name, goal in goals.items())
        return {name: self._exclusion(support) for name, support in supports if support}

    def _exclusion(self, support: Support) -> SourceVerdict:
        rules, facts = self._derivations.behind(support)
        chain = " through ".join(str(self._rules[rule.number]) for rule in rules[:2])
        return SourceVerdict("ruled_out", because(f"ruled out by rule {chain}", facts), facts=facts)

    def _never_proposed(self, names: Iterable[str]) -> dict[str, SourceVerdict]:
        goals = {name: Atom(QUERY_SOURCE, (term_of(name), MAIN_QUERY)) for name in names}
        nearest = nearest_rules(self._knowledge, self._instances, goals.values())
        verdicts = {}
        for name, goal in goals.items():
            why, facts = "never proposed by any rule", []
            if rule := nearest.get(goal):
                why, facts = f"{why}; {rule.words()}", rule.deepest.facts
            verdicts[name] = SourceVerdict("never_proposed", because(why, facts), facts=facts, nearest=rule)
        return verdicts

    def _passed_over(self, names: list[str]) -> dict[str, SourceVerdict]:
        """A source that a leading rule proposes, and that is no candidate, may violate a constraint."""
        leading = [name for name in names if self._proposals.rank(self._proposals.highest(name)[0]) == 0]
        violated = self._suppositions.violated(leading)
        constraints = {name: self._rules[rule.number] for name, rule in violated.items()}
        unexplained = [name for name in leading if name not in violated]
        constraints |= clashes.discarding(self._decision, unexplained[:_MOST_DISCARDS])
        verdicts = {}
        for name in names:
            if constraint := constraints.get(name):
                why = f"ruled out by rule {constraint}, which its selection would violate"
            elif outranked := self._proposals.outranked_by(name):
                own, higher = (self._rules[number] for number in outranked[:2])
                why = f"proposed by rule {own}, but outranked by rule {higher} by {CAUSES[outranked[2]]}"
            else:
                why = f"{self._proposed(name)}, but no preferred answer set applies that rule"
            verdicts[name] = SourceVerdict("ruled_out" if constraint else "outranked", why)
        return verdicts

    def _candidate_verdicts(self) -> dict[str, SourceVerdict]:
        """Candidates with the same costs share one verdict, unless something sets them apart."""
        selection = self._decision.selection
        measured = self._suppositions.aggregates_in_costs(self._candidates)
        apart = {
            selection.selected,
            *measured,
            *(selection.outcomes[0].sources if selection.outcomes else ()),
        }
        shared: dict[str | Candidate, SourceVerdict] = {}
        verdicts = {}
        for name, candidate in self._candidates.items():
            if (key := name if name in apart else candidate) not in shared:
                shared[key] = self._candidate(name, candidate, measured.get(name, {}))
            verdicts[name] = shared[key]
        return verdicts

    def _candidate(self, name: str, candidate: Candidate, measured: dict[int, list[str]]) -> SourceVerdict:
        charges = [
            Charge(self._rules[each.rule], each.level, each.weight, each.times, measured.get(each.rule, []))
            for each in sorted(candidate.penalties, key=lambda each: (-each.level, each.rule, each.weight))
            if each.weight
        ]
        selection = self._decision.selection
        selected = selection.selected or ""
        if name == selected:
            return SourceVerdict("selected", f"selected by {selection.reason}", charges)
        if selection.outcomes and name in selection.outcomes[0].sources:
            why = f"selected together with {selected}, by rule {self._rules[candidate.rule]}"
            return SourceVerdict("selected", why, charges)
        if name in self._best:
            return SourceVerdict("tied", f"as cheap as {selected}, which comes first by name", charges)
        own, least = selection.costs[name], selection.costs[selected]
        level = max(level for level in {*own, *least} if own.get(level) != least.get(level))
        why = f"costs more, {own.get(level, 0)} against {least.get(level, 0)} at level {level}"
        return SourceVerdict("dearer", why, charges)

    def _proposed(self, name: str) -> str:
        return f"proposed by rule {self._rules[self._proposals.of[name][0].rule]}"
