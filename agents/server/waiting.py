"""Messages for agents that have not yet connected. Agents that are started together come up in any order."""

from __future__ import annotations

import asyncio
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

WAIT_SECONDS = 10
MAX_WAITING_BYTES = 32 * 2**20
_OVERHEAD_BYTES = 1024


class _WaitingMessage(NamedTuple):
    data: bytes
    timer: asyncio.TimerHandle


class WaitingMessages:
    def __init__(self) -> None:
        self._queues: dict[str, deque[_WaitingMessage]] = {}
        self._bytes = 0

    def hold(self, account: str, data: bytes, give_up: Callable[[], None]) -> None:
        """Calls `give_up` if there is no room, or if the account does not take the message in time."""
        if self._bytes + len(data) + _OVERHEAD_BYTES > MAX_WAITING_BYTES:
            give_up()
            return

        def expire() -> None:
            queue = self._queues[account]
            queue.remove(message)
            self._bytes -= len(data) + _OVERHEAD_BYTES
            if not queue:
                del self._queues[account]
            give_up()

        message = _WaitingMessage(data, asyncio.get_running_loop().call_later(WAIT_SECONDS, expire))
        self._bytes += len(data) + _OVERHEAD_BYTES
        self._queues.setdefault(account, deque()).append(message)

    def take(self, account: str) -> list[bytes]:
        messages = self._queues.pop(account, ())
        for data, timer in messages:
            timer.cancel()
            self._bytes -= len(data) + _OVERHEAD_BYTES
        return [message.data for message in messages]
