"""Keeps one process running for each role in a plan."""

from __future__ import annotations

import logging
import os
import shutil
import signal
import time
from collections.abc import Callable, Coroutine, Mapping
from dataclasses import dataclass, field
from functools import partial
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any, NamedTuple

from ..agents.monitoring.logs import configure_logging
from ..config.errors import InputError
from .child import Child, Report
from .signals import run_until_signal

MAX_LOG_BYTES = 16 * 2**20
_MAX_RESTART_SECONDS = 8
_STOP_SECONDS = 4
_STARTING_AT_ONCE = 2 * (os.cpu_count() or 1) + 2
_SLOW_START_SECONDS = 20  # then it no longer holds the others up
_READY = "ready"

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Role:
    """What one process does. Roles with equal `settings` are the same; a change restarts the process."""

    name: str
    main: Callable[[Callable[[], None]], Coroutine[Any, Any, None]] = field(compare=False)  # gets `ready`
    settings: object = None
    restart_seconds: float = 1
    rank: int = 0  # higher ranks start first and stop last, so that they hear the others come and go


@dataclass
class _ChildState:
    role: Role
    log: Path
    child: Child | None = None
    start_at: float = 0
    ready: bool = False
    failed_starts: int = 0


class _Warning(NamedTuple):
    level: int
    text: str
    conversation: str | None


class Supervisor:
    def __init__(self, logs: Path, log_format: str, log_level: str) -> None:
        self.started = False  # every role has been ready; from now on, nothing is fatal
        self._logs = logs
        self._logging = log_format, log_level
        self._states: dict[str, _ChildState] = {}

    def pids(self) -> dict[str, int | None]:
        return {key: state.child.pid if state.child else None for key, state in self._states.items()}

    def follow(self, plan: Mapping[str, Role]) -> None:
        """Makes `plan` the roles that run. Its keys name the log files."""
        self._stop([key for key, state in self._states.items() if plan.get(key) != state.role])
        for key, role in plan.items():
            self._states.setdefault(key, _ChildState(role, self._logs / f"{key.partition('@')[0]}.log"))

    def step(self, seconds: float) -> None:
        """Starts what is due, and attends to the children. Raises InputError if the society cannot start."""
        for state in self._due():
            state.child = Child(partial(_run_role, state.role, *self._logging), state.log)
            state.start_at = time.monotonic()
        wait([state.child.line for state in self._states.values() if state.child], seconds)
        for state in self._states.values():
            if state.child:
                self._attend(state, state.child)
        self.started = self.started or all(state.ready for state in self._states.values())

    def stop(self) -> None:
        self._stop(list(self._states))

    def _due(self) -> list[_ChildState]:
        """Sources start a few at a time, or hundreds of them would starve those that run."""
        now = time.monotonic()
        unready = [state for state in self._states.values() if not state.ready]
        rank = max((state.role.rank for state in unready), default=0)
        due = [
            state
            for state in unready
            if not state.child and now >= state.start_at and (self.started or state.role.rank == rank)
        ]
        starting = sum(
            state.child is not None and now < state.start_at + _SLOW_START_SECONDS for state in unready
        )
        sources = [state for state in due if state.role.rank == 0]
        return [state for state in due if state.role.rank] + sources[: max(_STARTING_AT_ONCE - starting, 0)]

    def _attend(self, state: _ChildState, child: Child) -> None:
        status = child.poll()
        for event in child.reports():
            if event == _READY:
                state.ready, state.failed_starts = True, 0
            elif isinstance(event, InputError) and not self.started:
                raise event
            elif isinstance(event, _Warning):
                extra = {"conversation": event.conversation}
                logger.log(event.level, "%s: %s", state.role.name, event.text, extra=extra)
            else:
                logger.error("%s: %s", state.role.name, event)
        _rotate(state.log)
        if status is None:
            return
        child.close()
        delay = min(state.role.restart_seconds * 2 ** min(state.failed_starts, 8), _MAX_RESTART_SECONDS)
        state.failed_starts += not state.ready
        state.child, state.ready, state.start_at = None, False, time.monotonic() + delay
        how = f"was ended by a signal ({signal.strsignal(-status)})" if status < 0 else "has stopped"
        logger.warning(
            "%s %s, and starts again in %g s; its log is %s", state.role.name, how, delay, state.log
        )

    def _stop(self, keys: list[str]) -> None:
        for rank in sorted({self._states[key].role.rank for key in keys}):
            posts = (self._states[key] for key in keys)
            children = [state.child for state in posts if state.child and state.role.rank == rank]
            for child in children:
                child.ask_to_stop()
            deadline = time.monotonic() + _STOP_SECONDS
            for child in children:
                child.close(deadline)
        for key in keys:
            del self._states[key]


class _WarningRelay(logging.Handler):
    """What an administrator should see goes to the launcher's terminal as well as to the log."""

    def __init__(self, report: Report) -> None:
        super().__init__(logging.WARNING)
        self._report = report

    def emit(self, record: logging.LogRecord) -> None:
        if ".config." not in record.name:  # the launcher reads the same settings, and speaks for all
            self._report(_Warning(record.levelno, record.getMessage(), getattr(record, "conversation", None)))


def _run_role(role: Role, log_format: str, log_level: str, report: Report) -> None:
    configure_logging(role.name, log_format, log_level)
    logging.getLogger(__name__.partition(".")[0]).addHandler(_WarningRelay(report))
    run_until_signal(role.main(partial(report, _READY)))


def _rotate(log: Path) -> None:
    # The child keeps appending to the open file, so it is copied and emptied rather than renamed.
    try:
        if log.stat().st_size > MAX_LOG_BYTES:
            shutil.copyfile(log, log.with_suffix(".log.1"))
            log.write_bytes(b"")
    except OSError:
        pass  # a removed log or a full disk is no reason to stop a society
