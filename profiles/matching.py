"""Runs patterns on a summary.

Every step keeps all the nodes that *may* match, so an empty result proves that the source has no answer. The
weights that travel with the nodes are the expected rows, and prove nothing.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from ..queries.xmlql.syntax import Alternation, Chain, Path, Repeat, Tag
from .graph import ATTRIBUTE, Link, PathNode
from .nodes import Found, Nodes, add_to, both, grand_total, scaled, total, union, unseen
from .patterns import Clause, Pattern
from .predicates import ValuePredicate, has_blank, holds, work
from .summary import Summary
from .values import Hashed, Span, Values

_FEW_PARENTS = 48
_FEW_CHILDREN = 400
_UNKNOWN_ROWS = 0.05  # expected to meet a predicate on a text that is not summarised
_MAX_WEIGHT = 1e30  # keeps products finite
_MAX_WORK = 3_000_000  # in nodes
_WORK_PER_CALL = 50


class TooCostlyError(Exception):
    """An estimate would take longer than it is worth."""


class Matcher:
    """Matches the clauses of one query on one summary, within a bound on the work."""

    def __init__(self, summary: Summary) -> None:
        self._document = summary.document
        self._folded = summary.folded
        self._id_lists: set[PathNode] = set()  # attributes whose values do not show each of their IDs
        self._work = 0
        self._bound: dict[str, Found] = {}
        self._places_make_rows = False

    def rows(self, clause: Clause) -> float | None:
        """The expected rows, for which matches with equal values count once."""
        matches = self.matches(clause)
        if matches is None or matches <= 1 or self._places_make_rows:
            return matches
        return min(matches, math.prod(map(_distinct, self._bound.values()), start=1.0))

    def matches(self, clause: Clause) -> float | None:
        """The expected matches; None if there certainly are none."""
        self._bound, self._places_make_rows = {}, False
        matches = 1.0
        for pattern in self._in_join_order(clause, None):
            found = self._below(pattern, self.starts(pattern.path))
            if not found:
                return None
            matches = min(_MAX_WEIGHT, matches * grand_total(found))
        return matches

    def starts(self, path: Path) -> Found:
        """A top-level pattern matches the root element or, failing that, its children."""
        top = self._document
        if isinstance(path, Tag) and path.prefix is None and path.name in top.links:
            return {top: 1.0}
        return dict.fromkeys([top, *(link.child for links in top.links.values() for link in links)], 1.0)

    def reached(self, pattern: Pattern, parents: Iterable[PathNode]) -> list[PathNode]:
        """Where a pattern's path leads, whatever the pattern asks of the values there."""

        def down(tag: Tag, found: Found) -> Found:
            return self._down([link for parent in found for link in self._links(parent, tag, pattern)], found)

        return list(self._walk(pattern.path, dict.fromkeys(parents, 1.0), down, backward=False))

    def may_pass(self, pattern: Pattern, reached: Iterable[PathNode]) -> bool:
        """Whether one of these path nodes may have a value that meets the pattern's own predicate."""
        return pattern.predicate is None or bool(
            self._passing(pattern.predicate, dict.fromkeys(reached, 1.0))
        )

    def _in_join_order(self, patterns: Clause, parents: Found | None) -> Iterable[Pattern]:
        """Among the patterns that join, the one with the fewest matches goes first and narrows the rest."""
        joining = [pattern for pattern in patterns if pattern.joining and pattern.selective]
        if len(joining) < 2:
            return patterns

        def matches(pattern: Pattern) -> float:
            bound = self._bound.copy()
            found = self._below(pattern, self.starts(pattern.path) if parents is None else parents)
            self._bound = bound
            return grand_total(found)

        ordered = iter(sorted(joining, key=matches))
        return [next(ordered) if pattern.joining and pattern.selective else pattern for pattern in patterns]

    def _below(self, pattern: Pattern, parents: Found) -> Found:
        """The nodes below which the pattern matches, weighted by the rows that it makes there."""
        if isinstance(pattern.path, Tag):  # nearly always, and worth the short cut
            links = [link for path_node in parents for link in self._links(path_node, pattern.path, pattern)]
            matched = self._match(pattern, self._down(links, parents))
            return matched and self._up(links, matched, pattern.makes_rows)
        return self._below_path(pattern, parents)

    def _below_path(self, pattern: Pattern, parents: Found) -> Found:
        """Goes down a regular path by path nodes, and returns node by node over the links that it took."""
        taken: dict[Tag, dict[Link, None]] = {}

        def down(tag: Tag, found: Found) -> Found:
            links = [link for path_node in found for link in self._links(path_node, tag, pattern)]
            taken.setdefault(tag, {}).update(dict.fromkeys(links))
            return self._down(links, found)

        def up(tag: Tag, found: Found) -> Found:
            return self._up(taken.get(tag, ()), found, pattern.makes_rows)

        reached = self._walk(pattern.path, dict.fromkeys(parents, 1.0), down, backward=False)
        matched = self._match(pattern, dict.fromkeys(reached, 1.0))
        return both(dict.fromkeys(parents, 1.0), self._walk(pattern.path, matched, up, backward=True))

    def _match(self, pattern: Pattern, found: Found) -> Found:
        if pattern.predicate is not None:
            found = self._passing(pattern.predicate, found)
        for variable in pattern.variables:
            if variable in self._bound:
                found = self._joined(self._bound[variable], found)
        children = self._in_join_order(pattern.children, found) if pattern.joining else pattern.children
        for pair, *halves in pattern.pairs:
            trusted = self._folded or not any(half.predicate and has_blank(half.predicate) for half in halves)
            if trusted and all(_has_values(path_node, pair) for path_node in found):
                found = both(found, self._paired(pair, halves, found))
                children = [child for child in children if child not in halves]
        for child in children:
            if not found:
                break
            found = both(found, self._below(child, found))
        for variable in pattern.variables:
            self._bound[variable] = found
        self._places_make_rows |= pattern.binds_place
        return found

    def _paired(self, pair: Pattern, halves: Iterable[Pattern], path_nodes: Iterable[PathNode]) -> Found:
        """The pair tells how many nodes have both values. Either value alone may tell which nodes."""
        found = self._below(pair, dict.fromkeys(path_nodes, 1.0))
        for half in halves:
            narrowed: Found = {}
            for path_node, nodes in self._below(half, dict.fromkeys(found, 1.0)).items():
                if isinstance(nodes, dict):
                    narrowed[path_node] = dict.fromkeys(
                        nodes, min(1.0, total(path_node.size, found[path_node]) / len(nodes))
                    )
                else:
                    narrowed[path_node] = found[path_node]
            found = narrowed
        return found

    # ---- Values

    def _passing(self, predicate: ValuePredicate, found: Found) -> Found:
        passed: Found = {}
        for path_node, nodes in found.items():
            if path_node.values is None or path_node in self._id_lists:
                passed[path_node] = scaled(nodes, _UNKNOWN_ROWS / path_node.size)
                continue
            self._spend(work(predicate, path_node.values.stored))
            entries, share = path_node.values.passing(predicate)
            if entries is None:
                passed[path_node] = scaled(nodes, share)
            elif self._hides_wrapped_text(path_node) and has_blank(predicate):
                rows = max(_UNKNOWN_ROWS, share * path_node.values.count(entries))
                passed[path_node] = scaled(nodes, rows / path_node.size)
            elif (kept := self._having(path_node.values, nodes, entries, share)) != {}:
                passed[path_node] = kept
        return passed

    def _joined(self, earlier: Found, found: Found) -> Found:
        """The nodes that may equal one to which the variable is bound already."""
        wrapped = any(map(self._hides_wrapped_text, [*earlier, *found])) and all(
            any(each.values and each.values.may_have_blanks for each in side) for side in (earlier, found)
        )
        if not wrapped and self._id_lists.isdisjoint(earlier) and (spans := _spans(earlier)) is not None:
            narrowed = {
                path_node: nodes
                if path_node.values is None or path_node.links or path_node in self._id_lists
                else self._having(path_node.values, nodes, path_node.values.within(spans), 1.0)
                for path_node, nodes in found.items()
            }
            self._spend(len(spans) * len(found))
            found = {path_node: nodes for path_node, nodes in narrowed.items() if nodes != {}}
        share = 1 / max(1, _distinct(earlier), _distinct(found))
        return {path_node: scaled(nodes, share) for path_node, nodes in found.items()}

    def _hides_wrapped_text(self, path_node: PathNode) -> bool:
        """Release 1.0 hashed a wrapped text with its line breaks, so its words on one line are not found."""
        values = path_node.values
        return not self._folded and isinstance(values, Hashed) and values.may_have_blanks

    def _having(self, values: Values, nodes: Nodes, entries: set[int], share: float) -> Nodes:
        if not entries:
            return {}
        if (codes := values.codes) is None:
            return scaled(nodes, share * values.count(entries) / values.size)
        if isinstance(nodes, dict):
            return {node: weight * share for node, weight in nodes.items() if codes[node] in entries}
        kept = dict.fromkeys(values.nodes(entries), nodes * share)
        self._spend(len(kept))
        return kept

    # ---- Paths

    def _links(self, path_node: PathNode, tag: Tag, pattern: Pattern) -> Iterable[Link]:
        if tag.name is not None:
            links = path_node.links.get(tag.name, ())
            refers = tag.name.removeprefix(ATTRIBUTE) in path_node.links
            if pattern.each_id and refers:
                children = (link.child for link in links)
                self._id_lists.update(
                    each for each in children if each.values and each.values.may_have_blanks
                )
            return links
        labels = (label for label in path_node.links if not label.startswith(ATTRIBUTE))
        predicate = pattern.tag_predicate
        self._spend(len(path_node.links) * (work(predicate, 1) if predicate else 1))
        return [
            link
            for label in labels
            if not predicate or holds(predicate, label)
            for link in path_node.links[label]
        ]

    def _down(self, links: Iterable[Link], found: Found) -> Found:
        """Where the links may lead, all with weight 1."""
        reached: Found = {}
        for link in links:
            nodes, children = found[link.parent], None
            if isinstance(nodes, dict) and link.parents and link.child not in reached and _few(link, nodes):
                children = link.down(nodes)
            self._spend(len(children or ()))
            if children != {}:
                reached[link.child] = children or 1.0
        return reached

    def _up(self, links: Iterable[Link], found: Found, add: bool) -> Found:
        reached: Found = {}
        for link in links:
            if (nodes := found.get(link.child)) is None:
                continue
            if isinstance(nodes, dict) and link.parents:
                parents = link.up(nodes, add=add)
                self._spend(len(nodes) + len(parents))
                if parents:
                    add_to(reached, link.parent, parents)
            else:
                self._spend(0)
                mean = total(link.child.size, nodes) / link.child.size * link.size / link.parent.size
                add_to(reached, link.parent, min(mean, _MAX_WEIGHT if add else 1.0))
        return reached

    def _walk(self, path: Path, found: Found, step: Callable[[Tag, Found], Found], backward: bool) -> Found:
        self._spend(len(found))
        match path:
            case Tag():
                return step(path, found)
            case Chain(parts):
                for part in reversed(parts) if backward else parts:
                    found = self._walk(part, found, step, backward)
                return found
            case Alternation(options):
                return union(self._walk(option, found, step, backward) for option in options)
            case Repeat(inner, optional, many):
                seen = dict(found) if optional else {}
                while found:  # only what is new goes round again, so a cycle ends
                    reached = self._walk(inner, found, step, backward)
                    found = unseen(reached, seen) if many else {}
                    seen = union((seen, reached))
                    self._spend(sum(len(nodes) if isinstance(nodes, dict) else 1 for nodes in seen.values()))
                return seen

    def _spend(self, nodes: int) -> None:
        self._work += _WORK_PER_CALL + nodes
        if self._work > _MAX_WORK:
            raise TooCostlyError


def _has_values(path_node: PathNode, pair: Pattern) -> bool:
    assert isinstance(pair.path, Tag)
    return any(link.child.values for link in path_node.links.get(pair.path.name or "", ()))


def _few(link: Link, nodes: dict[int, float]) -> bool:
    """Whether to follow the nodes one by one. Past that, the values' index is the quicker way."""
    return len(nodes) <= _FEW_PARENTS and len(nodes) * link.size <= _FEW_CHILDREN * link.parent.size


def _spans(found: Found) -> list[Span] | None:
    """The values of some nodes; None unless the nodes are leaves and each one's value is known."""
    spans: list[Span] = []
    for path_node, nodes in found.items():
        if (
            path_node.links
            or path_node.values is None
            or path_node.values.codes is None
            or not isinstance(nodes, dict)
        ):
            return None
        spans += path_node.values.spans(set(map(path_node.values.codes.__getitem__, nodes)))
    return spans


def _distinct(found: Found) -> int:
    """At most how many different values the nodes have."""
    count = 0
    for path_node, nodes in found.items():
        values = None if path_node.links else path_node.values
        if not isinstance(nodes, dict):
            count += values.distinct if values else path_node.size
        elif values and values.codes:
            count += len(set(map(values.codes.__getitem__, nodes)))
        else:
            count += len(nodes)
    return count
