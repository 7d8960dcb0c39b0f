"""A `Database` whose tables lie in another engine than SQLite."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager

from ...profiles.schema import quoted
from ..tables.database import Database
from .blank import create_table
from .engine import Cursor, Deadline, Selected, StoredTable
from .guarded import guarded_select, new_connection


class EngineDatabase(Database):
    dialect: str

    @property
    @abstractmethod
    def stored(self) -> tuple[StoredTable, ...]: ...

    @abstractmethod
    def fetch(self, sql: str, deadline: Deadline) -> AbstractContextManager[Cursor]: ...

    @contextmanager
    def run(self, sql: str, deadline: Deadline) -> Iterator[Selected]:
        with closing(new_connection(":memory:")) as connection:
            for table in self.stored:
                columns = table.columns
                declared = (f"{quoted(c.name)} {c.type}{' COLLATE NOCASE' * c.nocase}" for c in columns)
                create_table(connection, table.name, declared)
                read = ", ".join(
                    c.reading.replace("{}", '"' + c.name.replace('"', '""') + '"') for c in columns
                )
                with self.fetch(f"SELECT {read} FROM {table.relation}", deadline) as rows:
                    cells = (
                        [
                            str(v) if c.type == "decimal" and v is not None else v
                            for c, v in zip(columns, row, strict=True)
                        ]
                        for row in rows
                    )
                    places = ", ".join("?" * len(columns))
                    connection.executemany(f"INSERT INTO {quoted(table.name)} VALUES ({places})", cells)
            with guarded_select(connection, sql, deadline) as selected:
                yield selected
