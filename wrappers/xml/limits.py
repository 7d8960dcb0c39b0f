"""The limits on XML files and on the evaluation of one query."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

from ...config.errors import LimitError
from ..engines.engine import Deadline

MAX_FILE_BYTES = 2**30
MAX_DTD_BYTES = 8 * 2**20
# Real XML packs about 5 to 30 times; a bomb packs a thousand times.
MAX_GROWTH = 200
_HARMLESS_BYTES = 8 * 2**20

MAX_ROWS = 10_000_000
MAX_ANSWER_CHARS = 500_000_000


def grows_too_far(size: int, expanded: int) -> bool:
    """Whether a file that expands so, by unpacking or by its DTD's defaults, is taken for a bomb."""
    return expanded > max(_HARMLESS_BYTES, size * MAX_GROWTH)


@contextmanager
def within(deadline: Deadline) -> Iterator[None]:
    """For a step that gets only the time that is left. Its error names the limit of the whole query."""
    if deadline.has_passed():
        raise deadline.error()
    try:
        yield
    except LimitError:
        if deadline.has_passed():
            raise deadline.error() from None
        raise


class Budget:
    """What one evaluation may still spend. It is checked between steps, each of which is short."""

    def __init__(self, seconds: float | None, start: float | None = None) -> None:
        """`start` is when the time began to run, if that was earlier."""
        self._seconds = seconds
        self._start = time.monotonic() if start is None else start
        self._characters = 0

    def spend(self, characters: int) -> None:
        """Count markup that is about to be put together."""
        self._characters += characters
        if self._characters > MAX_ANSWER_CHARS:
            raise LimitError(f"the answer is longer than the limit of {MAX_ANSWER_CHARS:,} characters")
        self.check()

    def check(self, rows: int = 0) -> None:
        if rows > MAX_ROWS:
            raise LimitError(
                f"the query matches more than the limit of {MAX_ROWS:,} rows; is a join between two "
                "patterns missing?"
            )
        if self._seconds is not None and time.monotonic() - self._start > self._seconds:
            raise LimitError(f"the query ran longer than the limit of {self._seconds:g} s")
