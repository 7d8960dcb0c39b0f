"""Inside a worker. A template process loads a base or a data file once, and workers are forked from it.

So a worker that was killed is replaced in milliseconds, and with what was loaded then, even if the files have
since been broken.
"""

from __future__ import annotations

import contextlib
import ctypes
import gc
import os
import pickle
import signal
import socket
import struct
import sys
import threading
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from ...config.errors import InputError
from ...protocol.errors import Refusal

LENGTH = struct.Struct("!Q")
_PR_SET_PDEATHSIG = 1


class Job(NamedTuple):
    """The first job's function makes the state, and every later one is given it. No function means: fork."""

    function: Callable[..., Any] | None
    arguments: tuple[Any, ...] = ()
    changes: Mapping[str, Any] = {}
    """What the state must `apply` first."""


class WorkerError(Exception):
    """A job raised what it should not have."""


def do_nothing(state: object) -> None:
    """A job that only brings its changes."""


def frame(value: object) -> bytes:
    data = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    return LENGTH.pack(len(data)) + data


def drop_inherited(keep: tuple[int, ...]) -> None:
    """In a fork of an agent: let go of its signals and its files."""
    gc.freeze()  # the agent's objects must never be collected here, and close a number that is now ours
    signal.set_wakeup_fd(-1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)
    for descriptor in {int(entry.name) for entry in Path("/dev/fd").iterdir()} - {0, 1, 2, *keep}:
        with contextlib.suppress(OSError):
            os.close(descriptor)


def serve_as_template(parent: int, jobs: int, handles: int) -> NoReturn:
    _die_with(parent)
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # the system then reaps our forks
    _Server(socket.socket(fileno=jobs), socket.socket(fileno=handles)).run()


class _Server:
    def __init__(self, jobs: socket.socket, handles: socket.socket, state: Any = None) -> None:
        self._jobs = jobs
        self._reader = jobs.makefile("rb")
        self._handles = handles
        self._state = state

    def run(self) -> NoReturn:
        try:
            with contextlib.suppress(OSError):
                while header := self._reader.read(LENGTH.size):
                    self._jobs.sendall(self._outcome(self._reader.read(*LENGTH.unpack(header))))
        finally:
            os._exit(0)

    def _outcome(self, job: bytes) -> bytes:
        try:
            return frame(self._do(pickle.loads(job)))
        except (InputError, Refusal) as error:
            return frame(error)
        except Exception as error:
            return frame(WorkerError(repr(error)))

    def _do(self, job: Job) -> Any:
        if job.changes:
            self._state.apply(job.changes)
        if job.function is None:
            return self._fork()
        if self._state is None:
            self._state = job.function(*job.arguments)
            return None
        return job.function(self._state, *job.arguments)

    def _fork(self) -> int:
        _, (handle,), _, _ = socket.recv_fds(self._handles, 1, 1)
        template = os.getpid()
        gc.freeze()  # or the collector would touch, and so copy, every page that the two share
        with socket.socket(fileno=handle) as jobs:
            if child := os.fork():
                return child
            for inherited in (self._reader, self._jobs, self._handles):
                inherited.close()
            _die_with(template)
            _Server(jobs, self._handles, self._state).run()


def _die_with(parent: int) -> None:
    """End with the parent even in the middle of a job, and even if it is killed."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    else:
        threading.Thread(target=_watch, args=(parent,), daemon=True).start()
    if os.getppid() != parent:
        os._exit(0)


def _watch(parent: int) -> NoReturn:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(0)
