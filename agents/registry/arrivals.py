"""Just after a selector connects, its registry is still filling. A selection could miss the best source."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Iterable

_GAP_SECONDS = 1.0  # while sources arrive at shorter intervals, more are likely to follow
_LONGEST_SECONDS = 60
_POLL_SECONDS = 0.02


class Arrivals:
    def __init__(self) -> None:
        self.expected: set[str] = set()
        """The sources that were up before, and have not yet returned."""
        self._settled_at = self._latest = self._gap = 0.0

    @property
    def is_settled(self) -> bool:
        return time.monotonic() >= self._settled_at

    def begin(self, seconds: float, expected: Iterable[str]) -> None:
        """Within `seconds`, every live source will have tried to register."""
        now = time.monotonic()
        self.expected = set(expected)
        self._gap = min(seconds, _GAP_SECONDS)
        self._settled_at, self._latest = now + seconds, now + _LONGEST_SECONDS

    def arrived(self, name: str) -> None:
        self.expected.discard(name)
        if not self.is_settled:
            self._settled_at = max(self._settled_at, min(time.monotonic() + self._gap, self._latest))

    async def wait(self, seconds: float, only_expected: bool) -> bool:
        """Wait for the registry to fill, or just for the expected sources. Tells whether it had to."""
        until, waited = time.monotonic() + seconds, False
        while time.monotonic() < min(until, self._settled_at) and (self.expected or not only_expected):
            waited = True
            await asyncio.sleep(_POLL_SECONDS)
        return waited
