"""Makes a source of the tables in a file or a folder: in SQLite if they are small, and else in DuckDB."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from ...answers.names import ROW, xml_name, xml_names
from ...config.errors import InputError
from ..progress import progress
from .database import Database
from .mapping import Mapping
from .small_tables import SmallTables
from .source import TableSource
from .text_table import SMALL_BYTES, FileTable, TextTable, UnevenFileError

_ROOT_OF_SEVERAL = "database"


class TableReader(Protocol):
    def __call__(self, path: Path, mapping: Mapping, *, trusting: bool) -> Sequence[FileTable]: ...


def open_tables(path: Path, mapping: Path | None, format: str, read: TableReader) -> TableSource:
    source = TableSource(path, mapping, lambda declared: file_database(path, declared, format, read))
    source.in_place = not isinstance(source.database, SmallTables)
    return source


def file_database(path: Path, mapping: Mapping, format: str, read: TableReader) -> Database:
    try:
        with progress(f"reading {path.name}"):
            try:
                return _database(read(path, mapping, trusting=True), mapping, format, path)
            except UnevenFileError:
                return _database(read(path, mapping, trusting=False), mapping, format, path)
    except OSError as error:
        raise InputError(f"cannot read the data: {error.strerror}", str(error.filename or path)) from None


def _database(tables: Sequence[FileTable], mapping: Mapping, format: str, path: Path) -> Database:
    present = {name.lower() for table in tables for name in table.names}
    for name, setting in mapping.csv.named_columns.items():
        if name.lower() not in present:
            raise InputError(f"its mapping lists {name!r} as {setting}, but no column is so named", str(path))
    texts = [table for table in tables if isinstance(table, TextTable)]
    database: Database
    if len(texts) == len(tables) and sum(table.size for table in texts) <= SMALL_BYTES:
        database = SmallTables(texts, _row_paths(tables))
    else:
        from .large_tables import LargeTables

        database = LargeTables(tables, _row_paths(tables))
    database.format = format
    database.root = _row_paths(tables)[0][0]
    return database


def _row_paths(tables: Sequence[FileTable]) -> list[tuple[str, ...]]:
    """Where each table's rows stand in the XML view. A lone table is the root."""
    if len(tables) == 1:
        tag = xml_name(tables[0].name)
        return [(f"{ROW}s" if tag == ROW else tag, ROW)]  # a pattern <row> would stop at a root of that name
    _, *tags = xml_names([_ROOT_OF_SEVERAL, *(table.name for table in tables)])
    return [(_ROOT_OF_SEVERAL, tag, ROW) for tag in tags]
