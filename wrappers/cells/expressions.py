"""Rewrites an SQL expression so that it takes a column's reading where it needs a number or a moment."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from sqlglot import exp

from ...profiles.schema import Reading
from .lineage import Forms, Names, Operand
from .numbers import written_number
from .reading import SORT_KEY_LENGTH, read

_EQUALITIES = (exp.EQ, exp.NEQ, exp.Is, exp.NullSafeEQ, exp.NullSafeNEQ)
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
_LONGEST_EXACT_NUMBER = 18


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
        if isinstance(node, _EQUALITIES + _ORDERINGS) and all(
            isinstance(side, exp.Tuple) for side in (node.this, node.expression)
        ):
            pairs = zip(node.this.expressions, node.expression.expressions, strict=True)
            is_equality = isinstance(node, _EQUALITIES)
            sides = [_sides(self.operand(a), self.operand(b), is_equality=is_equality) for a, b in pairs]
            node.this.set("expressions", [left for left, _ in sides])
            node.expression.set("expressions", [right for _, right in sides])
            return node
        if isinstance(node, _EQUALITIES + _ORDERINGS):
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
        """Parentheses, a plus sign, COLLATE, FILTER and OVER leave a reading as it is."""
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
            left, right = _sides(tested, self.operand(query), is_equality=True)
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
            left, right = _sides(tested, item, is_equality=True)
            lists.setdefault(left, []).append(right)
        tests = [exp.In(this=left, expressions=rights) for left, rights in lists.items()]
        return exp.Paren(this=exp.or_(*tests))

    def _like(self, node: exp.Like) -> exp.Expr:
        """`LIKE '2020-01%'` asks for a month, however the dates are written."""
        tested, pattern = self.operand(node.this), self.text(node.expression)
        is_iso = _STARTS_WITH_A_YEAR.match(_string(pattern) or "")
        if is_iso and isinstance(tested, Forms) and tested.reading.kind == "moment" and tested.reading.order:
            written = exp.Like(this=tested.text.copy(), expression=pattern.copy())
            choice = exp.If(this=written, true=tested.text.copy())
            tested = exp.Case(ifs=[choice], default=_call("coalesce", tested.value, tested.text.copy()))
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
        text = _call("substr", key.copy(), exp.Literal.number(SORT_KEY_LENGTH + 1))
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
            kinds = ("number",) if arguments and "%s" not in (_string(arguments[0]) or "%s") else ()
            return _call(node.name, *(self._as(kinds, argument) for argument in arguments))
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
            chosen = one_of(operands, lambda forms: _call(node.name, *forms))
            return (
                chosen.value if isinstance(chosen, Forms) and not chosen.reading.is_minor else text_of(chosen)
            )

        def build(forms: list[exp.Expr]) -> exp.Expr:
            passed = [text_of(operand) for operand in operands]
            passed[_PASSING[name]] = forms
            return _call(node.name, *passed)

        return one_of(operands[_PASSING[name]], build)


def text_of(operand: Operand) -> exp.Expr:
    return (
        operand.text.copy() if isinstance(operand, Forms) else operand.copy() if operand.parent else operand
    )


def one_of(choices: Sequence[Operand], build: Callable[[list[exp.Expr]], exp.Expr]) -> Operand:
    """An expression that gives one of `choices`. It has a reading if any of them has."""
    text = build([text_of(choice) for choice in choices])
    forms = [choice for choice in choices if isinstance(choice, Forms)]
    if not forms:
        return text
    reading = shared_reading([each.reading for each in forms])
    values = [value_beside(choice, reading) for choice in choices]
    keys = [choice.key if isinstance(choice, Forms) else choice for choice in choices]
    has_key = all(
        isinstance(choice, exp.Null) or (isinstance(choice, Forms) and choice.key) for choice in choices
    )
    return Forms(
        text, build(values), build([key.copy() for key in keys if key]) if has_key else None, reading
    )


def shared_reading(readings: Sequence[Reading]) -> Reading:
    return replace(
        readings[0],
        is_partial=any(reading.is_partial for reading in readings),
        undecided=next((reading.undecided for reading in readings if reading.undecided), ""),
    )


def value_beside(operand: Operand, reading: Reading) -> exp.Expr:
    """What an operand compares as, among the values of a reading."""
    if isinstance(operand, Forms):
        return operand.hidden_value.copy()
    if (text := _string(operand)) is not None:
        return exp.convert(read(replace(reading, undecided=""), text))
    return operand.copy()


def order_keys(ordered: exp.Expr, operand: Operand) -> list[exp.Expr]:
    """Cells without a reading come last. In a column that is mostly words, they come after the numbers."""

    def key(expression: exp.Expr) -> exp.Expr:
        copy = ordered.copy()
        copy.set("this", expression)
        return copy

    if not isinstance(operand, Forms) or (operand.reading.is_minor and operand.reading.undecided):
        return [key(text_of(operand))]
    if not operand.reading.is_partial:
        return [key(operand.value), *[key(text_of(operand))] * operand.reading.is_code]
    has_text = exp.Not(this=exp.Is(this=text_of(operand), expression=exp.Null()))
    is_unread = exp.And(this=exp.Is(this=operand.value, expression=exp.Null()), expression=has_text)
    rank = exp.Case(ifs=[exp.If(this=is_unread, true=exp.Literal.number(1))], default=exp.Literal.number(0))
    first = key(rank) if operand.reading.is_minor else exp.Ordered(this=rank, nulls_first=True)
    return [first, key(operand.value), key(text_of(operand))]


def compare(
    test: type[exp.Expr], left: Operand, right: Operand, original: exp.Expr | None = None
) -> exp.Expr:
    this, other = _sides(left, right, is_equality=test in _EQUALITIES)
    return test(**{**(original.args if original else {}), "this": this, "expression": other})


def _sides(left: Operand, right: Operand, *, is_equality: bool) -> tuple[exp.Expr, exp.Expr]:
    """The two sides of a comparison, each as its text or as its reading."""
    if isinstance(left, Forms) and isinstance(right, Forms):
        readings = left.reading, right.reading
        by_text = readings[0].kind != readings[1].kind or all(each.is_minor for each in readings)
        if is_equality:  # two codes are equal only if they are written alike
            by_text |= all(each.is_code or each.is_minor for each in readings) or (
                readings[0] == readings[1] and (readings[0].is_partial or bool(readings[0].undecided))
            )
        if by_text:
            return text_of(left), text_of(right)
        return _with_time_of(left, right), _with_time_of(right, left)
    if isinstance(left, Forms):
        return _against(left, text_of(right), is_equality)
    if isinstance(right, Forms):
        return _against(right, text_of(left), is_equality)[::-1]
    return text_of(left), text_of(right)


def _against(forms: Forms, other: exp.Expr, is_equality: bool) -> tuple[exp.Expr, exp.Expr]:
    reading, text = forms.reading, _string(other)
    if isinstance(other, exp.Null) or other.meta.get("is_text"):
        is_moment = reading.kind == "moment" and not isinstance(other, exp.Null) and not reading.undecided
        if not is_moment and not (reading.kind == "number" and not is_equality and not reading.is_minor):
            return text_of(forms), other
        if is_moment and is_equality and reading.is_partial:
            return _call("coalesce", forms.value, text_of(forms)), other
    if text is None:
        is_long = isinstance(other, exp.Literal) and len(other.name) > _LONGEST_EXACT_NUMBER
        if is_long and is_equality and reading.is_code:  # as a float, it would equal its neighbours too
            return text_of(forms), exp.Literal.string(other.name)
        return forms.value, other
    if reading.kind == "number" and (
        reading.is_minor or (is_equality and (reading.is_code or reading.is_partial))
    ):
        return text_of(forms), other
    if is_equality and reading.undecided and not (reading.kind == "moment" and text[:4].isdigit()):
        return text_of(forms), other
    value = read(_for_constant(reading, text), text)
    if value is not None and is_equality and reading.kind == "moment" and reading.is_partial:
        return _call("coalesce", forms.value, text_of(forms)), exp.convert(value)
    if value is not None and not (is_equality and reading.unit == "*"):
        return forms.value, exp.convert(value)
    # The start of a date, such as '2020-01-15 09', sorts among the dates.
    is_start = reading.kind == "moment" and not is_equality and text[:1].isdigit()
    return (forms.value if is_start else text_of(forms)), other


def _for_constant(reading: Reading, text: str) -> Reading:
    """A bare number in a query has a decimal point, whatever the column has."""
    number = written_number(text)
    return replace(reading, mark=".") if number and not number.unit and "," not in text else reading


def _with_time_of(forms: Forms, other: Forms) -> exp.Expr:
    if other.reading.has_time and not forms.reading.has_time:
        return exp.Paren(this=exp.DPipe(this=forms.value, expression=exp.Literal.string(" 00:00:00")))
    return forms.value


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


def _string(node: exp.Expr) -> str | None:
    return node.name if node.is_string or node.meta.get("is_string") else None


def _call(name: str, *arguments: exp.Expr) -> exp.Expr:
    return exp.Anonymous(this=name, expressions=list(arguments))
