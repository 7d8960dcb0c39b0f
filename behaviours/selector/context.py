"""What the selector's conversations work with."""

from __future__ import annotations

import asyncio
import time
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from typing import Protocol

from ...protocol.decision import Decision, Round, SourceState
from ...protocol.errors import Reason, refuse
from ...protocol.messages import Message
from ...protocol.replies import Content
from ...protocol.requests import Question
from ...protocol.sources import SourceStatus, SourceView
from ..calls import Calls
from ..conversation import Conversation, ConversationContext


class Directory(Protocol):
    """The selector's registry of sources. Times are on the context's clock. It may raise `Refusal`."""

    listeners: set[Callable[[str], None]]

    def state(self, name: str) -> SourceState | None: ...
    def snapshot(self) -> Mapping[str, SourceState]: ...
    def address(self, name: str) -> str | None: ...
    def status(self, name: str) -> SourceStatus | None: ...
    def has_lapsed(self, name: str) -> bool: ...
    def names_at(self, address: str) -> list[str]: ...
    def views(self, now: float) -> list[SourceView]: ...

    def admit(self, name: str, address: str, description: str) -> None: ...
    def check_owner(self, name: str, address: str) -> None: ...
    def register(
        self, name: str, address: str, description: str, lease: float | None, now: float
    ) -> float: ...
    def renew(self, name: str, address: str, lease: float | None, now: float, quoted: str = "") -> float: ...
    def suspend(self, name: str, address: str, now: float) -> None: ...
    def remove(self, name: str) -> None: ...

    def expire(self, now: float) -> None: ...
    def answered(self, name: str, seconds: float, now: float, *, checked: bool = True) -> None: ...
    def failed(self, name: str, address: str, now: float, silent_since: float | None = None) -> None: ...
    def pardon(self, name: str, failed_at: float) -> None: ...
    def rated(self, name: str, *, good: bool) -> None: ...


class Reasoner(Protocol):
    """The selection base, off the event loop. Bad input raises `InputError`, a limit `Refusal`."""

    admission: asyncio.Lock
    """Held from checking a description to registering it: two may be consistent apart but not together."""

    async def check(self, name: str, description: str) -> None: ...

    async def decide(self, question: Question, *, explain: bool = False) -> tuple[Round, str]:
        """The selection, and the language of the query."""

    async def check_answer(self, body: str, language: str) -> bool:
        """Whether a source's answer is empty. A malformed one raises `InputError`."""

    async def present(
        self, answers: Mapping[str, Content], question: Question, notes: tuple[str, ...]
    ) -> Content:
        """The sources' answers as one, in the format that was asked for, with further notes."""


class Memory(Protocol):
    """Where what the selector learns outlasts it."""

    def touch(self) -> None: ...
    async def save(self) -> None: ...


@dataclass(frozen=True)
class SelectorContext:
    registry: Directory
    reasoner: Reasoner
    calls: Calls
    is_reachable: Callable[[str], Awaitable[bool]]
    clock: Callable[[], float]
    """It stands still while the selector is stalled."""
    wait_for_sources: Callable[[float, bool], Awaitable[bool]]
    """Takes the seconds to wait at most, and whether to wait only for those that were up before."""
    memory: Memory
    may_ask: Callable[[str], bool]
    may_register: Callable[[str, str], bool]
    record: Callable[[Decision], None]
    unrated: dict[str, tuple[str, tuple[str, ...]]]
    """The asker and the sources of recent decisions, oldest first. Feedback empties the sources."""


class SelectorConversation(Conversation):
    """By default it is open to those who may ask."""

    def __init__(self, context: SelectorContext, shared: ConversationContext, opening: Message) -> None:
        super().__init__(shared, opening)
        self.context = context

    def authorise(self) -> None:
        if not self.context.may_ask(self.opening.account):
            raise refuse(Reason.UNAUTHORISED, f"{self.opening.account} may not ask this selector")

    async def let_sources_return(self, *, only_expected: bool = False) -> bool:
        """Just after a restart the registry is not yet whole. Waits until it is, and tells if it had to."""
        return await self.context.wait_for_sources((self.deadline - time.monotonic()) / 2, only_expected)
