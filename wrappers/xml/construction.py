"""Builds a template for all rows at once, as columns of markup."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise, repeat
from typing import Any, TypeAlias

import numpy as np

from ...config.errors import InputError
from ...queries.values import value_key
from ...queries.xmlql.grouping import groups, pieces
from ...queries.xmlql.names import is_name
from ...queries.xmlql.syntax import Aggregate, Block, Element, Item, Skolem, Value, Variable, items_in
from .aggregates import block_rows
from .arrays import Objects, objects, pack, starts_of_runs
from .bindings import OUTER_ROW, Bindings
from .limits import Budget
from .markup import escape_attribute, escape_text
from .node_values import ABSENT
from .skolem import Identity, Skolems

_Part: TypeAlias = str | Objects
"""The same markup in every row, or a piece for each row: markup, a `Merged`, or a tuple of pieces."""


class Constructor:
    def __init__(self, budget: Budget, note: Callable[[str], None]) -> None:
        self._budget, self._note = budget, note
        self._aggregates: dict[Aggregate, Objects] = {}  # for each row of the aggregate's block
        self._skolems = Skolems()

    def answer(self, query: Block, unit: Bindings) -> str:
        """The query's own root, or else `<XML>`, with each element in it on a line of its own."""
        root = Element("XML", (), None, (query,))
        match query:
            case Block(steps=(), conditions=(), template=(Element() as only,)) if not groups(query):
                root = only
        if root.identity is not None or any(isinstance(item, str) for item in root.content):
            return "".join(self._written(self._parts((root,), unit)))
        markup = self._written(self._element(root, unit, "\n"))
        if next(filter(None, markup[markup.index(">") + 1 :] if root.content else ()), "").startswith("\n"):
            markup.insert(-1, "\n")
        return "".join(markup)

    def _written(self, parts: list[_Part]) -> list[str]:
        return self._skolems.write(part if isinstance(part, str) else part[0] for part in parts)

    def _parts(self, template: Iterable[Item], table: Bindings, lead: str = "") -> list[_Part]:
        """`lead` goes before each element at this level."""
        parts: list[_Part] = []
        for item in template:
            if isinstance(item, str):
                parts.append(escape_text(item))
            elif isinstance(item, Variable):
                column = table.column(item.name)
                parts += [lead if column.whole else "", self._charged(column.markup())]
            elif isinstance(item, Aggregate):
                parts.append(self._charged(objects([*map(escape_text, self._aggregates[item])])))
            elif isinstance(item, Block):
                parts.append(self._block(item, table, lead))
            elif item.identity is None:
                parts += [lead, *self._element(item, table)]
            else:
                parts.append(self._merged(item, item.identity, table, lead))
        return parts

    def _element(self, element: Element, table: Bindings, lead: str = "") -> list[_Part]:
        tag = _tag(element.tag, table)
        parts = ["<", tag]
        for name, value in element.attributes:
            parts += [f' {name}="', self._attribute(value, table), '"']
        if not element.content:
            return [*parts, "/>"]
        return [*parts, ">", *self._parts(element.content, table, lead), "</" + tag + ">"]

    def _attribute(self, value: Value | Skolem | Aggregate, table: Bindings) -> _Part:
        if isinstance(value, Skolem):
            return objects([self._skolems.identifier(identity) for identity in _identities(value, table)])
        if isinstance(value, Aggregate):
            return self._charged(objects([*map(escape_attribute, self._aggregates[value])]))
        if not isinstance(value, Variable):
            return escape_attribute(str(value))
        texts = self._charged(table.column(value.name).texts())
        together = "".join(texts.tolist())
        return texts if escape_attribute(together) == together else objects([*map(escape_attribute, texts)])

    def _block(self, block: Block, outer: Bindings, lead: str) -> Objects:
        """What a nested block gives for each row of the enclosing one."""
        table, aggregates = block_rows(block, outer, self._budget, self._note)
        self._aggregates |= {key: objects([each.text for each in found]) for key, found in aggregates.items()}
        parts = self._parts(block.template, table, lead)
        match block.template:
            case (Variable() | Aggregate() as only,) if lead and not _is_element(
                only, table
            ):  # a line for each
                parts.insert(0, objects([lead if row else "" for row in range(len(table))]))
        parts = _fused(parts)
        cells = self._cells(parts, len(table))
        bounds = table.picks[OUTER_ROW].searchsorted(np.arange(len(outer) + 1)) * len(parts)
        gather = tuple if _merges(block) else "".join
        return objects([gather(cells[start:end]) for start, end in pairwise(bounds.tolist())])

    def _merged(self, element: Element, term: Skolem, table: Bindings, lead: str) -> Objects:
        """Adds what the rows build to the elements that `term` names, and gives each row's element."""
        keys = [table.column(value.name).keys() for value in term.arguments if isinstance(value, Variable)]
        packed = pack([np.zeros(len(table), dtype=int), *keys])
        order = np.argsort(packed, kind="stable")
        starts = np.flatnonzero(starts_of_runs(packed[order]))
        spans = list(pairwise([*starts.tolist(), len(table)]))
        firsts = table.take(order[starts])
        tags = _each_row(_tag(element.tag, firsts), len(firsts))
        merged = list(map(self._skolems.element, _identities(term, firsts), repeat(lead), tags))
        for name, value in element.attributes:
            values = np.broadcast_to(np.asarray(self._attribute(value, table), dtype=object), len(table))[
                order
            ]
            for one, (start, end) in zip(merged, spans, strict=True):
                if isinstance(value, Skolem):
                    one.refer(name, values[start:end])
                else:
                    one.attributes.setdefault(name, values[start])
        columns = [self._piece(items, table)[order] for items in pieces(element.content)]
        cells, width = self._cells(columns, len(table)), len(columns)
        nested = any(map(_merges, element.content))
        for one, (start, end) in zip(merged, spans, strict=True):
            one.content.update(dict.fromkeys(cells[start * width : end * width]))
            one.nested |= nested
        rows = np.empty(len(table), dtype=object)
        rows[order] = objects(merged).repeat(np.diff(starts, append=len(table)))
        return rows

    def _piece(self, items: list[Item], table: Bindings) -> Objects:
        parts = _fused(self._parts(items, table))
        rows = zip(*[iter(self._cells(parts, len(table)))] * len(parts), strict=True)
        return objects(list(rows if _merges(items[0]) else map("".join, rows)))

    def _cells(self, parts: Sequence[_Part], rows: int) -> list[Any]:
        """The parts, row after row."""
        self._budget.spend(rows * sum(len(part) if isinstance(part, str) else 1 for part in parts))
        cells: list[Any] = [None] * (rows * len(parts))
        for place, part in enumerate(parts):
            cells[place :: len(parts)] = _each_row(part, rows)
        return cells

    def _charged(self, texts: Objects) -> Objects:
        self._budget.spend(sum(map(len, texts.tolist())) + len(texts))
        return texts


def _each_row(part: _Part, rows: int) -> list[Any]:
    return [part] * rows if isinstance(part, str) else part.tolist()


def _fused(parts: Iterable[_Part]) -> list[_Part]:
    """The parts, with neighbouring constants made one."""
    fused: list[_Part] = []
    for part in parts:
        if isinstance(part, str) and fused and isinstance(fused[-1], str):
            fused[-1] += part
        elif not isinstance(part, str) or part:
            fused.append(part)
    return fused or [""]


def _is_element(value: Variable | Aggregate, table: Bindings) -> bool:
    return isinstance(value, Variable) and table.column(value.name).whole


def _merges(item: Item) -> bool:
    return any(isinstance(found, Element) and found.identity for found in items_in((item,)))


def _tag(tag: str | Variable, table: Bindings) -> _Part:
    if isinstance(tag, str):
        return tag
    names = table.column(tag.name).texts()
    for name in dict.fromkeys(names.tolist()):
        if not is_name(name):
            cause = f"${tag.name} is {name[:60]!r}, which cannot be the name of a tag"
            raise InputError(cause, None, *tag.place)
    return names


def _identities(term: Skolem, table: Bindings) -> list[Identity]:
    columns: list[Iterable[object]] = []
    for argument in term.arguments:
        if isinstance(argument, Variable):
            columns.append(table.column(argument.name).keys().tolist())
        else:  # a constant that the document lacks has no key, and must not be taken for one
            key = table.index.values.known_key(str(argument))
            columns.append(
                repeat(
                    (value_key(str(argument), table.index.values.codes),) if key == ABSENT else key,
                    len(table),
                )
            )
    return list(zip(repeat(term.function, len(table)), *columns, strict=True))
