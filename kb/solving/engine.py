"""Evaluates a base for one query, directly where that is exact and by search where it is not."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from ..reading.catalogue import Catalogue
from ..reading.knowledge import Knowledge
from ..reading.rules import Predicate
from .alternatives import Alternatives
from .direct import DirectSelector
from .direct_program import DirectProgram
from .evaluation import MAIN_QUERY, Candidate, Evaluation, Situation
from .search import Search
from .selection import Outcome, Ranking, Selection


@contextmanager
def _without_collection() -> Iterator[None]:
    """Rows for many candidates hold no cycles, yet would make Python's collector walk every description."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Engine:
    def __init__(self, knowledge: Knowledge, sources: Catalogue) -> None:
        self._knowledge, self._sources = knowledge, sources
        self._described: frozenset[Predicate] | None = None
        self._programs: list[DirectProgram] = []
        self._selectors: dict[DirectProgram, DirectSelector] = {}

    def sources_changed(self) -> None:
        self._selectors.clear()

    def evaluate(self, situation: Situation, *, itemised: bool = False) -> Evaluation:
        return self.evaluate_directly(situation, itemised=itemised) or self.search(situation).evaluate()

    def evaluate_directly(self, situation: Situation, *, itemised: bool = False) -> Evaluation | None:
        programs = self._direct_programs()
        for program in sorted(programs, key=lambda each: each not in self._selectors):
            if program not in self._selectors or self._selectors[program].needs_recycling:
                self._selectors.pop(program, None)  # frees the old grounder before the new one grows
                self._selectors[program] = DirectSelector(program, self._sources)
            if evaluation := self._selectors[program].evaluate(situation, itemised=itemised):
                self._selectors = {program: self._selectors[program]}  # the next query tries it first
                return evaluation
        return None

    def _direct_programs(self) -> list[DirectProgram]:
        """The cheaper comes first. It is enough wherever the loops through `not` leave no real choice."""
        knowledge, described = self._knowledge, self._sources.predicates
        if self._described is None or not described <= self._described:
            programs = [DirectProgram(knowledge, described)]
            if (alternatives := Alternatives(knowledge, described)).open:
                programs.append(DirectProgram(knowledge, described, alternatives))
            self._described, self._programs = described, [each for each in programs if each.applies]
        return self._programs

    def search(self, situation: Situation, max_sources: int = 1) -> Search:
        return Search(self._knowledge, self._sources, situation, max_sources=max_sources)

    @_without_collection()
    def select(
        self, situation: Situation, top: int | None, within: int | None, max_sources: int
    ) -> Selection:
        evaluation = self.evaluate(situation)
        if max_sources == 1:
            return self.selection(evaluation, top, within)
        search = self.search(situation, max_sources)
        jointly = search.evaluate()
        selections = {}
        for query, candidates in jointly.candidates.items():
            ranking = Ranking(candidates)
            outcomes = ranking.cut(search.ranked(query), top, within)
            # A lower rule may add its source to the set, but is not the one to be named as selected.
            alone = evaluation.candidates.get(query, {})
            first = sorted(outcomes[0].sources if outcomes else (), key=lambda source: source not in alone)
            selections[query] = self._selection(jointly, candidates, ranking, first, outcomes)
        return _combined(selections)

    def selection(
        self, evaluation: Evaluation, top: int | None = None, within: int | None = None
    ) -> Selection:
        selections = {}
        for query, candidates in evaluation.candidates.items():
            ranking = Ranking(candidates)
            outcomes = None if top is None and within is None else ranking.cut(ranking.singly(), top, within)
            selections[query] = self._selection(evaluation, candidates, ranking, list(ranking.best), outcomes)
        return _combined(selections)

    def _selection(
        self,
        evaluation: Evaluation,
        candidates: Mapping[str, Candidate],
        ranking: Ranking,
        first: list[str],
        outcomes: tuple[Outcome, ...] | None,
    ) -> Selection:
        if not evaluation.has_answer_set:
            return Selection("no_answer_set", "the base has no preferred answer set", outcomes=outcomes)
        if not candidates:
            return Selection(
                "no_source", "each source is down, ruled out or never proposed", outcomes=outcomes
            )
        reason = f"rule {self._knowledge.cite(self._knowledge.policy.rules[candidates[first[0]].rule])}"
        if len(candidates) > 1:
            how = "cheapest" if len(ranking.best) == 1 else f"one of the {len(ranking.best)} cheapest"
            reason += f", {how} of {len(candidates)} candidates"
        return Selection(
            "selected", reason, tuple(ranking.costs), ranking.best, first[0], ranking.costs, outcomes
        )


def _combined(selections: dict[str, Selection]) -> Selection:
    nothing = Selection("no_answer_set", "the base has no selection input for this query")
    main = selections.pop(MAIN_QUERY, nothing)
    return replace(main, subqueries=dict(sorted(selections.items()))) if selections else main
