"""A `Database` whose tables lie in another engine than SQLite. A driver adds only tables and `fetch`."""

from __future__ import annotations

import logging
import sqlite3
from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager
from functools import partial
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from ...config.errors import LimitError
from ...profiles.schema import Table, quoted
from ..tables.database import Database
from .blank import column_names, create_table
from .decimals import add_decimal_functions, shown, to_key
from .dialects import DIALECTS
from .engine import Cursor, Deadline, EngineError, Fetch, Selected, SqlType, StoredColumn, StoredTable
from .guarded import MAX_MEMORY_BYTES, guarded_select, new_connection

if TYPE_CHECKING:
    from .plans import Copy, QueryPlan

logger = logging.getLogger(__name__)

_HELD_ROWS = 20_000  # until so many rows have come, another plan can still take over
_AFFINITIES = {"integer": "INTEGER", "real": "REAL", "text": "TEXT", "number": "NUMERIC"}


class EngineDatabase(Database):
    dialect: str
    """A key of `DIALECTS`."""
    small_rows = 1000
    """Tables so small are copied: SQLite then settles even what SQL leaves open, such as ties."""

    @property
    @abstractmethod
    def stored(self) -> tuple[StoredTable, ...]: ...

    @abstractmethod
    def fetch(self, sql: str, deadline: Deadline) -> AbstractContextManager[Cursor]:
        """Streams the rows of a statement in the engine's own dialect, which never comes from an asker."""

    @contextmanager
    def snapshot(self, deadline: Deadline) -> Iterator[Fetch]:
        """A `fetch` whose statements all see the same data."""
        yield partial(self.fetch, deadline=deadline)

    def plans(self, sql: str) -> Iterator[QueryPlan]:
        from .plans import plans  # sqlglot is slow to import, and a profile may not need it

        return plans(sql, self.stored, DIALECTS[self.dialect], self.small_rows)

    @contextmanager
    def run(self, sql: str, deadline: Deadline) -> Iterator[Selected]:
        names = column_names(sql, {t.name: [c.name for c in t.columns] for t in self.stored}, deadline)
        failure = None
        for plan in self.plans(sql):
            has_begun = False
            try:
                with self._rows(plan, deadline) as cursor:
                    rows = iter(cursor)
                    held = list(islice(rows, _HELD_ROWS))
                    has_begun = True
                    yield names, _with_decimals(chain(held, rows), plan.types, shown)
                return
            except EngineError as error:
                if has_begun:
                    raise
                logger.debug("%s failed, and the next plan is tried: %s", self.dialect, error)
                failure = error
        assert failure is not None
        raise failure

    @contextmanager
    def _rows(self, plan: QueryPlan, deadline: Deadline) -> Iterator[Cursor]:
        if plan.copies is None:
            with self.fetch(plan.sql, deadline) as rows:
                yield rows
            return
        with closing(new_connection(":memory:")) as connection:
            add_decimal_functions(connection)
            with self.snapshot(deadline) as fetch:
                for copy in plan.copies:
                    with fetch(copy.statement) as rows:
                        _load(connection, copy, rows)
            with guarded_select(connection, plan.sql, deadline) as (_, rows):
                yield rows

    def fetch_columns(self, table: Table, rest: str, deadline: Deadline) -> Cursor:
        """The visible columns of the rows that `SELECT ... FROM table AS t` and `rest` give."""
        stored = next(each for each in self.stored if each.name == table.name)
        by_name: dict[str, StoredColumn] = {column.name: column for column in stored.columns}
        columns = [by_name[column.name] for column in table.columns]
        read = ", ".join(column.read("t") for column in columns)
        with self.fetch(f"SELECT {read} FROM {stored.relation} AS t {rest}", deadline) as rows:
            return list(_with_decimals(rows, [SqlType(c.type, c.scale) for c in columns], shown))


def _with_decimals(
    rows: Cursor, types: Sequence[SqlType], convert: Callable[[Any, int | None], Any]
) -> Cursor:
    decimals = [(at, each.scale) for at, each in enumerate(types) if each.kind == "decimal"]

    def converted(row: Sequence[Any]) -> Sequence[Any]:
        cells = list(row)
        for at, scale in decimals:
            cells[at] = convert(cells[at], scale)
        return tuple(cells)

    return map(converted, rows) if decimals else rows


def _load(connection: sqlite3.Connection, copy: Copy, rows: Cursor) -> None:
    def declared(name: str, kind: SqlType) -> str:
        affinity = _AFFINITIES.get(kind.kind, "") if kind.has_affinity else ""
        affinity += " PRIMARY KEY" * (name == copy.key)
        return f"{quoted(name)} {affinity}{' COLLATE NOCASE' if kind.nocase else ''}"

    create_table(connection, copy.table, (declared(*column) for column in copy.columns.items()))
    table, names = quoted(copy.table), ", ".join(map(quoted, copy.filled))
    cells = _with_decimals(rows, [copy.columns[name] for name in copy.filled], lambda value, _: to_key(value))
    try:
        with connection:
            connection.executemany(
                f"INSERT INTO {table} ({names}) VALUES ({', '.join('?' * len(copy.filled))})", cells
            )
            for column in copy.indexed:
                # Partial, since SQLite would also scan by a full index, which changes the order of the rows.
                index, key = quoted(f"{copy.table} by {column}"), quoted(column)
                connection.execute(f"CREATE INDEX {index} ON {table} ({key}) WHERE {key} IS NOT NULL")
    except (MemoryError, sqlite3.DataError):
        raise LimitError(
            f"the source cannot compute this as SQLite would, and the rows of {copy.table!r} do not fit "
            f"into {MAX_MEMORY_BYTES >> 20} MiB here; narrow it with plain conditions"
        ) from None
