"""Compares a table's cell that is shown as written, such as `$1,100.00` or `1/15/20`, by its reading."""

from __future__ import annotations

from collections.abc import Container
from decimal import Decimal

from ...profiles.schema import Reading
from ...queries.values import OPERATIONS, Number, Numeral, Operator, compare, number, one_line
from ..cells import read


def exact_reading(reading: Reading, text: str) -> Number | str | None:
    """The exact number, or the moment as ISO text. Raises `InputError` if the reading is undecided."""
    value = read(reading, text)
    return Decimal(repr(value)) if isinstance(value, float) else value


def compare_cell(
    text: str, reading: Reading, operator: Operator, constant: str, codes: Container[Number]
) -> bool:
    if operator == "equal" or (operator == "notequal" and not isinstance(constant, Numeral)):
        return _equals(text, reading, constant, codes) == (operator == "equal")
    value, wanted = exact_reading(reading, text), read_constant(reading, constant)
    if wanted is not None:
        return value is not None and bool(OPERATIONS[operator](value, wanted))
    if reading.kind == "moment" and not reading.is_minor:  # against a year or a month
        return value is not None and compare(str(value), operator, constant)
    return compare(one_line(text), operator, constant)


def read_constant(reading: Reading, constant: str) -> Number | str | None:
    """A query writes a plain number with a decimal point, whatever the table's language is."""
    if reading.kind != "moment" and (value := number(constant)) is not None:
        return value
    return exact_reading(reading, constant)


def _equals(text: str, reading: Reading, constant: str, codes: Container[Number]) -> bool:
    if one_line(text) == constant:
        return True
    # In a column of codes, only a whole number may be written with other leading zeros.
    if reading.is_code and not isinstance(constant, Numeral):
        return text.isdigit() and constant.isdigit() and compare(text, "equal", constant, codes)
    if reading.undecided and not isinstance(constant, Numeral):
        return False
    value = exact_reading(reading, text)
    return value is not None and value == read_constant(reading, constant)
