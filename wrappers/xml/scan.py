"""One pass over a document's tree, which numbers its nodes and lists its edges and texts."""

from __future__ import annotations

from array import array
from functools import cache

import numpy as np

from ...config.text import composed
from ...profiles.schema import Reading
from ...queries.values import normal
from .arrays import Flags, Ints, pack
from .tree import Tree, XmlElement, name_of, prefix_of

# Node 0 stands above the root. The elements follow in document order, then the attributes, and
# then the single IDs of the attributes that list several.
DOCUMENT, ROOT = 0, 1
UNKNOWN = -1
_AS_ITS_CHILD = -2


class Scan:
    """Gives the edges of `Tree.children` and `Tree.attributes`, with no object for each node."""

    def __init__(self, tree: Tree) -> None:
        self.labels: dict[tuple[str, str], int] = {}
        """Numbers each pair of a prefix and a local name."""
        self.texts: dict[str | tuple[str, Reading], int] = {}
        """Numbers each text, together with its reading if it has one."""
        self._tree = tree
        self._identified: dict[str, int] = {}
        self._elements = array("i")  # parent, label and text of each
        self._attributes = array("i")  # the same
        self._references = array("i")  # the same, for the attributes that are references
        self._roles: dict[tuple[str, str], tuple[int, bool, bool]] = {}
        self._resolved = array("i")  # parent, label and target of each reference
        self._listed = array("i")  # parent, label and text of each ID in a list of several
        self._read()
        self._resolve_references()

    def _read(self) -> None:
        texts, add_element, add_attribute = self.texts, self._elements.extend, self._attributes.extend
        label_of, roles = cache(self._label), self._roles
        readings, attribute_readings = self._tree.readings, self._tree.attribute_readings
        parents = [DOCUMENT]  # one entry for each child that is still to come
        for node, element in enumerate(self._tree.root.iter(), ROOT):
            tag, branches = str(element.tag), len(element)
            label = label_of(tag, element.prefix)
            if branches:
                wraps = branches == 1 and not f"{element.text or ''}{element[0].tail or ''}".strip()
                add_element((parents.pop(), label, _AS_ITS_CHILD if wraps else UNKNOWN))
                parents += [node] * branches
            else:
                text = normal(element.text or "")
                key = (text, readings[element]) if readings and element in readings else text
                add_element((parents.pop(), label, texts.setdefault(key, len(texts))))
            for name, value in element.items():
                label, identifies, refers = roles.get((tag, name)) or self._role(element, name)
                key = text = normal(value)
                if attribute_readings and (element, name) in attribute_readings:
                    key = text, attribute_readings[element, name]
                add_attribute(entry := (node, label, texts.setdefault(key, len(texts))))
                if identifies:
                    self._identified.setdefault(text, node)
                if refers:
                    self._references.extend(entry)

    def _label(self, name: str, prefix: str | None) -> int:
        prefix = (prefix or "") if name.startswith("{") else name.rpartition(":")[0]
        return self.labels.setdefault((composed(prefix), name_of(name)), len(self.labels))

    def _role(self, element: XmlElement, name: str) -> tuple[int, bool, bool]:
        """An attribute's label, whether it identifies its element, and whether it refers to others."""
        tag = str(element.tag)
        refers = name_of(name) in self._tree.references.get(name_of(tag), ())
        role = self._label(name, prefix_of(element, name)), self._tree.is_id(name_of(tag), name), refers
        return self._roles.setdefault((tag, name), role)

    def _resolve_references(self) -> None:
        texts, entries = list(self.texts), iter(self._references)
        for parent, label, text_id in zip(entries, entries, entries, strict=True):
            identifiers = str(texts[text_id]).split()
            for identifier in identifiers:
                if identifier in self._identified:
                    self._resolved.extend((parent, label, self._identified[identifier]))
                    if len(identifiers) > 1:
                        self._listed.extend((parent, label, self.texts[identifier]))

    def children(self) -> tuple[Ints, Ints, Ints]:
        """The parents, nodes and labels of the edges to elements, sorted by parent."""
        nested = _rows(self._elements)
        nested[:, 2] = np.arange(ROOT, ROOT + len(nested))
        parents, labels, nodes = np.concatenate([_rows(self._resolved), nested]).T
        order = np.argsort(parents, kind="stable")
        return parents[order], nodes[order], labels[order]

    def listed_ids(self) -> tuple[Ints, Ints, Ints]:
        """The edges to each ID in the attributes that list several."""
        parents, labels, _ = _rows(self._listed).T
        first = ROOT + (len(self._elements) + len(self._attributes)) // 3
        return parents, np.arange(first, first + len(parents), dtype=np.int32), labels

    def paths(self, nodes: Ints) -> Ints:
        """A number for each node, which is the same for two nodes exactly when their paths are."""
        everything = array("i", (DOCUMENT, 0, 0)) + self._elements + self._attributes + self._listed
        parents, labels, _ = _rows(everything).T
        paths: Ints = (nodes > len(self._elements) // 3).astype(np.int64)
        while nodes.any():
            paths = pack([paths, np.where(nodes == DOCUMENT, 0, labels[nodes] + 1)])
            nodes = parents[nodes]
        return paths

    def attributes(self) -> tuple[Ints, Ints, Ints]:
        parents, labels, _ = _rows(self._attributes).T
        first = ROOT + len(self._elements) // 3
        return parents, np.arange(first, first + len(parents), dtype=np.int32), labels

    def nodes(self) -> tuple[Ints, Ints, Flags]:
        """For each element its label; for each node the place of its whole text in `texts`, or UNKNOWN; and
        whether its content is structured: it has children, or attributes and no text.
        """
        elements, attributes = _rows(array("i", (0, 0, UNKNOWN)) + self._elements), _rows(self._attributes)
        text_ids = np.concatenate([elements[:, 2], attributes[:, 2], _rows(self._listed)[:, 2]])
        structured = text_ids < 0
        structured[attributes[:, 0]] |= text_ids[attributes[:, 0]] == self.texts.get("", UNKNOWN)
        holders = np.flatnonzero(text_ids != _AS_ITS_CHILD)  # a first child is the next node
        return elements[:, 1].copy(), text_ids[holders.repeat(np.diff(holders, prepend=-1))], structured


def _rows(triples: array[int]) -> Ints:
    return np.array(triples, dtype=np.int32).reshape(-1, 3)
