"""A result as CSV that a spreadsheet can safely open. NULL is nothing, and the empty text is `""`."""

from __future__ import annotations

import re

from ..cells import plain_text
from ..records import as_rows
from ..result import Cell, Result
from . import Written

# A signed number is left alone: a spreadsheet reads it, and runs nothing.
_FORMULA = re.compile(r"(?![-+](?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\Z)(?:[\t\r]|\s*[-=+@＝＋－＠])", re.ASCII)
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|\A\s|\s\Z|\A\Z')  # some spreadsheets split at ; and tabs too


def write(result: Result) -> Written:
    rows, guarded = as_rows(result), 0

    # Python's csv module writes NULL and the empty text alike.
    def field(cell: Cell) -> str:
        nonlocal guarded
        if not isinstance(cell, str):
            return plain_text(cell)
        if _FORMULA.match(cell):
            guarded += 1
            cell = f"'{cell}"
        return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell

    # Readers pass over an empty line, and would lose the row.
    lines = [",".join(map(field, row)) or '""' for row in (rows.columns, *rows.rows) if row]
    note = (
        f"a ' was put before {guarded:,} text{'s' * (guarded > 1)} that a spreadsheet would run as a formula"
    )
    return Written("".join(f"{line}\n" for line in lines), (*rows.notes, note) if guarded else rows.notes)
