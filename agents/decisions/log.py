"""The decision log as the selector uses it: nothing here blocks the event loop."""

from __future__ import annotations

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from ...config.layout import BaseFolder
from ...protocol.decision import Decision
from .reader import LogReader
from .writer import LogWriter

_MAX_WAITING = 5000  # a stalled disk must not fill the memory

_T = TypeVar("_T")
logger = logging.getLogger(__name__)


class DecisionLog:
    """One thread writes and reads in turn, so a read sees every decision recorded before it."""

    def __init__(self, path: Path, base: BaseFolder, *, max_bytes: int) -> None:
        self.path = path
        self.latest: str | None = None
        """The id of the decision that this object was given last."""
        self._writer = LogWriter(path, base, max_bytes)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="decision-log")
        self._room = threading.Semaphore(_MAX_WAITING)

    def record(self, decision: Decision) -> None:
        """Returns at once. A decision that cannot be written is reported, and harms nothing else."""
        if not self._room.acquire(blocking=False):
            logger.error("decision %s is not logged: the disk does not keep up", decision.id)
            return
        self.latest = decision.id
        self._thread.submit(self._write, decision)

    async def find(self, decision_id: str) -> Decision | None:
        return await self._read(lambda reader: reader.find(decision_id))

    async def recent(self, count: int) -> list[Decision]:
        """Oldest first, without their sources."""
        return await self._read(lambda reader: list(reader.decisions(count)))

    def close(self) -> None:
        """Writes what is waiting; record nothing afterwards."""
        self._thread.shutdown()
        self._writer.close()

    def _write(self, decision: Decision) -> None:
        try:
            self._writer.append(decision)
        except Exception as error:  # nobody awaits this thread, so it is said here or never
            logger.error("decision %s is not logged in %s: %s", decision.id, self.path, error)
        finally:
            self._room.release()

    async def _read(self, look: Callable[[LogReader], _T]) -> _T:
        def read() -> _T:
            with LogReader(self.path) as reader:
                return look(reader)

        return await asyncio.get_running_loop().run_in_executor(self._thread, read)
