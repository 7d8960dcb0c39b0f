"""Rewrites an SQL expression so that it takes a column's reading where it needs a number or a moment."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from sqlglot import exp

from ...queries.sql_dialect.verbatim import call
from .lineage import Forms, Names, Operand
from .operands import EQUALITIES, compare, compared_sides, one_of, order_keys, string_in, text_of
from .reading import SORT_KEY_LENGTH

_ORDERINGS = (exp.LT, exp.LTE, exp.GT, exp.GTE)
_ARITHMETIC = (exp.Add, exp.Sub, exp.Mul, exp.Div, exp.Mod, exp.Neg, exp.Sum, exp.Avg)
_CONDITIONS = (exp.Where, exp.Having, exp.And, exp.Or, exp.Not)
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
    """It changes the nodes that it is given. `subquery` rewrites a SELECT inside an expression."""

    def __init__(self, names: Names, subquery: Callable[[exp.Expr], Operand]) -> None:
        self._names, self._subquery = names, subquery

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
        kinds = _kinds_wanted(node)
        exp.replace_children(node, lambda child: self._as(kinds, child))
        is_function = isinstance(node, exp.Anonymous) and node.name.lower() in _GIVING_TEXT
        node.meta["is_text"] = is_function or isinstance(node, exp.DPipe)
        return node

    def _as(self, kinds: Sequence[str], node: exp.Expr) -> exp.Expr:
        """The reading of `node` if it is of one of the kinds, and else its text."""
        if isinstance(node, exp.Distinct):
            exp.replace_children(node, lambda child: self._as(kinds, child))
            return node
        found = self.operand(node)
        return found.value if isinstance(found, Forms) and found.reading.kind in kinds else text_of(found)

    def _wrapped(self, node: exp.Expr) -> Operand:
        """These leave a reading as it is: parentheses, a plus sign, COLLATE, FILTER and OVER."""
        inner = self.operand(node.this)
        node.set("this", None)
        exp.replace_children(node, self.text)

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
        tested = self.operand(node.this)
        if (query := node.args.get("query")) is not None:
            left, right = compared_sides(tested, self.operand(query), is_equality=True)
            node.set("this", left)
            node.set("query", right)
            return node
        items = [self.operand(item) for item in node.expressions]
        if not items or not any(isinstance(each, Forms) for each in (tested, *items)):
            node.set("this", text_of(tested))
            node.set("expressions", items)
            return node
        # Each item is compared with the text or with the reading, so the list becomes a few lists.
        lists: dict[exp.Expr, list[exp.Expr]] = {}
        for item in items:
            left, right = compared_sides(tested, item, is_equality=True)
            lists.setdefault(left, []).append(right)
        tests = [exp.In(this=left, expressions=rights) for left, rights in lists.items()]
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
        text = call("substr", key.copy(), exp.Literal.number(SORT_KEY_LENGTH + 1))
        text.meta["is_extreme"] = True
        return Forms(text, value, key, inner.reading)

    def _case(self, node: exp.Case) -> Operand:
        subject = node.this and self.operand(node.this)
        tests = [branch.this for branch in node.args["ifs"]]
        if subject is None:
            tests = [self._as(("truth",), test) for test in tests]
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
        operands = [self.operand(argument) for argument in arguments]
        if name == "nullif" and any(isinstance(each, Forms) for each in operands):
            is_equal = compare(exp.EQ, operands[0], operands[1])
            return one_of(
                operands[:1],
                lambda f: exp.Case(ifs=[exp.If(this=is_equal.copy(), true=exp.Null())], default=f[0]),
            )
        if name not in _PASSING:
            chosen = one_of(operands, lambda forms: call(node.name, *forms))
            return (
                chosen.value if isinstance(chosen, Forms) and not chosen.reading.is_minor else text_of(chosen)
            )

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
    return ("truth",) if isinstance(node, _CONDITIONS) else ()
