"""Decides which sources get a process of their own, and which share one."""

from __future__ import annotations

import contextlib
import itertools
from collections import Counter
from pathlib import Path

from ..config.location import Location
from ..config.society import Society

MOST_WITHOUT_SHARING = 12
SOURCES_PER_PROCESS = 250
LARGEST_SHARED_BYTES = 8 * 2**20
"""A shared worker opens a source on demand, which a query should not have to wait long for."""


class Placement:
    """A source keeps its place while its `data` and `process` stay, so that adding one restarts no other."""

    def __init__(self) -> None:
        self._places: dict[tuple[str, Location, str | None], int | None] = {}

    def update(self, society: Society) -> dict[str, int | None]:
        """For each source with data: the number of its shared process, from 1, or None for its own."""
        sources = [(name, each.data, each.process) for name, each in society.sources.items() if each.data]
        self._places = {source: self._places[source] for source in sources if source in self._places}
        sizes = Counter(self._places.values())
        many = len(sources) > MOST_WITHOUT_SHARING
        for source in sources:
            _, data, process = source
            if source in self._places:
                continue
            place = None
            if process == "shared" or (process is None and many and _is_small(data)):
                place = next(number for number in itertools.count(1) if sizes[number] < SOURCES_PER_PROCESS)
                sizes[place] += 1
            self._places[source] = place
        return {source[0]: self._places[source] for source in sources}


def _is_small(data: Location) -> bool:
    if not isinstance(data, Path):
        return True  # the server does the work
    size = 0
    for file in data.rglob("*") if data.is_dir() else [data]:
        with contextlib.suppress(OSError):
            size += file.stat().st_size
        if size > LARGEST_SHARED_BYTES:
            return False
    return True
