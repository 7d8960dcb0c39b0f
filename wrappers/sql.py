"""SQL on any source that has tables."""

from __future__ import annotations

import sqlite3
from contextlib import closing, suppress

from sqlglot.dialects.sqlite import SQLite

from ..answers import Rows
from ..config.errors import InputError
from ..queries import Query
from ..queries.sql_dialect.spellings import in_sqlite_spelling
from .source import Source

DEFAULT_SECONDS = 30.0


def evaluate(query: Query, source: Source, seconds: float | None) -> Rows:
    try:
        return source.select(in_sqlite_spelling(query.text), DEFAULT_SECONDS if seconds is None else seconds)
    except InputError as error:
        if error.file is not None:
            raise
        raise type(error)(error.cause + _hint(error.cause, source), query.file) from None


def _hint(cause: str, source: Source) -> str:
    tables = source.tables
    if cause.startswith("no such table"):
        return f"; {source.location.name} has {', '.join(table.name for table in tables[:20]) or 'none'}"
    if cause.startswith("no such column") and len(tables) == 1:
        return f"; the columns are {', '.join(column.name for column in tables[0].columns[:50])}"
    return ""


def sample(source: Source) -> str | None:
    """A query that the source can answer, to start from."""
    if not source.tables:
        return None
    table = max(source.tables, key=lambda table: table.row_count)
    columns = ", ".join(_sql_name(column.name) for column in table.columns[:3])
    return f"SELECT {columns} FROM {_sql_name(table.name)} LIMIT 10\n"


def _sql_name(name: str) -> str:
    """In quotes, unless it reads as a name without them: `order` and `null` do not."""
    if name.isidentifier() and name.upper() not in SQLite.Tokenizer.KEYWORDS:
        with closing(sqlite3.connect(":memory:")) as connection, suppress(sqlite3.Error):
            sql = f'WITH "{name}" AS (SELECT 7 AS "{name}") SELECT {name} FROM {name}'
            if connection.execute(sql).fetchall() == [(7,)]:
                return name
    return '"' + name.replace('"', '""') + '"'
