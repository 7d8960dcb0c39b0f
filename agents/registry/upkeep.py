"""Keeps a selector's registry true over time: across stalls, lost connections and restarts."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Callable
from pathlib import Path

from ...behaviours.source.lease import renewal_pause
from ...protocol.decision import SourceState
from ...protocol.errors import Interrupted
from ..base.agent import BaseAgent
from .arrivals import Arrivals
from .clock import TICK_SECONDS, RunningClock
from .experience import Experience
from .learned import Learned, LearnedFile
from .registry import Registry
from .standby import Standby

_SLOW_SERVER_SECONDS = 1.0


class RegistryUpkeep:
    """It makes the registry. `on_change` hears a source's old and new state."""

    def __init__(
        self,
        agent: BaseAgent,
        on_change: Callable[[str, SourceState | None, SourceState | None], None],
        file: Path | None,
        *,
        learn: bool,
    ) -> None:
        self.clock = RunningClock()
        self.arrivals = Arrivals()
        self.standby = Standby(agent, self._take_over)
        self.file = LearnedFile(file, self._collect)
        self.registry = Registry(agent.limits, self._changed, learn=learn, on_learned=self.file.touch)
        self.unrated: dict[str, tuple[str, tuple[str, ...]]] = {}
        self._agent = agent
        self._on_change = on_change
        self._seconds_to_return = 1.5 * renewal_pause(agent.limits.lease_seconds)
        self._up_before: list[str] = []
        self._a_lease_lapsed = asyncio.Event()

    def start(self) -> None:
        self._restore()
        self._agent.keep_doing(self._expire_leases())
        self._agent.keep_doing(self._excuse_stalls_of_the_server())
        self._agent.keep_doing(self.file.keep_saving())

    def connected(self) -> None:
        self.standby.announce()
        self._expect_sources()

    def disconnected(self) -> None:
        self._up_before = self._up_or_expected()

    def _changed(self, name: str, old: SourceState | None, new: SourceState | None) -> None:
        if new and new.up and not (old and old.up):
            self.arrivals.arrived(name)
        elif self.registry.has_lapsed(name):
            self._a_lease_lapsed.set()
        self._on_change(name, old, new)

    def _expect_sources(self) -> None:
        missing = (name for name in self._up_before if not self.registry.address(name))
        self.arrivals.begin(self._seconds_to_return, missing)

    def _up_or_expected(self) -> list[str]:
        up = {name for name, state in self.registry.snapshot().items() if state.up}
        return sorted(up if self.arrivals.is_settled else up | self.arrivals.expected)

    def _take_over(self) -> None:
        self._restore()
        self._expect_sources()

    def _restore(self) -> None:
        learned, epoch = self.file.read(), time.time() - self.clock()
        self.registry.restore(
            {name: Experience.restored(one, epoch) for name, one in learned.sources.items()}
        )
        self.unrated.update(learned.unrated)
        self._up_before = learned.up

    def _collect(self) -> Learned | None:
        if self.standby.older:  # the file is the other selector's
            return None
        epoch = time.time() - self.clock()
        sources = {name: one.stored(epoch) for name, one in self.registry.experiences.items() if one}
        return Learned.model_construct(sources=sources, up=self._up_or_expected(), unrated=dict(self.unrated))

    async def _expire_leases(self) -> None:
        while True:
            await asyncio.sleep(TICK_SECONDS)
            self.registry.expire(self.clock())

    async def _excuse_stalls_of_the_server(self) -> None:
        """If the server is absent or frozen when a lease lapses, the source is not to blame."""
        while True:
            await self._a_lease_lapsed.wait()
            began = self.clock()
            while not await self._server_replies():
                await asyncio.sleep(TICK_SECONDS)
            self._a_lease_lapsed.clear()
            if self.clock() - began > _SLOW_SERVER_SECONDS:
                self.registry.excuse(began - _SLOW_SERVER_SECONDS, self.clock() + self._seconds_to_return)

    async def _server_replies(self) -> bool:
        await self._agent.ready()
        try:
            await self._agent.connection.drain()
        except Interrupted:
            return False
        return True
