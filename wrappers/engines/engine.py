"""What an engine offers: typed tables, and rows for a statement in its own dialect."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ...answers import Cell
from ...config.errors import InputError, LimitError
from .dialects import quoted_name

Cursor: TypeAlias = Iterable[Sequence[Cell]]
Selected: TypeAlias = tuple[list[str], Cursor]
Fetch: TypeAlias = Callable[[str], AbstractContextManager[Cursor]]
ValueType: TypeAlias = Literal["integer", "real", "decimal", "text", "blob"]
TextForm: TypeAlias = Literal["date", "timestamp", "zoned", "uuid", "caseless", "opaque"]


class EngineError(InputError):
    """An engine could not compute a statement, for example because an integer overflowed."""


@dataclass(frozen=True)
class Deadline:
    seconds: float
    start: float = field(default_factory=time.monotonic)

    def left(self) -> float:
        return self.start + self.seconds - time.monotonic()

    def has_passed(self) -> bool:
        return self.left() < 0

    def error(self) -> LimitError:
        return LimitError(f"the query ran past its time limit of {self.seconds:g} s")


@dataclass(frozen=True)
class StoredColumn:
    name: str
    type: ValueType
    reading: str = "{}"
    """The engine's SQL that gives the value as SQLite would hold it, with `{}` for the column."""
    scale: int | None = None
    """A decimal's digits after the point, if they are fixed."""
    nocase: bool = False
    form: TextForm | None = None
    """What a text is in the engine. "caseless": the bare column equals at least those texts that it should.
    "opaque": the engine can only hand it over."""

    def read(self, alias: str) -> str:
        return self.reading.replace("{}", f"{alias}.{quoted_name(self.name)}")


@dataclass(frozen=True)
class StoredTable:
    name: str
    relation: str
    """What stands after FROM in the engine's SQL."""
    columns: tuple[StoredColumn, ...]
    rows: int | None = None
    """An estimate."""
    position: str = ""
    """A unique column that gives the rows their order, such as an integer primary key."""
    numbered: str = ""
    """The relation with `position` added, if that is no column of the table but the number of the row."""

    def __deepcopy__(self, _: object) -> StoredTable:
        return self  # a tree that refers to it is often copied


@dataclass(frozen=True)
class SqlType:
    kind: str
    """A `ValueType`; or "null"; or "number", if a value may be an integer or a real; or "any"."""
    scale: int | None = None
    has_affinity: bool = False
    """Whether SQLite converts a constant to this type before it compares the two."""
    nocase: bool = False
    stored: StoredColumn | None = None
    """The column whose value this is."""

    def __deepcopy__(self, _: object) -> SqlType:
        return self
