"""Rewrites an SQL expression so that it takes a column's reading where it needs a number or a moment."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import product

from sqlglot import exp

from ...queries.sql_dialect.verbatim import call
from .lineage import Forms, Names, Operand
from .operands import (
    EQUALITIES,
    cell_in,
    compare,
    compared_sides,
    equal_sides,
    identity_of,
    one_of,
    order_keys,
    string_in,
    text_of,
)

_ORDERINGS = (exp.LT, exp.LTE, exp.GT, exp.GTE)
_ARITHMETIC = (exp.Add, exp.Sub, exp.Mul, exp.Div, exp.Mod, exp.Neg, exp.Sum, exp.Avg)
_CONDITIONS = (exp.Where, exp.Having, exp.And, exp.Or, exp.Not)
_TRUE_OR_FALSE = ("truth", "number")
_OF_NUMBERS = re.compile(
    r"total|abs|round|ceil(ing)?|floor|trunc|sign|sqrt|pow(er)?|exp|ln|log(2|10)?|mod|a?(sin|cos|tan)h?|atan2"
    r"|degrees|radians"
)
_OF_MOMENTS = frozenset(["date", "time", "datetime", "julianday", "strftime", "unixepoch", "timediff"])
_GIVING_TEXT = frozenset(["lower", "upper", "trim", "ltrim", "rtrim", "substr", "substring", "replace"])
# The functions that give one of their arguments, with the places of those arguments.
_PASSING = {
    "coalesce": slice(None),
    "ifnull": slice(None),
    "iif": slice(1, None),
    **dict.fromkeys(("lag", "lead"), slice(0, None, 2)),
    **dict.fromkeys(("first_value", "last_value", "nth_value"), slice(1)),
}
_STARTS_WITH_A_YEAR = re.compile(r"[12][0-9]{2}[0-9_]?[-%]")


class ExpressionRewriter:
    """It changes the nodes that it is given.

    `subquery` rewrites a SELECT that stands for a value. `columns` gives one as a table, with its columns.
    """

    def __init__(
        self,
        names: Names,
        subquery: Callable[[exp.Expr], Operand],
        columns: Callable[[exp.Expr], tuple[exp.Expr, list[Operand]]],
    ) -> None:
        self._names, self._subquery, self._columns = names, subquery, columns

    def condition(self, node: exp.Expr) -> exp.Expr:
        return self._as(_TRUE_OR_FALSE, node)

    def text(self, node: exp.Expr) -> exp.Expr:
        return text_of(self.operand(node))

    def operand(self, node: exp.Expr) -> Operand:
        if isinstance(node, exp.Column):
            found = self._names.find(node)
            if found is None and not node.table and node.this.args.get("quoted"):
                node.meta["is_string"] = True  # SQLite takes an unknown "name" for a string
            return found or node
        if isinstance(node, exp.Query):
            return self._subquery(node)
        if isinstance(node, exp.Paren | exp.Pos | exp.Collate | exp.Filter | exp.Window):
            return self._wrapped(node)
        if isinstance(node, EQUALITIES + _ORDERINGS) and all(
            isinstance(side, exp.Tuple) for side in (node.this, node.expression)
        ):
            pairs = zip(node.this.expressions, node.expression.expressions, strict=True)
            is_equality = isinstance(node, EQUALITIES)
            sides = [
                compared_sides(self.operand(a), self.operand(b), is_equality=is_equality) for a, b in pairs
            ]
            node.this.set("expressions", [left for left, _ in sides])
            node.expression.set("expressions", [right for _, right in sides])
            return node
        if isinstance(node, EQUALITIES + _ORDERINGS):
            return compare(type(node), self.operand(node.this), self.operand(node.expression), node)
        if isinstance(node, exp.Between):
            return self._between(node)
        if isinstance(node, exp.In):
            return self._in(node)
        if isinstance(node, exp.Like):
            return self._like(node)
        if isinstance(node, exp.Order):
            keys = [key for each in node.expressions for key in order_keys(each, self.operand(each.this))]
            node.set("expressions", keys)
            return node
        if isinstance(node, exp.Min | exp.Max) and not node.expressions:
            return self._extreme(node)
        if isinstance(node, exp.Case):
            return self._case(node)
        if isinstance(node, exp.Anonymous) and (special := self._function(node)) is not None:
            return special
        if isinstance(node, exp.Count) and isinstance(node.this, exp.Distinct):
            exp.replace_children(node.this, lambda child: identity_of(self.operand(child)))
            return node
        kinds = _kinds_wanted(node)
        exp.replace_children(node, lambda child: self._as(kinds, child))
        if isinstance(node, exp.Div) and any(each.meta.get("is_measure") for each in node.walk()):
            node.set("this", exp.Mul(this=exp.Paren(this=node.this), expression=exp.Literal.number("1.0")))
        is_function = isinstance(node, exp.Anonymous) and node.name.lower() in _GIVING_TEXT
        node.meta["is_text"] = is_function or isinstance(node, exp.DPipe)
        return node

    def _as(self, kinds: Sequence[str], node: exp.Expr) -> exp.Expr:
        """The reading of `node` if it is of one of the kinds, and else its text."""
        if isinstance(node, exp.Distinct):
            exp.replace_children(node, lambda child: self._as(kinds, child))
            return node
        found = self.operand(node)
        if not isinstance(found, Forms) or found.reading.kind not in kinds:
            return text_of(found)
        value = found.value
        value.meta["is_measure"] = bool(found.reading.unit)  # half of $5.00 is not 2
        return value

    def _wrapped(self, node: exp.Expr) -> Operand:
        """These leave a reading as it is: parentheses, a plus sign, COLLATE, FILTER and OVER."""
        inner = self.operand(node.this)
        node.set("this", None)
        partition = [identity_of(self.operand(term)) for term in node.args.pop("partition_by", None) or ()]
        exp.replace_children(node, self.text)
        if partition:
            node.set("partition_by", partition)

        def around(form: exp.Expr) -> exp.Expr:
            whole = node.copy()
            if form.meta.get("is_extreme"):  # FILTER and OVER belong to the aggregate inside
                form = form.copy()
                whole.set("this", form.expressions[0].copy())
                form.expressions[0].replace(whole)
                return form
            whole.set("this", form.copy())
            return whole

        if not isinstance(inner, Forms):
            node.set("this", inner)
            return node
        return Forms(
            around(inner.text), around(inner.hidden_value), inner.key and around(inner.key), inner.reading
        )

    def _between(self, node: exp.Between) -> exp.Expr:
        tested, low, high = (self.operand(node.args[part]) for part in ("this", "low", "high"))
        if not any(isinstance(each, Forms) for each in (tested, low, high)):
            return exp.Between(this=tested, low=low, high=high)
        return exp.Paren(
            this=exp.And(this=compare(exp.GTE, tested, low), expression=compare(exp.LTE, tested, high))
        )

    def _in(self, node: exp.In) -> exp.Expr:
        if (query := node.args.get("query")) is not None:
            return self._in_query(node, query)
        if isinstance(node.this, exp.Tuple) and node.expressions and not node.find(exp.Values):
            node.set("expressions", [exp.Values(expressions=node.expressions)])
        if len(node.expressions) == 1 and isinstance(values := node.expressions[0], exp.Values):
            node.set("expressions", None)
            return self._in_query(node, exp.Subquery(this=exp.select("*").from_(values)))
        tested = self.operand(node.this)
        items = [self.operand(item) for item in node.expressions]
        if not items or not any(isinstance(each, Forms) for each in (tested, *items)):
            node.set("this", text_of(tested))
            node.set("expressions", items)
            return node
        # Each item is compared with the text or with the reading, so the list becomes a few lists.
        lists: dict[exp.Expr, list[exp.Expr]] = {}
        for item in items:
            for left, right in equal_sides(tested, item):
                lists.setdefault(left, []).append(right)
        tests = [exp.In(this=left, expressions=rights) for left, rights in lists.items()]
        return exp.Paren(this=exp.or_(*tests))

    def _in_query(self, node: exp.In, query: exp.Expr) -> exp.Expr:
        is_row = isinstance(node.this, exp.Tuple)
        tested = [self.operand(each.copy()) for each in (node.this.expressions if is_row else [node.this])]
        table, columns = self._columns(query)
        if len(columns) != len(tested) or not any(isinstance(each, Forms) for each in (*tested, *columns)):
            node.set("this", self.text(node.this))
            node.set("query", self.text(query))
            return node
        tests = []
        for pairs in product(*map(equal_sides, tested, columns)):
            lefts, rights = ([side.copy() for side in sides] for sides in zip(*pairs, strict=True))
            listed = exp.Subquery(this=exp.select(*rights).from_(table.copy()))
            tests.append(exp.In(this=exp.Tuple(expressions=lefts) if is_row else lefts[0], query=listed))
        return exp.Paren(this=exp.or_(*tests))

    def _like(self, node: exp.Like) -> exp.Expr:
        """`LIKE '2020-01%'` asks for a month, however the dates are written."""
        tested, pattern = self.operand(node.this), self.text(node.expression)
        is_iso = _STARTS_WITH_A_YEAR.match(string_in(pattern) or "")
        if is_iso and isinstance(tested, Forms) and tested.reading.kind == "moment" and tested.reading.order:
            written = exp.Like(this=tested.text.copy(), expression=pattern.copy())
            choice = exp.If(this=written, true=tested.text.copy())
            tested = exp.Case(ifs=[choice], default=call("coalesce", tested.value, tested.text.copy()))
        node.set("this", text_of(tested))
        node.set("expression", pattern)
        return node

    def _extreme(self, node: exp.Min | exp.Max) -> Operand:
        argument = node.this.expressions[0] if isinstance(node.this, exp.Distinct) else node.this
        inner = self.operand(argument)
        if not isinstance(inner, Forms) or inner.reading.is_minor:
            return type(node)(this=text_of(inner))
        value = type(node)(this=inner.value)
        if inner.key is None:
            return value
        key = type(node)(this=inner.key.copy())
        text = cell_in(key)
        text.meta["is_extreme"] = True
        return Forms(text, value, key, inner.reading)

    def _case(self, node: exp.Case) -> Operand:
        subject = node.this and self.operand(node.this)
        tests = [branch.this for branch in node.args["ifs"]]
        if subject is None:
            tests = list(map(self.condition, tests))
        else:
            tests = [compare(exp.EQ, subject, self.operand(test)) for test in tests]
        results = [self.operand(branch.args["true"]) for branch in node.args["ifs"]]
        results.append(self.operand(node.args.get("default") or exp.Null()))

        def build(forms: list[exp.Expr]) -> exp.Expr:
            ifs = [exp.If(this=test.copy(), true=form) for test, form in zip(tests, forms, strict=False)]
            return exp.Case(ifs=ifs, default=forms[-1])

        return one_of(results, build)

    def _function(self, node: exp.Anonymous) -> Operand | None:
        name, arguments = node.name.lower(), node.expressions
        if name in ("printf", "format"):
            kinds = ("number",) if arguments and "%s" not in (string_in(arguments[0]) or "%s") else ()
            return call(node.name, *(self._as(kinds, argument) for argument in arguments))
        if name not in (*_PASSING, "nullif", "min", "max"):
            return None
        operands = [
            self.condition(argument) if (name, place) == ("iif", 0) else self.operand(argument)
            for place, argument in enumerate(arguments)
        ]
        if name == "nullif" and any(isinstance(each, Forms) for each in operands):
            is_equal = compare(exp.EQ, operands[0], operands[1])
            return one_of(
                operands[:1],
                lambda f: exp.Case(ifs=[exp.If(this=is_equal.copy(), true=exp.Null())], default=f[0]),
            )
        if name not in _PASSING:
            chosen = one_of(operands, lambda forms: call(node.name, *forms))
            if not isinstance(chosen, Forms) or chosen.reading.is_minor:
                return text_of(chosen)
            return chosen._replace(text=cell_in(chosen.key)) if chosen.key else chosen.value

        def build(forms: list[exp.Expr]) -> exp.Expr:
            passed = [text_of(operand) for operand in operands]
            passed[_PASSING[name]] = forms
            return call(node.name, *passed)

        return one_of(operands[_PASSING[name]], build)


def _kinds_wanted(node: exp.Expr) -> tuple[str, ...]:
    """The kinds of reading that an operator or a function takes in place of the text."""
    name = node.name.lower() if isinstance(node, exp.Anonymous) else ""
    if isinstance(node, _ARITHMETIC) or _OF_NUMBERS.fullmatch(name):
        return ("number", "truth", "moment")
    if isinstance(node, exp.Cast):
        target = node.to.text("kind").lower()
        return (
            ()
            if any(word in target for word in ("char", "text", "clob", "blob", "binary"))
            else ("number", "truth", "moment")
        )
    if name in _OF_MOMENTS:
        return ("moment",)
    return _TRUE_OR_FALSE if isinstance(node, _CONDITIONS) else ()
