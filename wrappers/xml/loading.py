"""Loads an XML file, with the DTD that lies beside it and nothing else."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lxml import etree

from ...config.errors import InputError, LimitError
from .doctype import Doctype, read_doctype
from .document import Document
from .inference import infer_references
from .limits import MAX_FILE_BYTES
from .reading import read_markup

_DTD_ADDRESS = "dtd"
_PLACE = re.compile(r", line \d+, column \d+$")
_BOMB = "entities or defaults expand like an XML bomb"
_LIBXML_GROWTH = 5  # times the bytes that it has read
_PADDING = b"<!--" + b" " * 1000 + b"-->"
# libxml2 guards these itself, in words that point at options which users do not have.
_LIMITS = {
    "amplification|entity reference loop|entity nesting": _BOMB,
    "Excessive depth": "elements are nested deeper than the limit of 256 levels",
    "XML_PARSE_HUGE|huge|too long|Resource limit": "a text, name or value is past the limit (10 MB)",
}


class _OnlyTheDtd(etree.Resolver):
    """Answers every request of libxml2 itself, so that it opens nothing. The DTD is asked for first."""

    def __init__(self, doctype: Doctype) -> None:
        super().__init__()
        self._dtd = None if doctype.system_id is None else doctype.dtd
        self.refused: list[str] = []

    def resolve(self, system_url: str | None, public_id: str | None, context: Any) -> Any:
        dtd, self._dtd = self._dtd, None
        if dtd is None:
            self.refused.append(system_url or "")
        # An empty answer would hand the request on to libxml2's own loader.
        return self.resolve_string(dtd or b" ", context, base_url=_DTD_ADDRESS)


def load(path: Path, note: Callable[[str], None] = lambda _: None) -> Document:
    """The document in a file, which may be gzipped. Bad data gives an `InputError` with its place."""
    markup = read_markup(path, MAX_FILE_BYTES)
    if not markup or markup.isspace():
        raise InputError("the file is empty", str(path), 1)
    doctype = read_doctype(markup, path)
    for remark in doctype.notes:
        note(remark)
    try:
        root = _parse(markup, doctype, str(path))
    except LimitError as error:
        if error.cause != _BOMB or not doctype.growth:
            raise
        # Defaults on many tiny elements pass libxml2's limit, which lxml cannot set. They have passed
        # ours, and leading comments buy the room for them.
        padding = _PADDING * (doctype.growth // (_LIBXML_GROWTH * len(_PADDING)) + 1)
        root = _parse(markup, doctype, str(path), padding)
    if doctype.system_id is None and not doctype.declared:
        return Document(root, *infer_references(root))
    return Document(root, doctype.ids, doctype.references, doctype.dtd_file)


def _parse(markup: bytes, doctype: Doctype, file: str, padding: bytes = b"") -> etree._Element:
    parser = etree.XMLParser(
        encoding="utf-8",
        load_dtd=True,
        attribute_defaults=True,
        resolve_entities=True,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    resolver = _OnlyTheDtd(doctype)
    parser.resolvers.add(resolver)
    try:
        root = etree.fromstring(padding + markup, parser)
    except etree.XMLSyntaxError as error:
        if error.filename == _DTD_ADDRESS and doctype.dtd_file:
            file, padding = str(doctype.dtd_file), b""
        raise _input_error(error, file, len(padding)) from None
    if resolver.refused:
        raise doctype.refusal(resolver.refused[0], file)
    return root


def _input_error(error: etree.XMLSyntaxError, file: str, padded: int) -> InputError:
    message = " ".join(_PLACE.sub("", error.msg).split())
    line, column = (number or None for number in error.position)
    if line == 1 and column and column > padded:
        column -= padded
    for sign, cause in _LIMITS.items():
        if re.search(sign, message):
            return LimitError(cause, file, line, column)
    if re.search("EntityRef: (no name|expecting)", message):
        message = "a bare & must be written &amp;"
    return InputError(f"not well-formed XML: {message}", file, line, column)
