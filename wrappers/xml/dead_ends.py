"""Finds a name in a query's patterns that the data lacks: the usual reason for an empty answer."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...queries import Query
from ...queries.xmlql.names import did_you_mean, local_name, written_name
from ...queries.xmlql.syntax import DATABASE, Block, Step, Tag, blocks_in
from .arrays import Ints, distinct
from .document import Document
from .index import Index
from .scan import DOCUMENT, ROOT

_NAMES_LISTED = 12


def dead_ends(query: Query, document: Document) -> Iterator[str]:
    """A sentence for each tag or attribute of an XML-QL query that the data lacks in that place."""
    assert isinstance(query.tree, Block)
    index = document.index
    reached: dict[int, tuple[str, Ints]] = {DATABASE: (index.root_name, np.array([ROOT]))}
    for step in (step for block in blocks_in((query.tree,)) for step in block.steps):
        # What follows a tag variable or a regular path is left alone.
        if (
            step.parent not in reached
            or not isinstance(step.path, Tag)
            or (name := step.path.written) is None
        ):
            continue
        around, parents = reached[step.parent]
        if step.parent == DATABASE and index.is_root(step.path):
            parents = np.array([DOCUMENT])
        if len(edges := index.edges(name, step.attribute).under(parents)):
            reached[step.id] = name, distinct(edges.nodes)
        else:
            advice = _advice(index, step, name, parents)
            yield f"no <{around}> has {written_name(name, step.attribute)}{advice}"


def _advice(index: Index, step: Step, name: str, parents: Ints) -> str:
    present = [
        (f"{prefix}:{other}" if prefix else other, attribute)
        for prefix, other in zip(index.prefixes, index.names, strict=True)
        for attribute in (step.attribute, not step.attribute)
        if len(index.edges(f"{prefix}:{other}", attribute).under(parents))
    ]
    namesakes = (other for other in present if local_name(other[0]) == local_name(name))
    if namesake := next(namesakes, None):
        return f"; did you mean {written_name(*namesake)}?"
    listed = ", ".join(written_name(*one) for one in present[:_NAMES_LISTED])
    more = ", ..." * (len(present) > _NAMES_LISTED)
    return did_you_mean(name, present) or (f"; it has {listed}{more}" if present else "")
