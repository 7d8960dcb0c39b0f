"""A source keeps itself registered with one selector, whatever restarts."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import time
from collections.abc import Callable
from typing import Protocol

from spade.behaviour import CyclicBehaviour

from ...config.limits import Limits
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal
from ...protocol.requests import digest, read_seconds
from ..calls import Calls, opening

logger = logging.getLogger(__name__)

_RENEWALS_PER_LEASE = 3
_LONGEST_PAUSE = 4.0  # however long the lease: a restarted selector learns of us only from a renewal
_RETRY_PAUSE = 0.5


def renewal_pause(lease: float) -> float:
    return min(lease / _RENEWALS_PER_LEASE, _LONGEST_PAUSE)


class Advertiser(Protocol):
    source: str
    description: str
    calls: Calls
    limits: Limits

    async def ready(self) -> None:
        """Return once the agent is connected."""

    def accepted_by(self, selector: str) -> None: ...


class KeepRegistered(CyclicBehaviour):  # type: ignore[misc]
    """`lasting` gives what stays true of a description when the data changes."""

    def __init__(self, advertiser: Advertiser, selector: str, lasting: Callable[[str], str]) -> None:
        super().__init__()
        self.selector = selector
        self._advertiser = advertiser
        self._lasting = lasting
        self._lease = advertiser.limits.lease_seconds
        self._accepted: str | None = None
        self._digest = ""
        self._complaint = ""
        self._woken = asyncio.Event()
        self._task: asyncio.Task[None] | None = None

    def wake(self) -> None:
        """The description or the connection is new: tell the selector now."""
        self._woken.set()

    async def leave(self, action: str, seconds: float) -> None:
        """Stop renewing, and `suspend` or `deregister`. If that goes unheard, the lease lapses."""
        self.kill()
        if self._task:
            self._task.cancel()
        if self._accepted is not None:
            self._accepted = None
            with contextlib.suppress(Refusal):
                await self._request(action, action, {}, seconds)

    async def run(self) -> None:
        self._task = asyncio.current_task()
        try:
            await self._take_turn()
        except asyncio.CancelledError:
            self.kill()  # SPADE would swallow the cancellation and go round again

    async def _take_turn(self) -> None:
        await self._advertiser.ready()
        self._woken.clear()
        began = time.monotonic()
        pause = None
        try:
            if self._accepted == self._advertiser.description:
                await self._renew()
            else:
                await self._register()
        except Refusal as refusal:
            if refusal.reason == Reason.NOT_REGISTERED:
                self._accepted = None
                return
            self._complain(refusal)
            if isinstance(refusal, NoAnswer | Interrupted):
                pause = _RETRY_PAUSE
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(began + (pause or renewal_pause(self._lease)) - time.monotonic()):
                await self._woken.wait()

    async def _renew(self) -> None:
        await self._request(
            "renew", "renew", {"x-digest": self._digest}, self._lease, renewal_pause(self._lease)
        )
        if self._complaint:
            self._complaint = ""
            self._advertiser.accepted_by(self.selector)

    async def _register(self) -> None:
        try:
            await self._offer(self._advertiser.description)
        except Refusal as refusal:
            # A bad edit must not take a working source away.
            if self._accepted is not None and refusal.reason in (
                Reason.INVALID_DESCRIPTION,
                Reason.TOO_LARGE,
            ):
                await self._offer(self._lasting(self._accepted))
            raise
        self._complaint = ""
        logger.info("registered with %s as %s", self.selector, self._advertiser.source)

    async def _offer(self, description: str) -> None:
        await self._request("register", description, {}, self._advertiser.limits.reply_seconds)
        self._accepted, self._digest = description, digest(description)
        self._advertiser.accepted_by(self.selector)

    async def _request(
        self, action: str, body: str, parameters: dict[str, str], seconds: float, silence: float | None = None
    ) -> None:
        source = self._advertiser
        parameters = {"x-source": source.source, "x-lease": f"{source.limits.lease_seconds:g}", **parameters}
        inform = await source.calls.call(
            opening(self.selector, action, body, parameters), seconds, silence=silence
        )
        if action in ("register", "renew"):
            self._lease = read_seconds(inform, "x-lease") or self._lease

    def _complain(self, refusal: Refusal) -> None:
        unheard = isinstance(refusal, NoAnswer | Interrupted)
        complaint = "unheard" if unheard else str(refusal)
        if complaint != self._complaint:
            self._complaint = complaint
            level = logging.WARNING if unheard else logging.ERROR
            logger.log(level, "cannot register with %s, and will keep trying: %s", self.selector, refusal)
