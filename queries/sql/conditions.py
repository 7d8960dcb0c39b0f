"""The predicate that a SQL expression puts on the rows."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sqlglot import exp

from ..facts import LARGEST_NUMBER
from ..values import MIRRORED, Operator
from .outline import (
    NOTHING,
    ColumnReference,
    ColumnTest,
    Conjunction,
    Disjunction,
    JoinCondition,
    SqlPredicate,
    Uncertain,
)

_OPERATORS: dict[type[exp.Expr], Operator] = {
    exp.EQ: "equal",
    exp.NEQ: "notequal",
    exp.LT: "less",
    exp.LTE: "lessequal",
    exp.GT: "greater",
    exp.GTE: "greaterequal",
}
_QUERIES = (exp.Select, exp.SetOperation, exp.Subquery)
_TESTS = (*_OPERATORS, exp.In, exp.Between, exp.Like, exp.Glob, exp.Is)


class _Value(NamedTuple):
    value: str | int
    double_quoted: bool = False


class Conditions:
    """Reads the expressions of one SELECT, which supplies the meaning of columns and subqueries."""

    def __init__(
        self,
        text: str,
        reference: Callable[[exp.Column], ColumnReference | None],
        subquery: Callable[[exp.Expr], tuple[SqlPredicate, ColumnReference | None]],
    ) -> None:
        self._text, self._reference, self._subquery = text, reference, subquery

    def predicate(self, node: exp.Expr) -> SqlPredicate:
        """What holds of a row for which the expression is true."""
        node = _bare(node)
        if isinstance(node, exp.And | exp.Or):
            parts = tuple(self.predicate(part) for part in _operands(node))
            return Conjunction(parts) if isinstance(node, exp.And) else Disjunction(parts)
        if isinstance(node, exp.Exists):
            return self._subquery(node.this)[0]
        if not isinstance(node, _TESTS):
            return self.mentions(node)
        predicate = self._test(node)
        return Uncertain(predicate) if node.args.get("negate") else predicate

    def mentions(self, node: exp.Expr) -> SqlPredicate:
        """Notes the columns, values and subqueries of an expression, none of which binds the answer."""
        parts = []
        for inner in node.dfs(prune=lambda inner: isinstance(inner, _QUERIES + _TESTS)):
            if isinstance(inner, _QUERIES):
                parts.append(self._subquery(inner)[0])
            elif isinstance(inner, _TESTS):
                parts.append(self.predicate(inner))
            elif isinstance(inner, exp.Column) and self._is_column(inner):
                self._reference(inner)
        return Uncertain(Conjunction(tuple(parts)))

    def columns_in(self, node: exp.Expr) -> Iterator[tuple[ColumnReference, str]]:
        """The columns that an expression's value is made from."""
        for inner in node.dfs(prune=lambda inner: isinstance(inner, _QUERIES + _TESTS)):
            if isinstance(inner, exp.Column) and self._is_column(inner) and (found := self._reference(inner)):
                yield found, inner.name

    def is_double_quoted(self, column: exp.Column) -> bool:
        start = column.this.meta.get("start")
        return not column.table and start is not None and self._text[start] == '"'

    def _is_column(self, column: exp.Column) -> bool:
        """`"x"` is taken for a column on its own or as an aggregate's argument, and not in `a || " "`."""
        if column.is_star:
            return False
        holders = (exp.Select, exp.Alias, exp.AggFunc, exp.Distinct, exp.Ordered, exp.Group, *_TESTS)
        first = column.arg_key == "this" or (
            column.arg_key == "expressions" and not isinstance(column.parent, exp.In)
        )
        return not self.is_double_quoted(column) or (first and isinstance(column.parent, holders))

    def _test(self, node: exp.Expr) -> SqlPredicate:
        left = node.this
        if isinstance(node, exp.Between):
            low, high = node.args["low"], node.args["high"]
            return Conjunction(self._against(left, [("greaterequal", low), ("lessequal", high)]))
        if isinstance(node, exp.In):
            if query := node.args.get("query"):
                predicate, given = self._subquery(query)
                column, rest = self._side(left)
                return Conjunction(
                    (predicate, rest, *([JoinCondition(column, "equal", given)] if column and given else []))
                )
            rest, *options = self._against(left, [("equal", item) for item in node.expressions])
            return Conjunction((rest, Disjunction(tuple(options)) if options else NOTHING))
        if type(node) not in _OPERATORS:
            return Conjunction(self._against(left, [(None, node.expression)]))
        operator = _OPERATORS[type(node)]
        ours, theirs = self._value(left), self._value(node.expression)
        if ours and (not theirs or (theirs.double_quoted and not ours.double_quoted)):
            return Conjunction(self._against(node.expression, [(MIRRORED[operator], left)]))
        return Conjunction(self._against(left, [(operator, node.expression)]))

    def _against(
        self, left: exp.Expr, tests: list[tuple[Operator | None, exp.Expr]]
    ) -> tuple[SqlPredicate, ...]:
        """What the left side itself mentions, and then a predicate for each test of it."""
        column, rest = self._side(left)
        predicates = [rest]
        for operator, right in tests:
            value = self._value(right)
            if value is None:
                other, predicate = self._side(right)
                predicates.append(
                    JoinCondition(column, operator, other) if column and operator and other else predicate
                )
                continue
            text = (
                value.value.strip("%*") if operator is None and isinstance(value.value, str) else value.value
            )
            if column:
                predicates.append(ColumnTest(column, operator, text, value.double_quoted))
            else:  # as in lower(name) = 'x'
                about = (
                    ColumnTest(inner, None, text, value.double_quoted) for inner, _ in self.columns_in(left)
                )
                predicates.append(Conjunction(tuple(about)))
        return tuple(predicates)

    def _side(self, node: exp.Expr) -> tuple[ColumnReference | None, SqlPredicate]:
        if isinstance(node := _bare(node), exp.Column):
            return self._reference(node), NOTHING
        return None, self.mentions(node)

    def _value(self, node: exp.Expr) -> _Value | None:
        node = _bare(node)
        if isinstance(node, exp.Column) and self.is_double_quoted(node):
            return _Value(node.name, double_quoted=True)
        sign = "-" if isinstance(node, exp.Neg) else ""
        literal = node.this if sign else node
        if not isinstance(literal, exp.Literal) or (sign and literal.is_string):
            return None
        fits = not literal.is_string and literal.name.isdecimal() and float(literal.name) <= LARGEST_NUMBER
        return _Value(int(float(sign + literal.name)) if fits else sign + literal.name)


def _bare(node: exp.Expr) -> exp.Expr:
    while isinstance(node, exp.Paren):
        node = node.this
    return node


def _operands(node: exp.And | exp.Or) -> Iterator[exp.Expr]:
    """The parts of a chain of one connective, without recursion: it may be hundreds long."""
    return (
        part
        for part in node.dfs(prune=lambda part: type(part) is not type(node))
        if type(part) is not type(node)
    )
