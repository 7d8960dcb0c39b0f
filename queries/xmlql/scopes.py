"""Flattens written patterns into steps, and checks that every variable is bound where it is used."""

from __future__ import annotations

from collections import ChainMap, defaultdict, deque
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import count
from typing import NamedTuple, TypeAlias

from ...config.errors import InputError, LimitError
from ..limits import MAX_NESTING
from ..values import comparable, constant_text
from . import written
from .names import checked_name, checked_tag
from .references import with_each_id
from .syntax import (
    DATABASE,
    Aggregate,
    AllOf,
    AnyOf,
    Aspect,
    Binding,
    Block,
    Chain,
    Comparison,
    Condition,
    DocumentOrder,
    Element,
    InClause,
    Item,
    Not,
    Path,
    Position,
    Skolem,
    Step,
    Tag,
    Value,
    Variable,
    variables_in,
)


class _Bound(NamedTuple):
    step: Step
    aspect: Aspect


_Scope: TypeAlias = ChainMap[str, _Bound]


def resolve(function: written.Function) -> Block:
    resolver = _ScopeResolver(function.parameters)
    block = resolver.block(function.body, ChainMap())
    for term in resolver.referring:
        if term.function not in resolver.identifying:
            cause = f"{term.function}(...) refers to no element: none has ID={term.function}(...)"
            raise InputError(cause, None, *term.place)
    return with_each_id(block) if resolver.binds_attribute else block


class _ScopeResolver:
    def __init__(self, parameters: list[str]) -> None:
        self._parameters = parameters
        self._numbers = count(1)
        self._depths = [0]  # by step id
        self._names_database = False
        self.binds_attribute = False
        self.identifying: set[str] = set()
        self.referring: list[Skolem] = []

    def block(self, query: written.WrittenQuery, outer: _Scope) -> Block:
        number, scope = next(self._numbers), outer.new_child()
        sources: dict[InClause, None] = {}
        steps: list[Step] = []
        # A pattern may come before the one that binds the variable after its IN.
        waiting: dict[str, list[written.Match]] = defaultdict(list)
        ready = deque(part for part in query.where if isinstance(part, written.Match))
        while ready:
            match = ready.popleft()
            source, first = self._source(match, ready, scope), len(steps)
            if isinstance(source, Variable) and source.name in scope:
                sources[InClause(f"${source.name}", database=False)] = None
                for pattern in match.patterns:
                    self._add_inside(pattern, source, scope, steps)
            elif isinstance(source, str) or source.name in self._parameters:
                self._names_database |= match.source is not None
                name = source.name if isinstance(source, Variable) else source
                sources[InClause(name or next(iter(self._parameters), ""), database=True)] = None
                for pattern in match.patterns:
                    self._add_pattern(pattern, DATABASE, scope, steps)
            else:
                waiting[source.name].append(match)
            for step in steps[first:]:
                for binding in step.bindings:
                    ready.extendleft(reversed(waiting.pop(binding.variable, [])))
        for matches in waiting.values():
            self._check(matches[0].source or "", scope)
        conditions = [
            condition
            for part in query.where
            if not isinstance(part, written.Match)
            for condition in _conjuncts(part)
        ]
        for variable in (v for condition in conditions for v in variables_in(condition)):
            self._check(variable, scope)
        for key in query.order:
            self._check(key.value, scope)
        tests = tuple(_with_document_order(condition, scope) for condition in conditions)
        template = self._template(query.template, scope)
        return Block(number, tuple(sources), tuple(steps), tests, tuple(query.order), template)

    def _source(self, match: written.Match, later: Iterable[written.Match], scope: _Scope) -> Variable | str:
        """Patterns may share the last one's IN, as in `<a/>, <b/> IN $v`. Else no IN means the database."""
        if match.source is not None:
            return match.source
        shared = next((other.source for other in later if other.source is not None), None)
        # Whoever never writes IN for the database means it here too.
        if self._names_database and isinstance(shared, Variable) and shared.name in scope:
            return shared
        return ""

    def _check(self, value: Value | Aggregate, scope: _Scope) -> None:
        if isinstance(value, Aggregate):
            value = value.variable
        if not isinstance(value, Variable) or value.name in scope:
            return
        if value.name in self._parameters:
            cause = f"${value.name} is the database, which can only follow IN"
        else:
            near = get_close_matches(value.name, [*scope, *self._parameters], n=1)
            hint = f"; did you mean ${near[0]}?" if near else ""
            cause = f"unbound variable ${value.name}: no pattern in scope binds it{hint}"
        raise InputError(cause, None, *value.place)

    # ---- Patterns

    def _add_inside(
        self, pattern: written.WrittenPattern, source: Variable, scope: _Scope, steps: list[Step]
    ) -> None:
        step, aspect = scope[source.name]
        if aspect in ("tag", "index"):
            cause = f"${source.name} is bound to a {'tag' if aspect == 'tag' else 'position'}, not to content"
            raise InputError(cause, None, *source.place)
        if step.attribute:  # only a reference has anything inside it
            step = self._step(step.parent, step.path, pattern.place)
            steps.append(step)
        itself = aspect == "element" and _names_again(pattern.head.hops[0], step.path)
        self._add_pattern(pattern, step.id, scope, steps, itself)

    def _add_pattern(
        self,
        pattern: written.WrittenPattern,
        parent: int,
        scope: _Scope,
        steps: list[Step],
        itself: bool = False,
    ) -> None:
        """With `itself`, the first tag is that of the parent's own match."""

        def add(step: Step) -> int:
            steps.append(step)
            for variable, aspect in step.bindings:
                scope.setdefault(variable, _Bound(step, aspect))
            return step.id

        hops, position, attributes = pattern.head
        for number, hop in enumerate((Chain(()), *hops[1:]) if itself else hops, 1):
            bindings = [Binding(hop.name, "tag")] if isinstance(hop, Variable) else []
            path = Tag(None) if isinstance(hop, Variable) else hop
            texts: list[str] = []
            if number == len(hops):
                texts = pattern.texts
                bindings += [Binding(position.name, "index")] if position else []
                bindings += [Binding(variable.name, aspect) for variable, aspect in pattern.bindings]
            parent = add(self._step(parent, path, pattern.place, False, tuple(texts), tuple(bindings)))
        for name, value in attributes:
            place = written.place_of(name)
            path = checked_tag(str(name), place)
            if isinstance(value, Variable):
                self.binds_attribute = True
                add(self._step(parent, path, place, True, (), (Binding(value.name, "content"),)))
            else:
                assert isinstance(value, str | int)
                add(self._step(parent, path, place, True, (comparable(constant_text(value)),)))
        for child in pattern.children:
            self._add_pattern(child, parent, scope, steps)

    def _step(
        self,
        parent: int,
        path: Path,
        place: Position,
        attribute: bool = False,
        texts: tuple[str, ...] = (),
        bindings: tuple[Binding, ...] = (),
    ) -> Step:
        if self._depths[parent] >= MAX_NESTING and not attribute:
            raise LimitError(f"a path is nested deeper than the limit of {MAX_NESTING} levels", None, *place)
        self._depths.append(self._depths[parent] + 1)
        one_id = attribute and bool(texts) and " " not in texts[0]
        return Step(len(self._depths) - 1, parent, path, attribute, texts, bindings, one_id)

    # ---- Templates

    def _template(self, items: list[written.Item], scope: _Scope) -> tuple[Item, ...]:
        template: list[Item] = []
        for item in items:
            if isinstance(item, written.WrittenQuery):
                template.append(self.block(item, scope))
            elif isinstance(item, written.WrittenElement):
                template.append(self._element(item, scope))
            else:
                self._check(item, scope)
                template.append(item)
        return tuple(template)

    def _element(self, element: written.WrittenElement, scope: _Scope) -> Element:
        self._check(element.tag, scope)
        attributes: dict[str, Value | Skolem | Aggregate] = {}
        for token, value in element.attributes:
            place = written.place_of(token)
            name = checked_name(str(token), place)
            if token.startswith("xml:"):  # the one prefix that needs no declaration
                name = str(token)
            if name in attributes:
                raise InputError(f"the attribute {name} is given twice", None, *place)
            for argument in value.arguments if isinstance(value, Skolem) else (value,):
                self._check(argument, scope)
            if not token.startswith("xmlns:"):
                attributes[name] = value
        identity = None
        for name, value in list(attributes.items()):
            if isinstance(value, Skolem) and name.upper() == "ID" and identity is None:
                identity = value
                self.identifying.add(value.function)
                del attributes[name]
            elif isinstance(value, Skolem):
                self.referring.append(value)
        return Element(
            element.tag, tuple(attributes.items()), identity, self._template(element.content, scope)
        )


def _names_again(hop: Path | Variable, bound: Path) -> bool:
    """Whether a pattern begins with the tag of the element that it is matched in."""
    if not (isinstance(hop, Tag) and isinstance(bound, Tag)):
        return False
    return hop.name is not None and hop.name == bound.name and hop.prefix in (None, bound.prefix)


def _with_document_order(condition: Condition, scope: _Scope) -> Condition:
    """Each tag is numbered by itself, so the numbers of two different tags do not tell which comes first."""
    match condition:
        case Not(part):
            return Not(_with_document_order(part, scope))
        case AllOf(parts) | AnyOf(parts):
            return type(condition)(tuple(_with_document_order(part, scope) for part in parts))
        case Comparison(Variable() as left, operator, Variable() as right):
            one, other = scope[left.name], scope[right.name]
            indexes = one.aspect == other.aspect == "index" and one.step.path != other.step.path
            if indexes and operator not in ("equal", "notequal"):
                return DocumentOrder(left, operator, right)
    return condition


def _conjuncts(condition: Condition) -> Iterator[Condition]:
    if isinstance(condition, AllOf):
        for part in condition.parts:
            yield from _conjuncts(part)
    else:
        yield condition
