"""One query on its way to one source: what came of it, and what that says about the source."""

from __future__ import annotations

import asyncio
import functools
import logging
import math
import time
from collections.abc import Mapping

from ...config.errors import InputError
from ...protocol.decision import SELECTOR, Failover
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal, failure
from ...protocol.messages import Message, bare
from ...protocol.recruiting import DELIVERED_BY
from ...protocol.replies import Content
from ..calls import HEARTBEATS_PER_SILENCE, opening
from .context import Directory
from .select import Deciding

# These say more about the query than about the source, and an asker must not be able to cool sources down.
_NOT_THE_SOURCES_FAULT = (Reason.TOO_LARGE, Reason.TIMEOUT, Reason.BUSY, Reason.UNAVAILABLE)


class Forwarding:
    """It starts at once. When `task` is done, either `content` or `refusal` is set."""

    def __init__(self, asking: Deciding, source: str, query: str, parameters: Mapping[str, str]) -> None:
        self.source = source
        self.content: Content | None = None
        self.is_empty = False
        self.delivered_by = ""
        """The source's account, if it has answered the asker directly. `content` is then only its receipt."""
        self.refusal: Refusal | None = None
        self.overdue_at = math.inf
        """When the next source is asked as well."""
        self._asking = asking
        self._context = asking.context
        self._limits = asking.shared.limits
        self._query, self._parameters = query, {**parameters, "x-source": source}
        self._address = ""
        self._began = self._context.clock()
        self.shows_progress = False
        """Whether it has sent a heartbeat, or a part of its answer."""
        self._has_agreed = False
        self._blamed_as_late: list[float] = []
        self.task = asyncio.create_task(self._run())

    @property
    def is_pending(self) -> bool:
        return self.content is None and self.refusal is None

    def give_up(self, *, others_answered: bool) -> None:
        """The time is up. That counts against the source only if it had a fair chance."""
        self.task.cancel()
        waited = self._context.clock() - self._began
        if self.shows_progress:
            fair = self._limits.evaluation_seconds
        elif others_answered:  # the query can be answered in the time, and a heartbeat is overdue
            fair = 1.5 * self._limits.silence_seconds / HEARTBEATS_PER_SILENCE
        else:
            fair = self._limits.silence_seconds
        self._asking.trace(SELECTOR, self.source, "cancel", "late")
        if waited >= fair:
            blamed_at = self._blame(silent=True)
            if waited < self._limits.evaluation_seconds:
                self._blamed_as_late.append(blamed_at)
        self._fail("late", NoAnswer(f"it had not answered after {waited:.3g} s"))

    async def _run(self) -> None:
        registry, trace = self._context.registry, self._asking.trace
        self._address, self._began = registry.address(self.source) or "", self._context.clock()
        if not self._address:
            self._fail("down", NoAnswer("it went down as it was chosen"))
            return
        trace(SELECTOR, self.source, "query-ref")
        try:
            inform = await self._context.calls.call(
                opening(self._address, "ask", self._query, self._parameters),
                self._asking.deadline - time.monotonic() + 0.1,  # our own deadline comes first
                cancel=True,
                overhear=self._overhear,
                is_alive=self._is_alive,
                hear_late=functools.partial(_pardon, registry, self.source, self._blamed_as_late),
            )
        except Interrupted:
            raise
        except NoAnswer as silence:
            waited = await self._asking.let_sources_return()
            if waited and registry.address(self.source) not in (None, self._address):
                return await self._run()
            trace(SELECTOR, self.source, "cancel", "silent")
            self._blame(silent=True)
            self._fail("silent", silence)
        except Refusal as refusal:
            trace(self.source, SELECTOR, refusal.performative, refusal.reason)
            if refusal.performative == "failure" and refusal.reason not in _NOT_THE_SOURCES_FAULT:
                self._blame()
            self._fail(refusal.reason, refusal)
        else:
            trace(self.source, SELECTOR, "inform", f"{len(inform.body):,} characters")
            await self._accept(inform)

    async def _accept(self, inform: Message) -> None:
        now = self._context.clock()
        self.shows_progress = True
        if "x-deliver-to" in self._parameters and inform.get(DELIVERED_BY):
            self.delivered_by = inform.account
        else:
            try:
                self.is_empty = await self._context.reasoner.check_answer(inform.body, inform.get("language"))
            except InputError as error:
                self._blame()
                self._fail(Reason.BAD_ANSWER, failure(Reason.BAD_ANSWER, str(error)))
                return
        self._context.registry.answered(self.source, now - self._began, now, checked=not self.delivered_by)
        self.content = Content.read(inform)

    def _overhear(self, message: Message) -> bool:
        if message.account == bare(self._address):
            if message.performative == "agree" and not self._has_agreed:
                self._has_agreed = True
                self._asking.trace(self.source, SELECTOR, "agree")
            self.shows_progress |= "x-working" in message.metadata or "x-part" in message.metadata
        return False

    async def _is_alive(self) -> bool:
        return (
            self._context.clock() - self._began < self._limits.evaluation_seconds
            and not self._context.registry.has_lapsed(self.source)
            and await self._context.is_reachable(self._address)
        )

    def _blame(self, *, silent: bool = False) -> float:
        since, now = self._began if silent else None, self._context.clock()
        self._context.registry.failed(self.source, self._address, now, silent_since=since)
        return now

    def _fail(self, reason: str, refusal: Refusal) -> None:
        self.refusal = refusal
        self._asking.log(logging.WARNING, "%s gave no answer (%s): %s", self.source, reason, refusal)
        self._asking.failovers.append(Failover(self.source, str(reason)))


def _pardon(registry: Directory, source: str, blamed_at: list[float], late: Message) -> bool:
    """A source that still answers, or stops when told to, was only slower than the asker was patient.

    It is no method, so that waiting for such a message does not keep the query and its answers in memory.
    """
    is_answer = late.performative == "inform" and late.get("x-action") != "cancel"
    if not (is_answer or late.get("x-reason") == Reason.CANCELLED):
        return False
    for moment in blamed_at:
        registry.pardon(source, moment)
    return True
