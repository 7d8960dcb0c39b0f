"""Applies a column's reading to a cell, or to a constant that the cell is compared with."""

from __future__ import annotations

import re
import struct
from decimal import Decimal
from typing import TypeAlias

from ...config.errors import InputError
from ...profiles.schema import Reading
from .moments import written_moment
from .numbers import MAGNITUDES, MULTIPLIED, value_of, written_number

Value: TypeAlias = int | float | str

SORT_KEY_LENGTH = 30
TRUTH = {"false": 0, "true": 1}
PART_OF_A_DATE = re.compile(r"[12][0-9]{3}(?:-(?:0[1-9]|1[0-2]))?")  # it sorts among ISO dates as it is


def read(reading: Reading, text: str) -> Value | None:
    """The number, or the moment as ISO text. None if the text is not one."""
    if reading.undecided:
        raise InputError(reading.undecided)
    text = text.strip()
    if reading.kind == "truth":
        return TRUTH.get(text.lower())
    if reading.kind == "moment":
        if reading.order and PART_OF_A_DATE.fullmatch(text):
            return f"{text}-01" if reading.is_monthly and "-" in text else text
        moment = written_moment(text)
        if moment is None or bool(moment.days) != bool(reading.order):
            return None
        return moment.iso(reading.order, reading.has_time)
    number = written_number(text)
    if number is None or number.negative not in reading.negatives:
        return None
    if reading.unit == MULTIPLIED and number.unit in MAGNITUDES:
        return value_of(str(Decimal(number.under(reading.mark)).scaleb(MAGNITUDES[number.unit])))
    if number.unit and reading.unit not in (number.unit, "*"):
        return None
    return value_of(number.under(reading.mark))


def sort_key(value: Value) -> str:
    """A text of fixed length that sorts as the values of one column do."""
    if isinstance(value, str):
        return value.ljust(SORT_KEY_LENGTH)
    (bits,) = struct.unpack(">Q", struct.pack(">d", value + 0.0))
    rest = value - int(float(value)) if isinstance(value, int) else 0  # what a float cannot hold
    return f"{bits ^ (2**64 - 1 if bits >> 63 else 2**63):016X}{rest + 2**12:04X}".ljust(SORT_KEY_LENGTH)


def value_column(name: str) -> str:
    """The hidden column that holds each cell's reading. No header gives this name: it has two spaces."""
    return f"{name}  value"


def key_column(name: str) -> str:
    """The hidden column that holds each cell after its `sort_key`, so that `max` can give the cell itself."""
    return f"{name}  key"
