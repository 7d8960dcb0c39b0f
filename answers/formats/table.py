"""A result as a table for people to read: a line for each row, with numbers flush right."""

from __future__ import annotations

import re

from rich.cells import cell_len

from ..cells import picture, plain_text
from ..records import as_rows
from ..result import Cell, Result
from . import Written

_WIDEST_PADDING = 80  # a longer cell pushes its own row aside, and is not cut
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")  # a terminal would obey some


def write(result: Result) -> Written:
    rows = as_rows(result)
    columns = [_column(name, [row[place] for row in rows.rows]) for place, name in enumerate(rows.columns)]
    lines = ["  ".join(cells).rstrip() for cells in zip(*columns, strict=True)]
    count = len(rows.rows)
    return Written("\n".join([*lines, f"({count:,} row{'' if count == 1 else 's'})"]), rows.notes)


def _column(name: str, cells: list[Cell]) -> list[str]:
    head, *texts = (_UNPRINTABLE.sub(picture, plain_text(cell)) for cell in (name, *cells))
    width = min(_WIDEST_PADDING, max(1, *map(cell_len, (head, *texts))))
    kinds = {isinstance(cell, str | bytes) for cell in cells if cell is not None}

    def padded(text: str) -> str:
        padding = " " * (width - cell_len(text))
        return padding + text if kinds == {False} else text + padding

    return [padded(head), "-" * width, *map(padded, texts)]
