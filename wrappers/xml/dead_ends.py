"""Finds the usual reasons why an answer is empty or short: a missing name, or text in a numeric test."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...queries import Query
from ...queries.values import have_order, number
from ...queries.xmlql.names import missing_name, written_name
from ...queries.xmlql.syntax import DATABASE, Block, Comparison, Step, Tag, Variable, blocks_in, comparisons
from .arrays import Ints, distinct
from .document import Document
from .index import Index
from .scan import DOCUMENT, ROOT


def dead_ends(query: Query, document: Document) -> Iterator[str]:
    """A sentence for each tag or attribute of an XML-QL query that the data lacks in that place, and
    for each whose text is compared with a number but is none.
    """
    assert isinstance(query.tree, Block)
    index = document.index
    reached: dict[int, tuple[str, Ints]] = {DATABASE: (index.root_name, np.array([ROOT]))}
    steps = [(block, step) for block in blocks_in((query.tree,)) for step in block.steps]
    for block, step in steps:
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
            for bound in _numeric_bounds(block, step)[:1]:
                if word := _no_number(index, edges.nodes, bound):
                    what = f"{written_name(name, step.attribute)} has text that is no number"
                    yield f"{what}, such as {word[:40]!r}, which is neither less nor greater than {bound}"
        else:
            yield missing_name(around, name, step.attribute, _present(index, step, parents))


def _numeric_bounds(block: Block, step: Step) -> list[str]:
    """The numbers that a step's value must be less or greater than."""
    variables = {Variable(name) for name, aspect in step.bindings if aspect == "content"}
    return [
        str(part.right)
        for condition in block.conditions
        for part in comparisons(condition)
        if isinstance(part, Comparison) and part.operator not in ("equal", "notequal")
        if part.left in variables
        and not isinstance(part.right, Variable)
        and number(str(part.right)) is not None
    ]


def _no_number(index: Index, nodes: Ints, bound: str) -> str | None:
    words = dict.fromkeys(index.values.texts(nodes[~index.values.numbers(nodes)[1]]).tolist())
    return next((word for word in words if word and not have_order(bound, word)), None)


def _present(index: Index, step: Step, parents: Ints) -> list[tuple[str, bool]]:
    return [
        (f"{prefix}:{name}" if prefix else name, attribute)
        for prefix, name in zip(index.prefixes, index.names, strict=True)
        for attribute in (step.attribute, not step.attribute)
        if len(index.edges(f"{prefix}:{name}", attribute).under(parents))
    ]
