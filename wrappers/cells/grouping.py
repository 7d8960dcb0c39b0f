"""Makes one group of the cells that spell one value in several ways, such as `$5` and `$5.00`."""

from __future__ import annotations

import re

from sqlglot import exp

from ...queries.sql_dialect.verbatim import call
from .lineage import Forms, Operand
from .operands import has_spellings, identity_of, is_by_value, shared_reading
from .projections import Projection, identifier, with_alias

_PART = "part  number"
_AGGREGATES = re.compile(r"(?i)total|count|group_concat|string_agg|jsonb?_group_\w+")


def group_by_readings(
    select: exp.Expr, terms: list[Operand], projections: list[Projection] | None
) -> list[Projection] | None:
    """`terms` are those of GROUP BY. Returns the columns, in which a group shows one of its spellings."""
    group = select.args.get("group")
    if group is None:
        operands = [operand for _, operand in projections or ()]
        if not (select.args.get("distinct") and any(map(has_spellings, operands))) or _aggregates(operands):
            return projections
        if select.meta.get("is_recursive"):  # SQLite allows no groups there
            return projections
        terms = operands
        group = exp.Group(expressions=[exp.Literal.number(n + 1) for n in range(len(terms))])
        select.set("distinct", None)
        select.set("group", group)
    keys: list[exp.Expr] = []
    spellings: list[exp.Expr] = []
    for written, term in zip(group.expressions, terms, strict=True):
        if isinstance(term, Forms) and not term.reading.is_minor:
            keys.append(term.hidden_value.copy())  # so that an engine can sort the groups by it
        if not (isinstance(term, Forms) and has_spellings(term)):
            keys.append(written)
            continue
        spellings += filter(None, [term.text, term.key])
        if term.reading.is_partial or term.key is None:
            keys.append(identity_of(term))
    group.set("expressions", keys)
    return _with_least(select, spellings, projections) if spellings and projections else projections


def unites_spellings(compound: exp.SetOperation, projections: list[list[Projection]]) -> bool:
    """Whether UNION, INTERSECT or EXCEPT must compare a column by its reading."""
    for column in zip(*projections, strict=True):
        readings = [operand.reading for _, operand in column if isinstance(operand, Forms)]
        if not readings or (len(readings) == len(column) and all(each.is_respelled for each in readings)):
            continue
        if is_by_value(shared_reading(readings)):
            return bool(compound.args.get("distinct")) and not compound.meta.get("is_recursive")
    return False


def as_groups(
    whole: exp.Select, compound: exp.SetOperation, parts: list[exp.Expr], columns: list[Operand]
) -> list[Operand]:
    """`whole` reads the rows of all parts, groups them, and keeps the groups that the operators would."""

    def is_from(number: int) -> exp.Expr:
        return exp.EQ(this=exp.Column(this=identifier(_PART)), expression=exp.Literal.number(number))

    def least(node: exp.Expr, number: int) -> exp.Expr:
        return exp.Min(this=exp.Case(ifs=[exp.If(this=is_from(number), true=node.copy())]))

    def is_in(number: int) -> exp.Expr:
        return exp.Not(this=exp.Is(this=least(exp.Literal.number(1), number), expression=exp.Null()))

    def first(node: exp.Expr) -> exp.Expr:
        return call("coalesce", least(node, 0), exp.Min(this=node.copy()))

    is_kept, rows = is_in(0), None
    for number, part in enumerate(parts):
        if number:
            test = exp.not_(is_in(number)) if isinstance(part.parent, exp.Except) else is_in(number)
            is_kept = (exp.or_ if isinstance(part.parent, exp.Union) else exp.and_)(is_kept, test)
        numbered = part.copy()
        numbered.append("expressions", with_alias(exp.Literal.number(number), _PART))
        rows = exp.Union(this=rows, expression=numbered, distinct=False) if rows else numbered
    compound.replace(rows)
    keys = [
        call("coalesce", each.value, each.text.copy())
        if isinstance(each, Forms) and is_by_value(each.reading)
        else _text(each).copy()
        for each in columns
    ]
    whole.set("group", exp.Group(expressions=keys))
    whole.set("having", exp.Having(this=is_kept))
    return [
        Forms(first(each.text), first(each.hidden_value), each.key and first(each.key), each.reading)
        if isinstance(each, Forms)
        else each
        for each in columns
    ]


def _with_least(
    select: exp.Expr, spellings: list[exp.Expr], projections: list[Projection]
) -> list[Projection]:
    """SQLite shows any spelling of a group, but other engines must be told which."""
    later = {part: select.args[part] for part in ("having", "order") if select.args.get(part)}
    parts = [*later.values(), *(_text(operand) for _, operand in projections)]
    if any(part.find(exp.Min, exp.Max) for part in parts) and any(
        _is_bare(_text(operand), [*spellings, *select.args["group"].expressions])
        for _, operand in projections
    ):
        return projections  # a further min would change the row from which SQLite takes a bare column

    def least(node: exp.Expr) -> exp.Expr:
        if node in spellings:
            return exp.Min(this=node.copy())
        # A new node is not searched further.
        return node.copy() if isinstance(node, exp.Query | exp.Filter) or _is_aggregate(node) else node

    for part, node in later.items():
        select.set(part, node.transform(least))
    return [
        Projection(
            name,
            operand._replace(
                text=operand.text.transform(least), key=operand.key and operand.key.transform(least)
            )
            if isinstance(operand, Forms)
            else operand.transform(least),
        )
        for name, operand in projections
    ]


def _text(operand: Operand) -> exp.Expr:
    return operand.text if isinstance(operand, Forms) else operand


def _is_bare(node: exp.Expr, grouped: list[exp.Expr]) -> bool:
    if node in grouped or _is_aggregate(node):
        return False
    return isinstance(node, exp.Column) or any(_is_bare(child, grouped) for child in node.iter_expressions())


def _aggregates(operands: list[Operand]) -> bool:
    nodes = (node for operand in operands for node in _text(operand).walk())
    return any(isinstance(node, exp.Window) or _is_aggregate(node) for node in nodes)


def _is_aggregate(node: exp.Expr) -> bool:
    is_named = isinstance(node, exp.Anonymous) and _AGGREGATES.fullmatch(node.name)
    return isinstance(node, exp.AggFunc) or bool(is_named)
