"""The agent's end of one template or worker process: a job at a time, within limits."""

from __future__ import annotations

import asyncio
import contextlib
import functools
import os
import pickle
import socket
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import psutil

from ...protocol.errors import Reason, Refusal, failure
from .serve import LENGTH, Job, WorkerError, drop_inherited, frame, serve_as_template

_CHECK_SECONDS = 0.05
_MB = 2**20
GRACE_SECONDS = 3  # between SIGTERM and SIGKILL, in which a database driver cancels its query on the server


class OutOfMemory(Refusal):
    def __init__(self, sentence: str) -> None:
        super().__init__("failure", Reason.INTERNAL_ERROR, sentence)


class Process:
    def __init__(self, pid: int, jobs: socket.socket) -> None:
        self.changes: dict[str, Any] = {}
        """What was published since its last job."""
        self.jobs_done = 0
        self.ran_long = False
        self._process = psutil.Process(pid)  # unlike a bare pid, it never kills a later process with this id
        self._socket = jobs
        self._socket.setblocking(False)
        self._killed: Refusal | None = None
        self._watch: asyncio.TimerHandle | None = None

    @property
    def alive(self) -> bool:
        """Only meaningful between jobs, when a readable socket means that the process has ended."""
        if self._killed:
            return False
        try:
            self._socket.recv(1, socket.MSG_PEEK)
        except OSError as error:
            return isinstance(error, BlockingIOError)
        return False

    @property
    def exited(self) -> bool:
        try:
            return not self._process.is_running() or self._process.status() == psutil.STATUS_ZOMBIE
        except psutil.Error:
            return True

    def megabytes(self) -> float:
        try:
            return self._process.memory_info().rss / _MB
        except psutil.Error:
            return 0

    async def run(
        self,
        function: Callable[..., Any] | None,
        *arguments: Any,
        seconds: float,
        megabytes: Callable[[], float] | None = None,
    ) -> Any:
        """The job's result. The process is killed if it takes more than `seconds`, grows past `megabytes`,
        or if the caller is cancelled."""
        loop = asyncio.get_running_loop()
        job, self.changes = Job(function, arguments, self.changes), {}
        self.jobs_done += 1
        self.ran_long = False
        self._watch = loop.call_later(_CHECK_SECONDS, self._check, time.monotonic(), seconds, megabytes)
        try:
            await loop.sock_sendall(self._socket, frame(job))
            outcome = pickle.loads(await self._receive(*LENGTH.unpack(await self._receive(LENGTH.size))))
        except OSError:
            self.kill()
            raise self._killed or _died() from None
        except BaseException:
            self.kill()
            raise
        finally:
            self._watch.cancel()
        if self._killed:
            raise self._killed  # and not the error with which the job reacted to that
        if isinstance(outcome, WorkerError):
            self.kill()  # its state may be half changed
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def kill(self, cause: Refusal | None = None) -> None:
        if self._killed is None:
            self._killed = cause or _died()
            self._end()

    def kill_at_once(self) -> None:
        with contextlib.suppress(psutil.Error):
            self._process.kill()

    def _end(self) -> None:
        with contextlib.suppress(psutil.Error):
            self._process.terminate()
            asyncio.get_running_loop().call_later(GRACE_SECONDS, self.kill_at_once)

    def close(self) -> None:
        """Not while a job runs."""
        self.kill()
        self._socket.close()

    async def _receive(self, size: int) -> bytearray:
        data = bytearray(size)
        rest = memoryview(data)
        while rest:
            count = await asyncio.get_running_loop().sock_recv_into(self._socket, rest)
            if not count:
                raise ConnectionResetError
            rest = rest[count:]
        return data

    def _check(self, began: float, seconds: float, megabytes: Callable[[], float] | None) -> None:
        self.ran_long = True
        if time.monotonic() - began > seconds:
            self.kill(failure(Reason.TIMEOUT, f"the work was stopped at its time limit of {seconds:g} s"))
        elif megabytes and self.megabytes() > megabytes():
            self.kill(OutOfMemory("the work was stopped at its memory limit"))
        else:
            loop = asyncio.get_running_loop()
            self._watch = loop.call_later(_CHECK_SECONDS, self._check, began, seconds, megabytes)


class Template(Process):
    """A fresh interpreter; or, `by_fork`, a copy of this process, which shares all that it has imported."""

    def __init__(self, *, by_fork: bool = False) -> None:
        jobs, their_jobs = socket.socketpair()
        self._handles, their_handles = socket.socketpair()
        with their_jobs, their_handles:
            start = _fork if by_fork else _execute
            pid, self._reap = start(their_jobs.fileno(), their_handles.fileno())
        super().__init__(pid, jobs)

    async def fork(self, seconds: float) -> Process:
        """A worker with the template's state, and with the changes that the template has not applied."""
        ours, theirs = socket.socketpair()
        try:
            with theirs:
                socket.send_fds(self._handles, [b"."], [theirs.fileno()])
            worker = Process(await self.run(None, seconds=seconds), ours)
        except BaseException:
            ours.close()
            raise
        worker.changes = dict(self.changes)
        return worker

    def _end(self) -> None:
        self.kill_at_once()  # it runs no query, and `close` waits for it

    def close(self) -> None:
        super().close()
        self._handles.close()
        self._reap()


def _execute(jobs: int, handles: int) -> tuple[int, Callable[[], object]]:
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", __package__, *map(str, (os.getpid(), jobs, handles))],
        pass_fds=(jobs, handles),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        # A process that forks should have no threads, and numpy's BLAS would start some.
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
    )
    return child.pid, child.wait


def _fork(jobs: int, handles: int) -> tuple[int, Callable[[], object]]:
    parent = os.getpid()
    if child := os.fork():
        return child, functools.cache(lambda: os.waitpid(child, 0))
    try:
        drop_inherited(keep=(jobs, handles))
        serve_as_template(parent, jobs, handles)
    finally:
        os._exit(1)


def _died() -> Refusal:
    return failure(Reason.INTERNAL_ERROR, "the worker process died")
