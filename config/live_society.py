"""A society that follows edits to its society.toml."""

from __future__ import annotations

import logging
import time

from .errors import InputError
from .layout import BaseFolder
from .society import Society, load_society, society_files

_POLL_SECONDS = 0.5

logger = logging.getLogger(__name__)


class LiveSociety:
    """A broken edit is reported once, and the last good society stays."""

    def __init__(self, base: BaseFolder) -> None:
        self.base = base
        self._seen = self._contents()
        self._society = load_society(base)
        self._checked = time.monotonic()

    @property
    def current(self) -> Society:
        if time.monotonic() - self._checked >= _POLL_SECONDS:
            self._checked = time.monotonic()
            self._reload()
        return self._society

    def _reload(self) -> None:
        contents = self._contents()
        # An editor empties or removes a file for a moment as it saves; that must not lift the access rules.
        if contents == self._seen or len(contents) < len(self._seen) or not all(contents):
            return
        self._seen = contents
        try:
            society = load_society(self.base)
        except InputError as error:
            logger.warning("the new settings are broken, so the old ones stay: %s", error)
            return
        if society.server == self._society.server:
            self._society = society
        else:
            logger.warning("a change to [server] takes a restart, so the old settings stay")

    def _contents(self) -> list[bytes]:
        try:
            return [file.read_bytes() for file in society_files(self.base)]
        except OSError:
            return []
