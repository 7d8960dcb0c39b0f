"""A CSV file's bytes as text. Spreadsheets save legacy code pages, and the format cannot name them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

from ...config.errors import DataError, InputError
from ...config.text import composed, marked_encoding

_FIX = 'save the file as UTF-8, or set encoding = "..." under [csv] in its mapping'
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_NOT_ASCII = re.compile("[^\0-\x7f]")
_WORD = re.compile(r'[^\0- ,;|"]{1,30}')
# What other code pages look like when they are read as the Western one: long runs of accents, a capital
# inside a word, a symbol or an opening quote inside a word, and signs that hardly any table holds.
_NOT_WESTERN = re.compile(
    r"[\xa1-\xff]{3}|[a-z][\xc0-\xd6\xd8-\xdeŠŒŽŸ]|[^\W\d][\xa1-\xa9\xab\xac\xaf\xb1\xb3\xb9\xbc-\xbf][^\W\d]"
    r"|[^\W\d][‚„]|[£¥][^\W\d]{3}|[\ufffdƒˆ˜¤¦¨¬¯¸]"
)
# Those in which spreadsheets save. Among all that exist, a rare relative often fits by chance.
_CODE_PAGES = [f"cp{number}" for number in (850, 866, 874, 932, 949, 950, *range(1250, 1258))]
_CODE_PAGES += ["gb18030", "mac_roman"]
_COMMONEST = ("cp1252", "cp1250", "cp1251", "cp850", "mac_roman")
_SURE_ENOUGH = 0.3  # charset-normalizer's coherence: how much the letters' frequencies look like a language
_RARE_SIGNS = '"\\#'
_BLOCK = 2**20
_TELLING_LINES = 20_000
_MENDING = "stray bytes as windows-1252"


def _as_western(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_MENDING, _as_western)


def mend_utf8(data: bytes) -> str:
    """UTF-8 in which a stray byte is taken for Windows-1252, as old programs leave them."""
    return data.decode(errors=_MENDING)


class TextFile:
    """A file's text in Unicode NFC and with plain line ends. It is read a piece at a time."""

    def __init__(self, path: Path, encoding: str | None, note: Callable[[str], None]) -> None:
        self.path, self.file = path, str(path)
        with path.open("rb") as stream:
            marked = marked_encoding(stream.read(200))
        self._encoding = encoding or marked or "utf-8"
        self._errors = "strict"
        self._absent = set(_RARE_SIGNS)
        try:
            "".encode(self._encoding)
            fault = self._first_fault()
        except (LookupError, ValueError):
            raise InputError(f"its mapping names the unknown encoding {encoding!r}", self.file) from None
        if fault and (encoding or marked):
            raise InputError(f"byte 0x{fault[0]:02X} is not {self._encoding}; {_FIX}", self.file, fault[1])
        if fault:
            self._encoding, self._errors = _legacy_encoding(self._telling(), self.file, fault[1], note)

    @property
    def is_utf8(self) -> bool:
        return codecs.lookup(self._encoding).name == "utf-8" and self._errors == "strict"

    def may_have(self, sign: str) -> bool:
        """False saves a search through the whole file."""
        return sign not in self._absent

    def blocks(self) -> Iterator[str]:
        """Each ends with a line end."""
        try:
            with self.path.open(encoding=self._encoding, errors=self._errors) as stream:
                block = stream.read(_BLOCK).lstrip("\ufeff")
                while block := block + stream.readline():
                    yield composed(block if block[-1] == "\n" else block.removesuffix("\x1a") + "\n")
                    block = stream.read(_BLOCK)
        except UnicodeError:
            raise DataError(f"not all of the file is {self._encoding}; {_FIX}", self.file) from None

    def lines(self) -> Iterator[str]:
        """Without their line ends."""
        for block in self.blocks():
            yield from block[:-1].split("\n")

    def _first_fault(self) -> tuple[int, int] | None:
        """The first byte that the encoding does not have, and its line."""
        decoder, line = codecs.getincrementaldecoder(self._encoding)(), 1
        with self.path.open("rb") as stream:
            try:
                while block := stream.read(_BLOCK):
                    text = decoder.decode(block)
                    line += text.count("\n")
                    self._absent = {sign for sign in self._absent if sign not in text}
                decoder.decode(b"", final=True)
            except UnicodeDecodeError as error:
                self._absent.clear()
                return error.object[error.start], line + error.object.count(b"\n", 0, error.start)
        return None

    def _telling(self) -> bytes:
        """The first lines that are not ASCII. The others tell nothing, and would drown these out."""
        with self.path.open("rb") as stream:
            lines = (part for line in stream if not line.isascii() for part in line.splitlines())
            return b"\n".join(islice((line for line in lines if not line.isascii()), _TELLING_LINES))


def _legacy_encoding(data: bytes, file: str, line: int, note: Callable[[str], None]) -> tuple[str, str]:
    """The encoding, and what to do with a byte that it does not have."""
    partly = data.decode(errors="surrogateescape")
    stray = sum(map(len, _STRAY_BYTES.findall(partly)))
    if len(_NOT_ASCII.findall(partly)) >= 2 * stray:
        note(f"line {line} has a byte that is not UTF-8, and such bytes are read as windows-1252")
        return "utf-8", _MENDING

    western = data.decode("cp1252", "replace")
    if 50 * len(_NOT_WESTERN.findall(western)) <= stray and "\ufffd" not in western:
        note(_guessed("windows-1252", data))
        return "cp1252", "strict"

    from charset_normalizer import from_bytes

    guess = from_bytes(data, cp_isolation=_CODE_PAGES).best()
    if guess is None or guess.coherence < _SURE_ENOUGH or stray < 50:
        pages = dict.fromkeys([*_COMMONEST, *([guess.encoding] if guess else [])])
        readings = ", ".join(f"{_words(data, page, 1)} in {page}" for page in pages)
        raise InputError(
            f"the encoding is not UTF-8, and cannot be told for sure ({readings}); {_FIX}", file, line
        )
    note(_guessed(guess.encoding, data))
    return guess.encoding, "strict"


def _guessed(encoding: str, data: bytes) -> str:
    words = _words(data, encoding)
    return f"not UTF-8, so it is read as {encoding}, which gives {words}; if that is wrong, {_FIX}"


def _words(data: bytes, encoding: str, most: int = 4) -> str:
    """The first words that depend on the encoding, by which a person can tell whether it is right."""
    lines = islice((line for line in data.splitlines() if not line.isascii()), 20)
    words = _WORD.findall(b" ".join(lines).decode(encoding, "replace"))
    return ", ".join(map(repr, list(dict.fromkeys(word for word in words if not word.isascii()))[:most]))
