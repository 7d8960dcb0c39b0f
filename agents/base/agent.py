"""What the selector and the sources share: a SPADE agent on a connection that survives restarts."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from spade.agent import Agent

from ...behaviours.calls import Calls
from ...behaviours.conversation import ConversationContext
from ...behaviours.switchboard import Opener, Switchboard
from ...config.limits import Limits
from ...config.login import Login
from ...protocol.errors import Interrupted, Reason, failure
from ...protocol.messages import Message
from ...protocol.parts import Buffer
from ..xmpp.connection import Connection
from ..xmpp.session import Session

logger = logging.getLogger(__name__)


def anyone(*_: str) -> bool:
    return True


class BaseAgent(Agent):  # type: ignore[misc]
    """Make it inside the running event loop. A subclass fills in `prepare`, `setup` and `release`."""

    def __init__(self, login: Login, limits: Limits | None) -> None:
        # SPADE's container switches the process to uvloop, clings to the first loop that it saw, and
        # passes messages between the agents of one process without XMPP.
        policy = asyncio.get_event_loop_policy()
        super().__init__(login.jid, login.password)
        asyncio.set_event_loop_policy(policy)
        self.set_loop(asyncio.get_running_loop())
        asyncio.set_event_loop(self.loop)
        self.container.unregister(self.jid)

        self.limits = limits or Limits()
        self.connection = Connection(login, self)
        self.connection.on_connected = self.on_connected
        self._shared = ConversationContext(self.connection, self.limits, Buffer(self.limits.buffer_bytes))
        self.calls = Calls(self.connection, self.limits, self._shared.buffer)
        self.answer({})
        self._stopped = False
        self._chores: set[asyncio.Task[None]] = set()

    @property
    def connected(self) -> bool:
        return self.connection.connected

    async def ready(self) -> None:
        await self.connection.ready()

    def answer(
        self, openers: Mapping[str, Opener], on_ending: Callable[[str, str, str], None] = lambda *_: None
    ) -> None:
        """Say which behaviour each action opens."""
        self.switchboard = Switchboard(self._shared, openers, self.add_behaviour, on_ending)

    def keep_doing(self, chore: Coroutine[Any, Any, None]) -> None:
        """Run something in the background until it ends or the agent stops."""
        task = asyncio.create_task(chore)
        self._chores.add(task)
        task.add_done_callback(self._chore_done)

    async def prepare(self) -> None:
        """Load what the agent works on, before it connects."""

    async def release(self) -> None:
        """Undo `prepare`, however far it came."""

    async def start(self, auto_register: bool = True) -> None:
        """Load, then wait for the server. The `Login`, not `auto_register`, says if an account is made."""
        try:
            await self.prepare()
            self._alive.set()
            await self.connection.start()
            await self.setup()
        except BaseException:
            await self.stop()
            raise

    async def stop(self) -> None:
        """An agent that has stopped cannot start again."""
        if self._stopped:
            return
        self._stopped = True
        self.switchboard.abort_all(Interrupted("the agent is stopping"))
        for chore in self._chores:
            chore.cancel()
        await asyncio.gather(*self._chores, return_exceptions=True)
        try:
            await self.connection.stop()
        finally:
            await self.release()
            self._alive.clear()

    def on_connected(self, session: Session) -> None:
        self.client = session.client

    def deliver(self, message: Message) -> None:
        if not self.calls.deliver(message):
            self.switchboard.deliver(message)

    def bounced(self, peer: str) -> None:
        self.calls.bounced(peer)
        self.switchboard.abort_all(failure(Reason.CANCELLED, "the sender can no longer be reached"), peer)

    def interrupt(self) -> None:
        self.calls.interrupt()
        self.switchboard.abort_all(Interrupted("the agent lost its connection to the XMPP server"))

    def _chore_done(self, task: asyncio.Task[None]) -> None:
        self._chores.discard(task)
        if not task.cancelled() and task.exception():
            logger.error("internal error in the background: %r", task.exception())
