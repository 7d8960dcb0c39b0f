"""The graph of all that a source may hold, where its summary has only a sample.

It is the summary's graph with each marked table rebuilt from the schema. There, every column may have every
value, so only a missing table or column fails to match. The sample supplies the weights, a column at a time.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..queries.values import Operator
from .filters import Filters, ValueFilter
from .graph import PAIR, Link, PathNode
from .marks import Marks
from .predicates import Compared, Joined, ValuePredicate, compared
from .schema import Table
from .values import Span, Values

_CHANCE_OF_UNSEEN_VALUE = 0.3  # that a source has it at all: most sources lack any given value
_CHANCE_OUTSIDE_RANGE = 0.01  # relative to that of a value between the sample's least and greatest
_EDGE_SHARE = 1 / 30  # of the values, at each end of their range
_MAY_BE_READ = re.compile(r"\d|^(?:true|false)$", re.IGNORECASE)
_UNSEEN_COUNT = 0.1  # stands in for a count of 0 in the sample


def estimated_distinct(counts: Sequence[int], size: int) -> int:
    """The distinct values among `size`, from their counts in a sample, as Haas and Stokes estimate it."""
    read, once = sum(counts), counts.count(1)
    return max(1, round(read * len(counts) / (read - once + once * read / max(size, read)))) if read else 1


class Extrapolated(Values):
    """The values of `size` nodes, of which `sample` has some. Any of them may pass any predicate."""

    def __init__(
        self, sample: Values, size: int, other_spellings: bool, known: ValueFilter | None = None
    ) -> None:
        counted = Counter(sample.codes or ())
        self._seen = [
            counted[entry] if counted else sample.count([entry]) for entry in range(sample.distinct)
        ]
        self._sample, self._other_spellings, self._known = sample, other_spellings, known
        self._unread = max(0, size - sample.size)
        once, twice = self._seen.count(1), self._seen.count(2)
        super().__init__(estimated_distinct(self._seen, size), size, None, ())
        self.stored = sample.distinct
        # Absolute discounting: the more values occur once, the less one occurrence says about the rest.
        self._discount = once / max(1, once + 2 * twice)
        unseen_nodes = self._unread * max(once, _UNSEEN_COUNT) / sample.size
        self._nodes_per_unseen_value = unseen_nodes / max(1, self.distinct - sample.distinct)

    def passing(self, predicate: ValuePredicate) -> tuple[set[int] | None, float]:
        entries, share = self._sample.passing(predicate)
        if entries is None:
            return None, share
        seen = share * sum(map(self._seen.__getitem__, entries))
        wanted = _wanted_values(predicate)
        if wanted and self._known and not any(map(self._known.may_have, wanted)):
            return None, 0.0
        if wanted is None:
            unread = self._unread * max(seen, _UNSEEN_COUNT) / self._sample.size
        elif entries:
            unread = self._unread * (seen - share * self._discount * len(entries)) / self._sample.size
        else:
            unread = sum(map(self._nodes_with_unseen, wanted))
        return None, min(1.0, max(0.0, seen + unread) / self.size)

    def spans(self, entries: Iterable[int]) -> list[Span]:
        raise NotImplementedError("only values that are placed at their nodes are asked for spans")

    def within(self, spans: Iterable[Span]) -> set[int]:
        return {0}  # one entry stands for all the values

    def count(self, entries: Iterable[int]) -> int:
        return self.size

    def _nodes_with_unseen(self, text: str) -> float:
        if self._known:
            return max(1.0, self._nodes_per_unseen_value) if self._known.may_have(text) else 0.0
        unread = self._nodes_per_unseen_value and self._nodes_per_unseen_value * self._closeness(text)
        return _CHANCE_OF_UNSEEN_VALUE * (unread + self._other_spellings)

    def _closeness(self, text: str) -> float:
        """1 for a value well inside the sample's range. It tells apart sources that split a key's range."""
        edge = min(self._share("lessequal", text), self._share("greaterequal", text))
        return min(1.0, _CHANCE_OUTSIDE_RANGE + edge / _EDGE_SHARE)

    def _share(self, operator: Operator, text: str) -> float:
        entries, share = self._sample.passing(compared(operator, text))
        return share if entries is None else len(entries) / self._sample.distinct


class _ReadValues(Extrapolated):
    """All the values of cells that compare by their reading. A word without digits has no other spelling."""

    def passing(self, predicate: ValuePredicate) -> tuple[set[int] | None, float]:
        wanted = _wanted_values(predicate)
        if (
            wanted
            and not any(map(_MAY_BE_READ.search, wanted))
            and self._sample.passing(predicate)[0] == set()
        ):
            return set(), 0.0
        return super().passing(predicate)


def _wanted_values(predicate: ValuePredicate) -> list[str] | None:
    """The constants of a test for equality or of an `IN` list; None for any other predicate."""
    parts = predicate.parts if isinstance(predicate, Joined) and not predicate.every else (predicate,)
    texts = [part.text for part in parts if isinstance(part, Compared) and part.operator == "equal"]
    return texts if len(texts) == len(parts) else None


def sampled_rows(document: PathNode, table: Table) -> int:
    """How many of a table's rows the summary holds."""
    return (
        sum(node.size for node in _nodes_at(document, table.row_path)) if table.row_path else table.row_count
    )


def extrapolated(
    document: PathNode, tables: Sequence[Table], marks: Marks, filters: Filters, *, whole: bool
) -> PathNode:
    """The graph, with each marked table at its `row_count`. Unless `whole`, it adds no rows to the sample."""
    top = _copy(document, whole)
    for number, table in enumerate(tables):
        if not table.row_path or not (marks.live or number in marks.tables):
            continue
        holder = top
        for label in table.row_path[:-1]:
            holder = holder.links[label][0].child if label in holder.links else _attach(holder, label, 1)
            holder.values = None  # its text is that of its rows
        rows, sample = (
            _attach(holder, table.row_path[-1], table.row_count),
            _nodes_at(document, table.row_path),
        )
        read = sum(node.size for node in sample)
        for place, column in enumerate(table.columns):
            seen = next((link.child for node in sample for link in node.links.get(column.tag, ())), None)
            # An unread table may have a value in every row; an empty column has one in hardly any.
            share = (seen.size if seen else _UNSEEN_COUNT) / read if read else 1.0
            cells = _attach(rows, column.tag, min(table.row_count, round(share * table.row_count)))
            if seen and seen.values:
                known = filters.get((number, place)) if whole else None
                cells.values = Extrapolated(seen.values, cells.size, whole and seen.has_reading, known)
    return top


def _attach(parent: PathNode, label: str, count: int) -> PathNode:
    """A path node is never empty. One that stands for no nodes has a link of size 0, and so no weight."""
    child = PathNode(max(1, count))
    parent.links[label] = [Link(label, parent, child, count)]
    return child


def _copy(document: PathNode, whole: bool) -> PathNode:
    """A graph that may be changed, in which the values of cells with a reading rule out only plain words."""
    copies, originals = {document: PathNode(1)}, [document]
    for node in originals:  # which grows meanwhile
        read = {link.label for links in node.links.values() for link in links if link.child.has_reading}
        for label, links in node.links.items():
            if label.startswith(PAIR) and not read.isdisjoint(label.split()):
                continue  # a pair knows only one spelling of each half
            for link in links:
                if (child := link.child) not in copies:
                    values = (
                        _ReadValues(child.values, child.size, whole)
                        if child.has_reading and child.values
                        else child.values
                    )
                    copies[child] = PathNode(child.size, values)
                    originals.append(child)
            copies[node].links[label] = [
                replace(link, parent=copies[node], child=copies[link.child]) for link in links
            ]
    return copies[document]


def _nodes_at(document: PathNode, path: Sequence[str]) -> list[PathNode]:
    nodes = [document]
    for label in path:
        nodes = list(dict.fromkeys(link.child for node in nodes for link in node.links.get(label, ())))
    return nodes
