"""The shape of a document: its nodes, grouped by their path from the root, and the links between them."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

from .values import Inverse, Values

ATTRIBUTE = "@"  # begins the label of a link to an attribute
PAIR = "@ "  # begins the label of a pair of values. No attribute's name begins with a blank
MAX_LINKS = 20_000


def pair_label(first: str, second: str) -> str:
    """The label of two sibling values taken as one. No query can name it."""
    return f"{PAIR}{first} {second}"


@dataclass(eq=False, slots=True)
class PathNode:
    """The nodes at one path, numbered from 0. Without `values`, they may have any text."""

    size: int
    values: Values | None = None
    links: dict[str, list[Link]] = field(default_factory=dict)
    has_reading: bool = False
    """Whether the nodes are cells that compare as something other than their text, as `$1,100` does."""


@dataclass(eq=False)
class Link:
    """The steps with one label from one path node to another: children or references.

    Step `i` leads from node `parents[i]` to node `children[i]`, and `parents` ascends. In a tighter summary
    both are empty, and only the number of steps is known.
    """

    label: str
    parent: PathNode
    child: PathNode
    size: int
    parents: Sequence[int] = ()
    children: Sequence[int] = ()

    def down(self, nodes: Iterable[int]) -> dict[int, float]:
        """The nodes to which these lead."""
        parents, children = self.parents, self.children
        if parents is not children:
            nodes = chain.from_iterable(
                children[bisect_left(parents, node) : bisect_right(parents, node)] for node in nodes
            )
        return dict.fromkeys(nodes, 1.0)

    def up(self, nodes: dict[int, float], *, add: bool) -> dict[int, float]:
        """The nodes that lead to these, each with the sum of their weights, or else with one of them."""
        parents = self.parents
        if parents is self.children:
            return nodes
        steps: Iterable[int] = nodes
        weights: Iterable[float] = nodes.values()
        if not isinstance(self.children, range):
            arrivals = [self._arrivals.of(node) for node in nodes]
            steps = chain.from_iterable(arrivals)
            weights = [weight for weight, found in zip(weights, arrivals, strict=True) for _ in found]
        if self.parent.size == 1:
            listed = list(weights)
            return {0: sum(listed) if add else listed[0]} if listed else {}
        pairs = zip(map(parents.__getitem__, steps), weights, strict=True)
        if not add:
            return dict(pairs)
        sums: dict[int, float] = {}
        for parent, weight in pairs:
            sums[parent] = sums.get(parent, 0.0) + weight
        return sums

    @cached_property
    def _arrivals(self) -> Inverse:
        return Inverse(self.children)
