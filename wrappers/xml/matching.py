"""Finds the rows of a WHERE clause, for all rows of the enclosing block at once.

Constants narrow the edges from the leaves upwards. Then each step is matched, from the top, under the nodes
that are still in the running, and the tables of its children are joined to it.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...queries.values import constant_text
from ...queries.xmlql.syntax import DATABASE, Block, Comparison, Step, Tag, Variable
from .arrays import Ints, distinct, is_among
from .bindings import OUTER_ROW, Bindings, Origin
from .conditions import RowTest, holds
from .index import Edges
from .joins import Join, equated
from .limits import Budget
from .paths import Automaton
from .scan import DOCUMENT, ROOT


def match(block: Block, outer: Bindings, budget: Budget, *, every: bool = False) -> Bindings:
    """One row for each row of `outer` and distinct tuple of values, in document order.

    With `every`, matches that have the same values stay apart, as aggregates need them.
    """
    table = _Matcher(block, outer, budget, every).rows()
    if block.steps and len(table) > 1 and not every:
        return table.distinct([table.picks[OUTER_ROW]], table.variables.keys() - outer.variables.keys())
    return table


class _Matcher:
    def __init__(self, block: Block, outer: Bindings, budget: Budget, every: bool) -> None:
        self._block, self._outer, self._index, self._budget = block, outer, outer.index, budget
        self._every = every
        self._first = dict(outer.variables)
        for step in block.steps:
            for variable, aspect in step.bindings:
                self._first.setdefault(variable, Origin(step.id, aspect))
        self._tests = [RowTest.of(condition, self._first) for condition in block.conditions]
        self._children: dict[int, list[Step]] = defaultdict(list)
        self._bound_below: dict[int, set[str]] = defaultdict(set)
        self._narrowed: dict[int, Edges] = {}
        # For each variable, a table that has every value that it can still take.
        self._seen: dict[str, Bindings] = {}
        for step in reversed(block.steps):
            self._children[step.parent].insert(0, step)
            self._bound_below[step.id].update(binding.variable for binding in step.bindings)
            self._bound_below[step.parent] |= self._bound_below[step.id]
            self._narrow(step)

    def rows(self) -> Bindings:
        inherited = {step: picks for step, picks in self._outer.picks.items() if step != OUTER_ROW}
        table = self._filtered(self._outer.with_picks({OUTER_ROW: np.arange(len(self._outer)), **inherited}))
        self._seen = dict.fromkeys(table.variables, table)
        return self._extended(
            table, OUTER_ROW, [step for step in self._block.steps if step.parent in inherited]
        )

    # ---- Upwards from the constants

    def _narrow(self, step: Step) -> None:
        if not isinstance(step.path, Tag) or _is_numbered(step):
            return
        values = {variable for variable, aspect in step.bindings if aspect == "content"}
        if self._index.values.has_readings:  # two cells may then be equal, and only one equal a constant
            values = {variable for variable in values if self._first[variable].step == step.id}
        texts = list(step.texts)
        for test in self._tests:
            match test.condition:
                case Comparison(Variable(name), "equal", str() | int() as value) if name in values:
                    texts.append(constant_text(value))
        below = [self._narrowed[child.id] for child in self._children[step.id] if child.id in self._narrowed]
        below.sort(key=len)
        if texts:
            edges = self._index.edges_with_text(step, texts[0])
        elif below:
            edges = self._index.edges_to(step.path.written, below.pop(0).parents)
        else:
            return
        for narrowed in below:
            edges = edges.where(is_among(edges.nodes, narrowed.parents))
        for text in texts[1:]:
            edges = edges.where(self._index.values.have_text(edges.nodes, text))
        self._narrowed[step.id] = edges

    # ---- Downwards from the top

    def _table(self, step: Step, parents: Ints) -> Bindings:
        """The matches of a step, and of all below it, under some nodes."""
        edges = self._from_top(step) if step.parent == DATABASE else self._edges(step, parents)
        return self._extended(self._own_table(step, edges), step.id, self._children[step.id])

    def _edges(self, step: Step, parents: Ints) -> Edges:
        if not isinstance(step.path, Tag):
            return Automaton(step.path).walk(self._index, parents, parents, self._budget)
        if step.id in self._narrowed:
            return self._narrowed[step.id].under(parents)
        return self._index.edges_of(step).under(parents)

    def _from_top(self, step: Step) -> Edges:
        """A top-level step matches the root or, where the root has another tag, its children."""
        if not isinstance(step.path, Tag):
            automaton = Automaton(step.path)
            starts = np.array([DOCUMENT] if automaton.can_begin_at_root(self._index) else [DOCUMENT, ROOT])
            return automaton.walk(self._index, np.full_like(starts, DOCUMENT), starts, self._budget)
        if self._index.is_root(step.path) or (step.path.name is None and self._suits_root(step)):
            return self._edges(step, np.array([DOCUMENT]))
        edges = self._edges(step, np.array([ROOT]))
        return Edges(np.zeros(len(edges), edges.parents.dtype), edges.nodes, edges.labels)

    def _suits_root(self, step: Step) -> bool:
        """`<$>` and `<$t>` pass over a root that lacks a name asked for in it, or whose tag is ruled out."""
        edges, root = self._index.edges(None).take(np.array([0])), np.array([ROOT])
        tags = {variable: Origin(step.id, aspect) for variable, aspect in step.bindings if aspect == "tag"}
        table = Bindings(self._index, {step.id: edges}, {step.id: np.array([0])}, tags)
        allowed = all(holds(test.condition, table)[0] for test in self._tests if test.names <= tags.keys())
        return allowed and all(
            len(self._index.edges_of(child).under(root))
            for child in self._children[step.id]
            if isinstance(child.path, Tag)
        )

    def _own_table(self, step: Step, edges: Edges) -> Bindings:
        """The edges that pass the tests on this step alone."""
        if not isinstance(step.path, Tag) and (step.bindings or step.texts):
            edges = edges.where(edges.nodes != DOCUMENT)
        if _is_numbered(step):
            edges = edges.numbered()
        if step.id not in self._narrowed:
            for text in step.texts:
                edges = edges.where(self._index.values.have_text(edges.nodes, text))
        variables = {name: Origin(step.id, aspect) for name, aspect in reversed(step.bindings)}
        table = Bindings(self._index, {step.id: edges}, {step.id: np.arange(len(edges))}, variables)
        for name, aspect in step.bindings:
            if variables[name].aspect != aspect:
                table = table.where(
                    table.column(name).keys() == table.column_at(Origin(step.id, aspect)).keys()
                )
            elif name in self._seen and len(self._seen[name]) < len(table):
                table = table.where(is_among(table.column(name).keys(), self._seen[name].column(name).keys()))
        return self._filtered(table)

    def _filtered(self, table: Bindings) -> Bindings:
        for test in self._tests:
            if test.applies(table.variables):
                table = table.where(holds(test.condition, table))
        return table

    def _extended(self, table: Bindings, own: int, children: list[Step]) -> Bindings:
        """`table` joined with the matches of the steps below it. Its column `own` tells its rows apart."""
        found: dict[int, Bindings] = {}
        for child in sorted(children, key=self._promise):
            self._budget.check()
            if self._is_settled(child):
                continue
            nodes = table.nodes(child.parent)
            below = self._table(child, distinct(nodes))
            table = table.where(is_among(nodes, below.parents(child.id)))
            if below.variables:
                found[child.id] = below
                self._seen |= dict.fromkeys(below.variables, below)
        tests = self._tests
        waiting = [child for child in children if child.id in found]
        while waiting:
            # A child that joins by value goes first, lest two that are unrelated be multiplied.
            child = next((c for c in waiting if equated(table, found[c.id], tests)), waiting[0])
            waiting.remove(child)
            below = found[child.id]
            join = Join(table, child.parent, below, child.id, tests)
            # Repeated values would be multiplied too.
            if join.pairs > len(table) + len(below) and not self._every:
                fewer = _thinned(table, table.picks[own]), _thinned(below, below.parents(child.id))
                if fewer[0] is not table or fewer[1] is not below:
                    join = Join(fewer[0], child.parent, fewer[1], child.id, tests)
            table = join.table(self._budget)
        return table

    def _is_settled(self, step: Step) -> bool:
        """Whether narrowing has already kept only the parents under which all of this pattern matches."""
        return (
            step.id in self._narrowed
            and step.parent in self._narrowed
            and not step.bindings
            and all(map(self._is_settled, self._children[step.id]))
        )

    def _promise(self, step: Step) -> int:
        """Steps that are likely to leave few nodes come first."""
        if step.id in self._narrowed:
            return 0
        bound = self._bound_below[step.id]
        tested = not bound.isdisjoint(self._seen) or any(test.names <= bound for test in self._tests)
        return 1 if tested or not bound else 2


def _thinned(table: Bindings, within: Ints) -> Bindings:
    """Without rows that no later test can tell from an earlier row. Document order tells positions apart."""
    numbered = [table.nodes(step) for step, aspect in table.variables.values() if aspect == "index"]
    return table.distinct([within, *numbered], table.variables)


def _is_numbered(step: Step) -> bool:
    return any(binding.aspect == "index" for binding in step.bindings)
