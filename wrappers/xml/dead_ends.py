"""Finds the usual reason why an answer is empty: a name that the data does not have."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...queries import Query
from ...queries.xmlql.names import missing_name
from ...queries.xmlql.syntax import DATABASE, Block, Step, Tag, blocks_in
from .arrays import Ints, distinct
from .document import Document
from .index import Index
from .scan import DOCUMENT, ROOT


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
            yield missing_name(around, name, step.attribute, _present(index, step, parents))


def _present(index: Index, step: Step, parents: Ints) -> list[tuple[str, bool]]:
    return [
        (f"{prefix}:{name}" if prefix else name, attribute)
        for prefix, name in zip(index.prefixes, index.names, strict=True)
        for attribute in (step.attribute, not step.attribute)
        if len(index.edges(f"{prefix}:{name}", attribute).under(parents))
    ]
