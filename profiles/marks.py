"""The parts of a summary whose values rank a source and prove nothing. Format 2 adds these marks."""

from __future__ import annotations

import re
from dataclasses import dataclass

from .packing import require

LIVE = "live"
_NUMBERED = re.compile(r"[tp][0-9]{1,6}|x[1-9][0-9]{0,8}")


@dataclass(frozen=True)
class Marks:
    """Tables and path nodes are numbered from 0, in the summary's order."""

    live: bool = False
    """Whether any of the data may have changed since."""
    tables: frozenset[int] = frozenset()
    """Those that may have other rows than the summary: it holds a sample, or they depend on the clock."""
    paths: frozenset[int] = frozenset()
    """The path nodes whose cells compare as something other than their text, as `$1,100` does."""
    scale: int = 1
    """For a live tree that was built from a sample of the rows: how many times as large the whole is."""

    def __bool__(self) -> bool:
        return bool(self.live or self.tables or self.paths)

    def __str__(self) -> str:
        tables, paths = (f"t{n}" for n in sorted(self.tables)), (f"p{n}" for n in sorted(self.paths))
        return ",".join([*[LIVE] * self.live, *tables, *paths, *[f"x{self.scale}"] * (self.scale > 1)])

    @classmethod
    def parse(cls, text: str) -> Marks:
        words = set(text.split(","))
        require(all(map(_NUMBERED.fullmatch, words - {LIVE})), "it has an unknown mark")
        tables, paths, scales = (frozenset(int(w[1:]) for w in words if w[0] == kind) for kind in "tpx")
        return cls(LIVE in words, tables, paths, max(scales, default=1))
