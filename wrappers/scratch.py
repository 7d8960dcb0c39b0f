"""Temporary folders for unpacked and converted data. One lasts as long as any process uses it."""

from __future__ import annotations

import fcntl
import os
import shutil
import tempfile
import weakref
from contextlib import suppress
from functools import cached_property
from itertools import count
from pathlib import Path

_PREFIX = "sourcewise-data-"


class Scratch:
    """The folder is made on first use. Forked processes inherit the lock that keeps it."""

    def __init__(self) -> None:
        self._numbers = count(1)

    @cached_property
    def folder(self) -> Path:
        remove_unused()  # what a killed process has left
        made = Path(tempfile.mkdtemp(prefix="sourcewise-new-"))
        lock = os.open(made, os.O_RDONLY)
        fcntl.flock(lock, fcntl.LOCK_SH)
        weakref.finalize(self, _release, lock)
        return made.rename(made.with_name(made.name.replace("sourcewise-new-", _PREFIX)))

    def keep_for(self, user: object) -> None:
        """For as long as `user` lives."""
        weakref.finalize(user, lambda _: None, self)

    def new_file(self, suffix: str) -> Path:
        return self.folder / f"{next(self._numbers)}{suffix}"


def _release(lock: int) -> None:
    with suppress(OSError):  # a forked worker may have closed it
        os.close(lock)
    remove_unused()


def remove_unused() -> None:
    """A killed process cannot remove its folders, so whoever ends one calls this."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            lock = os.open(folder, os.O_RDONLY | os.O_NOFOLLOW)
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                shutil.rmtree(folder)
            finally:
                os.close(lock)
