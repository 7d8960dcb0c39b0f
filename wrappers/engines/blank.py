"""Empty SQLite tables, on which SQLite itself checks a query and names the columns of its answer."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing

from ...config.errors import InputError
from ...profiles.schema import quoted
from .engine import Deadline
from .guarded import guarded_select, new_connection


def create_table(connection: sqlite3.Connection, name: str, columns: Iterable[str]) -> None:
    # Lets a table be called sqlite_export, although SQLite keeps such names for itself.
    connection.execute("PRAGMA writable_schema = ON")
    try:
        connection.execute(f"CREATE TABLE {quoted(name)} ({', '.join(columns)})")
    except sqlite3.Error as error:
        raise InputError(f"{name!r} cannot be made a table for SQL: {error}") from None


def is_named_in(name: str, sql: str) -> bool:
    """Whether the query may name it. A name with a quote in it is written in several ways."""
    name, sql = name.lower(), sql.lower()
    is_word = name in sql and re.search(rf"(?<!\w){re.escape(name)}(?!\w)", sql)
    return bool(is_word) or any(quote in name for quote in "\"'`")


def column_names(sql: str, tables: Mapping[str, Iterable[str]], deadline: Deadline) -> list[str]:
    """Raises the error that SQLite would, for a missing table or column."""
    with closing(new_connection(":memory:")) as connection:
        for name, columns in tables.items():
            if is_named_in(name, sql):
                create_table(connection, name, map(quoted, columns))
        with guarded_select(connection, sql, deadline) as (names, _):
            return names
