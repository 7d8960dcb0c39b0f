"""Walks a regular path from many nodes at once."""

from __future__ import annotations

from collections import defaultdict
from itertools import count

import numpy as np

from ...queries.xmlql.syntax import Alternation, Chain, Path, Repeat, Tag
from .arrays import Ints, distinct, locate, spans
from .index import Edges, Index
from .limits import Budget

_START, _END = 0, 1
_NODE_BITS = 32
_NODE_MASK = 2**_NODE_BITS - 1


class Automaton:
    """Thompson's automaton for a path. A move with no tag stays on its node."""

    def __init__(self, path: Path) -> None:
        self._moves: dict[int, list[tuple[Tag | None, int]]] = defaultdict(list)
        self._states = count(_END + 1)
        self._connect(_START, path, _END)

    def _connect(self, start: int, path: Path, end: int) -> None:
        match path:
            case Tag():
                self._moves[start].append((path, end))
            case Alternation(options):
                for option in options:
                    self._connect(start, option, end)
            case Chain(parts):
                for part in parts:
                    self._connect(start, part, start := next(self._states))
                self._moves[start].append((None, end))
            case Repeat(inner, optional, many):
                before, after = next(self._states), next(self._states)
                self._connect(before, inner, after)
                self._moves[start] += [(None, before), *([(None, end)] if optional else [])]
                self._moves[after] += [(None, end), *([(None, before)] if many else [])]

    def can_begin_at_root(self, index: Index) -> bool:
        waiting, seen = [_START], {_START}
        while waiting:
            for tag, state in self._moves[waiting.pop()]:
                if tag is not None and (tag.name is None or index.is_root(tag)):
                    return True
                if tag is None and state not in seen:
                    seen.add(state)
                    waiting.append(state)
        return False

    def walk(self, index: Index, origins: Ints, nodes: Ints, budget: Budget) -> Edges:
        """Edges from each origin to all that the path reaches from its node, in document order.

        No pair of an origin and a node enters a state twice, so the walk ends on cyclic references.
        """
        seen: dict[int, Ints] = defaultdict(lambda: np.empty(0, np.int64))
        arriving: dict[int, list[Ints]] = {_START: [origins.astype(np.int64) << _NODE_BITS | nodes]}
        while arriving:
            state = next(iter(arriving))
            pairs, known = distinct(np.concatenate(arriving.pop(state))), seen[state]
            places = known.searchsorted(pairs)
            new = known.take(places, mode="clip") != pairs if len(known) else slice(None)
            pairs = pairs[new]
            if not len(pairs):
                continue
            seen[state] = np.insert(known, places[new], pairs)
            budget.check(rows=len(seen[state]))
            for tag, following in self._moves[state]:
                moved = pairs if tag is None else _follow(pairs, index.edges(tag.written), budget)
                arriving.setdefault(following, []).append(moved)
        return Edges(seen[_END] >> _NODE_BITS, seen[_END] & _NODE_MASK)


def _follow(pairs: Ints, edges: Edges, budget: Budget) -> Ints:
    starts, counts = locate(edges.parents, (pairs & _NODE_MASK).astype(edges.parents.dtype))
    budget.check(rows=int(counts.sum()))
    moved: Ints = np.repeat(pairs & ~_NODE_MASK, counts) | edges.nodes.take(spans(starts, counts))
    return moved
