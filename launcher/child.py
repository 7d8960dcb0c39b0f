"""A forked process that reports to its parent, and cannot outlive it.

Forking spares each agent the seconds that importing SPADE takes. The parent must run no event loop.
"""

from __future__ import annotations

import contextlib
import os
import selectors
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
from .log_files import redirect_output
from .signals import stop_signals

# A child that kept a sibling's pipe open would hide the parent's death from that sibling.
_parent_ends: set[Connection] = set()


class Parent:
    """The child's end of the pipe."""

    def __init__(self, pipe: Connection) -> None:
        self.latest: object = None
        """What the parent has last sent."""
        self._pipe = pipe
        self._sending = threading.Lock()

    def report(self, event: object) -> None:
        with self._sending, contextlib.suppress(OSError):
            self._pipe.send(event)

    def listen(self) -> None:
        """Ends the child's process group when the parent dies."""
        # A frozen child cannot run this, but the system sends SIGHUP and SIGCONT to an orphaned group.
        with contextlib.suppress(EOFError, OSError):
            while True:
                self.latest = self._pipe.recv()
        os.killpg(0, signal.SIGKILL)


class Child:
    """Runs `main` in a process group of its own, which ends as a whole. An InputError is reported."""

    def __init__(self, main: Callable[[Parent], None], log: Path) -> None:
        self.pipe, child_end = Pipe()
        self._status: int | None = None
        _parent_ends.add(self.pipe)
        _flush()
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, stop_signals())
        try:
            self.pid = os.fork()
            if self.pid == 0:
                _child_main(main, Parent(child_end), log)
        except OSError:
            _parent_ends.discard(self.pipe)
            raise
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            child_end.close()

    def reports(self) -> Iterator[object]:
        with contextlib.suppress(EOFError, OSError):
            while self.pipe.poll():
                yield self.pipe.recv()

    def send(self, value: object) -> bool:
        """Returns whether it was sent. A frozen child whose pipe is full must not block the parent."""
        with selectors.PollSelector() as selector, contextlib.suppress(OSError):
            selector.register(self.pipe, selectors.EVENT_WRITE)
            if selector.select(0):
                self.pipe.send(value)
                return True
        return False

    def poll(self) -> int | None:
        """The exit status once the child has ended; a negative one is the signal that killed it."""
        if self._status is None:
            pid, status = os.waitpid(self.pid, os.WNOHANG)
            if pid:
                self._status = os.waitstatus_to_exitcode(status)
                self._kill_group()
        return self._status

    def ask_to_stop(self, *, at_once: bool = False) -> None:
        """Unless `at_once`, a source first finishes its queries."""
        if self.poll() is None:
            os.kill(self.pid, signal.SIGINT if at_once else signal.SIGTERM)
            os.kill(self.pid, signal.SIGCONT)

    def close(self, deadline: float = 0) -> None:
        """Waits for the child's end, and kills it at `deadline` on the monotonic clock."""
        while self.poll() is None:
            if time.monotonic() >= deadline:
                os.kill(self.pid, signal.SIGKILL)
            for _ in self.reports():  # or a full pipe would keep it from ending
                pass
            time.sleep(0.01)
        _parent_ends.discard(self.pipe)
        self.pipe.close()

    def _kill_group(self) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, signal.SIGKILL)


def _child_main(main: Callable[[Parent], None], parent: Parent, log: Path) -> NoReturn:
    status = 1
    try:
        _detach(log)
        threading.Thread(target=parent.listen, daemon=True).start()
        main(parent)
        status = 0
    except InputError as error:
        status = 2
        parent.report(error)
        print(error, file=sys.stderr)
    except Exception:
        traceback.print_exc()
    finally:
        _flush()
        os._exit(status)  # the parent's clean-up is not ours to run


def _flush() -> None:
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError):
            stream.flush()


def _detach(log: Path) -> None:
    os.setpgid(0, 0)
    while _parent_ends:
        _parent_ends.pop().close()
    signal.set_wakeup_fd(-1)  # or the parent would take our signals for its own
    for number in stop_signals():
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, stop_signals())
    with Path(os.devnull).open("r+b") as nothing:
        for descriptor in (0, 1, 2):
            os.dup2(nothing.fileno(), descriptor)
    with contextlib.suppress(OSError):  # the log's handler tries again, and warns
        redirect_output(log)
