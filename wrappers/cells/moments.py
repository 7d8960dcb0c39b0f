"""Dates and times as people write them."""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

ORDERS = ("day-first", "month-first", "year-first")

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart april mei juni juli augustus september oktober november december",
)
_MONTHS = {
    name[:cut]: number
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), 1)
    for cut in (3, 4, None)
    if name[:cut] != "jui"
} | {"mrz": 3, "mrt": 3}
_ZONE_HOURS = {
    **dict.fromkeys(("z", "ut", "utc", "gmt", "wet"), 0),
    **{"bst": 1, "cet": 1, "cest": 2, "eet": 2, "eest": 3, "msk": 3, "jst": 9, "aest": 10, "aedt": 11},
    **{"edt": -4, "est": -5, "cdt": -5, "cst": -6, "mdt": -6, "mst": -7, "pdt": -7, "pst": -8},
}
_TIME = re.compile(
    r"(?:^|(?<=[0-9])t|,? (?:(?:at|um|à|-|@) )?|(?<=[0-9]{4}):)(?P<hour>[0-9]{1,2})(?=:| ?[ap]\.?m)"
    r"(?::(?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:[.,](?P<fraction>[0-9]{1,9}))?)?)?"
    r"(?: ?(?P<half>[ap])\.?m\.?)?"
    rf"(?: ?(?P<zone>{'|'.join(_ZONE_HOURS)}))?"
    r"(?: ?(?P<sign>[-+])(?P<hours>[01]?[0-9])(?::?(?P<minutes>[0-5][0-9]))?(?: [a-z]{3,4})?)?"
    r"(?P<year> [0-9]{4})?$"
)
# After an offset, the name of its zone adds nothing.
_ZONE_NAME = re.compile(r"(?<=[0-9]) (?:\([^\d()]+\)|uhr)$|(?<=[0-9z])\[[a-z/_]+\]$")
_DOTTED_TIME = re.compile(
    r"(?<=[0-9]{2} )([0-9]{1,2})\.([0-5][0-9])(?:\.([0-5][0-9]))?(?=$|[ .,][0-9a-z+-]{2})"
)
_WEEKDAY = re.compile(r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?[.,]* ")
_IN_NUMBERS = re.compile(r"([0-9]{1,2})([-/]|\. ?)([0-9]{1,2})\2([0-9]{4}|[0-9]{2})\.?")
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er)?"
_NAME = r"(?P<month>[^\W\d_]{3,10})\.?"
_YEAR = r"(?P<year>[0-9]{4}|'?[0-9]{2})"
_CLEAR_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(?P<year>[0-9]{4})([-/]|\. ?)(?P<month>[0-9]{1,2})\2(?P<day>[0-9]{1,2})\.?",
        rf"{_DAY}\.?[-/ ]?(?:of |de )?{_NAME},?[-/ ]?(?:de )?{_YEAR}",
        rf"{_NAME}[-/ ]{_DAY}(?:, ?|[-/ ]){_YEAR}",
        rf"(?P<year>[0-9]{{4}})[-/ ]{_NAME}[-/ ]{_DAY}",
        rf"{_NAME},?[-/ ](?P<year>[0-9]{{4}})",
        r"(?P<month>[^\W\d_]{3})-(?P<year>[0-9]{2})",  # as spreadsheets write a month
        r"(?P<month>[0-9]{1,2})/(?P<year>(?:19|20)[0-9]{2})",
        r"(?P<year>(?:19|20)[0-9]{2})m(?P<month>[0-9]{2})",  # as statistical offices do
        r"(?P<year>[0-9]{4})[年년] ?(?P<month>[0-9]{1,2})[月월] ?(?P<day>[0-9]{1,2})[日일]",
    )
)
_DATE_LIKE = re.compile(
    r"(?:[0-9]{1,2}[-/ ])?(?P<name>[^\W\d_]{3,10})(?:[-/ ][0-9]{1,2})?"
    r"|[0-9]{1,2}\.? [^\W\d_]{3,12}\.? (?:19|20)[0-9]{2}|(?:19|20)[0-9]{2}[-/][1-9]"
    r"|.{0,20}(?:19|20)[0-9]{2}\b.{1,10}[0-9]:[0-5][0-9].{0,20}"
)
_FIRST_SHORT_YEAR = 1969  # as in POSIX
_LONGEST = 80
_SECONDS_A_DAY = 24 * 60 * 60


class WrittenMoment(NamedTuple):
    days: dict[str, date]
    """The date, by each order of day, month and year that fits. There is none in a time of day."""
    clock: timedelta | None
    """The time since the date's midnight, in UTC if it has a zone."""
    fraction: str
    has_zone: bool
    has_short_year: bool

    def iso(self, order: str, with_time: bool) -> str | None:
        """`2020-01-15 09:30:00`. Midnight is left out unless it is asked for."""
        if not self.days:
            seconds = int((self.clock or timedelta()).total_seconds())
            minutes, seconds = divmod(seconds % _SECONDS_A_DAY if self.has_zone else seconds, 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}{self.fraction}"
        if (day := self.days.get(order)) is None:
            return None
        try:
            moment = datetime.combine(day, time()) + (self.clock or timedelta())
        except OverflowError:  # a zone has moved it out of the calendar
            moment = datetime.combine(day, time())
        text = moment.isoformat(" ") + self.fraction
        return text if with_time else text.removesuffix(" 00:00:00")


def written_moment(cell: str) -> WrittenMoment | None:
    if not 3 <= len(cell) <= _LONGEST:
        return None
    text = " ".join(cell.lower().split())
    if " " in text or text.endswith("]"):
        text = _DOTTED_TIME.sub(lambda time: ":".join(filter(None, time.groups())), _ZONE_NAME.sub("", text))
    if not (":" in text or "m" in text) or not (found := _TIME.search(text)):
        days, short = _days(text)
        return WrittenMoment(days, None, "", False, short) if days else None
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if (found["half"] and hour > 12) or minute > 59 or second > 60:
        return None
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    ahead = 60 * _ZONE_HOURS.get(found["zone"], 0)
    if found["sign"]:
        ahead = int(f"{found['sign']}1") * (60 * int(found["hours"]) + int(found["minutes"] or 0))
    rest = text[: found.start()] + (found["year"] or "")
    days, short = _days(rest)
    # 9:00-10:00 is no time in a zone. 25:10 is a duration, which sorts like a time.
    if hour > 24 if days else rest or found["sign"]:
        return None
    clock = timedelta(hours=hour, minutes=minute - ahead, seconds=second)
    fraction = f".{found['fraction'] or ''}".rstrip("0").rstrip(".")
    return WrittenMoment(days, clock, fraction, bool(found["zone"] or found["sign"]), short)


def names_a_month(cell: str) -> bool:
    """Whether a date has no day, as `Jan 2020` has none."""
    text = " ".join(cell.lower().split())
    return any("day" not in form.groupindex and form.fullmatch(text) for form in _CLEAR_FORMS)


def resembles_a_date(cell: str) -> bool:
    """Such as a day without a year, or a date in a language or a zone that is not known."""
    found = _DATE_LIKE.fullmatch(cell.lower())
    return found is not None and (found["name"] is None or found["name"] in _MONTHS)


@lru_cache(maxsize=20_000)
def _days(text: str) -> tuple[dict[str, date], bool]:
    """The dates that a text may mean, and whether its year has two digits."""
    text = _WEEKDAY.sub("", text)
    if found := _IN_NUMBERS.fullmatch(text):
        first, separator, second, last = found.groups()
        is_short, is_dotted = len(last) == 2, separator[0] == "."
        if is_dotted and is_short and len(first + second) < 4:  # 1.2.10 is a version
            return {}, False
        days = {"day-first": _date(last, second, first), "month-first": _date(last, first, second)}
        if is_dotted and days["day-first"]:  # nobody who writes dots puts the month first
            days["month-first"] = days["day-first"]
        days["year-first"] = _date(first, second, last) if is_short and len(first) == 2 else None
        return {order: day for order, day in days.items() if day}, is_short
    for form in _CLEAR_FORMS:
        if found := form.fullmatch(text):
            year = found["year"].lstrip("'")
            if day := _date(year, found["month"], found.groupdict().get("day", "1")):
                return dict.fromkeys(ORDERS, day), len(year) == 2
    return {}, False


def _date(year: str, month: str, day: str) -> date | None:
    full_year = int(year) if len(year) > 2 else _FIRST_SHORT_YEAR + (int(year) - _FIRST_SHORT_YEAR) % 100
    try:
        return date(full_year, _MONTHS.get(month) or int(month), int(day))
    except ValueError:
        return None
