"""Exact decimals in SQLite, which has none.

A decimal is held as a key: a text that sorts and compares as its number does. SQLite then groups, joins
and orders decimals by itself, and only arithmetic needs the functions here.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

from ...answers import Cell

_EXACT = Context(prec=2000, rounding=ROUND_HALF_UP, traps=[])
_COMPLEMENT = str.maketrans("0123456789", "9876543210")
_BIAS = 500_000
_SPECIAL = {"A": Decimal("-Infinity"), "C": Decimal(0), "E": Decimal("Infinity")}


def to_key(value: Decimal | int | None) -> str | None:
    if value is None or (number := Decimal(value)).is_nan():
        return None
    if not number or number.is_infinite():
        return "C" if not number else "E" if number > 0 else "A"
    digits = f"{number.copy_abs():e}".partition("e")[0].replace(".", "").rstrip("0")
    if number > 0:
        return f"D{_BIAS + number.adjusted():06}{digits}"
    return f"B{_BIAS - number.adjusted():06}{digits.translate(_COMPLEMENT)}~"


@lru_cache(maxsize=4096)
def from_key(key: str) -> Decimal:
    if key[0] == "D":
        return Decimal(f"0.{key[7:]}e{int(key[1:7]) - _BIAS + 1}")
    if key[0] == "B":
        return Decimal(f"-0.{key[7:-1].translate(_COMPLEMENT)}e{_BIAS - int(key[1:7]) + 1}")
    return _SPECIAL[key]


def shown(value: Any, scale: int | None) -> Cell:
    """A key or an engine's number as an answer holds it: with `scale` digits after the point."""
    if value is None:
        return None
    number = from_key(value) if isinstance(value, str) else Decimal(value)
    if not number.is_finite():
        return None if number.is_nan() else float(number)
    if scale is None:
        scale = max(0, -int(_EXACT.normalize(number).as_tuple().exponent))
    if scale == 0 and -(2**63) <= number < 2**63:
        return int(number)
    return _EXACT.plus(_EXACT.quantize(number, Decimal(1).scaleb(-scale)))


def _nearest(number: Decimal) -> int | float:
    is_integer = -(2**63) <= number < 2**63 and number == number.to_integral_value()
    return int(number) if is_integer else float(number)


def _text(key: str | None, scale: int | None) -> str | None:
    number = shown(key, scale)
    return None if number is None else f"{number:f}" if isinstance(number, Decimal) else str(number)


def _on_keys(function: Callable[..., Any]) -> Callable[..., Any]:
    def apply(*keys: str | None) -> Any:
        if None in keys:
            return None
        result = function(*map(from_key, keys))
        return to_key(result) if isinstance(result, Decimal) else result

    return apply


class _DecimalSum:
    def __init__(self) -> None:
        self._total, self._count = Decimal(0), 0

    def step(self, key: str | None) -> None:
        if key is not None:
            self._total, self._count = _EXACT.add(self._total, from_key(key)), self._count + 1

    def inverse(self, key: str | None) -> None:
        if key is not None:
            self._total, self._count = _EXACT.subtract(self._total, from_key(key)), self._count - 1

    def value(self) -> Any:
        return to_key(self._total) if self._count else None

    finalize = value


class _DecimalAverage(_DecimalSum):
    def value(self) -> Any:
        return float(self._total) / self._count if self._count else None

    finalize = value


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "decimal_of": to_key,
    "decimal_text": _text,
    "decimal_real": _on_keys(float),
    "decimal_number": _on_keys(_nearest),
    "decimal_add": _on_keys(_EXACT.add),
    "decimal_sub": _on_keys(_EXACT.subtract),
    "decimal_mul": _on_keys(_EXACT.multiply),
    "decimal_div": _on_keys(lambda a, b: _EXACT.divide_int(a, b) if b else None),
    "decimal_mod": _on_keys(_EXACT.remainder),
    "decimal_neg": _on_keys(_EXACT.minus),
    "decimal_abs": _on_keys(_EXACT.abs),
    "decimal_round": _on_keys(lambda a, b: _EXACT.quantize(a, Decimal(1).scaleb(-b)) if a.is_finite() else a),
}


def add_decimal_functions(connection: sqlite3.Connection) -> None:
    for name, function in _FUNCTIONS.items():
        connection.create_function(name, -1, function, deterministic=True)
    aggregates: dict[str, Any] = {"decimal_sum": _DecimalSum, "decimal_avg": _DecimalAverage}
    for name, aggregate in aggregates.items():
        connection.create_aggregate(name, 1, aggregate)
        connection.create_window_function(f"{name}_over", 1, aggregate)  # these take no DISTINCT
