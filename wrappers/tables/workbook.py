"""A workbook as a table for each sheet. Its cells are read as those of a CSV file are."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Literal, TypeAlias

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from ...answers.names import distinct
from ...config.errors import DataError, InputError, LimitError
from ...config.text import clean
from ..cells.numbers import YEAR, looks_numeric
from ..cells.options import CsvOptions
from ..notes import note_on
from ..source import Source
from .file_source import FileSource
from .layout import Layout, Record, complete, find_header, trimmed
from .mapping import Mapping
from .text_table import TextTable
from .workbook_gaps import cells_without_value

MAX_SHEET_CELLS = 50_000_000

_Grid: TypeAlias = list[list[str]]
_Range: TypeAlias = tuple[int, int, int, int]  # the first row and column, and the last
_BYTES_A_CELL = 8


def open_data(path: Path, mapping: Path | None) -> Source:
    return FileSource(path, mapping, "workbook", read_tables)


def read_tables(path: Path, mapping: Mapping, *, trusting: bool) -> list[TextTable]:
    file, gaps = str(path), cells_without_value(path, MAX_SHEET_CELLS)
    tables = []
    try:
        with path.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as workbook:
            names = [sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            if unknown := mapping.sheet.keys() - set(names):
                raise InputError(
                    f"its mapping has settings for the sheet {min(unknown)!r}; there are {', '.join(names)}",
                    file,
                )
            for name in names:
                own = mapping.sheet.get(name, CsvOptions()).model_dump(exclude_unset=True)
                options = mapping.csv.model_copy(update={"table": None, **own})
                if table := _table(workbook.get_sheet_by_name(name), file, options, gaps.get(name, [])):
                    table.notes += () if name in gaps else _notes_on_empty_cells(table)
                    tables.append(table)
    except CalamineError as error:
        raise DataError(
            f"cannot read the workbook, which may be damaged or have a password: {error}", file
        ) from None
    if not tables:
        raise InputError(
            "; ".join(["all sheets are empty", *(note for notes in gaps.values() for note in notes)]), file
        )
    if len(tables) == 1 and mapping.csv.table:
        tables[0].name = mapping.csv.table
    for table, name in zip(tables, distinct(table.name for table in tables), strict=True):
        table.name = name
    return tables


def _table(sheet: CalamineSheet, file: str, options: CsvOptions, notes: list[str]) -> TextTable | None:
    if sheet.height * sheet.width > MAX_SHEET_CELLS:
        raise LimitError(
            f"the sheet {sheet.name!r} has more than the limit of {MAX_SHEET_CELLS:,} cells", file
        )
    values = sheet.to_python()
    grid = [[_text(value) for value in row] for row in values]
    if sheet.start is None or not any(map(any, grid)):
        return None
    top, left = sheet.start
    merged = [
        (
            first[0] - top,
            first[1] - left,
            min(last[0] - top, len(grid) - 1),
            min(last[1] - left, len(grid[0]) - 1),
        )
        for first, last in sheet.merged_cell_ranges or ()
        if 0 <= first[0] - top < len(grid) and 0 <= first[1] - left < len(grid[0])
    ]
    _fill_downwards(grid, merged)
    records = list(_records(grid, top))
    layout = find_header(lambda: records, options.header_line, file, notes.append)
    if layout.header:
        layout = _with_groups(layout, grid, merged, top, notes.append, is_set=options.header_line is not None)
    if any(last > row >= layout.first_line - top - 1 for row, _, last, _ in merged):
        notes.append("a text in merged cells is read in each of their rows, and a number only in the first")
    layout = complete(layout, lambda: records, file, notes.append, totals=options.header_line is None)
    typed: dict[str, Literal["number", "string"]] = {
        name: "number"
        for index, name in enumerate(layout.names)
        if any(isinstance(value := row[index], float) and not value.is_integer() for row in values)
    }
    size = _BYTES_A_CELL * len(records) * layout.width
    name = options.table or " ".join(sheet.name.split())
    # As between tabs, nothing tells what a text such as 1,234 means.
    return TextTable(
        name, file, layout.names, lambda: layout.data(records), size, options, notes, "\t", typed
    )


def _notes_on_empty_cells(table: TextTable) -> Iterator[str]:
    """For the formats in which error values cannot be found."""
    for name, cells in zip(table.names, zip(*(row for _, row in table.rows()), strict=True), strict=False):
        if None in cells and looks_numeric(next(filter(None, cells), "0")):
            text = f"{name!r} has empty cells; in this format, an error value such as #DIV/0! is empty too"
            yield note_on(text, table.name, name)


def _text(value: object) -> str:
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        # A spreadsheet keeps 15 digits, and shows 0.1 + 0.2 as 0.3.
        return str(int(value)) if value.is_integer() and abs(value) < 2**63 else f"{value:.15g}"
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def _records(grid: _Grid, top: int) -> Iterator[Record]:
    gap = False
    for line, row in enumerate(grid, top + 1):
        if cells := trimmed(row):
            yield Record(line, cells, gap)
        gap = not cells


def _fill_downwards(grid: _Grid, merged: list[_Range]) -> None:
    """A label holds for all its rows. A number would be summed several times, and a title read as a row."""
    for first, column, last, last_column in merged:
        if column == last_column and not looks_numeric(label := grid[first][column]):
            for row in grid[first + 1 : last + 1]:
                row[column] = label


def _with_groups(
    layout: Layout, grid: _Grid, merged: list[_Range], top: int, note: Callable[[str], None], *, is_set: bool
) -> Layout:
    """A header whose upper row names groups of columns. A name that repeats gets its group's too."""
    header = next(n for n in range(layout.first_line - top - 2, -1, -1) if trimmed(grid[n]) == layout.header)

    def groups_in(row: int) -> dict[int, str]:
        ranges = [(start, end) for first, start, _, end in merged if first == row and end > start]
        return {n: grid[row][start].strip() for start, end in ranges for n in range(start, end + 1)}

    groups = groups_in(header)
    below = grid[header + 1] if header + 1 < len(grid) else []
    if groups and below and not is_set and all(_is_name(below[n]) for n in groups):
        names = [own or above for above, own in zip(grid[header], below, strict=True)]
        layout = replace(layout, header=trimmed(names), first_line=header + top + 3)
        note(f"the header is taken to be the lines {header + top + 1} and {header + top + 2}")
    else:
        groups = groups_in(header - 1)
    if len(set(groups.values())) == 1 and len(groups) >= len(layout.header):
        return layout  # a title
    names = [
        f"{groups[n]} {name}" if n in groups and layout.header.count(name) > 1 else name
        for n, name in enumerate(layout.header)
    ]
    return replace(layout, header=names, width=len(names))


def _is_name(cell: str) -> bool:
    return bool(cell.strip()) and (not looks_numeric(cell) or bool(YEAR.fullmatch(cell)))
