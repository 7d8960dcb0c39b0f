"""SQL, as SQLite speaks it: one statement that only reads."""

from __future__ import annotations

from ...config.errors import InputError, LimitError
from .description import describe
from .outline import SqlOutline

__all__ = ["SqlOutline", "describe", "parse"]


def parse(text: str, file: str) -> SqlOutline:
    # sqlglot is slow to import, and those who only read an outline do not need it.
    from .analysis import outline
    from .syntax import sqlite_text, syntax_tree

    try:
        rewritten = sqlite_text(text, file)
        try:
            return outline(syntax_tree(rewritten, file), rewritten)
        except InputError as error:
            if rewritten == text:
                raise
            raise type(error)(error.cause, file) from None  # its place is one in the rewritten text
    except RecursionError:
        raise LimitError("the query is nested too deeply", file) from None
