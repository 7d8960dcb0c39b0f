"""What a source agent needs from whatever it answers from."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...config.layout import BaseFolder
from ...protocol.replies import Content
from ...protocol.requests import Question


@dataclass(frozen=True)
class Advertisement:
    """What a description is made from, beside the data."""

    name: str
    base: BaseFolder
    profiled: bool

    @cached_property
    def files(self) -> list[Path]:
        """They need not exist."""
        return [layer / "sources" / f"{self.name}.lp" for layer in self.base.layers]


class ServedData(ABC):
    in_place = False
    """Whether queries see a change to the data before the next `load`."""

    @abstractmethod
    async def load(self) -> str:
        """Read the data as it is now, and return the source's description."""

    @abstractmethod
    async def answer(self, question: Question) -> Content: ...

    def version(self) -> object:
        """A value that changes with the data. It does not block."""
        return None

    def is_missing(self) -> bool:
        return False

    def can_answer_after(self, failed_load: Exception) -> bool:
        return True

    def may_start_without(self, failed_load: Exception) -> bool:
        """Whether a first load that fails like this means that the source is down, and not set up wrongly."""
        return False

    async def open(self) -> None:  # noqa: B027 - most have nothing to start
        """Comes before the first `version` and `load`."""

    async def close(self) -> None:  # noqa: B027
        """Undo `open` and `load`, however far they came."""
