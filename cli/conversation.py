"""One conversation with a running society, for `ask`, `feedback` and `status`."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, TypeVar

import click

from ..agents.monitoring.logs import configure_logging, one_line
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.login import login_for
from ..config.society import Society, load_society
from ..config.state import Running, StateFolder
from ..protocol.errors import Refusal

if TYPE_CHECKING:
    from ..agents.client import Client

Result = TypeVar("Result")

_RESTART_SECONDS = 15
_APPEAR_SECONDS = 2  # for an `up` that a script started a moment ago


@dataclass(frozen=True)
class Contact:
    """A society to talk to. `running` is known if `up` runs it here."""

    society: Society
    state: StateFolder
    running: Running | None

    @classmethod
    def find(cls, state: Path | None, base: str | None, *, wait_seconds: float = 0) -> Contact:
        """A society that is still starting gets `wait_seconds` to become whole."""
        folder = StateFolder.at(state)
        if base is not None and (society := load_society(locate_base(base))).server:
            return cls(society, StateFolder.open(state), folder.running())
        start = time.monotonic()
        while not ((running := folder.running()) and running.ready):
            if time.monotonic() - start >= (wait_seconds if running else _APPEAR_SECONDS):
                break
            time.sleep(0.05)
        if running is None:
            fail(f"no society is running in {folder.path}; start one with 'sourcewise up'")
        return cls(Society.model_validate(running.settings), folder, running)

    def client(self) -> Client:
        """Make it inside the event loop."""
        from ..agents.client import Client

        login = login_for(self.society.client_account, self.society, self.state)
        return Client(login, self.society.selector_accounts, limits=self.society.limits)

    def converse(self, talk: Callable[[Client], Awaitable[Result]], seconds: float | None = None) -> Result:
        """What `talk` returns. Any ending but `inform` ends the command."""

        async def connected() -> Result:
            async with self.client() as client:
                # An answer may take minutes, but a selector that is gone must not be waited for that long.
                await client.search("anyone", seconds=min(seconds or _RESTART_SECONDS, _RESTART_SECONDS))
                return await talk(client)

        configure_logging("client", level="error")
        try:
            return asyncio.run(connected())
        except ConnectionError as error:
            fail(str(error))
        except Refusal as refusal:
            if refusal.performative == "not-understood" or refusal.reason == "too-large":
                raise InputError(one_line(refusal.sentence)) from None
            fail(f"{refusal.reason}: {refusal.sentence}")


def fail(message: str) -> NoReturn:
    click.echo(one_line(message), err=True)
    raise click.exceptions.Exit(1)
