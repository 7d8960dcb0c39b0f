"""The side that opens a conversation: it sends, and waits for the one ending. It needs asyncio alone."""

from __future__ import annotations

import asyncio
import secrets
import time
import uuid
from collections import OrderedDict
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..config.limits import Limits
from ..protocol.errors import Interrupted, NoAnswer, Reason, Refusal, failure
from ..protocol.messages import ONTOLOGY, Message, bare, protocol_of, write_time
from ..protocol.parts import Assembly, Buffer, check_size, is_part
from ..protocol.requests import check_parameters, performative_of
from ..protocol.transitions import PART, ConversationState, after
from .wire import PeerTimer, Wire, paced

HEARTBEATS_PER_SILENCE = 4
_CALLS_PER_SILENCE = 300
_REMEMBERED_ABANDONED = 1000

Overhear = Callable[[Message], bool]


def opening(peer: str, action: str, body: str, parameters: Mapping[str, str] | None = None) -> Message:
    """The message that opens the conversation `action`; `Calls` adds its identifiers."""
    kind = {"performative": performative_of(action)}
    if kind["performative"] == "request":
        kind["x-action"] = action
    common = {"protocol": protocol_of(kind["performative"]), "ontology": ONTOLOGY}
    return Message(peer, body, {**kind, **common, **(parameters or {})})


def _blame_reply(unreadable: Refusal) -> Refusal:
    """As it stands, the error would say that our own message was at fault."""
    reason = Reason.BAD_ANSWER if unreadable.reason == Reason.MALFORMED else unreadable.reason
    return Refusal("failure", reason, f"the reply cannot be taken: {unreadable}")


async def _is_heard_or_alive(heard: asyncio.Future[None], is_alive: Callable[[], Awaitable[bool]]) -> bool:
    probe = asyncio.ensure_future(is_alive())
    try:
        either: list[asyncio.Future[Any]] = [probe, heard]
        await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
        return heard.done() or probe.result()
    finally:
        probe.cancel()


@dataclass
class _Call:
    peer: str
    assembly: Assembly
    ending: asyncio.Future[Message | Refusal]
    overhear: Overhear | None
    cancel: Message | None
    state: ConversationState = ConversationState.OPEN
    sends_heartbeats: bool = False
    next_heard: asyncio.Future[None] = field(default_factory=asyncio.Future)

    def end(self, ending: Message | Refusal) -> None:
        self.state = ConversationState.ENDED
        if not self.ending.done():
            self.ending.set_result(ending)
        self._note_heard()

    def hear(self, reply: Message) -> None:
        event = PART if reply.performative == "inform" and is_part(reply) else reply.performative
        state = after(self.state, event)
        if state is None:
            return
        self.state = state
        self._note_heard()
        self.sends_heartbeats |= "x-working" in reply.metadata
        if event == PART:
            self.assembly.add(reply)
        if state is ConversationState.ENDED or self.assembly.complete:
            self.end(reply if reply.performative == "inform" else reply.refusal())

    def _note_heard(self) -> None:
        self.next_heard.set_result(None)
        self.next_heard = asyncio.Future()


class Calls:
    """The conversations that one agent has opened and that have not yet ended."""

    def __init__(self, wire: Wire, limits: Limits, buffer: Buffer | None = None) -> None:
        self._wire = wire
        self._timer = PeerTimer(wire)
        self._limits = limits
        self.buffer = buffer or Buffer(limits.buffer_bytes)
        self._prefix = uuid.uuid4().hex[:12]  # tells a late reply to us from a message for the user's code
        self._open: dict[str, _Call] = {}
        self._abandoned: OrderedDict[str, tuple[str, Overhear]] = OrderedDict()

    async def call(
        self,
        message: Message,
        seconds: float,
        *,
        silence: float | None = None,
        cancel: bool = False,
        overhear: Overhear | None = None,
        is_alive: Callable[[], Awaitable[bool]] | None = None,
        hear_late: Overhear | None = None,
    ) -> Message:
        """Open a conversation with `seconds` to run, and return its `inform`, whole; else raise `Refusal`.

        The peer is given up on after `silence` without a message; and with `cancel`, it is told so. One that
        agrees but sends no heartbeats is waited for as long as `is_alive` says so.
        `overhear` is shown each message first, whoever sent it, and keeps those for which it returns true.
        After a call is abandoned, `hear_late` gets the peer's messages until it returns true.
        """
        # Heartbeats for hundreds of calls would themselves be the load that delays them.
        silence = (silence or self._limits.silence_seconds) * (1 + len(self._open) // _CALLS_PER_SILENCE)
        token = self._prefix + secrets.token_hex(10)
        parameters = {
            **message.metadata,
            "conversation-id": token,
            "reply-with": token,
            "reply-by": write_time(time.time() + seconds),
            "x-keep-alive": f"{silence / HEARTBEATS_PER_SILENCE:g}",
        }
        message = replace(message, metadata=parameters, thread=token)
        check_parameters(message)
        assembly = Assembly(self.buffer, self._limits.answer_bytes)
        common = {key: parameters[key] for key in ("protocol", "ontology", "conversation-id")}
        cancellation = replace(message, body="cancel", metadata={"performative": "cancel", **common})
        ending = asyncio.get_running_loop().create_future()
        call = _Call(message.peer, assembly, ending, overhear, cancellation if cancel else None)
        self._open[token] = call
        try:
            async with asyncio.timeout(seconds):
                async for stanza, _ in paced(self._wire, message):
                    if call.ending.done():
                        break
                    self._wire.transmit(stanza)
                await self._wait(call, silence, is_alive)
                return await self._read(call)
        except TimeoutError:
            raise NoAnswer(f"{bare(call.peer)} did not answer within {seconds:.3g} s") from None
        finally:
            del self._open[token]
            assembly.close()
            self._cancel(call)
            if hear_late and call.state is not ConversationState.ENDED:
                self._abandoned[token] = bare(call.peer), hear_late
                if len(self._abandoned) > _REMEMBERED_ABANDONED:
                    self._abandoned.popitem(last=False)

    async def _wait(
        self, call: _Call, silence: float, is_alive: Callable[[], Awaitable[bool]] | None
    ) -> None:
        while not call.ending.done():
            peer, heard = bare(call.peer), call.next_heard
            if call.state is ConversationState.AGREED and not call.sends_heartbeats and is_alive:
                if not (
                    await self._timer.wait(heard, silence / 2) or await _is_heard_or_alive(heard, is_alive)
                ):
                    raise NoAnswer(f"{peer} agreed, and then fell silent")
            elif not await self._timer.wait_in_halves(heard, silence):
                if call.state is ConversationState.ANSWERING:
                    raise NoAnswer(f"only {call.assembly} of the answer from {peer} arrived")
                raise NoAnswer(f"{peer} sent nothing for {silence:g} s")

    async def _read(self, call: _Call) -> Message:
        ending = call.ending.result()
        if isinstance(ending, Refusal):
            raise ending
        try:
            if is_part(ending):
                return replace(ending, body=await asyncio.to_thread(call.assembly.text))
            check_size(ending.body, self._limits.answer_bytes)
        except Refusal as unreadable:
            raise _blame_reply(unreadable) from None
        return ending

    def deliver(self, message: Message) -> bool:
        """Take a message if it replies to a call of ours. It counts only from the account that was called."""
        tokens = (message.get("in-reply-to"), message.get("conversation-id"), message.thread)
        call = next((self._open[token] for token in tokens if token in self._open), None)
        if call is None:
            for token in self._abandoned.keys() & tokens:
                account, hear_late = self._abandoned[token]
                if account == message.account and hear_late(message):
                    del self._abandoned[token]
            return any(token.startswith(self._prefix) for token in tokens)
        if not (call.overhear and call.overhear(message)) and bare(call.peer) == message.account:
            try:
                call.hear(message)
            except Refusal as unreadable:
                call.end(_blame_reply(unreadable))
        return True

    def bounced(self, peer: str) -> None:
        """The server could not deliver a message to `peer`."""
        for call in self._open.values():
            if call.state is ConversationState.OPEN and peer.lower() in (call.peer.lower(), bare(call.peer)):
                call.end(NoAnswer(f"{bare(call.peer)} is not connected"))

    def gone(self, address: str) -> None:
        """The connection at this full address has closed."""
        for call in self._open.values():
            if call.peer == address:
                call.end(NoAnswer(f"{bare(address)} has disconnected"))

    def cancel_all(self) -> None:
        """This agent is leaving, so its peers can stop their work."""
        for call in self._open.values():
            self._cancel(call)
            call.end(failure(Reason.CANCELLED, "the client has stopped"))

    def _cancel(self, call: _Call) -> None:
        if call.cancel and call.state is not ConversationState.ENDED:
            self._wire.transmit(call.cancel)

    def interrupt(self) -> None:
        """The connection is lost, and with it the address to which replies would go."""
        for call in self._open.values():
            call.end(Interrupted("the connection to the XMPP server was lost"))
