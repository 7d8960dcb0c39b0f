"""Applies a column's reading to a cell, or to a constant that the cell is compared with."""

from __future__ import annotations

from typing import TypeAlias

from ...config.errors import InputError
from ...profiles.schema import Reading
from .moments import written_moment
from .numbers import value_of, written_number

Value: TypeAlias = int | float | str

TRUTH = {"false": 0, "true": 1}


def read(reading: Reading, text: str) -> Value | None:
    """The number, or the moment as ISO text. None if the text is not one."""
    if reading.undecided:
        raise InputError(reading.undecided)
    text = text.strip()
    if reading.kind == "truth":
        return TRUTH.get(text.lower())
    if reading.kind == "moment":
        moment = written_moment(text)
        if moment is None or bool(moment.days) != bool(reading.order):
            return None
        return moment.iso(reading.order, reading.has_time)
    number = written_number(text)
    if number is None or number.negative not in reading.negatives:
        return None
    if number.unit and reading.unit not in (number.unit, "*"):
        return None
    return value_of(number.under(reading.mark))
