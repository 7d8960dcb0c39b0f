"""Which columns of a query have a reading, through joins, subqueries and WITH."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from sqlglot import exp

from ...config.errors import InputError
from ...profiles.schema import Reading
from .reading import key_column, value_column


class Forms(NamedTuple):
    """An expression with a reading: as it is shown, as it compares, and as `min` and `max` take it."""

    text: exp.Expr
    hidden_value: exp.Expr
    key: exp.Expr | None
    reading: Reading

    @property
    def value(self) -> exp.Expr:
        if self.reading.undecided:
            raise InputError(self.reading.undecided)
        return self.hidden_value.copy()


Operand: TypeAlias = exp.Expr | Forms


class Output(NamedTuple):
    """A column of a table or of a subquery. If it has a reading, the hidden columns stand beside it."""

    name: str
    reading: Reading | None = None
    has_key: bool = True
    is_text: bool = False
    is_stored: bool = False  # whether it is a table's own column


@dataclass
class FromItem:
    alias: str
    outputs: list[Output] | None
    """None where they are not known, as for `json_each`."""
    shared: set[str] = field(default_factory=set)
    """The columns that USING or NATURAL has joined to those of an earlier relation."""
    merged: dict[str, exp.Expr] = field(default_factory=dict)
    """Where a RIGHT or FULL join has done so: the later column, which stands in if this one is NULL."""

    def output(self, name: str) -> Output | None:
        return next((output for output in self.outputs or () if output.name.lower() == name.lower()), None)

    def column(self, name: str) -> exp.Column:
        table = exp.to_identifier(self.alias, quoted=True) if self.alias else None
        return exp.Column(this=exp.to_identifier(name, quoted=True), table=table)

    def operand(self, output: Output, *, merged: bool = False) -> Operand:
        if output.reading is None:
            column: exp.Expr = self.column(output.name)
            if merged and (other := self.merged.get(output.name.lower())):
                column = exp.Anonymous(this="coalesce", expressions=[column, other.copy()])
            column.meta.update(is_text=output.is_text, is_stored=output.is_stored)
            return column
        key = self.column(key_column(output.name)) if output.has_key else None
        return Forms(self.column(output.name), self.column(value_column(output.name)), key, output.reading)


@dataclass
class Names:
    """What the names in one SELECT mean."""

    outer: Names | None
    tables: dict[str, list[Output] | None]
    relations: list[FromItem] = field(default_factory=list)
    aliases: dict[str, Forms | None] = field(default_factory=dict)

    def find(self, column: exp.Column) -> Operand | None:
        """None if nothing has that name."""
        for relation in self.relations:
            if column.table.lower() in ("", relation.alias.lower()) and (
                output := relation.output(column.name)
            ):
                return relation.operand(output, merged=not column.table)
        if not column.table and column.name.lower() in self.aliases:
            return self.aliases[column.name.lower()] or column
        if any(relation.outputs is None for relation in self.relations):
            return (self.outer and self.outer.find(column)) or column
        return self.outer.find(column) if self.outer else None
