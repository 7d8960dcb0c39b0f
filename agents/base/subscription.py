"""A client's view of the registry, kept across the conversations that one subscription may need."""

from __future__ import annotations

import asyncio
import json

from ...protocol.messages import Message, bare
from ...protocol.sources import SourceChange, SourceStatus, change_between


class Subscription:
    """Each conversation begins with the whole list. Only what differs from the known one is passed on."""

    def __init__(self, selectors: tuple[str, ...]) -> None:
        self.changes: asyncio.Queue[SourceChange | None] = asyncio.Queue()
        self.is_served = False
        """Set when a selector has sent its list."""
        self._selectors = set(map(bare, selectors))
        self._known: dict[str, SourceStatus] = {}
        self._unlisted: set[str] = set()

    def overhear(self, message: Message) -> bool:
        if message.account not in self._selectors or not message.get("x-sequence"):
            return False
        if message.get("x-sequence") == "1":
            self._unlisted = set(self._known)
        for item in json.loads(message.body)["changes"]:
            change = SourceChange(*(item[key] for key in SourceChange._fields))
            self._unlisted.discard(change.source)
            self._note(change.source, change.status)
        if not message.get("x-more"):
            self.is_served = True
            while self._unlisted:
                self._note(self._unlisted.pop(), None)
        return True

    def _note(self, source: str, status: SourceStatus | None) -> None:
        if change := change_between(source, self._known.pop(source, None), status):
            self.changes.put_nowait(change)
        if status:
            self._known[source] = status
