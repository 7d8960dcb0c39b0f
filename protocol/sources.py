"""What a selector says of a source that has registered."""

from __future__ import annotations

from typing import NamedTuple


class SourceView(NamedTuple):
    """One source, as people are shown it. Times are in seconds."""

    name: str
    owner: str
    up: bool
    cooling: bool
    description: str
    learned: str
    lease: float
    lease_left: float
    latencies: tuple[float, ...]

    @property
    def state(self) -> str:
        return "up" if self.up else "cooling" if self.cooling else "down"
