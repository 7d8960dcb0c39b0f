"""A limit on how much is done at once, which slow work cannot use up."""

from __future__ import annotations

import asyncio
import contextlib
import functools
from collections.abc import AsyncIterator


class Turns:
    """A semaphore of `size`. With `slow_seconds`, whoever has held a turn that long no longer counts."""

    def __init__(self, size: int, slow_seconds: float | None = None) -> None:
        self._semaphore = asyncio.Semaphore(size)
        self._slow_seconds = slow_seconds

    @contextlib.asynccontextmanager
    async def take(self) -> AsyncIterator[None]:
        await self._semaphore.acquire()
        release = functools.cache(self._semaphore.release)  # only the first call counts
        slow = self._slow_seconds and asyncio.get_running_loop().call_later(self._slow_seconds, release)
        try:
            yield
        finally:
            if slow:
                slow.cancel()
            release()
