"""The values in a file of JSON or JSON Lines, read one at a time."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import islice
from typing import Any

from ...config.errors import InputError, LimitError
from .csv_encoding import TextFile

LINES_SUFFIXES = (".jsonl", ".ndjson")

_ARRAY_OF_OBJECTS = re.compile(r"\[\s*\{")
_NOT_JSON = {"//": "a comment", "/*": "a comment", "#": "a comment", "```": "a code fence"}
_SPACE = re.compile(r"[ \t\n\x1e]*")
_DIGITS_OF_A_FLOAT = 15


class JsonNumber(str):
    """A number as text, so that it keeps all its digits."""


class JsonValues:
    """The items of a file that is one array; or else the values that follow each other, as in JSON Lines."""

    def __init__(self, text: TextFile, note: Callable[[str], None]) -> None:
        self._text, self._note = text, note
        self._decoder = json.JSONDecoder(
            parse_int=JsonNumber, parse_float=_fraction, parse_constant=str, object_pairs_hook=self._object
        )
        self.is_array = False
        """Known once the first value is read."""

    def __iter__(self) -> Iterator[Any]:
        reader = _JsonReader(self._text, self._decoder)
        if not reader.next_sign():
            raise InputError("the file is empty", self._text.file, 1)
        # In JSON Lines each line may be an array, but an array of objects is a whole table.
        is_lines = self._text.path.suffix.lower() in LINES_SUFFIXES and not reader.is_at(_ARRAY_OF_OBJECTS)
        self.is_array = reader.next_sign() == "[" and not is_lines
        while self.is_array and reader.takes("["):
            if not reader.takes("]"):
                yield reader.value()
                while reader.takes(","):
                    yield reader.value()
                if not reader.takes("]"):
                    raise reader.error("expecting , or ]")
        if self.is_array and reader.next_sign():
            raise reader.error("more follows the array")
        while reader.next_sign():
            yield reader.value()

    def _object(self, members: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(members)
        if len(found) < len(members):
            self._note("an object has the same key twice; only the last value is read")
        return found


class _JsonReader:
    def __init__(self, text: TextFile, decoder: json.JSONDecoder) -> None:
        self._file, self._blocks, self._decoder = text.file, text.blocks(), decoder
        self._buffer, self._place, self._lines_before = "", 0, 0

    def next_sign(self) -> str:
        """Empty at the end of the file."""
        while True:
            self._place = _SPACE.match(self._buffer, self._place).end()  # type: ignore[union-attr]
            if self._place < len(self._buffer) or not self._extend():
                return self._buffer[self._place : self._place + 1]

    def is_at(self, pattern: re.Pattern[str]) -> bool:
        return bool(pattern.match(self._buffer, self._place))

    def takes(self, sign: str) -> bool:
        is_next = self.next_sign() == sign
        self._place += is_next
        return is_next

    def value(self) -> Any:
        self.next_sign()
        while True:
            try:
                value, self._place = self._decoder.raw_decode(self._buffer, self._place)
            except json.JSONDecodeError as error:
                # A block ends with a line, so no token is cut: an early end shows at the very end.
                if error.pos < len(self._buffer) - 1 or not self._extend():
                    self._place = error.pos
                    raise self.error(error.msg[0].lower() + error.msg[1:].removesuffix(" at")) from None
            except RecursionError:
                raise LimitError("the JSON is nested too deeply", self._file) from None
            else:
                return value

    def error(self, cause: str) -> InputError:
        place = min(self._place, len(self._buffer) - 1)
        for start, what in _NOT_JSON.items():
            if self._buffer.startswith(start, place):
                cause = f"{what} is not allowed"
        if self._buffer[place] in "]}" and self._buffer[:place].rstrip().endswith(","):
            cause = f"no comma may stand before {self._buffer[place]}"
        line = self._lines_before + self._buffer.count("\n", 0, place) + 1
        return InputError(
            f"not valid JSON: {cause}", self._file, line, place - self._buffer.rfind("\n", 0, place)
        )

    def _extend(self) -> bool:
        """Doubles what is left, so that a long value is not parsed over and over."""
        start = self._buffer.rfind("\n", 0, self._place) + 1
        more = "".join(islice(self._blocks, 1 + ((len(self._buffer) - start) >> 20)))
        if more:
            self._lines_before += self._buffer.count("\n", 0, start)
            self._buffer, self._place = self._buffer[start:] + more, self._place - start
        return bool(more)


def _fraction(text: str) -> JsonNumber:
    """In JSON, 3.10 is the number 3.1."""
    shortest = repr(float(text))
    is_same = (len(text) <= _DIGITS_OF_A_FLOAT and "e" not in text.lower()) or Decimal(shortest) == Decimal(
        text
    )
    return JsonNumber(shortest if is_same else text)


def as_json(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ",".join(f"{as_json(key)}:{as_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(as_json, value)) + "]"
    return value if isinstance(value, JsonNumber) else json.dumps(value, ensure_ascii=False)
