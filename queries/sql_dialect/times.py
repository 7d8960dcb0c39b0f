"""Dates, times and intervals in the standard's spelling, said with SQLite's texts and functions."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, time

from sqlglot import exp

from ...config.errors import InputError
from .verbatim import template, write_sql

_KIND = "time_kind"  # in `meta`: "date", "time", "timestamp", or "days" for a difference of two
_SHIFTED = "shifted"  # in `meta`: an interval has been added to the node
_FIELDS = {
    "year": "%Y",
    "month": "%m",
    "day": "%d",
    "hour": "%H",
    "minute": "%M",
    "second": "%S",
    "dow": "%w",
    "doy": "%j",
    "epoch": "%s",
}
_STARTS = {
    "year": "strftime('%Y-01-01', x)",
    "quarter": "date(x, 'start of month', -((strftime('%m', x) - 1) % 3) || ' months')",
    "month": "strftime('%Y-%m-01', x)",
    "week": "date(x, '-6 days', 'weekday 1')",
    "day": "date(x)",
    "hour": "strftime('%Y-%m-%d %H:00:00', x)",
    "minute": "strftime('%Y-%m-%d %H:%M:00', x)",
}
_UNITS = {
    "year": (12, "months"),
    "quarter": (3, "months"),
    "month": (1, "months"),
    "week": (7, "days"),
    "day": (1, "days"),
    "hour": (3600, "seconds"),
    "minute": (60, "seconds"),
    "second": (1, "seconds"),
}
_AMOUNT = re.compile(r"\s*([+-]?\d+)\s*([a-z]+)\s*")


def utc_text(written: str) -> str | None:
    """A time as SQLite writes it. One with a zone is turned to UTC, and ends in `+00:00`."""
    try:
        moment = datetime.fromisoformat(re.sub(r"\s*UTC$", "Z", re.sub(r"\s+(?=[+-])", "", written.strip())))
        zone = "+00:00" if moment.tzinfo else ""
        text = (moment.astimezone(UTC).replace(tzinfo=None) if zone else moment).isoformat(" ")
    except (ValueError, OverflowError):
        return None
    return (text.rstrip("0") if "." in text else text) + zone


def _marked(node: exp.Expr, kind: str | None) -> exp.Expr:
    node.meta[_KIND] = kind
    return node


def _kind(node: exp.Expr) -> str | None:
    kind: str | None = node.unnest().meta.get(_KIND)
    return kind


def _unrounded(value: exp.Expr) -> exp.Expr:
    """SQLite computes with milliseconds, and would round 23:59:59.999999 into the next day."""
    if _kind(value) and not value.unnest().is_string:
        return value
    return template("replace(x, ':59.999', ':59.998')", x=value)


def now(kind: str) -> exp.Expr:
    return _marked(exp.CurrentDate() if kind == "date" else exp.CurrentTimestamp(), kind)


def as_time(value: exp.Expr, kind: str, *, keeps_numbers: bool) -> exp.Expr | None:
    """A cast to "date", "time" or "timestamp". SQLite's own CAST keeps a number, such as a year, as it is."""
    if keeps_numbers and isinstance(value, exp.Literal) and re.fullmatch(r"-?[\d.]+", value.name):
        return None
    if not value.is_string or value.name == "now":
        sql = f"{'datetime' if kind == 'timestamp' else kind}(x)"
        if keeps_numbers and not _kind(value):
            sql = f"CASE WHEN CAST(x AS NUMERIC) = x THEN CAST(x AS NUMERIC) ELSE {sql} END"
        return _marked(_repeating(sql, value), kind)
    text = utc_text(f"2000-01-01 {value.name}" if kind == "time" else value.name)
    if text is None and value.name not in ("infinity", "-infinity"):
        raise InputError(f"{value.name[:40]!r} is not a {kind} in the ISO form, such as 2024-01-31 09:30:00")
    part = {"date": slice(10), "time": slice(11, None), "timestamp": slice(None)}[kind]
    return _marked(exp.Literal.string(text[part]), kind) if text else value


def extract(field: str, value: exp.Expr) -> exp.Expr:
    field = field.lower()
    if _kind(value) == "days" or isinstance(value.unnest(), exp.Sub):
        raise InputError("cannot extract from a difference; julianday(a) - julianday(b) gives it in days")
    if field in ("week", "dow", "doy", "epoch"):
        value = _unrounded(value)
    if field == "quarter":
        return template("(CAST(strftime('%m', x) AS INTEGER) + 2) / 3", x=value)
    if field == "week":  # ISO 8601: a week belongs to the year of its Thursday
        return template("(strftime('%j', x, '-3 days', 'weekday 4') + 6) / 7", x=value)
    if field not in _FIELDS:
        raise InputError(f"cannot extract {field!r}; the fields are {', '.join(_FIELDS)}, quarter and week")
    return template(f"CAST(strftime('{_FIELDS[field]}', x) AS INTEGER)", x=value)


def truncate(unit: str, value: exp.Expr) -> exp.Expr:
    if unit.lower() not in _STARTS:
        raise InputError(f"cannot truncate to {unit!r}; the units are {', '.join(_STARTS)}")
    kind = "timestamp" if unit.lower() in ("hour", "minute") else "date"
    if unit.lower() in ("quarter", "week"):
        value = _unrounded(value)
    return _marked(_repeating(_STARTS[unit.lower()], value), kind)


def arithmetic(node: exp.Expr) -> exp.Expr | None:
    """A sum or difference with an interval or a date in it."""
    left, right, sign = node.this, node.expression, 1 if isinstance(node, exp.Add) else -1
    if sign == 1 and (isinstance(left.unnest(), exp.Interval) or (_is_time(right) and not _is_time(left))):
        left, right = right, left
    if isinstance(interval := right.unnest(), exp.Interval):
        return shift(left, interval, sign)
    if _kind(left) == "date" and right.is_int:
        return _shifted(left, sign * int(right.to_py()), "days")
    if not _is_time(left) and not _is_time(right):
        return None
    days = "julianday(a) - julianday(b)"
    days = f"CAST({days} AS INTEGER)" if {_kind(left), _kind(right)} <= {"date", None} else days
    if sign == -1 and _is_time(right):
        return _marked(template(days, a=left, b=right), "days")
    if _kind(left) == "date" and not _is_time(right) and not (sign == 1 and right.is_string):
        moved = f"date(a, ({sign} * b) || ' days')"
        if sign == 1:
            return _marked(template(moved, a=left, b=right), "date")
        either = f"CASE typeof(b) WHEN 'text' THEN {days} ELSE {moved} END"  # b is a date, or counts days
        return _marked(template(either, a=left, b=right), "days")
    if sign == -1 and not right.is_number:
        return _marked(template(days, a=left, b=right), "days")
    raise InputError("to add to a time or take from it, write an interval, as in INTERVAL '3' DAY")


def _is_time(node: exp.Expr) -> bool:
    return _kind(node) not in (None, "days")


def _repeating(sql: str, value: exp.Expr) -> exp.Expr:
    """A template that names `x` several times, so that nested ones grow exponentially."""
    if sum(1 for _ in value.walk()) > 500:
        raise InputError("too many intervals or casts are applied to one value; add the intervals up first")
    return template(sql, x=value)


def shift(value: exp.Expr, interval: exp.Interval, sign: int) -> exp.Expr:
    amount = interval.this.unnest()
    written = f"{amount.name if amount.is_string else write_sql(amount)} {interval.text('unit')}".lower()
    parts = [(int(count), unit.removesuffix("s")) for count, unit in _AMOUNT.findall(written)]
    if not parts or _AMOUNT.sub("", written) or any(unit not in _UNITS for _, unit in parts):
        raise InputError(f"an interval is a whole number and one of the units {', '.join(_UNITS)}")
    for base_unit in ("months", "days", "seconds"):  # a year and a month are one step of 13 months
        if counts := [count * _UNITS[unit][0] for count, unit in parts if _UNITS[unit][1] == base_unit]:
            value = _shifted(value, sign * sum(counts), base_unit)
    return value


def _shifted(value: exp.Expr, count: int, unit: str) -> exp.Expr:
    steps = f"x, '{count:+} {unit}'"
    if unit == "months":  # SQLite runs over into the next month, where the standard stops at the last day
        day = f"strftime('%d', {steps})"
        steps += f", CASE WHEN {day} = strftime('%d', x) THEN '+0' ELSE '-' || {day} END || ' days'"
    kind = "date" if isinstance(value, exp.CurrentDate) else _kind(value)
    if kind == "time":
        sql = f"time({steps})"
    elif unit == "seconds" and kind is None:
        kind, sql = "timestamp", f"CASE WHEN x LIKE '__:%' THEN time({steps}) ELSE datetime({steps}) END"
    elif unit == "seconds" or kind == "timestamp":
        kind, sql = "timestamp", f"datetime({steps})"
    elif kind == "date":
        sql = f"date({steps})"
    else:
        sql = f"CASE WHEN length(x) <= 10 THEN date({steps}) ELSE datetime({steps}) END"
    node = _repeating(sql, value if kind == "date" or _SHIFTED in value.meta else _unrounded(value))
    node.meta[_SHIFTED] = True
    if value.unnest().is_string and value.unnest().name != "now":
        with closing(sqlite3.connect(":memory:")) as connection:
            (text,) = connection.execute(f"SELECT {write_sql(node)}").fetchone()
        node = exp.Null() if text is None else exp.Literal.string(text)
    return _marked(node, kind)


def comparison(node: exp.Expr) -> exp.Expr | None:
    """A test against a TIMESTAMP constant.

    Times are texts. One moment can be written with `+00:00` or without, and at midnight as a date alone.
    These forms sort next to each other, so the test takes the first or the last of them as its bound.
    """
    if isinstance(node, exp.Between):
        ends = [("low", 0), ("high", 1)]
    elif isinstance(node, exp.EQ | exp.NEQ):
        for value, other in ((node.left, node.right), (node.right, node.left)):
            if bounds := _bounds(other):
                test = exp.Between(this=value, low=bounds[0], high=bounds[1])
                return test if isinstance(node, exp.EQ) else exp.Not(this=test)
        return None
    else:
        last = int(isinstance(node, exp.LTE | exp.GT))
        ends = [("expression", last), ("this", 1 - last)]
    for key, end in ends:
        if bounds := _bounds(node.args[key]):
            node.set(key, bounds[end])
    return None


def _bounds(node: exp.Expr) -> tuple[exp.Expr, exp.Expr] | None:
    if not node.unnest().is_string or _kind(node) != "timestamp":
        return None
    text = node.unnest().name.removesuffix("+00:00")
    return exp.Literal.string(text.removesuffix(f" {time()}")), exp.Literal.string(f"{text}+00:00")
