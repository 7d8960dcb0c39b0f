"""`query-ref` at a source: evaluate the query on its data."""

from __future__ import annotations

import logging
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from ...protocol.errors import Reason, refuse
from ...protocol.messages import LONGEST_IDENTIFIER, Message, bare
from ...protocol.replies import Content
from ...protocol.requests import Question
from ..conversation import Conversation, ConversationContext, Inform


@dataclass(frozen=True)
class SourceContext:
    name: str
    selectors: frozenset[str]
    may_ask: Callable[[str], bool]
    evaluate: Callable[[Question], Awaitable[Content]]


class Evaluate(Conversation):
    def __init__(self, context: SourceContext, shared: ConversationContext, opening: Message) -> None:
        super().__init__(shared, opening)
        self.context = context
        # Only a selector is believed when it says for whom it asks.
        forwarded = opening.account in context.selectors
        self.asker = bare(opening.get("x-asker")) if forwarded and opening.get("x-asker") else opening.account
        self.logged_as = (forwarded and opening.get("x-origin")[:LONGEST_IDENTIFIER]) or self.id

    def authorise(self) -> None:
        if not self.context.may_ask(self.asker):
            raise refuse(Reason.UNAUTHORISED, f"{self.context.name} does not answer {self.asker}")

    async def serve(self, opening: Message) -> Inform:
        question = Question.read(opening)
        self.agree()
        content = await self.context.evaluate(question)
        return Inform(content.body, {**content.parameters(), "x-source": self.context.name})

    def ended(self, performative: str, reason: str, text: str) -> None:
        outcome = f"{performative} {reason}: {text}" if reason else performative
        milliseconds = 1000 * (time.monotonic() - self.began)
        self.log(logging.INFO, "query from %s, %.0f ms: %s", self.asker, milliseconds, outcome)
