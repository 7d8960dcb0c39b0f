"""Two selectors on one account would both get every query, and both answer it. So the younger one stands by.

On connecting, a selector announces itself to its own account, and any other selector there replies.
"""

from __future__ import annotations

import asyncio
import logging
import time
from collections.abc import Callable

from ...protocol.messages import ONTOLOGY, Message
from ..base.agent import BaseAgent

logger = logging.getLogger(__name__)

_ACTION = "announce"
_POLL_SECONDS = 0.5


class Standby:
    def __init__(self, agent: BaseAgent, on_takeover: Callable[[], None]) -> None:
        self.older = ""
        """While this selector stands by, the address of the one that serves."""
        self._agent = agent
        self._on_takeover = on_takeover
        self._started = f"{time.time_ns():020}"

    def announce(self) -> None:
        self.older = ""
        self._tell(self._agent.jid.bare, "hello")

    def hear(self, message: Message) -> bool:
        """Whether the message is an announcement."""
        if message.get("x-action") != _ACTION or message.account != self._agent.jid.bare:
            return False
        address = self._agent.connection.address
        if message.peer == address:
            return True
        if message.body == "hello":
            self._tell(message.peer, "here")
        is_older = (message.get("x-started"), message.peer) < (self._started, address)
        logger.error(
            "two selectors are logged in as %s, and %s stands by until the other stops; "
            "give each selector an account of its own",
            message.account,
            "this one" if is_older else "the one that started later",
        )
        if is_older and not self.older:
            self.older = message.peer
            self._agent.connection.set_priority(-1)
            self._agent.keep_doing(self._take_over_from(message.peer))
        return True

    async def _take_over_from(self, older: str) -> None:
        while self.older == older and await self._agent.liveness.is_reachable(older, said_goodbye=True):
            await asyncio.sleep(_POLL_SECONDS)
        if self.older == older:
            logger.warning("the other selector on %s has gone, so this one takes over", self._agent.jid.bare)
            self._agent.connection.set_priority(0)
            self.announce()
            self._on_takeover()

    def _tell(self, peer: str, body: str) -> None:
        metadata = {"performative": "inform", "ontology": ONTOLOGY, "x-action": _ACTION}
        self._agent.connection.transmit(Message(peer, body, {**metadata, "x-started": self._started}))
