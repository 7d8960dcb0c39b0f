"""The rows that an XML-QL query is expected to have in one source."""

from __future__ import annotations

from functools import partial

from ..queries import Query
from ..queries.xmlql.syntax import Block
from .estimates import Estimator
from .matching import Matcher
from .patterns import Plan, plans
from .summary import Summary


def estimators(query: Query) -> dict[int, Estimator]:
    """One for each independent query, by its number."""
    assert isinstance(query.tree, Block)
    return {number: partial(_rows, plan) for number, plan in plans(query.tree).items()}


def _rows(plan: Plan, summary: Summary) -> float | None:
    matcher = Matcher(summary)
    outer = [rows for rows in map(matcher.rows, plan.outer) if rows is not None]
    return sum(outer) + sum(filter(None, map(matcher.rows, plan.nested))) if outer else None
