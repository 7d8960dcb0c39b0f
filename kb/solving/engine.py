"""Evaluates a base for one query: in the direct way where that is exact, and by search where it is not."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ..reading.catalogue import Catalogue
from ..reading.descriptions import Description
from ..reading.knowledge import Knowledge
from ..reading.rules import Predicate
from . import reasons
from .alternatives import Alternatives
from .decision import SelectionResult
from .direct import DirectSelector
from .direct_program import DirectProgram
from .evaluation import MAIN_QUERY, Evaluation, Situation
from .search import Search
from .selection import Outcome, Ranking, Selection


@contextmanager
def without_collection() -> Iterator[None]:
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

    def sources_changed(self, newcomer: Description | None = None) -> None:
        """`newcomer` is given if the only change is that this source has been added."""
        for program in self._programs:
            if program.alternatives:
                program.alternatives.sources_changed()
        self._selectors = {
            program: selector
            for program, selector in self._selectors.items()
            if newcomer and selector.admit(newcomer)
        }

    @without_collection()
    def decide(
        self, situation: Situation, top: int | None = None, within: int | None = None, max_sources: int = 1
    ) -> SelectionResult:
        """The one way from a query to a selection, whoever asks."""
        evaluation = alone = self.evaluate_directly(situation) or self.search(situation).evaluate()
        if search := self.search(situation, max_sources) if max_sources > 1 else None:
            evaluation = search.evaluate()
        selections = {}
        for query, candidates in evaluation.candidates.items():
            ranking = Ranking(candidates)
            outcomes, selected = None, next(iter(ranking.best), None)
            if search:
                outcomes = ranking.cut(search.ranked(query), top, within)
                # A lower rule may add its source to the set, but is not the one to be named as selected.
                leading = alone.candidates.get(query, {})
                chosen = outcomes[0].sources if outcomes else ()
                selected = min(chosen, key=lambda source: source not in leading, default=None)
            elif top is not None or within is not None:
                outcomes = ranking.cut(ranking.singly(), top, within)
            if selected is None:
                selections[query] = self._nothing(evaluation, situation, query, outcomes)
                continue
            rule = candidates[selected].rule
            reason = reasons.why_selected(self._knowledge, rule, len(ranking.best), len(candidates))
            selections[query] = Selection(
                "selected", reason, tuple(ranking.costs), ranking.best, selected, ranking.costs, outcomes
            )
        warnings = reasons.warnings(self._knowledge, evaluation)
        selection = _combined(selections, (*warnings, *reasons.refusals(self._knowledge, self._sources)))
        return SelectionResult(self._knowledge, self._sources, situation, max_sources, evaluation, selection)

    def evaluate_directly(self, situation: Situation) -> Evaluation | None:
        for program in self._direct_programs():
            if program not in self._selectors or self._selectors[program].needs_recycling:
                self._selectors.pop(program, None)  # frees the old grounder before the new one grows
                self._selectors[program] = DirectSelector(program, self._sources)
            if evaluation := self._selectors[program].evaluate(situation):
                self._selectors = {program: self._selectors[program]}
                self._programs.sort(
                    key=lambda each: each not in self._selectors
                )  # to be tried first next time
                return evaluation
        return None

    def search(self, situation: Situation, max_sources: int = 1) -> Search:
        return Search(self._knowledge, self._sources, situation, max_sources=max_sources)

    def _direct_programs(self) -> list[DirectProgram]:
        """The cheaper comes first. It is enough wherever the loops through `not` leave no real choice."""
        knowledge, described = self._knowledge, self._sources.predicates
        if self._described is None or not described <= self._described:
            programs = [DirectProgram(knowledge, described)]
            if (alternatives := Alternatives(knowledge, described)).open:
                programs.append(DirectProgram(knowledge, described, alternatives))
            self._described, self._programs = described, [each for each in programs if each.applies]
            self._selectors.clear()
        return list(self._programs)

    def _nothing(
        self, evaluation: Evaluation, situation: Situation, query: str, outcomes: tuple[Outcome, ...] | None
    ) -> Selection:
        if not evaluation.has_answer_set:
            return Selection("no_answer_set", "the base has no preferred answer set", outcomes=outcomes)
        asked = situation if query == MAIN_QUERY else replace(situation, summaries={})
        return Selection("no_source", reasons.why_no_source(self._knowledge, asked), outcomes=outcomes)


def _combined(selections: dict[str, Selection], warnings: tuple[str, ...]) -> Selection:
    nothing = Selection("no_answer_set", "the base has no selection input for this query")
    main = selections.pop(MAIN_QUERY, nothing)
    # The reason is all that some askers and logs show.
    reason = f"{main.reason}; warning: {warnings[0]}" if warnings else main.reason
    return replace(main, reason=reason, subqueries=dict(sorted(selections.items())), warnings=warnings)
