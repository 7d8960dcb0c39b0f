"""One client's connection to the embedded server, from its first byte to its last."""

from __future__ import annotations

import asyncio
import logging
import secrets
import socket
import ssl
from typing import cast
from xml.etree.ElementTree import Element

from slixmpp.jid import JID

from ...config.login import LOOPBACK
from ...config.society import EMBEDDED_DOMAIN
from . import login
from .accounts import Accounts
from .reader import StanzaReader, StreamError
from .resources import BoundResource
from .router import Router
from .writer import serialize

# Far above our own limits, so that a plain agent whose query is too large is told so by the selector.
MAX_STANZA_BYTES = 16 * 2**20
MAX_UNREAD_BYTES = 128 * 2**20
MAX_LOGIN_BYTES = 16 * 2**10
MAX_LOGIN_STEPS = 16
LOGIN_SECONDS = 60

_TLS = "urn:ietf:params:xml:ns:xmpp-tls"
_SASL = "urn:ietf:params:xml:ns:xmpp-sasl"

logger = logging.getLogger(__name__)


class ClientStream(asyncio.Protocol):
    _transport: asyncio.Transport

    def __init__(self, tls: ssl.SSLContext, accounts: Accounts, router: Router) -> None:
        self._tls, self._accounts, self._router = tls, accounts, router
        self._resource: BoundResource | None = None
        self._asked_domain: str | None = None
        self._login_steps: asyncio.Queue[Element] = asyncio.Queue(MAX_LOGIN_STEPS)
        self._reader = StanzaReader(self._element_received, MAX_LOGIN_BYTES)

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        transport.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._logging_in = asyncio.create_task(self._log_in())

    def data_received(self, data: bytes) -> None:
        try:
            self._reader.feed(data)
        except StreamError as error:
            self._close(str(error))
        else:
            if self._reader.ended:
                self._close()

    def connection_lost(self, exc: Exception | None) -> None:
        self._logging_in.cancel()
        self._leave()

    def _element_received(self, element: Element) -> None:
        if self._resource:
            self._router.route(self._resource, element)
        elif self._login_steps.full():
            raise StreamError("policy-violation")
        else:
            self._login_steps.put_nowait(element)

    async def _log_in(self) -> None:
        try:
            async with asyncio.timeout(LOGIN_SECONDS):
                await self._start_tls()
                address = await self._bind(await self._authenticate())
            self._resource = BoundResource(address, self._write, self._close, self._asked_domain != LOOPBACK)
            self._router.join(self._resource)
            while self._resource and not self._login_steps.empty():  # it did not wait for our reply
                self._element_received(self._login_steps.get_nowait())
        except TimeoutError:
            self._close("connection-timeout")
        except StreamError as error:
            self._close(str(error))
        except OSError:  # the handshake failed, as it does when the client rejects our certificate
            self._transport.abort()

    async def _open_stream(self, features: str) -> None:
        header = await self._login_steps.get()
        self._asked_domain = header.get("to")
        self._write(
            "<?xml version='1.0'?><stream:stream xmlns='jabber:client' "
            f"xmlns:stream='http://etherx.jabber.org/streams' from='{EMBEDDED_DOMAIN}' version='1.0' "
            f"id='{secrets.token_hex(8)}'><stream:features>{features}</stream:features>".encode()
        )

    def _restart_stream(self, max_bytes: int) -> None:
        """Nothing that came before may count as part of the new stream."""
        self._login_steps = asyncio.Queue(MAX_LOGIN_STEPS)
        self._reader = StanzaReader(self._element_received, max_bytes)

    async def _start_tls(self) -> None:
        await self._open_stream(f"<starttls xmlns='{_TLS}'><required/></starttls>")
        if (await self._login_steps.get()).tag != f"{{{_TLS}}}starttls":
            raise StreamError("policy-violation")
        self._restart_stream(MAX_LOGIN_BYTES)
        self._write(f"<proceed xmlns='{_TLS}'/>".encode())
        secured = await asyncio.get_running_loop().start_tls(
            self._transport, self, self._tls, server_side=True
        )
        if secured is None:
            raise ConnectionResetError
        self._transport = secured

    async def _authenticate(self) -> JID:
        await self._open_stream(
            f"<mechanisms xmlns='{_SASL}'><mechanism>PLAIN</mechanism></mechanisms>"
            "<register xmlns='http://jabber.org/features/iq-register'/>"
        )
        while True:
            step = await self._login_steps.get()
            if (form := step.find(f"{login.REGISTER}query")) is not None:
                self._write(serialize(await login.register(self._accounts, step, form)))
            elif account := await login.authenticate(self._accounts, step):
                self._restart_stream(MAX_STANZA_BYTES)
                self._write(f"<success xmlns='{_SASL}'/>".encode())
                return account
            else:
                self._write(f"<failure xmlns='{_SASL}'><not-authorized/></failure>".encode())

    async def _bind(self, account: JID) -> JID:
        await self._open_stream(f"<bind xmlns='{login.BIND[1:-1]}'/>")
        while True:
            step = await self._login_steps.get()
            if step.find(f"{login.BIND}bind") is None:
                raise StreamError("not-authorized")
            address, reply = login.bind(account, step)
            self._write(serialize(reply))
            if address:
                return address

    def _write(self, data: bytes) -> None:
        if self._transport.is_closing():
            return
        if self._transport.get_write_buffer_size() > MAX_UNREAD_BYTES:
            self._transport.abort()  # a frozen reader must not fill our memory
        else:
            self._transport.write(data)

    def _close(self, error: str | None = None) -> None:
        if error:
            logger.warning(
                "closed the stream of %s: %s", self._resource.jid if self._resource else "a guest", error
            )
            condition = f"<{error} xmlns='urn:ietf:params:xml:ns:xmpp-streams'/>"
            self._write(f"<stream:error>{condition}</stream:error>".encode())
        self._write(b"</stream:stream>")
        self._transport.close()
        self._leave()

    def _leave(self) -> None:
        if resource := self._resource:
            self._resource = None
            self._router.leave(resource)
