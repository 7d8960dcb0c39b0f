"""The allow-list for conditions: comparisons, IN and LIKE, in an engine's SQL."""

from __future__ import annotations

from datetime import date

from sqlglot import exp

from .dialects import quoted_name, quoted_text
from .expressions import TESTS, ExpressionWriter, own_column, require
from .resolving import folded
from .types import NUMERIC, kind_of, outputs, type_of

_SIGNS: dict[type, str] = {exp.EQ: "=", exp.NEQ: "<>", exp.LT: "<", exp.LTE: "<=", exp.GT: ">", exp.GTE: ">="}
_WHOLE_IN_REAL = 2**53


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
        if self._indexed(left, "date", [right]):
            return f"({_bare(left)} {sign} DATE '{right.name}')"
        a, b = self._comparable([left, right])
        if kind_of(left) == "text" and sign not in ("=", "<>"):
            a = self.say("in_byte_order", a)
        if sign == "=" and self._indexed(left, "caseless", [right]):
            return f"({_bare(left)} = {quoted_text(right.name)} AND {a} = {b})"
        return f"({a} {sign} {b})"

    def _indexed(self, column: exp.Expr, form: str, constants: list[exp.Expr]) -> bool:
        """Whether the column can be compared as it is stored, so that the engine can use an index."""
        stored = own_column(column)
        if not stored or stored.form != form or not all(constant.is_string for constant in constants):
            return False
        if not isinstance(column.find_ancestor(exp.Where, exp.Join, exp.Select), exp.Where | exp.Join):
            return False  # after grouping, only the value as SQLite sees it is left
        return all(_is_day(c.name) if form == "date" else c.name.isascii() for c in constants)

    def _in(self, node: exp.In) -> str:
        if query := node.args.get("query"):
            require(not isinstance(query.this, exp.Subquery), "a list of one subquery")
            (column, *more) = outputs(query)
            require(not more and not any(type_of(each).nocase for each in [node.this, *column]), "IN")
            _require_comparable([node.this, *column])
            return f"({self.value(node.this)} IN {self.subquery(query)})"
        require(node.expressions and not any(isinstance(each, exp.Query) for each in node.expressions), "IN")
        value, *items = self._comparable([node.this, *node.expressions])
        test = f"({value} IN ({', '.join(items)}))"
        if self._indexed(node.this, "caseless", node.expressions):
            constants = ", ".join(quoted_text(item.name) for item in node.expressions)
            return f"({_bare(node.this)} IN ({constants}) AND {test})"
        return test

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
