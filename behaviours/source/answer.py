"""`query-ref` at a source: evaluate the query on its data."""

from __future__ import annotations

import logging
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from ...config.errors import InputError
from ...protocol.checking import QUICK_CHECK_CHARACTERS, check_answer
from ...protocol.errors import Reason, refuse
from ...protocol.messages import LONGEST_IDENTIFIER, Message, bare
from ...protocol.recruiting import DELIVERED_BY, original_of
from ...protocol.replies import Content
from ...protocol.requests import Question
from ..conversation import Conversation, ConversationContext, Inform
from ..wire import paced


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
        self._original = original_of(opening) if forwarded else None
        self.logged_as = (forwarded and opening.get("x-origin")[:LONGEST_IDENTIFIER]) or self.id

    def authorise(self) -> None:
        if not self.context.may_ask(self.asker):
            raise refuse(Reason.UNAUTHORISED, f"{self.context.name} does not answer {self.asker}")

    async def serve(self, opening: Message) -> Inform:
        question = Question.read(opening)
        self.agree()
        content = await self.context.evaluate(question)
        parameters = {**content.parameters(), "x-source": self.context.name}
        if self._original is None or _needs_the_selector(content):
            return Inform(content.body, parameters)
        direct = self._original.reply(
            "inform", content.body, parameters | {"x-decision": opening.get("x-decision")}
        )
        async for stanza, _ in paced(self.shared.wire, direct):
            self.shared.wire.transmit(stanza)
        await self.shared.wire.drain()  # so that the answer arrives before the selector's ending does
        return Inform("delivered", {DELIVERED_BY: self.agent.jid.bare, "x-source": self.context.name})

    def ended(self, performative: str, reason: str, text: str) -> None:
        outcome = f"{performative} {reason}: {text}" if reason else performative
        milliseconds = 1000 * (time.monotonic() - self.began)
        self.log(logging.INFO, "query from %s, %.0f ms: %s", self.asker, milliseconds, outcome)


def _needs_the_selector(content: Content) -> bool:
    """After an empty or malformed answer, the selector may turn to another source."""
    try:
        return len(content.body) <= QUICK_CHECK_CHARACTERS and check_answer(content.body, content.language)
    except InputError:
        return True
