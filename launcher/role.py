"""What one supervised process does, and what it tells the supervisor."""

from __future__ import annotations

import logging
import math
import time
from collections.abc import Callable, Coroutine
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, cast

from ..agents.monitoring.logs import configure_logging, current_agent
from ..config.errors import InputError
from .child import Parent
from .log_files import LogFileHandler
from .signals import run_until_signal

READY = "ready"
_QUIET_SECONDS = 5


class Problem(NamedTuple):
    """Why a source does not serve. Without a cause, it serves again."""

    source: str
    cause: str | None


class LoggedWarning(NamedTuple):
    agent: str
    level: int
    text: str
    conversation: str | None = None


@dataclass(frozen=True)
class Role:
    """A change of `settings` restarts the process. A change of `members` is passed to the running one."""

    name: str
    main: Callable[[Supervision], Coroutine[Any, Any, None]] = field(compare=False)
    settings: object = None
    restart_seconds: float = 1
    rank: int = 0  # higher ranks start first and stop last, so that they see the others come and go
    members: tuple[str, ...] = field(default=(), compare=False)  # the sources that it hosts
    drain_seconds: float = 0  # how long it may take to finish its work, once it is no longer in the plan


class Supervision:
    """The supervisor, as a role's process sees it."""

    def __init__(self, role: Role, parent: Parent) -> None:
        self._role = role
        self._parent = parent

    @property
    def members(self) -> tuple[str, ...]:
        latest = self._parent.latest
        return self._role.members if latest is None else cast(tuple[str, ...], latest)

    def ready(self) -> None:
        """Nobody needs to wait for this process any longer."""
        self._parent.report(READY)

    def source_state(self, source: str, problem: str | None) -> None:
        self._parent.report(Problem(source, problem))

    def bad_input(self, error: InputError) -> None:
        """This ends a society that is still starting, and is only reported in one that runs."""
        self._parent.report(error)


class _WarningRelay(logging.Handler):
    """What an administrator should see goes to the launcher's terminal as well as to the log."""

    def __init__(self, name: str, parent: Parent) -> None:
        super().__init__(logging.WARNING)
        self._name = name
        self._parent = parent
        self._last = "", "", -math.inf

    def emit(self, record: logging.LogRecord) -> None:
        if ".config." in record.name:  # the launcher reads the same settings, and warns once for all
            return
        agent, text, now = current_agent.get() or self._name, record.getMessage(), time.monotonic()
        last_agent, last_text, last_time = self._last
        self._last = agent, text, now
        # When the server dies, hundreds of hosted sources say the same.
        if text != last_text or agent == last_agent or now > last_time + _QUIET_SECONDS:
            self._parent.report(
                LoggedWarning(agent, record.levelno, text, getattr(record, "conversation", None))
            )


def run_role(role: Role, log: Path, log_format: str, log_level: str, parent: Parent) -> None:
    def warn(text: str) -> None:
        parent.report(LoggedWarning(role.name, logging.WARNING, text))

    configure_logging(role.name, log_format, log_level, LogFileHandler(log, warn))
    logging.getLogger(__name__.partition(".")[0]).addHandler(_WarningRelay(role.name, parent))
    run_until_signal(role.main(Supervision(role, parent)))
