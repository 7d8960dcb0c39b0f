"""Notes on comparisons whose outcome may not be what the asker means, given the values that they meet."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice

import numpy as np

from ...queries import Query
from ...queries.values import Numeral, can_order, constant_text, have_order, is_date, number, sortable
from ...queries.xmlql.grouping import groups
from ...queries.xmlql.names import written_name
from ...queries.xmlql.syntax import (
    DATABASE,
    Block,
    Comparison,
    Element,
    Item,
    Repeat,
    Step,
    Tag,
    Variable,
    comparisons,
)
from ..cells.moments import written_moment
from ..cells.numbers import written_number
from .arrays import Ints, distinct
from .document import Document
from .limits import Budget
from .paths import Automaton
from .scan import DOCUMENT, ROOT, UNKNOWN

_TEXTS_LOOKED_AT = 50  # to tell whether people would read a path's texts as numbers or dates
_SHOWN = 40
_ANY_DEPTH = Repeat(Tag(None), optional=True, many=True)


def doubts(query: Query, document: Document) -> Iterator[str]:
    assert isinstance(query.tree, Block)
    return _Doubts(document).in_item(query.tree, {})


class _Doubts:
    def __init__(self, document: Document) -> None:
        self._index, self._values = document.index, document.index.values
        self._steps: dict[int, Step] = {}
        self._reached: dict[int, Ints] = {DATABASE: np.array([DOCUMENT, ROOT])}

    def in_item(self, item: Item, first: dict[str, Step | None]) -> Iterator[str]:
        """`first` has the step whose text each variable stands for, or None for a tag or a position."""
        if isinstance(item, Block):
            yield from self._in_block(item, first := dict(first))
        if isinstance(item, Element | Block):
            for inner in item.content if isinstance(item, Element) else item.template:
                yield from self.in_item(inner, first)

    def _in_block(self, block: Block, first: dict[str, Step | None]) -> Iterator[str]:
        for step in block.steps:
            self._steps[step.id] = step
            for text in step.texts:
                yield from self._against_constant(step, "equal", text)
            for name, aspect in step.bindings:
                earlier = first.setdefault(name, step if aspect in ("content", "element") else None)
                if earlier and earlier is not step:
                    yield from self._joined(earlier, step)
        for part in (part for condition in block.conditions for part in comparisons(condition)):
            if not (isinstance(part, Comparison) and isinstance(part.left, Variable)):
                continue
            sides = [first[side.name] for side in (part.left, part.right) if isinstance(side, Variable)]
            steps = [step for step in sides if step]
            if not isinstance(part.right, Variable):
                for step in steps:
                    yield from self._against_constant(step, part.operator, constant_text(part.right))
            elif part.operator in ("equal", "notequal"):
                for one, other in combinations(steps, 2):
                    yield from self._joined(one, other)
            else:
                yield from self._ordered_together(steps)
        keys = [key.value for key in block.order if isinstance(key.value, Variable)]
        keys += (each.variable for each in groups(block) if each.function in ("min", "max"))
        for step in filter(None, (first[key.name] for key in keys)):
            yield from self._ordered_as_text(step)

    def _against_constant(self, step: Step, operator: str, constant: str) -> Iterator[str]:
        is_order = operator not in ("equal", "notequal")
        if number(constant) is None:
            if is_order and is_date(constant := sortable(constant)):
                if word := next((word for word in self._words(step) if not can_order(word, constant)), None):
                    what = f"{_name(step)} has text that is no ISO date, such as {word[:_SHOWN]!r}"
                    yield f"{what}, which is neither before nor after {constant}"
            elif is_order:
                yield from self._ordered_as_text(step)
        elif is_order or (operator == "notequal" and isinstance(constant, Numeral)):
            if word := next((word for word in self._words(step) if not have_order(constant, word)), None):
                yield f"{_no_number(step, word)}, which passes no test against the number {constant}"
        elif not isinstance(constant, Numeral):
            if others := [text for text in self._equal_texts(step, constant) if text != constant]:
                yield _same_number(f"{others[0]!r} in {_name(step)}", repr(constant))
        elif number(constant) in self._values.codes and len(texts := self._equal_texts(step, constant)) > 1:
            both = f"{texts[0]!r} and {texts[1]!r}"
            yield f"the number {constant} matches both {both} in {_name(step)}; quote it to match only one"

    def _equal_texts(self, step: Step, constant: str) -> list[str]:
        """The spellings of a number that equal a constant."""
        nodes = self._with_one_value(step)
        texts = dict.fromkeys(self._values.texts(nodes[self._values.have_text(nodes, constant)]))
        return [text for text in texts if number(text) is not None]

    def _joined(self, one: Step, other: Step) -> Iterator[str]:
        if not self._values.respelt:
            return
        spellings, others = self._numerals(one), self._numerals(other)
        for key, text in spellings.items():
            if others.get(key, text) != text:
                yield _same_number(f"{text!r} in {_name(one)}", f"{others[key]!r} in {_name(other)}")
                return

    def _ordered_together(self, steps: list[Step]) -> Iterator[str]:
        numeral = next((text for step in steps for text in self._numerals(step).values()), None)
        for step in steps:
            if numeral is None:
                yield from self._ordered_as_text(step)
            elif word := next((word for word in self._words(step) if not have_order(numeral, word)), None):
                yield f"{_no_number(step, word)}, which is ordered only against other such text"

    def _ordered_as_text(self, step: Step) -> Iterator[str]:
        """Where most of the words are what people read as numbers or dates: `$1,200`, `3 May 2020`."""
        words = list(islice(self._words(step), _TEXTS_LOOKED_AT))
        misread = [word for word in words if not is_date(word) and _looks_ordered(word)]
        if 2 * len(misread) > len(words):
            what = f"{_name(step)} has text such as {misread[0][:_SHOWN]!r}"
            yield f"{what}, which is ordered as text, since it is no plain number and no ISO date"
        elif len({_zone(word) for word in words if is_date(word)} - {None}) > 1:
            yield f"{_name(step)} has times in several zones, which are ordered as they are written"

    def _words(self, step: Step) -> Iterator[str]:
        """The different texts that are no numbers, as they are ordered."""
        nodes = self._nodes(step)
        return filter(None, dict.fromkeys(self._values.compared(nodes[~self._values.numbers(nodes)[1]])))

    def _numerals(self, step: Step) -> dict[int, str]:
        """The texts that are numbers, by their keys for equality."""
        nodes = self._nodes(step)
        nodes = nodes[self._values.numbers(nodes)[1]]
        keys, firsts = np.unique(self._values.text_keys(nodes), return_index=True)
        return dict(zip(keys.tolist(), self._values.texts(nodes[firsts]).tolist(), strict=True))

    def _nodes(self, step: Step) -> Ints:
        """A cell that has a reading is left out: the notes on its column tell how it compares."""
        return self._values.without_readings(self._with_one_value(step))

    def _with_one_value(self, step: Step) -> Ints:
        """A record's whole text is costly, and nobody takes it for a number."""
        nodes = self._reach(step.id)
        return nodes.compress(self._values.text_keys(nodes) != UNKNOWN)

    def _reach(self, step_id: int) -> Ints:
        """Where the path to a step leads, whatever else the patterns ask for."""
        if step_id not in self._reached:
            step = self._steps[step_id]
            above = self._steps.get(step.parent)
            if isinstance(step.path, Tag) and above and (above.parent, above.path) == (DATABASE, _ANY_DEPTH):
                edges = self._index.edges_of(step)  # which saves a walk over the whole document
            elif isinstance(step.path, Tag):
                edges = self._index.edges_of(step).under(self._reach(step.parent))
            else:
                parents = self._reach(step.parent)
                edges = Automaton(step.path).walk(self._index, np.zeros_like(parents), parents, Budget(None))
            self._reached[step_id] = distinct(edges.nodes)
        return self._reached[step_id]


def _name(step: Step) -> str:
    if isinstance(step.path, Tag) and step.path.name:
        return written_name(str(step.path.written), step.attribute)
    return next((f"${name}" for name, aspect in step.bindings if aspect != "tag"), "an element")


def _no_number(step: Step, word: str) -> str:
    return f"{_name(step)} has text that is no number, such as {word[:_SHOWN]!r}"


def _same_number(one: str, other: str) -> str:
    return f"{one} equals {other}, since both are the same number; compare AS TEXT to tell them apart"


def _looks_ordered(word: str) -> bool:
    return bool(written_number(word) or written_moment(word))


def _zone(moment: str) -> str | None:
    """The offset at the end of an ISO time, if it has one."""
    if moment.endswith("Z"):
        return "+00:00"
    return moment[-6:] if len(moment) > 16 and moment[-6] in "+-" else None
