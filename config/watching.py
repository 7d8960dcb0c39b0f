"""Noticing that files, or a database, have changed."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable
from pathlib import Path

from .errors import InputError

_POLL_SECONDS = 0.25


class Watch:
    """Polls `version`. Make it before the data is read, so that no change slips in between."""

    def __init__(self, version: Callable[[], object]) -> None:
        self._version = version
        self._seen = self._look()

    async def changed(self) -> None:
        """Return as soon as anything differs from when it last settled."""
        while self._look() == self._seen:
            await asyncio.sleep(_POLL_SECONDS)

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
