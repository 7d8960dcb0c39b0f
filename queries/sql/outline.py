"""What a SQL query reads and what it requires of the rows, as far as its text alone can say."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from ..values import Operator


@dataclass(frozen=True, eq=False)
class TableUse:
    """One mention of a table in a FROM clause. A self-join has two."""

    name: str
    block: int


class TableColumn(NamedTuple):
    table: TableUse
    column: str


@dataclass(frozen=True)
class ColumnReference:
    """A column. Without a schema it may belong to several tables: `nearest` first, and else `outer`."""

    nearest: tuple[TableColumn, ...]
    outer: tuple[TableColumn, ...] = ()

    @property
    def origins(self) -> tuple[TableColumn, ...]:
        return self.nearest + self.outer


@dataclass(frozen=True)
class ColumnTest:
    column: ColumnReference
    operator: Operator | None  # None: the value only has to do with the column, as in LIKE
    value: str | int
    double_quoted: bool = False  # so it is a column after all, in a source that has one of that name


@dataclass(frozen=True)
class JoinCondition:
    left: ColumnReference
    operator: Operator
    right: ColumnReference


@dataclass(frozen=True)
class Conjunction:
    parts: tuple[SqlPredicate, ...]


@dataclass(frozen=True)
class Disjunction:
    parts: tuple[SqlPredicate, ...]


@dataclass(frozen=True)
class Uncertain:
    """A part that an answer need not meet: under NOT, or on the far side of an outer join."""

    part: SqlPredicate


SqlPredicate: TypeAlias = ColumnTest | JoinCondition | Conjunction | Disjunction | Uncertain
NOTHING = Conjunction(())


@dataclass(frozen=True)
class SqlOutline:
    parents: tuple[int | None, ...]  # for each SELECT, the one that holds it; the first is the whole query
    tables: tuple[TableUse, ...]
    columns: tuple[ColumnReference, ...]  # the query fails where one of these is missing
    doubtful: tuple[ColumnReference, ...]  # in double quotes: where one is missing, SQLite reads a string
    outputs: tuple[tuple[ColumnReference | TableUse, str], ...]  # what the answer shows, and under which name
    predicate: SqlPredicate


def leaves(
    predicate: SqlPredicate, certain: bool = True
) -> Iterator[tuple[ColumnTest | JoinCondition, bool]]:
    """Each comparison, and whether all rows that make the answer meet it."""
    if isinstance(predicate, ColumnTest | JoinCondition):
        yield predicate, certain
    elif isinstance(predicate, Uncertain):
        yield from leaves(predicate.part, False)
    else:
        for part in predicate.parts:
            yield from leaves(
                part, certain and (isinstance(predicate, Conjunction) or len(predicate.parts) == 1)
            )
