"""Tables as a source: they answer SQL as they are, and the tree languages through an XML view."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from ...answers import Rows
from ...config.location import Location
from ..files import find_mapping
from ..source import Source, Statistics
from ..xml import Document
from .database import Database, select
from .declared_view import declared_view
from .default_view import default_view
from .exclusion import excluding
from .mapping import Mapping, read_mapping

_BYTES_A_CELL = 8  # a guess at the size of data that lies in no file


class TableSource(Source):
    views = ("tree", "tables")

    def __init__(self, location: Location, mapping: Path | None, read: Callable[[Mapping], Database]) -> None:
        mapping = mapping or find_mapping(location)
        declared = read_mapping(mapping) if mapping else Mapping()
        self.database = read(declared)
        if declared.exclude:
            self.database = excluding(self.database, declared.exclude, str(mapping))
        super().__init__(location, self.database.format, mapping)
        self.tables, self.notes = self.database.tables, tuple(self.database.notes)
        self.in_place = getattr(self.database, "in_place", False)
        self.declared = declared
        self._document: Document | None = None
        if declared.root:
            # Built at once, so that a mistake in the mapping shows on opening and not at the first query.
            self._document = self._view()
            self.tables = tuple(replace(table, row_path=None) for table in self.tables)

    @property
    def document(self) -> Document:
        # A server's version does not change with each row, so its view is never kept.
        if self._document is None or getattr(self.database, "live", False):
            self._document = self._view()
        return self._document

    def _view(self) -> Document:
        if self.declared.root:
            return declared_view(self.database, self.declared, str(self.mapping))
        return Document.from_tree(default_view(self.database))

    def statistics(self) -> Statistics:
        if isinstance(self.location, Path):
            return super().statistics()
        cells = sum(table.row_count * len(table.columns) for table in self.tables)
        return Statistics(self, cells * _BYTES_A_CELL, datetime.now(UTC).date())

    def select(self, sql: str, seconds: float) -> Rows:
        with select(self.database, sql, seconds) as (columns, rows):
            return Rows.fetched(columns, rows)
