"""Comparing, sorting and choosing among SQL expressions of which some have a reading."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from sqlglot import exp

from ...profiles.schema import Reading
from ...queries.sql_dialect.verbatim import call
from .lineage import Forms, Operand
from .numbers import shortest, written_number
from .reading import SORT_KEY_LENGTH, read, sort_key

EQUALITIES = (exp.EQ, exp.NEQ, exp.Is, exp.NullSafeEQ, exp.NullSafeNEQ)

_LONGEST_EXACT_NUMBER = 18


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
    keys = [key.copy() for choice in choices if (key := _key_beside(choice, reading))]
    return Forms(text, build(values), build(keys) if len(keys) == len(choices) else None, reading)


def _key_beside(operand: Operand, reading: Reading) -> exp.Expr | None:
    if isinstance(operand, Forms):
        return operand.key
    if reading.kind == "moment" and (value := value_beside(operand, reading)).is_string:
        return exp.Literal.string(sort_key(value.name) + operand.name)
    return operand if isinstance(operand, exp.Null) else None


def cell_in(key: exp.Expr) -> exp.Expr:
    return call("substr", key.copy(), exp.Literal.number(SORT_KEY_LENGTH + 1))


def has_spellings(operand: Operand) -> bool:
    """Whether cells that are written differently may be one value."""
    return isinstance(operand, Forms) and is_by_value(operand.reading) and not operand.reading.is_respelled


def is_by_value(reading: Reading) -> bool:
    return not (reading.is_code or reading.is_minor or reading.undecided or reading.unit == "*")


def identity_of(operand: Operand) -> exp.Expr:
    """An expression that is equal for the cells that are one value."""
    if not (isinstance(operand, Forms) and has_spellings(operand)):
        return text_of(operand)
    if operand.key is None:  # it may also give what is no cell of the column
        return call("coalesce", operand.value, text_of(operand))
    if not operand.reading.is_partial:
        return operand.value
    start = call("substr", operand.key.copy(), exp.Literal.number(1), exp.Literal.number(SORT_KEY_LENGTH))
    return call("coalesce", start, text_of(operand))


def shared_reading(readings: Sequence[Reading]) -> Reading:
    return replace(
        readings[0],
        unit=readings[0].unit if len({reading.unit for reading in readings}) == 1 else "*",
        has_time=any(reading.has_time for reading in readings),
        is_respelled=all(reading.is_respelled for reading in readings),
        is_code=any(reading.is_code for reading in readings),
        is_partial=any(reading.is_partial for reading in readings),
        undecided=next((reading.undecided for reading in readings if reading.undecided), ""),
    )


def value_beside(operand: Operand, reading: Reading) -> exp.Expr:
    """What an operand compares as, among the values of a reading."""
    if isinstance(operand, Forms):
        return _with_time(operand.hidden_value.copy(), operand.reading, reading)
    if (text := string_in(operand)) is not None:
        return exp.convert(read(replace(reading, undecided=""), text))
    return _as_moment(operand, reading) if reading.kind == "moment" else operand.copy()


def _as_moment(node: exp.Expr, reading: Reading) -> exp.Expr:
    """ISO text that the query computes or takes from elsewhere, spelled as the reading spells it."""
    if not reading.order or isinstance(node, exp.Null | exp.Literal):
        return node.copy()
    if not reading.has_time:
        return call("replace", node.copy(), *map(exp.convert, (" 00:00:00", "")))
    spaced = call(
        "replace", call("replace", node.copy(), *map(exp.convert, "T ")), *map(exp.convert, ("Z", ""))
    )
    is_other = exp.NEQ(
        this=call("substr", node.copy(), *map(exp.convert, (5, 1))), expression=exp.convert("-")
    )
    is_day = exp.EQ(this=call("length", node.copy()), expression=exp.convert(len("2020-01-15")))
    ifs = [exp.If(this=is_other, true=node.copy()), exp.If(this=is_day, true=_at_midnight(node.copy()))]
    return exp.Case(ifs=ifs, default=spaced)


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
    pairs = (
        equal_sides(left, right) if test in EQUALITIES else [compared_sides(left, right, is_equality=False)]
    )
    arguments = original.args if original else {}
    tests = [test(**{**arguments, "this": this, "expression": other}) for this, other in pairs]
    if len(tests) == 1:
        return tests[0]
    is_negated = test in (exp.NEQ, exp.NullSafeNEQ) or arguments.get("negate")
    return exp.Paren(this=(exp.And if is_negated else exp.Or)(this=tests[0], expression=tests[1]))


def equal_sides(left: Operand, right: Operand) -> list[tuple[exp.Expr, exp.Expr]]:
    """Two operands are equal if one of these pairs is. A computed text may spell a date either way."""
    pairs = [compared_sides(left, right, is_equality=True)]
    for forms, other in ((left, right), (right, left)):
        is_date = isinstance(forms, Forms) and forms.reading.kind == "moment"
        if not is_date or isinstance(other, Forms | exp.Null) or string_in(other) is not None:
            continue
        if not other.meta.get("is_stored"):  # a join of two tables on either of two conditions is slow
            pairs.append((text_of(left), text_of(right)))
    return pairs


def compared_sides(left: Operand, right: Operand, *, is_equality: bool) -> tuple[exp.Expr, exp.Expr]:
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
        return _with_time(left.value, *readings), _with_time(right.value, *readings[::-1])
    if isinstance(left, Forms):
        return _against(left, text_of(right), is_equality)
    if isinstance(right, Forms):
        return _against(right, text_of(left), is_equality)[::-1]
    return text_of(left), text_of(right)


def _against(forms: Forms, other: exp.Expr, is_equality: bool) -> tuple[exp.Expr, exp.Expr]:
    reading, text = forms.reading, string_in(other)
    if isinstance(other, exp.Null):
        return text_of(forms), other
    if text is None and reading.kind == "moment" and not (reading.undecided and is_equality):
        is_either = is_equality and reading.is_partial
        return call("coalesce", forms.value, text_of(forms)) if is_either else forms.value, _as_moment(
            other, reading
        )
    if other.meta.get("is_text") and (reading.kind != "number" or is_equality or reading.is_minor):
        return text_of(forms), other
    if text is None:
        is_long = isinstance(other, exp.Literal) and len(other.name) > _LONGEST_EXACT_NUMBER
        if is_long and is_equality and reading.is_code:  # as a float, it would equal its neighbours too
            return text_of(forms), exp.Literal.string(other.name)
        return forms.value, other
    if is_equality and reading.has_plain_numbers:
        return text_of(forms), exp.convert(shortest(text))
    if reading.kind == "number" and (reading.is_minor or (is_equality and reading.is_code)):
        return text_of(forms), other
    if is_equality and reading.undecided and not (reading.kind == "moment" and text[:4].isdigit()):
        return text_of(forms), other
    value = read(_for_constant(reading, text), text)
    if value is not None and is_equality and reading.is_partial and reading.unit != "*":
        return call("coalesce", forms.value, text_of(forms)), exp.convert(value)
    if value is not None and not (is_equality and reading.unit == "*"):
        return forms.value, exp.convert(value)
    # The start of a date, such as '2020-01-15 09', sorts among the dates.
    is_start = reading.kind == "moment" and not is_equality and text[:1].isdigit()
    return (forms.value, exp.convert(text.replace("T", " "))) if is_start else (text_of(forms), other)


def _for_constant(reading: Reading, text: str) -> Reading:
    """A bare number in a query has a decimal point, whatever the column has."""
    number = written_number(text)
    return replace(reading, mark=".") if number and not number.unit and "," not in text else reading


def _with_time(value: exp.Expr, own: Reading, other: Reading) -> exp.Expr:
    return _at_midnight(value) if other.has_time and not own.has_time else value


def _at_midnight(day: exp.Expr) -> exp.Expr:
    return exp.Paren(this=exp.DPipe(this=exp.Paren(this=day), expression=exp.Literal.string(" 00:00:00")))


def string_in(node: exp.Expr) -> str | None:
    return node.name if node.is_string or node.meta.get("is_string") else None
