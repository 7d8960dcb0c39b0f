"""What a query asks of one value: comparisons with constants, joined by AND and OR."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from ..queries.values import Number, Operator, compare, normal, number

FINGERPRINT_BITS = 32
_LOOKUP = 32
_IN_WORDS: dict[Operator, str] = {
    "equal": "is",
    "notequal": "is other than",
    "less": "is less than",
    "lessequal": "is at most",
    "greater": "is greater than",
    "greaterequal": "is at least",
}


def fingerprint(text: str) -> int:
    """A hash of a normal text. Equal values share it, so `7`, `07` and `7.0` do."""
    value = number(text)
    key = text if value is None else repr(float(value) + 0.0)  # adding zero turns -0.0 into 0.0
    return zlib.crc32(key.encode(errors="replace"))


def pair_text(first: int, second: int) -> str:
    """Two fingerprints as one value."""
    return f"#{first:x}#{second:x}"


class Compared(NamedTuple):
    operator: Operator
    text: str
    number: Number | None
    fingerprint: int


class Joined(NamedTuple):
    every: bool
    """Whether all the parts must hold, or one is enough."""
    parts: tuple[ValuePredicate, ...]


ValuePredicate: TypeAlias = Compared | Joined


def compared(operator: Operator, constant: str | int) -> Compared:
    text = normal(str(constant))
    return Compared(operator, text, number(text), fingerprint(text))


def joined(parts: Sequence[ValuePredicate], *, every: bool) -> ValuePredicate:
    return parts[0] if len(parts) == 1 else Joined(every, tuple(parts))


def holds(predicate: ValuePredicate, text: str) -> bool:
    if isinstance(predicate, Compared):
        return compare(text, predicate.operator, predicate.text)
    return (all if predicate.every else any)(holds(part, text) for part in predicate.parts)


def work(predicate: ValuePredicate, distinct: int) -> int:
    """At most how many values it takes to look at, among so many."""
    if isinstance(predicate, Compared):
        return _LOOKUP if predicate.operator == "equal" else _LOOKUP + distinct
    return sum(work(part, distinct) for part in predicate.parts)


def in_words(predicate: ValuePredicate) -> str:
    """The predicate as the end of a sentence: `is 'Hamlet'`."""
    if isinstance(predicate, Joined):
        parts = (
            f"({in_words(part)})" if isinstance(part, Joined) else in_words(part) for part in predicate.parts
        )
        return (" and " if predicate.every else " or ").join(parts)
    text = predicate.text[:80]
    return f"{_IN_WORDS[predicate.operator]} {repr(text) if predicate.number is None else text}"
