"""The side that opens a conversation: it sends, and waits for the one ending. It needs asyncio alone."""

from __future__ import annotations

import asyncio
import time
import uuid
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..config.limits import Limits
from ..protocol.errors import Interrupted, NoAnswer, Reason, Refusal
from ..protocol.messages import ONTOLOGY, Message, bare, protocol_of, write_time
from ..protocol.parts import Assembly, Buffer, check_size, is_part
from ..protocol.requests import check_parameters
from ..protocol.transitions import PART, ConversationState, after
from .wire import Patience, Wire, paced

_SIGNS_PER_SILENCE = 4
_CROWD = 300


def opening(peer: str, action: str, body: str, parameters: Mapping[str, str] | None = None) -> Message:
    """The message that opens the conversation `action`; `Calls` adds its identifiers."""
    kind = (
        {"performative": "query-ref"} if action == "ask" else {"performative": "request", "x-action": action}
    )
    common = {"protocol": protocol_of(kind["performative"]), "ontology": ONTOLOGY}
    return Message(peer, body, {**kind, **common, **(parameters or {})})


def _blame_reply(unreadable: Refusal) -> Refusal:
    """As it stands, the error would say that our own message was at fault."""
    reason = Reason.INTERNAL_ERROR if unreadable.reason == Reason.MALFORMED else unreadable.reason
    return Refusal("failure", reason, f"the reply cannot be taken: {unreadable}")


async def _vouched_for(sign: asyncio.Future[None], is_alive: Callable[[], Awaitable[bool]]) -> bool:
    probe = asyncio.ensure_future(is_alive())
    try:
        either: list[asyncio.Future[Any]] = [probe, sign]
        await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
        return sign.done() or probe.result()
    finally:
        probe.cancel()


@dataclass
class _Call:
    peer: str
    assembly: Assembly
    ending: asyncio.Future[Message | Refusal]
    on_agree: Callable[[], None] | None
    state: ConversationState = ConversationState.OPEN
    keeps_alive: bool = False
    next_sign: asyncio.Future[None] = field(default_factory=asyncio.Future)

    def end(self, ending: Message | Refusal) -> None:
        self.state = ConversationState.ENDED
        if not self.ending.done():
            self.ending.set_result(ending)
        self._note_sign()

    def hear(self, reply: Message) -> None:
        event = PART if reply.performative == "inform" and is_part(reply) else reply.performative
        state = after(self.state, event)
        if state is None:
            return
        if self.state is ConversationState.OPEN and state is ConversationState.AGREED and self.on_agree:
            self.on_agree()
        self.state = state
        self._note_sign()
        self.keeps_alive |= "x-working" in reply.metadata
        if event == PART:
            self.assembly.add(reply)
        if state is ConversationState.ENDED or self.assembly.complete:
            self.end(reply if reply.performative == "inform" else reply.refusal())

    def _note_sign(self) -> None:
        self.next_sign.set_result(None)
        self.next_sign = asyncio.Future()


class Calls:
    """The conversations that one agent has opened and that have not yet ended."""

    def __init__(self, wire: Wire, limits: Limits, buffer: Buffer | None = None) -> None:
        self._wire = wire
        self._patience = Patience(wire)
        self._limits = limits
        self._buffer = buffer or Buffer(limits.buffer_bytes)
        self._open: dict[str, _Call] = {}

    async def call(
        self,
        message: Message,
        seconds: float,
        *,
        silence: float | None = None,
        cancel: bool = False,
        on_agree: Callable[[], None] | None = None,
        is_alive: Callable[[], Awaitable[bool]] | None = None,
    ) -> Message:
        """Open a conversation with `seconds` to run, and return its `inform`, whole; else raise `Refusal`.

        The peer is given up on after `silence` without a sign; and with `cancel`, it is told so. A peer that
        agrees but does not know `x-keep-alive` is waited for as long as `is_alive` vouches for it.
        """
        # Signs of life for a crowd of calls would themselves be the load that delays them.
        silence = (silence or self._limits.silence_seconds) * (1 + len(self._open) // _CROWD)
        token = uuid.uuid4().hex
        parameters = {
            **message.metadata,
            "conversation-id": token,
            "reply-with": token,
            "reply-by": write_time(time.time() + seconds),
            "x-keep-alive": f"{silence / _SIGNS_PER_SILENCE:g}",
        }
        message = replace(message, metadata=parameters, thread=token)
        check_parameters(message)
        assembly = Assembly(self._buffer, self._limits.answer_bytes)
        call = _Call(message.peer, assembly, asyncio.get_running_loop().create_future(), on_agree)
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
            if cancel and call.state is not ConversationState.ENDED:
                common = {key: parameters[key] for key in ("protocol", "ontology", "conversation-id")}
                self._wire.transmit(
                    replace(message, body="cancel", metadata={"performative": "cancel", **common})
                )

    async def _wait(
        self, call: _Call, silence: float, is_alive: Callable[[], Awaitable[bool]] | None
    ) -> None:
        while not call.ending.done():
            peer, sign = bare(call.peer), call.next_sign
            if call.state is ConversationState.AGREED and not call.keeps_alive and is_alive:
                if not (await self._patience.wait(sign, silence / 2) or await _vouched_for(sign, is_alive)):
                    raise NoAnswer(f"{peer} agreed, and then fell silent")
            elif not await self._patience.outlast(sign, silence):
                if call.state is ConversationState.ANSWERING:
                    raise NoAnswer(f"only {call.assembly} of the answer from {peer} arrived")
                raise NoAnswer(f"{peer} gave no sign for {silence:g} s")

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
        """Take a message if it belongs to an open call and is from the account that was called."""
        for token in (message.get("in-reply-to"), message.get("conversation-id"), message.thread):
            if (call := self._open.get(token)) and bare(call.peer) == message.account:
                try:
                    call.hear(message)
                except Refusal as unreadable:
                    call.end(_blame_reply(unreadable))
                return True
        return False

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

    def interrupt(self) -> None:
        """The connection is lost, and with it the address to which replies would go."""
        for call in self._open.values():
            call.end(Interrupted("the connection to the XMPP server was lost"))
