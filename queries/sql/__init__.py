"""SQL, as SQLite speaks it: one statement that only reads."""

from __future__ import annotations

from ...config.errors import LimitError
from .description import describe
from .outline import SqlOutline

__all__ = ["SqlOutline", "describe", "parse"]


def parse(text: str, file: str) -> SqlOutline:
    # sqlglot is slow to import, and those who only read an outline do not need it.
    from .analysis import outline
    from .syntax import syntax_tree

    try:
        return outline(syntax_tree(text, file), text)
    except RecursionError:
        raise LimitError("the query is nested too deeply", file) from None
