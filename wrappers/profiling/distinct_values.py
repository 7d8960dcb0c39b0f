"""Asks a file's engine for the distinct values of sampled columns, so that a rare value finds its source."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ...config.errors import InputError
from ...profiles.extrapolation import estimated_distinct
from ...profiles.filters import Filters, ValueFilter
from ...profiles.predicates import FINGERPRINT_BITS, fingerprint
from ...profiles.schema import quoted
from ..progress import progress
from ..tables.database import LOADING_SECONDS, Database
from .table_paths import TablePaths, column_texts

_MOST_VALUES = 400_000
_MOST_SCANNED_CELLS = 8_000_000
_LONGEST_VALUE = 200  # nobody asks for longer texts by equality
_SPARE_BITS = 7  # an absent value passes less than once in 2**this
_BYTES_A_VALUE = 2  # in the summary's line
_MEASURES = ("real", "float", "double", "decimal")  # asked for by range, which the sample serves well


class _Candidate(NamedTuple):
    is_well_sampled: bool
    distinct: int
    table: int
    column: int


def value_filters(database: Database, found: TablePaths, room: int) -> Filters:
    """As many as fit in so many bytes. A server is never asked, since each is a pass over its table."""
    filters = {}
    values_left, cells_left = min(_MOST_VALUES, room // _BYTES_A_VALUE), _MOST_SCANNED_CELLS
    with progress("listing values"):
        for _, distinct, table_number, column_number in sorted(_candidates(found)):
            table = found.tables[table_number]
            if distinct > values_left or table.row_count > cells_left:
                continue
            cells_left -= table.row_count
            column = table.columns[column_number]
            sql = f"SELECT DISTINCT {quoted(column.name)} FROM {quoted(table.name)} LIMIT {values_left + 1}"
            with suppress(InputError), database.select(sql, LOADING_SECONDS) as (_, rows):
                if len(cells := [cell for (cell,) in rows]) <= values_left:
                    values_left -= len(cells)
                    filters[table_number, column_number] = _filter(column_texts(column, cells))
    return filters


def _candidates(found: TablePaths) -> Iterator[_Candidate]:
    """Sorted, those come first whose sample misses values, and of these the smallest."""
    groups = {group.steps: group for group in found.paths.groups}
    for number in found.marks.tables:
        table = found.tables[number]
        rows = groups.get(table.row_path or ())
        for place, column in enumerate(table.columns):
            cells = groups.get((*(table.row_path or ()), column.tag))
            # Without texts, its values are withheld or could not be read.
            if not (rows and cells and cells.texts) or table.volatile or column.reading:
                continue
            if column.type.startswith(_MEASURES) or max(map(len, cells.texts)) > _LONGEST_VALUE:
                continue
            counts = list(Counter(cells.texts).values())
            size = round(cells.size * table.row_count / rows.size)
            yield _Candidate(1 not in counts, estimated_distinct(counts, size), number, place)


def _filter(texts: list[str | None]) -> ValueFilter:
    bits = min(FINGERPRINT_BITS, len(texts).bit_length() + _SPARE_BITS)
    short = {fingerprint(text) >> (FINGERPRINT_BITS - bits) for text in texts if text is not None}
    return ValueFilter(bits, sorted(short))
