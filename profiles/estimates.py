"""The few facts that the summaries give about one query. The policy decides with them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import TypeAlias

from ..config.plugins import plugin
from ..queries import Query
from ..queries.facts import LARGEST_NUMBER, Constant, Fact, source_term
from ..queries.languages import LANGUAGES
from .sampling import expected_rows
from .summary import Summary

ESTIMATES = frozenset({("cannot_answer", 2), ("expected_rows", 3), ("shortfall", 3)})

Estimator: TypeAlias = Callable[[Summary], float | None]
"""The rows that a query is expected to have in a source; None if it certainly has no answer there."""

# The general policy puts a source without a profile between these two.
_GREATEST_SHORTFALL = 2000
_SHORTFALL_OF_NO_ROWS = 3000
_MAX_REASONS = 5


def estimate(summaries: Mapping[str, Summary], query: Query) -> list[Fact]:
    """For each source and independent query: `cannot_answer`, or else `expected_rows` and `shortfall`."""
    if not summaries:
        return []
    # Most bases have no profiles, and need not load the matcher.
    from .matching import TooCostlyError

    facts: list[Fact] = []
    language = LANGUAGES[query.language]
    for number, estimator in plugin(language.estimator).estimators(query).items():
        rows = {}
        for name, summary in summaries.items():
            with suppress(TooCostlyError):  # the source then counts as one without a profile
                rows[name] = expected_rows(estimator, summary, language.reads)
        facts += _facts(rows, Constant(f"q{number}"))
    return facts


def lacks(summary: Summary, query: Query) -> list[str]:
    """Why a source cannot answer, each reason as the rest of a sentence about it: "no Title is 'Hamlet'".

    The list is empty if the summary does not rule the source out, or if the language gives no reasons.
    """
    from .matching import TooCostlyError

    language = LANGUAGES[query.language]
    if language.reads == "tree" and summary.may_have_any_path:
        return []
    if explain := getattr(plugin(language.estimator), "lacks", None):
        with suppress(TooCostlyError):
            return list(dict.fromkeys(explain(summary.possible, query)))[:_MAX_REASONS]
    return []


def _facts(rows: Mapping[str, float | None], query: Constant) -> Iterator[Fact]:
    most = max(filter(None, rows.values()), default=0.0)
    for name, expected in rows.items():
        source = source_term(name)
        if expected is None:
            yield Fact("cannot_answer", (source, query))
            continue
        whole = min(LARGEST_NUMBER, max(1, round(expected))) if expected else 0
        yield Fact("expected_rows", (source, query, whole))
        yield Fact("shortfall", (source, query, _shortfall(expected, most)))


def _shortfall(rows: float, most: float) -> int:
    """On a logarithmic scale, so that the others compare as before when the richest source is down."""
    if rows == 0:
        return _SHORTFALL_OF_NO_ROWS
    return round(min(_GREATEST_SHORTFALL, 100 * math.log(most / rows)))
