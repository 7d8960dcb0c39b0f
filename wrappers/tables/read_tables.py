"""Tables in which some columns compare by a reading, which hidden columns hold beside their text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...answers import Cell
from ...answers.names import xml_names
from ...profiles.schema import Column, Table
from ..cells.column_plan import ColumnPlan
from ..cells.numbers import value_of, written_number
from ..cells.survey import Survey
from ..engines.engine import Selected
from ..notes import moved
from .database import Database
from .text_table import FileTable, TextTable

if TYPE_CHECKING:
    from sqlglot import exp


class ReadTables(Database):
    def __init__(self, found: Sequence[FileTable]) -> None:
        self.notes = []
        self.iso_dates: set[tuple[str, str]] = set()
        """The table and name of each column of dates that needs no reading."""
        self._has_several = len(found) > 1

    def planned(
        self, text: TextTable, surveys: Sequence[Survey], row_count: int, row_path: tuple[str, ...]
    ) -> tuple[Table, list[ColumnPlan]]:
        """Decides how each column is read, and keeps the notes on that."""
        plans, notes = text.plan(surveys)
        self.add_notes(text.name, text.notes + notes)
        named = list(zip(text.names, xml_names(text.names), plans, strict=True))
        self.iso_dates |= {(text.name, name) for name, _, plan in named if plan.is_iso}
        columns = tuple(Column(name, tag, type=plan.type, reading=plan.reading) for name, tag, plan in named)
        return Table(text.name, columns, row_count, row_path), plans

    def add_notes(self, table: str, notes: Sequence[str]) -> None:
        self.notes += [moved(note, table, table) for note in notes] if self._has_several else notes

    @property
    def rewrites(self) -> bool:  # type: ignore[override]
        return any(column.reading for table in self.tables for column in table.columns)

    def rewrite(self, tree: exp.Expr) -> exp.Expr | None:
        from ..cells.rewriting import rewrite

        return rewrite(tree, self.tables).tree

    @contextmanager
    def select(self, sql: str, seconds: float) -> Iterator[Selected]:
        """Numbers beside cells such as `n/a` are stored as text. In an answer they are numbers again."""
        with super().select(sql, seconds) as (names, rows):
            if places := self._places_of_numbers(sql):
                rows = ([_number(c) if n in places else c for n, c in enumerate(row)] for row in rows)
            yield names, rows

    def _places_of_numbers(self, sql: str) -> set[int]:
        if not any(c.reading and c.reading.has_plain_numbers for table in self.tables for c in table.columns):
            return set()
        from ...queries.sql_dialect import read_sql
        from ..cells.rewriting import rewrite

        readings = enumerate(rewrite(read_sql(sql), self.tables).readings)
        return {n for n, reading in readings if reading and reading.has_plain_numbers}


def _number(cell: Cell) -> Cell:
    number = written_number(cell) if isinstance(cell, str) else None
    return value_of(number.under(".")) if number and number.under(".") == cell else cell
