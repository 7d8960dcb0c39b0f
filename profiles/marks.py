"""The parts of a summary whose values rank a source and prove nothing. Format 2 adds these marks."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .packing import require

LIVE = "live"
_NUMBERED = re.compile(r"[tp][0-9]{1,6}")


@dataclass(frozen=True)
class Marks:
    """Tables and path nodes are numbered from 0, in the summary's order."""

    live: bool = False
    """Whether any of the data may have changed since."""
    tables: frozenset[int] = frozenset()
    """Those that may have other rows than the summary: it holds a sample, or they depend on the clock."""
    paths: frozenset[int] = frozenset()
    """The path nodes whose cells compare as something other than their text, as `$1,100` does."""

    def __bool__(self) -> bool:
        return bool(self.live or self.tables or self.paths)

    def __str__(self) -> str:
        tables, paths = (f"t{n}" for n in sorted(self.tables)), (f"p{n}" for n in sorted(self.paths))
        return ",".join([*[LIVE] * self.live, *tables, *paths])

    @classmethod
    def parse(cls, text: str) -> Marks:
        words = set(text.split(","))
        require(all(map(_NUMBERED.fullmatch, words - {LIVE})), "it has an unknown mark")
        tables, paths = (frozenset(int(word[1:]) for word in words if word[0] == kind) for kind in "tp")
        return cls(LIVE in words, tables, paths)
