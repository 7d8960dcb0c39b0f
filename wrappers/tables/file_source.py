"""Makes a source of the tables in a file or a folder: in SQLite if they are small, and else in DuckDB."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from lxml import etree

from ...answers.cells import cell_text
from ...answers.names import ROW, xml_name, xml_names
from ...answers.result import Result, with_notes
from ...config.errors import InputError
from ...profiles.schema import Table
from ...queries import Query
from ..notes import mistaken_types
from ..progress import progress
from .database import Cursor, Database
from .mapping import Mapping
from .read_tables import ReadTables
from .small_tables import SmallTables
from .source import TableSource
from .text_table import SMALL_BYTES, FileTable, TextTable, UnevenFileError

if TYPE_CHECKING:
    from ..xml import Document

_ROOT_OF_SEVERAL = "database"


class TableReader(Protocol):
    def __call__(self, path: Path, mapping: Mapping, *, trusting: bool) -> Sequence[FileTable]: ...


class FileSource(TableSource):
    def __init__(self, path: Path, mapping: Path | None, format: str, read: TableReader) -> None:
        self._nested: dict[str, tuple[TextTable, Table]] = {}
        super().__init__(path, mapping, lambda declared: self._read(path, declared, format, read))
        if self._nested:
            self.tables = tuple(replace(table, row_path=None) for table in self.tables)

    def _read(self, path: Path, mapping: Mapping, format: str, read: TableReader) -> Database:
        try:
            with progress(f"reading {path.name}"):
                try:
                    database = _database(found := read(path, mapping, trusting=True), mapping, format, path)
                except UnevenFileError:
                    database = _database(found := read(path, mapping, trusting=False), mapping, format, path)
        except OSError as error:
            raise InputError(f"cannot read the data: {error.strerror}", str(error.filename or path)) from None
        self._iso_dates = database.iso_dates
        if not mapping.root and any(isinstance(each, TextTable) and each.is_nested for each in found):
            self._nested = {
                table.name: (each, table)
                for each, table in zip(found, database.tables, strict=True)
                if isinstance(each, TextTable) and each.add_elements
            }
            self._root = getattr(found[0], "root", None) or database.root
        return database

    def execute(self, query: Query, *, seconds: float | None = None) -> Result:
        result = super().execute(query, seconds=seconds)
        return with_notes(result, mistaken_types(query, self.tables, self._iso_dates))

    @property
    def document(self) -> Document:
        return self._tree if self._nested else super().document

    @cached_property
    def _tree(self) -> Document:
        from ..xml import Document  # SQL starts sooner without it

        root, readings = etree.Element(self._root), {}
        for table in self.database.tables:  # these lack what the mapping excludes
            assert table.row_path is not None
            text, whole = self._nested.get(table.name, (None, table))
            is_top = len(table.row_path) == 2 or self.format == "json"
            holder = root if is_top else etree.SubElement(root, table.row_path[1])
            start = len(holder)
            if text and text.add_elements:
                text.add_elements(holder, {c.name for c in whole.columns} - {c.name for c in table.columns})
            else:
                _add_rows(holder, table, self.database.rows(table))
            read = {column.tag: column.reading for column in table.columns if column.reading}
            for row in holder[start:] if read else ():
                readings.update({cell: read[cell.tag] for cell in row if cell.tag in read and not len(cell)})
        document = Document.from_tree(root)
        document.readings = readings
        return document


def _add_rows(holder: etree._Element, table: Table, rows: Cursor) -> None:
    for cells in rows:
        row = etree.SubElement(holder, ROW)
        for column, cell in zip(table.columns, cells, strict=True):
            if cell is not None:
                etree.SubElement(row, column.tag).text = cell_text(cell)


def _database(tables: Sequence[FileTable], mapping: Mapping, format: str, path: Path) -> ReadTables:
    present = {name.lower() for table in tables for name in table.names}
    for name, setting in mapping.csv.named_columns.items():
        if name.lower() not in present:
            raise InputError(f"its mapping lists {name!r} as {setting}, but no column is so named", str(path))
    texts = [table for table in tables if isinstance(table, TextTable)]
    database: ReadTables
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
        return [(_root(tables[0].name), ROW)]
    _, *tags = xml_names([_ROOT_OF_SEVERAL, *(table.name for table in tables)])
    return [(_ROOT_OF_SEVERAL, tag, ROW) for tag in tags]


def _root(name: str) -> str:
    tag = xml_name(name)
    return f"{ROW}s" if tag == ROW else tag  # a pattern <row> would stop at a root of that name
