"""What all sources with tables offer: any SELECT in SQLite's dialect, with SQLite's meaning."""

from __future__ import annotations

import sqlite3
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING

from ...profiles.schema import Table, quoted
from ..engines.engine import Cursor, Deadline, Selected
from ..engines.guarded import guarded_select, new_connection

if TYPE_CHECKING:
    from sqlglot import exp

__all__ = [
    "LOADING_SECONDS",
    "Cursor",
    "Database",
    "SqliteDatabase",
    "new_connection",
    "select_all",
]

LOADING_SECONDS = 120.0  # for a view, or a mapping's own SQL: either may never end


class Database(ABC):
    format: str
    root: str  # of the default XML view
    tables: tuple[Table, ...]
    notes: list[str]
    live = False
    """Whether rows can arrive at any time. The numbers of rows are then estimates."""
    in_place = True
    """Whether queries read the data where it lies, and not a copy that was loaded on opening."""
    rewrites = False
    """Whether `rewrite` has anything to do."""

    @abstractmethod
    def run(self, sql: str, deadline: Deadline) -> AbstractContextManager[Selected]:
        """Runs a SELECT on the tables as they are stored, hidden columns included."""

    def rewrite(self, tree: exp.Expr) -> exp.Expr | None:
        """Turns a query on the visible columns into one on the stored columns. None leaves it as it is."""
        return None

    @contextmanager
    def select(self, sql: str, seconds: float) -> Iterator[Selected]:
        """The column names and the rows, which are streamed: read them inside the `with` block."""
        deadline, names = Deadline(seconds), None
        if self.rewrites:
            from ...queries.sql_dialect import read_sql, write_sql
            from ..engines.blank import column_names

            names = column_names(sql, {t.name: [c.name for c in t.columns] for t in self.tables}, deadline)
            if (tree := self.rewrite(read_sql(sql))) is not None:
                sql = write_sql(tree)
        with self.run(sql, deadline) as (columns, rows):
            yield names or columns, rows

    def select_written(self, sql: str, seconds: float) -> AbstractContextManager[Selected]:
        """A SELECT of plain columns of one table, for the XML view: a file's `5.50` keeps its spelling."""
        return self.select(sql, seconds)

    def rows(self, table: Table) -> Cursor:
        with self.select_written(select_all(table), LOADING_SECONDS) as (_, rows):
            yield from rows

    def sample(self, table: Table, size: int) -> Cursor:
        """At most `size` rows, from all over the table where the engine can do that cheaply."""
        with self.select(f"{select_all(table)} LIMIT {size}", LOADING_SECONDS) as (_, rows):
            return list(rows)

    def keep_only(self, tables: Sequence[Table]) -> bool:
        """Forgets all other tables and columns, if this kind of database can, and says whether it has."""
        return False


class SqliteDatabase(Database):
    """Tables that SQLite itself holds, in a file or in memory."""

    @abstractmethod
    def connect(self) -> AbstractContextManager[sqlite3.Connection]: ...

    @contextmanager
    def run(self, sql: str, deadline: Deadline) -> Iterator[Selected]:
        with self.connect() as connection, guarded_select(connection, sql, deadline) as selected:
            yield selected


def select_all(table: Table) -> str:
    return f"SELECT {', '.join(quoted(column.name) for column in table.columns)} FROM {quoted(table.name)}"
