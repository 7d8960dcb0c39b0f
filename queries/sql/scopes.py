"""Which table a column's name can mean, by SQL's rules of scope but without a schema."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from .outline import ColumnReference, TableColumn, TableUse


@dataclass
class Relation:
    """Something in a FROM clause, or what a SELECT gives."""

    named: dict[str, ColumnReference | None] = field(default_factory=dict)  # None: computed
    tables: list[TableUse] = field(default_factory=list)  # all of their columns
    opaque: bool = False  # it may have any column, of unknown origin

    def absorb(self, other: Relation) -> None:
        self.named = other.named | self.named
        self.tables = list(dict.fromkeys(self.tables + other.tables))
        self.opaque |= other.opaque


@dataclass
class Scope:
    outer: Scope | None
    relations: list[tuple[str, Relation]] = field(default_factory=list)
    aliases: set[str] = field(default_factory=set)

    def relations_called(self, qualifier: str) -> list[Relation]:
        return [relation for name, relation in self.relations if qualifier.lower() in ("", name)]

    def resolve(self, qualifier: str, column: str) -> ColumnReference | None:
        """None if the name may be something other than a table's column."""
        key = column.lower()
        levels: list[list[TableColumn]] = []
        scope: Scope | None = self
        while scope is not None:
            relations = scope.relations_called(qualifier)
            if not qualifier and key in scope.aliases:
                return None
            origins: list[TableColumn] = []
            for relation in relations:
                if relation.opaque or relation.named.get(key, True) is None:
                    return None
                if named := relation.named.get(key):
                    origins += named.origins
                origins += [TableColumn(table, column) for table in relation.tables]
            if origins:
                levels.append(origins)
            if any(key in relation.named for relation in relations):
                break
            scope = scope.outer
        if not levels:
            return None
        return ColumnReference(_once(levels[0]), _once(origin for level in levels[1:] for origin in level))


def _once(origins: Iterable[TableColumn]) -> tuple[TableColumn, ...]:
    return tuple(dict.fromkeys(origins))
