"""The yardstick for messages: a round trip between two plain SPADE agents in two processes."""

from __future__ import annotations

import asyncio
import contextlib
import subprocess
import sys
from collections.abc import AsyncIterator, Awaitable, Callable
from pathlib import Path
from typing import Any

from sourcewise.agents.xmpp.spade_import import import_spade

import_spade()

from spade.agent import Agent  # noqa: E402
from spade.behaviour import CyclicBehaviour  # noqa: E402
from spade.message import Message  # noqa: E402

_ECHO = "echo@localhost"
_PATIENCE_SECONDS = 60


class _Echo(CyclicBehaviour):  # type: ignore[misc]
    async def run(self) -> None:
        if message := await self.receive(_PATIENCE_SECONDS):
            await self.send(message.make_reply())


class _Caller(CyclicBehaviour):  # type: ignore[misc]
    async def run(self) -> None:
        await asyncio.sleep(_PATIENCE_SECONDS)

    async def round_trip(self, body: str) -> None:
        await self.send(Message(to=_ECHO, body=body, metadata={"performative": "query-ref"}))
        if await self.receive(_PATIENCE_SECONDS) is None:
            raise TimeoutError("the echoing agent is silent")


async def _start(account: str, behaviour: Any, port: int) -> Any:
    agent = Agent(account, "secret", port=port)
    agent.add_behaviour(behaviour)
    await agent.start(auto_register=True)
    return agent


@contextlib.asynccontextmanager
async def round_trips(port: int) -> AsyncIterator[Callable[[str], Awaitable[None]]]:
    """Gives the action that sends a body to the other agent and waits for it to come back."""
    command = [sys.executable, "-m", __name__, str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=Path(__file__).parents[1]) as echo:
        try:
            assert echo.stdout is not None
            echo.stdout.readline()
            agent = await _start("caller@localhost", caller := _Caller(), port)
            yield caller.round_trip
            await agent.stop()
        finally:
            echo.kill()


async def _echo(port: int) -> None:
    await _start(_ECHO, _Echo(), port)
    print("ready", flush=True)
    await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(_echo(int(sys.argv[1])))
