"""The tree from which a source without a default view is described: whole, or from a sample of its rows."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ...profiles.marks import Marks
from ...profiles.schema import Table
from ..source import Source
from ..tables.database import Cursor
from ..tables.declared_view import declared_view
from ..tables.mapping import MappedElement
from ..tables.source import TableSource
from ..tables.view_shape import table_of
from ..tables.volatility import VOLATILE_SQL
from ..xml import Document
from .table_paths import row_quotas

WHOLE_CELLS = 1_000_000
"""Up to this size a mapping's view is built whole. The limit is high, since sampling thins out joins."""


def described_tree(source: Source) -> tuple[Document, Marks]:
    """The marks say whether the source may hold other values than the tree, and how many times as many."""
    if not isinstance(source, TableSource):
        return source.document, Marks()
    database, mapping = source.database, source.declared
    elements = list(_all(mapping.element)) if mapping.root else []
    statements = [element.sql for element in elements if element.sql]
    named = {table_of(element, database.tables) for element in elements}
    tables = [table for table in database.tables if statements or table in named]
    if sum(table.row_count * len(table.columns) for table in tables) <= WHOLE_CELLS:
        volatile = any(table.volatile for table in source.tables) or any(map(VOLATILE_SQL.search, statements))
        return source.document, Marks(database.live or volatile)

    quotas = dict(zip(tables, row_quotas(tables), strict=True))
    largest = max(tables, key=lambda table: table.row_count)

    def rows(_: MappedElement, table: Table) -> tuple[Table, Cursor]:
        quota = quotas[table]
        return table, database.sample(table, quota) if table.row_count > quota else database.rows(table)

    limited = mapping.model_copy(update={"element": _limited(mapping.element, quotas[largest])})
    document = declared_view(database, limited, str(source.mapping), rows, None)
    return document, Marks(live=True, scale=max(1, round(largest.row_count / quotas[largest])))


def _all(elements: Iterable[MappedElement]) -> Iterator[MappedElement]:
    for element in elements:
        yield element
        yield from _all(element.child)


def _limited(elements: Iterable[MappedElement], rows: int) -> tuple[MappedElement, ...]:
    """An element with SQL of its own gets the first rows."""
    return tuple(
        element.model_copy(
            update={
                "sql": element.sql and f"SELECT * FROM ({_without_end(element.sql)}\n) LIMIT {rows}",
                "child": _limited(element.child, rows),
            }
        )
        for element in elements
    )


def _without_end(sql: str) -> str:
    return re.sub(r";(?:[\s;]|--.*+)*+\Z", "", sql)
