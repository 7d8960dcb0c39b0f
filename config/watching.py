"""Noticing that files, or a database, have changed."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from .errors import InputError

_POLL_SECONDS = 0.25
_SHARE_OF_A_CORE = 0.015


class _Poller:
    """Checks all the watches of an event loop in one go, and less often the longer that takes."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        self.waiting: dict[asyncio.Future[None], Callable[[], bool]] = {}
        loop.call_later(_POLL_SECONDS, self._poll)

    def _poll(self) -> None:
        began = time.thread_time()
        for future, condition in list(self.waiting.items()):
            try:
                if not future.done() and condition():
                    future.set_result(None)
            except Exception as error:
                future.set_exception(error)
        if self.waiting:
            pause = max(_POLL_SECONDS, (time.thread_time() - began) / _SHARE_OF_A_CORE)
            self._loop.call_later(pause, self._poll)
        else:
            del _pollers[self._loop]


_pollers: dict[asyncio.AbstractEventLoop, _Poller] = {}


async def _until(condition: Callable[[], bool]) -> None:
    loop = asyncio.get_running_loop()
    if loop not in _pollers:
        _pollers[loop] = _Poller(loop)
    waiting, future = _pollers[loop].waiting, loop.create_future()
    waiting[future] = condition
    try:
        await future
    finally:
        del waiting[future]


class Watch:
    """Polls `version`, which must not block. Make it before the data is read, so that no change is missed."""

    def __init__(self, version: Callable[[], object]) -> None:
        self._version = version
        self._seen = self._look()

    def has_changed(self) -> bool:
        """Whether anything differs from when it last settled."""
        return self._look() != self._seen

    async def changed(self) -> None:
        if not self.has_changed():
            await _until(self.has_changed)

    async def settled(self) -> None:
        """Return once nobody is writing."""
        while (seen := self._look()) != self._seen:
            self._seen = seen
            await asyncio.sleep(_POLL_SECONDS)

    def _look(self) -> object:
        try:
            return self._version()
        except (InputError, OSError) as error:
            return str(error)


def version_of_files(files: Iterable[Path]) -> object:
    """A value that differs once one of the files is written, made or removed. They need not exist."""
    return {file: _signature(file) for file in files}


def _signature(file: Path) -> tuple[int, ...] | None:
    try:
        status = file.stat()
    except OSError:
        return None
    # Merely reading a SQLite database may make an empty journal beside it.
    return (status.st_ino, status.st_size, status.st_mtime_ns) if status.st_size else None
