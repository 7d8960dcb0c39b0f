"""Bytes to stanzas, in linear time and bounded memory."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

STREAM = "{http://etherx.jabber.org/streams}stream"
MAX_DEPTH = 32
MAX_ELEMENTS = 10_000


class StreamError(Exception):
    """Ends a connection. Its text is one of XMPP's stream error conditions."""


class StanzaReader:
    """Reads one XML stream. `on_element` gets the stream's header, and then each stanza."""

    def __init__(self, on_element: Callable[[Element], None], max_bytes: int) -> None:
        self.ended = False
        self._on_element = on_element
        self._max_bytes = max_bytes
        self._builder = TreeBuilder()
        self._depth = self._elements = self._bytes_read = self._stanza_start = 0
        self._parser = expat.ParserCreate("utf-8", namespace_separator="}")
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text
        self._parser.StartDoctypeDeclHandler = _refuse_dtd
        if hasattr(self._parser, "SetReparseDeferralEnabled"):
            self._parser.SetReparseDeferralEnabled(False)  # or a stanza's end may wait for the next stanza

    def feed(self, data: bytes) -> None:
        self._bytes_read += len(data)
        try:
            self._parser.Parse(data)
        except expat.ExpatError:
            raise StreamError("not-well-formed") from None
        self._check_size(self._bytes_read)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._elements += 1
        if self._depth > MAX_DEPTH or self._elements > MAX_ELEMENTS:
            raise StreamError("policy-violation")
        if self._depth > 1:
            self._builder.start(_clark(name), {_clark(key): value for key, value in attributes.items()})
        elif _clark(name) == STREAM:
            self._on_element(Element(STREAM, to=attributes.get("to", "")))
        else:
            raise StreamError("invalid-namespace")

    def _end(self, name: str) -> None:
        self._depth -= 1
        if self._depth == 0:
            self.ended = True
            return
        element = self._builder.end(_clark(name))
        if self._depth == 1:
            self._check_size(self._parser.CurrentByteIndex)
            self._builder, self._elements = TreeBuilder(), 0
            self._stanza_start = self._parser.CurrentByteIndex
            self._on_element(element)

    def _text(self, text: str) -> None:
        if self._depth > 1:
            self._builder.data(text)
        else:  # the spaces that keep a connection alive
            self._stanza_start = self._parser.CurrentByteIndex

    def _check_size(self, position: int) -> None:
        if position - self._stanza_start > self._max_bytes:
            raise StreamError("policy-violation")


def _clark(name: str) -> str:
    return "{" + name if "}" in name else name


def _refuse_dtd(*_: object) -> NoReturn:
    raise StreamError("restricted-xml")  # with no DTD there are no entities, and so no XML bombs
