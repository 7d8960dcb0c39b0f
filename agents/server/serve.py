"""Starts the embedded server."""

from __future__ import annotations

import asyncio
import socket
import ssl
import tempfile
from collections.abc import Callable
from types import SimpleNamespace

import loguru
from pyjabber import AppConfig

from ...config.society import EMBEDDED_DOMAIN
from ...config.state import StateFolder
from .accounts import Accounts
from .certificate import self_signed
from .connection import ClientStream
from .router import Router


async def start_server(
    listener: socket.socket, state: StateFolder, is_own: Callable[[str], bool]
) -> asyncio.Server:
    """Serves on `listener`, and opens no other socket. pyjabber's settings are global: one to a process."""
    loguru.logger.remove()  # pyjabber's log is no place for what passes during a login
    AppConfig.app_config = SimpleNamespace(
        host=EMBEDDED_DOMAIN, ssl_context=_tls(state), plugins=["jabber:iq:register"]
    )
    accounts, router = Accounts(state, is_own), Router()
    return await asyncio.get_running_loop().create_server(
        lambda: ClientStream(accounts, router), sock=listener
    )


def _tls(state: StateFolder) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    with tempfile.NamedTemporaryFile(dir=state.path) as file:  # `ssl` reads a key from a file only
        file.write(b"".join(self_signed(EMBEDDED_DOMAIN)))
        file.flush()
        context.load_cert_chain(file.name)
    return context
