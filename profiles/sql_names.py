"""Finds the tables and columns that a SQL query names among a source's, and says which are missing."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator, Sequence

from ..queries.sql.outline import ColumnReference, SqlOutline, TableUse
from .schema import ROW_IDS, Column, Table

# SQLite's own tables, which a source does not list.
_BUILT_IN = {"dbstat", "json_each", "json_tree", "jsonb_each", "jsonb_tree", "fts3tokenize"}
_BUILT_IN_PREFIXES = ("sqlite_", "pragma_")
_FOLD = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")


def _folded(name: str) -> str:
    """SQLite ignores the case of ASCII letters only: `É` and `é` can be two tables."""
    return name.translate(_FOLD)


class SqlNames:
    def __init__(self, outline: SqlOutline, tables: Sequence[Table]) -> None:
        self._outline = outline
        self._names = [table.name for table in tables]
        self._by_name = {_folded(alias): table for table in tables for alias in table.aliases}
        self._by_name |= {_folded(table.name): table for table in tables}
        found = ((use, self._by_name.get(_folded(use.name))) for use in outline.tables)
        self.tables = {use: table for use, table in found if table}
        """The source's table for each one in the query that it lists."""
        self._columns = {
            use: {_folded(column.name): column for column in table.columns}
            for use, table in self.tables.items()
        }

    def is_complete(self) -> bool:
        """False if the query would fail, for want of a table or a column."""
        return not any(self._missing_tables()) and all(map(self.may_have, self._outline.columns))

    def lacks(self) -> list[str]:
        """Each missing table and column in words, with a name that may have been meant."""
        tables = self._names
        reasons = [f"has no table {use.name}{_advice(use.name, tables)}" for use in self._missing_tables()]
        for reference in self._outline.columns:
            if not self.may_have(reference):
                name, holders = (
                    reference.nearest[0].column,
                    [self.tables[use] for use, _ in reference.origins],
                )
                place = " or ".join(dict.fromkeys(table.name for table in holders))
                advice = _advice(name, (column.name for table in holders for column in table.columns))
                reasons.append(f"has no column {name}{f' in {place}' if len(tables) > 1 else ''}{advice}")
        return list(dict.fromkeys(reasons))

    def may_have(self, reference: ColumnReference) -> bool:
        return self.locate(reference) is not None or any(
            use not in self.tables or _folded(name) in self._implicit(self.tables[use])
            for use, name in reference.origins
        )

    def locate(self, reference: ColumnReference) -> tuple[TableUse, Column] | None:
        for use, name in reference.origins:
            if column := self._columns.get(use, {}).get(_folded(name)):
                return use, column
        return None

    def is_column(self, name: str) -> bool:
        return any(_folded(name) in columns for columns in self._columns.values())

    def _missing_tables(self) -> Iterator[TableUse]:
        for use in self._outline.tables:
            name = _folded(use.name)
            if use not in self.tables and name not in _BUILT_IN and not name.startswith(_BUILT_IN_PREFIXES):
                yield use

    def _implicit(self, table: Table) -> set[str]:
        names, own = ROW_IDS | set(map(_folded, table.implicit)), _folded(table.name)
        # A summary of release 1.0 lists none, but a full-text table is known by the tables that store it.
        if not table.implicit and (f"{own}_config" in self._by_name or f"{own}_segdir" in self._by_name):
            names |= {"rank", "docid", own}
        return names


def _advice(name: str, known: Iterable[str]) -> str:
    spellings = {each.casefold(): each for each in known}
    near = difflib.get_close_matches(name.casefold(), spellings, n=1)
    return f"; did you mean {spellings[near[0]]}?" if near else ""
