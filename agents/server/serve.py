"""Starts the embedded server."""

from __future__ import annotations

import asyncio
import contextlib
import os
import socket
import ssl
from collections.abc import Callable

from ...config.society import EMBEDDED_DOMAIN
from ...config.state import StateFolder
from .accounts import Accounts
from .certificate import self_signed
from .connection import ClientStream
from .rosters import Rosters
from .router import Router

ROSTERS_FILE = "rosters.sqlite"


async def start_server(
    listener: socket.socket, state: StateFolder, is_own: Callable[[str], bool]
) -> asyncio.Server:
    """Serves on `listener`, and opens no other socket."""
    tls, accounts = _tls(), Accounts(state, is_own)
    router = Router(Rosters(state.path / ROSTERS_FILE), is_own)
    return await asyncio.get_running_loop().create_server(
        lambda: ClientStream(tls, accounts, router), sock=listener, backlog=socket.SOMAXCONN
    )


def _tls() -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    # `ssl` reads the certificate and its key from paths only. Pipes serve as well, also on a full disk.
    with contextlib.ExitStack() as pipes:
        paths = []
        for content in self_signed(EMBEDDED_DOMAIN):
            reading, writing = os.pipe()
            pipes.callback(os.close, reading)
            with os.fdopen(writing, "wb") as stream:
                stream.write(content)
            paths.append(f"/dev/fd/{reading}")
        context.load_cert_chain(*paths)
    return context
