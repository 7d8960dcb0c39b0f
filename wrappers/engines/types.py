"""The type of each expression, and the conversions that SQLite's rules and exact decimals call for.

`typed` takes a node whose children have their types. What it returns is still SQLite's SQL, with the
functions of `decimals` where a decimal is computed or converted.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from sqlglot import exp

from ...queries.sql_dialect.spellings import exact_constant
from ...queries.sql_dialect.times import utc_text
from ...queries.sql_dialect.verbatim import call, cast, write_sql
from .decimals import to_key
from .engine import SqlType

COMPARISONS = (exp.EQ, exp.NEQ, exp.LT, exp.LTE, exp.GT, exp.GTE, exp.NullSafeEQ, exp.NullSafeNEQ)
NUMERIC = {"integer", "real", "number"}

_TYPE = "sql_type"
_ARITHMETIC = (exp.Add, exp.Sub, exp.Mul, exp.Div, exp.Mod)
_RESULTS = {
    **dict.fromkeys(("length", "instr", "row_number", "rank", "dense_rank", "ntile"), "integer"),
    **dict.fromkeys(("round", "total", "julianday"), "real"),
    **dict.fromkeys(("lower", "upper", "trim", "ltrim", "rtrim", "date", "datetime", "strftime"), "text"),
}
_CHOOSING = {"coalesce": slice(None), "ifnull": slice(None), "nullif": slice(None), "iif": slice(1, None)}
_CHOOSING |= {"min": slice(None), "max": slice(None), "lag": slice(0, None, 2), "lead": slice(0, None, 2)}
_CHOOSING |= dict.fromkeys(("first_value", "last_value", "nth_value"), slice(1))
_READING_TEXT = {
    "group_concat",
    "length",
    "substr",
    "substring",
    "replace",
    "instr",
    "trim",
    "rtrim",
    "ltrim",
}
_NUMBER = re.compile(r"-?\d{1,40}(\.\d{1,40})?", re.ASCII)


def type_of(node: exp.Expr) -> SqlType:
    found: SqlType = node.meta.get(_TYPE) or SqlType("any")
    return found


def kind_of(node: exp.Expr) -> str:
    return type_of(node).kind


def with_type(node: exp.Expr, kind: SqlType | str, scale: int | None = None) -> exp.Expr:
    node.meta[_TYPE] = kind if isinstance(kind, SqlType) else SqlType(kind, scale)
    return node


def outputs(query: exp.Expr) -> list[list[exp.Expr]]:
    """For each column of a query, its expression in each SELECT or row of VALUES."""
    query = query.unnest()
    if isinstance(query, exp.SetOperation):
        return [a + b for a, b in zip(outputs(query.this), outputs(query.expression), strict=True)]
    if isinstance(query, exp.Values):
        return [list(cells) for cells in zip(*(row.expressions for row in query.expressions), strict=True)]
    return [[item.unalias()] for item in query.expressions]


def common_type(nodes: Sequence[exp.Expr]) -> SqlType:
    """The type of a value that is any one of these. Where one is a decimal, they are converted in place."""
    if any(kind_of(node) == "decimal" for node in nodes):
        exact = all(_can_be_exact(node) for node in nodes)
        is_real = all(kind_of(node) in ("decimal", "real", "null") for node in nodes)
        nodes = [_put(node, _as_decimal if exact else _as_real if is_real else as_number) for node in nodes]
    types = [type_of(node) for node in nodes if kind_of(node) != "null"]
    kinds = {each.kind for each in types} or {"null"}
    if len(kinds) > 1:
        return SqlType("number" if kinds <= NUMERIC else "any")
    scales = [each.scale for each in types if each.scale is not None]
    return SqlType(kinds.pop(), max(scales) if scales and len(scales) == len(types) else None)


def _put(node: exp.Expr, convert: Any) -> exp.Expr:
    """Replaces a node by a conversion of it."""
    parent, key, index = node.parent, node.arg_key, node.index
    new: exp.Expr = convert(node)
    if new is not node:
        assert parent is not None and key is not None
        parent.set(key, new, index)
    return new


def _can_be_exact(node: exp.Expr) -> bool:
    return kind_of(node) in ("decimal", "integer", "null") or exact_constant(node) is not None


def _decimal_constant(number: Decimal) -> exp.Expr:
    return with_type(exp.Literal.string(to_key(number)), "decimal", max(0, -int(number.as_tuple().exponent)))


def _as_decimal(node: exp.Expr) -> exp.Expr:
    if kind_of(node) in ("decimal", "null"):
        return node
    if (constant := exact_constant(node)) is not None:
        return _decimal_constant(constant)
    return with_type(call("decimal_of", node), "decimal", 0)


def as_number(node: exp.Expr) -> exp.Expr:
    """A decimal as the nearest number that SQLite has."""
    if kind_of(node) != "decimal":
        return node
    return with_type(cast(with_type(call("decimal_number", node), "number"), "NUMERIC"), "number")


def _as_real(node: exp.Expr) -> exp.Expr:
    return with_type(call("decimal_real", node), "real") if kind_of(node) == "decimal" else node


def _as_text(node: exp.Expr) -> exp.Expr:
    if kind_of(node) != "decimal":
        return node
    return with_type(call("decimal_text", node, exp.convert(type_of(node).scale)), "text")


def _convert_children(node: exp.Expr, convert: Any) -> None:
    for child in list(node.iter_expressions()):
        _put(child, convert)


def typed(node: exp.Expr) -> exp.Expr:
    match node:
        case exp.Literal():
            is_integer = node.is_number and node.name.lstrip("-").isdigit() and Decimal(node.name) < 2**63
            return with_type(node, "text" if node.is_string else "integer" if is_integer else "real")
        case exp.Null() | exp.Boolean() | exp.HexString():
            return with_type(node, {exp.Null: "null", exp.Boolean: "integer"}.get(type(node), "blob"))
        case exp.Paren() | exp.Ordered():
            return with_type(node, type_of(node.this))
        case exp.Distinct():
            return with_type(node, type_of(node.expressions[0]))
        case exp.Pos() | exp.Collate():
            return with_type(node, replace(type_of(node.this), has_affinity=False, stored=None))
        case exp.Window() | exp.Filter():
            return _windowed(node)
        case exp.Neg() if kind_of(node.this) == "decimal":
            return with_type(call("decimal_neg", node.this), "decimal", type_of(node.this).scale)
        case exp.Neg():
            return with_type(node, kind_of(node.this) if kind_of(node.this) in NUMERIC else "any")
        case exp.Cast():
            return _cast(node)
        case exp.Case():
            return _case(node)
        case exp.If() | exp.Tuple() | exp.Order():
            return node  # their parents convert their parts
        case exp.Count():
            return with_type(node, "integer")
        case exp.Min() | exp.Max():
            return with_type(node, kind_of(node.this), type_of(node.this).scale)
        case exp.Sum() | exp.Avg():
            return _sum(node)
        case exp.Anonymous():
            return _function(node, node.name.lower())
        case exp.DPipe() | exp.Like() | exp.Glob():
            _convert_children(node, _as_text)
            return with_type(node, "text" if isinstance(node, exp.DPipe) else "integer")
        case exp.In() if query := node.args.get("query"):
            values = node.this.expressions if isinstance(node.this, exp.Tuple) else [node.this]
            for value, column in zip(list(values), outputs(query), strict=True):
                common_type([value, *column])
            return with_type(node, "integer")
        case exp.Exists() | exp.Is(expression=exp.Null()):
            return with_type(node, "integer")
    if isinstance(node, (*COMPARISONS, exp.Between, exp.In)):
        _compare(list(node.iter_expressions()))
        return with_type(node, "integer")
    if isinstance(node, _ARITHMETIC):
        return _arithmetic(node)
    _convert_children(node, as_number)
    return with_type(
        node, "integer" if isinstance(node, exp.Connector | exp.Not | exp.Is | exp.Escape) else "any"
    )


def _compare(operands: list[exp.Expr]) -> None:
    if all(isinstance(operand, exp.Tuple) for operand in operands):
        for parts in zip(*(list(operand.expressions) for operand in operands), strict=True):
            _compare(list(parts))
        return
    if any(isinstance(operand, exp.Tuple) for operand in operands):
        for parts in zip(*(_row(operand) for operand in operands), strict=True):
            common_type([node for part in parts for node in part])
        return
    # The left operand converts the others. The right one converts the left only if there are just two.
    first, is_pair = operands[0], isinstance(operands[0].parent, COMPARISONS)
    column = type_of(operands[1] if is_pair and isinstance(first, exp.Literal) else first)
    common_type([_put(operand, lambda node: _with_affinity(node, column)) for operand in operands])


def _row(operand: exp.Expr) -> list[list[exp.Expr]]:
    return [[part] for part in operand.expressions] if isinstance(operand, exp.Tuple) else outputs(operand)


def _with_affinity(node: exp.Expr, column: SqlType) -> exp.Expr:
    if not isinstance(node, exp.Literal) or kind_of(node) == "decimal":
        return node
    if node.is_string and _NUMBER.fullmatch(node.name):
        if column.kind == "decimal":
            return _decimal_constant(Decimal(node.name))
        if column.has_affinity and column.kind in NUMERIC and len(node.name) < 16:
            return typed(exp.Literal(this=node.name, is_string=False))
    if column.has_affinity and column.kind == "text" and kind_of(node) == "integer":
        return typed(exp.Literal.string(int(node.name)))
    is_zoned = column.stored and column.stored.form == "zoned"
    if is_zoned and node.is_string and len(node.name) > 10 and (moment := utc_text(node.name)):
        return typed(exp.Literal.string(f"{moment.removesuffix('+00:00')}+00:00"))
    return node


def _arithmetic(node: exp.Expr) -> exp.Expr:
    sides = [node.this, node.expression]
    if any(kind_of(side) == "decimal" for side in sides):
        if all(_can_be_exact(side) for side in sides):
            sides = [_put(side, _as_decimal) for side in sides]
            a, b = (type_of(side).scale for side in sides)
            if isinstance(node, exp.Add | exp.Sub | exp.Mul) or a == b == 0:
                scale = None if a is None or b is None else a + b if isinstance(node, exp.Mul) else max(a, b)
                return with_type(call(f"decimal_{node.key}", *sides), "decimal", scale)
        _convert_children(node, as_number if isinstance(node, exp.Mod) else _as_real)
    kinds = {kind_of(node.this), kind_of(node.expression)}
    if not kinds <= NUMERIC:
        return with_type(node, "any")
    return with_type(node, "real" if "real" in kinds else "number" if "number" in kinds else "integer")


def _sum(node: exp.Expr) -> exp.Expr:
    kind, is_sum = kind_of(node.this), isinstance(node, exp.Sum)
    if kind == "decimal":
        total = call(f"decimal_{node.key}", node.this)
        return with_type(total, "decimal", type_of(node.this).scale) if is_sum else with_type(total, "real")
    return with_type(node, "real" if not is_sum else kind if kind in NUMERIC else "any")


def _windowed(node: exp.Expr) -> exp.Expr:
    function = node.this.this if isinstance(node.this, exp.Filter) else node.this
    if isinstance(node, exp.Window) and function.name in ("decimal_sum", "decimal_avg"):
        function.set("this", f"{function.name}_over")
    spec = node.args.get("spec")
    if spec and spec.text("kind").upper() == "RANGE" and spec.find(exp.Literal):  # it needs distances
        for term in node.args["order"].expressions:
            _put(term.this, as_number)
    return with_type(node, type_of(node.this))


def cast_affinity(node: exp.Cast) -> str:
    """SQLite's rule for the name of a type."""
    name = write_sql(node.to).upper()
    rules = (("INT", "integer"), ("CHAR|CLOB|TEXT", "text"), ("BLOB", "blob"), ("REAL|FLOA|DOUB", "real"))
    return next((kind for pattern, kind in rules if re.search(pattern, name)), "number")


def _cast(node: exp.Cast) -> exp.Expr:
    kind = cast_affinity(node)
    if kind == "number" and kind_of(node.this) == "decimal":
        return with_type(exp.Paren(this=node.this), type_of(node.this))
    _put(node.this, _as_real if kind == "real" else _as_text)
    return with_type(node, SqlType(kind, has_affinity=True, nocase=type_of(node.this).nocase))


def _case(node: exp.Case) -> exp.Expr:
    branches = node.args["ifs"]
    if node.this:
        common_type([node.this, *(branch.this for branch in branches)])
    else:
        for branch in branches:
            _put(branch.this, as_number)
    results = [*(branch.args["true"] for branch in branches), node.args.get("default")]
    return with_type(node, common_type([result for result in results if result]))


def _function(node: exp.Expr, name: str) -> exp.Expr:
    arguments = list(node.expressions)
    if name in _CHOOSING:
        chosen = arguments[_CHOOSING[name]]
        for argument in arguments:
            if not any(argument is each for each in chosen):
                _put(argument, as_number)
        return with_type(node, common_type(chosen))
    match name, arguments:
        case "abs", [value] if kind_of(value) == "decimal":
            return with_type(call("decimal_abs", value), "decimal", type_of(value).scale)
        case "abs", [value] if kind_of(value) in NUMERIC:
            return with_type(node, kind_of(value))
        case "round", [value, *rest] if kind_of(value) == "decimal" and all(each.is_int for each in rest):
            digits = min(max(int(rest[0].to_py()), 0), 30) if rest else 0
            rounded = call("decimal_round", value, _decimal_constant(Decimal(digits)))
            return with_type(rounded, "decimal", digits or 1)  # SQLite's round never gives an integer
    for argument in arguments:
        value = argument.expressions[0] if isinstance(argument, exp.Distinct) else argument
        _put(value, _as_text if name in _READING_TEXT else as_number)
    if name in ("substr", "substring", "replace") and kind_of(node.expressions[0]) == "text":
        return with_type(node, "text")
    return with_type(node, _RESULTS.get(name, "any"))
