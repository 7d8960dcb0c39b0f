"""Neighbouring values that belong together, such as a first and a last name, as one more value.

A summary that knows which node has which value has no need of this. A tighter one counts the pairs instead.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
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
        found += [_pair(first, second) for first, second in pairwise(names) if first and second]
    taken: set[PathGroup] = set()
    for looseness, pair in sorted(((_looseness(pair), pair) for pair in found), key=lambda each: each[0]):
        if pair.group.size and looseness <= _MOST_PAIRS_PER_VALUE and taken.isdisjoint(pair):
            taken.update(pair)
            yield pair


def _may_be_names(group: PathGroup) -> bool:
    counts = Counter(group.texts or ())
    single = len(set(group.parents)) == group.size
    return single and not group.identifier and len(counts) >= _LEAST_DISTINCT and not is_ordered(counts)


def _pair(first: PathGroup, second: PathGroup) -> Pair:
    group = PathGroup(pair_label(first.label, second.label), first.parent)
    firsts, seconds = (dict(zip(each.parents, each.texts or (), strict=True)) for each in (first, second))
    group.parents.extend(parent for parent in firsts if parent in seconds)
    group.texts = [pair_text(fingerprint(firsts[at]), fingerprint(seconds[at])) for at in group.parents]
    return Pair(group, first, second)


def _looseness(pair: Pair) -> float:
    together, *alone = (len(set(group.texts or ())) for group in pair)
    return together / max(alone)
