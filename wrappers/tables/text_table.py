"""What the reader of a file hands on: tables whose cells are still texts, or that the file has typed."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, TypeAlias

from lxml import etree

from ...config.errors import InputError
from ..cells.column_plan import ColumnPlan
from ..cells.columns import Planner
from ..cells.options import CsvOptions
from ..cells.survey import Survey
from ..engines.duck import duck_text

SMALL_BYTES = 4 * 2**20
"""Up to this size a source is copied into SQLite, which then costs less than starting DuckDB."""

TextRows: TypeAlias = Iterable[tuple[int | None, Sequence[str | None]]]


@dataclass
class TextTable:
    name: str
    file: str
    names: list[str]
    rows: Callable[[], TextRows]
    """Each row's line, if it has one, and its cells."""
    size: int
    """In bytes, roughly, as CSV."""
    options: CsvOptions
    notes: list[str]
    delimiter: str = ","
    typed: dict[str, Literal["number", "string"]] = field(default_factory=dict)
    scan: str | None = None
    """A relation in DuckDB's SQL with the same rows, untrimmed, in the columns c0, c1, ..."""
    files: list[Path] = field(default_factory=list)
    """Those that `scan` reads."""
    is_nested: bool = False
    """Whether the XML languages see more than a table."""
    root: str | None = None
    """Of that tree, if the table does not give it its name."""
    add_elements: Callable[[etree._Element, Collection[str]], None] | None = None
    """Puts the rows under an element, without the columns that are named."""

    def plan(self, surveys: Sequence[Survey]) -> tuple[list[ColumnPlan], list[str]]:
        """How each column is read, and the notes on that."""
        planner = Planner(self.name, self.file, self.options, self._line_of, self.delimiter, self.typed)
        return planner.plan(dict(zip(self.names, surveys, strict=True))), planner.notes

    def _line_of(self, column: str, cell: str) -> int | None:
        index = self.names.index(column)
        return next((line for line, cells in self.rows() if cells[index] == cell), None)


@dataclass
class ParquetTable:
    name: str
    names: list[str]
    files: list[Path]
    is_partitioned: bool = False
    """Whether folders such as `year=2020` give further columns."""
    notes: list[str] = field(default_factory=list)

    @property
    def scan(self) -> str:
        files = ", ".join(map(literal_path, self.files))
        return f"read_parquet([{files}], union_by_name = true, hive_partitioning = {self.is_partitioned})"


FileTable: TypeAlias = TextTable | ParquetTable


class UnevenFileError(InputError):
    """DuckDB cannot read a file that its reader took to be even. It must be read row by row."""


def as_pattern(path: Path) -> Path:
    """DuckDB would take `sales[1].csv` for a pattern. This is one that matches just that file."""
    return Path(re.sub(r"[*?\[]", r"[\g<0>]", str(path.absolute())))


def literal_path(path: Path) -> str:
    return duck_text(str(as_pattern(path)))
