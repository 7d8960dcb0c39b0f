"""Weighs the kinds of cell in a column against each other."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from .survey import DIFFERENT_CELLS_KEPT, Cells, Survey


def other_cells(survey: Survey, *but: str) -> list[Cells]:
    return [cells for kind, cells in survey.others.items() if kind not in but]


def sets_the_tone(own: Collection[Cells], others: Collection[Cells]) -> bool:
    """Whether cells set the tone of their column: by their number, or since the others are a few markers."""
    different = [sum(len(cells.examples) for cells in group) for group in (own, others)]
    is_marked = different[1] <= different[0] and different[1] < DIFFERENT_CELLS_KEPT
    return bool(own) and (cell_count(own) >= cell_count(others) or is_marked)


def cell_count(groups: Iterable[Cells]) -> int:
    return sum(cells.count for cells in groups)


def has_cells(column: str, groups: list[Cells], what: str) -> str:
    count, example = cell_count(groups), groups[0].first[:40]
    if count == 1:
        return f"{column!r} has a cell with {what}, {example!r}"
    return f"{column!r} has {count:,} cells with {what}, such as {example!r}"
