"""When a `cref` with a variable path can be shorter than another, and so rank its rule lower."""

from __future__ import annotations

from collections import defaultdict

import networkx as nx

from ..reading.knowledge import Knowledge
from ..reading.policy import PolicyRule
from ..reading.rules import Atom, Predicate
from ..reading.terms import is_ground, unquote
from ..reading.vocabulary import CREF


class Nesting:
    """Which concepts can lie inside which, as far as the ontology tells."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._concepts: dict[str, set[str]] = defaultdict(set)  # by tag
        for fact in knowledge.stated(Predicate("class", 1)):
            self._concepts[unquote(fact.args[0])].add(fact.args[0])
        for fact in knowledge.stated(Predicate("synonym", 2)):
            self._concepts[unquote(fact.args[0])].add(fact.args[1])
        self._parts: nx.DiGraph[str] = nx.DiGraph()
        for fact in knowledge.stated(Predicate("class_att", 2)):
            self._parts.add_edges_from((fact.args[0], each) for each in self._concepts[unquote(fact.args[1])])
            self._parts.add_node(fact.args[0])

    def shorter_path(self, rule: PolicyRule, other: PolicyRule) -> str | None:
        """If a variable path can rank `other` below `rule`: words for the queries on which it does."""
        for outer in (atom for atom in rule.contexts if atom.predicate == CREF):
            for inner in (atom for atom in other.contexts if atom.predicate == CREF):
                if self._can_lie_inside(inner, outer):
                    return f"where {_concept(inner)} lies inside {_concept(outer)}"
        return None

    def _can_lie_inside(self, inner: Atom, outer: Atom) -> bool:
        (_, concept, path, _), (_, outer_concept, outer_path, _) = inner.args, outer.args
        if is_ground(outer_path):
            steps = {each for tag in unquote(outer_path).split("/") for each in self._concepts[tag]}
            return not is_ground(path) and (concept in steps if is_ground(concept) else bool(steps))
        if not (is_ground(concept) and is_ground(outer_concept)):
            return True
        if outer_concept in self._parts:
            return concept in nx.descendants(self._parts, outer_concept)
        return concept != outer_concept


def _concept(context: Atom) -> str:
    return context.args[1] if is_ground(context.args[1]) else "a concept"
