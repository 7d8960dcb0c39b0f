"""Reads a document's DOCTYPE: finds the DTD beside the data, and learns which attributes are references.

This uses expat, because lxml does not list the attributes of an element that has no ELEMENT declaration.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from ...config.errors import InputError, LimitError
from ...queries.xmlql.names import local_name
from .limits import MAX_DTD_BYTES, grows_too_far
from .reading import read_markup

_BYTES_PER_ATTRIBUTE = 40  # beside its name and value


@dataclass
class Doctype:
    system_id: str | None = None
    dtd_file: Path | None = None
    dtd: bytes = b""
    declared: set[tuple[str, str]] = field(default_factory=set)
    """Each declared attribute, after its tag."""
    ids: dict[str, str] = field(default_factory=dict)
    references: dict[str, set[str]] = field(default_factory=dict)
    external_entities: dict[str, tuple[str, str, int]] = field(default_factory=dict)
    """The name, file and line of each declaration, by its address."""
    notes: list[str] = field(default_factory=list)
    growth: int = 0
    """At most so many bytes are added by the attributes' defaults."""

    def refusal(self, address: str, file: str) -> InputError:
        """The error for the use of an external entity."""
        declared = [
            entity for known, entity in self.external_entities.items() if unquote(address).endswith(known)
        ]
        name, file, line = next(iter(declared or self.external_entities.values()), (address, file, None))
        return InputError(
            f"the entity {name!r} is external, and external entities are never read", file, line
        )


class _PrologEnds(Exception):
    pass


def read_doctype(markup: bytes, path: Path) -> Doctype:
    return _DoctypeReader(path).read(markup)


class _DoctypeReader:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._doctype = Doctype()
        self._file = str(path)
        self._begun = False
        self._default_sizes: Counter[str] = Counter()
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
        parser.StartDoctypeDeclHandler = self._begin
        parser.EndDoctypeDeclHandler = parser.StartElementHandler = self._end
        parser.AttlistDeclHandler = self._attribute
        parser.EntityDeclHandler = self._entity
        parser.ExternalEntityRefHandler = self._external

    def read(self, markup: bytes) -> Doctype:
        try:
            self._parser.Parse(markup, True)
        except _PrologEnds:
            pass
        except expat.ExpatError as error:
            cause, place = expat.ErrorString(error.code), (self._file, error.lineno, error.offset + 1)
            if "amplification" in cause:
                raise LimitError("the DTD's entities expand past the limit (an XML bomb)", *place) from None
            if self._begun:  # for other mistakes, lxml has the better words
                raise InputError(f"broken DTD: {cause}", *place) from None
        self._doctype.growth = max(self._default_sizes.values(), default=0) * markup.count(b"<")
        if grows_too_far(len(markup), self._doctype.growth):
            raise LimitError("the DTD's defaults expand past the limit (an XML bomb)", str(self._path))
        return self._doctype

    def _begin(self, name: str, system_id: str | None, *_: object) -> None:
        self._begun = True
        self._doctype.system_id = system_id

    def _end(self, *_: object) -> None:
        raise _PrologEnds

    def _attribute(self, element: str, attribute: str, kind: str, default: str | None, *_: object) -> None:
        if (element, attribute) in self._doctype.declared:  # the first declaration holds
            return
        self._doctype.declared.add((element, attribute))
        if default is not None:
            self._default_sizes[element] += _BYTES_PER_ATTRIBUTE + len((attribute + default).encode())
        if kind == "ID":
            self._doctype.ids.setdefault(local_name(element), local_name(attribute))
        elif kind in ("IDREF", "IDREFS"):
            self._doctype.references.setdefault(local_name(element), set()).add(local_name(attribute))

    def _entity(
        self, name: str, parameter: bool, value: str | None, base: str | None, address: str | None, *_: object
    ) -> None:
        if address is not None:
            self._doctype.external_entities[address] = (name, self._file, self._parser.CurrentLineNumber)

    def _external(self, context: str | None, base: str | None, address: str | None, *_: object) -> int:
        doctype = self._doctype
        if address is None or address != doctype.system_id or address in doctype.external_entities:
            raise doctype.refusal(address or "", self._file)
        doctype.dtd_file = _beside(self._path, address)
        if doctype.dtd_file is None:
            doctype.notes.append(
                f"the DTD {address!r} does not lie beside the data, "
                "so its references and defaults do not apply"
            )
            return 1
        doctype.dtd = read_markup(doctype.dtd_file, MAX_DTD_BYTES)
        outer = self._parser, self._file
        self._parser, self._file = self._parser.ExternalEntityParserCreate(context), str(doctype.dtd_file)
        self._parser.Parse(doctype.dtd, True)
        self._parser, self._file = outer
        return 1


def _beside(data: Path, address: str) -> Path | None:
    """The file in the data's own folder that has the last name in `address`. A link may not lead away."""
    name = re.split(r"[/\\]", unquote(address))[-1]
    try:
        for folder in (data.parent, data.resolve().parent):
            found = folder / name
            if found.is_file() and found.resolve().parent in (folder.resolve(), data.resolve().parent):
                return found
    except OSError:  # a name that is too long, say
        pass
    return None
