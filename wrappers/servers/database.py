"""A database on a server: its tables' names and sizes, its samples, and its version."""

from __future__ import annotations

import hashlib
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace

from ...answers.names import ROW, xml_names
from ...config.errors import DataError, LimitError
from ...profiles.schema import Column, Table
from ..engines.database import EngineDatabase
from ..engines.engine import Cursor, Deadline, EngineError, Fetch, StoredTable
from ..tables.database import LOADING_SECONDS
from .driver import ServerDriver, ServerTable

ROOT = "database"

_CATALOGUE_SECONDS = 30.0
_COUNTED_ROWS = 10_000  # up to here a table is counted, since estimates of small tables lag the most
_COUNTING_SECONDS, _SECONDS_A_COUNT = 3.0, 0.5
_UNKNOWN_ROWS = 1000
_SIZE_STEP = 1.2  # a table that grows or shrinks by this factor changes the version


def server_version(driver: ServerDriver) -> str:
    with closing(driver):
        found = _catalogue(driver)
    shapes = [
        (t.schema, t.stored.name, t.stored.columns, round(math.log((t.stored.rows or 0) + 1, _SIZE_STEP)))
        for t in found
    ]
    return hashlib.sha256(repr(shapes).encode()).hexdigest()


def _catalogue(driver: ServerDriver) -> list[ServerTable]:
    try:
        with driver.transaction(Deadline(_CATALOGUE_SECONDS)) as fetch:
            return driver.catalogue(fetch)
    except (EngineError, LimitError) as error:
        raise DataError(f"cannot list the tables: {error.cause}", str(driver.url)) from None


class ServerDatabase(EngineDatabase):
    live = True
    root = ROOT

    def __init__(self, driver: ServerDriver, format: str) -> None:
        self._driver, self.format, self.notes = driver, format, []
        self._found: dict[str, ServerTable] = {}
        counting = Deadline(_COUNTING_SECONDS)
        taken: set[str] = set()
        for table in _catalogue(driver):
            stored = table.stored
            name = stored.name if table.is_default_schema else f"{table.schema}.{stored.name}"
            if self._is_new(name, taken, "table"):
                seen: set[str] = set()
                columns = tuple(c for c in stored.columns if self._is_new(f"{name}.{c.name}", seen, "column"))
                rows = self._count(stored, counting)
                self._found[name] = replace(table, stored=replace(stored, columns=columns, rows=rows))
        self.dialect = driver.dialect
        names = {(table.schema, table.stored.name): name for name, table in self._found.items()}
        _, *tags = xml_names([ROOT, *self._found])  # a pattern that names the root's tag would stop there
        uses = Counter(table.stored.name.lower() for table in self._found.values())
        self.tables = tuple(
            Table(
                name,
                _columns(table, names),
                _row_count(table.stored),
                (ROOT, tag, ROW),
                aliases=self._aliases(name, uses),
                is_derived=table.is_derived,
            )
            for (name, table), tag in zip(self._found.items(), tags, strict=True)
        )
        self._stored = self._named_tables()

    def _is_new(self, name: str, taken: set[str], what: str) -> bool:
        if name.lower() in taken:
            self.notes.append(f"the {what} {name!r} is left out: only case tells its name from another's")
            return False
        taken.add(name.lower())
        return True

    def _count(self, table: StoredTable, counting: Deadline) -> int | None:
        if (table.rows or 0) < _COUNTED_ROWS and not counting.has_passed():
            sql = f"SELECT count(*) FROM (SELECT 1 FROM {table.relation} LIMIT {_COUNTED_ROWS}) AS t"
            with suppress(EngineError, LimitError), self.fetch(sql, Deadline(_SECONDS_A_COUNT)) as rows:
                ((count,),) = rows
                assert isinstance(count, int)
                return count
        return table.rows or None

    def _aliases(self, name: str, uses: Counter[str]) -> tuple[str, ...]:
        """A table is also found with its schema, and without it if no other schema has that name."""
        found = self._found[name]
        if found.is_default_schema:
            return (f"{found.schema}.{name}",)
        return (found.stored.name,) if uses[found.stored.name.lower()] == 1 else ()

    def _named_tables(self) -> tuple[StoredTable, ...]:
        named: dict[str, StoredTable] = {}
        for table in self.tables:
            stored, visible = self._found[table.name].stored, {column.name for column in table.columns}
            stored = replace(stored, columns=tuple(c for c in stored.columns if c.name in visible))
            named[table.name.lower()] = replace(stored, name=table.name)
            for alias in table.aliases:
                named.setdefault(alias.lower(), replace(stored, name=alias))
        return tuple(named.values())

    @property
    def stored(self) -> tuple[StoredTable, ...]:
        return self._stored

    def keep_only(self, tables: Sequence[Table]) -> bool:
        self.tables = tuple(tables)
        self._stored = self._named_tables()
        return True

    @contextmanager
    def snapshot(self, deadline: Deadline) -> Iterator[Fetch]:
        with self._driver.transaction(deadline) as fetch:
            yield fetch

    @contextmanager
    def fetch(self, sql: str, deadline: Deadline) -> Iterator[Cursor]:
        with self.snapshot(deadline) as fetch, fetch(sql) as rows:
            yield rows

    def sample(self, table: Table, size: int) -> Cursor:
        found, deadline = self._found[table.name], Deadline(LOADING_SECONDS)
        parts = [f"LIMIT {size}"]
        if not found.is_view and table.row_count > size:
            with self.snapshot(deadline) as fetch:
                parts = self._driver.sampling(found.stored, size, fetch)
        return [row for rest in parts for row in self.fetch_columns(table, rest, deadline)][:size]


def _row_count(table: StoredTable) -> int:
    return _UNKNOWN_ROWS if table.rows is None else table.rows


def _columns(table: ServerTable, names: dict[tuple[str, str], str]) -> tuple[Column, ...]:
    columns = table.stored.columns
    return tuple(
        Column(column.name, tag, names.get(table.references.get(column.name, ("", ""))), column.type)
        for column, tag in zip(columns, xml_names(column.name for column in columns), strict=True)
    )
