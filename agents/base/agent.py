"""What the selector and the sources share: a SPADE agent on a connection that survives restarts."""

from __future__ import annotations

import asyncio
import contextlib
import logging
from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from spade.agent import Agent
from spade.behaviour import CyclicBehaviour

from ...behaviours.calls import Calls
from ...behaviours.conversation import ConversationContext
from ...behaviours.switchboard import Opener, Switchboard
from ...config.limits import Limits
from ...config.login import Login
from ...protocol.errors import Interrupted, Reason, failure
from ...protocol.messages import Message
from ...protocol.parts import Buffer
from ..xmpp.connection import Connection
from ..xmpp.liveness import Liveness
from ..xmpp.session import Session
from .spade_support import NO_MESSAGES, LastingPresence, StopWithContainer, spade_message

logger = logging.getLogger(__name__)


def anyone(*_: str) -> bool:
    return True


class BaseAgent(Agent):  # type: ignore[misc]
    """Make it inside the running event loop. Our agents fill in `prepare` and `release`.

    `setup`, `add_behaviour` and `presence` are left to the user's program, and work as in any SPADE agent.
    """

    def __init__(self, login: Login, limits: Limits | None) -> None:
        # SPADE's container switches the process to uvloop, clings to the first loop that it saw, and
        # passes messages between the agents of one process without XMPP.
        policy = asyncio.get_event_loop_policy()
        super().__init__(login.jid, login.password, login.addresses[0][1], login.verify)
        asyncio.set_event_loop_policy(policy)
        self.set_loop(asyncio.get_running_loop())
        asyncio.set_event_loop(self.loop)
        self.container.unregister(self.jid)

        self.limits = limits or Limits()
        self.presence = LastingPresence(self)
        self.connection = Connection(login, self)
        self.connection.on_connected = self.on_connected
        self.connection.on_unavailable = self.on_unavailable
        self.connection.is_contact = lambda account: account in self.presence.contacts
        self.liveness = Liveness(self.connection, self.limits.silence_seconds, self.on_gone)
        self._shared = ConversationContext(
            self.connection, self.limits, Buffer(self.limits.buffer_bytes), self.liveness.check
        )
        self.calls = Calls(self.connection, self.limits, self._shared.buffer)
        self.answer({})
        self._is_set_up = self._stopped = False
        self._tasks: set[asyncio.Task[None]] = set()
        self._in_container = StopWithContainer(self)

    @property
    def connected(self) -> bool:
        return self.connection.connected

    def is_alive(self) -> bool:
        """SPADE holds the user's behaviours back until this is true. Ours already run during `setup`."""
        return self._is_set_up and self._alive.is_set()

    async def ready(self) -> None:
        await self.connection.ready()

    def answer(
        self, openers: Mapping[str, Opener], on_ending: Callable[[str, str, str], None] = lambda *_: None
    ) -> None:
        """Say which behaviour each action opens."""
        self.switchboard = Switchboard(self._shared, openers, self.add_own_behaviour, on_ending)

    def add_own_behaviour(self, behaviour: CyclicBehaviour) -> None:
        """Add a behaviour of the protocol. It has no mailbox, and does not wait for `setup`."""
        self.add_behaviour(behaviour, NO_MESSAGES)
        if not behaviour.is_running and self._alive.is_set():
            behaviour.start()

    def keep_doing(self, work: Coroutine[Any, Any, None]) -> None:
        """Run something in the background until it ends or the agent stops."""
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._task_done)

    async def prepare(self) -> None:
        """Load what the agent works on, before it connects."""

    async def release(self) -> None:
        """Undo `prepare`, however far it came."""

    async def start(self, auto_register: bool = False) -> None:
        """Load, then wait for the server. A missing account is made if this or the `Login` says so."""
        try:
            self.container.register(self._in_container)
            await self.prepare()
            self._alive.set()
            await self.connection.start(create_account=auto_register)
            self._start_behaviours(lambda behaviour: behaviour.template is NO_MESSAGES)
            await self.setup()
            self._is_set_up = True
            self._start_behaviours(lambda behaviour: True)
        except BaseException:
            await self.stop()
            raise

    async def finish_conversations(self, seconds: float) -> None:
        """Wait until no conversation is open, but no longer than `seconds`."""
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self.switchboard.idle.wait()

    async def stop(self) -> None:
        """An agent that has stopped cannot start again."""
        if self._stopped:
            return
        self._stopped = True
        self.container.unregister(self._in_container.jid)
        self.switchboard.abort_all(Interrupted("the agent is stopping"))
        for behaviour in self.behaviours:
            behaviour.kill()
        self.liveness.close()
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        try:
            await self.connection.stop()
            if self.web.is_started():
                await self.web.runner.cleanup()
        finally:
            await self.release()
            self._alive.clear()

    def on_connected(self, session: Session) -> None:
        self.client = session.client
        self.presence.attach(session.client)

    def on_unavailable(self, address: str) -> None:
        """The server says that the connection at this full address has closed."""
        if self.switchboard.serves(address):
            self.liveness.check(address, said_goodbye=True)

    def on_gone(self, address: str) -> None:
        """Nobody is left to read the replies, so the work stops."""
        self.switchboard.abort_all(failure(Reason.CANCELLED, "the sender can no longer be reached"), address)

    def deliver(self, message: Message) -> None:
        if self.calls.deliver(message):
            return
        if self.switchboard.is_for_us(message):
            self.liveness.meet(message.peer)
        elif self._give_to_user(message):
            return
        self.switchboard.deliver(message)

    def bounced(self, peer: str) -> None:
        self.calls.bounced(peer)
        self.on_gone(peer)

    def interrupt(self) -> None:
        self.calls.interrupt()
        self.switchboard.abort_all(Interrupted("the agent lost its connection to the XMPP server"))

    def _give_to_user(self, message: Message) -> bool:
        theirs = spade_message(message, self.client.boundjid)
        if not any(behaviour.match(theirs) for behaviour in self.behaviours):
            return False
        self.dispatch(theirs)
        return True

    def _start_behaviours(self, is_due: Callable[[CyclicBehaviour], bool]) -> None:
        for behaviour in self.behaviours:
            if not behaviour.is_running and is_due(behaviour):
                behaviour.start()

    def _task_done(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if not task.cancelled() and task.exception():
            logger.error("internal error in the background: %r", task.exception())
