"""Finds out with XMPP pings (XEP-0199) whether a peer is still connected.

A server answers `service-unavailable` for a connection that has closed, but so does a live client that does
not know pings. That error therefore means "gone" only from an address that has answered a ping before, which
is why each new address is pinged once.
"""

from __future__ import annotations

import asyncio
import contextlib
from collections import OrderedDict
from collections.abc import Callable

from ...behaviours.wire import PeerTimer
from ...protocol.errors import Interrupted
from .connection import Connection

_ALIVE = ("result", "feature-not-implemented")
_AMBIGUOUS = "service-unavailable"
_REMEMBERED_ADDRESSES = 50_000


class Liveness:
    """`on_gone` hears the addresses that `check` finds closed. A ping is waited for `seconds`."""

    def __init__(self, connection: Connection, seconds: float, on_gone: Callable[[str], None]) -> None:
        self._connection = connection
        self._seconds = seconds
        self._on_gone = on_gone
        self._timer = PeerTimer(connection)
        self._answers_pings: OrderedDict[str, bool] = OrderedDict()
        self._checks: dict[tuple[str, bool], asyncio.Task[None]] = {}

    def meet(self, address: str) -> None:
        """Learn, while the peer is known to be there, whether it answers pings."""
        if address in self._answers_pings:
            self._answers_pings.move_to_end(address)
        else:
            self._remember(address, answers_pings=False)
            self.check(address)

    def check(self, address: str, *, said_goodbye: bool = False) -> None:
        """Ping in the background. A peer that merely does not answer is not taken to be gone."""
        key = address, said_goodbye
        if key not in self._checks:
            self._checks[key] = asyncio.create_task(self._check(address, said_goodbye))
            self._checks[key].add_done_callback(lambda _: self._checks.pop(key))

    async def is_reachable(self, address: str, *, said_goodbye: bool = False) -> bool:
        """False if the peer is gone or frozen. `said_goodbye`: its presence has become `unavailable`."""
        return bool(await self._ping(address, said_goodbye))

    def close(self) -> None:
        for check in self._checks.values():
            check.cancel()

    async def _check(self, address: str, said_goodbye: bool) -> None:
        if await self._ping(address, said_goodbye) is False:
            self._on_gone(address)

    async def _ping(self, address: str, said_goodbye: bool) -> bool | None:
        """`False` if the peer is certainly gone, and `None` if no reply comes."""
        if "/" not in address:  # the server would answer for the account
            return True
        pong = asyncio.ensure_future(self._connection.ping(address))
        try:
            with contextlib.suppress(Interrupted):  # our own loss says nothing about the peer
                if not await self._timer.wait_in_halves(pong, self._seconds):
                    return None
                if pong.result() == _AMBIGUOUS:
                    return not (said_goodbye or self._answers_pings.get(address))
                if pong.result() not in _ALIVE:
                    return False
                self._remember(address, answers_pings=True)
            return True
        finally:
            if not pong.cancel():
                pong.exception()

    def _remember(self, address: str, *, answers_pings: bool) -> None:
        self._answers_pings[address] = answers_pings
        if len(self._answers_pings) > _REMEMBERED_ADDRESSES:
            self._answers_pings.popitem(last=False)
