"""Describes an XML-QL query in the paper's parser facts. It states only what is certain."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, takewhile
from operator import attrgetter
from typing import NamedTuple, TypeAlias

from ..facts import Constant
from ..parser_facts import ParserFacts
from .syntax import (
    DATABASE,
    Aggregate,
    Alternation,
    Block,
    Chain,
    Comparison,
    DocumentOrder,
    Element,
    Item,
    Path,
    Repeat,
    SimpleCondition,
    Step,
    Tag,
    TextTest,
    Variable,
    comparisons,
    items_in,
    variables_in,
)

_Route: TypeAlias = tuple[str | None, ...]
"""The names along a path. None stands for any number of steps that the query leaves open."""


class _Reference(NamedTuple):
    name: Constant
    query: Constant
    exact: bool
    """Whether the value lies at the path's end, and not somewhere below it."""


_Scope: TypeAlias = dict[str, list[_Reference]]


def describe(tree: Block, facts: ParserFacts) -> None:
    _Describer(tree, facts).block(tree, None, {}, ())


class _Describer:
    def __init__(self, tree: Block, facts: ParserFacts) -> None:
        self._facts = facts
        self._routes: dict[int, _Route] = {DATABASE: ()}
        self._elements = {DATABASE: DATABASE}  # for each step, the first one that matches the same element
        items = list(items_in((tree,)))
        blocks = [item for item in items if isinstance(item, Block)]
        steps = [step for block in blocks for step in block.steps]
        self._continued = {step.parent for step in steps}
        bound = Counter(binding.variable for step in steps for binding in step.bindings)
        used = [variable for block in blocks for c in block.conditions for variable in variables_in(c)]
        shown: list[object] = [*items, *(key.value for block in blocks for key in block.order)]
        for element in (item for item in items if isinstance(item, Element)):
            shown += (value for _, value in element.attributes)
            used += (value for _, value in element.attributes if isinstance(value, Variable))
        used += (item for item in items if isinstance(item, Variable))
        used += (value.variable for value in shown if isinstance(value, Aggregate))
        # A variable that serves only to continue a path, after IN, names no item of its own.
        self._items = {variable.name for variable in used} | {name for name in bound if bound[name] > 1}

    def block(self, block: Block, parent: Constant | None, outer: _Scope, built: _Route) -> None:
        query = self._facts.query(parent)
        for source in block.sources:
            self._facts.source(query, source.name, source.database)
        scope = dict(outer)
        for step, reference in self._references(block, query):
            for text in step.texts:
                self._facts.compare(reference.name, "equal", str(text), reference.exact)
            for variable in _value_variables(step):
                for earlier in scope.get(variable, []):
                    if earlier.exact and reference.exact and earlier != reference:
                        self._facts.join(earlier.name, "equal", reference.name)
                scope[variable] = [*scope.get(variable, []), reference]
        for condition in block.conditions:
            for comparison in comparisons(condition):
                self._comparison(comparison, comparison is condition, query, scope)
        self._template(block.template, query, scope, built)

    def _references(self, block: Block, query: Constant) -> Iterator[tuple[Step, _Reference]]:
        """The steps at which a maximal path ends, or whose value matters."""
        tags = {
            condition.left.name: str(condition.right)
            for condition in block.conditions
            if isinstance(condition, Comparison) and condition.operator == "equal"
            if isinstance(condition.left, Variable) and isinstance(condition.right, str)
        }
        named: set[_Route] = set()
        required: dict[tuple[str, ...], None] = {}
        for step in block.steps:
            fixed = [tags[name] for name, aspect in step.bindings if aspect == "tag" and name in tags]
            route = self._routes[step.parent] + (tuple(fixed[:1]) or _route(step.path))
            self._routes[step.id] = route
            self._elements[step.id] = self._elements[step.parent] if step.path == Chain(()) else step.id
            if (
                step.id in self._continued
                and not step.texts
                and self._items.isdisjoint(_value_variables(step))
            ):
                continue
            runs = _known_runs(route)
            path = runs.pop() if runs else ()
            required.update(dict.fromkeys(runs))
            named.update(path[:length] for length in range(1, len(path) + 1))
            reference = _Reference(self._facts.reference(query, path), query, route[-1] is not None)
            if reference.exact:
                self._facts.parent(reference.name, self._elements[step.parent])
            yield step, reference
        # What comes before an open stretch has to be there too.
        for run in required:
            if run not in named:
                self._facts.reference(query, run)

    def _comparison(
        self, comparison: SimpleCondition, required: bool, query: Constant, scope: _Scope
    ) -> None:
        left, operator, right = comparison.left, comparison.operator, comparison.right
        # A pattern is no value, and positions have no reference.
        if not isinstance(left, Variable) or operator == "like" or isinstance(comparison, DocumentOrder):
            return
        if isinstance(comparison, TextTest):  # of these, only exact equality implies the plain comparison
            required &= operator == "equal" and not comparison.ignore_case
        references = scope.get(left.name, [])
        if not isinstance(right, Variable):
            for reference in references:
                # A subquery's condition takes no row away from the query around it.
                certain = required and reference.exact and reference.query == query
                self._facts.compare(
                    reference.name, operator, right if isinstance(right, int) else str(right), certain
                )
        elif required:
            others = [other for other in scope.get(right.name, []) if other.exact]
            own = [other for other in others if other.query is query]
            for reference in filter(attrgetter("exact"), references):
                for other in others if reference.query is query else own:
                    self._facts.join(reference.name, operator, other.name)

    def _template(self, template: tuple[Item, ...], query: Constant, scope: _Scope, built: _Route) -> None:
        for item in template:
            if isinstance(item, Aggregate):
                self._template((item.variable,), query, scope, built)
            elif isinstance(item, Variable):
                for reference in scope.get(item.name, []):
                    if reference.exact:
                        self._facts.construct(reference.name, _known_end(built))
            elif isinstance(item, Element):
                inside = (*built, item.tag if isinstance(item.tag, str) else None)
                for name, value in item.attributes:
                    if isinstance(value, Variable | Aggregate):
                        self._template((value,), query, scope, (*inside, name))
                self._template(item.content, query, scope, inside)
            elif isinstance(item, Block):
                self.block(item, query, scope, built)


def _value_variables(step: Step) -> list[str]:
    return [variable for variable, aspect in step.bindings if aspect in ("content", "element")]


def _route(path: Path) -> _Route:
    match path:
        case Tag(name):
            return (name,)
        case Chain(parts):
            return tuple(name for part in parts for name in _route(part))
        case Repeat(inner, optional=False):
            return (None, *_known_end(_route(inner)))
        case Alternation(options):
            first, *others = map(_route, options)
            return first if all(other == first for other in others) else (None,)
        case _:
            return (None,)


def _known_end(route: _Route) -> tuple[str, ...]:
    return tuple(filter(None, takewhile(bool, reversed(route))))[::-1]


def _known_runs(route: _Route) -> list[tuple[str, ...]]:
    """The stretches of a route in which every name is known."""
    runs = (tuple(filter(None, run)) for _, run in groupby(route, bool))
    return [run for run in runs if run]
