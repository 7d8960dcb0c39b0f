"""Joins two tables on a node, on the variables that they share, and on the comparisons between them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...queries.xmlql.syntax import Comparison, Variable
from .arrays import Ints, ascends, locate, pack, spans
from .bindings import Bindings
from .conditions import RowTest, holds
from .limits import Budget

# Pairs are made and tested this many at a time, so that only those that pass take up memory.
_BATCH = 500_000
# A join by `<` or `!=` may try this many pairs for each row that the limit allows.
_TESTED_PER_ROW = 100


def equated(left: Bindings, right: Bindings, tests: Sequence[RowTest]) -> list[tuple[str, str]]:
    """The pairs of a variable on the left and one on the right that have to be equal."""
    pairs = [(name, name) for name in left.variables if name in right.variables]
    for test in tests:
        match test.condition:
            case Comparison(Variable(one), "equal", Variable(other)):
                sides = ((one, other), (other, one))
                pairs += [(a, b) for a, b in sides if a in left.variables and b in right.variables]
    return pairs


def _direct_rows(nodes: Ints, parents: Ints) -> Ints | None:
    """The row of `nodes` that has each of the sorted `parents`, in the usual case that there is just one."""
    if not len(nodes) or not ascends(nodes):
        return None
    rows = nodes.searchsorted(parents)
    return None if np.count_nonzero(nodes.take(rows, mode="clip") != parents) else rows


class Join:
    """Extends each row of `left` by the rows of `right` whose step `child` lies in its step `parent`."""

    def __init__(
        self, left: Bindings, parent: int, right: Bindings, child: int, tests: Sequence[RowTest]
    ) -> None:
        self._left, self._right = left, right
        variables = self._variables = left.variables | right.variables
        variables |= {name: origin for name, origin in left.variables.items() if origin < variables[name]}
        self._tests = [
            test
            for test in tests
            if test.applies(variables) and not (test.applies(left.variables) or test.applies(right.variables))
        ]
        columns = [(left.nodes(parent), right.parents(child))]
        columns += [
            (left.column(a).keys(), right.column(b).keys()) for a, b in equated(left, right, self._tests)
        ]
        self._direct = _direct_rows(*columns[0]) if len(columns) == 1 else None
        if self._direct is not None:
            self.pairs = len(right)
            return
        if len(columns) > 1 and len(left) and not np.ptp(np.concatenate(columns[0])):
            del columns[0]  # all lie in one node, and a single column is dense enough to be looked up
        keys = pack([np.concatenate(pair) for pair in columns])
        left_keys, right_keys = keys[: len(left)], keys[len(left) :]
        self._order = np.argsort(right_keys, kind="stable")
        self._starts, self._counts = locate(right_keys.take(self._order), left_keys)
        self.pairs = int(self._counts.sum())

    def table(self, budget: Budget) -> Bindings:
        budget.check(rows=self.pairs // _TESTED_PER_ROW if self._tests else self.pairs)
        batches, rows = [], 0
        for batch in self._batches():
            for test in self._tests:
                batch = batch.where(holds(test.condition, batch))
            batches.append(batch)
            budget.check(rows=(rows := rows + len(batch)))
        table = batches[0]
        if len(batches) > 1:
            table = table.with_picks({s: np.concatenate([b.picks[s] for b in batches]) for s in table.picks})
        steps = sorted(table.picks)
        if steps == list(table.picks):
            return table
        table = table.with_picks({step: table.picks[step] for step in steps})
        return table.take(np.argsort(pack(list(table.picks.values())), kind="stable"))

    def _batches(self) -> Iterator[Bindings]:
        left, right = self._left, self._right
        variables, edges = self._variables, left.edges | right.edges
        if self._direct is not None:
            yield Bindings(left.index, edges, left.take(self._direct).picks | right.picks, variables)
            return
        cuts: Ints = np.cumsum(self._counts).searchsorted(np.arange(_BATCH, self.pairs, _BATCH))
        for start, end in pairwise([0, *cuts.tolist(), len(left)]):
            counts = self._counts[start:end]
            ours = left.take(np.repeat(np.arange(start, end), counts))
            theirs = right.take(self._order.take(spans(self._starts[start:end], counts)))
            yield Bindings(left.index, edges, ours.picks | theirs.picks, variables)
