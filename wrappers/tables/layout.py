"""Finds the table among the rows of a CSV file or a sheet: its header, and which rows are data."""

from __future__ import annotations

import math
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from typing import NamedTuple, TypeAlias

from ...answers.names import distinct
from ...config.errors import InputError, LimitError
from ..cells.moments import written_moment
from ..cells.numbers import MARKS, YEAR, looks_numeric, written_number
from ..cells.options import IN_MAPPING
from ..cells.survey import ERROR_VALUES, PLACEHOLDER, TOTAL

MAX_COLUMNS = 2000  # SQLite's own limit
MAX_FOOTNOTES = 30

_SAMPLE_ROWS = 200
_MAX_TITLE_ROWS = 30
_FIX = f"if that is wrong, set header_line {IN_MAPPING}"
_UNIT = re.compile(r"[(\[].*[)\]]|[-$€£¥%]")


class Record(NamedTuple):
    line: int
    cells: list[str]  # see `trimmed`
    after_gap: bool

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


Records: TypeAlias = Callable[[], Iterable[Record]]


@dataclass(frozen=True)
class Layout:
    header: list[str]
    first_line: int
    """Of the data."""
    width: int
    end_line: float = math.inf
    """The first line after the data, where totals or footnotes start."""

    @property
    def names(self) -> list[str]:
        names = [" ".join(name.replace("\0", "").split()) for name in self.header]
        names += [""] * (self.width - len(names))
        return distinct(name or f"column{n}" for n, name in enumerate(names, 1))

    def data(self, records: Iterable[Record]) -> Iterator[tuple[int, list[str | None]]]:
        """Each row's line, and all its cells."""
        for line, cells, _ in records:
            if self.first_line <= line < self.end_line:
                row: list[str | None] = [cell or None for cell in cells]
                yield line, row + [None] * (self.width - len(row))


def trimmed(cells: Iterable[str]) -> list[str]:
    """Without the space around each cell, and without the empty cells at the end."""
    kept = [cell.strip().strip("\0") for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return kept


def find_header(records: Records, header_line: int | None, file: str, note: Callable[[str], None]) -> Layout:
    """The layout as far as the first rows tell it."""
    sample = list(islice(records(), _SAMPLE_ROWS + (header_line or 0)))
    if not sample:
        raise InputError("the file is empty: it has not even a header", file)
    if header_line is None:
        header, first_line = _guess_header(sample, note)
    elif header_line == 0:
        header, first_line = [], 1
    elif found := [record for record in sample if record.line == header_line]:
        header, first_line = found[0].cells, header_line + 1
    else:
        raise InputError(
            "its mapping gives this line as header_line, but no row starts here", file, header_line
        )
    return Layout(header, first_line, checked_width(len(header or sample[0].cells), file))


def complete(
    layout: Layout, records: Records, file: str, note: Callable[[str], None], *, totals: bool
) -> Layout:
    """Reads all rows, to find those that are wider than the header and, if asked, totals and footnotes."""
    width, last = layout.width, deque[Record](maxlen=MAX_FOOTNOTES)
    for record in records():
        if record.line < layout.first_line:
            continue
        if len(record.cells) > width:
            if layout.header and width == layout.width:
                note(
                    f"line {record.line} has more cells than the header; "
                    f"they are kept, from column{width + 1} on"
                )
            width = checked_width(len(record.cells), file)
        last.append(record)
    layout = replace(layout, width=width)
    if not totals or len(layout.header) < 2:
        return layout
    rows = list(last)
    if start := _first_footnote(rows):
        note(
            f"the lines from {rows[start].line} on are taken for footnotes, and are not read as data; {_FIX}"
        )
        layout, rows = replace(layout, end_line=rows[start].line), rows[:start]
    if len(rows) > 1 and _is_totals(rows[-1], layout, records):
        note(f"line {rows[-1].line} gives totals, and is not read as data; {_FIX}")
        return replace(layout, end_line=rows[-1].line)
    return layout


def _first_footnote(last: list[Record]) -> int | None:
    """Footnotes follow an empty row, and are lone cells, of which some are sentences."""
    start = max((n + 1 for n, record in enumerate(last) if len(record.cells) > 1), default=0)
    if not 0 < start < len(last) or not last[start].after_gap:
        return None
    return start if any(":" in cell or cell.count(" ") > 2 for _, (cell,), _ in last[start:]) else None


def is_total_label(cells: Iterable[str]) -> bool:
    return bool(TOTAL.fullmatch(next(filter(None, cells), "")))


def checked_width(width: int, file: str) -> int:
    if width > MAX_COLUMNS:
        raise LimitError(f"the table has {width:,} columns; the limit is {MAX_COLUMNS:,}", file)
    return width


def _guess_header(sample: list[Record], note: Callable[[str], None]) -> tuple[list[str], int]:
    start = _title_rows(sample)
    header, *rows = sample[start:]
    if _is_data(header, rows):
        note(f"line {header.line} looks like data, so the columns are column1, column2, ...; {_FIX}")
        return [], 1
    if start:
        note(f"the header is taken to be line {header.line}, and what is above it a title; {_FIX}")
    if len(rows) > 1 and _is_units(rows[0], rows[1]):
        note(f"line {rows[0].line} gives units, and is not read as data; {_FIX}")
        return header.cells, rows[0].line + 1
    return header.cells, header.line + 1


def _title_rows(sample: list[Record]) -> int:
    """How many rows stand above the header: titles, export details, names of groups of columns."""
    widths = Counter(len(record.cells) for record in sample if len(record.cells) > 1)
    width = max(widths, key=lambda cells: (widths[cells], cells), default=1)
    for index, record in enumerate(sample[:_MAX_TITLE_ROWS]):
        if not _is_title(record, sample[index + 1 : index + _MAX_TITLE_ROWS], width):
            return 0 if looks_numeric(record.cells[0]) else index
    return 0


def _is_title(record: Record, below: list[Record], width: int) -> bool:
    if record.filled >= width or not below:
        return False
    first = record.cells[0]
    if not first and record.filled == width - 1:
        return False  # the corner above row labels is often empty
    if 2 * record.filled <= width or first.startswith("# ") or first.endswith(":"):
        return True
    # A fuller row is a title only if a better header follows: after a gap, or with numbers under it.
    for row, under in pairwise(below):
        if row.filled >= width:
            has_data_under = row is below[0] and any(map(looks_numeric, under.cells))
            return not any(map(looks_numeric, row.cells)) and (row.after_gap or has_data_under)
    return False


def _is_data(first: Record, rows: list[Record]) -> bool:
    """Whether each cell of the first row is of the same sort as those below it, and not all are words."""
    counting = ["", *map(str, range(len(first.cells) - 1))]
    if not rows or first.cells == counting:
        return False
    is_telling = False
    years = [int(cell) for cell in first.cells if YEAR.fullmatch(cell)]
    for index, cell in enumerate(first.cells):
        below = [row.cells[index] for row in rows if index < len(row.cells) and row.cells != first.cells]
        sorts = Counter(filter(None, map(_sort_of, below)))
        if not (sort := _sort_of(cell)) or not sorts:
            continue
        if sort == "words":
            if sorts["words"] < sorts.total() / 2 and cell not in below:
                return False
            is_telling |= below.count(cell) > 1
        elif sort == "year":  # years make good headings, but not over other years
            is_telling |= sorts["year"] > sorts.total() / 2 and len(years) < max(3, len(first.cells) - 1)
        elif sorts[sort] + sorts["year"] * (sort == "number") == 0:
            return False
        else:
            is_telling = True
    return is_telling


def _sort_of(cell: str) -> str | None:
    if not cell or cell in ERROR_VALUES or PLACEHOLDER.fullmatch(cell):
        return None
    if YEAR.fullmatch(cell):
        return "year"
    if looks_numeric(cell) and (number := written_number(cell)):
        return f"number{number.unit}"
    return "moment" if written_moment(cell) else "words"


def _is_units(record: Record, below: Record) -> bool:
    pairs = [(cell, under) for cell, under in zip(record.cells, below.cells, strict=False) if cell]
    return (
        len(pairs) == record.filled
        and all(_UNIT.fullmatch(cell) and not looks_numeric(cell) for cell, _ in pairs)
        and any(looks_numeric(under) for _, under in pairs)
    )


def _is_totals(last: Record, layout: Layout, records: Records) -> bool:
    """A row labelled as a total whose numbers do add up: a firm may be called Total too."""
    if not is_total_label(last.cells):
        return False
    totals = {index: number for index, cell in enumerate(last.cells) if (number := written_number(cell))}
    sums = {(index, mark): 0.0 for index in totals for mark in MARKS}
    for line, cells in layout.data(records()):
        for index, mark in sums if line != last.line else ():
            if number := written_number(cells[index] or ""):
                sums[index, mark] += float(number.under(mark))
    return any(
        total and math.isclose(total, float(totals[index].under(mark)), rel_tol=1e-6)
        for (index, mark), total in sums.items()
    )
