"""A source's tables and columns, with their names in SQL and in XML."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    tag: str
    references: str | None = None  # the table that a foreign key leads to
    type: str = ""  # in lower case; a summary does not keep it


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    row_count: int
    row_path: tuple[str, ...] | None  # the rows' place in the XML view; None under a declared mapping


def quoted(name: str) -> str:
    """A name in SQL. Not in double quotes, which SQLite takes for a string if the name is unknown."""
    return "`" + name.replace("`", "``") + "`"
