"""A source keeps itself registered with one selector, whatever restarts."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import random
import time
from typing import Protocol

from spade.behaviour import CyclicBehaviour

from ...config.limits import Limits
from ...profiles import summary_lines, without_summary
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal
from ...protocol.requests import digest, read_seconds
from ..calls import Calls, opening

logger = logging.getLogger(__name__)

_RENEWALS_PER_LEASE = 3
_LONGEST_PAUSE = 4.0  # however long the lease: a restarted selector learns of us only from a renewal
_RETRY_PAUSE = 0.5
_PAUSE_PER_REFUSAL_SECOND = 5
_LONGEST_RETRY = 60
_GROUP_RENEWALS_PER_SECOND = 12
_GROUP_REGISTRATIONS_AT_ONCE = 8
_NEWER_SUMMARY = "reads summary format"  # in the refusal of a selector of an earlier release
_BAD_DESCRIPTION = (Reason.INVALID_DESCRIPTION, Reason.TOO_LARGE)


def renewal_pause(lease: float, longest: float = _LONGEST_PAUSE) -> float:
    return min(lease / _RENEWALS_PER_LEASE, longest)


class Advertiser(Protocol):
    source: str
    description: str
    available: bool
    calls: Calls
    limits: Limits

    @property
    def connected(self) -> bool: ...

    async def ready(self) -> None:
        """Return once the agent is connected."""

    def accepted_by(self, selector: str) -> None: ...

    def refused_by(self, selector: str, cause: str) -> None: ...


class LeaseGroup:
    """The leases that the sources of one process hold with one selector.

    The more there are, the longer each lease, so that together they send a bounded number of renewals. That
    does not delay their return to a restarted selector, since the first to notice it wakes the others.
    """

    def __init__(self) -> None:
        self.members: set[KeepRegistered] = set()
        self.turns = asyncio.Semaphore(_GROUP_REGISTRATIONS_AT_ONCE)
        self.restarts = 0

    @property
    def round_seconds(self) -> float:
        """How long it takes for all to renew once."""
        return len(self.members) / _GROUP_RENEWALS_PER_SECOND

    def selector_restarted(self) -> None:
        self.restarts += 1
        for member in self.members:
            member.wake()


class KeepRegistered(CyclicBehaviour):  # type: ignore[misc]
    def __init__(self, advertiser: Advertiser, selector: str, group: LeaseGroup) -> None:
        super().__init__()
        self.selector = selector
        self._advertiser = advertiser
        self._group = group
        group.members.add(self)
        self._restarts_seen = group.restarts
        self._lease = advertiser.limits.lease_seconds
        self._accepted: str | None = None
        self._digest = ""
        self._suspended = False
        self._unheard = False
        self._complaint = ""
        self._woken = asyncio.Event()
        self._task: asyncio.Task[None] | None = None

    def wake(self) -> None:
        """The description, the connection or the selector is new: tell the selector now."""
        self._woken.set()

    async def leave(self, action: str, seconds: float) -> None:
        """Stop renewing, and `suspend` or `deregister`. If that goes unheard, the lease lapses."""
        self.kill()
        self._group.members.discard(self)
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
        woken, began = self._woken.is_set(), time.monotonic()
        self._woken.clear()
        if not self._advertiser.available:
            await self._suspend()
            await self._woken.wait()
            return
        if self._is_current() and not (self._unheard or woken):
            await self._contact_selector()
        else:  # the whole group may be doing this at the same moment
            async with self._group.turns:
                began = time.monotonic()
                await self._contact_selector()
                if self._unheard:
                    await self._sleep(_RETRY_PAUSE)
            if self._accepted is None and self._complaint and not self._unheard:
                # A description that takes long to refuse must not keep the selector from checking others.
                await self._sleep(min(_PAUSE_PER_REFUSAL_SECOND * (time.monotonic() - began), _LONGEST_RETRY))
            woken, began = True, time.monotonic()
        if not self._unheard:
            # After a common start, the members spread their renewals over the round.
            share = random.uniform(0.05, 1) if woken and len(self._group.members) > 1 else 1
            await self._sleep(began + share * self._renewal_pause() - time.monotonic())

    async def _sleep(self, seconds: float) -> None:
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._woken.wait()

    def _renewal_pause(self) -> float:
        return renewal_pause(self._lease, max(_LONGEST_PAUSE, self._group.round_seconds))

    def _is_current(self) -> bool:
        return self._accepted == self._advertiser.description and self._restarts_seen == self._group.restarts

    async def _contact_selector(self) -> None:
        self._unheard = False
        if not (self._advertiser.available and self._advertiser.connected):  # since it began to wait
            return
        try:
            await (self._renew() if self._is_current() else self._register())
        except (NoAnswer, Interrupted) as silence:
            self._unheard = True
            self._complain(logging.WARNING, "unheard", silence)
        except Refusal as refusal:
            if refusal.reason == Reason.NOT_REGISTERED:
                if self._restarts_seen == self._group.restarts:
                    self._group.selector_restarted()
                self.wake()
            elif self._complain(logging.ERROR, str(refusal), refusal):
                self._advertiser.refused_by(self.selector, str(refusal))

    async def _renew(self) -> None:
        await self._request(
            "renew", "renew", {"x-digest": self._digest}, self._lease, renewal_pause(self._lease)
        )
        if self._complaint or self._suspended:
            self._complaint, self._suspended = "", False
            self._advertiser.accepted_by(self.selector)

    async def _register(self) -> None:
        try:
            await self._offer(self._advertiser.description)
        except Refusal as refusal:
            if self._accepted is not None and refusal.reason in _BAD_DESCRIPTION:
                await self._offer_old_facts(without_summary(self._accepted).rstrip())
            raise
        self._complaint = ""
        logger.info("registered with %s as %s", self.selector, self._advertiser.source)

    async def _offer_old_facts(self, facts: str) -> None:
        """A bad edit must not take a working source away. The summary has to be that of today's data."""
        try:
            await self._offer("\n".join([facts, *summary_lines(self._advertiser.description), ""]))
        except Refusal as refusal:
            if refusal.reason not in _BAD_DESCRIPTION:
                raise
            await self._offer(facts)

    async def _offer(self, description: str) -> None:
        restarts = self._group.restarts
        sent, seconds = description, self._advertiser.limits.reply_seconds
        try:
            await self._request("register", sent, {}, seconds)
        except Refusal as refusal:
            if _NEWER_SUMMARY not in str(refusal):
                raise
            logger.warning("%s cannot read this release's profile, and gets the facts alone", self.selector)
            sent = without_summary(description).rstrip()
            await self._request("register", sent, {}, seconds)
        self._accepted, self._digest = description, digest(sent)
        self._restarts_seen, self._suspended = restarts, False
        self._advertiser.accepted_by(self.selector)

    async def _suspend(self) -> None:
        if self._accepted is not None and not self._suspended:
            self._suspended = True
            with contextlib.suppress(Refusal):
                await self._request("suspend", "suspend", {}, self._advertiser.limits.silence_seconds)

    async def _request(
        self, action: str, body: str, parameters: dict[str, str], seconds: float, silence: float | None = None
    ) -> None:
        source = self._advertiser
        lease = max(source.limits.lease_seconds, _RENEWALS_PER_LEASE * self._group.round_seconds)
        parameters = {"x-source": source.source, "x-lease": f"{lease:g}", **parameters}
        inform = await source.calls.call(
            opening(self.selector, action, body, parameters), seconds, silence=silence
        )
        if action in ("register", "renew"):
            self._lease = read_seconds(inform, "x-lease") or self._lease

    def _complain(self, level: int, complaint: str, refusal: Refusal) -> bool:
        """Logs it, unless it is the same as last time. Returns whether it did."""
        if complaint == self._complaint:
            return False
        self._complaint = complaint
        logger.log(level, "cannot register with %s, and will keep trying: %s", self.selector, refusal)
        return True
