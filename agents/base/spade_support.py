"""Adapters that let SPADE's messages, presence and container work with our own connection."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

from slixmpp import JID, ClientXMPP
from spade.agent import Agent
from spade.message import Message as SpadeMessage
from spade.presence import PresenceManager
from spade.template import Template

from ...protocol.messages import Message

NO_MESSAGES = ~Template()
"""The template of the protocol's own behaviours, which get their messages from the switchboard."""


def spade_message(message: Message, receiver: JID) -> SpadeMessage:
    return SpadeMessage(
        to=receiver.bare,
        sender=message.peer,
        body=message.body,
        thread=message.thread or None,
        metadata=dict(message.metadata),
    )


class LastingPresence(PresenceManager):  # type: ignore[misc]
    """SPADE's presence manager is tied to one XMPP client, and we make a new client for each login."""

    def __init__(self, agent: Agent) -> None:
        self._handlers: dict[str, Callable[[Any], None]] = {}
        super().__init__(SimpleNamespace(client=SimpleNamespace(add_event_handler=self._handlers.setdefault)))
        self.agent = agent

    def attach(self, client: ClientXMPP) -> None:
        """Listen to a client that has just logged in, and show the presence that was last set."""
        for event, handler in self._handlers.items():
            client.add_event_handler(event, handler)
        client.get_roster().add_done_callback(_ignore_error)  # not every server keeps rosters
        if shown := self.current_presence:
            self.set_presence(shown.type, shown.show, shown.status, shown.priority)


def _ignore_error(request: asyncio.Future[Any]) -> None:
    if not request.cancelled():
        request.exception()


class StopWithContainer:
    """Lets `spade.run` stop an agent at the end. It has no real address, so no message bypasses XMPP."""

    def __init__(self, agent: Agent) -> None:
        self.jid = f"sourcewise agent {id(agent)}"
        self.stop = agent.stop

    def set_container(self, container: object) -> None:
        pass

    def set_loop(self, loop: object) -> None:
        pass
