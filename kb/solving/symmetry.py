"""Finds the sources that a ground program cannot tell apart, so that the search tries only a few.

Take away the atoms and rules that many sources share, and the program falls into small pieces, one for each
source. Two pieces are alike if they have the same rules and are tied to the shared part in the same way.
Swapping them then turns one answer set into another. The penalties that come with a source's selection and
with nothing else are left out of the comparison, since the swap changes the cost by just their difference.

The comparison is exact. Where it fails to see a likeness, the search is slower and no less right.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

import clingo
from networkx.utils import UnionFind

from .evaluation import Candidate, Penalty, cheapest_first

_HEAD, _POSITIVE, _NEGATIVE = 0, 1, -1
_NORMAL = ("rule", False)
_LEAST_SHARED = 12


class Statement(NamedTuple):
    """A ground rule, or anything else that is said about atoms."""

    label: Hashable
    parts: list[tuple[Hashable, int]]
    """Each atom, after its role."""


class Member(NamedTuple):
    source: str
    choices: dict[str, int]
    """The atom that selects the source, by query."""
    own: tuple[Penalty, ...] = ()
    """What selecting it costs in every answer set, and the others of its group do not."""


class GroundProgram(clingo.Observer):
    """Records what the grounder passes to the solver."""

    def __init__(self) -> None:
        self._statements: list[Statement] = []
        self._definitions: dict[int, list[Statement]] = defaultdict(list)

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self._define(("rule", choice), head, [(_sign(literal), abs(literal)) for literal in body])

    def weight_rule(
        self, choice: bool, head: Sequence[int], lower_bound: int, body: Sequence[tuple[int, int]]
    ) -> None:
        self._define(("sum", choice, lower_bound), head, _weighted(body))

    def external(self, atom: int, value: clingo.TruthValue) -> None:
        self._define(("external", value.value), [atom], [])

    def minimize(self, priority: int, literals: Sequence[tuple[int, int]]) -> None:
        self._statements += (Statement(("minimize", priority), [part]) for part in _weighted(literals))

    def mark(self, label: Hashable, atom: int) -> None:
        """Let an atom be swapped only with one that has the same label."""
        self._statements.append(Statement(("mark", label), [(_POSITIVE, atom)]))

    def groups(
        self, choices: Mapping[tuple[str, str], int], costs: Iterable[Sequence[tuple[Penalty, int]]]
    ) -> list[list[Member]]:
        """The groups of interchangeable sources, each from the cheapest.

        `choices` has the atom for each query and source. A cost applies once if any of its atoms holds.
        """
        same = self._aliases()
        selects: dict[int, list[tuple[str, str]]] = defaultdict(list)
        for choice, atom in choices.items():
            selects[same.get(atom, atom)].append(choice)
        statements = [
            Statement(label, [(role, same.get(atom, atom)) for role, atom in parts])
            for label, parts in self._statements
            if not (label == _NORMAL and parts and parts[0][0] == _HEAD and parts[0][1] in same)
        ]
        own: dict[int, list[Penalty]] = defaultdict(list)
        for cost in costs:
            atoms = {same.get(atom, atom) for _, atom in cost}
            if len(atoms) == 1 and (atom := min(atoms)) in selects:
                own[atom].append(min(cost)[0])
            else:
                statements.append(Statement("cost", [(each, same.get(atom, atom)) for each, atom in cost]))
        alike: dict[Hashable, dict[str, Member]] = defaultdict(dict)
        for anchors, shape in _pieces(statements, selects):
            made = [choice for anchor in anchors for choice in selects[anchor]]
            source, queries = made[0][1], tuple(query for query, _ in made)
            if any(other != source for _, other in made):
                for query, other in made:
                    alike[query, other][other] = Member(other, {query: choices[query, other]})
                continue
            penalties = tuple(tuple(sorted(own[anchor])) for anchor in anchors)
            member = Member(source, {query: choices[query, source] for query in queries})
            if len(made) == 1:
                alike[queries, shape][source] = member._replace(own=penalties[0])
            else:  # no order among them could suit all of the queries
                alike[queries, shape, penalties][source] = member
        return [
            [
                group[name]
                for name in cheapest_first({name: Candidate(0, each.own) for name, each in group.items()})
            ]
            for group in alike.values()
        ]

    def _define(self, label: Hashable, head: Sequence[int], body: list[tuple[Hashable, int]]) -> None:
        statement = Statement(label, [*((_HEAD, atom) for atom in head), *body])
        self._statements.append(statement)
        for atom in head:
            self._definitions[atom].append(statement)

    def _aliases(self) -> dict[int, int]:
        """For each atom that only says what another says, that other."""
        copies = {}
        for atom, (first, *rest) in self._definitions.items():
            is_copy = first.label == _NORMAL and [role for role, _ in first.parts] == [_HEAD, _POSITIVE]
            if is_copy and all(other == first for other in rest):
                copies[atom] = first.parts[1][1]
        same: dict[int, int] = {}
        for atom in copies:
            chain: dict[int, None] = {}
            while atom in copies and atom not in same and atom not in chain:
                chain[atom], atom = None, copies[atom]
            if atom not in chain:
                same.update(dict.fromkeys(chain, same.get(atom, atom)))
        return same


def _pieces(
    statements: list[Statement], anchors: Mapping[int, object]
) -> Iterable[tuple[list[int], Hashable]]:
    """For each piece with atoms that select: those atoms, and its shape without the atoms' numbers."""
    # How often one source's atom occurs does not grow with the number of sources, as a shared one's does.
    many = max(_LEAST_SHARED, 2 * math.isqrt(len(anchors)))
    occurrences = Counter(atom for statement in statements for _, atom in statement.parts)
    local = {atom for atom in (*occurrences, *anchors) if occurrences[atom] <= many}
    yield from (([anchor], anchor) for anchor in anchors if anchor not in local)  # like no other
    joined = UnionFind(local)
    for _, parts in statements:
        if 1 < len(parts) <= many:
            joined.union(*(atom for _, atom in parts if atom in local))
    piece_of = {atom: joined[atom] for atom in local}
    atoms: dict[int, list[int]] = {piece_of[anchor]: [] for anchor in anchors if anchor in local}
    position = {}
    for atom in sorted(local):
        if piece_of[atom] in atoms:
            atoms[piece_of[atom]].append(atom)
            position[atom] = -len(atoms[piece_of[atom]])
    shapes: dict[int, list[Hashable]] = defaultdict(list)
    for number, (label, parts) in enumerate(statements):
        inside = [(role, atom) for role, atom in parts if atom in position]
        if len(parts) > many:
            for role, atom in inside:
                shapes[piece_of[atom]].append((number, role, position[atom]))
        elif inside:
            renamed = tuple((role, position.get(atom, atom)) for role, atom in parts)
            shapes[piece_of[inside[0][1]]].append((label, renamed))
    for piece, members in atoms.items():
        own = [atom for atom in members if atom in anchors]
        yield own, (tuple(position[atom] for atom in own), frozenset(Counter(shapes[piece]).items()))


def _sign(literal: int) -> int:
    return _POSITIVE if literal > 0 else _NEGATIVE


def _weighted(literals: Iterable[tuple[int, int]]) -> list[tuple[Hashable, int]]:
    return [((_sign(literal), weight), abs(literal)) for literal, weight in literals]
