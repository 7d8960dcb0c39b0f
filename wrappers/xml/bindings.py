"""The rows that a WHERE clause yields, and the values of their variables."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...queries.values import Operator, number
from ...queries.xmlql.syntax import DATABASE, Aspect
from .arrays import Flags, Ints, Objects, distinct, first_occurrences, objects, pack
from .index import Edges, Index
from .scan import DOCUMENT

OUTER_ROW = -1
"""The column that says which row of the enclosing block a row belongs to."""


class Origin(NamedTuple):
    """Where a variable gets its value."""

    step: int
    aspect: Aspect


@dataclass(frozen=True)
class Bindings:
    """A row picks one edge for each step. Rows are sorted by those picks, in the order of the steps' ids."""

    index: Index
    edges: dict[int, Edges]
    picks: dict[int, Ints]
    variables: dict[str, Origin]

    @classmethod
    def unit(cls, index: Index) -> Bindings:
        """The one row in which the outermost block is evaluated."""
        top = np.array([DOCUMENT])
        return cls(index, {DATABASE: Edges(top, top)}, {DATABASE: np.array([0])}, {})

    def __len__(self) -> int:
        return len(next(iter(self.picks.values())))

    def nodes(self, step: int) -> Ints:
        return self.edges[step].nodes.take(self.picks[step])

    def parents(self, step: int) -> Ints:
        return self.edges[step].parents.take(self.picks[step])

    def column(self, variable: str) -> Column:
        return self.column_at(self.variables[variable])

    def column_at(self, origin: Origin) -> Column:
        edges, picks = self.edges[origin.step], self.picks[origin.step]
        if origin.aspect == "tag":
            assert edges.labels is not None
            return WordColumn(self.index, edges.labels.take(picks), self.index.names.__getitem__)
        if origin.aspect == "index":
            assert edges.positions is not None
            return WordColumn(self.index, edges.positions.take(picks), str)
        return NodeColumn(self.index, edges.nodes.take(picks), origin.aspect == "element")

    def with_picks(self, picks: dict[int, Ints]) -> Bindings:
        return Bindings(self.index, self.edges, picks, self.variables)

    def take(self, rows: Ints) -> Bindings:
        return self.with_picks({step: picks.take(rows) for step, picks in self.picks.items()})

    def where(self, keep: Flags) -> Bindings:
        return self if len(rows := keep.nonzero()[0]) == len(keep) else self.take(rows)

    def first_rows(self, within: Sequence[Ints], names: Iterable[str]) -> Ints | None:
        """The rows in which these columns and variables first have their values; None if that is all."""
        return first_occurrences(pack([*within, *(self.column(name).spellings() for name in names)]))

    def distinct(self, within: Sequence[Ints], names: Iterable[str]) -> Bindings:
        rows = self.first_rows(within, names)
        return self if rows is None else self.take(rows)


@dataclass(frozen=True)
class NodeColumn:
    """A variable that is bound to content, or to `whole` elements."""

    index: Index
    nodes: Ints
    whole: bool

    def keys(self) -> Ints:
        return (self.index.values.element_keys if self.whole else self.index.values.content_keys)(self.nodes)

    def spellings(self) -> Ints:
        return self.keys() if self.whole else self.index.values.spellings(self.nodes, self.keys())

    def compared(self) -> Objects:
        return self.index.values.compared(self.nodes)

    def with_readings(self, found: Flags, operator: Operator, constant: str) -> Flags:
        return self.index.values.with_readings(found, self.nodes, operator, constant)

    def equals(self, text: str) -> Flags:
        return self.index.values.have_text(self.nodes, text)

    def texts(self) -> Objects:
        return self.index.values.texts(self.nodes)

    def numbers(self) -> tuple[Objects, Flags]:
        return self.index.values.numbers(self.nodes)

    def markup(self) -> Objects:
        return (self.index.values.copies if self.whole else self.index.values.contents)(self.nodes)


class WordColumn:
    """A variable that is bound to tags or positions: few words, each with a small number."""

    whole = False

    def __init__(self, index: Index, codes: Ints, spell: Callable[[int], str]) -> None:
        self._values = index.values
        used = distinct(codes)
        self._words = [spell(code) for code in used.tolist()]
        self._rows = used.searchsorted(codes)

    def keys(self) -> Ints:
        return np.array([self._values.key_of(word) for word in self._words], dtype=np.int32).take(self._rows)

    def equals(self, text: str) -> Flags:
        return self._values.equal(self.keys(), text)

    def texts(self) -> Objects:
        return objects(self._words).take(self._rows)

    def numbers(self) -> tuple[Objects, Flags]:
        numbers = [number(word) for word in self._words]
        numeric = np.array([value is not None for value in numbers], dtype=bool)
        return objects(numbers).take(self._rows), numeric.take(self._rows)

    def with_readings(self, found: Flags, operator: Operator, constant: str) -> Flags:
        return found

    markup = compared = texts
    spellings = keys


Column = NodeColumn | WordColumn
