"""The selector's reasoning, in worker processes that follow the registry."""

from __future__ import annotations

import asyncio
import functools
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from ...config.limits import Limits
from ...protocol.checking import QUICK_CHECK_CHARACTERS, check_answer
from ...protocol.decision import Round, SourceState
from ...protocol.errors import Interrupted, Refusal
from ...protocol.replies import Content
from ...protocol.requests import Question
from ..registry.registry import Registry
from .pool import Pool
from .selection import Selecting
from .serve import WorkerError


class PooledReasoner:
    def __init__(self, base: Path, registry: Registry, limits: Limits, clock: Callable[[], float]) -> None:
        self.admission = asyncio.Lock()
        self.revision = ""
        self._registry = registry
        self._clock = clock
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
        """Tell the workers a source's new state."""
        self._pool.publish(name, self._registry.state(name))

    async def check(self, name: str, description: str) -> None:
        try:
            await self._pool.run(self._seconds, Selecting.check, name, description)
        finally:
            self.follow(name)

    async def decide(self, question: Question, *, explain: bool = False) -> tuple[Round, str]:
        sources: Mapping[str, SourceState] = {}

        def take_snapshot() -> None:
            nonlocal sources
            self._registry.expire(self._clock())
            sources = self._registry.snapshot()

        method = Selecting.explain if explain else Selecting.select
        choice = await self._pool.run(self._seconds, method, question, at_start=take_snapshot)
        return Round(choice.revision, choice.selection, sources, question.down), choice.language

    async def what_if(self, question: Question, up: tuple[str, ...]) -> dict[str, Any]:
        return (await self._pool.run(self._seconds, Selecting.explain, question, up)).selection

    async def present(
        self, answers: Mapping[str, Content], question: Question, notes: tuple[str, ...]
    ) -> Content:
        return await self._pool.run(self._seconds, Selecting.present, answers, question, notes)

    async def check_answer(self, body: str, language: str) -> bool:
        if len(body) <= QUICK_CHECK_CHARACTERS:
            return check_answer(body, language)
        try:  # in a worker, since the parsers would hold up the event loop even from a thread
            return await self._pool.run(self._seconds, Selecting.check_answer, body, language)
        except Interrupted:
            raise
        except (Refusal, WorkerError):  # our own limits are no reason to throw an answer away
            return False

    async def close(self) -> None:
        await self._pool.close()
