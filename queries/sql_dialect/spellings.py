"""The standard's spellings, and common ones of other dialects, rewritten to SQLite's."""

from __future__ import annotations

import re
from decimal import Context, Decimal
from functools import lru_cache, reduce

from sqlglot import exp

from ...config.errors import InputError
from . import times
from .verbatim import FOREIGN, WRITTEN, call, cast, read_sql, template, write_sql

_RENAMED = {
    "char_length": "length",
    "character_length": "length",
    "greatest": "max",
    "if": "iif",
    "lcase": "lower",
    "least": "min",
    "len": "length",
    "nvl": "ifnull",
    "string_agg": "group_concat",
    "strpos": "instr",
    "ucase": "upper",
}
_DEFINED = {
    ("left", 2): "substr(a, 1, CASE WHEN b < 0 THEN max(length(a) + b, 0) ELSE b END)",
    ("right", 2): "substr(a, CASE WHEN b < 0 THEN 1 - b ELSE max(length(a) - b, 0) + 1 END)",
}
_EXTRACTING = ("year", "quarter", "month", "day", "hour", "minute", "second")
_TIME_TYPE = re.compile(r"(date(?!time))|(timestamp|datetime)|(time)", re.IGNORECASE)
_KNOWN_TYPE = re.compile(
    r"(u?(tiny|small|medium|big|huge)?int(eger)?|(un)?signed|real|float|double|dec(imal)?|num(eric|ber)|money|blob)\d*\b",
    re.IGNORECASE,
)
_DEFAULT_SCHEMAS = ("main", "temp")
_COMPARISONS = (exp.EQ, exp.NEQ, exp.LT, exp.LTE, exp.GT, exp.GTE, exp.Between)
_EXACT = Context(prec=200)


@lru_cache(maxsize=16)
def in_sqlite_spelling(sql: str) -> str:
    """The text itself, unless it has another dialect's spelling in it. Errors are left to SQLite."""
    try:
        tree = read_sql(sql)
    except InputError:
        return sql
    holder = exp.Paren(this=tree)
    unnamed = {
        id(select): [(item.meta.get(WRITTEN), _is_named(item)) for item in select.expressions]
        for select in tree.find_all(exp.Select)
    }
    selects = list(tree.find_all(exp.Select))
    changed = False
    for node in reversed(list(tree.walk())):  # children before their parents
        parent, key, index = _place(node)
        new = _respelled(node)
        changed |= new is not None or FOREIGN in node.meta
        if new is not None and new is not node:
            parent.set(key, new, index)
    if any(
        changed or (interval.this.is_string and interval.unit) for interval in holder.find_all(exp.Interval)
    ):
        raise InputError("an interval can only be added to a date or a time, or be taken from one")
    if not changed:
        return sql
    for select in selects:
        _keep_names(select, unnamed[id(select)])
    for test in list(holder.find_all(*_COMPARISONS)):
        _fold_constants(test)
    return write_sql(holder.this)


def _place(node: exp.Expr) -> tuple[exp.Expr, str, int | None]:
    assert node.parent is not None and node.arg_key is not None
    return node.parent, node.arg_key, node.index


def _is_named(item: exp.Expr) -> bool:
    return isinstance(item.unnest(), exp.Alias | exp.Column | exp.Star)


def _keep_names(select: exp.Select, items: list[tuple[str | None, bool]]) -> None:
    """SQLite names a column after its text, which must be the text that the asker wrote."""
    named = [
        item if has_name or not text else exp.Alias(this=item, alias=exp.to_identifier(text, quoted=True))
        for item, (text, has_name) in zip(select.expressions, items, strict=True)
    ]
    select.set("expressions", named)


def _respelled(node: exp.Expr) -> exp.Expr | None:
    """What stands for the node in SQLite, or None if SQLite knows it."""
    match node:
        case exp.Anonymous():
            return _function(node.name.lower(), node.expressions)
        case exp.Cast():
            return _cast(node)
        case exp.Extract():
            return times.extract(node.name, node.expression)
        case exp.Add() | exp.Sub():
            return times.arithmetic(node)
        case exp.ILike():
            return _ilike(node)
        case exp.EQ(expression=exp.Any() as many) | exp.NEQ(expression=exp.All() as many):
            query = many.this.unnest()
            test = exp.In(this=node.this, query=exp.Subquery(this=query))
            return test if isinstance(node, exp.EQ) else exp.Not(this=test)
        case exp.Column() if node.db and node.db.lower() not in _DEFAULT_SCHEMAS:
            node.set("db", None)
            return node
        case exp.Table() | exp.Subquery() | exp.Values():
            return _relation(node)
        case exp.Select() | exp.SetOperation():
            return _limited(node)
    return times.comparison(node) if isinstance(node, _COMPARISONS) else None


def _function(name: str, arguments: list[exp.Expr]) -> exp.Expr | None:
    if name in _RENAMED:
        return call(_RENAMED[name], *arguments)
    if defined := _DEFINED.get((name, len(arguments))):
        return template(defined, **dict(zip("ab", arguments, strict=False)))
    match name, arguments:
        case "curdate" | "getdate" | "now", []:
            return times.now("date" if name == "curdate" else "timestamp")
        case _, [value] if name in _EXTRACTING:
            return times.extract(name, value)
        case "date_part" | "datepart", [field, value]:
            return times.extract(field.name, value)
        case "date_trunc", [unit, value]:
            return times.truncate(unit.name, value)
        case "date_add" | "date_sub", [value, exp.Interval() as interval]:
            return times.shift(value, interval, 1 if name == "date_add" else -1)
        case "concat", [_, *_]:  # as newer releases of SQLite define it
            parts = (template("coalesce(CAST(a AS TEXT), '')", a=part) for part in arguments)
            return exp.Paren(this=reduce(lambda left, right: exp.DPipe(this=left, expression=right), parts))
    return None


def _cast(node: exp.Cast) -> exp.Expr | None:
    written = write_sql(node.to)
    is_constant = node.to.this != exp.DType.USERDEFINED
    if is_constant and not re.match(r"\s*(\d+[-:]\d|-?infinity)", node.this.name):
        return None  # in SQLite, `date 'Day'` is a column and its alias
    if time := _TIME_TYPE.match(written):  # SQLite would cut a date down to its year
        kind = "date" if time[1] else "timestamp" if time[2] else "time"
        is_sqlites = not is_constant and FOREIGN not in node.to.meta
        return times.as_time(node.this, kind, keeps_numbers=is_sqlites)
    if FOREIGN not in node.to.meta:
        return None
    if written.endswith("[]"):
        raise InputError(f"cannot cast to {written}; an array is a JSON text here")
    match written.lower():
        case "bool" | "boolean":
            return template("lower(a) NOT IN ('0', 'f', 'false', 'n', 'no', 'off')", a=node.this)
        case "interval":
            return exp.Interval(this=node.this)
        case "bytea":
            return cast(node.this, "BLOB")
    # Values of all other types, such as uuid or an enum, are texts here. SQLite would make numbers of them.
    return None if _KNOWN_TYPE.match(written) else cast(node.this, "TEXT")


def _ilike(node: exp.ILike) -> exp.Expr:
    """SQLite's LIKE ignores the case of ASCII letters only, so the pattern's other letters are mapped."""
    value, pattern = node.this, node.expression
    if pattern.is_string:
        letters = "".join(c.lower() if not c.isascii() and len(c.lower()) == 1 else c for c in pattern.name)
        pattern = exp.Literal.string(letters)
        for letter in sorted(set(letters)):
            if not letter.isascii() and letter.upper() != letter and len(letter.upper()) == 1:
                value = call("replace", value, exp.Literal.string(letter.upper()), exp.Literal.string(letter))
    return exp.Like(this=value, expression=pattern, negate=node.args.get("negate"))


def _relation(node: exp.Expr) -> exp.Expr | None:
    changed = None
    if isinstance(node, exp.Table) and node.db and node.db.lower() not in _DEFAULT_SCHEMAS:
        if not node.alias:
            node.set("alias", exp.TableAlias(this=node.this.copy()))
        if node.db.lower() != "public":
            node.set("this", exp.to_identifier(f"{node.db}.{node.name}", quoted=True))
        node.set("db", None)
        changed = node
    alias = node.args.get("alias")
    if alias and alias.columns:  # SQLite takes a list of columns only in WITH
        inner = node.copy()
        inner.set("alias", None)
        name = exp.to_identifier(f"{alias.name} columns", quoted=True)
        common = exp.CTE(this=_all_of(inner), alias=exp.TableAlias(this=name, columns=alias.columns))
        query = _all_of(exp.Table(this=name.copy()))
        query.set("with_", exp.With(expressions=[common]))
        return exp.Subquery(this=query, alias=exp.TableAlias(this=alias.this))
    if isinstance(node, exp.Subquery) and isinstance(node.parent, exp.SetOperation):
        return _all_of(node.copy())
    return changed


def _all_of(relation: exp.Expr) -> exp.Select:
    return exp.Select(expressions=[exp.Star()], from_=exp.From(this=relation))


def _limited(query: exp.Expr) -> exp.Expr | None:
    limit = query.args.get("limit")
    options = limit and limit.args.get("limit_options")
    if options and (options.args.get("percent") or options.args.get("with_ties")):
        raise InputError("PERCENT and WITH TIES are not supported; use rank() OVER (ORDER BY ...)")
    if isinstance(limit, exp.Fetch):
        query.set("limit", exp.Limit(expression=limit.args.get("count") or exp.Literal.number(1)))
    elif query.args.get("offset") and not limit:
        query.set("limit", exp.Limit(expression=exp.Literal.number(-1)))
    else:
        return None
    return query


def _fold_constants(test: exp.Expr) -> None:
    """Computes `0.06 + 0.01` in a comparison exactly, as the standard asks. Floating point gives less."""
    for operand in list(test.iter_expressions()):
        value = exact_constant(operand) if isinstance(operand.unnest(), exp.Binary) else None
        if value is not None and "." in (text := f"{value:f}"):
            operand.replace(exp.Literal(this=text, is_string=False))


def exact_constant(node: exp.Expr) -> Decimal | None:
    """The value of numbers that are written without an exponent, and of their sums and products."""
    node = node.unnest()
    if isinstance(node, exp.Neg):
        return None if (value := exact_constant(node.this)) is None else _EXACT.minus(value)
    if isinstance(node, exp.Literal):
        return Decimal(node.name) if node.is_number and re.fullmatch(r"[\d.]{1,80}", node.name) else None
    operation = {"add": _EXACT.add, "sub": _EXACT.subtract, "mul": _EXACT.multiply}.get(node.key)
    if operation and (right := exact_constant(node.expression)) is not None:
        return None if (left := exact_constant(node.this)) is None else operation(left, right)
    return None
