"""XML-QL: the grammar, the syntax tree, and the description of a query."""

from __future__ import annotations

from ...config.errors import InputError
from .description import describe
from .parser import read
from .scopes import resolve
from .syntax import Block

__all__ = ["describe", "parse"]


def parse(text: str, file: str) -> Block:
    try:
        return resolve(read(text))
    except InputError as error:  # raised with a line and a column, by code that knows no file
        raise type(error)(error.cause, file, error.line, error.column) from None
