"""Rows between agents: JSON in which every cell keeps its type.

A text, a whole number, a real and NULL are JSON's own. Any other cell is an object with one key:
`{"decimal": "1.10"}`, `{"blob": "00FF"}` or `{"real": "inf"}`.
"""

from __future__ import annotations

import json
import math
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NoReturn

from ..config.errors import InputError
from .cells import plain_text
from .result import Cell, Rows

_LARGEST_EXPONENT = 200_000  # past any database's decimals; 1E+999999999 would take a gigabyte to write
_CELL_TYPES = frozenset({str, int, float, Decimal, bytes, type(None)})


def encode_rows(rows: Rows) -> str:
    def dump(cells: object) -> str:
        value = {"columns": rows.columns, "rows": cells}
        return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"), default=_tagged)

    try:
        return dump(rows.rows)
    except ValueError:  # rare, so the usual answer is spared a look at each cell
        return dump([[_tagged(cell) if _is_infinite(cell) else cell for cell in row] for row in rows.rows])


def decode_rows(text: str) -> Rows:
    try:
        value = json.loads(text, object_hook=_untagged, parse_constant=_not_json)
        columns, rows = value["columns"], value["rows"]
        if not (isinstance(columns, list) and all(isinstance(column, str) for column in columns)):
            raise ValueError("the columns are not a list of names")
        if not (
            isinstance(rows, list) and all(type(row) is list and len(row) == len(columns) for row in rows)
        ):
            raise ValueError("a row does not have one cell for each column")
        if not all(_CELL_TYPES.issuperset(map(type, row)) for row in rows):
            raise ValueError("a cell has an unknown type")
    except (KeyError, TypeError):
        raise InputError("the answer is not an object with columns and rows") from None
    except (ValueError, ArithmeticError, RecursionError) as error:
        raise InputError(f"the answer's rows cannot be read: {error}") from None
    return Rows(tuple(columns), list(map(tuple, rows)))


def _is_infinite(cell: Cell) -> bool:
    return isinstance(cell, float) and not math.isfinite(cell)


def _tagged(cell: Cell) -> dict[str, str]:
    tag = "blob" if isinstance(cell, bytes) else "real" if isinstance(cell, float) else "decimal"
    return {tag: plain_text(cell)}


def _decimal(text: str) -> Decimal:
    value = Decimal(text)
    if not value.is_finite() or abs(value.adjusted()) > _LARGEST_EXPONENT:
        raise ValueError(f"{text[:40]!r} is no decimal")
    return value


_READERS: dict[str, Callable[[str], Cell]] = {"decimal": _decimal, "blob": bytes.fromhex, "real": float}


def _untagged(value: dict[str, Any]) -> object:
    if len(value) == 1:
        ((tag, text),) = value.items()
        if tag in _READERS and isinstance(text, str):
            return _READERS[tag](text)
    return value


def _not_json(word: str) -> NoReturn:
    raise ValueError(f"{word} is not JSON")
