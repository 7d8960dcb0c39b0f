"""The file in which what a selector has learned outlasts it. docs/selector.md describes the format."""

from __future__ import annotations

import asyncio
import json
import logging
import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from ...config.errors import InputError

logger = logging.getLogger(__name__)

FORMAT = 1
_PAUSE_SECONDS = 1.0
_PAUSE_PER_SECOND_SAVING = 50  # however many sources there are, saving takes a fiftieth of the time at most

_Count = Annotated[int, Field(ge=0, lt=2**31)]


class LearnedSource(BaseModel):
    """Moments are seconds since the epoch."""

    model_config = ConfigDict(allow_inf_nan=False)

    owner: str
    attempts: list[tuple[float, float | None]]
    """When each ended, and how long the answer took; `None` for a failure."""
    outages: list[tuple[float, float]]
    good: _Count
    bad: _Count


class Learned(BaseModel):
    format: int = FORMAT
    sources: dict[str, LearnedSource] = {}
    up: list[str] = []
    unrated: dict[str, tuple[str, tuple[str, ...]]] = {}


def read_learned(path: Path) -> Learned:
    """A damaged file is put aside, since a selector can work without it. A newer format is refused."""
    try:
        value = json.loads(path.read_bytes())
        if isinstance(found := value["format"], int) and found > FORMAT:
            raise InputError(
                f"this release reads format {FORMAT} of what was learned, not {found}", str(path)
            )
        return Learned.model_validate(value)
    except (FileNotFoundError, NotADirectoryError):
        return Learned()
    except OSError as error:
        raise InputError(f"cannot read what was learned: {error.strerror}", str(path)) from None
    except (ValueError, KeyError, TypeError, RecursionError):
        aside = path.with_name(f"{path.name}.damaged-{time.time_ns()}")
        path.replace(aside)
        logger.warning("%s is damaged, so the selector learns afresh; it is kept as %s", path, aside.name)
        return Learned()


def write_learned(path: Path, learned: Learned) -> None:
    """The old file stays whole until the new one is."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(handle, "w", encoding="utf-8") as stream:
            stream.write(learned.model_dump_json())
            stream.flush()
            os.fsync(handle)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


class LearnedFile:
    """Keeps the file up to date with what `collect` gives. Without a path, nothing is kept."""

    def __init__(self, path: Path | None, collect: Callable[[], Learned | None]) -> None:
        self._path = path
        self._collect = collect
        self._unsaved = asyncio.Event()
        self._lock = asyncio.Lock()
        self._has_warned = False

    def read(self) -> Learned:
        return read_learned(self._path) if self._path else Learned()

    def touch(self) -> None:
        """There is something new to save."""
        if self._path:
            self._unsaved.set()

    async def keep_saving(self) -> None:
        while True:
            await self._unsaved.wait()
            began = time.process_time()
            await self.save()
            await asyncio.sleep(max(_PAUSE_SECONDS, _PAUSE_PER_SECOND_SAVING * (time.process_time() - began)))

    async def save(self) -> None:
        """Return once all that is known now is on disk, or cannot be put there."""
        await asyncio.shield(self._save())  # a write that went on unwatched could overtake a later one

    async def _save(self) -> None:
        async with self._lock:
            if not (self._path and self._unsaved.is_set()):
                return
            self._unsaved.clear()
            try:
                if learned := self._collect():
                    await asyncio.to_thread(write_learned, self._path, learned)
                self._has_warned = False
            except OSError as error:
                self._unsaved.set()
                if not self._has_warned:
                    logger.warning("cannot save what was learned in %s: %s", self._path, error.strerror)
                self._has_warned = True
