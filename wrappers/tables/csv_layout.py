"""Finds the table in a CSV file's text: the delimiter, the header, and which rows are data."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from ...answers.names import distinct
from ...config.errors import InputError, LimitError
from .csv_values import looks_numeric, numbers_in
from .mapping import CsvOptions

MAX_COLUMNS = 2000  # SQLite's own limit

_DELIMITERS = "\t;,|"  # among equally good ones, the first wins
_SAMPLE_ROWS = 200
_MAX_TITLE_ROWS = 30
_QUOTED_CELL = re.compile(rf'(?<![^{_DELIMITERS}\n]) *+"(?:[^"]|"")*+"')
_EXCEL_HINT = re.compile(r'"?sep=(.)"?\1* *\n?', re.IGNORECASE)
_TOTAL = re.compile(
    r"(grand )?totals?|totale|totaal|sum|summe|suma|somme|gesamt|итого|合计|合計", re.IGNORECASE
)
_UNIT = re.compile(r"[(\[].*[)\]]|[-$€£¥%]")
_LONE_DECIMAL = re.compile(r"-?[\d.]+(,\d+)?\s*")


class Record(NamedTuple):
    line: int
    cells: list[str]  # trimmed, and without the empty ones at the end
    after_gap: bool

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


class Layout(NamedTuple):
    delimiter: str
    names: list[str]
    records: list[Record]


def find_layout(text: str, file: str, options: CsvOptions, note: Callable[[str], None]) -> Layout:
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    lines = [f"{line}\n" for line in text.rstrip().split("\n")]
    if lines[0].startswith("```") and lines[-1] == "```\n":  # pasted with its code fence
        lines[0] = lines[-1] = "\n"
    if hint := _EXCEL_HINT.fullmatch(lines[0]):
        lines[0] = "\n"
    delimiter = options.delimiter or (hint[1] if hint else _find_delimiter(lines))
    records = list(_records(lines, delimiter, file))
    if not records:
        raise InputError("the file is empty: it has not even a header", file)

    if options.header_line is None:
        header, records = _split_at_header(records, note)
    else:
        header, records = _split_at_line(records, options.header_line, file)

    width = max([len(header), *(len(record.cells) for record in records)])
    if width > MAX_COLUMNS:
        raise LimitError(f"the table has {width:,} columns; the limit is {MAX_COLUMNS:,}", file)
    if header and width > len(header):
        line = next(record.line for record in records if len(record.cells) > len(header))
        note(f"line {line} has more cells than the header; they are kept, from column{len(header) + 1} on")
    names = [" ".join(name.replace("\0", "").split()) for name in header] + [""] * (width - len(header))
    return Layout(delimiter, distinct(name or f"column{n}" for n, name in enumerate(names, 1)), records)


def _records(lines: list[str], delimiter: str, file: str) -> Iterator[Record]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start, gap = 0, False
    for row in reader:
        if reader.line_num > start + 1 or (row and row[-1].endswith("\n")):
            _require_closed_quotes(lines[start : reader.line_num], delimiter, file, start + 1)
        cells = [cell.strip().strip("\0") for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Record(start + 1, cells, gap)
        start, gap = reader.line_num, not cells


def _require_closed_quotes(lines: list[str], delimiter: str, file: str, line: int) -> None:
    """A quote that is left open would swallow the rows after it."""
    try:
        list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        cause = 'a quote opens in this row and is not closed; write a quote inside a quoted cell as ""'
        raise InputError(cause, file, line) from None


def _find_delimiter(lines: list[str]) -> str:
    """The one that splits the most rows into the same number of cells."""
    start = _QUOTED_CELL.sub("q", "".join(islice(filter(str.strip, lines), _SAMPLE_ROWS)))
    sample = start.split("\n")[:-1]

    def fit(delimiter: str) -> tuple[int, int]:
        widths = [line.count(delimiter) + 1 for line in sample]
        split = Counter(width for width in widths if width > 1)
        if not split or (widths[0] == 1 and 2 * split.total() <= len(widths) - 2):
            return 0, 0
        width, rows = max(split.items(), key=lambda item: (item[1], item[0]))
        # Rows may be ragged and commas may be decimal, so a header that splits counts for much.
        return rows + split.total() + (
            len(widths) // 2 if widths[0] >= width and 1 not in widths[:2] else 0
        ), width

    best = max(_DELIMITERS, key=fit)
    one_column = sample and "," not in sample[0] and all(map(_LONE_DECIMAL.fullmatch, sample[1:]))
    if fit(best) == (0, 0) or (best == "," and one_column):
        # Spreadsheets leave the commas of a single column bare only where the comma is decimal.
        return ";" if one_column and any("," in line for line in sample) else "\x1f"
    return best


def _split_at_line(records: list[Record], line: int, file: str) -> tuple[list[str], list[Record]]:
    if line == 0:
        return [], records
    for index, record in enumerate(records):
        if record.line == line:
            return record.cells, records[index + 1 :]
    raise InputError("its mapping gives this line as header_line, but no row starts here", file, line)


def _split_at_header(records: list[Record], note: Callable[[str], None]) -> tuple[list[str], list[Record]]:
    fix = "if that is wrong, set header_line under [csv] in its mapping"
    start = _title_rows(records[:_SAMPLE_ROWS])
    header, *rows = records[start:]
    if _is_data(header, rows):
        note(f"line {header.line} looks like data, so the columns are column1, column2, ...; {fix}")
        return [], records
    if start:
        note(f"the header is taken to be line {header.line}, and what is above it a title; {fix}")
    if len(rows) > 1 and _is_units(rows[0], rows[1]):
        note(f"line {rows.pop(0).line} gives units, and is not read as data; {fix}")
    if len(rows) > 1 and _is_totals(rows[-1], rows[:-1]):
        note(f"line {rows.pop().line} gives totals, and is not read as data; {fix}")
    return header.cells, rows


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
    """Whether the first row has numbers just where the second has. Years, though, make good headings."""
    numeric = [looks_numeric(cell) for cell in first.cells]
    years = all(re.fullmatch(r"(19|20)\d\d", cell) for cell in first.cells if looks_numeric(cell))
    counting = (
        first.cells[1:] == [str(number) for number in range(len(first.cells) - 1)] and not first.cells[0]
    )
    return bool(rows) and not years and not counting and numeric == list(map(looks_numeric, rows[0].cells))


def _is_units(record: Record, below: Record) -> bool:
    pairs = [(cell, under) for cell, under in zip(record.cells, below.cells, strict=False) if cell]
    return (
        len(pairs) == record.filled
        and all(_UNIT.fullmatch(cell) and not looks_numeric(cell) for cell, _ in pairs)
        and any(looks_numeric(under) for _, under in pairs)
    )


def _is_totals(last: Record, rows: list[Record]) -> bool:
    """A row labelled as a total whose numbers do add up: a firm may be called Total too."""
    if not _TOTAL.fullmatch(next(cell for cell in last.cells if cell).rstrip(":")):
        return False
    for index, cell in enumerate(last.cells):
        column = [row.cells[index] for row in rows if index < len(row.cells)]
        for mark in ".,":
            total, parts = numbers_in([cell], mark), numbers_in(column, mark)
            if total and total[0] and math.isclose(total[0], sum(parts), rel_tol=1e-6):
                return True
    return False
