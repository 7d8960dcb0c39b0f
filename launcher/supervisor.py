"""Keeps one process running for each role in a plan."""

from __future__ import annotations

import logging
import os
import signal
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from multiprocessing.connection import wait
from pathlib import Path

from ..config.errors import InputError
from .child import Child, Parent
from .log_files import rotate
from .role import READY, LoggedWarning, Problem, Role, run_role

MAX_RESTART_SECONDS = 8
STOP_SECONDS = 4
STARTING_AT_ONCE = 2 * (os.cpu_count() or 1) + 2
SLOW_START_SECONDS = 5  # then it no longer keeps others from starting

logger = logging.getLogger(__name__)


@dataclass
class _ChildState:
    role: Role
    log: Path
    child: Child | None = None
    start_at: float = 0
    ready: bool = False
    failed_starts: int = 0
    members_sent: tuple[str, ...] = ()
    problems: dict[str, str] = field(default_factory=dict)


class Supervisor:
    def __init__(
        self,
        logs: Path,
        log_format: str,
        log_level: str,
        *,
        clock: Callable[[], float] = time.monotonic,
        spawn: Callable[[Callable[[Parent], None], Path], Child] = Child,
    ) -> None:
        self.started = False
        """Whether the start is over. From then on, bad input is reported and ends nothing."""
        self._logs = logs
        self._logging = log_format, log_level
        self._clock = clock
        self._spawn = spawn
        self._states: dict[str, _ChildState] = {}
        self._draining: dict[Child, float] = {}

    def pids(self) -> dict[str, int | None]:
        return {key: state.child.pid if state.child else None for key, state in self._states.items()}

    def problems(self) -> dict[str, str]:
        """For each source that is running but cannot serve, the cause."""
        return {name: cause for state in self._states.values() for name, cause in state.problems.items()}

    def follow(self, plan: Mapping[str, Role]) -> None:
        """Makes `plan` the roles that run. Its keys name the log files."""
        outdated = [
            self._states.pop(key) for key, state in [*self._states.items()] if plan.get(key) != state.role
        ]
        for state in outdated:
            if state.child and state.role.drain_seconds:
                state.child.ask_to_stop()
                self._draining[state.child] = self._clock() + state.role.drain_seconds + STOP_SECONDS
        _stop([state for state in outdated if not state.role.drain_seconds])
        for key, role in plan.items():
            log = self._logs / f"{key.partition('@')[0]}.log"
            self._states.setdefault(key, _ChildState(role, log)).role = role

    def step(self, seconds: float) -> None:
        """Starts what is due, and reads the children's reports. Raises InputError if the start fails."""
        for state in self._due():
            self._start(state)
        wait([state.child.pipe for state in self._states.values() if state.child], seconds)
        for state in self._states.values():
            if state.child:
                self._check(state, state.child)
        for child, deadline in list(self._draining.items()):
            list(child.reports())  # its log has them
            if child.poll() is not None or self._clock() >= deadline:
                child.close()
                del self._draining[child]
        self.started = self.started or not any(map(_is_awaited, self._states.values()))

    def stop(self) -> None:
        """Ends every process, without waiting for the queries under way."""
        for child in self._draining:
            child.ask_to_stop(at_once=True)
        _stop(list(self._states.values()))
        deadline = time.monotonic() + STOP_SECONDS
        for child in self._draining:
            child.close(deadline)
        self._states.clear()
        self._draining.clear()

    def _due(self) -> list[_ChildState]:
        """Sources start a few at a time, or they would starve those that run."""
        now = self._clock()
        unready = [state for state in self._states.values() if not state.ready]
        rank = max((state.role.rank for state in unready), default=0)
        due = [
            state
            for state in unready
            if not state.child and now >= state.start_at and (self.started or state.role.rank == rank)
        ]
        starting = sum(
            state.child is not None and now < state.start_at + SLOW_START_SECONDS for state in unready
        )
        sources = [state for state in due if state.role.rank == 0]
        return [state for state in due if state.role.rank] + sources[: max(STARTING_AT_ONCE - starting, 0)]

    def _start(self, state: _ChildState) -> None:
        try:
            state.child = self._spawn(partial(run_role, state.role, state.log, *self._logging), state.log)
        except OSError as error:
            self._restart_later(state, f"cannot be started ({error.strerror})")
        else:
            state.start_at, state.members_sent = self._clock(), state.role.members

    def _check(self, state: _ChildState, child: Child) -> None:
        status = child.poll()
        for event in child.reports():
            self._hear(state, event)
        rotate(state.log)
        if status is None:
            if state.members_sent != state.role.members and child.send(state.role.members):
                state.members_sent = state.role.members
            return
        child.close()
        how = f"was ended by a signal ({signal.strsignal(-status)})" if status < 0 else "has stopped"
        self._restart_later(state, how)

    def _hear(self, state: _ChildState, event: object) -> None:
        match event:
            case str() if event == READY:
                state.ready, state.failed_starts = True, 0
            case Problem(source, None):
                state.problems.pop(source, None)
            case Problem(source, str(cause)):
                state.problems[source] = cause
            case LoggedWarning(agent, level, text, conversation):
                logger.log(level, "%s: %s", agent, text, extra={"conversation": conversation})
            case InputError() if not self.started:
                raise event
            case _:
                logger.error("%s: %s", state.role.name, event)

    def _restart_later(self, state: _ChildState, what_happened: str) -> None:
        delay = min(state.role.restart_seconds * 2 ** min(state.failed_starts, 8), MAX_RESTART_SECONDS)
        state.failed_starts += not state.ready
        state.child, state.ready, state.start_at = None, False, self._clock() + delay
        state.problems.clear()
        logger.warning(
            "%s %s, and starts again in %g s; its log is %s", state.role.name, what_happened, delay, state.log
        )


def _is_awaited(state: _ChildState) -> bool:
    """A source that has died on starting is not waited for, but nothing works without the others."""
    return not state.ready and (state.role.rank > 0 or not state.failed_starts)


def _stop(states: list[_ChildState]) -> None:
    for rank in sorted({state.role.rank for state in states}):
        children = [state.child for state in states if state.child and state.role.rank == rank]
        for child in children:
            child.ask_to_stop(at_once=True)
        deadline = time.monotonic() + STOP_SECONDS
        for child in children:
            child.close(deadline)
