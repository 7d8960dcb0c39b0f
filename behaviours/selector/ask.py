"""`query-ref`: select, forward, and relay the answer; and select again if the source gives none."""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...protocol.decision import SELECTOR, Failover
from ...protocol.errors import Interrupted, NoAnswer, Reason, Refusal, failure, not_understood, refuse
from ...protocol.messages import Message
from ...protocol.replies import Answer, Content
from ...protocol.requests import TYPED, Question
from ...protocol.transitions import ConversationState
from ..calls import opening as opening_of
from ..conversation import ConversationContext, Inform
from .context import SelectorContext
from .select import Deciding

# These say more about the query than about the source, and an asker must not be able to cool sources down.
_NOT_THE_SOURCES_FAULT = (Reason.TOO_LARGE, Reason.TIMEOUT, Reason.BUSY, Reason.UNAVAILABLE)


class Ask(Deciding):
    def __init__(self, context: SelectorContext, shared: ConversationContext, opening: Message) -> None:
        super().__init__(context, shared, opening)
        self._asked: list[str] = []
        self._answers: dict[str, Content] = {}
        self._refusals: dict[str, Refusal] = {}

    async def serve(self, opening: Message) -> Inform:
        question = Question.read(opening)
        most = self.shared.limits.sources_per_query
        if max(question.top or 1, question.max_sources or 1) > most:
            raise refuse(Reason.TOO_LARGE, f"at most {most} sources are asked for one query")
        selection = await self._first_selection(question)
        chosen = _chosen(selection, question)[:most]
        if not chosen:
            raise refuse(Reason.NO_SOURCE, f"no source is selected for this query: {selection['reason']}")
        self.agree()
        if question.top and question.within is None and (question.max_sources or 1) == 1:
            chosen = await self._topped_up(chosen, question, question.top)
        wanted = len(chosen)
        while chosen:
            await self._forward_to_all(chosen, question)
            missing = min(wanted - len(self._answers), most - len(self._asked))
            if not missing or not question.failover:
                break
            chosen = (await self._choose_without(self._asked, question))[:missing]
        if not self._answers:
            raise self._nobody_answered()
        self.answered_by = tuple(name for name in self._asked if name in self._answers)
        parts = {name: self._answers[name] for name in self.answered_by}
        content = parts[self.answered_by[0]]
        if question.merges or question.format not in (TYPED, content.language):
            content = await self.context.reasoner.present(parts, question)
        answer = Answer(content.body, self.decision, self.answered_by, tuple(self.failovers))
        return Inform(content.body, content.parameters() | answer.parameters())

    async def _first_selection(self, question: Question) -> Mapping[str, Any]:
        first = await self.decide(question)
        if first.selection["selected"]:
            return first.selection
        await self._let_sources_return()
        await self.shared.wire.drain()  # after a stall, the renewals of lapsed leases queue behind this query
        if self.context.registry.snapshot() is first.sources:
            return first.selection
        second = await self.decide(question)
        del self.rounds[0]
        return second.selection

    async def _topped_up(self, chosen: list[str], question: Question, wanted: int) -> list[str]:
        """Outranked sources are no candidates, but they are next in line: failover would turn to them."""
        while len(chosen) < wanted and (more := await self._choose_without(chosen, question)):
            chosen = [*chosen, *more]
        return chosen[:wanted]

    async def _choose_without(self, names: list[str], question: Question) -> list[str]:
        again = await self.decide(replace(question, down=(*question.down, *names)))
        return _chosen(again.selection, question)

    async def _let_sources_return(self) -> bool:
        """Just after a restart the registry is not yet whole. Waits until it is, and tells if it had to."""
        now = time.monotonic()
        seconds = min(self.context.settled_at() - now, (self.deadline - now) / 2)
        if seconds > 0:
            await asyncio.sleep(seconds)
        return seconds > 0

    async def _forward_to_all(self, names: list[str], question: Question) -> None:
        began = time.monotonic()
        self._asked += names
        if len(names) == 1:
            await self._forward(names[0], question)
        else:
            await asyncio.gather(*(self._forward(name, question) for name in names))
        self.timings["source"] = self.timings.get("source", 0.0) + time.monotonic() - began

    async def _forward(self, name: str, question: Question) -> None:
        registry, began = self.context.registry, time.monotonic()
        address = registry.address(name)
        if address is None:
            self._note(name, "down", NoAnswer("it went down as it was chosen"))
            return

        async def is_alive() -> bool:
            in_time = time.monotonic() - began < self.shared.limits.evaluation_seconds
            return in_time and registry.address(name) is not None and await self.context.is_reachable(address)

        parameters = {
            "language": self.language or "xml-ql",
            "x-source": name,
            "x-asker": self.opening.account,
            "x-origin": self.id,
        }
        if question.format != "xml":
            parameters["x-format"] = TYPED
        seconds = self.deadline - began + 0.1  # our own deadline comes first: the source is not to blame
        self.trace(SELECTOR, name, "query-ref")
        try:
            inform = await self.context.calls.call(
                opening_of(address, "ask", question.query, parameters),
                seconds,
                cancel=True,
                on_agree=lambda: self.trace(name, SELECTOR, "agree"),
                is_alive=is_alive,
            )
        except Interrupted:
            raise
        except NoAnswer as silence:
            if await self._let_sources_return() and registry.address(name) not in (None, address):
                return await self._forward(name, question)
            self.trace(SELECTOR, name, "cancel", "silent")
            registry.failed(name, address, time.monotonic(), silent_since=began)
            self._note(name, "silent", silence)
        except Refusal as refusal:
            self.trace(name, SELECTOR, refusal.performative, refusal.reason)
            if refusal.performative == "failure" and refusal.reason not in _NOT_THE_SOURCES_FAULT:
                registry.failed(name, address, time.monotonic())
            self._note(name, refusal.reason, refusal)
        else:
            self.trace(name, SELECTOR, "inform", f"{len(inform.body):,} characters")
            registry.answered(name, time.monotonic() - began, time.monotonic())
            self._answers[name] = Content.read(inform)

    def _note(self, name: str, reason: str, refusal: Refusal) -> None:
        self.log(logging.WARNING, "%s gave no answer (%s): %s", name, reason, refusal)
        self.failovers.append(Failover(name, reason))
        self._refusals[name] = refusal

    def _nobody_answered(self) -> Refusal:
        causes = "; ".join(f"{name}: {refusal}" for name, refusal in self._refusals.items())
        reasons = {failover.reason for failover in self.failovers}
        if reasons == {Reason.MALFORMED}:
            return not_understood(causes)
        if reasons == {Reason.BUSY} and self.state is ConversationState.OPEN:
            return refuse(Reason.BUSY, causes)
        return failure(Reason.SOURCE_FAILED, f"no source answered. {causes}")


def _chosen(selection: Mapping[str, Any], question: Question) -> list[str]:
    """The sources to ask, best first."""
    if not question.merges:
        return [selection["selected"]] if selection["selected"] else []
    outcomes = selection.get("outcomes", [])
    if question.top is None and question.within is None:
        outcomes = outcomes[:1]
    return list(dict.fromkeys(name for outcome in outcomes for name in outcome["sources"]))
