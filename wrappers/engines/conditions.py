"""The allow-list for conditions: comparisons, IN and LIKE, in an engine's SQL."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import date, timedelta

from sqlglot import exp

from .dialects import quoted_name, quoted_text
from .engine import TextForm
from .expressions import TESTS, ExpressionWriter, own_column, require
from .resolving import folded
from .types import NUMERIC, kind_of, outputs, type_of

_SIGNS: dict[type, str] = {exp.EQ: "=", exp.NEQ: "<>", exp.LT: "<", exp.LTE: "<=", exp.GT: ">", exp.GTE: ">="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_WHOLE_IN_REAL = 2**53
_UUID = re.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")


class PredicateWriter(ExpressionWriter):
    def test(self, node: exp.Expr) -> str:
        match node:
            case exp.Paren():
                return self.test(node.this)
            case exp.And() | exp.Or():
                return f"({f' {node.key.upper()} '.join(map(self.test, node.flatten(unnest=False)))})"
            case exp.Not():
                return f"(NOT {self.test(node.this)})"
            case exp.Is(expression=exp.Null()):
                return f"({self.value(node.this)} IS {'NOT ' if node.args.get('negate') else ''}NULL)"
            case exp.NullSafeEQ() | exp.NullSafeNEQ():
                same = self.say("same", *self._comparable([node.this, node.expression]))
                return same if isinstance(node, exp.NullSafeEQ) else f"(NOT {same})"
            case exp.Between():
                low, high = node.args["low"], node.args["high"]
                return f"({self.compare(node.this, '>=', low)} AND {self.compare(node.this, '<=', high)})"
            case exp.In():
                return self._in(node)
            case exp.Exists():
                return f"(EXISTS {self.subquery(node.this)})"
            case exp.Like():
                return self._like(node, None)
            case exp.Escape(this=exp.Like() as like) if node.expression.is_string:
                return self._like(like, node.expression.name)
        if sign := _SIGNS.get(type(node)):
            return self.compare(node.this, sign, node.expression)
        require(not isinstance(node, TESTS) and kind_of(node) in NUMERIC, node.key)
        return f"({self.value(node)} <> 0)"

    def _comparable(self, nodes: list[exp.Expr]) -> list[str]:
        _require_comparable(nodes)
        if any(kind_of(node) in ("real", "number") for node in nodes):
            return [self.value(n) if kind_of(n) == "real" else self.say("real", self.value(n)) for n in nodes]
        if any(type_of(node).nocase for node in nodes):
            require(all(node.is_string for node in nodes[1:]), "two columns without regard to case")
            constants = (self.say("text_constant", quoted_text(folded(node.name))) for node in nodes[1:])
            return [self.say("lower", self.value(nodes[0])), *constants]
        return [self.value(node) for node in nodes]

    def compare(self, left: exp.Expr, sign: str, right: exp.Expr) -> str:
        """Where it can, it also compares a column as it is stored, so that the engine can use an index."""
        if left.is_string and _form(right):
            left, sign, right = right, _MIRRORED.get(sign, sign), left
        form = _form(left)
        if form == "date" and right.is_string and _is_day(right.name):
            return f"({_bare(left)} {sign} DATE '{right.name}')"
        a, b = self._comparable([left, right])
        if kind_of(left) == "text" and sign not in ("=", "<>"):
            a = self.say("in_byte_order", a)
        test = f"({a} {sign} {b})"
        if form in ("timestamp", "zoned") and right.is_string:
            return f"({' AND '.join([*self._day_bounds(left, sign, right.name[:10]), test])})"
        if sign == "=" and form in ("date", "uuid", "caseless") and _form(right) == form:
            stored = f"({_bare(left)} = {_bare(right)})"
            return f"({stored} AND {test})" if form == "caseless" else stored
        return _looked_up(left, [right], test) if sign == "=" else test

    def _day_bounds(self, column: exp.Expr, sign: str, day: str) -> list[str]:
        """What follows for a stored time from comparing its text with one that starts with `day`."""
        if not _is_day(day) or day == date.max.isoformat():
            return []
        start = self.say("midnight", day)
        end = self.say("midnight", (date.fromisoformat(day) + timedelta(1)).isoformat())
        lower, upper = f"{_bare(column)} >= {start}", f"{_bare(column)} < {end}"
        return [lower, upper] if sign == "=" else [] if sign == "<>" else [lower if ">" in sign else upper]

    def _in(self, node: exp.In) -> str:
        if query := node.args.get("query"):
            require(not isinstance(query.this, exp.Subquery), "a list of one subquery")
            (column, *more) = outputs(query)
            require(not more and not any(type_of(each).nocase for each in [node.this, *column]), "IN")
            _require_comparable([node.this, *column])
            value = self.value(node.this)
            value = self.say("wide_number", value) if needs_wide_numbers(node) else value
            return f"({value} IN {self.subquery(query)})"
        require(node.expressions and not any(isinstance(each, exp.Query) for each in node.expressions), "IN")
        value, *items = self._comparable([node.this, *node.expressions])
        return _looked_up(node.this, node.expressions, f"({value} IN ({', '.join(items)}))")

    def _like(self, node: exp.Like, escape: str | None) -> str:
        require(node.expression.is_string and len(node.expression.name) < 1000, "a computed pattern")
        require(escape is None or (len(escape) == 1 and escape not in "%_"), "this ESCAPE")
        pattern, characters = [], iter(node.expression.name)
        for character in characters:
            if character == escape:
                require(escaped := next(characters, ""), "a pattern that ends in its ESCAPE")
                pattern.append(f"!{escaped}")
            else:
                pattern.append(character if character in "%_" else f"!{character}")
        test = self.dialect.like(self._text(node.this), pattern)
        return f"(NOT {test})" if node.args.get("negate") else test


def needs_wide_numbers(test: exp.In) -> bool:
    """Whether IN looks for an exact number in a subquery, where false and NULL differ, as under NOT."""
    user = test.parent
    while isinstance(user, exp.Paren | exp.Connector):
        user = user.parent
    is_exact = kind_of(test.this) in ("integer", "decimal") and all(
        kind_of(cell) in ("integer", "decimal", "null") for cell in outputs(test.args["query"])[0]
    )
    return is_exact and not isinstance(user, exp.Where | exp.Join)


def _form(node: exp.Expr) -> TextForm | None:
    """The form of a column that can be read as it is stored. After grouping, only its text is left."""
    is_of_a_row = isinstance(node.find_ancestor(exp.Where, exp.Join, exp.Select), exp.Where | exp.Join)
    return stored.form if is_of_a_row and (stored := own_column(node)) else None


def _looked_up(column: exp.Expr, constants: list[exp.Expr], test: str) -> str:
    """The `test` that a column is one of the constants, in a form that can use an index."""
    if not all(constant.is_string for constant in constants):
        return test
    checks: dict[TextForm | None, Callable[[str], object]]
    checks = {"caseless": str.isascii, "uuid": _UUID.fullmatch, "date": _is_day}
    texts, can_store = [constant.name for constant in constants], checks.get(_form(column))
    if can_store and all(map(can_store, texts)):
        return f"({_bare(column)} IN ({', '.join(map(quoted_text, texts))}) AND {test})"
    return test


def _bare(column: exp.Expr) -> str:
    return f"{column.text('table')}.{quoted_name(column.name)}"


def _is_day(text: str) -> bool:
    try:
        return date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _require_comparable(nodes: list[exp.Expr]) -> None:
    kinds = {kind_of(node) for node in nodes} - {"null"}
    require(len(kinds) == 1 or (kinds and kinds <= NUMERIC), "a comparison across types")
    if len(kinds) > 1:
        # SQLite compares an integer with a real exactly, and an engine rounds the integer first.
        def is_harmless(node: exp.Expr) -> bool:
            bare = node.this if isinstance(node, exp.Neg) else node
            if isinstance(bare, exp.Literal):
                return abs(float(bare.name)) < _WHOLE_IN_REAL
            return isinstance(bare, exp.Null | exp.Count) or (
                kind_of(node) == "real" and bool(node.find(exp.Avg))
            )

        exact = {kind_of(node) for node in nodes if not is_harmless(node)}
        require(len(exact) <= 1, "a comparison of an integer with a real")
