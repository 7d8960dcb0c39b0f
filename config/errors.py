"""The errors that bad input raises, in every layer."""

from __future__ import annotations


class InputError(Exception):
    """Input that cannot be used, with the cause and the place. Lines and columns count from 1."""

    def __init__(
        self, cause: str, file: str | None = None, line: int | None = None, column: int | None = None
    ) -> None:
        super().__init__(cause, file, line, column)  # all four, so that it survives pickling
        self.cause = cause
        self.file = file
        self.line = line
        self.column = column

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)
        return f"{place}: {self.cause}" if place else self.cause


class LimitError(InputError):
    """Input past a stated limit."""


class DataError(InputError):
    """The data is at fault, and not the query: it is damaged, gone, or cannot be reached."""
