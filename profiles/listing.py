"""The paths that a summary holds, for showing a source whose data is not at hand."""

from __future__ import annotations

from collections import Counter, deque
from typing import NamedTuple

from .graph import ATTRIBUTE, PAIR, Link
from .summary import Summary


class PathListing(NamedTuple):
    counts: dict[tuple[str, ...], int]
    """The nodes at each path. A parent comes before its children."""
    targets: dict[tuple[str, ...], list[str]]
    """For the path of a referring attribute, the tags that it leads to."""


def path_listing(summary: Summary) -> PathListing:
    """A summary does not say which links are references. They are those that have an attribute's name."""
    steps_of = {summary.document: tuple[str, ...]()}
    counts: Counter[tuple[str, ...]] = Counter()
    targets: dict[tuple[str, ...], list[str]] = {}
    children = deque(link for links in summary.document.links.values() for link in links)
    doubtful: deque[Link] = deque()
    while children or doubtful:
        link = (children or doubtful).popleft()
        above = steps_of[link.parent]
        if link.child in steps_of:
            targets.setdefault((*above, ATTRIBUTE + link.label), []).extend(steps_of[link.child][-1:])
            continue
        steps_of[link.child] = (*above, link.label)
        counts[steps_of[link.child]] += link.child.size
        for label, links in link.child.links.items():
            if not label.startswith(PAIR):
                (doubtful if ATTRIBUTE + label in link.child.links else children).extend(links)
    return PathListing(dict(counts), targets)
