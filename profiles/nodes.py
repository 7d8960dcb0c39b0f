"""Sets of a summary's nodes, each node weighted by the rows that it is expected to make."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from .graph import PathNode

Nodes: TypeAlias = dict[int, float] | float
"""Some nodes at a path, each with its weight; or any node there, with their mean weight. Never changed."""
Found: TypeAlias = dict[PathNode, Nodes]


def total(size: int, nodes: Nodes) -> float:
    return sum(nodes.values()) if isinstance(nodes, dict) else nodes * size


def grand_total(found: Found) -> float:
    return sum(total(path_node.size, nodes) for path_node, nodes in found.items())


def scaled(nodes: Nodes, factor: float) -> Nodes:
    if factor == 1:
        return nodes
    if isinstance(nodes, dict):
        return {node: weight * factor for node, weight in nodes.items()}
    return nodes * factor


def both(first: Found, second: Found) -> Found:
    """The nodes that are in both, with the product of their weights."""
    common: Found = {}
    for path_node, one in first.items():
        if (other := second.get(path_node)) is None:
            continue
        if not isinstance(one, dict):
            common[path_node] = scaled(other, one)
        elif not isinstance(other, dict):
            common[path_node] = scaled(one, other)
        elif shared := {node: one[node] * other[node] for node in one.keys() & other.keys()}:
            common[path_node] = shared
    return common


def add_to(found: Found, path_node: PathNode, nodes: Nodes) -> None:
    if (held := found.get(path_node)) is None:
        found[path_node] = nodes
    elif isinstance(held, dict) and isinstance(nodes, dict):
        found[path_node] = held | {node: held.get(node, 0.0) + weight for node, weight in nodes.items()}
    else:
        found[path_node] = (total(path_node.size, held) + total(path_node.size, nodes)) / path_node.size


def union(parts: Iterable[Found]) -> Found:
    merged: Found = {}
    for part in parts:
        for path_node, nodes in part.items():
            add_to(merged, path_node, nodes)
    return merged


def unseen(found: Found, seen: Found) -> Found:
    new: Found = {}
    for path_node, nodes in found.items():
        if not isinstance(held := seen.get(path_node, {}), dict):
            continue
        if isinstance(nodes, dict):
            nodes = {node: weight for node, weight in nodes.items() if node not in held}
        if nodes != {}:
            new[path_node] = nodes
    return new
