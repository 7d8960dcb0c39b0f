"""The side that answers: one SPADE behaviour per conversation, which sends exactly one ending, in time."""

from __future__ import annotations

import asyncio
import json
import logging
import time
import uuid
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from spade.behaviour import OneShotBehaviour

from ..config.errors import InputError
from ..config.limits import Limits
from ..protocol.errors import Interrupted, Reason, Refusal, failure, for_bad_input
from ..protocol.messages import LONGEST_IDENTIFIER, Message, sentence
from ..protocol.parts import Assembly, Buffer, check_size, is_part
from ..protocol.requests import action_of, check_parameters, read_seconds, seconds_left
from ..protocol.transitions import NOTICE, PART, ConversationState, after, ending_for
from .asker import current_asker
from .wire import PeerTimer, Wire, paced

logger = logging.getLogger(__name__)

_TRAVEL_SECONDS = 0.5  # the ending leaves this long before the deadline, or a fifth of the time if less
_FASTEST_KEEP_ALIVE = 0.1


class Inform(NamedTuple):
    """What a conversation that succeeds ends with."""

    body: str
    parameters: dict[str, str]

    @classmethod
    def of_json(cls, value: object, parameters: dict[str, str] | None = None) -> Inform:
        return cls(json.dumps(value, ensure_ascii=False), {"language": "json", **(parameters or {})})


@dataclass(frozen=True)
class ConversationContext:
    """What the conversations of one agent share."""

    wire: Wire
    limits: Limits
    buffer: Buffer
    check_peer: Callable[[str], None] = lambda address: None
    """Finds out whether a peer has left, and if so aborts its conversations."""


class Conversation(OneShotBehaviour):  # type: ignore[misc]
    """A subclass says who may open it in `authorise`, and does the work in `serve`."""

    limited_by: ClassVar[str] = "conversations"
    """The limit that it counts against. No flood of queries can then make a lease lapse."""

    def __init__(self, shared: ConversationContext, opening: Message) -> None:
        super().__init__()
        self.shared = shared
        self.opening = opening
        self.action = action_of(opening)
        self.id = opening.conversation[:LONGEST_IDENTIFIER] or uuid.uuid4().hex
        self.logged_as = self.id
        self.asker = opening.account
        """The account for which the work is done, and against whose share it counts."""
        self.state = ConversationState.OPEN
        self.began = self.deadline = time.monotonic()
        self.on_ending: Callable[[str, str], None] = lambda performative, reason: None
        self._keep_alive: float | None = None
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._task: asyncio.Task[None] | None = None
        self._assembly = Assembly(shared.buffer, shared.limits.request_bytes)
        self._next_part: asyncio.Future[None] | None = None

    def authorise(self) -> None:
        """Raise `Refusal` unless the sender may open this conversation. The body is not yet read."""

    def is_repeatable(self) -> bool:
        """Whether to serve it although the very same message has been served before."""
        return False

    async def serve(self, opening: Message) -> Inform:
        raise NotImplementedError

    def default_seconds(self) -> float:
        """The time allowed if there is no `reply-by`."""
        return self.shared.limits.reply_seconds

    def refusal_parameters(self) -> dict[str, str]:
        """What an ending other than `inform` says beside its reason."""
        return {}

    def sent(self, performative: str, note: str) -> None:
        """Hears the first `agree` and the ending."""

    def ended(self, performative: str, reason: str, text: str) -> None:
        """Hears that the ending has been sent."""

    def log(self, level: int, text: str, *values: object) -> None:
        logger.log(level, text, *values, extra={"conversation": self.logged_as})

    def open(self) -> None:
        """Check the opening message and start the clocks, or end at once."""
        limits = self.shared.limits
        try:
            self.authorise()
            check_parameters(self.opening)
            check_size(self.opening.body, limits.request_bytes)
            left = seconds_left(self.opening, time.time())
            if left is not None and left <= 0:
                raise failure(Reason.TIMEOUT, "reply-by had passed when the message arrived")
            keep_alive = read_seconds(self.opening, "x-keep-alive")
        except Refusal as refusal:
            self.abort(refusal)
            return
        left = min(left or self.default_seconds(), limits.max_reply_seconds)
        late = failure(Reason.TIMEOUT, f"there was no answer within {left:.3g} s")
        left -= min(_TRAVEL_SECONDS, left / 5)
        self.deadline = self.began + left
        self._after("deadline", left, lambda: self.abort(late))
        self._after("peer", limits.silence_seconds / 2, self._check_peer)
        if keep_alive:
            self._keep_alive = max(keep_alive, _FASTEST_KEEP_ALIVE)
            self._after("keep-alive", self._keep_alive, self._send_agree)
        if is_part(self.opening):
            self.add_part(self.opening)

    def add_part(self, part: Message) -> None:
        try:
            self._assembly.add(part)
        except Refusal as refusal:
            self.abort(refusal)
        if self._next_part and not self._next_part.done():
            self._next_part.set_result(None)

    def agree(self) -> None:
        """Agree now; but a sender that asked for heartbeats is spared that if the answer is quick."""
        if self._keep_alive is None:
            self._send_agree()

    def notify(self, inform: Inform) -> None:
        """Send an `inform` that does not end the conversation, as a subscription does."""
        if self.state is ConversationState.OPEN:
            self._send_agree()
        self._send(NOTICE, self._reply("inform", *inform))

    def abort(self, refusal: Refusal) -> None:
        """End now, unless it has ended, and stop the work."""
        performative = ending_for(self.state, refusal.performative)
        parameters = {"x-reason": refusal.reason, **self.refusal_parameters()}
        self._send(performative, self._reply(performative, sentence(str(refusal)), parameters))
        if self._task is not None and self._task is not asyncio.current_task():
            self._task.cancel()

    async def run(self) -> None:
        if self.state is ConversationState.ENDED:
            return
        self._task = asyncio.current_task()
        current_asker.set(self.asker)
        try:
            opening = await self._whole_opening()
            self._assembly.hold(len(opening.body))
            inform = await self.serve(opening)
            self._assembly.hold(len(inform.body))
            async for stanza, last in paced(self.shared.wire, self._reply("inform", *inform)):
                self._send("inform" if last else PART, stanza, f"{len(inform.body):,} characters")
        except Refusal as refusal:
            self.abort(refusal)
        except InputError as error:
            self.abort(for_bad_input(error))
        except asyncio.CancelledError:
            self.abort(Interrupted("the agent is stopping"))
        except Exception:
            logger.exception("internal error in %s", self.action, extra={"conversation": self.logged_as})
            self.abort(
                failure(Reason.INTERNAL_ERROR, "the agent met an internal error; its log has the cause")
            )
        finally:
            self._task = None

    async def _whole_opening(self) -> Message:
        if not is_part(self.opening):
            return self.opening
        timer = PeerTimer(self.shared.wire)
        while not self._assembly.complete:
            self._next_part = asyncio.Future()
            if not await timer.wait_in_halves(self._next_part, self.shared.limits.silence_seconds):
                raise failure(Reason.TIMEOUT, f"only {self._assembly} of the message arrived")
        return replace(self.opening, body=await asyncio.to_thread(self._assembly.text))

    def _check_peer(self) -> None:
        self.shared.check_peer(self.opening.peer)
        self._after("peer", self.shared.limits.silence_seconds / 2, self._check_peer)

    def _send_agree(self) -> None:
        working = {"x-working": "true"} if self._keep_alive else {}
        if self._send("agree", self._reply("agree", "working on it", working)) and self._keep_alive:
            self._after("keep-alive", self._keep_alive, self._send_agree)

    def _reply(self, performative: str, body: str, parameters: dict[str, str]) -> Message:
        return self.opening.reply(performative, body, parameters, self.id)

    def _send(self, event: str, stanza: Message, note: str = "") -> bool:
        before, state = self.state, after(self.state, event)
        if state is None:
            return False
        self.state = state
        self.shared.wire.transmit(stanza)
        if state is ConversationState.ENDED:
            for timer in self._timers.values():
                timer.cancel()
            self._timers.clear()
            self._assembly.close()
            reason = stanza.get("x-reason")
            self.on_ending(event, reason)
            self.sent(event, reason or note)
            self.ended(event, reason, stanza.body if reason else "")
        elif (before, state) == (ConversationState.OPEN, ConversationState.AGREED):
            self.sent(event, note)
        return True

    def _after(self, name: str, seconds: float, then: Callable[[], None]) -> None:
        if name in self._timers:
            self._timers[name].cancel()
        self._timers[name] = asyncio.get_running_loop().call_later(seconds, then)
