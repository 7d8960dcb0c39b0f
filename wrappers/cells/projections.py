"""The columns of a rewritten SELECT, with the hidden ones that a subquery passes on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from sqlglot import exp

from ...config.errors import InputError
from .lineage import Forms, Operand, Output
from .operands import shared_reading, text_of, value_beside
from .reading import key_column, value_column


class Projection(NamedTuple):
    name: str
    operand: Operand


def project(
    selects: Sequence[exp.Expr], projections: list[list[Projection]], hidden: bool, renamed: Sequence[str]
) -> list[Output]:
    """Sets the columns of one SELECT, or of all the parts of a compound."""
    outputs: list[Output] = []
    lists: list[list[exp.Expr]] = [[] for _ in selects]
    extras: list[list[exp.Expr]] = [[] for _ in selects]
    for index, column in enumerate(zip(*projections, strict=True)):
        name = renamed[index] if index < len(renamed) else column[0].name
        if hidden and any(name.lower() == output.name.lower() for output in outputs):
            name = f"{name}:{index}"  # as SQLite tells a repeated name apart
        forms = [each.operand for each in column if isinstance(each.operand, Forms)]
        reading = shared_reading([each.reading for each in forms]) if forms else None
        has_key = len(forms) == len(column) and all(each.key for each in forms)
        is_text = all(
            not isinstance(operand, Forms) and (operand.is_string or operand.meta.get("is_text"))
            for _, operand in column
        )
        is_stored = all(not isinstance(each, Forms) and each.meta.get("is_stored") for _, each in column)
        outputs.append(Output(name, reading, has_key, is_text, is_stored))
        for shown, extra, (own_name, operand) in zip(lists, extras, column, strict=True):
            # WHERE and ORDER BY may use the column's own name, and a list of names outside renames it.
            shown.append(with_alias(text_of(operand), own_name if renamed else name))
            if reading and hidden:
                extra.append(with_alias(value_beside(operand, reading), value_column(name)))
                if has_key and isinstance(operand, Forms) and operand.key:
                    extra.append(with_alias(operand.key.copy(), key_column(name)))
    for select, shown, extra in zip(selects, lists, extras, strict=True):
        select.set("expressions", shown + extra)
    return outputs


def place_in(term: exp.Expr, projections: list[list[Projection]]) -> int:
    """The column of the answer that a term of ORDER BY stands for."""
    if term.is_int:
        return int(term.name) - 1
    wanted = (term.name if isinstance(term, exp.Column) else term.sql()).lower()
    for row in projections:
        for index, (name, _) in enumerate(row):
            if wanted == name.lower():
                return index
    for row in projections:
        for index, (_, operand) in enumerate(row):
            if wanted == text_of(operand).name.lower():
                return index
    raise InputError(f"order this query by the name or the number of a column, in place of {term.sql()}")


def hidden_names(output: Output) -> list[str]:
    if output.reading is None:
        return []
    return [value_column(output.name), *[key_column(output.name)] * output.has_key]


def with_alias(expression: exp.Expr, name: str) -> exp.Expr:
    return exp.Alias(this=expression, alias=identifier(name)) if name else expression


def identifier(name: str) -> exp.Identifier:
    return exp.Identifier(this=name, quoted=True)
