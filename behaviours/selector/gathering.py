"""Collects the answers to one query before its deadline, whatever some of the sources do.

Sources are asked in the policy's order. One that fails is replaced by the next. One that has used half of its
time is still waited for, but the next is asked too. At the cutoff, the best answers in hand are used.
The cutoff is later while a source shows that it is at work.
"""

from __future__ import annotations

import asyncio
import math
import time
from collections.abc import Callable, Coroutine
from typing import Any

from ...protocol.parts import is_plain
from ...protocol.requests import Question
from .forwarding import Forwarding

_WAITING_SHARE = 0.8  # of the time to the deadline; the rest is for merging and sending the answers
_LAST_SECONDS = 1.0  # enough for that if the answers are small
_SHORTEST_HEAD_START = 0.2


class Gathering:
    """`choose` gives the sources that are next in line without those named. `most` sources may be asked."""

    def __init__(
        self,
        question: Question,
        forward: Callable[[str], Forwarding],
        choose: Callable[[list[str]], Coroutine[Any, Any, list[str]]],
        deadline: float,
        most: int,
    ) -> None:
        self.asked: list[Forwarding] = []
        """Best first."""
        self.wanted = 0
        self._question = question
        self._forward, self._choose = forward, choose
        self._most = most
        self._cutoff = deadline - (1 - _WAITING_SHARE) * (deadline - time.monotonic())
        self._last_cutoff = max(self._cutoff, deadline - _LAST_SECONDS)
        self._choosing: asyncio.Task[list[str]] | None = None
        self._missing_when_none_was_left = 0
        self._choice_error: BaseException | None = None

    async def run(self, chosen: list[str]) -> None:
        self.wanted = len(chosen)
        self._ask(chosen)
        try:
            while not self._has_enough() and await self._wait():
                pass
        finally:
            self._end()
        if self._choice_error and not self.answers:
            raise self._choice_error

    @property
    def answers(self) -> list[Forwarding]:
        """The answers to give, best first. An empty one that was passed over counts if there is no other."""
        answered = [one for one in self.asked if one.content is not None]
        return [one for one in answered if not self.is_passed_over(one)][: self.wanted] or answered[:1]

    def is_passed_over(self, one: Forwarding) -> bool:
        return one.is_empty and self._question.until_answer

    def _in_the_running(self) -> list[Forwarding]:
        return [one for one in self.asked if one.refusal is None and not self.is_passed_over(one)]

    def _has_enough(self) -> bool:
        best = self._in_the_running()[: self.wanted]
        if len(best) == self.wanted and not any(one.is_pending for one in best):
            return True
        now, answers = time.monotonic(), self.answers
        if now < self._cutoff or not answers:
            return False
        return (
            now >= self._last_cutoff
            or not any(one.is_pending and one.shows_progress for one in best)
            or not all(is_plain(one.content.body) for one in answers if one.content)
        )

    def _missing(self) -> int:
        """How many more sources should be asked now."""
        now = time.monotonic()
        counted = [one for one in self.asked if not self.is_passed_over(one)]
        if self._question.failover:
            counted = [one for one in self._in_the_running() if not one.is_pending or now < one.overdue_at]
        return min(self.wanted - len(counted), self._most - len(self.asked))

    async def _wait(self) -> bool:
        """Wait for the next thing to happen. False if nothing more can."""
        if self._choosing is None and self._missing() > self._missing_when_none_was_left:
            self._choosing = asyncio.create_task(self._choose([one.source for one in self.asked]))
        pending = [one for one in self.asked if one.is_pending]
        tasks: list[asyncio.Task[Any]] = [one.task for one in pending]
        tasks += [self._choosing] if self._choosing else []
        if not tasks:
            return False
        now = time.monotonic()
        moments = [self._cutoff, self._last_cutoff, *(one.overdue_at for one in pending)]
        timeout = min((moment - now for moment in moments if now < moment < math.inf), default=None)
        await asyncio.wait(tasks, timeout=timeout, return_when=asyncio.FIRST_COMPLETED)
        for one in pending:
            if one.task.done():
                one.task.result()
        if self._choosing and self._choosing.done():
            self._take_choice(self._choosing)
        return True

    def _take_choice(self, choosing: asyncio.Task[list[str]]) -> None:
        self._choosing = None
        self._choice_error = choosing.exception()  # it must not cost us the answers in hand
        chosen = [] if self._choice_error else choosing.result()
        missing = max(self._missing(), 0)
        self._ask(chosen[:missing])
        self._missing_when_none_was_left = 0 if chosen else missing

    def _ask(self, names: list[str]) -> None:
        now = time.monotonic()
        head_start = (self._cutoff - now) / 2
        for name in names:
            self.asked.append(one := self._forward(name))
            if head_start >= _SHORTEST_HEAD_START:
                one.overdue_at = now + head_start

    def _end(self) -> None:
        """Stop all work. A source that is still at it is late, unless its answer was no longer needed."""
        if self._choosing and not self._choosing.cancel() and not self._choosing.cancelled():
            self._choosing.exception()
        answers = self.answers
        is_full = len(answers) == self.wanted and not self.is_passed_over(answers[-1])
        needed = self.asked[: self.asked.index(answers[-1])] if is_full else self.asked
        for one in self.asked:
            if one.is_pending and one in needed and time.monotonic() >= self._cutoff:
                one.give_up(others_answered=bool(answers))
            elif not one.task.cancel() and not one.task.cancelled():
                one.task.exception()
