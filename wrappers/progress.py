"""Shows on a terminal that long work goes on."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

QUIET_SECONDS = 2.0

_SECONDS_BETWEEN_UPDATES = 0.5
_CLEAR_LINE = "\r\x1b[K"
_steps: list[str] = []


@contextmanager
def progress(what: str) -> Iterator[Callable[[str], None]]:
    """Keeps a line such as `reading sales.csv: 300,000 rows (4 s)` on standard error, once the work is long.

    It yields a function that sets the detail. Work inside other work shares its line.
    """
    if not sys.stderr.isatty() or threading.current_thread() is not threading.main_thread():
        yield lambda _: None
        return
    depth, done = len(_steps), threading.Event()
    _steps.append(what)

    def set_detail(detail: str) -> None:
        _steps[depth] = f"{what}: {detail}"

    painter = threading.Thread(target=_paint, args=(done,), daemon=True)
    if not depth:
        painter.start()
    try:
        yield set_detail
    finally:
        done.set()
        if not depth:
            painter.join()
        del _steps[depth:]


def _paint(done: threading.Event) -> None:
    start = time.monotonic()
    if done.wait(QUIET_SECONDS):
        return
    while True:
        line = f"{', '.join(_steps)[-68:]} ({time.monotonic() - start:.0f} s)"
        print(_CLEAR_LINE + line, end="", file=sys.stderr, flush=True)
        if done.wait(_SECONDS_BETWEEN_UPDATES):
            break
    print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
