"""The client's methods, over any XMPP library: it spreads its load over selectors, retries and fails over."""

from __future__ import annotations

import asyncio
import json
import math
import random
import time
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...answers import FORMATS
from ...behaviours.calls import Calls, opening
from ...config.errors import InputError
from ...config.limits import Limits
from ...config.plugins import one_of
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal, failure, for_bad_input, not_understood
from ...protocol.messages import Message
from ...protocol.parts import check_size
from ...protocol.replies import Answer
from ...protocol.requests import TYPED, Question, action_of, read_seconds

# Each selector has its own registry, and one that has just started knows few sources.
_ANOTHER_MAY_DO_BETTER = (Reason.NO_SOURCE, Reason.SOURCE_FAILED, Reason.UNKNOWN_DECISION)
_TRY_AGAIN = (Reason.BUSY, Reason.UNAVAILABLE)
_SHUN_SECONDS = 10
_FIRST_PAUSE, _LONGEST_PAUSE = 0.05, 1.0


class BaseClient(ABC):
    """A subclass carries the stanzas, and hands those that arrive to `calls`.

    Every method raises `Refusal` if its conversation does not end with `inform`. It tries again on silence,
    overload and a lost connection: for `seconds` in all, and at most `attempts` times.
    """

    def __init__(
        self, selectors: str | Sequence[str], limits: Limits | None = None, *, attempts: int | None = None
    ) -> None:
        self.selectors = (selectors,) if isinstance(selectors, str) else tuple(selectors)
        if not self.selectors:
            raise ValueError("a client needs at least one selector")
        self.limits = limits or Limits()
        self.calls = Calls(self, self.limits)
        self._attempts = attempts or math.inf
        self._turn = random.randrange(len(self.selectors))
        self._shunned_until = dict.fromkeys(self.selectors, 0.0)

    @abstractmethod
    def transmit(self, message: Message) -> None:
        """Send one stanza."""

    @abstractmethod
    async def drain(self) -> None:
        """Return once the server has dealt with all that was sent."""

    async def ready(self) -> None:  # noqa: B027 - a transport that does not reconnect has nothing to wait for
        """Return once connected."""

    async def ask(
        self,
        query: str,
        *,
        language: str | None = None,
        failover: bool = True,
        top: int | None = None,
        asker: str = "",
        seconds: float | None = None,
        format: str = "xml",
    ) -> Answer:
        """The chosen source's answer; with `top`, the merged answers of that many. `asker`: facts on you."""
        if format not in (*FORMATS, TYPED):
            raise not_understood(f"the format is {one_of(FORMATS)}, not {format!r}")
        # Other formats are written here, from typed rows; or from XML, if the selector knows no more.
        question = Question(
            query, language, asker, top=top, failover=failover, format="xml" if format == "xml" else TYPED
        )
        inform = await self._put("ask", question, seconds)

        def read() -> Answer:
            try:
                answer = Answer.read(inform, merged=question.merges)
                return answer if format in ("xml", TYPED) else answer.written(format)
            except InputError as error:
                raise for_bad_input(error) from None

        return read() if format == "xml" else await asyncio.to_thread(read)

    async def select(
        self,
        query: str,
        *,
        language: str | None = None,
        down: Iterable[str] = (),
        asker: str = "",
        top: int | None = None,
        within: int | None = None,
        max_sources: int | None = None,
        seconds: float | None = None,
    ) -> dict[str, Any]:
        """The JSON of `sourcewise select`, over the sources that are registered."""
        question = Question(query, language, asker, tuple(down), top, within, max_sources)
        return _json_of(await self._put("select", question, seconds))

    async def explain(
        self,
        query: str,
        *,
        language: str | None = None,
        down: Iterable[str] = (),
        asker: str = "",
        seconds: float | None = None,
    ) -> dict[str, Any]:
        """The JSON of `sourcewise explain`."""
        return _json_of(await self._put("explain", Question(query, language, asker, tuple(down)), seconds))

    async def search(
        self, name: str | None = None, *, include_down: bool = False, seconds: float | None = None
    ) -> dict[str, Any]:
        """`{"sources": {NAME: {"up": ...}}}`, as one selector sees them."""
        parameters = {"x-source": name or "", "x-include-down": str(include_down).lower()}
        return _json_of(await self._request(self.selectors, "search", "search", parameters, seconds))

    async def feedback(
        self, decision: str, good: bool, *, source: str | None = None, seconds: float | None = None
    ) -> None:
        """Rate one of your own decisions; with `source`, only that part of a merged answer."""
        parameters = {"x-decision": decision, "x-source": source or ""}
        await self._request(self.selectors, "feedback", "good" if good else "bad", parameters, seconds)

    async def register(
        self, name: str, description: str, *, lease: float | None = None, seconds: float | None = None
    ) -> float:
        """Register with every selector, or renew by doing so again. Returns the shortest lease granted."""
        return await self._describe("register", name, description, lease, seconds)

    async def modify(
        self, name: str, description: str, *, lease: float | None = None, seconds: float | None = None
    ) -> float:
        """Like `register`, but only for a source that is registered."""
        return await self._describe("modify", name, description, lease, seconds)

    async def deregister(self, name: str, *, seconds: float | None = None) -> None:
        await self._at_every_selector("deregister", "deregister", {"x-source": name}, seconds)

    async def _put(self, action: str, question: Question, seconds: float | None) -> Message:
        once = () if question.failover else (Reason.SOURCE_FAILED,)
        return await self._request(
            self.selectors, action, question.query, question.parameters(), seconds, once
        )

    async def _describe(
        self, action: str, name: str, description: str, lease: float | None, seconds: float | None
    ) -> float:
        parameters = {"x-source": name, "x-lease": "" if lease is None else str(lease)}
        informs = await self._at_every_selector(action, description, parameters, seconds)
        return min(read_seconds(inform, "x-lease") or 0.0 for inform in informs)

    async def _at_every_selector(
        self, action: str, body: str, parameters: Mapping[str, str], seconds: float | None
    ) -> list[Message]:
        """A selector that is silent fails this only if all are, and does not hold up a renewal for long."""
        if len(self.selectors) > 1:
            seconds = seconds or 2 * self.limits.silence_seconds
        outcomes = await asyncio.gather(
            *(self._request((selector,), action, body, parameters, seconds) for selector in self.selectors),
            return_exceptions=True,
        )
        informs = [outcome for outcome in outcomes if isinstance(outcome, Message)]
        for outcome in outcomes:
            if isinstance(outcome, BaseException) and not (informs and isinstance(outcome, NoAnswer)):
                raise outcome
        return informs

    async def _request(
        self,
        selectors: Sequence[str],
        action: str,
        body: str,
        parameters: Mapping[str, str],
        seconds: float | None,
        final: Sequence[str] = (),
    ) -> Message:
        check_size(body, self.limits.request_bytes)
        deadline = time.monotonic() + (seconds or self.limits.reply_seconds)
        hopeful, tried = list(selectors), dict.fromkeys(selectors, 0)
        verdict: Refusal | None = None
        retries = 0
        self._turn += 1
        turn = self._turn
        while True:
            selector = self._pick(hopeful, tried, turn)
            tried[selector] += 1
            try:
                return await self._attempt(opening(selector, action, body, parameters), deadline)
            except Refusal as refusal:
                passing = isinstance(refusal, NoAnswer) or refusal.reason in _TRY_AGAIN
                if refusal.reason in final or not (passing or refusal.reason in _ANOTHER_MAY_DO_BETTER):
                    raise
                verdict = verdict or (None if passing else refusal)
                if verdict:  # there is an ending to report, so each other selector gets one chance
                    hopeful = [other for other in hopeful if not tried[other] and not self._shunned(other)]
                    if not hopeful:
                        raise verdict from None
                    continue
                retries += 1
                pause = min(_FIRST_PAUSE * 2 ** min(retries, 10), _LONGEST_PAUSE) * random.uniform(0.5, 1)
                if retries >= self._attempts or time.monotonic() + pause >= deadline:
                    raise
                await asyncio.sleep(pause)

    async def _attempt(self, message: Message, deadline: float) -> Message:
        try:
            async with asyncio.timeout(deadline - time.monotonic()):
                await self.ready()
        except TimeoutError:
            raise Interrupted("there is no connection to the XMPP server") from None
        try:
            # A registration that is given up on is left to finish, which makes the next try a mere renewal.
            cancel = action_of(message) in ("ask", "select", "explain")
            return await self.calls.call(message, deadline - time.monotonic(), cancel=cancel)
        except NoAnswer:
            self._shunned_until[message.peer] = time.monotonic() + _SHUN_SECONDS
            raise

    def _shunned(self, selector: str) -> bool:
        return time.monotonic() < self._shunned_until[selector]

    def _pick(self, selectors: list[str], tried: Mapping[str, int], turn: int) -> str:
        first = turn % len(selectors)
        in_turn = selectors[first:] + selectors[:first]
        return min(in_turn, key=lambda selector: (self._shunned(selector), tried[selector]))


def _json_of(inform: Message) -> dict[str, Any]:
    try:
        value = json.loads(inform.body)
    except ValueError:
        value = None
    if not isinstance(value, dict):
        raise failure(Reason.INTERNAL_ERROR, f"the reply from {inform.account} is not a JSON object")
    return value
