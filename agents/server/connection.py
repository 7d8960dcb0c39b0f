"""One client's connection to the embedded server, from its first byte to its last."""

from __future__ import annotations

import asyncio
import base64
import logging
import socket
from typing import Any, cast
from xml.etree.ElementTree import Element, SubElement, tostring

from pyjabber.features.SASL.utils import success_response
from pyjabber.network.ConnectionManager import ConnectionManager
from pyjabber.stanzas.error.StanzaError import not_authorized_sasl
from pyjabber.stream.JID import JID as PyjabberJID
from pyjabber.stream.negotiators.StreamNegotiator import StreamNegotiator
from pyjabber.stream.utils.Enums import Signal, Stage
from slixmpp.jid import JID

from ...config.society import EMBEDDED_DOMAIN
from .accounts import Accounts
from .reader import StanzaReader, StreamError
from .router import BoundResource, Router, reply_to

# Far above our own limits, so that a plain agent whose query is too large is told so by the selector.
MAX_STANZA_BYTES = 16 * 2**20
MAX_UNREAD_BYTES = 128 * 2**20
MAX_LOGIN_BYTES = 16 * 2**10
MAX_LOGIN_STEPS = 16
LOGIN_SECONDS = 60

_STARTTLS = "{urn:ietf:params:xml:ns:xmpp-tls}starttls"
_REGISTER = "{jabber:iq:register}"

logger = logging.getLogger(__name__)


class ClientStream(asyncio.Protocol):
    transport: asyncio.Transport  # the negotiator replaces it when TLS starts

    def __init__(self, accounts: Accounts, router: Router) -> None:
        self._accounts = accounts
        self._router = router
        self._peers = ConnectionManager()
        self._session: BoundResource | None = None
        self._login_steps: asyncio.Queue[Element] = asyncio.Queue(MAX_LOGIN_STEPS)
        self._reader = StanzaReader(self._element_received, MAX_LOGIN_BYTES)

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self._peer = transport.get_extra_info("peername")
        transport.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._logging_in = asyncio.create_task(self._log_in())

    def data_received(self, data: bytes) -> None:
        try:
            self._reader.feed(data)
        except StreamError as error:
            self._close(error)
        else:
            if self._reader.ended:
                self._close()

    def connection_lost(self, exc: Exception | None) -> None:
        self._logging_in.cancel()
        self._leave()

    def reset_stack(self) -> None:
        """The negotiator calls this after TLS starts, when the new stream may already have been read."""

    def _element_received(self, element: Element) -> None:
        if self._session:
            self._router.route(self._session, element)
            return
        if self._login_steps.full():
            raise StreamError("policy-violation")
        if element.tag == _STARTTLS:
            self._reader = StanzaReader(self._element_received, MAX_LOGIN_BYTES)
        self._login_steps.put_nowait(element)

    async def _log_in(self) -> None:
        self._peers.connection(self._peer, self.transport)
        negotiator = StreamNegotiator(self.transport, self, self, self)
        negotiator._sasl = _Authentication(self, self._accounts)
        try:
            async with asyncio.timeout(LOGIN_SECONDS):
                while await negotiator.handle_open_stream(await self._login_steps.get()) != Signal.DONE:
                    pass
            self._session = BoundResource(JID(str(self._peers.get_jid(self._peer))), self._write)
            self._router.join(self._session)
        except TimeoutError:
            self._close(StreamError("connection-timeout"))
        finally:
            self._peers._peerList.pop(self._peer, None)  # pyjabber forgets no connection by itself

    def authenticated(self, account: JID) -> None:
        self._peers.set_jid(self._peer, PyjabberJID(account.bare))
        self._reader = StanzaReader(self._element_received, MAX_STANZA_BYTES)

    def _write(self, data: bytes) -> None:
        if self.transport.get_write_buffer_size() > MAX_UNREAD_BYTES:
            self.transport.abort()  # a frozen reader must not fill our memory
        elif not self.transport.is_closing():
            self.transport.write(data)

    def _close(self, error: StreamError | None = None) -> None:
        if error:
            logger.warning(
                "closed the stream of %s: %s", self._session.jid if self._session else "a guest", error
            )
            condition = f"<{error} xmlns='urn:ietf:params:xml:ns:xmpp-streams'/>"
            self._write(f"<stream:error>{condition}</stream:error>".encode())
        self._write(b"</stream:stream>")
        self.transport.close()
        self._leave()

    def _leave(self) -> None:
        if session := self._session:
            self._session = None
            self._router.leave(session)


class _Authentication:
    """In-band registration and SASL PLAIN, in place of pyjabber's, which knows no reserved accounts."""

    def __init__(self, connection: ClientStream, accounts: Accounts) -> None:
        self._connection = connection
        self._accounts = accounts

    async def feed(self, element: Element) -> Any:
        if (form := element.find(f"{_REGISTER}query")) is not None:
            self._connection.transport.write(tostring(await self._register(element, form)))
            return None
        account = await self._authenticate(element)
        if account is None:
            self._connection.transport.write(not_authorized_sasl())
            return None
        self._connection.authenticated(account)
        self._connection.transport.write(success_response())
        return Stage.AUTH

    async def _register(self, request: Element, form: Element) -> Element:
        if request.get("type") == "get":
            reply = reply_to(request)
            blank = SubElement(reply, form.tag)
            blank.extend([Element(f"{_REGISTER}username"), Element(f"{_REGISTER}password")])
            return reply
        account = _account(form.findtext(f"{_REGISTER}username", ""))
        password = form.findtext(f"{_REGISTER}password")
        if account is None or not password:
            return reply_to(request, error="not-acceptable")
        created = await self._accounts.create(account.bare, password)
        return reply_to(request, error=None if created else "conflict")

    async def _authenticate(self, request: Element) -> JID | None:
        try:
            _, user, password = base64.b64decode(request.text or "").decode().split("\0")
        except ValueError:
            return None
        account = _account(user)
        return account if account and await self._accounts.admits(account.bare, password) else None


def _account(user: str) -> JID | None:
    """A user's account in XMPP's normal form, so that no other spelling of a taken name is free."""
    try:
        account = JID(f"{user}@{EMBEDDED_DOMAIN}")
    except ValueError:
        return None
    return account if account.user and account.domain == EMBEDDED_DOMAIN and not account.resource else None
