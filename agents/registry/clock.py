"""The clock of leases and down times. It stands still while the selector itself cannot run."""

from __future__ import annotations

import time

TICK_SECONDS = 0.25
_STALL_SECONDS = 1.0


class RunningClock:
    """Read it every `TICK_SECONDS`. A far longer gap is a stall, in which no renewal could be heard."""

    def __init__(self) -> None:
        self._last = time.monotonic()
        self._stalled = 0.0

    def __call__(self) -> float:
        now = time.monotonic()
        if now - self._last > _STALL_SECONDS:
            self._stalled += now - self._last - TICK_SECONDS
        self._last = now
        return now - self._stalled
