"""The client on aioxmpp, the library of SPADE 3. It needs the extra `sourcewise[aioxmpp]` and Python 3.11."""

from __future__ import annotations

import asyncio
import contextlib
import itertools
import ssl
from collections.abc import Sequence
from datetime import timedelta
from typing import Any, Self

import aiosasl
import aioxmpp
import aioxmpp.connector
import aioxmpp.dispatcher
import aioxmpp.errors
import aioxmpp.forms
import aioxmpp.ping
import aioxmpp.security_layer
import OpenSSL.SSL

from ..config.errors import InputError
from ..config.limits import Limits
from ..config.login import Login
from ..protocol.errors import Interrupted
from ..protocol.messages import Message
from .base.client import BaseClient
from .xmpp.session import LoginError
from .xmpp.stanzas import FORM_TITLE, THREAD_FIELD

_RETRY_SECONDS = 0.4


class AioxmppClient(BaseClient):
    """Has the methods of `Client`. Use it with `async with`."""

    def __init__(
        self,
        login: Login,
        selectors: str | Sequence[str],
        *,
        limits: Limits | None = None,
        attempts: int | None = None,
        connect_seconds: float = 10,
    ) -> None:
        if login.create_account:
            raise InputError("the aioxmpp client makes no accounts; make the account on the server first")
        if login.verify and not hasattr(ssl, "match_hostname"):
            raise InputError("aioxmpp can check a certificate on Python 3.11 only")
        super().__init__(selectors, limits, attempts=attempts)
        self._login = login
        self._connect_seconds = connect_seconds
        self._session = contextlib.AsyncExitStack()
        self._xmpp = aioxmpp.Client(
            aioxmpp.JID.fromstr(login.jid), _security(login), override_peer=[("", 0, _Nodes(login))]
        )
        self._xmpp.backoff_start = timedelta(seconds=_RETRY_SECONDS)
        self._xmpp.resumption_timeout = 0
        self._xmpp.on_stream_destroyed.connect(self.calls.interrupt)
        self._xmpp.summon(aioxmpp.dispatcher.SimpleMessageDispatcher).register_callback(
            None, None, self._hear
        )

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    async def start(self) -> None:
        """Log in. Raises `LoginError`, or `ConnectionError` if no server appears in `connect_seconds`."""
        try:
            await self._session.enter_async_context(
                self._xmpp.connected(timeout=timedelta(seconds=self._connect_seconds))
            )
        except aiosasl.SASLError:
            raise LoginError(f"the server refuses the password of {self._login.jid}") from None
        except TimeoutError:
            raise ConnectionError(f"no XMPP server answers for {self._login.jid}") from None

    async def stop(self) -> None:
        self.calls.cancel_all()
        await self._session.aclose()

    async def ready(self) -> None:
        await self._xmpp.established_event.wait()

    def transmit(self, message: Message) -> None:
        form = aioxmpp.forms.Data(aioxmpp.forms.DataType.FORM)
        form.title = FORM_TITLE
        for key, value in {**message.metadata, THREAD_FIELD: message.thread}.items():
            if value:
                form.fields.append(aioxmpp.forms.Field(var=key, values=[value]))
        stanza = aioxmpp.Message(aioxmpp.MessageType.CHAT, to=aioxmpp.JID.fromstr(message.peer))
        stanza.body[None] = message.body
        stanza.xep0004_data.append(form)
        if self._xmpp.established:
            self._xmpp.enqueue(stanza)

    async def drain(self) -> None:
        server = self._xmpp.local_jid.replace(localpart=None, resource=None)
        try:
            await aioxmpp.ping.ping(self._xmpp, server)
        except aioxmpp.errors.XMPPError:
            pass  # a server without pings has still read all that came before this one
        except ConnectionError:
            raise Interrupted("the connection to the XMPP server was lost") from None

    def _hear(self, stanza: Any) -> None:
        sender = str(stanza.from_ or "")
        if stanza.type_ is aioxmpp.MessageType.ERROR:
            self.calls.bounced(sender)
            return
        metadata = {
            field.var: field.values[0]
            for form in stanza.xep0004_data
            if form.title == FORM_TITLE
            for field in form.fields
            if field.values
        }
        thread = metadata.pop(THREAD_FIELD, "")
        self.calls.deliver(Message(sender, stanza.body.any() if stanza.body else "", metadata, thread))


class _Nodes(aioxmpp.connector.STARTTLSConnector):  # type: ignore[misc]
    """Tries the login's addresses in turn, and no others: after a failure, aioxmpp would ask DNS for more."""

    def __init__(self, login: Login) -> None:
        self._addresses = login.addresses

    async def connect(
        self, loop: Any, metadata: Any, domain: str, _host: str, _port: int, *args: Any, **kwargs: Any
    ) -> Any:
        for host, port in itertools.cycle(self._addresses):
            try:
                return await super().connect(loop, metadata, domain, host, port, *args, **kwargs)
            except (OSError, OpenSSL.SSL.Error, asyncio.InvalidStateError) as error:
                # aioopenssl stumbles over a handshake that fails at once; the true error lies beneath.
                if "certificate verify failed" in f"{error} {error.__context__}":
                    raise LoginError(f"the certificate of {host}:{port} cannot be trusted") from None
            await asyncio.sleep(_RETRY_SECONDS)
        return None


def _security(login: Login) -> Any:
    def context() -> Any:
        made = aioxmpp.security_layer.default_ssl_context()
        if login.ca_file:
            made.load_verify_locations(str(login.ca_file))
        return made

    return aioxmpp.make_security_layer(
        login.password, ssl_context_factory=context, no_verify=not login.verify
    )
