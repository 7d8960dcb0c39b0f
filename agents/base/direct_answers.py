"""The answers that recruited sources send straight to a client."""

from __future__ import annotations

import asyncio
import contextlib
from dataclasses import replace

from ...config.errors import InputError
from ...protocol.checking import check_answer
from ...protocol.errors import Refusal
from ...protocol.messages import Message, bare
from ...protocol.parts import Assembly, Buffer, check_size, is_part
from ...protocol.recruiting import DELIVERED_BY
from ...protocol.replies import Content, notes_parameters


class DirectAnswers:
    """Keeps each sender's answer until the selector says which one counts."""

    def __init__(self, selectors: tuple[str, ...], buffer: Buffer, limit: int) -> None:
        self._selectors = set(map(bare, selectors))
        self._buffer, self._limit = buffer, limit
        self._received: dict[tuple[str, str], tuple[Message, Assembly]] = {}

    def overhear(self, message: Message) -> bool:
        if message.account in self._selectors or message.performative != "inform":
            return False
        key = message.account, message.get("x-decision")
        with contextlib.suppress(Refusal):  # `answer` then finds that something is missing
            if key not in self._received:
                assembly = Assembly(self._buffer, self._limit)
                assembly.hold(len(message.body))
                self._received[key] = message, assembly
            if is_part(message):
                self._received[key][1].add(message)
        return True

    async def answer(self, ending: Message) -> Message | None:
        """The selector's ending with the answer in it. `None` if that was lost or is malformed."""
        if not ending.get(DELIVERED_BY):
            return ending
        received = self._received.get((ending.get(DELIVERED_BY), ending.get("x-decision")))
        if received is None:
            return None
        first, assembly = received

        def read() -> str:
            body = assembly.text() if is_part(first) else first.body
            check_size(body, self._limit)
            check_answer(body, first.get("language"))
            return body

        try:
            body = await asyncio.to_thread(read)
        except (Refusal, InputError):
            return None
        notes = (*Content.read(ending).notes, *Content.read(first).notes)
        about = {"language": first.get("language"), **notes_parameters(notes)}
        return replace(ending, body=body, metadata={**ending.metadata, **about})

    def close(self) -> None:
        for _, assembly in self._received.values():
            assembly.close()
