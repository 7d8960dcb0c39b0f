"""Lists of numbers and of texts as compressed bytes, and their bounded reading.

A summary is a sequence of lists without names: the reader must ask for them in the order of writing. Each
list has a head, which gives the width of its items in bytes and its length. Texts are UTF-8, each ended by
NUL. Numbers are arranged so that they compress well: an ascending list stores the differences, and all the
lowest bytes come first, then all the second bytes, and so on. `[300, 301, 303]` becomes `[300, 1, 2]`, and
then the bytes `44 1 2` and `1 0 0`. The whole sequence is compressed once, with LZMA.

A summary arrives in a message, so `Unpacker` checks every length and number before it is used.
"""

from __future__ import annotations

import lzma
import struct
import sys
from array import array
from collections.abc import Iterable
from itertools import accumulate
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

MAX_UNPACKED_BYTES = 8_000_000
MAX_TEXTS = 300_000

# A raw stream has no header that could ask the reader for a larger dictionary.
_FILTERS = [{"id": lzma.FILTER_LZMA2, "dict_size": 1 << 16, "lc": 1, "lp": 0, "pb": 0, "nice_len": 64}]
_FAST_FILTERS = [_FILTERS[0] | {"mode": lzma.MODE_FAST, "mf": lzma.MF_HC3, "depth": 4}]
_HEAD = struct.Struct("<BI")  # the width in bytes (plus _ASCENDING), and the length
_ASCENDING = 8
_WIDTH = 4
_TEXT_END = "\0"  # no XML text holds it


class MalformedError(ValueError):
    """Bytes that no profiler wrote."""


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise MalformedError(fault)


def compress(data: bytes, *, roughly: bool = False) -> bytes:
    """`roughly` is several times as fast, and gives a few more bytes."""
    return lzma.compress(data, lzma.FORMAT_RAW, filters=_FAST_FILTERS if roughly else _FILTERS)


def pack_numbers(numbers: ArrayLike) -> bytes:
    """Numbers below 2**32: all their low bytes, then the next, so that like bytes compress together."""
    import numpy as np  # the selector only unpacks

    cells = np.asarray(numbers, dtype="<u4")
    if ascending := len(cells) > 2 and bool((cells[:-1] <= cells[1:]).all()):
        cells = np.concatenate((cells[:1], cells[1:] - cells[:-1]), dtype="<u4")
    width = max(1, (int(cells.max(initial=0)).bit_length() + 7) // 8)
    data = cells.tobytes()
    planes = (data[plane::_WIDTH] for plane in range(width))
    return _HEAD.pack(width + _ASCENDING * ascending, len(cells)) + b"".join(planes)


def pack_texts(texts: Iterable[str]) -> bytes:
    data = _TEXT_END.join([*[text.replace(_TEXT_END, "\ufffd") for text in texts], ""]).encode()
    return _HEAD.pack(1, len(data)) + data


class Unpacker:
    """Reads lists back in the order of their packing. Memory is in proportion to the unpacked bytes."""

    def __init__(self, compressed: bytes) -> None:
        stream = lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=_FILTERS)
        try:
            self._data = stream.decompress(compressed, MAX_UNPACKED_BYTES + 1)
        except lzma.LZMAError:
            raise MalformedError("it cannot be decompressed") from None
        require(len(self._data) <= MAX_UNPACKED_BYTES, f"it unpacks to over {MAX_UNPACKED_BYTES:,} bytes")
        require(stream.eof and not stream.unused_data, "it is cut short, or has bytes after its end")
        self._offset = 0
        self._texts_left = MAX_TEXTS

    def numbers(self, length: int | None = None, below: int | None = None) -> array[int]:
        """The next list, which must have this length and stay below this bound."""
        width, count = _HEAD.unpack(self._take(_HEAD.size))
        ascending, width = divmod(width, _ASCENDING)
        require(1 <= width <= _WIDTH and length in (None, count), "a list has the wrong size")
        planes = self._take(width * count)
        data = bytearray(_WIDTH * count)
        for plane in range(width):
            data[plane::_WIDTH] = planes[plane * count : (plane + 1) * count]
        cells = array("I", data)
        if sys.byteorder == "big":
            cells.byteswap()
        if ascending:
            require(sum(cells) < 2**32, "a number is too large")
            cells = array("I", accumulate(cells))
        require(below is None or max(cells, default=-1) < below, "a number is too large")
        return cells

    def texts(self) -> list[str]:
        _, count = _HEAD.unpack(self._take(_HEAD.size))
        try:
            texts = self._take(count).decode().split(_TEXT_END, self._texts_left)
        except UnicodeDecodeError:
            raise MalformedError("a text is not UTF-8") from None
        require(not texts.pop(), f"it has over {MAX_TEXTS:,} texts, or one without an end")
        self._texts_left -= len(texts)
        return texts

    def is_at_end(self) -> bool:
        return self._offset == len(self._data)

    def finish(self) -> None:
        require(self.is_at_end(), "it has lists that nothing uses")

    def _take(self, count: int) -> bytes:
        start, self._offset = self._offset, self._offset + count
        require(self._offset <= len(self._data), "a list is cut short")
        return self._data[start : self._offset]
