"""A small async client for Python programs. It does not import SPADE, and so starts quickly."""

from __future__ import annotations

import asyncio
from collections.abc import Sequence
from typing import Self

from ..config.limits import Limits
from ..config.login import Login
from ..protocol.errors import Refusal
from ..protocol.messages import Message
from ..protocol.replies import Answer
from ..protocol.sources import SourceChange
from .base.client import BaseClient
from .xmpp.connection import Connection
from .xmpp.session import LoginError

__all__ = ["Answer", "Client", "Login", "LoginError", "Refusal", "SourceChange"]


class Client(BaseClient):
    """Use it with `async with`. Any number of tasks may share one, and it reconnects by itself."""

    def __init__(
        self,
        login: Login,
        selectors: str | Sequence[str],
        *,
        limits: Limits | None = None,
        attempts: int | None = None,
        connect_seconds: float = 10,
    ) -> None:
        super().__init__(selectors, limits, attempts=attempts)
        self._login = login
        self._connect_seconds = connect_seconds
        self._connection = Connection(login, self.calls)

    async def __aenter__(self) -> Self:
        await self.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    async def start(self) -> None:
        """Log in. Raises `LoginError`, or `ConnectionError` if no server appears in `connect_seconds`."""
        try:
            async with asyncio.timeout(self._connect_seconds):
                await self._connection.start()
        except BaseException as error:
            await self.stop()
            if isinstance(error, TimeoutError):
                places = ", ".join(f"{host}:{port}" for host, port in self._login.addresses)
                raise ConnectionError(f"no XMPP server answers at {places}") from None
            raise

    async def stop(self) -> None:
        self.calls.cancel_all()
        await self._connection.stop()

    async def ready(self) -> None:
        await self._connection.ready()

    def transmit(self, message: Message) -> None:
        self._connection.transmit(message)

    async def drain(self) -> None:
        await self._connection.drain()
