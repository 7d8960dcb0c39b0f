"""XML-QL's tests of a row's cells, as a WHERE clause in SQLite's dialect.

XML-QL compares a cell trimmed, in NFC, on one line and as a number if it spells one, which SQL cannot say.
So the clause lets through every row that may pass, and a few that do not. The evaluator then decides.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import cache
from itertools import chain, groupby
from typing import NamedTuple, TypeAlias

from ...config.errors import InputError
from ...profiles.schema import Reading, quoted
from ...queries.values import Number, TextOperator, like_parts, number
from ..xml.readings import read_constant
from .view_shape import CellSource

_MOST_PARTS = 200  # SQLite refuses a deeper expression
_MOST_WORDS = 4
NUMERIC_TYPES = ("integer", "real", "decimal")
_ROUNDING = 1e-9  # more than a real can differ from the number that its text spells
_DIGITS = re.compile("[0-9][-/.0-9]*")
_FOLDED_INTO = "fiklst"  # case folding makes these of other characters, as `ss` of `ß`
_CONTROL_PICTURES = range(0x2400, 0x2420)


class CellTest(NamedTuple):
    cell: CellSource
    operator: TextOperator
    constant: str
    as_text: bool = False
    ignore_case: bool = False


class Combined(NamedTuple):
    word: str  # AND or OR
    parts: tuple[RowFilter, ...]


RowFilter: TypeAlias = CellTest | Combined


def all_of(parts: Iterable[RowFilter | None]) -> RowFilter | None:
    """Here and below, None lets every row pass."""
    known = tuple(part for part in parts if part)[:_MOST_PARTS]
    return Combined("AND", known) if known else None


def any_of(parts: Iterable[RowFilter | None]) -> RowFilter | None:
    listed = list(parts)
    known = tuple(part for part in listed if part)
    return Combined("OR", known) if 0 < len(known) == len(listed) <= _MOST_PARTS else None


def where_clause(test: RowFilter | None, *, typed: bool) -> str | None:
    """`typed` says that each cell has its column's type, which SQLite's own files do not promise."""
    if isinstance(test, Combined):
        parts = [where_clause(part, typed=typed) for part in test.parts]
        return _joined(test.word, parts) if test.word == "AND" or all(parts) else None
    if test is None or test.operator == "notequal":
        return None
    column = test.cell.column
    name = quoted(column.name)
    if column.reading:
        return _with_reading(name, column.reading, test)
    if not typed:
        text = _on_text(f"({name} || '')", test, casts=True) or "1"
        numeric = _on_number(name, test, whole=False) or "1"
        others = f"WHEN 'blob' THEN 1 WHEN 'null' THEN 0 ELSE {numeric}"
        return f"CASE typeof({name}) WHEN 'text' THEN {text} {others} END"
    if column.type in NUMERIC_TYPES:
        return _on_number(name, test, whole=column.type == "integer")
    return _on_text(name, test) if column.type == "text" else None


def _joined(word: str, parts: Iterable[str | None]) -> str | None:
    known = [part for part in parts if part]
    return f"({f' {word} '.join(known)})" if known else None


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _on_number(value: str, test: CellTest, *, whole: bool) -> str | None:
    wanted = number(test.constant)
    if wanted is None or test.as_text or not test.cell.whole:
        return None
    return _near(value, test.operator, wanted, whole=whole)


def _near(value: str, operator: TextOperator, wanted: Number, *, whole: bool) -> str | None:
    if not -(2**62) <= wanted <= 2**62:
        return None
    margin = max(abs(float(wanted)) * _ROUNDING, 1e-300)
    low, high = (
        (math.floor(wanted), math.ceil(wanted)) if whole else (float(wanted) - margin, float(wanted) + margin)
    )
    bounds = [] if operator.startswith("less") else [f"{value} >= {low!r}"]
    return _joined("AND", bounds if operator.startswith("greater") else [*bounds, f"{value} <= {high!r}"])


def _on_text(value: str, test: CellTest, *, casts: bool = False) -> str | None:
    constant, operator = test.constant, test.operator
    if test.as_text:
        parts = like_parts(constant) if operator == "like" else [list(constant)]
        return _containing(
            value, " ".join("".join(sign or " " for sign in part) for part in parts), test.ignore_case
        )
    wanted = number(constant)
    if operator == "equal" and wanted is None:
        longer = f"{value} NOT BETWEEN {_literal(constant + '!')} AND {_literal(constant + '~')}"
        return _joined("AND", [_containing(value, constant), longer if test.cell.whole else None])
    if not test.cell.whole:
        return None
    padded = f"{value} < '!' OR {value} > '~'"  # it may begin with a blank of some kind
    if wanted is not None and casts:  # a date is cast to its year, which is as it should be
        near = _near(f"CAST({value} AS REAL)", operator, wanted, whole=False)
        # A note has to tell of the words that failed a test of order.
        word = f"{value} GLOB '*[^-+.0-9]*' AND {value} NOT GLOB '[0-9][0-9][0-9][0-9]-[0-9]*'"
        return near and f"({near} OR {padded if operator == 'equal' else word})"
    if wanted is not None:
        digits = max(f"{abs(Decimal(wanted)):f}".strip("0").split("."), key=len).strip("0")
        return (
            f"(instr({value}, '{digits}') > 0 OR {value} LIKE '%e%')"
            if operator == "equal" and digits
            else None
        )
    if not (start := _DIGITS.match(constant)):  # letters may change their order in NFC; dates do not
        return None
    other = f"{padded} OR {value} NOT LIKE '____-%'"  # a feed's date passes, and a note tells of other text
    if operator.startswith("greater"):
        return f"({value} >= '{start[0]}' OR {other})"
    return f"({value} < '{start[0][:-1]}{chr(ord(start[0][-1]) + 1)}' OR {other})"


def _containing(value: str, text: str, ignore_case: bool = False) -> str | None:
    """The cell has the longest stretches of the text that it cannot have written otherwise."""
    if ignore_case:
        if not text.isascii():
            return None
        value, text = f"lower({value})", re.sub(f"[{_FOLDED_INTO}]", " ", text.lower())
    words = ("".join(run) for stable, run in groupby(text, _is_stable) if stable)
    longest = sorted(words, key=len, reverse=True)[:_MOST_WORDS]
    return _joined("AND", (f"instr({value}, {_literal(word)}) > 0" for word in longest))


def _is_stable(sign: str) -> bool:
    """Whether a cell that is shown with this character must have had it."""
    if sign.isascii():
        return sign > " " and sign not in "K;`"  # NFC makes these of the Kelvin sign and of two Greek signs
    if sign.isspace() or sign == "\ufffd" or ord(sign) in _CONTROL_PICTURES or unicodedata.combining(sign):
        return False
    return unicodedata.is_normalized("NFD", sign) and sign not in _made_by_nfc()


@cache
def _made_by_nfc() -> frozenset[str]:
    signs = map(
        chr,
        chain(range(0x300, 0x2B00), range(0xF900, 0xFB50), range(0x1D15E, 0x1D1C1), range(0x2F800, 0x2FA1E)),
    )
    changed = (sign for sign in signs if not unicodedata.is_normalized("NFC", sign))
    return frozenset(unicodedata.normalize("NFC", " ".join(changed)))


def _with_reading(name: str, reading: Reading, test: CellTest) -> str | None:
    """In SQL, `column || ''` is such a column's text, and `column + 0` the number that it is read as."""
    text = f"({name} || '')"
    if test.as_text or not test.cell.whole:
        # SQL may hold such a number in another spelling than the view shows.
        return None if reading.is_respelled and reading.kind == "number" else _on_text(text, test)
    try:
        wanted = read_constant(reading, test.constant)
    except InputError:
        return None
    if reading.undecided or reading.kind == "truth":
        return None
    as_written = _containing(text, test.constant) if test.operator == "equal" else "0"
    if wanted is None:
        return as_written if test.operator == "equal" else None
    if not isinstance(wanted, str):
        as_read = _near(f"({name} + 0)", test.operator, wanted, whole=False)
    elif reading.order and not reading.is_minor:
        bounds = [] if test.operator.startswith("less") else [f"date({name}) >= '{wanted[:10]}'"]
        upper = None if test.operator.startswith("greater") else f"date({name}) <= '{wanted[:10]}'"
        as_read = _joined("AND", [*bounds, upper])
    else:
        return None
    if test.operator != "equal":
        return as_read
    return as_read and as_written and f"({as_read} OR {as_written})"
