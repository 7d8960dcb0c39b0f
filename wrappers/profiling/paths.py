"""A document's nodes grouped by path, with all their texts: what a summary is cut down from."""

from __future__ import annotations

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...answers.cells import cell_text
from ...profiles.graph import ATTRIBUTE, MAX_LINKS
from ...profiles.predicates import fingerprint
from ...profiles.schema import Reading
from ..cells import read
from ..xml import Document
from ..xml.tree import XmlElement, tag_of, text_of
from .distribution import entropy, is_ordered, is_unique

SAMPLED_RECORDS = 4000


@dataclass(eq=False)
class PathGroup:
    """The nodes at one path. Elements with children and those without are kept apart."""

    label: str
    parent: PathGroup | None
    parents: array[int] = field(default_factory=lambda: array("I"))
    elements: list[XmlElement] = field(default_factory=list)
    texts: list[str] | None = None
    structured: bool = False
    """Whether the elements have children, attributes or references."""
    identifier: bool = False
    """Whether it is an ID or a reference, whose meaning the links already hold."""
    is_id: bool = False
    has_reading: bool = False
    """Whether its cells compare as something other than their text, as `$1,100` does."""

    @property
    def size(self) -> int:
        return len(self.parents)

    @property
    def steps(self) -> tuple[str, ...]:
        labels, group = [], self
        while group.parent:
            labels.append(group.label)
            group = group.parent
        return tuple(reversed(labels))


@dataclass(eq=False)
class References:
    label: str
    parent: PathGroup
    child: PathGroup
    parents: array[int] = field(default_factory=lambda: array("I"))
    children: array[int] = field(default_factory=lambda: array("I"))


@dataclass(frozen=True)
class PathSummary:
    groups: list[PathGroup]
    """First the document, then the root; a parent comes before its children."""
    references: list[References]
    complete: bool
    """False for a document with more paths than a summary may have."""
    document: Document | None = None
    """What the groups' elements belong to. Groups that were made from rows have none."""


def path_summary(document: Document, *, sort: bool = True) -> PathSummary:
    top = PathGroup("", None, array("I", [0]))
    root = PathGroup(tag_of(document.root), top, array("I", [0]), [document.root])
    groups = [top, root]
    for group in groups:  # which grows meanwhile
        if len(groups) > MAX_LINKS:
            return PathSummary(groups, [], False, document)
        if group.elements:
            if sort and group.size > 1 and not any(group.parents) and group.label not in document.ids:
                _sort_records(group.elements, document)
            below = [*_attributes(group, document), *_children(group)]
            group.structured = bool(below)
            group.texts = _texts(group.elements)
            if document.readings:
                _apply_readings(group, [document.readings.get(_innermost(each)) for each in group.elements])
            groups += below
    references = list(_references(groups, document))
    return PathSummary(groups, references, len(groups) + len(references) < MAX_LINKS, document)


def as_read(reading: Reading | None, text: str) -> str:
    """`1100` for `$1,100`, so that ranges are estimated well. Codes and words stay as they are written."""
    if not reading or reading.is_code or reading.is_minor or reading.undecided:
        return text
    return (cell_text(read(reading, text)) or text) if any(map(str.isdigit, text)) else text


def _apply_readings(group: PathGroup, readings: list[Reading | None]) -> None:
    if group.texts and any(readings):
        group.has_reading, group.texts = True, list(map(as_read, readings, group.texts))


def _sort_records(records: list[XmlElement], document: Document) -> None:
    """Their order is of no use to a summary. Sorted by their largest field, that one packs well."""

    def fields(record: XmlElement) -> Iterator[tuple[str, str]]:
        yield from ((ATTRIBUTE + name, text) for name, text in document.attributes(record))
        yield from ((tag_of(child), text_of(child)) for child in record if len(child) == 0)

    sample = records[:: 1 + len(records) // SAMPLED_RECORDS]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for record in sample:
        for label, text in dict(fields(record)).items():
            counts[label][text] += 1
    if counts:
        label = max(counts, key=lambda label: (not is_unique(counts[label]), entropy(counts[label])))
        rank = str if is_ordered(counts[label]) else fingerprint
        records.sort(
            key=lambda record: rank(next((text for name, text in fields(record) if name == label), ""))
        )


def _attributes(group: PathGroup, document: Document) -> list[PathGroup]:
    own_id, references = document.ids.get(group.label), document.references.get(group.label, ())
    found: dict[str, PathGroup] = {}
    texts: dict[str, list[str]] = defaultdict(list)
    for node, element in enumerate(group.elements):
        for name, text in document.attributes(element):
            if name not in found:
                found[name] = PathGroup(ATTRIBUTE + name, group, texts=texts[name], is_id=name == own_id)
                found[name].identifier = name == own_id or name in references
            found[name].parents.append(node)
            texts[name].append(text)
    if document.attribute_readings:
        for name, attribute in found.items():
            holders = map(group.elements.__getitem__, attribute.parents)
            _apply_readings(
                attribute, [document.attribute_readings.get((holder, name)) for holder in holders]
            )
    return list(found.values())


def _children(group: PathGroup) -> list[PathGroup]:
    found: dict[tuple[str, bool], PathGroup] = {}
    for node, element in enumerate(group.elements):
        for child in element:
            key = tag_of(child), len(child) > 0
            if key not in found:
                found[key] = PathGroup(key[0], group)
            found[key].parents.append(node)
            found[key].elements.append(child)
    return list(found.values())


def _texts(elements: list[XmlElement]) -> list[str] | None:
    """The texts of leaves, of their wrappers and of marked-up prose. A record's whole text is no value."""
    if all(map(_wraps_one_value, elements)) or any(map(_has_own_text, elements)):
        return [text_of(element) for element in elements]
    return None


def _innermost(element: XmlElement) -> XmlElement:
    """An element that only wraps another has its text, and compares by its reading."""
    while len(element) == 1:
        element = element[0]
    return element


def _wraps_one_value(element: XmlElement) -> bool:
    return len(_innermost(element)) == 0


def _has_own_text(element: XmlElement) -> bool:
    return any(text and not text.isspace() for text in (element.text, *(child.tail for child in element)))


def _references(groups: list[PathGroup], document: Document) -> Iterator[References]:
    steps = {
        group: [
            (node, *step) for node, element in enumerate(group.elements) for step in document.targets(element)
        ]
        for group in groups
        if group.structured
    }
    targets = {target for found in steps.values() for _, _, target in found}
    places = {
        element: (group, node)
        for group in groups
        for node, element in enumerate(group.elements)
        if element in targets
    }
    for group, found in steps.items():
        links: dict[tuple[str, PathGroup], References] = {}
        for node, name, target in found:
            child, place = places[target]
            link = links.get((name, child)) or links.setdefault((name, child), References(name, group, child))
            link.parents.append(node)
            link.children.append(place)
        yield from links.values()
