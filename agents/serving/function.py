"""A user's own function in the place of data."""

from __future__ import annotations

import asyncio
import contextvars
import inspect
import threading
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future
from datetime import date, time
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from ...answers import Cell, Result, Rows, XmlTree
from ...config.errors import LimitError
from ...config.limits import Limits
from ...config.text import read_text
from ...protocol.errors import Reason, failure
from ...protocol.parts import check_size
from ...protocol.replies import Content
from ...protocol.requests import Question
from ...queries import Query, parse
from ..workers.turns import Turns
from .data import Advertisement, ServedData

AnswerFunction = Callable[[Query], Any]
"""Returns XML text, or rows as dictionaries. It may be a coroutine function."""


class FunctionData(ServedData):
    """A plain function runs in a thread. At the time limit the query fails, but the thread runs on."""

    def __init__(self, function: AnswerFunction, advertisement: Advertisement, limits: Limits) -> None:
        self._function = function
        self._advertisement = advertisement
        self._limits = limits
        self._turns = Turns(limits.source_workers)

    async def load(self) -> str:
        return "\n".join(read_text(file) for file in self._advertisement.files if file.exists())

    async def answer(self, question: Question) -> Content:
        seconds = self._limits.evaluation_seconds
        try:
            async with self._turns.take(), asyncio.timeout(seconds) as limit:
                query = await asyncio.to_thread(parse, question.query, question.language)
                if inspect.iscoroutinefunction(self._function):
                    returned = self._function(query)
                else:
                    returned = await _in_own_thread(self._function, query)
                if inspect.isawaitable(returned):
                    returned = await returned
                content = await asyncio.to_thread(lambda: Content.of(_result(returned), question.format))
        except LimitError as error:
            raise failure(Reason.TOO_LARGE, str(error)) from None
        except TimeoutError:
            if not limit.expired():
                raise
            raise failure(Reason.TIMEOUT, f"there was no answer within the limit of {seconds:g} s") from None
        check_size(content.body, self._limits.answer_bytes)
        return content


async def _in_own_thread(function: AnswerFunction, query: Query) -> Any:
    """A call that hangs must not hold a thread of the loop's small pool, or keep the program from ending."""
    outcome: Future[Any] = Future()

    def call() -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result(function(query))
            except StopIteration as error:  # an asyncio future cannot hold it
                outcome.set_exception(RuntimeError(repr(error)))
            except BaseException as error:
                outcome.set_exception(error)

    threading.Thread(target=contextvars.copy_context().run, args=(call,), daemon=True).start()
    return await asyncio.wrap_future(outcome)


def _result(returned: object) -> Result:
    if isinstance(returned, Rows | XmlTree):
        return returned
    if isinstance(returned, str):
        return XmlTree(returned)
    if isinstance(returned, Mapping):
        returned = [returned]
    records: list[Any] = list(returned) if isinstance(returned, Iterable) else [returned]
    for record in records:
        if not isinstance(record, Mapping):
            raise TypeError(f"a source's function returns XML or dictionaries, not {type(record).__name__}")
    columns = list(dict.fromkeys(column for record in records for column in record))
    rows = ([_cell(record.get(column)) for column in columns] for record in records)
    return Rows.fetched(map(str, columns), rows)


def _cell(value: object) -> Cell:
    if value is None or isinstance(value, str | bytes | Decimal):
        return value
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return float(value)
    if isinstance(value, date | time):
        return str(value)
    raise TypeError(f"a cell is a text, a number, a date or None, not {type(value).__name__}")
