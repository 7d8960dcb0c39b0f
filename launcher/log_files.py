"""A child's log file, which may grow too long, be removed, or lie on a full disk. None of that is fatal."""

from __future__ import annotations

import contextlib
import logging
import os
import shutil
from collections.abc import Callable
from pathlib import Path

MAX_LOG_BYTES = 16 * 2**20
_OUTPUT, _ERRORS = 1, 2


def redirect_output(log: Path) -> None:
    """Append this process's standard output and error to `log`. Its folder is made if it has gone."""
    log.parent.mkdir(mode=0o700, exist_ok=True)
    with log.open("ab") as output:
        os.dup2(output.fileno(), _OUTPUT)
        os.dup2(output.fileno(), _ERRORS)


class LogFileHandler(logging.Handler):
    """Writes to `log` as standard error, and opens it again if it was removed. It warns once of trouble."""

    def __init__(self, log: Path, warn: Callable[[str], None]) -> None:
        super().__init__()
        self._log = log
        self._warn = warn
        self._failing = False

    def emit(self, record: logging.LogRecord) -> None:
        try:
            if not self._is_open():
                redirect_output(self._log)
                self._warn(f"its log had been removed, and starts anew in {self._log}")
            os.write(_ERRORS, f"{self.format(record)}\n".encode(errors="backslashreplace"))
        except OSError as error:
            if not self._failing:
                self._warn(f"cannot write its log {self._log}, and goes on without it: {error.strerror}")
            self._failing = True
        else:
            self._failing = False

    def _is_open(self) -> bool:
        try:
            return os.path.samestat(self._log.stat(), os.fstat(_ERRORS))
        except FileNotFoundError:
            return False


def rotate(log: Path) -> None:
    """The child keeps appending to the open file, so it is copied and emptied rather than renamed."""
    with contextlib.suppress(OSError):
        if log.stat().st_size > MAX_LOG_BYTES:
            try:
                shutil.copyfile(log, log.with_suffix(".log.1"))
            finally:  # on a full disk, the room matters more than the copy
                log.write_bytes(b"")
