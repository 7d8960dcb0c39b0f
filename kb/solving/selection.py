"""The result of a selection: candidates, the best of them, and ranked outcomes."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ...config.errors import LimitError
from .evaluation import Candidate, Costs, cheapest_first, cost_order, levels_of

MAX_OUTCOMES = 1000
"""With several sources at once, the sets within a distance can be exponentially many."""

Status = Literal["selected", "no_source", "no_answer_set"]


@dataclass(frozen=True)
class Outcome:
    """Sources that are selected together, and what that costs at each level."""

    sources: tuple[str, ...]
    cost: Mapping[int, int]

    def to_json(self) -> dict[str, Any]:
        return {"sources": list(self.sources), "cost": _cost_json(self.cost)}


@dataclass(frozen=True)
class Selection:
    status: Status
    reason: str
    """One line: the rule that chose, or why nothing was chosen."""
    candidates: tuple[str, ...] = ()
    """The sources that some preferred answer set selects."""
    best: tuple[str, ...] = ()
    """The cheapest of them."""
    selected: str | None = None
    costs: Mapping[str, Mapping[int, int]] = field(default_factory=dict)
    """Each candidate's least cost by level, without the levels that cost nothing."""
    outcomes: tuple[Outcome, ...] | None = None
    """From the cheapest. Only with `top`, `within` or `max_sources`."""
    subqueries: Mapping[str, Selection] = field(default_factory=dict)
    """The selections for independent subqueries, if there are any."""
    warnings: tuple[str, ...] = ()
    """What clingo dropped or miscomputed in the base's rules, such as a weight that is no integer."""

    def to_json(self) -> dict[str, Any]:
        result: dict[str, Any] = {
            "status": self.status,
            "candidates": list(self.candidates),
            "best": list(self.best),
            "selected": self.selected,
            "costs": {source: _cost_json(cost) for source, cost in self.costs.items()},
            "reason": self.reason,
        }
        if self.outcomes is not None:
            result["outcomes"] = [outcome.to_json() for outcome in self.outcomes]
        if self.warnings:
            result["warnings"] = list(self.warnings)
        if self.subqueries:
            result["subqueries"] = {
                query: selection.to_json() for query, selection in self.subqueries.items()
            }
        return result


class Ranking:
    """One query's candidates by cost. Equal costs go by name."""

    def __init__(self, candidates: Mapping[str, Candidate]) -> None:
        self._candidates, self._levels = candidates, levels_of(candidates.values())
        copies = {each: dict(each.costs) for each in set(candidates.values())}  # a caller may change them
        self.costs = {source: copies[candidates[source]] for source in sorted(candidates)}
        least = min(
            (each.costs for each in set(candidates.values())),
            key=lambda costs: cost_order(costs, self._levels),
            default=None,
        )
        self.best = tuple(source for source, costs in self.costs.items() if costs == least)

    def singly(self) -> Iterable[tuple[list[str], Costs]]:
        return (([source], self.costs[source]) for source in cheapest_first(self._candidates))

    def cut(
        self, ranked: Iterable[tuple[list[str], Costs]], top: int | None, within: int | None
    ) -> tuple[Outcome, ...]:
        """The first `top` outcomes, as far as they lie `within` the distance; with neither, the first."""
        count = 1 if top is None and within is None else top
        outcomes: list[Outcome] = []
        for sources, costs in itertools.islice(ranked, count):
            if within is not None and outcomes and not self._is_within(costs, outcomes[0].cost, within):
                break
            if len(outcomes) >= max(MAX_OUTCOMES, len(self.costs)):
                raise LimitError(f"more than {MAX_OUTCOMES:,} outcomes; ask for fewer with top")
            outcomes.append(Outcome(tuple(sources), costs))
        return tuple(outcomes)

    def _is_within(self, costs: Costs, least: Mapping[int, int], distance: int) -> bool:
        """No distance makes up for a higher level. It applies at the lowest level with a cost."""
        levels = sorted({*self._levels, *costs, *least}, reverse=True)
        bound = dict(least)
        for lowest in (self._levels or levels)[-1:]:
            bound[lowest] = bound.get(lowest, 0) + distance
        return cost_order(costs, levels) <= cost_order(bound, levels)


def _cost_json(cost: Mapping[int, int]) -> dict[str, int]:
    return {str(level): weight for level, weight in cost.items()}
