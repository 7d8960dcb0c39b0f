"""`select` and `explain`, and the record that every decision leaves."""

from __future__ import annotations

import logging
import time
import uuid

from ...protocol.decision import ASKER, SELECTOR, Decision, Failover, LoggedMessage, Round
from ...protocol.messages import Message
from ...protocol.requests import Question
from ..conversation import ConversationContext, Inform
from .context import SelectorContext, SelectorConversation

RATEABLE_DECISIONS = 10_000


class Deciding(SelectorConversation):
    """A conversation in which the selector selects."""

    def __init__(self, context: SelectorContext, shared: ConversationContext, opening: Message) -> None:
        super().__init__(context, shared, opening)
        self.decision = uuid.uuid4().hex[:16]
        self.language: str | None = None
        self.failovers: list[Failover] = []
        self.answered_by: tuple[str, ...] = ()
        self.timings = {"select": 0.0}
        self._question: Question | None = None
        self.rounds: list[Round] = []
        self._steps = [
            LoggedMessage(0.0, ASKER, SELECTOR, opening.performative, opening.get("x-action")[:20])
        ]

    async def decide(self, question: Question) -> Round:
        if self._question is None:
            await self.let_sources_return(only_expected=True)
        began = time.monotonic()
        self._question = self._question or question
        selected, self.language = await self.context.reasoner.decide(
            question, explain=self.action == "explain"
        )
        self.rounds.append(selected)
        self.timings["select"] += time.monotonic() - began
        return selected

    def trace(self, sender: str, receiver: str, performative: str, note: str = "") -> None:
        self._steps.append(LoggedMessage(time.monotonic() - self.began, sender, receiver, performative, note))

    def refusal_parameters(self) -> dict[str, str]:
        return {"x-decision": self.decision} if self.rounds else {}

    def sent(self, performative: str, note: str) -> None:
        self.trace(SELECTOR, ASKER, performative, note)

    def ended(self, performative: str, reason: str, text: str) -> None:
        asker, outcome = self.opening.account, f"{performative} {reason}: {text}" if reason else performative
        if self._question is None or not self.rounds:
            self.log(logging.INFO, "%s from %s: %s", self.action, asker, outcome)
            return
        total = time.monotonic() - self.began
        decision = Decision(
            id=self.decision,
            conversation=self.id,
            at=time.time() - total,
            asker=asker,
            action="ask" if self.action == "recruit" else self.action,
            query=self._question.query,
            language=self.language,
            asker_facts=self._question.asker_facts,
            options=self._question.options(),
            rounds=tuple(self.rounds),
            failovers=tuple(self.failovers),
            answered_by=self.answered_by,
            ending=performative,
            ending_reason=reason,
            timings={**self.timings, "total": total},
            messages=tuple(self._steps),
        )
        self.context.record(decision)
        sources = decision.answered_by or ((decision.selected,) if decision.selected else ())
        if sources:
            unrated = self.context.unrated
            unrated[decision.id] = (asker, sources)
            if len(unrated) > RATEABLE_DECISIONS:
                del unrated[next(iter(unrated))]
            self.context.memory.touch()
        choice = ", ".join(sources) or "no source"
        self.log(
            logging.INFO, "%s from %s: %s, %s (decision %s)", self.action, asker, choice, outcome, decision.id
        )


class Select(Deciding):
    async def serve(self, opening: Message) -> Inform:
        selected = await self.decide(Question.read(opening))
        return Inform.of_json(selected.selection, {"x-decision": self.decision})
