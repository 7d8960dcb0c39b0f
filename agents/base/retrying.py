"""Gets a request through to one of several selectors: it spreads the load, retries and fails over."""

from __future__ import annotations

import asyncio
import math
import random
import time
from collections.abc import Awaitable, Callable, Mapping, Sequence

from ...behaviours.calls import Calls, Overhear, opening
from ...config.limits import Limits
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal
from ...protocol.messages import Message
from ...protocol.parts import check_size
from ...protocol.requests import action_of

# Each selector has its own registry, and one that has just started knows few sources.
_ANOTHER_MAY_DO_BETTER = (Reason.NO_SOURCE, Reason.SOURCE_FAILED, Reason.UNKNOWN_DECISION)
_TRY_AGAIN = (Reason.BUSY, Reason.UNAVAILABLE)
# A registration that is given up on is left to finish, which makes the next try a mere renewal.
_WORTH_CANCELLING = ("ask", "recruit", "select", "explain", "subscribe")
_AVOID_SECONDS = 10
_FIRST_PAUSE, _LONGEST_PAUSE = 0.05, 1.0


def is_temporary(refusal: Refusal) -> bool:
    return isinstance(refusal, NoAnswer) or refusal.reason in _TRY_AGAIN


class Retrying:
    """`ready` returns once there is a connection."""

    def __init__(
        self, calls: Calls, ready: Callable[[], Awaitable[None]], limits: Limits, attempts: int | None
    ) -> None:
        self._calls, self._ready, self._limits = calls, ready, limits
        self._attempts = attempts or math.inf
        self._turn = random.randrange(2**16)
        self._avoided_until: dict[str, float] = {}

    async def request(
        self,
        selectors: Sequence[str],
        action: str,
        body: str,
        parameters: Mapping[str, str],
        seconds: float | None,
        *,
        final: Sequence[str] = (),
        overhear: Overhear | None = None,
    ) -> Message:
        """The `inform` of the first selector that gives one. No other is tried after a reason in `final`."""
        check_size(body, self._limits.request_bytes)
        deadline = time.monotonic() + (seconds or self._limits.reply_seconds)
        remaining, tried = list(selectors), dict.fromkeys(selectors, 0)
        verdict: Refusal | None = None
        retries = 0
        self._turn += 1
        turn = self._turn
        while True:
            selector = self._pick(remaining, tried, turn)
            tried[selector] += 1
            try:
                return await self._attempt(opening(selector, action, body, parameters), deadline, overhear)
            except Refusal as refusal:
                temporary = is_temporary(refusal)
                if refusal.reason in final or not (temporary or refusal.reason in _ANOTHER_MAY_DO_BETTER):
                    raise
                verdict = verdict or (None if temporary else refusal)
                if verdict:  # there is an ending to report, so each other selector gets one chance
                    remaining = [one for one in remaining if not tried[one] and not self._is_avoided(one)]
                    if not remaining:
                        raise verdict from None
                    continue
                retries += 1
                pause = min(_FIRST_PAUSE * 2 ** min(retries, 10), _LONGEST_PAUSE) * random.uniform(0.5, 1)
                if retries >= self._attempts or time.monotonic() + pause >= deadline:
                    raise
                await asyncio.sleep(pause)

    async def _attempt(self, message: Message, deadline: float, overhear: Overhear | None) -> Message:
        try:
            async with asyncio.timeout(deadline - time.monotonic()):
                await self._ready()
        except TimeoutError:
            raise Interrupted("there is no connection to the XMPP server") from None
        try:
            cancel = action_of(message) in _WORTH_CANCELLING
            return await self._calls.call(
                message, deadline - time.monotonic(), cancel=cancel, overhear=overhear
            )
        except NoAnswer:
            self._avoided_until[message.peer] = time.monotonic() + _AVOID_SECONDS
            raise

    def _is_avoided(self, selector: str) -> bool:
        return time.monotonic() < self._avoided_until.get(selector, 0)

    def _pick(self, selectors: list[str], tried: Mapping[str, int], turn: int) -> str:
        first = turn % len(selectors)
        in_turn = selectors[first:] + selectors[:first]
        return min(in_turn, key=lambda selector: (self._is_avoided(selector), tried[selector]))
