"""Comparisons and sorting, a column at a time. The rules themselves are in `queries.values`."""

from __future__ import annotations

import heapq
from collections.abc import Mapping
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from ...queries.values import (
    OPERATIONS,
    Number,
    Numeral,
    Operator,
    can_order,
    compare,
    compare_text,
    constant_text,
    have_order,
    is_date,
    number,
    sortable,
)
from ...queries.xmlql.syntax import (
    AllOf,
    AnyOf,
    Comparison,
    Condition,
    DocumentOrder,
    Not,
    TextTest,
    Value,
    Variable,
    comparisons,
    variables_in,
)
from .arrays import Flags, Ints, Objects, objects
from .bindings import Bindings, Column, NodeColumn, Origin


class RowTest(NamedTuple):
    """A condition, with what a table needs in order to decide it."""

    condition: Condition
    names: frozenset[str]
    origins: dict[str, Origin]
    """A variable has the text of its first match. Only equality of two variables may use a later one."""

    @classmethod
    def of(cls, condition: Condition, first: Mapping[str, Origin]) -> RowTest:
        origins = {
            variable.name: first[variable.name]
            for part in comparisons(condition)
            if not _is_equality_of_variables(part)
            for variable in variables_in(part)
        }
        return cls(condition, frozenset(variable.name for variable in variables_in(condition)), origins)

    def applies(self, variables: Mapping[str, Origin]) -> bool:
        return self.names <= variables.keys() and self.origins.items() <= variables.items()


def _is_equality_of_variables(part: Condition) -> bool:
    is_equality = isinstance(part, Comparison) and part.operator in ("equal", "notequal")
    return is_equality and len(variables_in(part)) == 2


def holds(condition: Condition, table: Bindings) -> Flags:
    """The rows that satisfy a condition."""
    match condition:
        case Not(part):
            return ~holds(part, table)
        case AllOf(parts):
            return reduce(np.logical_and, (holds(part, table) for part in parts))
        case AnyOf(parts):
            return reduce(np.logical_or, (holds(part, table) for part in parts))
        case DocumentOrder(left, operator, right):
            nodes = (table.nodes(table.variables[side.name].step) for side in (left, right))
            return np.asarray(OPERATIONS[operator](*nodes))
        case TextTest(left, operator, right, ignore_case):
            test = cache(lambda one, other: compare_text(one, operator, other, ignore_case))
            return np.fromiter(map(test, _texts(left, table), _texts(right, table)), bool, len(table))
        case _:
            return _compare(condition, table)


def _texts(value: Value, table: Bindings) -> list[str]:
    if isinstance(value, Variable):
        return list(table.column(value.name).texts())
    return [str(value)] * len(table)


def _compare(comparison: Comparison, table: Bindings) -> Flags:
    left, operator, right = comparison.left, comparison.operator, comparison.right
    if not isinstance(left, Variable):
        assert not isinstance(right, Variable)
        return np.full(len(table), compare(str(left), operator, constant_text(right)))
    column = table.column(left.name)
    other = table.column(right.name) if isinstance(right, Variable) else constant_text(right)
    if operator == "equal" or (operator == "notequal" and not isinstance(other, Numeral)):
        equal = column.equals(other) if isinstance(other, str) else column.keys() == other.keys()
        return equal if operator == "equal" else ~equal
    if isinstance(other, str):
        return column.with_readings(_against_constant(column, operator, other), operator, other)
    return _against_column(column, operator, other)


def _against_constant(column: Column, operator: Operator, constant: str) -> Flags:
    operation = OPERATIONS[operator]
    if (value := number(constant)) is None:
        texts, constant = column.compared(), sortable(constant)
        found = np.asarray(operation(texts, objects([constant])), dtype=bool)
        if is_date(constant):
            passed = texts[found].tolist()
            dated = {text for text in set(passed) if can_order(text, constant)}
            found[found] = list(map(dated.__contains__, passed))
        return found
    numbers, numeric = column.numbers()
    found = np.zeros(len(numbers), dtype=bool)
    found[numeric] = operation(numbers[numeric], objects([value]))
    if not numeric.all():
        words = column.compared()[~numeric].tolist()
        passing = {word for word in set(words) if operation(word, constant) and have_order(constant, word)}
        found[~numeric] = list(map(passing.__contains__, words))
    return found


def _against_column(column: Column, operator: Operator, other: Column) -> Flags:
    operation = OPERATIONS[operator]
    (numbers, numeric), (other_numbers, other_numeric) = column.numbers(), other.numbers()
    both = numeric & other_numeric
    found = np.empty(len(numbers), dtype=bool)
    found[both] = operation(numbers[both], other_numbers[both])
    if not both.all():
        texts, other_texts = column.compared(), other.compared()
        found[~both] = operation(texts[~both], other_texts[~both])
        for rows, numerals, words in ((numeric, texts, other_texts), (other_numeric, other_texts, texts)):
            mixed = rows & ~both & found
            found[mixed] = list(map(have_order, numerals[mixed], words[mixed]))
        for side in (column, other):
            if isinstance(side, NodeColumn):
                found &= ~side.index.values.gaps(side.nodes)
    return found


def ranks(texts: Objects, numbers: Objects) -> Ints:
    """Each value's place in ascending order.

    Numbers sort as numbers and words as text. The two are merged as text, so years and dates sort together.
    """
    words: list[list[str]] = []
    spellings: dict[Number, list[str]] = {}
    listed = texts.tolist()
    values = dict(zip(listed, numbers.tolist(), strict=True))
    for text in sorted(values):
        if (value := values[text]) is None:
            words.append([text])
        else:
            spellings.setdefault(value, []).append(text)
    groups = heapq.merge((spellings[value] for value in sorted(spellings)), words)
    places = {text: rank for rank, group in enumerate(groups) for text in group}
    return np.fromiter(map(places.__getitem__, listed), dtype=np.int64, count=len(listed))
