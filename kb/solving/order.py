"""The paper's order on rules (its Definition of <), between classes of ground rules.

Ground rules that share their rule, name and contexts have the same edges, so they form one class.
Where a whole group lies below another, the edges go through a junction, which keeps the graph linear.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple, TypeAlias

import networkx as nx

from ..reading.patterns import PatternIndex
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.preferences import Preferences
from ..reading.rules import as_tuple
from ..reading.terms import Tree, arguments, write
from ..reading.vocabulary import CREF, DEFAULT_CLASS

CONTEXT, PREFERENCE = "context", "preference"
UNNAMED = _NO_QUERY = "__none"


class RuleClass(NamedTuple):
    rule: int
    query: Tree
    """The query that a core rule selects for."""
    name: Tree
    contexts: Tree

    @classmethod
    def read(cls, key: Tree) -> RuleClass:
        rule, query, name, contexts = arguments(key)
        return cls(int(write(rule)), query, name, contexts)

    def __str__(self) -> str:
        return write(("", str(self.rule), self.query, self.name, self.contexts))


class Junction(NamedTuple):
    cause: str
    key: Tree
    off_cycle: bool = False
    """Whether the paths through it have already left the cycle on which they began."""


Node: TypeAlias = RuleClass | Junction


def class_key(rule: PolicyRule, name: Tree | None) -> str:
    """The term that gives each ground instance of a rule its class, as `RuleClass.read` takes it."""
    query = rule.head.args[1] if rule.head and rule.kind is RuleKind.CORE else _NO_QUERY
    # O1 and O2 ask only for the query of a default context. O3 also asks for a reference's IRP and path.
    contexts = (
        as_tuple([atom.args[3], atom.args[0], atom.args[2]] if atom.predicate == CREF else atom.args[2:])
        for atom in rule.contexts
    )
    return as_tuple([str(rule.number), query, UNNAMED if name is None else write(name), as_tuple(contexts)])


class Order:
    """The order among the relevant classes."""

    def __init__(self, policy: Policy, preferences: Preferences, classes: Iterable[RuleClass]) -> None:
        self.classes = list(classes)
        self._joined: dict[Node, list[Node]] = {member: [] for member in self.classes}
        edges = (_context_edges(policy, self.classes), _preference_edges(preferences, self.classes))
        for lower, higher in itertools.chain(*edges):
            self._joined.setdefault(lower, []).append(higher)
            self._joined.setdefault(higher, [])
        self._cycle: dict[Node, int] = {}
        self.above = self._joined
        """For each node, those directly above it."""
        try:
            self.from_the_top = list(TopologicalSorter(self.above).static_order())
        except CycleError:
            graph: nx.DiGraph[Node] = nx.DiGraph()
            graph.add_edges_from((lower, each) for lower, higher in self._joined.items() for each in higher)
            graph.add_nodes_from(self.classes)
            components = enumerate(nx.strongly_connected_components(graph))
            self._cycle = {node: number for number, members in components for node in members}
            self.above = self._without_cycles()
            self.from_the_top = list(TopologicalSorter(self.above).static_order())

    def _without_cycles(self) -> dict[Node, list[Node]]:
        """An edge between two classes is dropped when the whole path for it stays on one cycle."""
        above: dict[Node, list[Node]] = {member: [] for member in self.classes}
        waiting: list[Node] = list(self.classes)
        while waiting:
            node = waiting.pop()
            original = node._replace(off_cycle=False) if isinstance(node, Junction) else node
            for higher in self._joined[original]:
                off_cycle = node != original or self._cycle[original] != self._cycle[higher]
                if isinstance(higher, Junction):
                    higher = higher._replace(off_cycle=off_cycle)
                    if higher not in above:
                        above[higher] = []
                        waiting.append(higher)
                elif not off_cycle:
                    continue
                above[node].append(higher)
        return above

    def ranks(self, counted: set[RuleClass]) -> dict[RuleClass, int]:
        """For each class of a query, the longest chain of that query's counted classes above it."""
        ranks = {}
        for query in {member.query for member in counted}:
            depth: dict[Node, int] = {}
            for node in self.from_the_top:
                depth[node] = max((depth[higher] for higher in self.above[node]), default=0)
                if isinstance(node, RuleClass) and node.query == query:
                    ranks[node] = depth[node]
                    depth[node] += node in counted
        return ranks

    def below(self, tops: Iterable[RuleClass]) -> dict[RuleClass, str]:
        """The classes below any of these, each with the cause: context, preference or both."""
        tops = set(tops)
        chains: dict[Node, set[frozenset[str]]] = {}
        for node in self.from_the_top:
            own = {node.cause} if isinstance(node, Junction) else set()
            chains[node] = {
                causes | own
                for higher in self.above[node]
                for causes in chains[higher] | ({frozenset[str]()} if higher in tops else set())
            }
        below = {}
        for member in self.classes:
            if chains[member]:
                alone = [cause for cause in (CONTEXT, PREFERENCE) if {cause} in chains[member]]
                below[member] = alone[0] if len(alone) == 1 else "both"
        return below

    def dropped(self) -> list[tuple[int, int, str]]:
        """The edges that lay on a cycle, between different rules: the better, the worse, the cause."""
        if not self._cycle:
            return []
        rules_above: dict[Node, set[int]] = {member: {member.rule} for member in self.classes}

        def on_cycle(node: Node) -> list[Node]:
            return [other for other in self._joined[node] if self._cycle[other] == self._cycle[node]]

        junctions: dict[Node, list[Node]] = {
            node: on_cycle(node) for node in self._joined if isinstance(node, Junction)
        }
        for node in TopologicalSorter(junctions).static_order():
            rules_above.setdefault(node, set()).update(
                *(rules_above[each] for each in junctions.get(node, ()))
            )
        return sorted(
            {
                (better, worse.rule, junction.cause)
                for worse in self.classes
                for junction in on_cycle(worse)
                if isinstance(junction, Junction)
                for better in rules_above[junction] - {worse.rule}
            }
        )


def _context_edges(policy: Policy, classes: list[RuleClass]) -> Iterator[tuple[Node, Node]]:
    references: dict[Tree, dict[int, list[RuleClass]]] = defaultdict(lambda: defaultdict(list))
    contexts = {rule.number: rule.contexts for rule in policy.rules}
    for member in classes:
        for atom, values in zip(contexts[member.rule], arguments(member.contexts), strict=True):
            query, *reference = arguments(values)
            over_paths, over_classes = (Junction(CONTEXT, (rule, query)) for rule in ("O1", "O2"))
            if atom.predicate == CREF:
                yield from ((over_paths, member), (over_classes, member))
                # Within one IRP, the subpaths of a path are just the shorter ones.
                references["O3", query, reference[0]][len(write(reference[1]))].append(member)
            elif atom.predicate == DEFAULT_CLASS:
                yield from ((over_paths, member), (member, over_classes))
            else:
                yield member, over_paths
    for irp, by_length in references.items():
        lengths = sorted(by_length)
        steps = [Junction(CONTEXT, (*irp, str(length))) for length in lengths[1:]]
        yield from itertools.pairwise(steps)
        for step, (shorter, longer) in zip(steps, itertools.pairwise(lengths), strict=True):
            yield from ((member, step) for member in by_length[shorter])
            yield from ((step, member) for member in by_length[longer])


def _preference_edges(preferences: Preferences, classes: list[RuleClass]) -> Iterator[tuple[Node, Node]]:
    named = [member for member in classes if member.name != UNNAMED]
    graph = preferences.graph_from(member.name for member in named)
    for member in named:
        yield from ((member, Junction(PREFERENCE, pattern)) for pattern in graph[member.name])
    index = PatternIndex((member.name, member) for member in named)
    for pattern in dict.fromkeys(pattern for above in graph.values() for pattern in above):
        junction = Junction(PREFERENCE, pattern)
        yield from ((junction, member) for member, _ in index.matches(pattern))
        yield from ((junction, Junction(PREFERENCE, higher)) for higher in graph[pattern])
