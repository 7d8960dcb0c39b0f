"""Numbers as people write them: in groups, in brackets, with either decimal mark, with a unit."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

MARKS = ".,"
CURRENCY_SIGNS = "$€£¥₹₩₽₺₪₫₴₦฿₱¢"
CURRENCY_WORDS = (
    "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|RMB|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|KRW|HKD|SGD|TRY"
    r"|kr\.?|Rs\.?|Fr\.|zł|Kč"
)
MULTIPLIED = "×"
"""The unit of `1.2 million`, and of a column in which the `MAGNITUDES` multiply."""
MAGNITUDES = {"K": 3, "M": 6, "B": 9}
YEAR = re.compile(r"(?:1[89]|20)[0-9]{2}")

_CURRENCY = rf"(?:[A-Z]{{0,2}}[{CURRENCY_SIGNS}]|{CURRENCY_WORDS})"
_IS_CURRENCY = re.compile(_CURRENCY)
_MEASURES = re.compile(
    r"[%‰]|°[cfk]?|[kcmµ]?m[²³23]?|[kmµ]?g|[mcd]?l|[mµn]?s|[kmgt]i?b|[kmg]?(?:wh?|hz)|km/h|m/s|mph|kcal|mg/d?l"
    r"|t|h|hr|min|sec|lb|oz|ft|in|mi|ha|px|ppm|byte|second|minute|hour|day|week|month|year|mile|k|bn"
)
_MULTIPLIERS = {"k": 3, "m": 6, "mn": 6, "million": 6, "b": 9, "bn": 9, "billion": 9, "trillion": 12}
_NO_CENTS = re.compile(r"(?<=[0-9][.,])--?(?![0-9])")  # 12,- is 12,00
_PADDED = re.compile(r"-?[0-9]+\.[0-9]*0")
_PLAIN_SIGNS = str.maketrans("０１２３４５６７８９．，－−–％￥\u00a0\u202f\u2009’", "0123456789.,---%¥   '")
_PARTS = re.compile(
    rf"(?P<lead>[-+(]?) ?(?:(?P<currency>{_CURRENCY}) ?(?P<inner>[-+(]?))?"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?)(?P<exponent>[eE][-+]?[0-9]{1,3})?(?P<early>[-)]?)"
    rf" ?(?P<unit>{_CURRENCY}|[%‰]|°[CFK]?|(?:(?:sq|cu|fl)\.? )?[^\W\d_]{{1,12}}(?:(?<=m)[23])?)?"
    r"(?P<per>/[^\W\d_]{1,5}(?:(?<=m)[23])?)?(?P<late>[-)]?)"
)
_DIGITS = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([{group} '])(?:(?:[0-9]{{3}}|(?<=,)[0-9]{{2}})\2)*[0-9]{{3}})"
        rf"(?:[{mark}]([0-9]+))?"
    )
    for mark, group in (".,", ",.")
}
_SIGNS = {"": "", "+": "+", "-": "-", "()": "(", "/-": "trailing"}
_SPREADSHEET_EXPONENT = re.compile(r"[eE][-+][0-9]{1,2}")
_LONGEST = 100


class WrittenNumber(NamedTuple):
    plain: dict[str, str]
    """By each decimal mark that fits: the number with a decimal point and no grouping."""
    unit: str
    negative: str
    """`(` for `(5)`, `-` for `5-`, and else nothing."""
    is_code: bool
    """Whether its spelling tells more than its value, as in `007`, `12E3` or a telephone number."""

    def under(self, mark: str) -> str:
        """The mark matters only where both fit."""
        return self.plain.get(mark) or next(iter(self.plain.values()))


def written_number(cell: str) -> WrittenNumber | None:
    if cell.isascii():
        if cell.isdigit() and cell[0] != "0" and len(cell) < 19:
            return WrittenNumber({".": cell, ",": cell}, "", "", False)
    else:
        cell = cell.translate(_PLAIN_SIGNS)
    if "-" in cell:
        cell = _NO_CENTS.sub("00", cell)
    if len(cell) > _LONGEST or not (found := _PARTS.fullmatch(cell)):
        return None
    lead, currency, inner, digits, exponent, early, unit, per, late = found.groups("")
    if per and not (currency or unit):
        return None
    sign = _SIGNS.get(lead + inner + (early + late).replace("-", "/-"))
    if sign is None or (lead == "-" == cell[0] and cell[1] == " " and not currency):
        return None
    power = 0
    if unit.lower() in _MULTIPLIERS and (currency or len(unit) > 2):  # 5 m may be a length
        power, unit = _MULTIPLIERS[unit.lower()], ""
    elif currency and unit:
        if not _IS_CURRENCY.fullmatch(unit):
            return None
        currency = unit  # $5 CAD
    plain, is_code = {}, bool(exponent) and not _SPREADSHEET_EXPONENT.fullmatch(exponent)
    for mark, pattern in _DIGITS.items():
        if not (parts := pattern.fullmatch(digits)):
            continue
        whole, group, fraction = parts.groups("")
        whole = whole.replace(group, "")
        number = f"{whole.lstrip('0') or 0}{'.' if fraction else ''}{fraction}{exponent}"
        if exponent and abs(Decimal(number).adjusted()) > 300:
            return None
        if power:
            number = f"{Decimal(number).scaleb(power):f}"
        plain[mark] = number if sign in ("", "+") else f"-{number}"
        is_code |= len(whole) > 1 and whole[0] == "0"
        if not fraction:
            is_code |= int(whole) >= 2**63 or (sign == "+" and len(whole) >= 7)
    if not plain:
        return None
    unit = (currency or _unit(unit)) + per.lower() if currency or unit or not power else MULTIPLIED
    return WrittenNumber(plain, unit, {"(": "(", "trailing": "-"}.get(sign, ""), is_code)


def _unit(word: str) -> str:
    """`1 Day` and `2 days` have one unit."""
    if len(word) < 2 or _IS_CURRENCY.fullmatch(word):
        return word
    return word.lower().removesuffix("s") if len(word) > 2 else word.lower()


def is_known_unit(unit: str) -> bool:
    """A capital letter alone is none, or a house number such as `12T` would have one."""
    return bool(_MEASURES.fullmatch(unit if len(unit) == 1 else unit.lower())) or is_currency(unit)


def is_currency(unit: str) -> bool:
    return bool(_IS_CURRENCY.fullmatch(unit))


def value_of(plain: str) -> int | float:
    """As SQL holds it: an integer where it is whole and has at most 64 bits."""
    exact = Decimal(plain)
    return int(exact) if exact == exact.to_integral_value() and abs(exact) < 2**63 else float(exact)


def shortest(text: str) -> str:
    """A plain number without the zeros at the end of its fraction."""
    return text.rstrip("0").rstrip(".") if _PADDED.fullmatch(text) else text


def looks_numeric(cell: str) -> bool:
    number = written_number(cell)
    return number is not None and (not number.unit or is_known_unit(number.unit))
