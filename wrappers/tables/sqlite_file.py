"""A SQLite file, opened so that nothing is ever written to it."""

from __future__ import annotations

import json
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from random import Random

from ...answers.names import ROW, xml_names
from ...config.errors import DataError, InputError
from ...config.watching import version_of_files
from ...profiles.schema import Column, Table, quoted
from ..engines.engine import Cursor, Deadline, Selected
from ..engines.guarded import guarded_select, new_connection
from ..source import Source
from .database import LOADING_SECONDS, SqliteDatabase, select_all
from .source import TableSource
from .volatility import VOLATILE_FUNCTIONS

ROOT = "database"

_HIDDEN = 1  # table_xinfo's mark for a virtual table's own columns
_WRITE_AHEAD = b"\x02"  # byte 18 of the file
_CHECKED_BYTES = 32 * 2**20  # up to this size, opening a file reads every cell, to find damage
_CHECKED_COLUMNS = 1000
_SPARSEST_ROWIDS = 8  # row numbers for each row


class _WrittenMeanwhileError(DataError):
    """A file that was read without locks, as nobody had it open, has been written to."""


def open_data(path: Path, mapping: Path | None) -> Source:
    return TableSource(path, mapping, lambda _: SqliteFile(path))


class SqliteFile(SqliteDatabase):
    format = "sqlite"

    def __init__(self, path: Path) -> None:
        self.path = path
        self.root = ROOT
        self._resolved = path.resolve()
        self._version_at_first = self._version()
        self._virtual: list[str] = []
        try:
            self._read_schema()
        except _WrittenMeanwhileError:  # the next reading takes locks
            self._read_schema()

    def rows(self, table: Table) -> Cursor:
        if table.name not in self._unreadable:
            with self._naming(table):
                yield from super().rows(table)

    def sample(self, table: Table, size: int) -> Cursor:
        """By row number where that is possible, and else in one pass. The same file gives the same rows."""
        if table.name in self._unreadable:
            return
        random, share = Random(0), size / max(1, table.row_count)
        with self._naming(table), self.connect() as connection:
            numbers = _row_numbers(connection, table)
            if 0 < len(numbers) <= _SPARSEST_ROWIDS * table.row_count:
                chosen = sorted(random.sample(numbers, min(len(numbers), int(share * len(numbers)))))
                condition = f"_rowid_ IN (SELECT value FROM json_each('{json.dumps(chosen)}'))"
            else:
                connection.create_function("lot", 0, random.random)
                condition = f"lot() < {share}"
            sql = f"{select_all(table)} WHERE {condition} LIMIT {size}"
            with guarded_select(connection, sql, Deadline(LOADING_SECONDS)) as (_, rows):
                yield from rows

    @contextmanager
    def run(self, sql: str, deadline: Deadline) -> Iterator[Selected]:
        try:
            with super().run(sql, deadline) as selected:
                yield selected
        except DataError as error:
            raise type(error)(error.cause, str(self.path)) from None

    @contextmanager
    def connect(self) -> Iterator[sqlite3.Connection]:
        try:
            unlocked, before = self._is_idle_write_ahead(), self._version()
            uri = f"{self._resolved.as_uri()}?mode=ro{'&immutable=1' if unlocked else ''}"
            with closing(new_connection(uri)) as connection:
                # On first use, a spatial index prepares its own INSERTs, which the guard would refuse.
                for name in self._virtual:
                    with suppress(sqlite3.Error):
                        connection.execute(f"SELECT 1 FROM {quoted(name)} LIMIT 0")
                yield connection
        except (sqlite3.Error, OSError) as error:
            raise DataError(f"cannot read the database: {error}", str(self.path)) from None
        if unlocked and self._version() != before:
            raise _WrittenMeanwhileError("the database changed while it was read; ask again", str(self.path))

    def _version(self) -> object:
        return version_of_files([self._resolved])

    def _is_idle_write_ahead(self) -> bool:
        """Even a reader of such a database makes a log file, unless it is told that no writer is at work.

        Once a writer has been seen, that promise is not made again, unless no log file can be made.
        """
        with self._resolved.open("rb") as stream:
            if stream.read(19)[18:] != _WRITE_AHEAD or Path(f"{self._resolved}-wal").exists():
                return False
        return self._version() == self._version_at_first or not os.access(self._resolved.parent, os.W_OK)

    @contextmanager
    def _naming(self, table: Table) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise type(error)(
                f"cannot read the table {table.name!r}: {error.cause}", str(self.path)
            ) from None

    def _read_schema(self) -> None:
        self.notes: list[str] = []
        self._unreadable: set[str] = set()
        tables, damage = [], None
        with self.connect() as connection:
            listed = connection.execute(
                "SELECT name, type, type = 'table' AND NOT rootpage FROM sqlite_master "
                "WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'"
            ).fetchall()
            self._virtual = [name for name, _, is_virtual in listed if is_virtual]
            # The root's tag is taken: a pattern that names it would stop at the root.
            _, *tags = xml_names([ROOT, *(name for name, *_ in listed)])
            for (name, kind, _), tag in zip(listed, tags, strict=True):
                try:
                    table = _described(connection, name, (ROOT, tag, ROW))
                    if kind == "view" or self._is_virtual_or_its_storage(name):
                        table = replace(table, is_derived=True)
                except sqlite3.DatabaseError as error:
                    if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                        raise
                    self.notes.append(f"the {kind} {name!r} is left out: {error}")
                    continue
                try:
                    tables.append(self._counted(connection, table, is_view=kind == "view"))
                except InputError as error:
                    if "is locked" in error.cause:
                        raise
                    # SQL may still read a part of it, so it stays listed, with rows that nobody knows.
                    tables.append(replace(table, volatile=True))
                    self._unreadable.add(name)
                    self.notes.append(f"the {kind} {name!r} is left out of the XML view: {error.cause}")
                    damage = error if isinstance(error, DataError) else damage
        if damage and len(self._unreadable) == len(tables):
            raise DataError(damage.cause, str(self.path))
        self.tables = tuple(tables)

    def _is_virtual_or_its_storage(self, name: str) -> bool:
        """A full-text table `notes` keeps its rows in `notes_content`, and its words in further tables."""
        return name in self._virtual or name.rpartition("_")[0] in self._virtual

    def _counted(self, connection: sqlite3.Connection, table: Table, *, is_view: bool) -> Table:
        """Counting the cells, and not only the rows, shows whether they can all be read."""
        checked = is_view or self._resolved.stat().st_size <= _CHECKED_BYTES
        cells = [f", count({quoted(column.name)})" for column in table.columns[: _CHECKED_COLUMNS * checked]]
        deadline = Deadline(LOADING_SECONDS)
        with guarded_select(connection, f"{select_all(table)} LIMIT 1", deadline) as (_, rows):
            list(rows)
        sql = f"SELECT count(*){''.join(cells)} FROM {quoted(table.name)} NOT INDEXED"
        with guarded_select(connection, sql, deadline) as (_, rows):
            ((count, *_),) = rows
        assert isinstance(count, int)
        return replace(table, row_count=count, volatile=is_view and _is_volatile(connection, table))


def _described(connection: sqlite3.Connection, name: str, row_path: tuple[str, ...]) -> Table:
    listed = connection.execute("SELECT name, type, hidden FROM pragma_table_xinfo(?)", (name,)).fetchall()
    types = {column: declared for column, declared, hidden in listed if hidden != _HIDDEN}
    keys = connection.execute('SELECT "from", "table" FROM pragma_foreign_key_list(?)', (name,))
    targets = {column.lower(): target for column, target in keys}
    columns = tuple(
        Column(column, tag, targets.get(column.lower()), types[column].lower())
        for column, tag in zip(types, xml_names(types), strict=True)
    )
    implicit = tuple(column for column, _, hidden in listed if hidden == _HIDDEN)
    return Table(name, columns, 0, row_path, implicit=implicit)


def _is_volatile(connection: sqlite3.Connection, view: Table) -> bool:
    """SQLite tells the authorizer of each function that a statement calls, also through other views."""
    called: set[str] = set()

    def note(action: int, _: str | None, function: str | None, *__: str | None) -> int:
        if action == sqlite3.SQLITE_FUNCTION and function:
            called.add(function.lower())
        return sqlite3.SQLITE_OK

    connection.set_authorizer(note)
    try:
        connection.execute(f"EXPLAIN {select_all(view)}").close()
    finally:
        connection.set_authorizer(None)
    return not called.isdisjoint(VOLATILE_FUNCTIONS)


def _row_numbers(connection: sqlite3.Connection, table: Table) -> range:
    """From the first row's number to the last one's. It is empty for a view, or a table without rowids."""
    name = quoted(table.name)
    with suppress(sqlite3.OperationalError):
        sql = f"SELECT (SELECT min(_rowid_) FROM {name}), (SELECT max(_rowid_) FROM {name})"
        first, last = connection.execute(sql).fetchone()
        if isinstance(first, int) and isinstance(last, int) and last - first < 2**62:
            return range(first, last + 1)
    return range(0)
