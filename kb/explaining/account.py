"""Builds an explanation from the evaluation itself and a trace of the winning answer set."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import get_args

from ..reading.catalogue import Catalogue
from ..reading.descriptions import term_of
from ..reading.knowledge import Knowledge
from ..reading.policy import RuleKind
from ..reading.terms import unquote, write
from ..solving.engine import Engine
from ..solving.evaluation import MAIN_QUERY, Candidate, Situation, cost_order, levels_of
from ..solving.order import Order, RuleClass
from ..solving.search import Model, Search
from ..solving.selection import Selection
from . import clashes
from .explanation import (
    CAUSES,
    GIVEN,
    AppliedRule,
    Charge,
    ChoosingRule,
    Clash,
    DroppedPriority,
    Explanation,
    Outranked,
    RuleReference,
    SourceVerdict,
    Verdict,
    reference,
)
from .trace import Instance, Trace, tracing_rules

_MOST_DISCARDS = 50  # each takes a call of the solver
_ORDER_OF_VERDICTS = get_args(Verdict)
_LEFT_UNSAID = ("query(", "top_query(", "source(")  # true of every query and source


def explain(
    knowledge: Knowledge,
    sources: Catalogue,
    engine: Engine,
    situation: Situation,
    *,
    top: int | None = None,
    within: int | None = None,
    max_sources: int = 1,
    show: tuple[str, ...] = (),
) -> Explanation:
    evaluation = engine.evaluate(situation, itemised=True)
    selection = engine.selection(evaluation)
    # Without loops or other queries there is one answer set for a source, and no cheapest to look for.
    priced = bool(selection.subqueries or clashes.loops(knowledge))
    new_search = partial(Search, knowledge, sources, situation, priced=priced)
    tracing = [*tracing_rules(knowledge), "#show __unavailable/1."]
    traced = partial(new_search, lenient=not evaluation.has_answer_set, extra=tracing)
    search = traced()
    model = search.cheapest(MAIN_QUERY, [selection.selected] if selection.selected else [])
    order_jams = model is None
    if order_jams:
        search = traced(ordered=False)
        model = search.cheapest()
    account = _Account(knowledge, sources, situation, selection, search.order, model or Model(()))
    found = _clashes(knowledge, search, model, account, order_jams)
    if passed_over := account.passed_over()[:_MOST_DISCARDS]:
        lenient = new_search(lenient=True, priced=False)
        account.discarded = {source: clashes.discarding(knowledge, lenient, source) for source in passed_over}
    candidates = evaluation.candidates.get(MAIN_QUERY, {})
    standings = {name: account.standing(name, candidates.get(name)) for name in account.everyone()}
    paid = (
        each.rule
        for query in evaluation.candidates.values()
        for one in query.values()
        for each in one.payments
    )
    exercised = {*paid, *(instance.rule.number for instance in account.trace.applicable)}
    return Explanation(
        selection,
        _from_the_best(standings, candidates),
        list(account.choices()),
        account.applied_rules(),
        account.dropped(),
        list({(clash.rule, clash.needs): clash for clash in found}.values()),
        list(dict.fromkeys(map(account.rule, sorted(exercised)))),
    )


def _clashes(
    knowledge: Knowledge, search: Search, model: Model | None, account: _Account, order_jams: bool
) -> list[Clash]:
    if model is None:
        return clashes.loops(knowledge)
    violations = list(clashes.violations(knowledge, search, model, account.trace))
    if not order_jams:
        return violations
    waits = list(clashes.waits(knowledge, search.order, account.trace, account.unavailable))
    return (
        waits
        or violations
        or list(clashes.waits_for_a_selection(knowledge, account.trace))
        or list(clashes.overtaken(knowledge, search.order, model, account.trace))
    )


def _from_the_best(
    standings: dict[str, SourceVerdict], candidates: dict[str, Candidate]
) -> dict[str, SourceVerdict]:
    levels = levels_of(candidates.values())

    def place(name: str) -> tuple[int, tuple[int, ...], str]:
        cost = cost_order(candidates[name].costs, levels) if name in candidates else ()
        return _ORDER_OF_VERDICTS.index(standings[name].verdict), cost, name

    return {name: standings[name] for name in sorted(standings, key=place)}


class _Account:
    """What became of each rule and source of the overall query."""

    def __init__(
        self,
        knowledge: Knowledge,
        sources: Catalogue,
        situation: Situation,
        selection: Selection,
        order: Order,
        model: Model,
    ) -> None:
        self._knowledge, self._sources, self._selection, self._order = knowledge, sources, selection, order
        self._language, self._down = situation.query.language, set(situation.down)
        self._candidates, self._best = set(selection.candidates), set(selection.best)
        self.trace = Trace(knowledge.policy, model)
        self._proposals: dict[str, list[Instance]] = defaultdict(list)
        for instance in self.trace.applicable:
            if instance.rule.kind is RuleKind.CORE and instance.member.query == MAIN_QUERY:
                self._proposals[instance.source].append(instance)
        self.unavailable = {unquote(write(source)) for (source,) in model.rows["__unavailable"]}
        self.unavailable |= self._proposals.keys() - sources.stated.keys()
        self._live = {
            instance.member
            for source, instances in self._proposals.items()
            if self._is_eligible(source)
            for instance in instances
        }
        self._ranks = order.ranks(self._live)
        self._leaders: dict[int, list[RuleClass]] = defaultdict(list)
        for member in sorted(self._live, key=lambda member: member.rule):
            if self._ranks[member] == 0:
                self._leaders[member.rule].append(member)
        self._below = {rule: order.below(members) for rule, members in self._leaders.items()}
        self.discarded: dict[str, RuleReference | None] = {}

    def passed_over(self) -> list[str]:
        """The sources that a leading rule proposes, and that are no candidates all the same."""
        leading = {member for members in self._leaders.values() for member in members}
        return sorted(
            source
            for source, instances in self._proposals.items()
            if source not in self._candidates
            and self._is_eligible(source)
            and any(instance.member in leading for instance in instances)
        )

    def _is_eligible(self, source: str) -> bool:
        return source not in self.unavailable and not self.trace.exclusions(term_of(source), MAIN_QUERY)

    def rule(self, number: int) -> RuleReference:
        return reference(self._knowledge, self._knowledge.policy.rules[number])

    def everyone(self) -> set[str]:
        return {*self._sources.stated, *self._proposals}

    def choices(self) -> Iterator[ChoosingRule]:
        instances = self._proposals.get(self._selection.selected or "", [])
        top = min((self._ranks.get(instance.member, 0) for instance in instances), default=0)
        by_rule: dict[int, list[Instance]] = defaultdict(list)
        for instance in instances:
            if self._ranks.get(instance.member, 0) == top:
                by_rule[instance.rule.number].append(instance)
        for number, chose in sorted(by_rule.items()):
            below = self._order.below(instance.member for instance in chose)
            causes: dict[int, set[str]] = defaultdict(set)
            for member in self._live & below.keys():
                causes[member.rule].add(below[member])
            outranks = [
                Outranked(self.rule(rule), min(found) if len(found) == 1 else "both")
                for rule, found in sorted(causes.items())
            ]
            yield ChoosingRule(self.rule(number), _telling(self.trace.derivation(chose[0])[1]), outranks)

    def applied_rules(self) -> list[AppliedRule]:
        proposes: dict[tuple[int, int], set[str]] = defaultdict(set)
        for source, instances in self._proposals.items():
            for instance in instances:
                proposes[self._ranks.get(instance.member, 0), instance.rule.number].add(source)
        return [
            AppliedRule(
                self.rule(rule), rank, sorted(names), sorted(names & self._candidates) if rank == 0 else []
            )
            for (rank, rule), names in sorted(proposes.items())
        ]

    def dropped(self) -> list[DroppedPriority]:
        return [
            DroppedPriority(self.rule(better), self.rule(worse), by)
            for better, worse, by in self._order.dropped()
        ]

    def standing(self, source: str, candidate: Candidate | None) -> SourceVerdict:
        if candidate is not None:
            return self._candidate(source, candidate)
        if source not in self._sources.stated:
            return SourceVerdict(
                "down", f"proposed by rule {self._proposer(source)}, but nobody has described it"
            )
        if source in self._down:
            return SourceVerdict("down", "down")
        if source in self.unavailable:
            return SourceVerdict(
                "ruled_out", f"ruled out, since it takes no queries in {self._language.upper()}"
            )
        if exclusions := self.trace.exclusions(term_of(source), MAIN_QUERY):
            rules, facts = self.trace.derivation(exclusions[0])
            chain = " through ".join(str(self.rule(rule.number)) for rule in rules[:2])
            given = f"{GIVEN}{', '.join(_telling(facts))}" if facts else ""
            return SourceVerdict("ruled_out", f"ruled out by rule {chain}{given}")
        if constraint := self.discarded.get(source):
            return SourceVerdict(
                "ruled_out", f"ruled out by rule {constraint}, which its selection would violate"
            )
        if source not in self._proposals:
            return SourceVerdict("never_proposed", "never proposed by any rule")
        return SourceVerdict("outranked", self._outranked(source))

    def _candidate(self, source: str, candidate: Candidate) -> SourceVerdict:
        counted: Counter[tuple[int, int, int]] = Counter()
        for each in candidate.payments:
            counted[-each.level, each.rule, each.weight] += each.times
        pays = [
            Charge(self.rule(rule), -level, weight, times)
            for (level, rule, weight), times in sorted(counted.items())
            if weight
        ]
        selected = self._selection.selected or ""
        if source == selected:
            return SourceVerdict("selected", f"selected by {self._selection.reason}", pays)
        if source in self._best:
            return SourceVerdict("tied", f"as cheap as {selected}, which comes first by name", pays)
        own, least = self._selection.costs[source], self._selection.costs[selected]
        level = max(level for level in {*own, *least} if own.get(level) != least.get(level))
        return SourceVerdict(
            "dearer", f"dearer, {own.get(level, 0)} against {least.get(level, 0)} at level {level}", pays
        )

    def _outranked(self, source: str) -> str:
        for instance in sorted(self._proposals[source], key=lambda each: self._ranks.get(each.member, 0)):
            for rule, below in self._below.items():
                if instance.member in below:
                    return (
                        f"proposed by rule {self.rule(instance.rule.number)}, but outranked by rule "
                        f"{self.rule(rule)} by {CAUSES[below[instance.member]]}"
                    )
        return f"proposed by rule {self._proposer(source)}, but no preferred answer set applies that rule"

    def _proposer(self, source: str) -> RuleReference:
        return self.rule(self._proposals[source][0].rule.number)


def _telling(facts: Iterable[str]) -> list[str]:
    facts = list(facts)
    return [fact for fact in facts if not fact.startswith(_LEFT_UNSAID)] or facts
