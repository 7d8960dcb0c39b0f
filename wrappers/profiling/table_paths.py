"""The paths of the default XML view, made from the tables' rows or a sample, without building the view."""

from __future__ import annotations

import logging
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, compress, islice, repeat
from operator import is_not, length_hint
from typing import NamedTuple, TypeAlias, cast

from ...answers import Cell
from ...answers.cells import cell_text
from ...config.errors import InputError
from ...profiles.graph import MAX_LINKS
from ...profiles.marks import Marks
from ...profiles.predicates import fingerprint
from ...profiles.schema import Column, Table
from ...queries.values import normal
from ..progress import progress
from ..tables.database import Database
from .distribution import entropy, is_ordered, is_unique
from .paths import SAMPLED_RECORDS, PathGroup, PathSummary, as_read

logger = logging.getLogger(__name__)

EXACT_CELLS = 250_000
"""A source with at most this many cells is read whole."""
SAMPLED_CELLS = 100_000
"""What is read of a larger one. Its small tables are still read whole."""

_LEAST_SAMPLED_ROWS = 50
_MOST_BYTES_A_TABLE = 64 * 2**20
_ROWS_A_BATCH = 64

_Texts: TypeAlias = list[str | None]


class TablePaths(NamedTuple):
    paths: PathSummary
    tables: tuple[Table, ...]
    marks: Marks


def table_paths(
    database: Database, tables: Sequence[Table], *, with_values: bool = True, sort: bool = True
) -> TablePaths:
    """Without values, or with more columns than a summary has room for, no row is read."""
    top = PathGroup("", None, array("I", [0]))
    root = PathGroup(database.root, top, array("I", [0]))
    groups, counted, partial = [top, root], [], set()
    fits = sum(len(table.columns) * 3 // 2 + 4 for table in tables) < MAX_LINKS  # with room for pairs
    quotas = row_quotas(tables) if with_values and fits else [0] * len(tables)
    with progress("profiling") as detail:
        for number, (table, quota) in enumerate(zip(tables, quotas, strict=True)):
            detail(f"table {number + 1} of {len(tables)}")
            rows, is_whole = _read(database, table, quota) if quota else ([], False)
            counted.append(
                replace(table, row_count=len(rows) if is_whole else max(len(rows), table.row_count))
            )
            if table.volatile or not is_whole:
                partial.add(number)
            if quota:
                groups += _groups(root, table, rows, sort)
    _add_wrapped_texts(groups)
    marks = Marks(database.live, frozenset(() if database.live else partial))
    return TablePaths(PathSummary(groups, [], complete=True), tuple(counted), marks)


def row_quotas(tables: Sequence[Table]) -> list[int]:
    """The rows to read of each table. Each gets an equal share of the cells that smaller ones leave."""
    widths = [max(1, len(table.columns)) for table in tables]
    sizes = [table.row_count * width for table, width in zip(tables, widths, strict=True)]
    if sum(sizes) <= EXACT_CELLS:
        spare = (EXACT_CELLS - sum(sizes)) // max(1, len(tables))  # a server's count may be too low
        shares = [size + spare for size in sizes]
    else:
        left, share = SAMPLED_CELLS, 0
        for waiting, size in zip(range(len(sizes), 0, -1), sorted(sizes), strict=True):
            share = left // waiting
            left -= min(size, share)
        shares = [share] * len(sizes)
    return [max(_LEAST_SAMPLED_ROWS, share // width) for share, width in zip(shares, widths, strict=True)]


def _read(database: Database, table: Table, quota: int) -> tuple[list[Sequence[Cell]], bool]:
    """At most so many rows, and whether they are all."""
    try:
        if table.row_count > quota:
            return _taken(database.sample(table, quota), quota)[0], False
        return _taken(database.rows(table), quota)
    except InputError as error:
        if database.live:  # a server that is away would fail for each table in turn
            with database.select("SELECT 1", 10):
                pass
        logger.warning("the profile has no values of the table %r: %s", table.name, error.cause)
        return [], False


def _taken(cursor: Iterable[Sequence[Cell]], quota: int) -> tuple[list[Sequence[Cell]], bool]:
    stream, size = iter(cursor), 0
    rows: list[Sequence[Cell]] = []
    try:
        while len(rows) <= quota and size <= _MOST_BYTES_A_TABLE:
            if not (batch := list(islice(stream, _ROWS_A_BATCH))):
                return rows, True
            rows += batch
            size += sum(map(length_hint, chain.from_iterable(batch)))  # the length of texts and BLOBs
        return rows[:quota], False
    finally:
        if close := getattr(stream, "close", None):
            close()


def _groups(root: PathGroup, table: Table, rows: list[Sequence[Cell]], sort: bool) -> Iterator[PathGroup]:
    """As in any document, the rows that have cells and those that have none are two groups."""
    assert table.row_path is not None
    holder = root
    for tag in table.row_path[1:-1]:
        holder.structured = True
        yield (holder := PathGroup(tag, holder, array("I", [0])))
    filled = [row for row in rows if row.count(None) < len(row)]
    holder.structured |= bool(rows)
    if blank := len(rows) - len(filled):
        yield PathGroup(table.row_path[-1], holder, array("I", [0] * blank), texts=[""] * blank)
    if not filled:
        return
    yield (group := PathGroup(table.row_path[-1], holder, array("I", [0] * len(filled)), structured=True))
    columns = [column_texts(*pair) for pair in zip(table.columns, zip(*filled, strict=True), strict=True)]
    for column, texts in zip(table.columns, _sorted(columns) if sort else columns, strict=True):
        is_present = list(map(is_not, texts, repeat(None)))
        if present := cast("list[str]", list(compress(texts, is_present))):
            parents = array("I", compress(range(len(texts)), is_present))
            yield PathGroup(column.tag, group, parents, texts=present, has_reading=bool(column.reading))


def column_texts(column: Column, cells: Sequence[Cell]) -> _Texts:
    """The cells as a summary holds them."""

    def text_of(cell: Cell) -> str | None:
        text = cell_text(cell)
        return text and as_read(column.reading, normal(text))

    types = set(map(type, cells)) - {type(None)}
    if types <= {int, float} and not column.reading:
        return [None if cell is None else repr(cell) for cell in cells]
    if types <= {str, int}:  # of other types, 1 and 1.0 would be one key
        return list(map({cell: text_of(cell) for cell in set(cells)}.__getitem__, cells))
    return list(map(text_of, cells))


def _sorted(columns: list[_Texts]) -> list[_Texts]:
    """The order of rows is of no use to a summary. Sorted by the largest column, that one packs well."""
    counts = [Counter(filter(None, texts[:: 1 + len(texts) // SAMPLED_RECORDS])) for texts in columns]
    if not any(counts):
        return columns
    best = max(
        (at for at, count in enumerate(counts) if count),
        key=lambda at: (not is_unique(counts[at]), entropy(counts[at])),
    )
    rank = str if is_ordered(counts[best]) else fingerprint
    ranks = list(map({text: rank(text or "") for text in set(columns[best])}.__getitem__, columns[best]))
    order = sorted(range(len(ranks)), key=ranks.__getitem__)
    return [list(map(texts.__getitem__, order)) for texts in columns]


def _add_wrapped_texts(groups: Sequence[PathGroup]) -> None:
    """An empty element has the empty text, and one that holds a single value has that value's."""
    below: dict[PathGroup | None, list[PathGroup]] = {}
    for group in reversed(groups[1:]):
        children = below.get(group, [])
        if group.texts is None and not children:
            group.texts = [""] * group.size
        elif sum(child.size for child in children) == group.size and all(
            child.texts and not child.has_reading for child in children
        ):
            placed = (
                pair for child in children for pair in zip(child.parents, child.texts or (), strict=True)
            )
            group.texts = [text for _, text in sorted(placed)]
        below.setdefault(group.parent, []).append(group)
