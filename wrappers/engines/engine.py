"""What an engine offers: typed tables, and rows for a statement in its own dialect."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Literal, Protocol, TypeAlias

from ...answers import Cell
from ...config.errors import InputError, LimitError

Cursor: TypeAlias = Iterable[Sequence[Cell]]
Selected: TypeAlias = tuple[list[str], Cursor]
ValueType: TypeAlias = Literal["integer", "real", "decimal", "text", "blob"]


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
    native: Literal["date", "text"] | None = None
    """The constants with which the bare column can be compared, so that the engine can use an index."""


@dataclass(frozen=True)
class StoredTable:
    name: str
    relation: str
    """What stands after FROM in the engine's SQL."""
    columns: tuple[StoredColumn, ...]
    rows: int | None = None
    """An estimate."""
    key: tuple[str, ...] = ()
    """The columns of the primary key, which give the rows their order."""


class Engine(Protocol):
    @property
    def dialect(self) -> str:
        """A key of `dialects.DIALECTS`."""

    def fetch(self, sql: str, deadline: Deadline) -> AbstractContextManager[Cursor]:
        """Streams the rows of a statement in the engine's own dialect, which never comes from an asker."""
