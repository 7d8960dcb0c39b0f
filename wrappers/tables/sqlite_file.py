"""A SQLite file, opened so that nothing is ever written to it or beside it."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ...answers.names import ROW, xml_names
from ...config.errors import InputError
from ...profiles.schema import Column, Table, quoted
from ..source import Source
from .database import LOADING_SECONDS, Cursor, new_connection, select
from .source import TableSource

ROOT = "database"

_HIDDEN = 1  # table_xinfo's mark for a virtual table's own columns
_WRITE_AHEAD = b"\x02"  # byte 18 of the file


def open_data(path: Path, mapping: Path | None) -> Source:
    return TableSource(path, mapping, lambda _: SqliteFile(path))


class SqliteFile:
    format = "sqlite"

    def __init__(self, path: Path) -> None:
        self.path = path
        self.root = ROOT
        self.notes: list[str] = []
        self._resolved = path.resolve()
        with self.connect() as connection:
            listed = connection.execute(
                "SELECT name, type FROM sqlite_master "
                "WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'"
            ).fetchall()
            # The root's tag is taken: a pattern that names it would stop at the root.
            _, *tags = xml_names([ROOT, *(name for name, _ in listed)])
            tables = []
            for (name, kind), tag in zip(listed, tags, strict=True):
                try:
                    tables.append(
                        Table(name, _columns(connection, name), self._count(name), (ROOT, tag, ROW))
                    )
                except (sqlite3.OperationalError, InputError) as error:
                    if kind == "table" and "no such module" not in str(error):
                        raise InputError(f"cannot read the table {name!r}: {error}", str(path)) from None
                    self.notes.append(f"the {kind} {name!r} is left out: {error}")
        self.tables: tuple[Table, ...] = tuple(tables)

    def rows(self, table: Table) -> Cursor:
        columns = ", ".join(quoted(column.name) for column in table.columns)
        try:
            with select(self, f"SELECT {columns} FROM {quoted(table.name)}", LOADING_SECONDS) as (_, rows):
                yield from rows
        except InputError as error:
            raise type(error)(
                f"cannot read the table {table.name!r}: {error.cause}", str(self.path)
            ) from None

    @contextmanager
    def connect(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(new_connection(self._uri())) as connection:
                yield connection
        except (sqlite3.Error, OSError) as error:
            raise InputError(f"cannot read the database: {error}", str(self.path)) from None

    def _uri(self) -> str:
        with self._resolved.open("rb") as stream:
            write_ahead = stream.read(19)[18:] == _WRITE_AHEAD
        # Even a reader of such a database makes a log file, unless it is told that no writer is at work.
        idle = write_ahead and not Path(f"{self._resolved}-wal").exists()
        return f"{self._resolved.as_uri()}?mode=ro{'&immutable=1' if idle else ''}"

    def _count(self, name: str) -> int:
        with select(self, f"SELECT count(*) FROM {quoted(name)}", LOADING_SECONDS) as (_, rows):
            ((count,),) = rows
        assert isinstance(count, int)
        return count


def _columns(connection: sqlite3.Connection, table: str) -> tuple[Column, ...]:
    listed = connection.execute(
        "SELECT name, type FROM pragma_table_xinfo(?) WHERE hidden != ?", (table, _HIDDEN)
    )
    types = dict(listed.fetchall())
    keys = connection.execute('SELECT "from", "table" FROM pragma_foreign_key_list(?)', (table,))
    targets = {column.lower(): target for column, target in keys}
    return tuple(
        Column(name, tag, targets.get(name.lower()), types[name].lower())
        for name, tag in zip(types, xml_names(types), strict=True)
    )
