"""What the source agents of one process share: worker processes, and the pace of their renewals."""

from __future__ import annotations

import asyncio
import os
from collections import defaultdict
from pathlib import Path

from ...behaviours.source.lease import LeaseGroup
from ...config.limits import Limits
from ...config.location import DataUrl, Location
from ...wrappers.scratch import remove_unused
from ..workers.evaluation import OpenSources
from ..workers.pool import Pool
from ..workers.serve import do_nothing
from ..workers.turns import Turns
from .data import Advertisement, ServedData
from .stored import OnDemandData, PreloadedData, ServerData

_SLOW_JOB_SECONDS = 0.3
_SLOW_LOAD_SECONDS = 5
_STARTS_AT_ONCE = 8
_SLOW_START_SECONDS = 15
_MOST_IDLE_WORKERS = 8


class SourceHost:
    """With `shared`, files are opened on demand by common workers; otherwise each has workers of its own.

    `may_fork` promises that this process has no other thread at work until the first data is loaded. Workers
    are then forked from it, which saves half a second and most of their memory.
    """

    def __init__(self, limits: Limits, *, shared: bool = False, may_fork: bool = False) -> None:
        self.leases: defaultdict[str, LeaseGroup] = defaultdict(LeaseGroup)
        """By the selector's account."""
        self._limits = limits
        self._shared = shared
        self._may_fork = may_fork
        size = min((os.cpu_count() or 1) + 1, _MOST_IDLE_WORKERS)
        self._pool = Pool(OpenSources, size, limits, slow_seconds=_SLOW_JOB_SECONDS)
        # Without these limits, a busy machine would make every load look slow, and every login time out.
        self._loading = Turns(size - 1, _SLOW_LOAD_SECONDS)
        self.agent_starts = Turns(_STARTS_AT_ONCE, _SLOW_START_SECONDS)
        self._needs_pool = shared
        self._starting = asyncio.Lock()
        self._started = False

    def serve(self, location: Location, mapping: Path | None, advertisement: Advertisement) -> ServedData:
        if isinstance(location, DataUrl):  # a connection cannot be inherited, so there is nothing to preload
            self._needs_pool = True
            return ServerData(location, mapping, advertisement, self._limits, self._pool, self._loading)
        if self._shared:
            return OnDemandData(location, mapping, advertisement, self._limits, self._pool, self._loading)
        return PreloadedData(location, mapping, advertisement, self._limits, by_fork=self._may_fork)

    async def start(self) -> None:
        """It may be called again."""
        async with self._starting:
            if self._needs_pool and not self._started:
                await self._pool.load(do_nothing, by_fork=self._may_fork)
                self._started = True

    async def close(self) -> None:
        await self._pool.close()
        remove_unused()
