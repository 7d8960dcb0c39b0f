"""`subscribe`: the list of sources, and then each change to it, until the conversation ends."""

from __future__ import annotations

import asyncio
import itertools
import json

from ...protocol.messages import Message
from ...protocol.requests import read_source
from ...protocol.sources import SourceChange, SourceStatus, change_between
from ..conversation import ConversationContext, Inform
from .context import SelectorContext, SelectorConversation

_CHANGES_PER_MESSAGE = 40  # even with the longest names, that fits into one stanza


class Subscribe(SelectorConversation):
    limited_by = "subscriptions"

    def __init__(self, context: SelectorContext, shared: ConversationContext, opening: Message) -> None:
        super().__init__(context, shared, opening)
        self._only = ""
        self._told: dict[str, SourceStatus] = {}
        self._changed: set[str] = set()
        self._woken = asyncio.Event()
        self._sequence = itertools.count(1)

    def default_seconds(self) -> float:
        return self.shared.limits.max_reply_seconds

    async def serve(self, opening: Message) -> Inform:
        self._only = read_source(opening) if opening.get("x-source") else ""
        self.agree()
        await self.let_sources_return(only_expected=True)
        registry = self.context.registry
        registry.listeners.add(self._hear)
        try:
            for name in registry.snapshot():
                self._hear(name)
            await self._tell(self._take_changes())
            while True:
                await self._woken.wait()
                if changes := self._take_changes():
                    await self._tell(changes)
        finally:
            registry.listeners.discard(self._hear)

    def _hear(self, name: str) -> None:
        if self._only in ("", name):
            self._changed.add(name)
            self._woken.set()

    def _take_changes(self) -> list[SourceChange]:
        changes = []
        for name in sorted(self._changed):
            old, new = self._told.pop(name, None), self.context.registry.status(name)
            if new:
                self._told[name] = new
            if change := change_between(name, old, new):
                changes.append(change)
        self._changed.clear()
        self._woken.clear()
        return changes

    async def _tell(self, changes: list[SourceChange]) -> None:
        for start in range(0, len(changes) or 1, _CHANGES_PER_MESSAGE):
            self.authorise()  # the access rules may have changed since the subscription began
            end = start + _CHANGES_PER_MESSAGE
            body = json.dumps({"changes": [change._asdict() for change in changes[start:end]]})
            more = {"x-more": "true"} if end < len(changes) else {}
            self.notify(Inform(body, {"language": "json", "x-sequence": str(next(self._sequence)), **more}))
            await self.shared.wire.drain()  # what changes meanwhile is told together
