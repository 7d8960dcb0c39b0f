"""A connection that returns by itself within a second of its server, or of another node of it."""

from __future__ import annotations

import asyncio
import contextlib
import itertools
import logging
import random
import time
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from typing import Protocol
from weakref import WeakKeyDictionary
from xml.etree.ElementTree import Element
from xml.sax.saxutils import quoteattr

from ...config.login import Login
from ...protocol.errors import Interrupted
from ...protocol.messages import Message, bare
from ..workers.turns import Turns
from .session import LoginError, Session, tls_context
from .stanzas import read_stanza, write_stanza
from .throttle import SLOW_PART_SECONDS, THROTTLED

logger = logging.getLogger(__name__)

_RETRY_SECONDS = 0.4
_DENIED_RETRY_SECONDS = 3
_RETRIES_A_SECOND = 50  # of all the connections in one process together
_QUIET_SECONDS = 30  # then the server is pinged
_DEAD_SERVER_SECONDS = 30
_SLOW_PARTS_BEFORE_WARNING = 3
_UNSENT_ENDINGS = 1000
_OUR_PRESENCE = "urn:sourcewise:presence"
_LOGINS_AT_ONCE = 8  # hundreds that start together would also time out together
_SLOW_LOGIN_SECONDS = 5

_logins: WeakKeyDictionary[asyncio.AbstractEventLoop, Turns] = WeakKeyDictionary()


class Listener(Protocol):
    def deliver(self, message: Message) -> object: ...

    def bounced(self, peer: str) -> None: ...

    def interrupt(self) -> None: ...


class Connection:
    _count = 0
    """How many are running in this process."""

    def __init__(self, login: Login, listener: Listener) -> None:
        self.on_connected: Callable[[Session], None] = lambda session: None
        self.on_unavailable: Callable[[str], None] = lambda address: None
        self.is_contact: Callable[[str], bool] | None = None
        """If it is set, slixmpp also hears presence, as SPADE's presence manager needs."""
        self._login = login
        self._listener = listener
        self._session: Session | None = None
        self._connected = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        self._unsent: deque[Message] = deque(maxlen=_UNSENT_ENDINGS)
        self._slow_parts = 0
        self._has_sent_part = False

    @property
    def connected(self) -> bool:
        return self._connected.is_set()

    @property
    def address(self) -> str:
        """The full address; empty while there is no connection."""
        return self._session.address if self._session else ""

    async def ready(self) -> None:
        await self._connected.wait()

    async def start(self, *, create_account: bool = False) -> None:
        """Return once logged in, however long the server takes to appear; or raise `LoginError`."""
        if create_account:
            self._login = replace(self._login, create_account=True)
        self._task = asyncio.create_task(self._keep())
        Connection._count += 1
        task, ready = self._task, asyncio.create_task(self.ready())
        try:
            await asyncio.wait([ready, task], return_when=asyncio.FIRST_COMPLETED)
        finally:
            ready.cancel()
        if task.done():
            task.result()

    async def stop(self) -> None:
        if self._task:
            task, self._task = self._task, None
            Connection._count -= 1
            task.cancel()
            await asyncio.wait([task])

    def transmit(self, message: Message) -> None:
        if self._session:
            self._session.write(write_stanza(message))
            self._has_sent_part |= "x-part" in message.metadata
        elif message.get("x-reason"):
            self._unsent.append(message)  # its receiver may have a connection that held

    def show_presence(self, peer: str) -> None:
        """The server then tells `peer` when this connection closes."""
        if self._session:
            self._session.write(f"<presence to={quoteattr(peer)}><x xmlns='{_OUR_PRESENCE}'/></presence>")

    def set_priority(self, priority: int) -> None:
        """With a negative one, the server delivers only what is sent to this connection's full address."""
        if self._session:
            self._session.write(f"<presence><priority>{priority}</priority></presence>")

    async def drain(self) -> None:
        if not self._session:
            raise Interrupted("the connection to the XMPP server was lost")
        follows_part, self._has_sent_part = self._has_sent_part, False
        slow = await self._session.drain() > SLOW_PART_SECONDS
        if not follows_part:  # a slow reply to a bare ping shows a busy machine, not a rate limit
            return
        self._slow_parts = self._slow_parts + 1 if slow else 0
        if self._slow_parts == _SLOW_PARTS_BEFORE_WARNING:
            logger.warning(THROTTLED)

    async def ping(self, address: str) -> str:
        """`result`, or the error that came back. The caller bounds the wait."""
        if not self._session:
            raise Interrupted("the connection to the XMPP server was lost")
        return await self._session.ping(address)

    async def _keep(self) -> None:
        tls, addresses = tls_context(self._login), self._login.addresses
        first, complaint = True, ""
        for attempt, (host, port) in enumerate(itertools.cycle(addresses), 1):
            session, pause = Session(self._login, tls), _retry_pause() if attempt % len(addresses) == 0 else 0
            session.on("message", self._hear_message)
            session.on("presence", self._hear_presence)
            try:
                async with _login_turns().take():
                    await session.open(host, port)
                logger.info("connected to %s:%s as %s", host, port, self._login.jid)
                first, complaint = False, ""
                await self._use(session)
                logger.warning("lost the connection to %s:%s", host, port)
            except LoginError as error:
                if first:
                    raise
                if complaint != "denied":
                    logger.error("cannot log in again: %s", error)
                complaint, pause = "denied", _DENIED_RETRY_SECONDS
            except OSError as error:
                if not complaint:
                    logger.warning("waiting for the XMPP server at %s:%s (%s)", host, port, error)
                complaint = complaint or "absent"
            finally:
                await session.close()
            await asyncio.sleep(pause)

    async def _use(self, session: Session) -> None:
        session.write("<presence/>")  # only then does the server deliver what is sent to the bare account
        self._session = session
        try:
            self.on_connected(session)
            while self._unsent:
                self.transmit(self._unsent.popleft())
            with contextlib.suppress(TimeoutError, Interrupted):
                while not session.lost.done():
                    async with asyncio.timeout(_DEAD_SERVER_SECONDS):
                        await session.drain()
                    self._connected.set()  # not before the first ping, which shows that the presence counts
                    while not session.lost.done() and (
                        (left := session.client.last_heard + _QUIET_SECONDS - time.monotonic()) > 0
                    ):
                        await asyncio.wait([session.lost], timeout=left)
        finally:
            self._session = None
            self._connected.clear()
            self._listener.interrupt()

    def _hear_message(self, stanza: Element) -> None:
        # ejabberd bounces a message with its own body and performative, as if the peer had sent it.
        if stanza.get("type") == "error":
            self._listener.bounced(stanza.get("from", ""))
        else:
            self._listener.deliver(read_stanza(stanza))

    def _hear_presence(self, stanza: Element) -> bool:
        """Whether it is dealt with. SPADE would remember for ever each connection of each of our clients."""
        sender, leaves = stanza.get("from", ""), stanza.get("type") == "unavailable"
        if leaves:
            self.on_unavailable(sender)
        if self.is_contact is None or stanza.find(f"{{{_OUR_PRESENCE}}}x") is not None:
            return True
        return leaves and not self.is_contact(bare(sender))


def _login_turns() -> Turns:
    return _logins.setdefault(asyncio.get_running_loop(), Turns(_LOGINS_AT_ONCE, _SLOW_LOGIN_SECONDS))


def _retry_pause() -> float:
    """Hundreds of agents in one process spread their attempts out."""
    return max(_RETRY_SECONDS, Connection._count / _RETRIES_A_SECOND * random.uniform(0.5, 1.5))
