"""The rows that a SQL query is expected to draw on in one source."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from ..queries import Query
from ..queries.sql.outline import SqlOutline
from ..queries.xmlql.syntax import Tag
from .estimates import Estimator
from .matching import Matcher
from .patterns import Pattern, pairs_in
from .predicates import compared, joined
from .selectivity import Test, TestedRows, estimate_sql
from .sql_names import SqlNames
from .summary import Summary


def estimators(query: Query) -> dict[int, Estimator]:
    """A statement is one independent query, however many subqueries it has."""
    return {1: partial(_rows, query)}


def lacks(summary: Summary, query: Query) -> list[str]:
    """Why the source cannot answer, such as `has no column nmae; did you mean name?`."""
    assert isinstance(query.tree, SqlOutline)
    reasons = SqlNames(query.tree, summary.tables).lacks()
    return ["has no tables"] if reasons and not summary.tables else reasons


def _rows(query: Query, summary: Summary) -> float | None:
    found = estimate_sql(query, summary.tables, partial(_joined_rows, Matcher(summary)))
    return None if found.impossible else found.rows


def _joined_rows(matcher: Matcher, tables: Iterable[TestedRows]) -> float:
    patterns = sorted((_rows_at(*table) for table in tables), key=lambda pattern: not pattern.selective)
    return matcher.matches(tuple(patterns)) or 0.0


def _rows_at(path: Sequence[str], tests: Sequence[Test], keys: Sequence[tuple[str, str]]) -> Pattern:
    tested = (
        Pattern(
            Tag(tag), joined([compared(operator, value) for value in values], every=False), selective=True
        )
        for tag, operator, values in tests
    )
    keyed = (Pattern(Tag(tag), variables=(key,), makes_rows=True) for tag, key in keys)
    patterns = tuple(tested) + tuple(keyed)  # mypy overflows its stack on (*tested, *keyed)
    for tag in reversed(path):
        patterns = (
            Pattern(
                Tag(tag),
                children=patterns,
                makes_rows=True,
                selective=bool(tests),
                joining=bool(keys),
                pairs=pairs_in(patterns),
            ),
        )
    return patterns[0]
