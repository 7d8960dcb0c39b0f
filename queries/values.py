"""How two texts compare: trimmed, in Unicode NFC, on one line, and as numbers where both are numbers."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Container
from datetime import UTC
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal, TypeAlias

from ..config.text import composed

Operator: TypeAlias = Literal["equal", "notequal", "less", "lessequal", "greater", "greaterequal"]
TextOperator: TypeAlias = Operator | Literal["like"]
Number: TypeAlias = int | Decimal

OPERATIONS: dict[Operator, Callable[[Any, Any], Any]] = {
    "equal": operator.eq,
    "notequal": operator.ne,
    "less": operator.lt,
    "lessequal": operator.le,
    "greater": operator.gt,
    "greaterequal": operator.ge,
}
MIRRORED: dict[Operator, Operator] = {
    "equal": "equal",
    "notequal": "notequal",
    "less": "greater",
    "lessequal": "greaterequal",
    "greater": "less",
    "greaterequal": "lessequal",
}
"""The operator that says the same with the two sides swapped."""

_NUMBER = re.compile(r"[+-]?(?:([0-9]{1,18})|(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]{1,3})?)")
_PLAIN_NUMBER = re.compile(r"0|-?(?:[1-9][0-9]*+|0(?=\.))(?:\.[0-9]*[1-9])?")
# A program that prints a number with an exponent gives it a point or a sign, and does not print 0e8.
_CODE = re.compile(r"[0-9]++E[0-9]++|0++e[0-9]++")
_LINE_BREAK = re.compile(r"(?<!\s)[^\S\r\n]*+[\r\n]\s*+")
_YEAR = re.compile(r"[0-9]{4}")
_STARTS_WITH_YEAR = re.compile(r"[0-9]{4}[-/–][0-9]")
_DATE = re.compile(r"[0-9]{4}-[01][0-9](?:-[0-3][0-9]|$)")
_FEED_DATE = re.compile(
    r"(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), [0-9]{1,2} [A-Za-z]{3} (?:[12][0-9])?[0-9]{2} [0-9:]{4,8}"
    r"(?: (?:[+-][0-9]{4}|[A-Z]{1,4}))?"
)
_LIKE_SIGN = re.compile(r"\\[*%?_\\]|.", re.DOTALL)


class Numeral(str):
    """A number that a query writes without quotes. It equals every spelling of that number, codes too."""

    __slots__ = ()


def unquoted(text: str) -> str:
    """A constant that stands without quotes in a query."""
    return text if number(text) is None or _CODE.fullmatch(text) else Numeral(text)


def constant_text(constant: str | int) -> str:
    return Numeral(constant) if isinstance(constant, int) else constant


def normal(text: str) -> str:
    """`text` as an answer shows it: trimmed and in NFC."""
    return composed(text.strip())


def one_line(text: str) -> str:
    """A normal text with one blank for each line break and the blanks around it."""
    return _LINE_BREAK.sub(" ", text) if "\n" in text or "\r" in text else text


def comparable(text: str) -> str:
    """`text` in the form in which it is compared."""
    return text if isinstance(text, Numeral) else one_line(normal(text))


def sortable(text: str) -> str:
    """A comparable text as it is ordered. A date as RSS and mail write it becomes ISO text, in UTC."""
    if text[3:5] != ", " or not _FEED_DATE.fullmatch(text):
        return text
    from email.utils import parsedate_to_datetime  # slow to import, and seldom needed

    try:
        moment = parsedate_to_datetime(text)
    except ValueError:
        return text
    return f"{moment.astimezone(UTC) if moment.tzinfo else moment:%Y-%m-%dT%H:%M:%S}Z"


def number(text: str) -> Number | None:
    """The exact number that a normal text spells. Words such as `NaN` and `Infinity` are not numbers."""
    found = _NUMBER.fullmatch(text)
    if found is None:
        return None
    return int(text) if found[1] else Decimal(text)


def is_plain(numeral: str) -> bool:
    """Whether this is the usual spelling of its number: `7` or `3.1`, but not `007` or `3.10`."""
    return _PLAIN_NUMBER.fullmatch(numeral) is not None


def is_code(numeral: str) -> bool:
    """Whether a text that spells a number is a code wherever it stands, as `0E8` is."""
    return _CODE.fullmatch(numeral) is not None


def value_key(text: str, codes: Container[Number] = ()) -> Number | str:
    """Two texts are equal exactly when their keys are. The spellings of the numbers in `codes` differ."""
    text = comparable(text)
    value = number(text)
    if value is None or is_code(text) or (value in codes and not is_plain(text)):
        return str(text)
    return value


def have_order(numeral: str, other: str) -> bool:
    """A number is neither less nor greater than another kind of text, except a year against a date."""
    return bool(_YEAR.fullmatch(numeral) and _STARTS_WITH_YEAR.match(other))


def is_date(text: str) -> bool:
    """Whether a text is a month or a day in ISO form, perhaps with a time."""
    return _DATE.match(text) is not None


def can_order(text: str, constant: str) -> bool:
    """Whether a text can be less or greater than a constant that is no number. `unknown` is after no date."""
    return not is_date(constant) or _YEAR.match(text) is not None


def compare(text: str, operator: Operator, constant: str, codes: Container[Number] = ()) -> bool:
    """Whether a text stands in a relation to a query's constant."""
    text, constant = comparable(text), comparable(constant)
    value, wanted = number(text), number(constant)
    operation = OPERATIONS[operator]
    if operator in ("equal", "notequal") and not isinstance(constant, Numeral):
        return bool(operation(value_key(text, codes), value_key(constant, codes)))
    text, constant = sortable(text), sortable(constant)
    if wanted is None:
        return can_order(text, constant) and bool(operation(text, constant))
    if value is None:
        return have_order(constant, text) and bool(operation(text, constant))
    return bool(operation(value, wanted))


def compare_text(text: str, operator: TextOperator, other: str, ignore_case: bool = False) -> bool:
    """Compares two texts character by character, also where they are numbers."""
    text, other = comparable(text), comparable(other)
    if operator == "like":
        # Case folding would change the number of characters, which `?` counts.
        return _like(other, ignore_case).fullmatch(text) is not None
    if ignore_case:
        text, other = composed(text.casefold()), composed(other.casefold())
    return bool(OPERATIONS[operator](text, other))


def like_parts(pattern: str) -> list[list[str | None]]:
    """The stretches between a LIKE pattern's `*` or `%`, as characters. None is `?` or `_`."""
    parts: list[list[str | None]] = [[]]
    for sign in _LIKE_SIGN.findall(pattern):
        if sign in ("*", "%"):
            parts.append([])
        else:
            parts[-1].append(None if sign in ("?", "_") else sign[-1])
    return parts


@lru_cache(maxsize=64)
def _like(pattern: str, ignore_case: bool) -> re.Pattern[str]:
    first, *others = (
        "".join("." if sign is None else re.escape(sign) for sign in part) for part in like_parts(pattern)
    )
    # Each middle part takes its first match for good, so that no pattern backtracks exponentially.
    middle = "".join(f"(?>.*?{part})" for part in others[:-1])
    flags = re.DOTALL | (re.IGNORECASE if ignore_case else 0)
    return re.compile(f"{first}{middle}.*{others[-1]}" if others else first, flags)
