"""Ends a command that is stuck in native code: on Ctrl-C, or at a time limit.

Python acts on a signal only between two of its own instructions, and clingo's grounder cannot be asked to
stop. Other threads do run meanwhile, so one of them ends the process.
"""

from __future__ import annotations

import math
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import NoReturn, TypeAlias

DEFAULT_SECONDS = 30.0

StepLimit: TypeAlias = Callable[[str], AbstractContextManager[object]]
"""Limits one step of a longer task. It is given a few words on what the step does."""

_RESPONSE_SECONDS = 0.3
_ABORTED, _BAD_INPUT = 1, 2  # the exit statuses of an ordinary Ctrl-C and of an InputError
_deadlines: dict[threading.Event, float] = {}
"""For each time limit in force: the event that its block is done, and when it must be."""


@contextmanager
def time_limit(seconds: float, message: Callable[[], str]) -> Iterator[None]:
    """If the block takes longer, print the message and end the process with status 2. 0 means no limit.

    Nothing is cleaned up then, so the block should only read and compute.
    """
    done = threading.Event()
    _deadlines[done] = time.monotonic() + (seconds or math.inf)

    def watch() -> None:
        while not done.wait(min(_deadlines[done] - time.monotonic(), _RESPONSE_SECONDS)):
            if time.monotonic() >= _deadlines[done]:
                _end(message, _BAD_INPUT)

    watcher = threading.Thread(target=watch, name="time limit", daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
        del _deadlines[done]


@contextmanager
def clock_stopped() -> Iterator[None]:
    """For work that is sure to end but grows with the data, such as profiling: no time limit counts it."""
    start, before = time.monotonic(), dict(_deadlines)
    _deadlines.update(dict.fromkeys(before, math.inf))
    try:
        yield
    finally:
        _deadlines.update({done: deadline + time.monotonic() - start for done, deadline in before.items()})


def end_at_once_on_ctrl_c() -> None:
    """Ctrl-C raises KeyboardInterrupt as ever. If the main thread cannot take it, the process ends anyway.

    An event loop that installs signal handlers takes over from here.
    """
    signals, wakeup = os.pipe()
    os.set_blocking(wakeup, False)
    signal.set_wakeup_fd(wakeup, warn_on_full_buffer=False)
    responded = threading.Event()
    signal.signal(signal.SIGURG, lambda *_: responded.set())  # a signal that is otherwise ignored
    main_thread = threading.get_ident()

    def watch() -> None:
        while received := os.read(signals, 1):
            if received[0] == signal.SIGINT:
                responded.clear()
                signal.pthread_kill(main_thread, signal.SIGURG)
                if not responded.wait(_RESPONSE_SECONDS):
                    _end(lambda: "\nAborted!", _ABORTED)

    threading.Thread(target=watch, name="ctrl-c", daemon=True).start()


def _end(message: Callable[[], str], status: int) -> NoReturn:
    try:
        with suppress(OSError):
            sys.stdout.flush()
        print(message(), file=sys.stderr, flush=True)
    finally:
        os._exit(status)
