"""Over which matches each aggregate runs.

Inside an element with a Skolem ID, those are the matches that build this element. Elsewhere they are the
matches that agree on every variable that the template uses outside its aggregates, as with SQL's GROUP BY.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .syntax import Aggregate, Block, Element, Item, Skolem, Value, Variable, variables_in


class Group(NamedTuple):
    variables: frozenset[str]
    merged: bool
    """Whether it spans the rows of the enclosing block, as an element with a Skolem ID does."""


def groups(block: Block) -> dict[Aggregate, Group]:
    """The aggregates of a block, without those of the blocks in it."""
    keys = [key.value for key in block.order if isinstance(key.value, Aggregate)]
    if not keys and not any(_has_aggregate(item) for item in block.template):
        return {}
    bound = {binding.variable for step in block.steps for binding in step.bindings}
    whole = Group(frozenset(bound.intersection(_used(block.template))), merged=False)
    found = dict(_grouped(block.template, whole))
    # ORDER-BY sorts the elements that the template builds.
    identities = (item.identity for item in block.template if isinstance(item, Element) and item.identity)
    identity = next(identities, None)
    return found | dict.fromkeys(keys, _merged_by(identity) if identity else whole)


def pieces(content: Iterable[Item]) -> list[list[Item]]:
    """The units in which content is merged: each element, each block, and each run of text and values."""
    found: list[list[Item]] = []
    for item in content:
        if found and not isinstance(item, Element | Block) and not isinstance(found[-1][0], Element | Block):
            found[-1].append(item)
        else:
            found.append([item])
    return found


def _has_aggregate(item: Item) -> bool:
    if isinstance(item, Element):
        in_attribute = any(isinstance(value, Aggregate) for _, value in item.attributes)
        return in_attribute or any(map(_has_aggregate, item.content))
    return isinstance(item, Aggregate)


def _merged_by(identity: Skolem) -> Group:
    return Group(frozenset(_used(identity.arguments)), merged=True)


def _grouped(items: Iterable[Item], group: Group) -> Iterator[tuple[Aggregate, Group]]:
    for item in items:
        if isinstance(item, Aggregate):
            yield item, group
        elif isinstance(item, Element):
            own = _merged_by(item.identity) if item.identity else group
            yield from ((value, own) for _, value in item.attributes if isinstance(value, Aggregate))
            for piece in pieces(item.content):
                shown = _used(piece) if item.identity else ()
                yield from _grouped(piece, own._replace(variables=own.variables.union(shown)))


def _used(items: Iterable[Item | Value | Skolem | None]) -> Iterator[str]:
    """The variables outside aggregates, and all those on which a nested block depends."""
    for item in items:
        if isinstance(item, Variable):
            yield item.name
        elif isinstance(item, Skolem):
            yield from _used(item.arguments)
        elif isinstance(item, Element):
            yield from _used([item.tag, item.identity, *(value for _, value in item.attributes)])
            yield from _used(item.content)
        elif isinstance(item, Block):
            yield from (source.name[1:] for source in item.sources if not source.database)
            yield from (binding.variable for step in item.steps for binding in step.bindings)
            yield from _used(
                variable for condition in item.conditions for variable in variables_in(condition)
            )
            yield from _used(aggregate.variable for aggregate in groups(item))
            yield from _used(key.value for key in item.order)
            yield from _used(item.template)
