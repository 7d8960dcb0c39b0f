"""The selector's reasoning, in worker processes that follow the registry."""

from __future__ import annotations

import asyncio
import functools
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...config.limits import Limits
from ...protocol.decision import Round, SourceState
from ...protocol.replies import Content
from ...protocol.requests import Question
from ..registry.registry import Registry
from .pool import Pool
from .selection import Selecting


class PooledReasoner:
    def __init__(self, base: Path, registry: Registry, limits: Limits) -> None:
        self.admission = asyncio.Lock()
        self.revision = ""
        self._registry = registry
        self._seconds = limits.selection_seconds
        self._pool = Pool(
            functools.partial(Selecting, base),
            limits.selector_workers,
            limits,
            load_megabytes=limits.worker_memory_mb,
        )

    async def load(self) -> dict[str, str]:
        """Load the base, or raise and keep the old one. Removes the sources that it refuses, and says why."""
        async with self.admission:
            states = self._registry.snapshot()
            self.revision, refused = await self._pool.load(Selecting.admit, states)
            for name in states:
                if name in refused and self._registry.state(name):
                    self._registry.remove(name)
                self.follow(name)
            return refused

    def follow(self, name: str) -> None:
        """Tell the workers how a source now stands."""
        self._pool.publish(name, self._registry.state(name))

    async def check(self, name: str, description: str) -> None:
        try:
            await self._pool.run(self._seconds, Selecting.check, name, description)
        finally:
            self.follow(name)

    async def decide(self, question: Question, *, explain: bool = False) -> tuple[Round, str]:
        sources: Mapping[str, SourceState] = {}

        def take_stock() -> None:
            nonlocal sources
            self._registry.expire(time.monotonic())
            sources = self._registry.snapshot()

        method = Selecting.explain if explain else Selecting.select
        choice = await self._pool.run(self._seconds, method, question, at_start=take_stock)
        return Round(choice.revision, choice.selection, sources, question.down), choice.language

    async def what_if(self, question: Question, up: tuple[str, ...]) -> dict[str, Any]:
        return (await self._pool.run(self._seconds, Selecting.explain, question, up)).selection

    async def present(self, answers: Mapping[str, Content], question: Question) -> Content:
        return await self._pool.run(self._seconds, Selecting.present, answers, question)

    async def close(self) -> None:
        await self._pool.close()
