"""Answers an XML-QL query on a document."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...config.errors import InputError
from ...queries import Query
from ...queries.xmlql.syntax import Block, Element, Item
from .bindings import Bindings
from .construction import Constructor
from .document import Document
from .limits import Budget
from .matching import match


def evaluate(
    query: Query,
    document: Document,
    *,
    seconds: float | None = None,
    start: float | None = None,
    note: Callable[[str], None] = lambda _: None,
) -> str:
    """The answer as XML text. Raises `LimitError` past `seconds` since `start`, or too many rows or bytes."""
    tree, unit = _tree(query), Bindings.unit(document.index)
    try:
        return Constructor(Budget(seconds, start), note).answer(tree, unit)
    except InputError as error:
        raise type(error)(error.cause, query.file, error.line, error.column) from None


def count_rows(query: Query, document: Document) -> int:
    """How many distinct matches the outermost WHERE clauses have."""
    return _count((_tree(query),), Bindings.unit(document.index))


def _count(template: Iterable[Item], unit: Bindings) -> int:
    rows = 0
    for item in template:
        if isinstance(item, Element):
            rows += _count(item.content, unit)
        elif isinstance(item, Block):
            rows += len(match(item, unit, Budget(None))) if item.steps else _count(item.template, unit)
    return rows


def _tree(query: Query) -> Block:
    if not isinstance(query.tree, Block):
        raise InputError(
            f"XML data answers XML-QL, and this query is in {query.language.upper()}", query.file
        )
    return query.tree
