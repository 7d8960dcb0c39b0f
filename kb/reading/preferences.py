"""The user's preferences as a graph of name patterns.

A path stands for a chain of preferences. So they are transitive, also through rules that have no
relevant instance, and their closure is never built.
"""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from ...config.errors import LimitError
from .patterns import PatternIndex, renamed, substitute
from .policy import Policy, Preference, RuleKind
from .syntax import Report, stop
from .terms import Tree, arguments, functor, is_variable, leaves, write

_BLANK = "__any"
_LONGEST_NAME = 2000  # characters; only a preference such as prefer(r(f(X)), r(X)) gets there


class Preferences:
    def __init__(self, names: Iterable[Tree], preferences: Sequence[Preference]) -> None:
        distinct = sorted({renamed(name, "N") for name in names}, key=write)
        self._names = PatternIndex((name, name) for name in distinct)
        self._starts = [renamed(name, "V") for name in distinct]
        pairs = ((arguments(renamed(("", each.better, each.worse), "P")), each) for each in preferences)
        self._by_worse = PatternIndex((worse, (better, each)) for (better, worse), each in pairs)
        self._by_better = PatternIndex((renamed(each.better, "P"), each) for each in preferences)
        self.directly_above = lru_cache(maxsize=1000 + 4 * len(preferences))(self._directly_above)

    def mention(self, name: Tree) -> bool:
        """Whether a side of some preference matches a ground name."""
        return any(self._by_worse.matches(name)) or any(self._by_better.matches(name))

    def _directly_above(self, pattern: Tree) -> dict[Tree, Preference]:
        """The names that one preference puts above some name that matches `pattern`."""
        above: dict[Tree, Preference] = {}
        for (better, preference), bindings in self._by_worse.matches(pattern):
            better = substitute(better, bindings)
            if len(write(better)) > _LONGEST_NAME:
                raise LimitError("this preference leads to ever longer names", *preference.place)
            for name, more in self._names.matches(better):
                above.setdefault(renamed(substitute(name, more), "V"), preference)
        return above

    def graph_from(self, names: Iterable[Tree]) -> dict[Tree, dict[Tree, Preference]]:
        """`directly_above` for the names and for all that is above them."""
        graph: dict[Tree, dict[Tree, Preference]] = {}
        waiting = list(names)
        while waiting:
            if (pattern := waiting.pop()) not in graph:
                graph[pattern] = self.directly_above(pattern)
                waiting += graph[pattern]
        return graph

    def report_cycle(self, report: Report = stop) -> None:
        graph = self.graph_from(self._starts)
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            cycle = error.args[1]
            places = [graph[worse][better].place for better, worse in itertools.pairwise(cycle)]
            chain = " > ".join(write(substitute(name, _blanks(name))) for name in cycle)
            lines = ", ".join(str(place.line) for place in sorted(set(places)))
            where = f"lines {lines}" if len(cycle) > 2 else "one name matches both sides"
            report(max(places).error(f"the preferences form a cycle: {chain} ({where})"))


def distinguishing_names(policy: Policy) -> dict[int, Tree]:
    """For each core rule that a preference may name: its name, blanked wherever no preference looks.

    Instances that no preference can tell apart then fall into one class, however many sources there are.
    """
    looked_at: dict[tuple[str, int], set[int]] = {}
    matches_anything = False
    for preference in policy.preferences:
        uses = Counter([*leaves(preference.better), *leaves(preference.worse)])
        uses.update(variable for literal in preference.body for variable in literal.outer)
        for side in (preference.better, preference.worse):
            matches_anything |= is_variable(side)
            looked_at.setdefault((functor(side), len(arguments(side))), set()).update(
                place
                for place, argument in enumerate(arguments(side))
                if not is_variable(argument) or (argument != "_" and uses[str(argument)] > 1)
            )
    names: dict[int, Tree] = {}
    for rule in policy.of_kind(RuleKind.CORE):
        if rule.name is None:
            continue
        places = looked_at.get((functor(rule.name), len(arguments(rule.name))))
        if matches_anything or is_variable(rule.name) or (places is not None and isinstance(rule.name, str)):
            names[rule.number] = rule.name
        elif places is not None:
            kept = (
                argument if place in places else _BLANK for place, argument in enumerate(arguments(rule.name))
            )
            names[rule.number] = (rule.name[0], *kept)
    return names


def _blanks(pattern: Tree) -> dict[str, Tree]:
    return {leaf: "_" for leaf in leaves(pattern) if is_variable(leaf) or leaf == _BLANK}
