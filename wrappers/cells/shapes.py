"""Patterns for cells that all read as one example does, so that DuckDB can read millions of them itself.

A shape decides nothing. The example is judged like any other cell, and the shape repeats what became of it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from ...profiles.schema import Reading
from ..engines.duck import duck_text
from .column_plan import ColumnPlan
from .numbers import CURRENCY_SIGNS, CURRENCY_WORDS, YEAR, is_known_unit, written_number
from .survey import PLACEHOLDER, TOTAL

DUCKDB_TYPES = {"integer": "BIGINT", "real": "DOUBLE", "text": "VARCHAR"}

_NUMBER = re.compile(r"([^\d.,+]*)([0-9]+)((?:[.,' \u00a0\u202f][0-9]+)*)([^\d.,]*)")
_LONG_FLOAT = r"-?(?:0|[1-9][0-9]{0,8})\.[0-9]{6,20}[1-9]"
_MOST_DIGITS = 15  # a float keeps these
_DATE = (
    "(?:[12][0-9]{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)"
    "|(?:0[13578]|1[02])-31)|(?:(?:19|20)(?:0[48]|[2468][048]|[13579][26])|2000)-02-29)"
)
_HOUR = "(?:[01][0-9]|2[0-3])"
_SIXTY = ":[0-5][0-9]"
_MOMENTS = [_DATE] + [
    f"{_DATE}{gap}{_HOUR}{_SIXTY}{seconds}{zone}"
    for gap in " T"
    for seconds in ("", _SIXTY, rf"{_SIXTY}\.[0-9]{{1,9}}")
    for zone in ("", "Z", r"[-+][01][0-9]", r"[-+][01][0-9]:[0-5][0-9]")
]
_ISO_ZONE = "[-+]([0-9]{2}):?([0-9]*)$"
_UP_TO_12 = "(?:0?[1-9]|1[0-2])"
# The days that cannot be months, each with the months that have them.
_LATE_DAYS = {
    "(?:1[3-9]|2[0-8])": _UP_TO_12,
    "(?:29|30)": "(?:0?[13-9]|1[0-2])",
    "31": "(?:0?[13578]|1[02])",
}
_DATE_IN_NUMBERS = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4}|[0-9]{2})( .*)?")
_TIMES_OF_DAY = {
    "": "",
    " %H:%M": f" (?:[01]?[0-9]|2[0-3]){_SIXTY}",
    " %H:%M:%S": f" (?:[01]?[0-9]|2[0-3]){_SIXTY}{_SIXTY}",
    " %I:%M %p": f" {_UP_TO_12}{_SIXTY} [AP]M",
    " %I:%M:%S %p": f" {_UP_TO_12}{_SIXTY}{_SIXTY} [AP]M",
}
# Large classes such as \pL would make RE2 forty times slower, so these take in a little more than they must.
_SPACES = r"\x00\t-\r\x1c- \x{85}\x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}-\x{202f}\x{205f}\x{3000}\x{feff}"
_SPACE = f"[{_SPACES}]"
_DIGITS = "0-9０-９"
_SIGNS = f"[-+()−–－{_SPACES}]*"
_CURRENCY = f"(?:[A-Z]{{0,2}}[{CURRENCY_SIGNS}￥]|{CURRENCY_WORDS})"
_UNTIDY = rf"{_SPACE}.*|.*{_SPACE}|.*\r.*|"
_NOT_WORDS = rf"{_UNTIDY}|#.*|(?i:{PLACEHOLDER.pattern.removeprefix('(?i)')}|{TOTAL.pattern})"
_MAY_BE_A_NUMBER = (
    rf"{_SIGNS}{_CURRENCY}?{_SIGNS}[.,．，]?[{_DIGITS}][{_DIGITS}.,'．，’{_SPACES}]*(?:[eE][-+]?[0-9]+)?{_SIGNS}"
    rf"(?:(?:sq|cu|fl)\.? )?(?:[A-Za-z%$/\x{{80}}-\x{{10ffff}}]+[.23]?)*{_SIGNS}"
)


@dataclass(frozen=True)
class Shape:
    sort: Literal["number", "float", "moment", "date in numbers", "words"]
    pattern: str
    """In the syntax of RE2, for the whole cell. For words, it is the pattern that they do not match."""
    group: str = ""
    """Shapes of one sort and group are counted together, since they are all read or all not."""

    def expressions(self, cell: str, example: str, plan: ColumnPlan) -> tuple[str, str]:
        """DuckDB's SQL for how a cell of this shape is shown, and for what it compares as."""
        shown = plan.shown(example)
        value = plan.value(shown)
        if self.sort == "date in numbers" and plan.reading and plan.reading.kind == "moment":
            moment = "NULL" if plan.reading.undecided else _from_numbers(cell, example, plan.reading)
            return moment if plan.respelling else cell, moment
        if self.sort not in ("number", "float") and (self.sort != "moment" or not isinstance(value, str)):
            return cell, "NULL"
        if self.sort == "moment":
            return cell, _iso(cell, example, has_time=len(str(value)) > len("2000-01-01"))
        reading = plan.respelling or plan.reading
        plain = _plain(cell, example, reading.mark if reading else ".")
        if value is None or isinstance(value, str):
            return cell if shown == example else plain, "NULL" if value is None else cell
        return cell if shown == example else plain, f"CAST({plain} AS {DUCKDB_TYPES[plan.value_type]})"


WORDS_WITHOUT_DIGITS = Shape("words", rf"(?s:{_NOT_WORDS}|.*[{_DIGITS}].*)")
ANY_WORDS = Shape("words", f"(?s:{_NOT_WORDS}|{_MAY_BE_A_NUMBER})")


def has_shape(cell: str, shapes: list[Shape]) -> str:
    """DuckDB's SQL for whether a cell has one of some shapes, which are all of one sort."""
    matches = f"regexp_full_match({cell}, {duck_text('|'.join(shape.pattern for shape in shapes))})"
    if shapes[0].sort == "words":
        return f"(NOT {matches} AND nfc_normalize({cell}) = {cell})"
    if shapes[0].sort == "float":
        return f"({matches} AND CAST(TRY_CAST({cell} AS DOUBLE) AS VARCHAR) = {cell})"
    return matches


def shape_of(cell: str) -> Shape | None:
    """For a number, or a date without words."""
    if cell[4:5] == "-" and (moment := next((form for form in _MOMENTS if re.fullmatch(form, cell)), None)):
        return Shape("moment", moment)
    if found := _DATE_IN_NUMBERS.fullmatch(cell):
        return _date_shape(cell, *found.groups(""))
    if not (found := _NUMBER.fullmatch(cell)) or (number := written_number(cell)) is None:
        return None
    if number.unit and not is_known_unit(number.unit):  # there may be any number of those
        return None
    before, first, rest, after = found.groups()
    if re.fullmatch(_LONG_FLOAT, cell):
        return Shape("float", _LONG_FLOAT) if repr(float(cell)) == cell else None
    if before.strip("-( ") and after.strip("-) "):  # $1.5M is more than its digits say
        return None
    room = _MOST_DIGITS - sum(map(str.isdigit, rest))
    if len(first) > room or cell != cell.strip():
        return None
    if first[0] == "0":
        digits = f"0[0-9]{{{len(first) - 1}}}"
    elif not rest:
        digits = YEAR.pattern if YEAR.fullmatch(first) else f"[1-9][0-9]{{0,{room - 1}}}"
    else:  # up to three digits may be the first of some groups
        digits = f"[1-9][0-9]{{0,{min(room, 3) - 1}}}" if len(first) <= 3 else f"[1-9][0-9]{{3,{room - 1}}}"
    runs = re.findall("([^0-9])([0-9]+)", rest)
    digits += "".join(f"{_literal(gap)}[0-9]{{{len(run)}}}" for gap, run in runs[:-1])
    for gap, run in runs[-1:]:
        kept = len(run.rstrip("0"))
        digits += _literal(gap) + (f"[0-9]{{{kept - 1}}}[1-9]" if kept else "") + run[kept:]
    return Shape("number", _literal(before) + digits + _literal(after), number.unit + number.negative)


def _date_shape(cell: str, first: str, gap: str, second: str, year: str, time: str) -> Shape | None:
    """Dates share a shape if they tell the same about the order of day and month."""
    if int(first) == int(second) or (gap == "." and len(year) == 2):  # 1/1/20 tells less than 1/2/20
        return None
    gap = _literal(gap)
    starts = (
        f"{_UP_TO_12}{gap}{_UP_TO_12}",
        "|".join(f"{day}{gap}{month}" for day, month in _LATE_DAYS.items()),
        "|".join(f"{month}{gap}{day}" for day, month in _LATE_DAYS.items()),
    )
    ending = gap + ("[12][0-9]{3}" if len(year) == 4 else "[0-9]{2}") + _TIMES_OF_DAY[_time_format(time)]
    patterns = (f"(?:{start}){ending}" for start in starts)
    return next((Shape("date in numbers", each, each) for each in patterns if re.fullmatch(each, cell)), None)


def _time_format(time: str) -> str:
    return next((form for form, pattern in _TIMES_OF_DAY.items() if re.fullmatch(pattern, time)), "")


def _from_numbers(cell: str, example: str, reading: Reading) -> str:
    found = _DATE_IN_NUMBERS.fullmatch(example)
    assert found is not None
    _, gap, second, year, time = found.groups("")
    order = "day-first" if gap == "." and int(second) <= 12 else reading.order
    if not reading.order or (reading.order == "year-first" and len(year) == 4):
        return "NULL"
    letters = {"day-first": "dmy", "month-first": "mdy", "year-first": "ymd"}[order]
    form = gap.join(f"%{letter}" for letter in letters).replace("y", "Y" if len(year) == 4 else "y")
    moment = f"try_strptime({cell}, '{form}{_time_format(time)}')"
    return f"strftime({moment}, '%Y-%m-%d{' %H:%M:%S' * reading.has_time}')"


def _literal(text: str) -> str:
    """The same in Python's syntax and in RE2's."""
    return re.sub(r"[ -/:-@\[-`{-~]", lambda sign: f"\\x{ord(sign[0]):02x}", text)


def _plain(cell: str, example: str, mark: str) -> str:
    number = written_number(example)
    assert number is not None
    plain = number.under(mark)
    if plain == example:
        return cell
    if "." in plain:
        written_mark = re.findall("[.,]", example)[-1]
        digits = f"replace(regexp_replace({cell}, '[^0-9{written_mark}]', '', 'g'), ',', '.')"
    else:
        digits = f"regexp_replace({cell}, '[^0-9]', '', 'g')"
    return f"('-' || {digits})" if plain[0] == "-" else digits


def _iso(cell: str, example: str, *, has_time: bool) -> str:
    if ":" not in example:
        return f"({cell} || ' 00:00:00')" if has_time else cell
    fraction = rf" || rtrim(rtrim(regexp_extract({cell}, '\.[0-9]+'), '0'), '.')" * ("." in example)
    moment = f"CAST(left({cell}, {19 if example[16:17] == ':' else 16}) AS TIMESTAMP)"
    if re.search(_ISO_ZONE, example[16:]):
        hours, minutes = (f"regexp_extract({cell}, '{_ISO_ZONE}', {group})" for group in (1, 2))
        ahead = f"(60 * CAST({hours} AS INTEGER) + CAST('0' || {minutes} AS INTEGER))"
        moment += f" - to_minutes({ahead} * CASE WHEN contains({cell}, '+') THEN 1 ELSE -1 END)"
    return f"(strftime({moment}, '%Y-%m-%d %H:%M:%S'){fraction})"
