"""A document as columns: numbered nodes, and for each name the edges that lead to them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...queries.xmlql.syntax import Step, Tag
from .arrays import Flags, Ints, ascends, distinct, is_among, locate, pack, spans, starts_of_runs
from .node_values import NodeValues
from .scan import UNKNOWN, Scan
from .tree import Tree


@dataclass(frozen=True)
class Edges:
    """Pairs of a parent and a node, sorted by parent. A parent's own edges are in document order."""

    parents: Ints
    nodes: Ints
    labels: Ints | None = None
    """The number of each edge's name in `Index.names`, where they can differ."""
    positions: Ints | None = None

    def __len__(self) -> int:
        return len(self.nodes)

    def take(self, rows: Ints) -> Edges:
        labels = None if self.labels is None else self.labels.take(rows)
        positions = None if self.positions is None else self.positions.take(rows)
        return Edges(self.parents.take(rows), self.nodes.take(rows), labels, positions)

    def where(self, keep: Flags) -> Edges:
        return self if len(rows := keep.nonzero()[0]) == len(keep) else self.take(rows)

    def under(self, parents: Ints) -> Edges:
        """The edges from some of the parents, which are sorted and distinct."""
        if len(parents) == 1:
            start, end = self.parents.searchsorted(np.array([parents[0], parents[0] + 1], self.parents.dtype))
            return self if end - start == len(self.nodes) else self.take(np.arange(start, end))
        if len(parents) * 32 < len(self):
            return self.take(spans(*locate(self.parents, parents.astype(self.parents.dtype))))
        return self.where(is_among(self.parents, parents))

    def numbered(self) -> Edges:
        """These edges, each with its position among those of its parent."""
        rows = np.arange(len(self))
        firsts = np.maximum.accumulate(np.where(starts_of_runs(self.parents), rows, 0))
        return Edges(self.parents, self.nodes, self.labels, rows - firsts)


_NO_EDGES = Edges(np.empty(0, np.int32), np.empty(0, np.int32))


class Index:
    def __init__(self, tree: Tree) -> None:
        scan = Scan(tree)
        self.prefixes, self.names = (list(column) for column in zip(*scan.labels, strict=True))
        """Of each label. The first is the root's."""
        self.root_name = self.names[0]
        self._edges = Edges(*scan.children())
        self._children = self._by_name(self._edges)
        attributes, listed = Edges(*scan.attributes()), Edges(*scan.listed_ids())
        self._attributes = self._by_name(attributes)
        self._single_ids = (
            self._by_name(_with_single_ids(attributes, listed)) if len(listed) else self._attributes
        )
        # The names whose nodes can be searched: no reference or nesting has put them out of order.
        self._ascending = {name for name, edges in self._children.items() if ascends(edges.nodes)}
        self.values = NodeValues(tree, scan)
        self._keys: dict[tuple[str, bool, bool], Ints | None] = {}

    def is_root(self, tag: Tag) -> bool:
        return tag.name == self.root_name and tag.prefix in (None, self.prefixes[0])

    def edges_of(self, step: Step) -> Edges:
        """The edges that a step with a plain tag or an attribute can take."""
        assert isinstance(step.path, Tag)
        if step.each_id:
            return self._single_ids.get(step.path.written or "", _NO_EDGES)
        return self.edges(step.path.written, step.attribute)

    def edges(self, name: str | None, attribute: bool = False) -> Edges:
        """The edges with a name as queries write it, or any: to attributes, or to children and targets."""
        if name is None:
            return self._edges
        return (self._attributes if attribute else self._children).get(name, _NO_EDGES)

    def edges_to(self, name: str | None, nodes: Ints) -> Edges:
        """Those of `edges` that lead to one of the nodes."""
        edges = self.edges(name)
        if name not in self._ascending or len(nodes) * 32 >= len(edges):
            return edges.where(is_among(edges.nodes, nodes))
        nodes = distinct(nodes)
        rows = edges.nodes.searchsorted(nodes)
        return edges.take(rows[edges.nodes.take(rows, mode="clip") == nodes])

    def edges_with_text(self, step: Step, constant: str) -> Edges:
        """Those of `edges_of` whose node equals a constant."""
        assert isinstance(step.path, Tag)
        edges, name = self.edges_of(step), step.path.written
        if name is not None and len(edges) and not self.values.has_readings:
            if (place := (name, step.attribute, step.each_id)) not in self._keys:
                found = self.values.text_keys(edges.nodes)
                self._keys[place] = None if UNKNOWN in found else found
            if (keys := self._keys[place]) is not None:
                return edges.take(self.values.equal(keys, constant).nonzero()[0])
        return edges.where(self.values.have_text(edges.nodes, constant))

    def _by_name(self, edges: Edges) -> dict[str, Edges]:
        """Each edge is listed under its local name, and under `prefix:name` or `:name`."""
        assert edges.labels is not None
        order = np.argsort(edges.labels, kind="stable")
        found: dict[str, Edges] = {}
        groups: dict[str, list[Ints]] = {}
        for rows in np.split(order, np.flatnonzero(starts_of_runs(edges.labels[order])))[1:]:
            prefix, name = self.prefixes[label := edges.labels[rows[0]]], self.names[label]
            found[name] = found[f"{prefix}:{name}"] = Edges(edges.parents[rows], edges.nodes[rows])
            groups.setdefault(name, []).append(rows)
        for name, parts in groups.items():
            if len(parts) > 1:
                rows = np.sort(np.concatenate(parts))
                found[name] = Edges(edges.parents[rows], edges.nodes[rows])
        return found


def _with_single_ids(attributes: Edges, listed: Edges) -> Edges:
    """The edges to attributes, with each list of IDs replaced by its single IDs."""
    assert attributes.labels is not None
    assert listed.labels is not None
    parents = np.concatenate([attributes.parents, listed.parents])
    labels = np.concatenate([attributes.labels, listed.labels])
    places = pack([parents, labels])
    kept = ~np.isin(places, places[len(attributes) :])
    kept[len(attributes) :] = True
    edges = Edges(parents, np.concatenate([attributes.nodes, listed.nodes]), labels).where(kept)
    return edges.take(np.argsort(edges.parents, kind="stable"))
