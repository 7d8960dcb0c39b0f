"""The client's methods, over any XMPP library."""

from __future__ import annotations

import asyncio
import json
import time
from abc import ABC, abstractmethod
from collections.abc import AsyncGenerator, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...answers import FORMATS
from ...behaviours.calls import Calls, Overhear
from ...config.errors import InputError
from ...config.limits import Limits
from ...config.plugins import one_of
from ...protocol.errors import NoAnswer, Reason, Refusal, failure, for_bad_input, not_understood
from ...protocol.messages import Message
from ...protocol.replies import Answer
from ...protocol.requests import TYPED, Question, read_seconds
from ...protocol.sources import SourceChange
from .direct_answers import DirectAnswers
from .retrying import Retrying, is_temporary
from .subscription import Subscription

_NO_UNTIL_ANSWER = "this selector does not know until-answer, and has ignored it"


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
        self._request = Retrying(self.calls, self.ready, self.limits, attempts).request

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
        until_answer: bool = False,
        recruit: bool = False,
    ) -> Answer:
        """The chosen source's answer; with `top`, the merged answers of that many. `asker`: facts on you.

        `until_answer` turns to the next source after an empty answer. With `recruit`, the source sends its
        answer straight here, and not through the selector.
        """
        if format not in (*FORMATS, TYPED):
            raise not_understood(f"the format is {one_of([*FORMATS, TYPED])}, not {format!r}")
        # Other formats are written here, from typed rows; or from XML, if the selector knows no more.
        question = Question(query, language, asker, top=top, failover=failover, until_answer=until_answer)
        question = replace(question, format="xml" if format == "xml" else TYPED)
        inform = await (self._recruit(question, seconds) if recruit else self._put("ask", question, seconds))
        if until_answer and not inform.get("x-until-answer"):
            inform = replace(inform, metadata={**inform.metadata, "x-notes": json.dumps([_NO_UNTIL_ANSWER])})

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
        top: int | None = None,
        within: int | None = None,
        max_sources: int | None = None,
        seconds: float | None = None,
    ) -> dict[str, Any]:
        """The JSON of `sourcewise explain`."""
        question = Question(query, language, asker, tuple(down), top, within, max_sources)
        return _json_of(await self._put("explain", question, seconds))

    async def search(
        self, name: str | None = None, *, include_down: bool = False, seconds: float | None = None
    ) -> dict[str, Any]:
        """`{"sources": {NAME: {"up": ...}}}`, as one selector sees them."""
        parameters = {"x-source": name or "", "x-include-down": str(include_down).lower()}
        return _json_of(await self._request(self.selectors, "search", "search", parameters, seconds))

    async def subscribe(self, name: str | None = None) -> AsyncGenerator[SourceChange, None]:
        """Each registered source, and then each change. It goes on across restarts of selector and server."""
        subscription = Subscription(self.selectors)
        following = asyncio.create_task(self._follow(subscription, name))
        following.add_done_callback(lambda _: subscription.changes.put_nowait(None))
        try:
            while change := await subscription.changes.get():
                yield change
            following.result()
        finally:
            following.cancel()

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

    async def _put(
        self, action: str, question: Question, seconds: float | None, overhear: Overhear | None = None
    ) -> Message:
        final = () if question.failover else (Reason.SOURCE_FAILED,)
        return await self._request(
            self.selectors,
            action,
            question.query,
            question.parameters(),
            seconds,
            final=final,
            overhear=overhear,
        )

    async def _recruit(self, question: Question, seconds: float | None) -> Message:
        """If no good answer comes directly, the selector is asked to relay it, and so to check it."""
        deadline = time.monotonic() + (seconds or self.limits.reply_seconds)
        direct = DirectAnswers(self.selectors, self.calls.buffer, self.limits.answer_bytes)
        try:
            if inform := await direct.answer(await self._put("recruit", question, seconds, direct.overhear)):
                return inform
        except Refusal as refusal:
            if refusal.performative != "not-understood":  # which a selector says that does not know `proxy`
                raise
        finally:
            direct.close()
        return await self._put("ask", question, deadline - time.monotonic())

    async def _follow(self, subscription: Subscription, name: str | None) -> None:
        parameters, seconds = {"x-source": name or ""}, self.limits.max_reply_seconds
        while True:
            subscription.is_served = False
            try:
                await self._request(
                    self.selectors,
                    "subscribe",
                    "sources",
                    parameters,
                    seconds,
                    overhear=subscription.overhear,
                )
                return
            except Refusal as refusal:
                if not (
                    subscription.is_served and (refusal.reason == Reason.TIMEOUT or is_temporary(refusal))
                ):
                    raise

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


def _json_of(inform: Message) -> dict[str, Any]:
    try:
        value = json.loads(inform.body)
    except ValueError:
        value = None
    if not isinstance(value, dict):
        raise failure(Reason.INTERNAL_ERROR, f"the reply from {inform.account} is not a JSON object")
    return value
