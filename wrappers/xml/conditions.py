"""Comparisons and ORDER-BY, a column at a time. The rules themselves are in `queries.values`."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from functools import reduce

import numpy as np

from ...queries.values import OPERATIONS, Number, compare, number
from ...queries.xmlql.syntax import AllOf, AnyOf, Comparison, Condition, Not, SortKey, Variable
from .arrays import Flags, Ints, objects, pack
from .bindings import OUTER_ROW, Bindings


def holds(condition: Condition, table: Bindings) -> Flags:
    """The rows that satisfy a condition."""
    match condition:
        case Not(part):
            return ~holds(part, table)
        case AllOf(parts):
            return reduce(np.logical_and, (holds(part, table) for part in parts))
        case AnyOf(parts):
            return reduce(np.logical_or, (holds(part, table) for part in parts))
        case _:
            return _compare(condition, table)


def _compare(comparison: Comparison, table: Bindings) -> Flags:
    left, operator, right = comparison.left, comparison.operator, comparison.right
    if not isinstance(left, Variable):
        return np.full(len(table), compare(str(left), operator, str(right)))
    column = table.column(left.name)
    other = table.column(right.name) if isinstance(right, Variable) else str(right)
    if operator in ("equal", "notequal"):
        equal = column.equals(other) if isinstance(other, str) else column.keys() == other.keys()
        return equal if operator == "equal" else ~equal
    operation, found = OPERATIONS[operator], np.empty(len(table), dtype=bool)
    numbers, numeric = column.numbers()
    if isinstance(other, str):
        numeric &= (value := number(other)) is not None
        found[numeric] = operation(numbers[numeric], objects([value]))
    else:
        other_numbers, other_numeric = other.numbers()
        numeric &= other_numeric
        found[numeric] = operation(numbers[numeric], other_numbers[numeric])
    if not numeric.all():
        other_texts = objects([other]) if isinstance(other, str) else other.texts()[~numeric]
        found[~numeric] = operation(column.texts()[~numeric], other_texts)
    return found


def ordered(table: Bindings, keys: Sequence[SortKey]) -> Bindings:
    """The rows of each enclosing row, sorted. Ties keep their order."""
    columns = [table.picks[OUTER_ROW]]
    for variable, descending in keys:
        ranks = _ranks(table.column(variable.name).texts().tolist())
        columns.append(ranks.max(initial=0) - ranks if descending else ranks)
    return table.take(np.argsort(pack(columns), kind="stable"))


def _ranks(texts: list[str]) -> Ints:
    """Numbers are sorted as numbers and words as text, and the two are merged as text.

    Where the pairwise rule gives an order at all (it does not for 2, 10 and 1a), this is that order.
    """
    words: list[list[str]] = []
    spellings: dict[Number, list[str]] = {}
    for text in sorted(set(texts)):
        if (value := number(text)) is None:
            words.append([text])
        else:
            spellings.setdefault(value, []).append(text)
    groups = heapq.merge((spellings[value] for value in sorted(spellings)), words)
    ranks = {text: rank for rank, group in enumerate(groups) for text in group}
    return np.fromiter(map(ranks.__getitem__, texts), dtype=np.int64, count=len(texts))
