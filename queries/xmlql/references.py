"""Finds the attributes that a query joins. If such an attribute lists several IDs, the join sees each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from .syntax import AllOf, AnyOf, Block, Comparison, Condition, Element, Item, Variable


def with_each_id(tree: Block) -> Block:
    """The query with `each_id` set on every attribute step whose variable must equal something else."""
    joined: set[int] = set()
    _find_joined(tree, {}, joined)
    return _marked_block(tree, joined) if joined else tree


def _find_joined(item: Item, outer: dict[str, int], joined: set[int]) -> None:
    """`outer` has the step that binds each variable of the enclosing blocks."""
    if isinstance(item, Element):
        for inner in item.content:
            _find_joined(inner, outer, joined)
    elif isinstance(item, Block):
        steps = dict(outer)
        for step in item.steps:
            for variable, _ in step.bindings:
                if (first := steps.setdefault(variable, step.id)) != step.id:
                    joined |= {first, step.id}
        joined.update(steps[name] for condition in item.conditions for name in _equated(condition))
        for inner in item.template:
            _find_joined(inner, steps, joined)


def _equated(condition: Condition) -> Iterator[str]:
    match condition:
        case AllOf(parts) | AnyOf(parts):
            for part in parts:
                yield from _equated(part)
        case Comparison(Variable(left), "equal", Variable(right)):
            yield from (left, right)
        case Comparison(Variable(name), "equal", constant) if " " not in str(constant):
            yield name


def _marked_block(block: Block, joined: set[int]) -> Block:
    steps = tuple(
        replace(step, each_id=True) if step.attribute and step.id in joined else step for step in block.steps
    )
    return replace(block, steps=steps, template=tuple(_marked(item, joined) for item in block.template))


def _marked(item: Item, joined: set[int]) -> Item:
    if isinstance(item, Element):
        return replace(item, content=tuple(_marked(inner, joined) for inner in item.content))
    return _marked_block(item, joined) if isinstance(item, Block) else item
