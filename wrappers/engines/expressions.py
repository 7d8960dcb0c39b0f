"""The allow-list: the typed expressions that an engine computes as SQLite does, in the engine's SQL.

Whatever is not listed here raises `Unsupported`, and is then computed by SQLite.
"""

from __future__ import annotations

import math
import re
from abc import ABC, abstractmethod

from sqlglot import exp

from .decimals import from_key
from .dialects import EngineDialect, quoted_text
from .engine import StoredColumn
from .resolving import IS_STORED, Unsupported
from .types import NUMERIC, cast_affinity, kind_of, outputs, type_of

_OPERATORS = {"add": "+", "sub": "-", "mul": "*"}
TESTS = (exp.Predicate, exp.Connector, exp.Not, exp.Escape)
_MAX_SCALE, _MAX_DIGITS = 18, 36  # engines round or turn to reals beyond these
_DAY = "^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"
_ISO_TIME = _DAY + "([ T]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?([+]00:00|Z)?)?$"
# The start and length of a part in the ISO form, and the text that follows it.
_DATE_PARTS = {"%Y": (1, 4, ""), "%m": (6, 2, ""), "%Y-%m": (1, 7, ""), "%Y-01-01": (1, 4, "-01-01")}
_DATE_PARTS |= {"%Y-%m-01": (1, 7, "-01"), "%d": (9, 2, ""), "%Y-%m-%d": (1, 10, "")}
_AGGREGATES = (exp.Count, exp.Sum, exp.Avg, exp.Min, exp.Max)
_OTHER_AGGREGATES = re.compile(
    "decimal_(sum|avg)|total|group_concat|string_agg|jsonb?_group_.*", re.IGNORECASE
)


def is_aggregate(node: exp.Expr) -> bool:
    call = node.parent if isinstance(node.parent, exp.Filter) and node.arg_key == "this" else node
    if isinstance(call.parent, exp.Window) and call.arg_key == "this":
        return False
    return isinstance(node, _AGGREGATES) or (
        isinstance(node, exp.Anonymous) and bool(_OTHER_AGGREGATES.fullmatch(node.name))
    )


def require(condition: object, what: str) -> None:
    if not condition:
        raise Unsupported(what)


class ExpressionWriter(ABC):
    def __init__(self, dialect: EngineDialect) -> None:
        self.dialect = dialect

    @abstractmethod
    def subquery(self, node: exp.Expr, *, first_row: bool = False) -> str: ...

    @abstractmethod
    def test(self, node: exp.Expr) -> str:
        """The expression as a truth value."""

    @abstractmethod
    def compare(self, left: exp.Expr, sign: str, right: exp.Expr) -> str: ...

    def say(self, operation: str, *operands: str) -> str:
        require(operation in self.dialect.templates, operation)
        return self.dialect.templates[operation].format(*operands)

    def value(self, node: exp.Expr) -> str:
        kind = kind_of(node)
        require(
            (kind != "any" and (type_of(node).scale or 0) <= _MAX_SCALE) or isinstance(node, exp.Column), kind
        )
        match node:
            case exp.Paren():
                return self.value(node.this)
            case exp.Column():
                stored = type_of(node).stored
                require(kind != "any" and not (stored and stored.form == "opaque"), "a column's type")
                return self.column(node)
            case exp.Null():
                return "NULL"
            case exp.Boolean():
                return str(int(node.this))
            case exp.Literal():
                return self._constant(node)
            case exp.Subquery():
                require(len(outputs(node)) == 1, "a row of values")
                return self.subquery(node, first_row=True)
            case exp.Neg() if kind in ("integer", "real"):
                return (
                    f"(0 - {self.wide(node.this)})" if kind == "integer" else f"(- {self.value(node.this)})"
                )
            case exp.Add() | exp.Sub() | exp.Mul() | exp.Div() | exp.Mod():
                sql = self._arithmetic(node)
                return sql if kind == "integer" else self.say("no_nan", sql)
            case exp.DPipe():
                return self.say("concat", self._text(node.this), self._text(node.expression))
            case exp.Cast():
                return self._cast(node.this, cast_affinity(node))
            case exp.Case():
                return self._case(node)
            case _ if is_aggregate(node):
                return self._aggregate(node, None)
            case exp.Filter() if is_aggregate(node.this):
                return self._aggregate(node.this, self.test(node.expression.this))
            case exp.Anonymous():
                return self._function(node, node.name.lower(), node.expressions)
        require(isinstance(node, TESTS), node.key)
        return f"CASE {self.test(node)} WHEN TRUE THEN 1 WHEN FALSE THEN 0 END"

    def column(self, node: exp.Expr) -> str:
        stored = own_column(node)
        return stored.read(node.text("table")) if stored else f"{node.text('table')}.{node.name}"

    def key(self, node: exp.Expr) -> str:
        """A value that is grouped or told apart from others."""
        require(not type_of(node).nocase and kind_of(node) != "null", "grouping without regard to case")
        return self.value(node)

    def sortable(self, node: exp.Expr) -> str:
        return self.say("in_byte_order", self.key(node)) if kind_of(node) == "text" else self.key(node)

    def _constant(self, node: exp.Literal) -> str:
        if kind_of(node) == "decimal":
            digits = f"{from_key(node.name):f}"
            require(len(digits) <= _MAX_DIGITS, "a long decimal")
            return f"({digits})"
        if node.is_string:
            return self.say("text_constant", quoted_text(node.name))
        if kind_of(node) == "integer":
            return f"({int(node.name)})"
        require(math.isfinite(float(node.name)) and float(node.name) != 2**63, "a number at the limit")
        return self.say("real_constant", repr(float(node.name)))

    def wide(self, node: exp.Expr) -> str:
        """An integer as one of 64 bits with a sign."""
        return self.say("integer", self.value(node))

    def _real(self, node: exp.Expr) -> str:
        bare = node.unnest() if isinstance(node, exp.Paren) and not node.find(exp.Query) else node
        if isinstance(bare, exp.Add | exp.Sub | exp.Mul | exp.Div) and kind_of(bare) == "real":
            return self._arithmetic(bare)  # a NaN passes through as NULL would, and is caught at the end
        return self.value(node) if kind_of(node) == "real" else self.say("real", self.value(node))

    def _text(self, node: exp.Expr) -> str:
        require(kind_of(node) in ("text", "integer"), "the text of a real")
        return self.value(node) if kind_of(node) == "text" else self.say("text", self.value(node))

    def _arithmetic(self, node: exp.Expr) -> str:
        if kind_of(node) == "integer":  # on overflow the engine fails, and SQLite takes over
            left, right = self.wide(node.this), self.wide(node.expression)
            if isinstance(node, exp.Div):
                return self.say("divide_integers", left, right)
            if isinstance(node, exp.Mod):
                return f"({left} % nullif({right}, 0))"
        else:
            require(kind_of(node) == "real" and not isinstance(node, exp.Mod), "integers mixed with reals")
            left, right = self._real(node.this), self._real(node.expression)
            if isinstance(node, exp.Div):
                return f"({left} / nullif({right}, 0))"
        return f"({left} {_OPERATORS[node.key]} {right})"

    def _cast(self, value: exp.Expr, target: str) -> str:
        source = kind_of(value)
        if source == target != "number":
            return self.value(value)
        if target == "text":
            return self._text(value)
        if target == "real" and source in NUMERIC:
            return self.say("real", self.value(value))
        if target == "number" and isinstance(value, exp.Anonymous) and value.name == "decimal_number":
            return self.say("real", self.value(value.expressions[0]))
        if target == "integer" and source == "real":
            return self.say("truncate", self.value(value))
        is_digits = isinstance(value, exp.Anonymous) and value.name.lower() == "strftime"
        require(
            target == "integer" and is_digits and value.expressions[0].name in ("%Y", "%m", "%d"), "a cast"
        )
        return self.wide(value)

    def _branch(self, node: exp.Expr | None, of: exp.Expr) -> str:
        if node is None:
            return "NULL"
        return self.say("real", self.value(node)) if kind_of(of) == "number" else self.value(node)

    def _case(self, node: exp.Case) -> str:
        parts = []
        for branch in node.args["ifs"]:
            test = self.compare(node.this, "=", branch.this) if node.this else self.test(branch.this)
            parts.append(f"WHEN {test} THEN {self._branch(branch.args['true'], node)}")
        return f"CASE {' '.join(parts)} ELSE {self._branch(node.args.get('default'), node)} END"

    def _aggregate(self, node: exp.Expr, condition: str | None) -> str:
        name = node.name.lower().removeprefix("decimal_") if isinstance(node, exp.Anonymous) else node.key
        argument = node.expressions[0] if isinstance(node, exp.Anonymous) else node.this
        require(argument is not None, "count()")
        distinct = "DISTINCT " if isinstance(argument, exp.Distinct) else ""
        argument = argument.expressions[0] if distinct else argument
        if isinstance(argument, exp.Star):
            return f"count(CASE WHEN {condition} THEN 1 END)" if condition else "count(*)"
        kind = kind_of(argument)
        write = self.sortable if name in ("min", "max") else self.key if distinct else self.value
        sql = distinct + (
            f"CASE WHEN {condition} THEN {write(argument)} END" if condition else write(argument)
        )
        if name in ("count", "min", "max"):
            return f"{name}({sql})"
        require(name in ("sum", "avg") and kind in (*NUMERIC, "decimal"), f"{name} of {kind}")
        exact = kind in ("integer", "decimal")
        total = f"sum({sql})" if exact else self.say("no_nan", self.say("sum_reals", sql))
        if name == "avg":
            return f"({self.say('real', total)} / nullif(count({sql}), 0))"
        return self.say("sum_integers", sql) if kind == "integer" else total

    def _function(self, node: exp.Expr, name: str, arguments: list[exp.Expr]) -> str:
        kinds = [kind_of(argument) for argument in arguments]
        numbers = [int(a.name) if isinstance(a, exp.Literal) and a.is_int else -1 for a in arguments[1:]]
        match name, arguments:
            case "coalesce" | "ifnull", _:
                return f"coalesce({', '.join(self._branch(argument, node) for argument in arguments)})"
            case "iif", [test, yes, no]:
                branches = f"THEN {self._branch(yes, node)} ELSE {self._branch(no, node)}"
                return f"CASE WHEN {self.test(test)} {branches} END"
            case "nullif", [a, b]:
                return f"CASE WHEN {self.compare(a, '=', b)} THEN NULL ELSE {self._branch(a, node)} END"
            case "abs" | "decimal_abs", [a]:
                return f"abs({self.wide(a) if kinds == ['integer'] else self.value(a)})"
            case "decimal_add" | "decimal_sub" | "decimal_mul", [a, b]:
                require(all((type_of(x).scale or 0) <= _MAX_SCALE for x in arguments), "a long decimal")
                return f"({self._decimal(a)} {_OPERATORS[name[-3:]]} {self._decimal(b)})"
            case "decimal_neg", [a]:
                return f"(0 - {self._decimal(a)})"
            case "decimal_of", [a]:
                return f"CAST({self.value(a)} AS DECIMAL(19, 0))"
            case "decimal_real", [a]:
                return self.say("real", self.value(a))
            case "decimal_round", [a, digits]:
                return f"round({self._decimal(a)}, {int(from_key(digits.name))})"
            case "length" | "lower" | "upper" | "trim" | "ltrim" | "rtrim", [a]:
                return self.say(name, self._text(a))
            case "substr" | "substring", [a, *_] if numbers[0] > 0 and all(0 <= n < 2**30 for n in numbers):
                return self.say("substr", ", ".join([self._text(a), *map(str, numbers)]))
            case "instr", _ if set(kinds) == {"text"}:
                return self.say(name, *map(self.value, arguments))
            case "replace", [_, old, _] if set(kinds) == {"text"} and old.is_string and old.name:
                return self.say(name, *map(self.value, arguments))
            case "strftime", [form, a] if form.is_string and form.name in _DATE_PARTS and kinds[1] == "text":
                return self._date_part(a, form.name)
            case "date", [a] if kinds == ["text"]:
                return self._date_part(a, "%Y-%m-%d")
        raise Unsupported(f"the function {name}")

    def _decimal(self, node: exp.Expr) -> str:
        """An operand of exact arithmetic. An engine would take a whole number for a narrow integer."""
        sql = self.value(node)
        digits = len(sql) if node.is_string else 38
        return f"CAST({sql} AS DECIMAL({digits}, 0))" if type_of(node).scale == 0 else sql

    def _date_part(self, node: exp.Expr, form: str) -> str:
        start, length, rest = _DATE_PARTS[form]
        text, stored = self.value(node), type_of(node).stored
        part = self.say("substr", f"{text}, {start}, {length}")
        part = self.say("concat", part, self.say("text_constant", quoted_text(rest))) if rest else part
        if stored and stored.form in ("date", "timestamp", "zoned"):
            return self.say("if_date", text, _ISO_TIME, part)  # all else is infinite or zero, and gives NULL
        require("%d" not in form, "the day of a text")  # some releases of SQLite mend 30 February
        return self.say("if_date_else_fail", text, _ISO_TIME, part)


def own_column(node: exp.Expr) -> StoredColumn | None:
    """The stored column that the node names itself, and not by way of a subquery."""
    return type_of(node).stored if isinstance(node, exp.Column) and node.meta.get(IS_STORED) else None
