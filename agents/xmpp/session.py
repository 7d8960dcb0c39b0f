"""One login to an XMPP server, from the handshake to the loss of the connection. It does not need SPADE."""

from __future__ import annotations

import asyncio
import contextlib
import functools
import logging
import ssl
import time
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element
from xml.sax.saxutils import quoteattr

from slixmpp import ClientXMPP
from slixmpp.exceptions import XMPPError

from ...config.errors import InputError
from ...config.login import Login
from ...protocol.errors import Interrupted

logger = logging.getLogger(__name__)

_LOGIN_SECONDS = 20
_CONNECT_SECONDS = 3
_ERRORS = "{urn:ietf:params:xml:ns:xmpp-stanzas}"


class LoginError(InputError):
    """The server refuses the password, or its certificate cannot be trusted."""


def tls_context(login: Login) -> ssl.SSLContext:
    if login.verify:
        return _verifying_context(
            login.ca_file, Path(login.ca_file).stat().st_mtime_ns if login.ca_file else 0
        )
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    context.verify_mode = ssl.CERT_NONE
    return context


@functools.lru_cache(maxsize=8)
def _verifying_context(ca_file: Path | None, _modified: int) -> ssl.SSLContext:
    """Shared, since authorities are slow to read and one process may host hundreds of agents."""
    return ssl.create_default_context(cafile=ca_file)


class _Client(ClientXMPP):  # type: ignore[misc]
    """Hands over some stanzas as plain XML. slixmpp's objects for them would cost a quarter of an ask."""

    def __init__(self, login: Login, tls: ssl.SSLContext) -> None:
        super().__init__(login.jid, login.password, ssl_context=tls)
        self.hearers: dict[str, Callable[[Element], bool]] = {}
        self.last_heard = time.monotonic()

    def _spawn_event(self, xml: Element) -> None:
        self.last_heard = time.monotonic()
        try:
            if not (xml.tag in self.hearers and self.hearers[xml.tag](xml)):
                super()._spawn_event(xml)
        except Exception as error:  # it would close the connection
            logger.error("internal error on a stanza from %s: %r", xml.get("from"), error)


class Session:
    """It is used once: a fresh client for each attempt carries nothing over from a broken stream."""

    def __init__(self, login: Login, tls: ssl.SSLContext) -> None:
        self._login = login
        self.client = client = _Client(login, tls)
        client.enable_direct_tls = False
        client.register_plugin("xep_0199")  # so that it answers pings
        if login.create_account:
            client.register_plugin("xep_0077")
            client.add_event_handler("register", self._create_account)
        loop = asyncio.get_running_loop()
        self.lost: asyncio.Future[None] = loop.create_future()
        self._started: asyncio.Future[Exception | None] = loop.create_future()
        self._denied = False
        self._pings: dict[str, asyncio.Future[str]] = {}
        self.on("iq", self._hear_pong)

    @property
    def address(self) -> str:
        return str(self.client.boundjid.full)

    def on(self, stanza: str, hear: Callable[[Element], bool | None]) -> None:
        """Hear each stanza of one kind in slixmpp's place. It gets those for which `hear` returns `False`."""
        self.client.hearers[f"{{jabber:client}}{stanza}"] = lambda xml: hear(xml) is not False

    async def open(self, host: str, port: int) -> None:
        """Log in; raise `LoginError` if that is refused, and `OSError` if the server cannot be reached."""
        client, place = self.client, f"{host}:{port}"
        for event, outcome in {
            "session_start": lambda _: None,
            "connection_failed": lambda error: ConnectionError(str(error)),
            "disconnected": lambda error: _broken(error, place),
            "failed_all_auth": lambda _: self._refused(place),
            "ssl_invalid_chain": lambda error: _broken(error, place),
        }.items():
            client.add_event_handler(event, lambda data, outcome=outcome: self._settle(outcome(data)))
        client.add_event_handler("failed_auth", self._note_denial)
        client.add_event_handler("disconnected", lambda _: self.abort())
        client.connect(host, port)
        await asyncio.wait([self._started], timeout=_CONNECT_SECONDS)
        if client.transport is not None:
            await asyncio.wait([self._started], timeout=_LOGIN_SECONDS)
        self._settle(TimeoutError("the server does not respond"))
        if error := self._started.result():
            raise error

    def write(self, stanza: str) -> None:
        if not self.lost.done() and self.client.transport and not self.client.transport.is_closing():
            self.client.send_raw(stanza)

    async def ping(self, address: str) -> str:
        """`result`, or the error that came back. The caller bounds the wait."""
        token = uuid.uuid4().hex
        pong: asyncio.Future[str] = asyncio.get_running_loop().create_future()
        self._pings[token] = pong
        try:
            self.write(
                f"<iq type='get' id='{token}' to={quoteattr(address)}><ping xmlns='urn:xmpp:ping'/></iq>"
            )
            either: list[asyncio.Future[Any]] = [pong, self.lost]
            await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
        finally:
            del self._pings[token]
        if not pong.done():
            raise Interrupted("the connection to the XMPP server was lost")
        return pong.result()

    async def drain(self) -> float:
        """Wait until the server has dealt with all that was sent, and tell how long that took."""
        began = time.monotonic()
        await self.ping(self.client.boundjid.domain)
        return time.monotonic() - began

    async def close(self) -> None:
        """End the stream politely, so that what was last written still arrives."""
        try:
            if self._started.done() and not self._started.result():
                self.write(self.client.stream_footer)
                await asyncio.wait([self.lost], timeout=1)
        finally:
            self.abort()

    def abort(self) -> None:
        if self.lost.done():
            return
        self.lost.set_result(None)
        self.client.cancel_connection_attempt()
        self.client.abort()
        # slixmpp ends this task only when the client is collected, which the task itself prevents.
        if self.client._run_out_filters:
            self.client._run_out_filters.cancel()

    def _hear_pong(self, iq: Element) -> bool:
        pong = self._pings.get(iq.get("id", ""))
        if pong is None or pong.done() or iq.get("type") not in ("result", "error"):
            return False
        details = (detail.tag for detail in iq.iterfind("{jabber:client}error/*"))
        conditions = [tag.removeprefix(_ERRORS) for tag in details if tag.startswith(_ERRORS)]
        pong.set_result(next((one for one in conditions if one != "text"), iq.get("type", "")))
        return True

    def _settle(self, outcome: Exception | None) -> None:
        if not self._started.done():
            self._started.set_result(outcome)

    def _note_denial(self, stanza: Any) -> None:
        self._denied |= stanza["condition"] != "temporary-auth-failure"

    def _refused(self, place: str) -> Exception:
        if "starttls" not in self.client.features:
            return LoginError("the server offers no TLS, and a password is never sent without it", place)
        if self._denied:
            return LoginError(f"the server refuses the account {self._login.jid} or its password", place)
        return ConnectionError("the server cannot check passwords at the moment")

    async def _create_account(self, _: object) -> None:
        request = self.client.Iq(stype="set")
        request["register"]["username"] = self.client.boundjid.user
        request["register"]["password"] = self._login.password
        with contextlib.suppress(XMPPError):  # most often it exists; the login will tell
            await request.send(timeout=_LOGIN_SECONDS)


def _broken(error: object, place: str) -> Exception:
    if isinstance(error, ssl.SSLCertVerificationError):
        cause = (
            f"the server's certificate is not trusted ({error.verify_message}); name its authority in ca_file"
        )
        return LoginError(cause, place)
    return ConnectionError(str(error or "the server closed the connection"))
