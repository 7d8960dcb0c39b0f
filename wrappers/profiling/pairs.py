"""Neighbouring values that belong together, such as a first and a last name, as one more value.

A summary that knows which node has which value has no need of this. A tighter one counts the pairs instead.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ...profiles.graph import ATTRIBUTE, pair_label
from ...profiles.predicates import fingerprint, pair_text
from .distribution import is_ordered
from .paths import PathGroup

_LEAST_DISTINCT = 33
_MOST_PAIRS_PER_VALUE = 1.3  # past that, neither value says much about the other


class Pair(NamedTuple):
    group: PathGroup
    first: PathGroup
    second: PathGroup


def pairs(groups: Sequence[PathGroup]) -> Iterator[Pair]:
    """The closest pairs, of which no two share a value."""
    siblings: dict[PathGroup | None, list[PathGroup]] = defaultdict(list)
    for group in groups:
        siblings[group.parent].append(group)
    found = []
    for family in siblings.values():
        # A pair must hold all that its two labels lead to, and a tag also follows a reference of its name.
        labels = Counter(group.label for group in family)
        labels.update(group.label.removeprefix(ATTRIBUTE) for group in family if group.identifier)
        names = [group if labels[group.label] == 1 and _may_be_names(group) else None for group in family]
        found += [(first, second) for first, second in pairwise(names) if first and second]
    taken: set[PathGroup] = set()
    for looseness, halves in sorted(((_looseness(*halves), halves) for halves in found), key=itemgetter(0)):
        if 0 < looseness <= _MOST_PAIRS_PER_VALUE and taken.isdisjoint(halves):
            taken.update(halves)
            yield _pair(*halves)


def _may_be_names(group: PathGroup) -> bool:
    counts = Counter(() if group.identifier else group.texts or ())
    return len(counts) >= _LEAST_DISTINCT and not is_ordered(counts) and len(set(group.parents)) == group.size


def _together(first: PathGroup, second: PathGroup) -> dict[int, tuple[str, str]]:
    """The two texts of each parent that has both."""
    firsts, seconds = (dict(zip(each.parents, each.texts or (), strict=True)) for each in (first, second))
    return {parent: (text, seconds[parent]) for parent, text in firsts.items() if parent in seconds}


def _pair(first: PathGroup, second: PathGroup) -> Pair:
    together = _together(first, second)
    texts = {both: pair_text(*map(fingerprint, both)) for both in set(together.values())}
    group = PathGroup(pair_label(first.label, second.label), first.parent)
    group.parents.extend(together)
    group.texts = list(map(texts.__getitem__, together.values()))
    return Pair(group, first, second)


def _looseness(first: PathGroup, second: PathGroup) -> float:
    alone = max(len(set(group.texts or ())) for group in (first, second))
    return len(set(_together(first, second).values())) / alone
