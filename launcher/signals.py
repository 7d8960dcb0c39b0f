"""Turns the signals that ask a process to end into an orderly stop."""

from __future__ import annotations

import asyncio
import contextlib
import signal
from collections.abc import Coroutine, Iterator
from contextvars import ContextVar
from typing import Any

_ctrl_c: ContextVar[asyncio.Event] = ContextVar("ctrl_c")


def stop_signals() -> list[signal.Signals]:
    under_nohup = signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
    return [signal.SIGINT, signal.SIGTERM, *([] if under_nohup else [signal.SIGHUP])]


def ignore_signals() -> None:
    for number in stop_signals():
        signal.signal(number, lambda *_: None)


def interrupt_on_signal() -> None:
    """The first signal raises KeyboardInterrupt. Later ones must not cut the clean-up short."""

    def interrupt(*_: object) -> None:
        ignore_signals()
        raise KeyboardInterrupt

    for number in stop_signals():
        signal.signal(number, interrupt)


@contextlib.contextmanager
def signals_postponed() -> Iterator[None]:
    """For long imports, which may swallow a KeyboardInterrupt or turn it into another error."""
    arrived: list[int] = []
    handlers = {
        number: signal.signal(number, lambda got, _: arrived.append(got)) for number in stop_signals()
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if arrived:
            signal.raise_signal(arrived[0])


def ctrl_c() -> asyncio.Event:
    """Inside `run_until_signal`: set once SIGINT has come, which asks not to finish the work under way."""
    return _ctrl_c.get(asyncio.Event())


def run_until_signal(main: Coroutine[Any, Any, None]) -> None:
    """Runs `main`, and cancels it at the first signal."""

    async def run() -> None:
        _ctrl_c.set(interrupted := asyncio.Event())
        task = asyncio.create_task(main)

        def stop(number: signal.Signals) -> None:
            if number == signal.SIGINT:
                interrupted.set()
            if not task.cancelling():
                task.cancel()

        for number in stop_signals():
            asyncio.get_running_loop().add_signal_handler(number, stop, number)
        with contextlib.suppress(asyncio.CancelledError):
            await task

    try:
        asyncio.run(run())
    finally:
        ignore_signals()  # what follows is clean-up
