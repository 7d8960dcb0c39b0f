"""Workers that share one loaded state, are kept up to date by deltas, and are recycled as they grow."""

from __future__ import annotations

import asyncio
import contextlib
from collections.abc import AsyncIterator, Callable
from typing import Any, Concatenate, Generic, TypeVar

from ...config.limits import Limits
from ...protocol.errors import Interrupted
from .process import GRACE_SECONDS, Process, Template
from .serve import do_nothing
from .turns import Turns

_State = TypeVar("_State")
_Result = TypeVar("_Result")

_MEMORY_CHECK_INTERVAL = 50
_CHANGES_WITHIN_A_JOB = 100


class Pool(Generic[_State]):
    """`make` runs in the template and gives the state, which jobs get as their first argument.

    Functions travel by name, so they belong to modules that import neither SPADE nor anything else unneeded.

    At most `size` jobs run at once. With `slow_seconds`, a job that has run that long no longer counts, so
    that slow jobs never keep quick ones waiting.
    """

    def __init__(
        self,
        make: Callable[[], _State],
        size: int,
        limits: Limits,
        *,
        load_megabytes: int | None = None,
        slow_seconds: float | None = None,
    ) -> None:
        self._size = size
        self._ending: list[Process] = []
        self._make = make
        self._limits = limits
        self._load_megabytes = load_megabytes
        self._turns = Turns(size, slow_seconds)
        self._template: Template | None = None
        self._idle: list[Process] = []
        self._parents: dict[Process, Template] = {}
        self._published: dict[str, Any] = {}
        self._template_lock = asyncio.Lock()
        self._spawning: set[asyncio.Task[None]] = set()
        self._closed = False

    async def load(
        self, then: Callable[Concatenate[_State, ...], _Result], *arguments: Any, by_fork: bool = False
    ) -> _Result:
        """Make the state anew and return what `then` says of it. If either fails, the old state stays.

        `by_fork` is quicker and smaller, but safe only while no other thread of this process is at work.
        """
        template, result = await self._new_template(then, *arguments, by_fork=by_fork)
        try:
            async with self._template_lock:
                self._adopt(template)
        except BaseException:
            template.close()
            raise
        return result  # type: ignore[no-any-return]

    def publish(self, key: str, value: Any) -> None:
        """Have every state, present and future, `apply` this before its next job. `None` withdraws it."""
        if value is None:
            self._published.pop(key, None)
        else:
            self._published[key] = value
        for process in (*self._parents, self._template):
            if process:
                process.changes[key] = value
        if value is None and self._template and len(self._template.changes) > self._limits.sources:
            self._retire_idle()  # the next fork brings the template up to date, and empties its list

    async def run(
        self,
        seconds: float,
        function: Callable[Concatenate[_State, ...], _Result],
        *arguments: Any,
        at_start: Callable[[], None] | None = None,
    ) -> _Result:
        """`at_start` is called at the moment at which the job is given all that has been published."""
        async with self._worker() as worker:
            template = self._parents[worker]
            if len(worker.changes) > _CHANGES_WITHIN_A_JOB:  # the job's time limit is not meant for these
                await worker.run(do_nothing, seconds=self._limits.load_seconds)
            if at_start:
                at_start()
            result: _Result = await worker.run(
                function,
                *arguments,
                seconds=seconds,
                megabytes=lambda: template.megabytes() + self._limits.worker_memory_mb,
            )
            return result

    async def close(self) -> None:
        self._closed = True
        for task in self._spawning:
            task.cancel()
        await asyncio.gather(*self._spawning, return_exceptions=True)
        for worker in self._parents:
            worker.kill()  # a busy one is closed by whoever holds it
        # Workers die with their template, which must not cut short the cancelling of a query on a server.
        ending = [*self._ending, *self._parents]
        try:
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(GRACE_SECONDS):
                    while not all(worker.exited for worker in ending):
                        await asyncio.sleep(0.01)
        finally:
            self._adopt(None)

    @contextlib.asynccontextmanager
    async def _worker(self) -> AsyncIterator[Process]:
        async with self._turns.take():
            worker = await self._take()
            try:
                yield worker
            finally:
                if len(self._idle) >= self._size or self._needs_recycling(worker):
                    self._retire(worker)
                else:
                    self._idle.append(worker)

    async def _take(self) -> Process:
        while True:
            while self._idle:
                worker = self._idle.pop()  # the one used last, whose caches are warmest
                if worker.alive:
                    return worker
                self._retire(worker)
            if self._closed:
                raise Interrupted("the agent is stopping")
            # Cancelling a job kills its process, and one asker's cancel must not cost us the template.
            task = asyncio.create_task(self._spawn())
            self._spawning.add(task)
            task.add_done_callback(self._spawning.discard)
            await asyncio.shield(task)

    async def _spawn(self) -> None:
        async with self._template_lock:
            if self._idle:
                return
            template = self._template
            if template is None or not template.alive:
                template, _ = await self._new_template()
                self._adopt(template)
            worker = await template.fork(self._limits.load_seconds)
            self._parents[worker] = template
            self._idle.append(worker)

    async def _new_template(
        self, then: Callable[..., Any] | None = None, *arguments: Any, by_fork: bool = False
    ) -> tuple[Template, Any]:
        template = Template(by_fork=by_fork)
        seconds, ceiling = self._limits.load_seconds, self._load_megabytes
        megabytes = (lambda: ceiling) if ceiling else None
        try:
            await template.run(self._make, seconds=seconds, megabytes=megabytes)
            result = then and await template.run(then, *arguments, seconds=seconds, megabytes=megabytes)
        except BaseException:
            template.close()
            raise
        return template, result

    def _adopt(self, template: Template | None) -> None:
        old, self._template = self._template, template
        if template:
            template.changes = dict(self._published)
        self._retire_idle()
        if old:
            self._close_if_unused(old)

    def _needs_recycling(self, worker: Process) -> bool:
        template = self._parents[worker]
        if template is not self._template or worker.jobs_done >= self._limits.worker_jobs or not worker.alive:
            return True
        if worker.jobs_done % _MEMORY_CHECK_INTERVAL and not worker.ran_long:
            return False
        return worker.megabytes() >= template.megabytes() + self._limits.worker_memory_mb / 2

    def _retire_idle(self) -> None:
        while self._idle:
            self._retire(self._idle.pop())

    def _retire(self, worker: Process) -> None:
        worker.close()
        self._ending = [*(other for other in self._ending if not other.exited), worker]
        self._close_if_unused(self._parents.pop(worker))

    def _close_if_unused(self, template: Template) -> None:
        # Workers die with their template, so an old one stays until they have finished their jobs.
        if template is not self._template and template not in self._parents.values():
            template.close()
