"""A result as one JSON object of columns, rows and notes. Numbers keep all their digits."""

from __future__ import annotations

import json
import math

from ..cells import plain_text
from ..records import as_rows
from ..result import Cell, Result
from . import Written

_encode = json.JSONEncoder(ensure_ascii=False).encode


def write(result: Result) -> Written:
    rows = as_rows(result)
    cells = ", ".join(f"[{', '.join(map(_value, row))}]" for row in rows.rows)
    text = f'{{"columns": {_encode(rows.columns)}, "rows": [{cells}], "notes": {_encode(rows.notes)}}}'
    return Written(text, rows.notes)


def _value(cell: Cell) -> str:
    if isinstance(cell, str | bytes):
        return _encode(plain_text(cell))
    if isinstance(cell, float) and not math.isfinite(cell):
        # JSON has no infinity. As in SQLite's JSON, a number too large for any real stands for it.
        return "null" if math.isnan(cell) else "9e999" if cell > 0 else "-9e999"
    return "null" if cell is None else plain_text(cell)
