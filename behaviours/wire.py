"""What conversations need from an XMPP connection: to send a body of any size, and to wait fairly."""

from __future__ import annotations

import asyncio
import contextlib
from collections.abc import AsyncIterator
from typing import Any, Protocol

from ..protocol.errors import Interrupted
from ..protocol.messages import Message
from ..protocol.parts import is_plain, split


class Wire(Protocol):
    def transmit(self, message: Message) -> None:
        """Send one stanza."""

    async def drain(self) -> None:
        """Return once the server has dealt with all that was sent; `Interrupted` if it never will."""


async def paced(wire: Wire, message: Message) -> AsyncIterator[tuple[Message, bool]]:
    """The stanzas of a message, each when its turn has come and with whether it is the last.

    A part waits until the server is done with the one before it. Other conversations then never queue behind
    more than one part of this one.
    """
    if is_plain(message.body):
        yield message, True
        return
    *parts, last = await asyncio.to_thread(split, message)
    for part in parts:
        yield part, False
        await wire.drain()
    yield last, True


class PeerTimer:
    """Waits for peers without blaming them for a stall of the server, or of this very process.

    Time is up only after a round trip to the server, which brings in whatever was held up on the way.
    """

    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._round_trip: asyncio.Task[None] | None = None

    async def wait(self, heard: asyncio.Future[Any], seconds: float) -> bool:
        """Whether `heard` comes within `seconds`."""
        await asyncio.wait([heard], timeout=seconds)
        if not heard.done():
            if self._round_trip is None or self._round_trip.done():  # one serves all who wait
                self._round_trip = asyncio.create_task(self._drain())
            await asyncio.wait([heard, self._round_trip], return_when=asyncio.FIRST_COMPLETED)
        return heard.done()

    async def wait_in_halves(self, heard: asyncio.Future[Any], seconds: float) -> bool:
        """The same in two halves: after a stall in the first, the peer still has the second to reply in."""
        return await self.wait(heard, seconds / 2) or await self.wait(heard, seconds / 2)

    async def _drain(self) -> None:
        with contextlib.suppress(Interrupted):  # every conversation hears of that by itself
            await self._wire.drain()
