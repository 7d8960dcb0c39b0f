"""Small tables of texts, held in memory and given to SQLite."""

from __future__ import annotations

import sqlite3
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from threading import Lock

from ...answers import Cell
from ...profiles.schema import Table, quoted
from ..cells.column_plan import ColumnPlan
from ..cells.numbers import shortest
from ..cells.reading import key_column, sort_key, value_column
from ..cells.survey import Survey
from ..engines.blank import create_table
from ..engines.engine import Cursor
from ..engines.guarded import new_connection
from .database import SqliteDatabase
from .read_tables import ReadTables
from .text_table import TextTable


class SmallTables(ReadTables, SqliteDatabase):
    in_place = False

    def __init__(self, texts: Sequence[TextTable], row_paths: Sequence[tuple[str, ...]]) -> None:
        super().__init__(texts)
        self._lock = Lock()
        self._columns: dict[str, dict[str, tuple[ColumnPlan, list[str | None]]]] = {}
        tables = []
        for text, row_path in zip(texts, row_paths, strict=True):
            rows = [cells for _, cells in text.rows()]
            columns = list(zip(*rows, strict=True)) or [()] * len(text.names)
            counts = [Counter(cells) for cells in columns]
            table, plans = self.planned(text, [_survey(count, text) for count in counts], len(rows), row_path)
            self._columns[text.name] = {}
            for name, plan, cells, count in zip(text.names, plans, columns, counts, strict=True):
                shown = {cell: plan.shown(cell) for cell in count}
                self._columns[text.name][name] = plan, [shown[cell] for cell in cells]
            tables.append(table)
        self.tables = tuple(tables)

    def rows(self, table: Table) -> Cursor:
        """As texts, so that the XML view keeps a spelling such as `5.50`."""
        columns = self._columns[table.name]
        return zip(*(columns[column.name][1] for column in table.columns), strict=True)

    def sample(self, table: Table, size: int) -> Cursor:
        rows = list(self.rows(table))
        return rows if len(rows) <= size else [rows[n * len(rows) // size] for n in range(size)]

    @contextmanager
    def connect(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            yield self._in_memory

    @cached_property
    def _in_memory(self) -> sqlite3.Connection:
        connection = new_connection(":memory:")
        for table, columns in self._columns.items():
            stored = dict(each for name, column in columns.items() for each in _stored(name, *column))
            create_table(connection, table, stored)
            with connection:
                connection.executemany(
                    f"INSERT INTO {quoted(table)} VALUES ({', '.join('?' * len(stored))})",
                    zip(*stored.values(), strict=True),
                )
        return connection


def _survey(cells: Counter[str | None], text: TextTable) -> Survey:
    survey = Survey()
    for cell, count in cells.items():
        if cell and cell not in text.options.empty:
            survey.add(cell, count)
    return survey


def _stored(name: str, plan: ColumnPlan, cells: list[str | None]) -> Iterator[tuple[str, Sequence[Cell]]]:
    """The declaration and the cells of a column, and of the hidden ones that go with it."""
    if plan.drops_zeros:
        cells = [cell and shortest(cell) for cell in cells]
    values = {cell: plan.value(cell) for cell in set(cells)} if plan.type != "text" or plan.reading else {}
    if plan.type != "text":
        yield f"{quoted(name)} {plan.type}", [values[cell] for cell in cells]
        return
    # Spreadsheets change the case of true and false when they save.
    is_truth = plan.reading is not None and plan.reading.kind == "truth"
    yield f"{quoted(name)} text{' COLLATE NOCASE' * is_truth}", cells
    if plan.reading:
        keys = {cell: f"{sort_key(value)}{cell}" for cell, value in values.items() if value is not None}
        yield f"{quoted(value_column(name))} {plan.value_type}", [values[cell] for cell in cells]
        yield f"{quoted(key_column(name))} text", [keys.get(cell) for cell in cells]
