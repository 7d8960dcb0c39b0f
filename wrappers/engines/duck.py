"""DuckDB as the engine for files. It can read those files and nothing else."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import threading
import weakref
from abc import abstractmethod
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING
from uuid import uuid4

from ...config.errors import DataError, InputError, LimitError
from ...profiles.schema import Table
from ..tables.database import LOADING_SECONDS
from .database import EngineDatabase
from .dialects import NO_DATE
from .dialects import quoted_name as duck_name
from .dialects import quoted_text as duck_text
from .engine import Cursor, Deadline, EngineError, StoredColumn, StoredTable

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

__all__ = ["DuckDatabase", "duck_name", "duck_text", "open_duckdb", "stored_column"]

MAX_DUCKDB_BYTES = 2**30  # past this it spills to a temporary folder

_BATCH_ROWS = 2048
_POSITION = "\trow"
_AT_CONNECT = (
    "autoinstall_known_extensions",
    "autoload_known_extensions",
    "allow_community_extensions",
    "python_enable_replacements",
)
_INTEGERS = re.compile("U?(TINYINT|SMALLINT|INTEGER)|BIGINT|BOOLEAN")
_DECIMAL = re.compile(r"DECIMAL\((\d+), ?(\d+)\)")

# Closing a connection that was inherited through fork crashes the process, so a child keeps them all.
_open: weakref.WeakSet[_Instance] = weakref.WeakSet()
_inherited: list[_Instance] = []
os.register_at_fork(after_in_child=lambda: _inherited.extend(_open))


class _Instance:
    def __init__(self, connection: DuckDBPyConnection, spill: Path) -> None:
        self.connection, self.process = connection, os.getpid()
        _open.add(self)
        weakref.finalize(self, _remove, spill, self.process)


def _remove(folder: Path, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


class DuckDatabase(EngineDatabase):
    """A reader sets `format`, `root`, `tables`, `notes` and `files`, and writes `create`."""

    dialect = "duckdb"
    files: Sequence[Path] = ()
    """All that the views read."""
    nocase: Collection[tuple[str, str]] = ()
    """The table and name of each text column that compares without regard to case."""
    _instance: _Instance | None = None

    @abstractmethod
    def create(self, connection: DuckDBPyConnection) -> None:
        """Makes a table or a view for each of `tables`. It may have further columns, which are hidden.

        Each process calls this once, at its first query.
        """

    @cached_property
    def stored(self) -> tuple[StoredTable, ...]:
        return tuple(self._describe(table) for table in self.tables)

    def _describe(self, table: Table) -> StoredTable:
        relation = duck_name(table.name)
        with self.fetch(f"DESCRIBE {relation}", Deadline(LOADING_SECONDS)) as rows:
            columns = tuple(
                stored_column(str(name), str(kind), (table.name, name) in self.nocase)
                for name, kind, *_ in rows
            )
        numbered = f"(SELECT *, row_number() OVER () AS {duck_name(_POSITION)} FROM {relation})"
        return StoredTable(table.name, relation, columns, table.row_count or None, _POSITION, numbered)

    @contextmanager
    def fetch(self, sql: str, deadline: Deadline) -> Iterator[Cursor]:
        import duckdb

        try:
            with closing(self._connection().cursor()) as cursor, _interrupted_at(deadline, cursor):
                yield _batches(cursor.execute(sql), deadline)
        except duckdb.Error as error:
            cause = str(error).partition("\n\n")[0][:500]
            if deadline.has_passed():
                raise deadline.error() from None
            if isinstance(error, duckdb.OutOfMemoryException):
                raise LimitError(
                    f"the query needs more than {MAX_DUCKDB_BYTES >> 20} MiB of memory"
                ) from None
            if isinstance(error, duckdb.IOException | duckdb.InvalidInputException) and NO_DATE not in cause:
                raise self.unreadable(cause) from None
            raise EngineError(cause) from None

    def unreadable(self, cause: str) -> InputError:
        return DataError(f"cannot read the data: {cause}", str(self.files[0]) if self.files else None)

    def sample(self, table: Table, size: int) -> Cursor:
        rest = f"USING SAMPLE reservoir({size} ROWS) REPEATABLE (1)"
        return self.fetch_columns(table, rest, Deadline(LOADING_SECONDS))

    def _connection(self) -> DuckDBPyConnection:
        if self._instance is None or self._instance.process != os.getpid():
            spill = Path(tempfile.gettempdir(), f"sourcewise-{uuid4().hex}")  # DuckDB makes it when needed
            connection = open_duckdb(spill)
            self.create(connection)
            paths = {str(path) for file in self.files for path in (file, file.absolute(), file.resolve())}
            connection.execute(f"SET allowed_paths = [{', '.join(map(duck_text, paths))}]")
            connection.execute("SET enable_external_access = false; SET lock_configuration = true")
            self._instance = _Instance(connection, spill)
        return self._instance.connection


def open_duckdb(spill: Path | None = None) -> DuckDBPyConnection:
    """A new database in memory, which loads no extension. Close it before the process forks."""
    import duckdb

    limits = {"memory_limit": f"{MAX_DUCKDB_BYTES}B", "temp_directory": str(spill or "")}
    connection = duckdb.connect(":memory:", config={**dict.fromkeys(_AT_CONNECT, False), **limits})
    connection.execute("SET enable_progress_bar = false")
    return connection


@contextmanager
def _interrupted_at(deadline: Deadline, cursor: DuckDBPyConnection) -> Iterator[None]:
    done = threading.Event()

    def watch() -> None:
        # Again and again, since an interrupt that comes before the statement starts is forgotten.
        while not done.wait(min(max(deadline.left(), 0.05), threading.TIMEOUT_MAX)):
            cursor.interrupt()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()


def _batches(cursor: DuckDBPyConnection, deadline: Deadline) -> Cursor:
    while batch := cursor.fetchmany(_BATCH_ROWS):
        if deadline.has_passed():
            raise deadline.error()
        yield from batch


def stored_column(name: str, kind: str, nocase: bool = False) -> StoredColumn:
    """How a column of the DuckDB type `kind` appears in SQL."""
    if _INTEGERS.fullmatch(kind):
        return StoredColumn(name, "integer", "CAST({} AS BIGINT)")
    if kind in ("UBIGINT", "HUGEINT", "UHUGEINT"):
        return StoredColumn(name, "decimal", "CAST({} AS DECIMAL(38, 0))", scale=0)
    if decimal := _DECIMAL.fullmatch(kind):
        if decimal[2] == "0" and int(decimal[1]) <= 18:
            return StoredColumn(name, "integer", "CAST({} AS BIGINT)")
        return StoredColumn(name, "decimal", scale=int(decimal[2]))
    if kind in ("DOUBLE", "FLOAT"):
        # By way of its text, 0.1 stays 0.1. SQLite has no NaN, and stores NULL for it.
        value = "{}" if kind == "DOUBLE" else "CAST(CAST({} AS VARCHAR) AS DOUBLE)"
        return StoredColumn(name, "real", f"nullif({value}, CAST('NaN' AS DOUBLE))")
    if kind == "BLOB":
        return StoredColumn(name, "blob")
    if kind == "VARCHAR":
        return StoredColumn(name, "text", nocase=nocase)
    if kind == "TIMESTAMP WITH TIME ZONE":
        utc = "CAST(timezone('UTC', {}) AS VARCHAR)"
        return StoredColumn(
            name, "text", f"({utc} || CASE WHEN isfinite({{}}) THEN '+00:00' ELSE '' END)", form="zoned"
        )
    if kind.endswith("]") or kind.startswith(("STRUCT", "MAP", "UNION")):
        return StoredColumn(name, "text", "CAST(to_json({}) AS VARCHAR)")
    if kind.startswith("TIMESTAMP"):
        return StoredColumn(name, "text", "CAST({} AS VARCHAR)", form="timestamp")
    return StoredColumn(name, "text", "CAST({} AS VARCHAR)", form="date" if kind == "DATE" else None)
