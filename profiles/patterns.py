"""An XML-QL query restated as trees of patterns, with each condition at the value that it is about.

Whatever cannot be restated is left out. That only lets more match, so it never rules a source out.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations
from typing import NamedTuple, TypeAlias

from ..queries.xmlql.grouping import groups
from ..queries.xmlql.syntax import (
    DATABASE,
    AllOf,
    Block,
    Comparison,
    Condition,
    DocumentOrder,
    Element,
    Item,
    Not,
    Path,
    SimpleCondition,
    Step,
    Tag,
    TextTest,
    Variable,
    variables_in,
)
from .graph import ATTRIBUTE, pair_label
from .predicates import Compared, Tested, ValuePredicate, compared, joined, negation, pair_text, text_test

_MAX_ALTERNATIVES = 8
_MAX_NESTED_CLAUSES = 16
_MAX_PAIRED = 6


class Pattern(NamedTuple):
    path: Path
    predicate: ValuePredicate | None = None
    children: tuple[Pattern, ...] = ()
    """The most selective come first."""
    tag_predicate: ValuePredicate | None = None
    variables: tuple[str, ...] = ()
    """Those that stand for the node's content."""
    binds_place: bool = False
    """Whether a variable stands for its tag or its position."""
    makes_rows: bool = False
    """Whether anything in it binds a variable. If not, a second match adds no row."""
    selective: bool = False
    """Whether it, or anything in it, has a predicate."""
    joining: bool = False
    """Whether it, or anything in it, shares a variable with another pattern."""
    pairs: tuple[tuple[Pattern, Pattern, Pattern], ...] = ()
    """Two children that each ask for one value, after the pattern for these two values as one."""
    each_id: bool = False
    """Whether it is an attribute that matches with each of its IDs, if it lists several."""


Clause: TypeAlias = tuple[Pattern, ...]
"""Top-level patterns that must all match."""


class Plan(NamedTuple):
    """A query has an answer only if one of the `outer` clauses matches. The `nested` ones add rows to it."""

    outer: list[Clause]
    nested: list[Clause]
    shapes: list[Clause]
    """The outer clauses that give a total also where no value matches, without their conditions."""


_Predicates: TypeAlias = list[tuple[str, ValuePredicate]]  # by variable; all must hold


def plans(tree: Block) -> dict[int, Plan]:
    """A plan for the whole query and for each subquery that names a database of its own, by their numbers."""
    found = {tree.number: _plan(tree, frozenset())}

    def add_subqueries(parent: Block, outer: frozenset[str]) -> None:
        outer = outer.union(binding.variable for step in parent.steps for binding in step.bindings)
        for block in _blocks_in(parent.template):
            if parent.sources and any(source.database for source in block.sources):
                found[block.number] = _plan(block, outer)
            add_subqueries(block, outer)

    add_subqueries(tree, frozenset())
    return found


def pairs_in(siblings: Sequence[Pattern]) -> tuple[tuple[Pattern, Pattern, Pattern], ...]:
    equal = [
        (each, each.path.name, each.predicate.fingerprint)
        for each in siblings
        if isinstance(each.predicate, Compared) and each.predicate.operator == "equal"
        if isinstance(each.path, Tag) and each.path.name and not each.children
    ]
    pairs = []
    for (first, label, value), (second, other_label, other_value) in permutations(equal[:_MAX_PAIRED], 2):
        path, predicate = (
            Tag(pair_label(label, other_label)),
            compared("equal", pair_text(value, other_value)),
        )
        pairs.append((Pattern(path, predicate, selective=True), first, second))
    return tuple(pairs)


def _plan(tree: Block, outer: frozenset[str]) -> Plan:
    """`outer` has the variables that the blocks around `tree` bind."""
    plan = Plan([], [], [])

    def add(block: Block, steps: tuple[Step, ...], conditions: tuple[Condition, ...]) -> None:
        clauses = plan.nested if steps else plan.outer
        if steps and len(clauses) >= _MAX_NESTED_CLAUSES:
            return
        totals = not steps and any(
            not group.merged and group.variables <= outer for group in groups(block).values()
        )
        steps, conditions = steps + block.steps, conditions + block.conditions
        if totals and steps:
            plan.shapes.extend(_clauses([replace(step, texts=(), bindings=()) for step in steps], (), outer))
        if block.steps:
            clauses += _clauses(steps, conditions, outer)
        for inner in _blocks_in(block.template):
            add(inner, steps, conditions)

    add(tree, (), ())
    return plan if plan.outer else Plan([()], [], [])


def _blocks_in(template: tuple[Item, ...]) -> Iterator[Block]:
    for item in template:
        if isinstance(item, Block):
            yield item
        elif isinstance(item, Element):
            yield from _blocks_in(item.content)


def _clauses(steps: Sequence[Step], conditions: Sequence[Condition], outer: frozenset[str]) -> list[Clause]:
    """One clause for each way in which the conditions can hold."""
    same = {
        condition.right.name: condition.left.name
        for condition in conditions
        if isinstance(condition, Comparison) and condition.operator == "equal"
        if isinstance(condition.left, Variable) and isinstance(condition.right, Variable)
    }
    alternatives = _alternatives(AllOf(tuple(conditions)), negated=False)
    # An outer variable has the spelling of its outer match, which says little of the spelling here.
    own = ([each for each in predicates if each[0] not in outer] for predicates in alternatives)
    return [_Builder(steps, predicates, same).patterns(DATABASE) for predicates in own]


def _alternatives(condition: Condition, *, negated: bool) -> list[_Predicates]:
    names = {variable.name for variable in variables_in(condition)}
    if len(names) == 1 and (predicate := _predicate(condition, negated=negated)):
        return [[(names.pop(), predicate)]]
    if isinstance(condition, SimpleCondition):
        return [[]]
    if isinstance(condition, Not):
        return _alternatives(condition.part, negated=not negated)
    parts = [_alternatives(part, negated=negated) for part in condition.parts]
    if isinstance(condition, AllOf) == negated:
        options = [option for part in parts for option in part]
        return options if all(options) and len(options) <= _MAX_ALTERNATIVES else [[]]
    combined: list[_Predicates] = [[]]
    for part in parts:
        if len(combined) * len(part) <= _MAX_ALTERNATIVES:
            combined = [earlier + option for earlier in combined for option in part]
    return combined


def _predicate(condition: Condition, *, negated: bool) -> ValuePredicate | None:
    """A condition on one variable as a predicate, if it compares that with constants only."""
    if isinstance(condition, Not):
        return _predicate(condition.part, negated=not negated)
    if isinstance(condition, DocumentOrder):
        return None
    if isinstance(condition, Comparison | TextTest):
        if not isinstance(condition.left, Variable) or isinstance(condition.right, Variable):
            return None
        if isinstance(condition, Comparison):
            found: Compared | Tested = compared(condition.operator, condition.right)
        elif condition.operator == "equal" and not (condition.ignore_case or negated):
            found = compared("equal", str(condition.right))  # which fingerprints can answer
        else:
            found = text_test(condition.operator, str(condition.right), condition.ignore_case)
        return negation(found) if negated else found
    parts = [predicate for part in condition.parts if (predicate := _predicate(part, negated=negated))]
    complete = len(parts) == len(condition.parts)
    return joined(parts, every=isinstance(condition, AllOf) != negated) if complete else None


class _Builder:
    def __init__(self, steps: Sequence[Step], predicates: _Predicates, same: dict[str, str]) -> None:
        self._same = same
        self._below: dict[int, list[Step]] = defaultdict(list)
        # By step, and by whether they test its tag.
        self._predicates: dict[tuple[int, bool], list[ValuePredicate]] = defaultdict(list)
        self._seen: set[str] = set()
        waiting: dict[str, list[ValuePredicate]] = defaultdict(list)
        for variable, predicate in predicates:
            waiting[variable].append(predicate)
        for step in steps:
            self._below[step.parent].append(step)
            self._predicates[step.id, False] += (compared("equal", text) for text in step.texts)
            for variable, aspect in step.bindings:
                own = waiting.pop(variable, [])  # a variable has the value of its first match
                self._predicates[step.id, aspect == "tag"] += own if aspect != "index" else []
        self._uses = Counter(variable for step in steps for variable in self._content_variables(step))
        self._selective: set[int] = set()
        self._variables: dict[int, set[str]] = defaultdict(set)
        for step in reversed(steps):
            self._variables[step.id].update(self._content_variables(step))
            self._variables[step.parent] |= self._variables[step.id]
            if self._predicates[step.id, False] or step.id in self._selective:
                self._selective |= {step.id, step.parent}

    def patterns(self, parent: int) -> tuple[Pattern, ...]:
        """First those with a predicate, then those that join what came before, then the rest."""
        below = self._below[parent]
        patterns = [self._pattern(step) for step in below if step.id in self._selective]
        waiting = [step for step in below if step.id not in self._selective]
        while waiting:
            joining = [step for step in waiting if not self._seen.isdisjoint(self._variables[step.id])]
            patterns += map(self._pattern, joining or waiting)
            taken = {step.id for step in joining or waiting}
            waiting = [step for step in waiting if step.id not in taken]
        return tuple(patterns)

    def _pattern(self, step: Step) -> Pattern:
        path = (
            Tag(f"{ATTRIBUTE}{step.path.name}")
            if step.attribute and isinstance(step.path, Tag)
            else step.path
        )
        predicate, tag_predicate = (
            joined(parts, every=True) if (parts := self._predicates[step.id, of_tag]) else None
            for of_tag in (False, True)
        )
        children, variables = self.patterns(step.id), self._content_variables(step)
        self._seen.update(variables)
        makes_rows = bool(step.bindings) or any(child.makes_rows for child in children)
        binds_place = any(aspect in ("tag", "index") for _, aspect in step.bindings)
        selective = step.id in self._selective
        joining = any(self._uses[variable] > 1 for variable in self._variables[step.id])
        return Pattern(
            path, predicate, children, tag_predicate, variables, binds_place, makes_rows, selective, joining
        )._replace(pairs=pairs_in(children), each_id=step.each_id)

    def _content_variables(self, step: Step) -> tuple[str, ...]:
        names = (name for name, aspect in step.bindings if aspect in ("content", "element"))
        return tuple(dict.fromkeys(self._same.get(name, name) for name in names))
