"""The source agent: it advertises one data file to the selectors, and answers queries on it."""

from __future__ import annotations

import asyncio
import functools
import logging
from collections.abc import Callable, Sequence
from pathlib import Path

from ..behaviours.source.answer import Evaluate, SourceContext
from ..behaviours.source.lease import KeepRegistered
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.limits import Limits
from ..config.location import Location
from ..config.login import Login
from ..config.watching import Watch, version_of_files
from ..profiles import without_summary
from ..protocol.errors import Reason, Refusal, failure
from ..protocol.messages import bare
from ..protocol.replies import Content
from ..protocol.requests import Question
from ..wrappers.opening import data_version
from .base.agent import BaseAgent, anyone
from .workers.evaluation import Evaluating
from .workers.pool import Pool
from .workers.process import OutOfMemory
from .workers.serve import WorkerError
from .xmpp.session import Session

logger = logging.getLogger(__name__)

_FAREWELL_SECONDS = 1


class SourceAgent(BaseAgent):
    """`may_ask` is given the account of the asker, also when a selector asks on its behalf.

    `alone` promises that nothing else is at work in this process when the agent starts. Its workers can then
    be forked from it, which spares each source half a second and most of its memory.
    """

    def __init__(
        self,
        login: Login,
        name: str,
        data: Location,
        *,
        base: str | Path,
        selectors: Sequence[str],
        mapping: Path | None = None,
        profiled: bool = False,
        limits: Limits | None = None,
        may_ask: Callable[[str], bool] = anyone,
        alone: bool = False,
    ) -> None:
        self._folder = locate_base(base)
        super().__init__(login, limits)
        self.source = name
        self.description = ""
        self.registered = asyncio.Event()
        """Set once a selector has accepted the description."""
        self._data, self._mapping, self._profiled = data, mapping, profiled
        self._alone = alone
        self._pool = Pool(
            functools.partial(Evaluating, data, mapping), self.limits.source_workers, self.limits
        )
        self._leases = [KeepRegistered(self, selector, without_summary) for selector in selectors]
        context = SourceContext(name, frozenset(map(bare, selectors)), may_ask, self._evaluate)
        self.answer({"ask": functools.partial(Evaluate, context)})

    async def prepare(self) -> None:
        watch = Watch(self._version)
        try:
            await self._load(by_fork=self._alone)
        except Refusal as limit:
            raise InputError(f"the data cannot be loaded: {limit}", str(self._data)) from None
        self.keep_doing(self._reload_on_change(watch))

    async def setup(self) -> None:
        for lease in self._leases:
            self.add_behaviour(lease)

    async def deregister(self) -> None:
        """Leave every selector's registry for good."""
        await self._leave("deregister", self.limits.silence_seconds)

    async def stop(self) -> None:
        """The selectors keep it listed, as down."""
        await self._leave("suspend", _FAREWELL_SECONDS if self.connected else 0)
        await super().stop()

    async def release(self) -> None:
        await self._pool.close()

    def on_connected(self, session: Session) -> None:
        super().on_connected(session)
        for lease in self._leases:
            self.connection.show_presence(lease.selector)
            lease.wake()

    def accepted_by(self, selector: str) -> None:
        self.connection.show_presence(selector)  # it may have been away when we connected
        self.registered.set()

    async def _leave(self, action: str, seconds: float) -> None:
        await asyncio.gather(*(lease.leave(action, seconds) for lease in self._leases))

    async def _evaluate(self, question: Question) -> Content:
        seconds, largest = self.limits.evaluation_seconds, self.limits.answer_bytes
        try:
            # The evaluator's own clock is set later than ours, so that one limit gives one kind of ending.
            return await self._pool.run(seconds, Evaluating.answer, question, seconds + 1, largest)
        except OutOfMemory as error:
            raise failure(Reason.TOO_LARGE, str(error)) from None

    async def _load(self, *, by_fork: bool = False) -> None:
        self._advertise(
            await self._pool.load(
                Evaluating.describe, self._folder, self.source, self._profiled, by_fork=by_fork
            )
        )

    def _advertise(self, description: str) -> None:
        if description != self.description:
            self.description = description
            for lease in self._leases:
                lease.wake()

    def _version(self) -> object:
        descriptions = (layer / "sources" / f"{self.source}.lp" for layer in self._folder.layers)
        return data_version(self._data, self._mapping), version_of_files(descriptions)

    async def _reload_on_change(self, watch: Watch) -> None:
        while True:
            await watch.changed()
            # The summary may now rule out what the file holds, so it goes at once. It returns with the
            # next load that succeeds: SQLite is read in place, and even the old load sees the new rows.
            self._advertise(without_summary(self.description))
            await watch.settled()
            try:
                await self._load()
            except (InputError, Refusal, WorkerError) as error:
                logger.error("the changed files are broken, so what was loaded before stays: %s", error)
            else:
                logger.info("reloaded %s", self._data)
