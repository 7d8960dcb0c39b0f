"""The result of a query, before it is written in any format."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import TypeAlias, TypeVar

from ..config.errors import LimitError

Cell: TypeAlias = str | int | float | Decimal | bytes | None
"""SQLite's types, and exact decimals. As there, a date is a text and a truth value is 0 or 1."""

MAX_ANSWER_CHARACTERS = 100_000_000
_LEAST_MARKUP = len("<a></a>")


@dataclass(frozen=True)
class Rows:
    columns: tuple[str, ...]
    rows: Sequence[Sequence[Cell]]
    notes: tuple[str, ...] = ()
    """What a reader has guessed, changed or left out."""

    @classmethod
    def fetched(cls, columns: Iterable[str], rows: Iterable[Sequence[Cell]]) -> Rows:
        """Takes rows from a cursor, and stops as soon as their XML would certainly pass the limit."""
        kept, size = [], 0
        for row in rows:
            kept.append(row)
            size += 2 * _LEAST_MARKUP
            for cell in row:
                if cell is not None:
                    size += _LEAST_MARKUP + (len(cell) if isinstance(cell, str | bytes) else 1)
            check_length(size)
        return cls(tuple(columns), kept)


@dataclass(frozen=True)
class XmlTree:
    xml: str
    notes: tuple[str, ...] = ()
    merged: bool = False
    """Whether it is `<answers>`, with an `<answer>` from each of several sources."""


Result: TypeAlias = Rows | XmlTree
_R = TypeVar("_R", bound=Result)


def with_notes(result: _R, notes: Iterable[str]) -> _R:
    """The result with further notes. Each note stands once."""
    return replace(result, notes=tuple(dict.fromkeys((*result.notes, *notes))))


def check_length(characters: int) -> None:
    if characters > MAX_ANSWER_CHARACTERS:
        raise LimitError(f"the answer is longer than the limit of {MAX_ANSWER_CHARACTERS:,} characters")
