"""The format of a source's profile, and what the selector concludes from it about a query.

A profile is a few facts and a summary. The summary is a graph with a node for each path in the data
(`graph`), and for each path the values that occur there (`values`). `wrappers.profiling` makes it, and
`summary` reads it back. `xmlql` and `sql` restate a query as patterns, `matching` runs those on the graph,
and `estimates` turns the outcome into facts for the policy. Where a summary holds only a sample,
`marks` says so, and `extrapolation` and `sampling` estimate the rest. Nothing here opens any data.
"""

from .estimates import ESTIMATES, estimate, lacks
from .summary import Summary, as_live, read_summary, summary_lines, without_summary

__all__ = [
    "ESTIMATES",
    "Summary",
    "as_live",
    "estimate",
    "lacks",
    "read_summary",
    "summary_lines",
    "without_summary",
]
