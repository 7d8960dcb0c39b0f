"""A query as it is written, and the callbacks by which the parser builds it, one for each grammar rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import unescape
from typing import Any, NamedTuple, TypeAlias

from lark import Token, Transformer

from ...config.errors import InputError
from ..facts import LARGEST_NUMBER
from ..values import MIRRORED, Operator, comparable, is_plain, number, unquoted
from . import syntax
from .names import check_length, checked_name, checked_tag
from .syntax import Aggregate, Aspect, Condition, Path, Position, Skolem, SortKey, Value, Variable

_OPERATORS: dict[str, Operator] = {
    "=": "equal",
    "==": "equal",
    "!=": "notequal",
    "<>": "notequal",
    "<": "less",
    "<=": "lessequal",
    ">": "greater",
    ">=": "greaterequal",
}
_REFERENCE = re.compile(r"&(?:lt|gt|amp|quot|apos|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});")


class Attribute(NamedTuple):
    name: Token
    value: Value | Skolem | Aggregate


class Head(NamedTuple):
    """A pattern's start tag. `<a.$t.b*>` has three hops."""

    hops: tuple[Path | Variable, ...]
    position: Variable | None
    attributes: list[Attribute]


@dataclass(frozen=True)
class WrittenPattern:
    head: Head
    texts: list[str]
    bindings: list[tuple[Variable, Aspect]]
    children: list[WrittenPattern]
    place: Position


@dataclass(frozen=True)
class Match:
    patterns: list[WrittenPattern]
    source: Variable | str | None
    """None without an IN."""


@dataclass(frozen=True)
class WrittenElement:
    tag: str | Variable
    attributes: list[Attribute]
    content: list[Item]


@dataclass(frozen=True)
class WrittenQuery:
    where: list[Match | Condition]
    order: list[SortKey]
    template: list[Item]


class Function(NamedTuple):
    parameters: list[str]
    body: WrittenQuery


Item: TypeAlias = str | Variable | Aggregate | WrittenElement | WrittenQuery


def place_of(token: Token) -> Position:
    return Position(token.line, token.column)


def _variable(token: Token) -> Variable:
    check_length(name := token[1:], place := place_of(token))
    return Variable(name, place)


def _unquoted(token: Token) -> str:
    return token[1:-1].replace(token[0] * 2, token[0]) if token.type == "STRING" else str(token)


def _is(part: object, terminal: str) -> bool:
    return isinstance(part, Token) and part.type == terminal


def _plain_name(tag: Token) -> str:
    check_length(name := tag.rstrip()[1:-1], place_of(tag))
    return name


def _bare_text(pieces: list[Token]) -> str:
    """Outer blanks are layout. A line break, or the comment between two pieces, counts as one blank."""
    text = " ".join(filter(None, map(str.strip, "\n".join(pieces).split("\n"))))
    return _REFERENCE.sub(lambda found: unescape(found[0]), text)


def _built_content(parts: list[Any]) -> Iterator[Item]:
    """The items in a template's element. Bare text and values that stand apart keep one blank."""
    for before, part in zip([None, *parts], parts, strict=False):
        if (
            isinstance(before, Token | Variable)
            and isinstance(part, Token | Variable)
            and _apart(before, part)
        ):
            yield " "
        yield _bare_text([part]) if _is(part, "TEXT") else _or_aggregate(part)


def _or_aggregate(part: Any) -> Any:
    """An aggregate is one token, so that `count` alone can still be text. Other parts stay as they are."""
    if not _is(part, "AGGREGATE"):
        return part
    function, _, argument = part[:-1].partition("(")
    *distinct, name = argument.split()
    if name == "*":
        cause = f"write {function}($v) with a variable; a pattern binds one to its element with ELEMENT_AS $v"
        raise InputError(cause, None, *place_of(part))
    return Aggregate(function.lower(), Variable(name[1:], place_of(part)), bool(distinct))


def _apart(first: Token | Variable, second: Token | Variable) -> bool:
    start = place_of(second) if isinstance(second, Token) else second.place
    if isinstance(first, Token):
        return first[-1].isspace() or start != (first.end_line, first.end_column)
    return start != (first.place.line, (first.place.column or 0) + len(f"${first.name}"))


def _path(part: Path | Variable | list[Any]) -> Path:
    """A part of a path under `|`, `*`, `+` or `?`."""
    if isinstance(part, Variable):
        cause = f"the tag variable ${part.name} cannot stand under |, *, + or ?; $ alone is any tag"
        raise InputError(cause, None, *part.place)
    return syntax.Chain(tuple(map(_path, part))) if isinstance(part, list) else part


def _comparison(left: Value, operator: Operator, right: Value, manner: Token | None = None) -> Condition:
    left, right = (comparable(side) if isinstance(side, str) else side for side in (left, right))
    if isinstance(right, Variable) and not isinstance(left, Variable):
        left, operator, right = right, MIRRORED[operator], left
    if manner:
        return syntax.TextTest(left, operator, right, _ignores_case(manner))
    return syntax.Comparison(left, operator, right)


def _ignores_case(word: Token) -> bool:
    """ILIKE and IGNORING CASE, as against LIKE and AS TEXT."""
    return word[0] in "iI"


class Builder(Transformer[Token, Function]):
    """Called as each rule is reduced, so building needs no recursion."""

    def function(self, parts: list[Any]) -> Function:
        return Function(parts[1], parts[-1])

    def plain(self, parts: list[WrittenQuery]) -> Function:
        return Function([], parts[0])

    def lone_element(self, parts: list[Item]) -> Function:
        return Function([], WrittenQuery([], [], parts))

    def parameters(self, parts: list[Token]) -> list[str]:
        return [part[1:] for part in parts if part.type == "VARIABLE"]

    def query(self, parts: list[Any]) -> WrittenQuery:
        return WrittenQuery(*parts)

    def bare_query(self, parts: list[list[Item]]) -> WrittenQuery:
        return WrittenQuery([], [], parts[0])

    def where(self, parts: list[Any]) -> list[Any]:
        return parts

    order = where

    def template(self, parts: list[Any]) -> list[Item]:
        return list(map(_or_aggregate, parts))

    # ---- Conditions

    def match(self, parts: list[Any]) -> Match:
        return Match(parts, None) if isinstance(parts[-1], WrittenPattern) else Match(parts[:-1], parts[-1])

    def database(self, parts: list[Token]) -> str:
        return parts[0][1:] if parts[0].type == "VARIABLE" else _unquoted(parts[0])

    def any_of(self, parts: list[Condition]) -> Condition:
        return syntax.AnyOf(tuple(parts))

    def all_of(self, parts: list[Condition]) -> Condition:
        return syntax.AllOf(tuple(parts))

    def negation(self, parts: list[Any]) -> Condition:
        *nots, condition = parts
        # What stands under NOT is never described as a selection, even where two cancel out.
        return syntax.Not(condition) if len(nots) % 2 else syntax.AnyOf((condition,))

    def comparison(self, parts: list[Any]) -> Condition:
        return _comparison(parts[0], _OPERATORS[parts[1]], *parts[2:])

    def like(self, parts: list[Any]) -> Condition:
        if _is(parts[1], "NOT"):
            return syntax.Not(self.like([parts[0], *parts[2:]]))
        left, keyword, pattern, *manner = parts
        return syntax.TextTest(left, "like", pattern, any(map(_ignores_case, (keyword, *manner))))

    def membership(self, parts: list[Any]) -> Condition:
        left, *members = parts
        if _is(members[0], "NOT"):
            return syntax.Not(self.membership([left, *members[1:]]))
        manner = members.pop() if _is(members[-1], "MANNER") else None
        options = tuple(_comparison(left, "equal", member, manner) for member in members)
        return options[0] if len(options) == 1 else syntax.AnyOf(options)

    def sort_key(self, parts: list[Any]) -> SortKey:
        return SortKey(_or_aggregate(parts[0]), len(parts) > 1 and parts[1].lower().startswith("desc"))

    # ---- Patterns

    def pattern(self, parts: list[Any]) -> WrittenPattern:
        start, *inside = parts
        if isinstance(start, Token):
            start = place_of(start), Head((syntax.Tag(_plain_name(start)),), None, [])
        place, head = start
        binders: list[tuple[Variable, Aspect]] = []
        while len(inside) > 1 and _is(inside[-2], "BINDER"):
            variable, binder = _variable(inside.pop()), inside.pop()
            binders.insert(0, (variable, "element" if binder[0] in "eE" else "content"))
        items = inside[:-1]  # less the end tag
        if bare := [item for item in items if isinstance(item, Token)]:
            if len(bare) < len(items):  # a stray comma would silently match nothing
                text = bare[0].strip()[:30]
                cause = f"unexpected text {text!r}: bare text must be the whole content of a pattern"
                raise InputError(cause, None, *place_of(bare[0]))
            text = _bare_text(bare)
            # Whoever writes 1.10 or 007 in a pattern copies a spelling from the data.
            items = [unquoted(text) if is_plain(text) else text]
        texts = [comparable(item) for item in items if isinstance(item, str)]
        bindings: list[tuple[Variable, Aspect]] = [(v, "content") for v in items if isinstance(v, Variable)]
        return WrittenPattern(
            head, texts, bindings + binders, [p for p in items if isinstance(p, WrittenPattern)], place
        )

    def head(self, parts: list[Any]) -> tuple[Position, Head]:
        start, path, position, *attributes = parts
        return place_of(start), Head(tuple(self.sequence([path])), position, attributes)

    def index(self, parts: list[Variable]) -> Variable | None:
        return parts[0] if parts else None

    def attribute(self, parts: list[Any]) -> Attribute:
        name, value = parts
        aggregate = _or_aggregate(value)
        if aggregate is not value and name.upper() == "ID":  # a Skolem function may have any name
            return Attribute(name, Skolem(value.partition("(")[0], (aggregate.variable,), place_of(value)))
        return Attribute(name, aggregate)

    def choice(self, parts: list[Any]) -> Path:
        return syntax.Alternation(tuple(map(_path, parts)))

    def sequence(self, parts: list[Any]) -> list[Path | Variable]:
        return [hop for part in parts for hop in (part if isinstance(part, list) else [part])]

    def repeat(self, parts: list[Any]) -> Path:
        signs = set(map(str, parts[1:]))
        return syntax.Repeat(_path(parts[0]), optional=signs != {"+"}, many=signs != {"?"})

    def any_depth(self, parts: list[Token]) -> Path:
        return self.repeat([syntax.Tag(None), *parts])

    def name(self, parts: list[Token]) -> Path:
        return checked_tag(_unquoted(parts[0]), place_of(parts[0]))

    def any_tag(self, parts: list[Token]) -> Path:
        return syntax.Tag(None)

    # ---- Templates and values

    def element(self, parts: list[Any]) -> WrittenElement:
        start, *inside = parts
        tag, attributes = (_plain_name(start), []) if isinstance(start, Token) else start
        return WrittenElement(tag, attributes, list(_built_content(inside[:-1])))  # less the end tag

    def built_head(self, parts: list[Any]) -> tuple[str | Variable, list[Attribute]]:
        _, tag, *attributes = parts
        return checked_name(_unquoted(tag), place_of(tag)) if isinstance(tag, Token) else tag, attributes

    def skolem(self, parts: list[Any]) -> Skolem:
        check_length(name := parts[0][:-1].rstrip(), place := place_of(parts[0]))
        return Skolem(name, tuple(parts[1:]), place)

    def value(self, parts: list[Token]) -> Value:
        token = parts[0]
        if token.type == "VARIABLE":
            return _variable(token)
        integer = None if token.type == "STRING" else number(token)
        if isinstance(integer, int) and str(integer) == token and abs(integer) <= LARGEST_NUMBER:
            return integer
        return _unquoted(token) if token.type == "STRING" else unquoted(str(token))
