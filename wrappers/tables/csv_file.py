"""A CSV file as a database of one table."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from threading import Lock

from ...answers.names import ROW, xml_name, xml_names
from ...config.errors import InputError, LimitError
from ...profiles.schema import Column, Table, quoted
from ..files import source_name
from ..source import Source
from .csv_encoding import decode_table
from .csv_layout import find_layout
from .csv_values import ColumnReader
from .database import Cursor, new_connection
from .mapping import CsvOptions
from .source import TableSource

MAX_CSV_BYTES = 256 * 2**20

# Spreadsheets change the case of true and false when they save.
_DECLARED = {"integer": "INTEGER", "real": "REAL", "truth": "TEXT COLLATE NOCASE", "text": "TEXT"}


def open_data(path: Path, mapping: Path | None) -> Source:
    return TableSource(path, mapping, lambda declared: CsvFile(path, declared.csv))


class CsvFile:
    format = "csv"

    def __init__(self, path: Path, options: CsvOptions) -> None:
        self.path = path
        file = str(path)
        if path.stat().st_size > MAX_CSV_BYTES:
            raise LimitError(
                f"a CSV file may have {MAX_CSV_BYTES >> 20} MiB; put larger data in SQLite", file
            )
        self.notes: list[str] = []
        note = self.notes.append

        text = decode_table(path.read_bytes(), file, options.encoding, note)
        delimiter, names, records = find_layout(text, file, options, note)
        cells = {
            name: [record.cells[index] if index < len(record.cells) else "" for record in records]
            for index, name in enumerate(names)
        }
        lines = [record.line for record in records]
        self._columns = ColumnReader(file, delimiter, lines, options, note).read(cells)
        self._lock = Lock()

        name = options.table or source_name(path)
        # A pattern <row> would stop at a root of that name.
        self.root = f"{ROW}s" if xml_name(name) == ROW else xml_name(name)
        columns = tuple(
            Column(column.name, tag, type=column.kind.replace("truth", "text"))
            for column, tag in zip(self._columns, xml_names(names), strict=True)
        )
        self.tables: tuple[Table, ...] = (Table(name, columns, len(records), (self.root, ROW)),)

    def rows(self, table: Table) -> Cursor:
        return zip(*(column.cells for column in self._columns), strict=True)

    @contextmanager
    def connect(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            yield self._in_memory

    @cached_property
    def _in_memory(self) -> sqlite3.Connection:
        table = self.tables[0]
        columns = ", ".join(f"{quoted(column.name)} {_DECLARED[column.kind]}" for column in self._columns)
        connection = new_connection(":memory:")
        try:
            # Lets a file be called sqlite_export.csv, although SQLite keeps such names for itself.
            connection.execute("PRAGMA writable_schema = ON")
            connection.execute(f"CREATE TABLE {quoted(table.name)} ({columns})")
            places = ", ".join("?" * len(self._columns))
            with connection:
                connection.executemany(
                    f"INSERT INTO {quoted(table.name)} VALUES ({places})", self.rows(table)
                )
        except sqlite3.Error as error:
            raise InputError(f"cannot be made a table for SQL: {error}", str(self.path)) from None
        return connection
