"""Tables as a source: they answer SQL as they are, and the tree languages through an XML view."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from ...answers import Rows
from ...config.location import Location
from ..files import find_mapping
from ..source import Source
from ..xml import Document
from .database import Database, select
from .declared_view import declared_view
from .default_view import default_view
from .mapping import Mapping, read_mapping


class TableSource(Source):
    views = ("tree", "tables")

    def __init__(self, location: Location, mapping: Path | None, read: Callable[[Mapping], Database]) -> None:
        mapping = mapping or find_mapping(location)
        declared = read_mapping(mapping) if mapping else Mapping()
        self.database = read(declared)
        super().__init__(location, self.database.format, mapping)
        self.tables, self.notes = self.database.tables, tuple(self.database.notes)
        if declared.root:
            # Built at once, so that a mistake in the mapping shows on opening and not at the first query.
            self.document = declared_view(self.database, declared, str(mapping))
            self.tables = tuple(replace(table, row_path=None) for table in self.tables)

    @cached_property
    def document(self) -> Document:
        return Document.from_tree(default_view(self.database))

    def select(self, sql: str, seconds: float) -> Rows:
        with select(self.database, sql, seconds) as (columns, rows):
            return Rows.fetched(columns, rows)
