"""The fault run's base, and its two sources that register properly and then give no usable answer."""

from __future__ import annotations

import asyncio
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import TYPE_CHECKING

from sourcewise.agents.xmpp.spade_import import import_spade
from sourcewise.config.limits import Limits
from sourcewise.config.login import login_for
from sourcewise.config.text import read_text
from sourcewise.queries import Query

from .questions import MOVIES, direct_answer
from .running import RunningSociety

if TYPE_CHECKING:
    from sourcewise.agents.source import SourceAgent

HOSTED = ("s_RandomPersons", "s_EachMovie", "s_Horror60")
_IMITATED = "s_KellyGrant"
_QUERIES_SPOILED = 5


def write_base(folder: Path) -> Path:
    """The movies, with three sources in a shared process and a policy that favours the misbehaving ones."""
    folder.mkdir()
    (folder / "base.toml").write_text('extends = "movies"\n')
    (folder / "policy.lp").write_text(":~ query_source(S,Q), not misbehaves(S). [1@9]\n")
    shared = "".join(f'sources.{name}.process = "shared"\n' for name in HOSTED)
    (folder / "society.toml").write_text(f"limits.evaluation_seconds = 10\n{shared}")
    return folder


async def stay_silent(query: Query) -> str:
    await asyncio.Event().wait()
    raise AssertionError("nobody sets the event")


async def garble(query: Query) -> str:
    answer = direct_answer(_IMITATED, query.text)
    return answer[: len(answer) // 2]


class MisbehavingSource:
    """After a few queries it leaves the registry but stays connected, so those stay open."""

    def __init__(self, name: str, spoil: Callable[[Query], Awaitable[str]]) -> None:
        import_spade()
        self.name = name
        self.asked = 0
        self._spoil = spoil
        self._agent: SourceAgent | None = None

    async def start(self, society: RunningSociety) -> None:
        from sourcewise.agents.source import SourceAgent

        description = read_text(MOVIES / "sources" / f"{_IMITATED}.lp").replace(_IMITATED, self.name)
        settings = society.settings
        self._agent = SourceAgent(
            login_for(settings.source_account(self.name), settings, society.state),
            self.name,
            self._answer,
            description=f"{description}\nmisbehaves({self.name}).",
            limits=Limits(evaluation_seconds=3600, source_workers=100),
        )
        await self._agent.start()

    async def stop(self) -> None:
        if self._agent:
            await self._agent.stop(drain=False)

    async def _answer(self, query: Query) -> str:
        assert self._agent
        self.asked += 1
        if self.asked == _QUERIES_SPOILED:
            self._agent.keep_doing(self._agent.deregister())
        return await self._spoil(query)
