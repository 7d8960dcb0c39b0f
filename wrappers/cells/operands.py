"""Comparing, sorting and choosing among SQL expressions of which some have a reading."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from sqlglot import exp

from ...profiles.schema import Reading
from ...queries.sql_dialect.verbatim import call
from .lineage import Forms, Operand
from .numbers import written_number
from .reading import read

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
    if (text := string_in(operand)) is not None:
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
    this, other = compared_sides(left, right, is_equality=test in EQUALITIES)
    return test(**{**(original.args if original else {}), "this": this, "expression": other})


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
        return _with_time_of(left, right), _with_time_of(right, left)
    if isinstance(left, Forms):
        return _against(left, text_of(right), is_equality)
    if isinstance(right, Forms):
        return _against(right, text_of(left), is_equality)[::-1]
    return text_of(left), text_of(right)


def _against(forms: Forms, other: exp.Expr, is_equality: bool) -> tuple[exp.Expr, exp.Expr]:
    reading, text = forms.reading, string_in(other)
    if isinstance(other, exp.Null) or other.meta.get("is_text"):
        is_moment = reading.kind == "moment" and not isinstance(other, exp.Null) and not reading.undecided
        if not is_moment and not (reading.kind == "number" and not is_equality and not reading.is_minor):
            return text_of(forms), other
        if is_moment and is_equality and reading.is_partial:
            return call("coalesce", forms.value, text_of(forms)), other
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
        return call("coalesce", forms.value, text_of(forms)), exp.convert(value)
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


def string_in(node: exp.Expr) -> str | None:
    return node.name if node.is_string or node.meta.get("is_string") else None
