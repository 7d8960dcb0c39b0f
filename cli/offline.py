"""What the commands that reason without agents share: loading a base, the time limit, and options."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import TypeVar

import click

from ..config.errors import InputError
from ..config.interruption import DEFAULT_SECONDS, time_limit
from ..kb import SelectionBase

_Command = TypeVar("_Command", bound=Callable[..., None])

time_limit_option = click.option(
    "--time-limit",
    "seconds",
    type=click.FloatRange(min=0),
    default=DEFAULT_SECONDS,
    metavar="SECONDS",
    help=f"Stop if loading, or one query, takes longer (default {DEFAULT_SECONDS:g}; 0 for no limit).",
)


def outcome_options(command: _Command) -> _Command:
    """The options of extended selection."""
    top = click.option(
        "--top", type=click.IntRange(min=1), metavar="K", help="Also list the K best outcomes."
    )
    within = click.option(
        "--within",
        type=click.IntRange(min=0),
        metavar="D",
        help="Also list the outcomes that cost at most D more than the best.",
    )
    max_sources = click.option(
        "--max-sources",
        type=click.IntRange(min=1),
        default=1,
        metavar="K",
        help="Select up to K sources at once.",
    )
    return top(within(max_sources(command)))


@dataclass(frozen=True)
class ReasoningLimit:
    """Gives each step of a command the same number of seconds."""

    base: str
    seconds: float

    def __call__(self, task: str) -> AbstractContextManager[None]:
        def message() -> str:
            from ..kb.checks.recursion import time_limit_message  # the checks bring pydantic

            cause = time_limit_message(self.base, task, self.seconds)
            return f"{cause}\nIf the base only needs more time, raise --time-limit."

        return time_limit(self.seconds, message)


def load_base(limit: ReasoningLimit, down: Iterable[str]) -> SelectionBase:
    """The base. A misspelt `--down` would silently change nothing, so it is refused."""
    with limit("loading the base"):
        # An inconsistent base has an outcome: no answer set.
        loaded = SelectionBase.load(limit.base, check=False)
    for name in sorted(set(down).difference(loaded.sources)):
        near = difflib.get_close_matches(name, loaded.sources, n=1)
        raise InputError(
            f"--down: the base has no source {name!r}" + (f"; did you mean {near[0]}?" if near else "")
        )
    return loaded
