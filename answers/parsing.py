"""Reads the XML of an answer. It comes from another agent, so it may declare no entity and open no file."""

from __future__ import annotations

from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ..config.errors import InputError


def read_xml(text: str) -> Element:
    """The root element, with prefixes and namespace declarations as they are written."""
    builder, parser = TreeBuilder(), _parser()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    _parse(parser, text)
    return builder.close()


def check_xml(text: str) -> None:
    """Raises `InputError` unless the text is one whole element. It builds no tree."""
    _parse(_parser(), text)


def _parser() -> expat.XMLParserType:
    def refuse_doctype(*_: object) -> None:
        raise InputError("the answer has a DOCTYPE")

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse_doctype
    return parser


def _parse(parser: expat.XMLParserType, text: str) -> None:
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        raise InputError(f"the answer is not well-formed XML: {error}") from None
