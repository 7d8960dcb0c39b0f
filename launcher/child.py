"""A forked process that reports to its parent, and cannot outlive it.

Forking spares each agent the seconds that importing SPADE takes. The parent must run no event loop.
"""

from __future__ import annotations

import contextlib
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NoReturn

from ..config.errors import InputError
from .signals import stop_signals

Report = Callable[[object], None]

# A child that kept a sibling's line open would hide the parent's death from that sibling.
_parent_ends: set[Connection] = set()


class Child:
    """Runs `main` in a process group of its own, which ends as a whole. An InputError is reported."""

    def __init__(self, main: Callable[[Report], None], log: Path) -> None:
        self.line, child_end = Pipe()
        self._status: int | None = None
        _parent_ends.add(self.line)
        sys.stdout.flush()
        sys.stderr.flush()
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, stop_signals())
        try:
            self.pid = os.fork()
            if self.pid == 0:
                _child_main(main, child_end, log)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        child_end.close()

    def reports(self) -> Iterator[object]:
        with contextlib.suppress(EOFError, OSError):
            while self.line.poll():
                yield self.line.recv()

    def poll(self) -> int | None:
        """The exit status once the child has ended; a negative one is the signal that killed it."""
        if self._status is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            if pid:
                self._status = os.waitstatus_to_exitcode(status)
                self._kill_group()
        return self._status

    def ask_to_stop(self) -> None:
        if self.poll() is None:
            os.kill(self.pid, signal.SIGTERM)
            os.kill(self.pid, signal.SIGCONT)

    def close(self, deadline: float = 0) -> None:
        """Waits for the child's end, and kills it at `deadline` on the monotonic clock."""
        while self.poll() is None:
            if time.monotonic() >= deadline:
                os.kill(self.pid, signal.SIGKILL)
            time.sleep(0.01)
        _parent_ends.discard(self.line)
        self.line.close()

    def _kill_group(self) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, signal.SIGKILL)


def _child_main(main: Callable[[Report], None], line: Connection, log: Path) -> NoReturn:
    status = 1
    sending = threading.Lock()

    def report(event: object) -> None:
        with sending, contextlib.suppress(OSError):
            line.send(event)

    try:
        _detach(log)
        threading.Thread(target=_die_with_parent, args=(line,), daemon=True).start()
        main(report)
        status = 0
    except InputError as error:
        print(error, file=sys.stderr)
        report(error)
        status = 2
    except Exception:
        traceback.print_exc()
    finally:
        sys.stderr.flush()
        os._exit(status)  # the parent's clean-up is not ours to run


def _detach(log: Path) -> None:
    os.setpgid(0, 0)
    while _parent_ends:
        _parent_ends.pop().close()
    for number in stop_signals():
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, stop_signals())
    with Path(os.devnull).open("rb") as nothing, log.open("ab") as output:
        os.dup2(nothing.fileno(), 0)
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)


def _die_with_parent(line: Connection) -> None:
    # A frozen child cannot run this, but the system sends SIGHUP and SIGCONT to an orphaned group.
    line.poll(None)
    os.killpg(0, signal.SIGKILL)
