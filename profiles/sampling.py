"""The rows that a query is expected to have, also where a summary holds only a sample."""

from __future__ import annotations

from collections.abc import Callable

from ..queries.languages import View
from .summary import Summary

_ROWS_WITH_UNSEEN_VALUE = 0.01  # a sampled tree ranks above a source that is known to have no match


def expected_rows(
    estimator: Callable[[Summary], float | None], summary: Summary, reads: View
) -> float | None:
    """None only if the source certainly has no answer. `reads` is the view that the query's language reads.

    The sample knows which values occur together, but not those that it missed. The extrapolation knows each
    column alone. So the unread rows are estimated from the extrapolation, and corrected by the factor by
    which the same method is off on the rows that were read.
    """
    if not summary.marks:
        return estimator(summary)
    if summary.may_have_any_path:
        if reads != "tree":
            return estimator(summary)
        unseen = _ROWS_WITH_UNSEEN_VALUE if summary.marks.scale > 1 else 0.0
        return summary.marks.scale * (estimator(summary) or 0.0) or unseen
    if (in_all := estimator(summary.possible)) is None:
        return None
    seen, predicted = estimator(summary.sample) or 0.0, estimator(summary.predicted_sample) or 0.0
    return seen + max(0.0, in_all - predicted) * (seen + 1) / (predicted + 1)
