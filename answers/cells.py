"""A cell as text."""

from __future__ import annotations

import re
from decimal import Decimal

from .result import Cell

_FORBIDDEN_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CONTROL_PICTURES = 0x2400


def plain_text(cell: Cell) -> str:
    """A number with all its digits, a BLOB in hexadecimal, and nothing for NULL."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bytes):
        return cell.hex().upper()
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return "" if cell is None else repr(cell)


def cell_text(cell: Cell) -> str | None:
    """A cell as XML can hold it: a control character becomes its picture."""
    if isinstance(cell, str):
        return _FORBIDDEN_IN_XML.sub(picture, cell)
    return None if cell is None else plain_text(cell)


def pictured(text: str) -> tuple[str, int]:
    """The text as XML can hold it, and how many characters had to be replaced."""
    return _FORBIDDEN_IN_XML.subn(picture, text)


def picture(control: re.Match[str]) -> str:
    """The visible sign for a character that cannot be shown, such as ␛."""
    return chr(_CONTROL_PICTURES + ord(control[0])) if control[0] < " " else "\ufffd"
