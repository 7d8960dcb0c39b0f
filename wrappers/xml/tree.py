"""An XML tree, with the knowledge of which attributes identify elements and which refer to them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TypeAlias

from lxml import etree

from ...profiles.schema import Reading
from ...queries.values import Number, normal
from ...queries.xmlql.names import local_name

XmlElement: TypeAlias = etree._Element

_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"

name_of = lru_cache(maxsize=4096)(local_name)


def tag_of(element: XmlElement) -> str:
    return name_of(str(element.tag))


def prefix_of(element: XmlElement, name: str) -> str:
    """The prefix of the element's tag or of one of its attributes, given as lxml names them."""
    if not name.startswith("{"):
        return name.rpartition(":")[0]  # a prefix that was never declared
    if name == element.tag:
        return element.prefix or ""
    namespace = name[1:].partition("}")[0]
    return next((prefix for prefix, uri in element.nsmap.items() if prefix and uri == namespace), "xml")


def text_of(element: XmlElement) -> str:
    """All the text in an element, at any depth, trimmed and in NFC."""
    return normal("".join(element.itertext()) if len(element) else element.text or "")


class Tree:
    """It holds elements only, and must not change afterwards. All names are local names."""

    def __init__(
        self,
        root: XmlElement,
        ids: Mapping[str, str],
        references: Mapping[str, Collection[str]],
        dtd_file: Path | None = None,
    ) -> None:
        self.root = root
        self.ids = dict(ids)
        """The ID attribute of each tag."""
        self.references = {tag: frozenset(names) for tag, names in references.items()}
        """The IDREF and IDREFS attributes of each tag."""
        self.dtd_file = dtd_file
        self.readings: dict[XmlElement, Reading] = {}
        """In the view of a table: the cells that are shown as written, but compare as numbers or dates."""
        self.attribute_readings: dict[tuple[XmlElement, str], Reading] = {}
        self.codes: frozenset[Number] = frozenset()
        """In a partial view: the numbers that the whole view has in two spellings at one path."""

    def is_id(self, tag: str, attribute: str) -> bool:
        return attribute == _XML_ID or name_of(attribute) == self.ids.get(tag)

    def attributes(self, element: XmlElement) -> Iterator[tuple[str, str]]:
        """What an attribute in a pattern can match."""
        return ((name_of(name), normal(value)) for name, value in element.items())

    def targets(self, element: XmlElement) -> Iterator[tuple[str, XmlElement]]:
        """The elements that `element` refers to, each with the referring attribute's name."""
        if names := self.references.get(tag_of(element)):
            for name, value in self.attributes(element):
                if name in names:
                    for identifier in value.split():
                        if (target := self._identified.get(identifier)) is not None:
                            yield name, target

    def children(self, element: XmlElement) -> Iterator[tuple[str, XmlElement]]:
        """What a tag in a pattern can match: the references, and then the child elements."""
        yield from self.targets(element)
        for child in element:
            yield tag_of(child), child

    @cached_property
    def _identified(self) -> dict[str, XmlElement]:
        """Of two elements with one ID, the first has it."""
        found: dict[str, XmlElement] = {}
        for element in self.root.iter():
            for name, value in element.items():
                if self.is_id(tag_of(element), name):
                    found.setdefault(normal(value), element)
        return found
