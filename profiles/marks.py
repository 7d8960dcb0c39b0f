"""The parts of a summary whose values rank a source and prove nothing. Format 2 adds these marks."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .packing import require

LIVE = "live"
_MARK = re.compile(r"([0-9]{1,6})(?:\.([0-9]{1,6}))?")


@dataclass(frozen=True)
class Marks:
    """Tables and columns are numbered from 0, in the summary's order."""

    live: bool = False
    """Whether any of the data may have changed since."""
    tables: frozenset[int] = frozenset()
    """Those that may have other rows than the summary: it holds a sample, or they depend on the clock."""
    columns: frozenset[tuple[int, int]] = frozenset()
    """Those whose cells compare as something other than their text, as `$1,100` does."""

    def __bool__(self) -> bool:
        return bool(self.live or self.tables or self.columns)

    def __str__(self) -> str:
        columns = (f"{table}.{column}" for table, column in sorted(self.columns))
        return ",".join([*[LIVE] * self.live, *map(str, sorted(self.tables)), *columns])

    @classmethod
    def parse(cls, text: str) -> Marks:
        words = set(text.split(","))
        found = [mark for mark in map(_MARK.fullmatch, words - {LIVE}) if mark]
        require(len(found) == len(words - {LIVE}), "it has an unknown mark")
        return cls(
            LIVE in words,
            frozenset(int(mark[1]) for mark in found if not mark[2]),
            frozenset((int(mark[1]), int(mark[2])) for mark in found if mark[2]),
        )
