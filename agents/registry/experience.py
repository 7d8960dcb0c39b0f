"""What a selector learns about one source, on the paper's scale of low, med and high.

So coarse a scale rarely changes, and selections stay cached until it does.
"""

from __future__ import annotations

from collections import Counter, deque
from typing import NamedTuple

from ...queries.facts import Constant, Fact, source_term
from .learned import LearnedSource

WINDOW = 20
LEAST_ATTEMPTS = 3
MEMORY_SECONDS = 600  # else a source that is avoided for its bad record could never improve it

# Where `med` and `high` begin.
_DOWNLOAD_SECONDS = (0.25, 1.0)
_DOWN_SHARE = (0.02, 0.2)
_SUCCESS_SHARE = (0.6, 0.9)


class _QueryAttempt(NamedTuple):
    at: float
    seconds: float | None
    """`None` if it failed."""


class Experience:
    def __init__(self, owner: str) -> None:
        self.owner = owner
        self._attempts: deque[_QueryAttempt] = deque(maxlen=WINDOW)
        self._outages: deque[tuple[float, float]] = deque(maxlen=WINDOW)
        self._feedback: Counter[str] = Counter()

    @classmethod
    def restored(cls, stored: LearnedSource, epoch: float) -> Experience:
        """`epoch` is what must be added to the registry's times to give seconds since the epoch."""
        experience = cls(stored.owner)
        experience._attempts.extend(_QueryAttempt(at - epoch, seconds) for at, seconds in stored.attempts)
        experience._outages.extend((since - epoch, until - epoch) for since, until in stored.outages)
        experience._feedback = +Counter(good=stored.good, bad=stored.bad)
        return experience

    def stored(self, epoch: float) -> LearnedSource:
        return LearnedSource(
            owner=self.owner,
            attempts=[
                (round(at + epoch, 3), seconds and round(seconds, 4)) for at, seconds in self._attempts
            ],
            outages=[(round(since + epoch, 3), round(until + epoch, 3)) for since, until in self._outages],
            good=self._feedback["good"],
            bad=self._feedback["bad"],
        )

    def __bool__(self) -> bool:
        return bool(self._attempts or self._outages or self._feedback)

    def answered(self, now: float, seconds: float) -> None:
        self._attempts.append(_QueryAttempt(now, seconds))

    def failed(self, now: float) -> None:
        self._attempts.append(_QueryAttempt(now, None))

    def pardon(self, failed_at: float) -> bool:
        """Forget the failure at that moment. Tells whether there was one."""
        if found := (failure := _QueryAttempt(failed_at, None)) in self._attempts:
            self._attempts.remove(failure)
        return found

    def was_down(self, since: float, now: float) -> None:
        self._outages.append((since, now))

    def excuse(self, since: float) -> None:
        """The outages that began after `since` were not the source's own."""
        while self._outages and self._outages[-1][0] >= since:
            self._outages.pop()

    def rated(self, *, good: bool) -> None:
        self._feedback["good" if good else "bad"] += 1

    def forget(self, now: float) -> None:
        """Drop what is too old to count."""
        while self._attempts and self._attempts[0].at < now - MEMORY_SECONDS:
            self._attempts.popleft()
        while self._outages and self._outages[0][1] < now - MEMORY_SECONDS:
            self._outages.popleft()

    @property
    def latencies(self) -> tuple[float, ...]:
        return tuple(attempt.seconds for attempt in self._attempts if attempt.seconds is not None)

    def grades(self) -> dict[str, str]:
        """For each of the paper's predicates on which there is evidence enough, its value."""
        grades = {}
        latencies = self.latencies
        tried = len(self._attempts) >= LEAST_ATTEMPTS
        if len(latencies) >= LEAST_ATTEMPTS:
            grades["avg_download_time"] = _grade(sum(latencies) / len(latencies), _DOWNLOAD_SECONDS)
        if tried or self._outages:
            down = sum(until - since for since, until in self._outages)
            grades["avg_down_time"] = _grade(down / MEMORY_SECONDS, _DOWN_SHARE)
        if tried:
            grades["reliable"] = _grade(len(latencies) / len(self._attempts), _SUCCESS_SHARE)
        return grades

    def facts(self, name: str, *, graded: bool) -> str:
        """The askers' feedback and, if `graded`, the grades, as a text of facts about the source `name`."""
        source = source_term(name)
        grades = self.grades() if graded else {}
        facts = [Fact(predicate, (source, Constant(grade))) for predicate, grade in grades.items()]
        facts += [Fact("feedback", (source, Constant(kind), n)) for kind, n in sorted(self._feedback.items())]
        return "".join(f"{fact}.\n" for fact in facts)


def _grade(value: float, thresholds: tuple[float, float]) -> str:
    return ("low", "med", "high")[sum(value >= threshold for threshold in thresholds)]
