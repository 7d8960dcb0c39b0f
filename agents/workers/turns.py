"""A limit on how much is done at once, which neither slow work nor one asker can use up."""

from __future__ import annotations

import asyncio
import contextlib
import functools
from collections import deque
from collections.abc import AsyncIterator

from ...behaviours.asker import current_asker


class Turns:
    """A semaphore of `size`. With `slow_seconds`, whoever has held a turn that long no longer counts.

    Each asker has a queue of its own, and the queues are served in rotation.
    """

    def __init__(self, size: int, slow_seconds: float | None = None) -> None:
        self._free = size
        self._slow_seconds = slow_seconds
        self._queues: dict[str, deque[asyncio.Future[None]]] = {}

    @contextlib.asynccontextmanager
    async def take(self) -> AsyncIterator[None]:
        await self._acquire()
        release = functools.cache(self._release)  # only the first call counts
        slow = self._slow_seconds and asyncio.get_running_loop().call_later(self._slow_seconds, release)
        try:
            yield
        finally:
            if slow:
                slow.cancel()
            release()

    async def _acquire(self) -> None:
        if self._free:
            self._free -= 1
            return
        turn: asyncio.Future[None] = asyncio.Future()
        self._queues.setdefault(current_asker.get(), deque()).append(turn)
        try:
            await turn
        except asyncio.CancelledError:
            if not turn.cancelled():  # the turn had just come
                self._release()
            raise

    def _release(self) -> None:
        while self._queues:
            asker = next(iter(self._queues))
            queue = self._queues.pop(asker)
            turn = queue.popleft()
            if queue:
                self._queues[asker] = queue
            if not turn.cancelled():
                turn.set_result(None)
                return
        self._free += 1
