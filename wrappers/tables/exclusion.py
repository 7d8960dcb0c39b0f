"""Tables and columns that a mapping keeps out of a source. To every query, they do not exist."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from difflib import get_close_matches
from fnmatch import fnmatchcase

from ...config.errors import InputError
from ...profiles.schema import ROW_IDS, Table
from ..engines.blank import column_names
from ..engines.engine import Cursor, Deadline, Selected
from .database import Database, select_all

# The tables in which SQLite's full-text and spatial indexes keep the contents of the table before the `_`.
_SHADOW = re.compile(
    r"(.+)_(content|data|idx|docsize|config|segments|segdir|stat|node|parent|rowid)", re.DOTALL
)


def excluding(database: Database, patterns: Sequence[str], file: str) -> Database:
    """A pattern is `table` or `table.column`, where `*` stands for anything."""

    def matches(name: str, pattern: str) -> bool:
        return fnmatchcase(name.lower(), pattern.lower().replace("[", "[[]"))

    def is_kept(name: str) -> bool:
        return not any(matches(name, pattern) for pattern in patterns)

    names = [name for t in database.tables for name in (t.name, *(f"{t.name}.{c.name}" for c in t.columns))]
    for pattern in patterns:
        if not any(matches(name, pattern) for name in names):  # a slip would leave the secret in view
            close = "".join(f"; did you mean {name!r}?" for name in get_close_matches(pattern, names, 1))
            raise InputError(f"exclude names {pattern!r}, which is no table and no table.column{close}", file)
    tables = [
        replace(table, columns=columns)
        for table in database.tables
        if is_kept(table.name)
        and (columns := tuple(c for c in table.columns if is_kept(f"{table.name}.{c.name}")))
    ]
    tables = _without_shadows(tables, database)
    kept = {table.name.lower() for table in tables}
    tables = [
        replace(
            t,
            columns=tuple(
                c if (c.references or "").lower() in kept else replace(c, references=None) for c in t.columns
            ),
        )
        for t in tables
    ]
    # A note may quote a column's cells.
    visible = {name for t in tables for name in (t.name, *(f"{t.name}.{c.name}" for c in t.columns))}
    hidden = [repr(t.name) for t in database.tables if t.name not in visible]
    hidden += [
        repr(c.name) for t in database.tables for c in t.columns if f"{t.name}.{c.name}" not in visible
    ]
    notes = [note for note in database.notes if not any(name in note for name in hidden)]
    restricted = database if database.keep_only(tables) else RestrictedDatabase(database, tables)
    restricted.notes = notes
    return restricted


def _without_shadows(tables: list[Table], database: Database) -> list[Table]:
    """Leaves out the inner tables of an index that is wholly or partly excluded."""
    restricted = {table.name for table in database.tables if table not in tables}
    return [
        table
        for table in tables
        if not (table.is_derived and (shadow := _SHADOW.fullmatch(table.name)) and shadow[1] in restricted)
    ]


class RestrictedDatabase(Database):
    """Puts a SELECT of the visible columns in the place of each table that has others."""

    def __init__(self, whole: Database, tables: Sequence[Table]) -> None:
        self._whole, self.tables = whole, tuple(tables)
        self.format, self.root, self.live, self.in_place = (
            whole.format,
            whole.root,
            whole.live,
            whole.in_place,
        )
        self._originals = {table.name: table for table in whole.tables}

    @contextmanager
    def run(self, sql: str, deadline: Deadline) -> Iterator[Selected]:
        from sqlglot import exp

        from ...queries.sql_dialect import read_sql, write_sql
        from ..engines.resolving import folded

        names = column_names(sql, {t.name: [c.name for c in t.columns] for t in self.tables}, deadline)
        tree, visible = read_sql(sql), {folded(table.name): table for table in self.tables}
        stored = set(map(folded, self._originals))
        common = {folded(cte.alias) for cte in tree.find_all(exp.CTE)}
        # These would reach a table without being seen below.
        if any(name in stored or name.startswith(("sqlite_", "dbstat")) for name in common):
            raise InputError("give the table in WITH another name")
        if any(test.args.get("field") for test in tree.find_all(exp.In)):
            raise InputError("write IN (SELECT ...) in place of IN and a table's name")
        declared = {folded(column.name) for table in self.tables for column in table.columns}
        if {folded(column.name) for column in tree.find_all(exp.Column)} & (ROW_IDS - declared):
            raise InputError("no such column: rowid")  # a subquery has none, and SQLite may give NULL for it
        for node in list(tree.find_all(exp.Table)):
            name = folded(node.this.name)
            if table := visible.get(name):
                if len(table.columns) < len(self._originals[table.name].columns):
                    alias = node.args.get("alias") or exp.TableAlias(this=node.this)
                    query = exp.Subquery(this=read_sql(select_all(table)), alias=alias)
                    node.replace(query).set("joins", node.args.get("joins"))
            elif name not in common and name not in ("json_each", "json_tree"):
                raise InputError(f"no such table: {node.this.name}")
        with self._whole.select(write_sql(tree), deadline.left()) as (_, rows):
            yield names, rows

    def select_written(self, sql: str, seconds: float) -> AbstractContextManager[Selected]:
        # It names only visible columns, and no asker wrote it.
        return self._whole.select_written(sql, seconds)

    def rows(self, table: Table) -> Cursor:
        return self._visible(table, self._whole.rows(self._originals[table.name]))

    def sample(self, table: Table, size: int) -> Cursor:
        return list(self._visible(table, self._whole.sample(self._originals[table.name], size)))

    def _visible(self, table: Table, rows: Cursor) -> Cursor:
        names = [column.name for column in self._originals[table.name].columns]
        places = [names.index(column.name) for column in table.columns]
        return (tuple(row[at] for at in places) for row in rows)
