"""The rows that an XML-QL query is expected to have in one source, or why it has none."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..queries import Query
from ..queries.xmlql.names import did_you_mean, written_name
from ..queries.xmlql.syntax import Block, Tag
from .estimates import Estimator
from .graph import ATTRIBUTE, PathNode
from .matching import Matcher
from .patterns import Clause, Pattern, Plan, plans
from .predicates import in_words
from .summary import Summary

_NOT_TOGETHER = "has nothing that meets all of the query's conditions together"


def estimators(query: Query) -> dict[int, Estimator]:
    """One for each independent query, by its number."""
    assert isinstance(query.tree, Block)
    return {number: partial(_rows, plan) for number, plan in plans(query.tree).items()}


def lacks(summary: Summary, query: Query) -> list[str]:
    """Why the source is ruled out for the query or, failing that, for one of its independent subqueries."""
    assert isinstance(query.tree, Block)
    for plan in plans(query.tree).values():
        if _rows(plan, summary) is None:
            return [
                reason for clause in plan.shapes or plan.outer for reason in _clause_reasons(summary, clause)
            ]
    return []


def _rows(plan: Plan, summary: Summary) -> float | None:
    matcher = Matcher(summary)
    outer = [rows for rows in map(matcher.rows, plan.outer) if rows is not None]
    if not outer:  # as in SQL, a count of nothing is an answer
        return 0.0 if any(matcher.matches(shape) is not None for shape in plan.shapes) else None
    return sum(outer) + sum(filter(None, map(matcher.rows, plan.nested)))


def _clause_reasons(summary: Summary, clause: Clause) -> list[str]:
    """For a clause that has no match. Each reason is the rest of a sentence about the source."""
    matcher, top = Matcher(summary), summary.document
    root = next(iter(top.links), "")
    found: list[str] = []
    for pattern in clause:
        starts = list(matcher.starts(pattern.path))
        below = starts[1:]
        if isinstance(pattern.path, Tag) and pattern.path.name not in (root, None):
            # The root was not meant if it has none of the names inside the pattern.
            inside = [matcher.reached(child, below) for child in pattern.children]
            starts = below if inside and not any(inside) else starts
        # The root's own name is a poor hint for what the root lacks, so it comes last.
        found += _reasons(matcher, pattern, starts[::-1], root)
    return found or [_NOT_TOGETHER]


def _reasons(matcher: Matcher, pattern: Pattern, parents: list[PathNode], around: str) -> Iterator[str]:
    label = pattern.path.name if isinstance(pattern.path, Tag) else None
    reached = matcher.reached(pattern, parents)
    if not reached:
        yield _missing(label, parents, around)
        return
    name = label.removeprefix(ATTRIBUTE) if label else ""
    if pattern.predicate and not matcher.may_pass(pattern, reached):
        yield f"no {name or 'value on that path'} {in_words(pattern.predicate)}"
    for child in pattern.children:
        yield from _reasons(matcher, child, reached, name)


def _missing(label: str | None, parents: list[PathNode], around: str) -> str:
    place = f" in <{around}>" if around else ""
    if label is None:
        return f"has no element that fits the query's path{place}"
    # A pair's label has a blank in it.
    present = [_name(other) for parent in parents for other in parent.links if " " not in other]
    wanted = written_name(*_name(label)).removeprefix("the ")
    return f"has no {wanted}{place}{did_you_mean(_name(label)[0], present)}"


def _name(label: str) -> tuple[str, bool]:
    return label.removeprefix(ATTRIBUTE), label.startswith(ATTRIBUTE)
