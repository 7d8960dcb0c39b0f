"""Tables as a source: they answer SQL as they are, and the tree languages through an XML view."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ...answers import Rows
from ...config.location import Location
from ..files import find_mapping
from ..opening import data_version
from ..source import Source, Statistics
from .database import Database
from .exclusion import excluding
from .mapping import Mapping, read_mapping

if TYPE_CHECKING:
    from ..xml import Document
    from .tree_view import TreeView

_BYTES_A_CELL = 8  # a guess at the size of data that lies in no file


class TableSource(Source):
    views = ("tree", "tables")

    def __init__(self, location: Location, mapping: Path | None, read: Callable[[Mapping], Database]) -> None:
        mapping = mapping or find_mapping(location)
        declared = read_mapping(mapping) if mapping else Mapping.model_construct()
        self.database = read(declared)
        if declared.exclude:
            self.database = excluding(self.database, declared.exclude, str(mapping))
        super().__init__(location, self.database.format, mapping)
        self.tables, self.notes = self.database.tables, tuple(self.database.notes)
        self.in_place = self.database.in_place
        self.declared = declared
        if declared.root:
            _ = self.view  # so that a mistake in the mapping shows on opening
            self.tables = tuple(replace(table, row_path=None) for table in self.tables)

    @cached_property
    def view(self) -> TreeView:
        from .tree_view import TreeView  # SQL needs neither NumPy nor the XML-QL parser

        return TreeView(
            self.database, self.declared, str(self.mapping), lambda: data_version(self.location, self.mapping)
        )

    @property
    def document(self) -> Document:
        return self.view.whole()

    def statistics(self) -> Statistics:
        if isinstance(self.location, Path):
            return super().statistics()
        cells = sum(table.row_count * len(table.columns) for table in self.tables)
        return Statistics(cells * _BYTES_A_CELL, datetime.now(UTC).date())

    def select(self, sql: str, seconds: float) -> Rows:
        with self.database.select(sql, seconds) as (columns, rows):
            return Rows.fetched(columns, rows)
