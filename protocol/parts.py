"""Large bodies: compressed, and cut into numbered parts that fit any server's stanza limit."""

from __future__ import annotations

import base64
import re
import zlib
from dataclasses import dataclass, replace

from .errors import Reason, not_understood, refuse
from .messages import UNSENDABLE, Message

ENCODING = "gzip+base64"
PLAIN_BYTES = 64 * 1024
PART_BYTES = 24 * 1024  # 32 KiB in base64: short enough for other stanzas to slip in between
_ESCAPED_BYTES = 192 * 1024  # Prosody and ejabberd allow 256 KiB a stanza, counted after escaping
_GZIP = 16 + zlib.MAX_WBITS
_PART = re.compile(r"([1-9]\d{0,6})/([1-9]\d{0,6})", re.ASCII)
_PART_OVERHEAD = 128  # what it costs to keep a part, however short


def is_plain(body: str) -> bool:
    """Whether `body` can travel as it is, in one stanza."""
    if len(body) > PLAIN_BYTES or UNSENDABLE.search(body):
        return False
    size = len(body.encode())
    return size <= PLAIN_BYTES and size + 5 * sum(map(body.count, "&<>\"'")) <= _ESCAPED_BYTES


def split(message: Message) -> list[Message]:
    """The parts of a message that is not plain. Each repeats all its parameters."""
    packed = zlib.compress(message.body.encode(errors="replace"), level=3, wbits=_GZIP)
    starts = range(0, len(packed), PART_BYTES)
    return [
        replace(
            message,
            body=base64.b64encode(packed[start : start + PART_BYTES]).decode(),
            metadata={**message.metadata, "encoding": ENCODING, "x-part": f"{number}/{len(starts)}"},
        )
        for number, start in enumerate(starts, 1)
    ]


def is_part(message: Message) -> bool:
    return message.get("encoding") == ENCODING or "x-part" in message.metadata


def check_size(body: str, limit: int) -> None:
    if len(body) * 4 > limit:
        _check_bytes(len(body.encode(errors="replace")), limit)


def _check_bytes(size: int, limit: int) -> None:
    if size > limit:
        raise refuse(Reason.TOO_LARGE, f"the body is larger than the limit of {limit:,} bytes")


@dataclass
class Buffer:
    """The room that the messages of one agent's open conversations share."""

    free: int


class Assembly:
    """One message's parts, in any order and perhaps twice. `close` gives their room back."""

    def __init__(self, buffer: Buffer, limit: int) -> None:
        self._buffer = buffer
        self._limit = limit
        self._parts: dict[int, bytes] = {}
        self._count = 0
        self._size = 0
        self._room = 0

    @property
    def complete(self) -> bool:
        return 0 < self._count == len(self._parts)

    def __str__(self) -> str:
        return f"{len(self._parts)} of {self._count} parts"

    def add(self, part: Message) -> None:
        if part.get("encoding") != ENCODING:
            raise not_understood(f"a message in parts has the encoding {ENCODING}")
        numbers = _PART.fullmatch(part.get("x-part") or "1/1")
        if not numbers or int(numbers[1]) > int(numbers[2]) or self._count not in (0, int(numbers[2])):
            raise not_understood("x-part is NUMBER/COUNT, from 1, with the same COUNT in every part")
        number, self._count = int(numbers[1]), int(numbers[2])
        if number in self._parts:
            return
        try:
            data = base64.b64decode("".join(part.body.split()), validate=True)
        except ValueError:
            raise not_understood(f"part {number} is not base64") from None
        self._size += len(data)
        _check_bytes(self._size, self._limit)
        self.hold(len(data) + _PART_OVERHEAD)
        self._parts[number] = data

    def hold(self, size: int) -> None:
        """Take room for something that is kept until `close`: a part, or a whole body."""
        if size > self._buffer.free:
            raise refuse(Reason.BUSY, "too many large messages are under way at once; try again shortly")
        self._buffer.free -= size
        self._room += size

    def text(self) -> str:
        """The whole body. It is never inflated past the limit, and gzip's checksum vouches for it."""
        inflater = zlib.decompressobj(_GZIP)
        try:
            packed = b"".join(data for _, data in sorted(self._parts.items()))
            data = inflater.decompress(packed, self._limit + 1)
            _check_bytes(len(data), self._limit)
            if not inflater.eof or inflater.unused_data:
                raise not_understood("the parts are not one whole gzip stream")
            return data.decode()
        except (zlib.error, UnicodeDecodeError) as error:
            raise not_understood(f"the parts are not gzipped UTF-8: {error}") from None

    def close(self) -> None:
        self._buffer.free += self._room
        self._room = 0
        self._parts = {}
