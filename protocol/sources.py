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
    processes: int = 1
    """More than one is a mistake: they take turns at renewing one lease."""

    @property
    def state(self) -> str:
        return "up" if self.up else "cooling" if self.cooling else "down"


class SourceStatus(NamedTuple):
    """What a subscriber is told of a source. `digest` changes with the description."""

    state: str
    owner: str
    digest: str


class SourceChange(NamedTuple):
    """`event` is `registered`, `changed`, `removed`, or the new state: `up`, `down` or `cooling`."""

    source: str
    event: str
    state: str
    owner: str
    digest: str

    @property
    def status(self) -> SourceStatus | None:
        return None if self.event == "removed" else SourceStatus(self.state, self.owner, self.digest)


def change_between(source: str, old: SourceStatus | None, new: SourceStatus | None) -> SourceChange | None:
    if new is None:
        return SourceChange(source, "removed", "down", old.owner, old.digest) if old else None
    if new == old:
        return None
    event = "registered" if old is None else new.state if new.state != old.state else "changed"
    return SourceChange(source, event, *new)
