"""Files, folders and databases, which are read in worker processes and never in the agent's own."""

from __future__ import annotations

import asyncio
import contextlib
import functools
import itertools
import time
from collections.abc import Awaitable, Callable
from pathlib import Path

from ...config.errors import DataError, InputError
from ...config.limits import Limits
from ...config.location import Location
from ...protocol.errors import Reason, Refusal, failure
from ...protocol.replies import Content
from ...protocol.requests import Question
from ...wrappers.opening import data_version
from ..workers.evaluation import DataReference, Evaluating, OpenSources
from ..workers.pool import Pool
from ..workers.process import OutOfMemory
from ..workers.serve import WorkerError
from ..workers.turns import Turns
from .data import Advertisement, ServedData

_POLL_PAUSE = 5
_SHORTEST_POLL_PAUSE = 2  # while the server is unreachable, and after a query has failed on it
_LONGEST_POLL_PAUSE = 120
_POLL_LIMIT_SECONDS = 15
_PAUSE_PER_POLL_SECOND = 20  # so that polling takes at most a twentieth of the server's time

_loads = itertools.count()


class _StoredData(ServedData):
    def __init__(
        self, location: Location, mapping: Path | None, advertisement: Advertisement, limits: Limits
    ) -> None:
        self._location = location
        self._mapping = mapping
        self._describing = advertisement.base, advertisement.name, advertisement.profiled
        self._limits = limits

    def version(self) -> object:
        return data_version(self._location, self._mapping)

    def is_missing(self) -> bool:
        return isinstance(self._location, Path) and not self._location.exists()

    async def _answer(self, run: Callable[..., Awaitable[Content]], *job: object) -> Content:
        seconds = self._limits.evaluation_seconds
        try:
            # The evaluator's own limit is later than the pool's, so that a timeout is always reported alike.
            return await run(seconds, *job, seconds + 1, self._limits.answer_bytes)
        except OutOfMemory as error:
            raise failure(Reason.TOO_LARGE, str(error)) from None


class PreloadedData(_StoredData):
    """Loaded once into a template process of its own, where it stays until a later load succeeds."""

    def __init__(
        self,
        location: Location,
        mapping: Path | None,
        advertisement: Advertisement,
        limits: Limits,
        *,
        by_fork: bool,
    ) -> None:
        super().__init__(location, mapping, advertisement, limits)
        self._by_fork = by_fork
        make = functools.partial(Evaluating.for_forking, location, mapping)
        self._pool = Pool(make, limits.source_workers, limits)

    async def load(self) -> str:
        by_fork, self._by_fork = self._by_fork, False  # later, the agent's process has threads
        description, self.in_place = await self._pool.load(
            Evaluating.describe, *self._describing, by_fork=by_fork
        )
        return description

    async def answer(self, question: Question) -> Content:
        return await self._answer(self._pool.run, Evaluating.answer, question)

    def can_answer_after(self, failed_load: Exception) -> bool:
        about_the_data = isinstance(failed_load, InputError) and failed_load.file == str(self._location)
        return not (self.in_place and (about_the_data or isinstance(failed_load, DataError)))

    async def close(self) -> None:
        await self._pool.close()


class OnDemandData(_StoredData):
    """Opened by whichever shared worker needs it. No old copy is kept, so an idle source takes no memory."""

    in_place = True

    def __init__(
        self,
        location: Location,
        mapping: Path | None,
        advertisement: Advertisement,
        limits: Limits,
        pool: Pool[OpenSources],
        loading: Turns,
    ) -> None:
        super().__init__(location, mapping, advertisement, limits)
        self._pool = pool
        self._loading = loading
        self._turns = Turns(limits.source_workers)
        self._reference = DataReference(location, mapping, next(_loads))

    async def load(self) -> str:
        self._reference = self._reference._replace(load=next(_loads))
        async with self._loading.take():
            return await self._pool.run(
                self._limits.load_seconds, OpenSources.describe, self._reference, *self._describing
            )

    async def answer(self, question: Question) -> Content:
        async with self._turns.take():
            return await self._answer(self._pool.run, OpenSources.answer, self._reference, question)

    def can_answer_after(self, failed_load: Exception) -> bool:
        """Only if the fault is in the description."""
        return isinstance(failed_load, InputError) and (failed_load.file or "").endswith(".lp")


class ServerData(OnDemandData):
    """A database server. Asking for its version may block, so a worker does that in the background."""

    _version: object = None
    _unreachable: Exception | None = None
    _polling: asyncio.Task[None] | None = None

    async def open(self) -> None:
        self._query_failed = asyncio.Event()
        await self._poll()
        self._polling = asyncio.create_task(self._keep_polling())

    async def answer(self, question: Question) -> Content:
        try:
            return await super().answer(question)
        except DataError:
            self._query_failed.set()
            raise

    async def load(self) -> str:
        if self._unreachable:
            raise self._unreachable.with_traceback(None)
        return await super().load()

    def version(self) -> object:
        return None if self._unreachable else (self._version,)

    def is_missing(self) -> bool:
        return self._unreachable is not None

    def may_start_without(self, failed_load: Exception) -> bool:
        return isinstance(failed_load, DataError | Refusal)

    async def close(self) -> None:
        if self._polling:
            self._polling.cancel()
            await asyncio.wait([self._polling])

    async def _keep_polling(self) -> None:
        seconds_taken = 0.0
        while True:
            await asyncio.sleep(_SHORTEST_POLL_PAUSE)
            pause = min(max(_POLL_PAUSE, _PAUSE_PER_POLL_SECOND * seconds_taken), _LONGEST_POLL_PAUSE)
            if not self._unreachable:
                with contextlib.suppress(TimeoutError):
                    await asyncio.wait_for(self._query_failed.wait(), pause - _SHORTEST_POLL_PAUSE)
            began, was_down = time.monotonic(), self.is_missing()
            self._query_failed.clear()
            await self._poll()
            seconds_taken = 0 if was_down else time.monotonic() - began

    async def _poll(self) -> None:
        try:
            self._version = await self._pool.run(_POLL_LIMIT_SECONDS, OpenSources.version, self._reference)
        except (InputError, WorkerError) as error:
            self._unreachable = error
        except Refusal as error:
            self._unreachable = DataError(f"the server does not respond: {error}", str(self._location))
        else:
            self._unreachable = None
