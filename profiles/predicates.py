"""What a query asks of one value: comparisons with constants, joined by AND and OR."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from ..queries.values import (
    Number,
    Numeral,
    Operator,
    TextOperator,
    comparable,
    compare,
    compare_text,
    constant_text,
    number,
    one_line,
)

FINGERPRINT_BITS = 32
_LOOKUP = 32
_WORK_PER_TEST = 4
_IN_WORDS: dict[TextOperator, str] = {
    "like": "is like",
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
    key = one_line(text) if value is None else repr(float(value) + 0.0)  # adding zero turns -0.0 into 0.0
    return zlib.crc32(key.encode(errors="replace"))


def pair_text(first: int, second: int) -> str:
    """Two fingerprints as one value."""
    return f"#{first:x}#{second:x}"


class Compared(NamedTuple):
    operator: Operator
    text: str
    number: Number | None
    fingerprint: int


class Tested(NamedTuple):
    """Any other test of one value, which no index answers: LIKE, or a comparison of order under NOT."""

    test: Callable[[str], bool]
    words: str


class Joined(NamedTuple):
    every: bool
    """Whether all the parts must hold, or one is enough."""
    parts: tuple[ValuePredicate, ...]


ValuePredicate: TypeAlias = Compared | Tested | Joined


def compared(operator: Operator, constant: str | int) -> Compared:
    text = comparable(constant_text(constant))
    return Compared(operator, text, number(text), fingerprint(text))


def negation(predicate: Compared | Tested) -> Compared | Tested:
    """`NOT $v < 5` is not `$v >= 5`, and `NOT $v != 5` is not `$v = 5`: a word passes only the first."""
    words = f"fails the test that it {in_words(predicate)}"
    if isinstance(predicate, Tested):
        return Tested(lambda text: not predicate.test(text), words)
    if predicate.operator == "equal":
        return predicate._replace(operator="notequal")
    if predicate.operator == "notequal" and not isinstance(predicate.text, Numeral):
        return predicate._replace(operator="equal")
    return Tested(lambda text: not compare(text, predicate.operator, predicate.text), words)


def text_test(operator: TextOperator, constant: str, ignore_case: bool) -> Tested:
    words = f"{_IN_WORDS[operator]} {constant[:80]!r}{', in any case' * ignore_case}"
    return Tested(lambda text: compare_text(text, operator, constant, ignore_case), words)


def joined(parts: Sequence[ValuePredicate], *, every: bool) -> ValuePredicate:
    return parts[0] if len(parts) == 1 else Joined(every, tuple(parts))


def holds(predicate: ValuePredicate, text: str) -> bool:
    """Whether a text may pass. A summary does not know which numbers are codes, so both cases count."""
    if isinstance(predicate, Tested):
        return predicate.test(text)
    if isinstance(predicate, Compared):
        if predicate.operator == "notequal" and isinstance(predicate.text, Numeral):
            return not compare(text, "equal", predicate.text)  # it also stands for NOT and `=`
        if predicate.operator == "notequal":
            return comparable(text) != predicate.text
        return compare(text, predicate.operator, predicate.text)
    return (all if predicate.every else any)(holds(part, text) for part in predicate.parts)


def has_blank(predicate: ValuePredicate) -> bool:
    """Whether the predicate asks for a text that a document may have wrapped over lines."""
    if isinstance(predicate, Joined):
        return any(map(has_blank, predicate.parts))
    return isinstance(predicate, Compared) and " " in predicate.text


def work(predicate: ValuePredicate, distinct: int) -> int:
    """At most how many values it takes to look at, among so many."""
    if isinstance(predicate, Joined):
        return sum(work(part, distinct) for part in predicate.parts)
    if isinstance(predicate, Tested):
        return _LOOKUP + _WORK_PER_TEST * distinct
    return _LOOKUP if predicate.operator == "equal" else _LOOKUP + distinct


def in_words(predicate: ValuePredicate) -> str:
    """The predicate as the end of a sentence: `is 'Hamlet'`."""
    if isinstance(predicate, Joined):
        parts = (
            f"({in_words(part)})" if isinstance(part, Joined) else in_words(part) for part in predicate.parts
        )
        return (" and " if predicate.every else " or ").join(parts)
    if isinstance(predicate, Tested):
        return predicate.words
    text = predicate.text[:80]
    return f"{_IN_WORDS[predicate.operator]} {repr(text) if predicate.number is None else text}"
