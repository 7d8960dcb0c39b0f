"""Keeps a source's description true of the data from which it answers, while files and databases change."""

from __future__ import annotations

import asyncio
import contextlib
import logging
import time
from collections.abc import Callable

from ...config.errors import InputError
from ...config.watching import Watch, version_of_files
from ...profiles import as_live, without_summary
from ...protocol.errors import Refusal
from ..workers.serve import WorkerError
from .data import Advertisement, ServedData

logger = logging.getLogger(__name__)

_RETRY_SECONDS = 10
_SETTLE_SECONDS = 10
_PAUSE_PER_LOAD_SECOND = 10  # data that keeps changing is loaded for at most a tenth of the time
_LONGEST_PAUSE = 600


class Follower:
    """`advertise` is given each new description. `withdraw` is told why the source cannot answer at all."""

    def __init__(
        self,
        data: ServedData,
        advertisement: Advertisement,
        advertise: Callable[[str], None],
        withdraw: Callable[[str], None],
    ) -> None:
        self._data = data
        self._advertise = advertise
        self._withdraw = withdraw
        self._watch = Watch(lambda: (data.version(), version_of_files(advertisement.files)))
        self._since_load = Watch(data.version)
        self._description = ""
        self._down = False
        self._pause = 0.0
        self._loaded_at = 0.0

    async def load(self) -> None:
        """The first load. It raises unless the source is merely down."""
        try:
            await self._load()
        except (InputError, Refusal, WorkerError) as error:
            if not (isinstance(error, WorkerError) or self._data.may_start_without(error)):
                raise
            self._go_down(error)
        self._pause = 0  # one change after the start is no reason to hold back

    async def follow(self) -> None:
        while True:
            with contextlib.suppress(TimeoutError):
                # Not every cure changes the version: a file may be made readable, say.
                async with asyncio.timeout(max(_RETRY_SECONDS, self._pause) if self._down else None):
                    await self._watch.changed()
            await self._wait_for_writers()
            try:
                await self._load()
            except (InputError, Refusal, WorkerError) as error:
                if self._description and self._data.can_answer_after(error):
                    self._keep_old_data(error)
                else:
                    self._go_down(error)

    async def _wait_for_writers(self) -> None:
        if self._down or not self._is_outdated() or self._data.is_missing():
            await self._watch.settled()
            return
        # Queries already see the new rows, so the profile's values may rank the source but not rule it out.
        self._advertise(as_live(self._description))
        await asyncio.sleep(self._loaded_at + self._pause - time.monotonic())
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(
                _SETTLE_SECONDS
            ):  # the writes may never stop, and the schema may change
                await self._watch.settled()

    async def _load(self) -> None:
        since_load, began = Watch(self._data.version), time.monotonic()
        try:
            description = await self._data.load()
        finally:
            self._loaded_at = time.monotonic()
            self._pause = min(_PAUSE_PER_LOAD_SECOND * (self._loaded_at - began), _LONGEST_PAUSE)
        if self._description:
            logger.info("loaded its data again")
        self._description, self._since_load, self._down = description, since_load, False
        self._advertise(as_live(description) if self._is_outdated() else description)

    def _is_outdated(self) -> bool:
        """Whether queries see other data than the description was made from."""
        return self._data.in_place and self._since_load.has_changed()

    def _keep_old_data(self, error: Exception) -> None:
        logger.error("the changed files are broken, so what was loaded before stays: %s", error)
        self._down = False
        self._advertise(without_summary(self._description) if self._is_outdated() else self._description)

    def _go_down(self, error: Exception) -> None:
        self._down = True
        self._withdraw(str(error))
