"""The tree of an XML-QL query, with its patterns flattened into steps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from ..values import Operator, TextOperator

DATABASE = 0
"""The parent of a top-level step."""


class Position(NamedTuple):
    line: int | None = None
    column: int | None = None


@dataclass(frozen=True)
class Variable:
    name: str
    place: Position = field(default=Position(), compare=False, repr=False)


Value: TypeAlias = Variable | str | int

# ---- Regular paths


@dataclass(frozen=True)
class Tag:
    """One child, or one reference, with this local name; with any name if it is None."""

    name: str | None
    prefix: str | None = None
    """None allows any prefix, and the empty text allows none."""

    @property
    def written(self) -> str | None:
        """`title`, `media:title` or `:title`."""
        return self.name if self.prefix is None else f"{self.prefix}:{self.name}"


@dataclass(frozen=True)
class Chain:
    """One path after another. The empty chain stays where it is."""

    parts: tuple[Path, ...]


@dataclass(frozen=True)
class Alternation:
    options: tuple[Path, ...]


@dataclass(frozen=True)
class Repeat:
    """`?` is optional, `+` is many, and `*` is both."""

    path: Path
    optional: bool
    many: bool


Path: TypeAlias = Tag | Chain | Alternation | Repeat

# ---- Patterns

Aspect: TypeAlias = Literal["content", "element", "tag", "index"]


class Binding(NamedTuple):
    variable: str
    aspect: Aspect


@dataclass(frozen=True)
class Step:
    """One tag or attribute of a pattern. Ids rise in the order of matching, so a parent's is lower."""

    id: int
    parent: int
    """The step in whose match this one is sought, perhaps in an enclosing block; or `DATABASE`."""
    path: Path
    attribute: bool = False
    texts: tuple[str, ...] = ()
    """What the content must equal."""
    bindings: tuple[Binding, ...] = ()
    each_id: bool = False
    """Whether an attribute that lists several IDs matches once for each of them, and not as one text."""


# ---- Conditions


@dataclass(frozen=True)
class Comparison:
    """If only one side is a variable, it is the left one."""

    left: Value
    operator: Operator
    right: Value


@dataclass(frozen=True)
class TextTest:
    """LIKE, or a comparison `AS TEXT` or `IGNORING CASE`."""

    left: Value
    operator: TextOperator
    right: Value
    ignore_case: bool = False


@dataclass(frozen=True)
class DocumentOrder:
    """`<`, `<=`, `>` or `>=` between the index variables of different tags."""

    left: Variable
    operator: Operator
    right: Variable


@dataclass(frozen=True)
class AllOf:
    parts: tuple[Condition, ...]


@dataclass(frozen=True)
class AnyOf:
    parts: tuple[Condition, ...]


@dataclass(frozen=True)
class Not:
    part: Condition


SimpleCondition: TypeAlias = Comparison | TextTest | DocumentOrder
Condition: TypeAlias = SimpleCondition | AllOf | AnyOf | Not


def comparisons(condition: Condition) -> Iterator[SimpleCondition]:
    """Every comparison in a condition."""
    if isinstance(condition, SimpleCondition):
        yield condition
    else:
        for part in (condition.part,) if isinstance(condition, Not) else condition.parts:
            yield from comparisons(part)


def variables_in(condition: Condition) -> list[Variable]:
    sides = (side for found in comparisons(condition) for side in (found.left, found.right))
    return [side for side in sides if isinstance(side, Variable)]


# ---- Templates


@dataclass(frozen=True)
class Skolem:
    function: str
    arguments: tuple[Value, ...]
    place: Position = field(default=Position(), compare=False, repr=False)


@dataclass(frozen=True, eq=False)
class Aggregate:
    """`sum($v)` and the like. `grouping` says over which matches it runs."""

    function: str
    variable: Variable
    distinct: bool = False


@dataclass(frozen=True)
class Element:
    tag: str | Variable
    attributes: tuple[tuple[str, Value | Skolem | Aggregate], ...]
    """A Skolem term here refers to the element that has it as its identity."""
    identity: Skolem | None
    content: tuple[Item, ...]


class SortKey(NamedTuple):
    value: Variable | Aggregate
    descending: bool


class InClause(NamedTuple):
    name: str
    database: bool


@dataclass(frozen=True)
class Block:
    """A query or a subquery. With no WHERE clause it has no steps, and its template is built once."""

    number: int
    """Blocks count from 1 in the order of the text. R(Q) calls this one `q<number>`."""
    sources: tuple[InClause, ...]
    steps: tuple[Step, ...]
    conditions: tuple[Condition, ...]
    """All of them must hold; none is an `AllOf`."""
    order: tuple[SortKey, ...]
    template: tuple[Item, ...]


Item: TypeAlias = str | Variable | Aggregate | Element | Block


def items_in(template: tuple[Item, ...]) -> Iterator[Item]:
    """Every item of a template, at any depth, and of the blocks in it."""
    for item in template:
        yield item
        if isinstance(item, Element | Block):
            yield from items_in(item.content if isinstance(item, Element) else item.template)


def blocks_in(template: tuple[Item, ...]) -> Iterator[Block]:
    """Every block in a template, at any depth, in the order of the text."""
    return (item for item in items_in(template) if isinstance(item, Block))
