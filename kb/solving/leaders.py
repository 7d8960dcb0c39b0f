"""Reads the classes of rules that direct.lp lists for a query, and finds the leading ones."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from ..reading.knowledge import Knowledge
from ..reading.lexing import STRING
from ..reading.terms import Tree, arguments, functor, read_rows, write
from .evaluation import order_of
from .order import UNNAMED, Order, RuleClass
from .precedence import AwaitedRules, find_leaders

_ROW = re.compile(rf'(?:[^;"]++|{STRING})++')


class Leaders(NamedTuple):
    """The leading classes of each alternative that violates no constraint."""

    facts: list[tuple[str, str]]
    """Each class that leads in some alternative, and a number for it."""
    by_alternative: dict[int, tuple[list[str], dict[Tree, int]]]
    """The queries, and the rule for the number of each leading class."""
    selecting: dict[int, set[str]]
    """The queries that have a leading class."""
    faults: list[tuple[Tree, ...]]
    """What the value checks have found."""
    order: Callable[[], Order]

    def selections(self) -> Iterator[int]:
        """How many queries get a source: in each alternative, and in all together."""
        yield from map(len, self.selecting.values())
        yield len(set[str]().union(*self.selecting.values()))


class _Row(NamedTuple):
    """One of direct.lp's rows about a class."""

    kind: str
    alternative: int
    member: RuleClass
    merged: RuleClass
    """The class without its name, if no preference mentions that."""
    defeater: int


class Leadership:
    """Finds the leaders from direct.lp's rows, and remembers them, since most queries give the same rows."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge, self.needs = knowledge, AwaitedRules(knowledge.policy)
        self._has_conditions = any(preference.body for preference in knowledge.policy.preferences)
        self._read = lru_cache(maxsize=50_000)(self._read_row)
        self._order = lru_cache(maxsize=8)(partial(order_of, knowledge))
        self._among = lru_cache(maxsize=32)(self._find_among)
        self._from_rows = lru_cache(maxsize=32)(self._find_from_rows)

    def find(self, printed: str, alternatives: int, defeats: Callable[[], str]) -> Leaders | None:
        """None if only a search can tell. It is first tried as if every class had a defeated instance."""
        return self._from_rows(printed, alternatives, None) or self._from_rows(
            printed, alternatives, defeats()
        )

    def _read_row(self, text: str) -> _Row | tuple[int, Tree]:
        kind, alternative, subject, *defeater = read_rows(text)[0]
        if kind == "note":
            return int(write(alternative)), subject
        member = merged = RuleClass.read(subject)
        # A source that registers then changes nothing in the order, unless a preference names it.
        if not self._has_conditions and not self._knowledge.preferences.mention(member.name):
            merged = member._replace(name=UNNAMED)
        return _Row(write(kind), int(write(alternative)), member, merged, int(write([*defeater, "0"][0])))

    def _find_from_rows(self, printed: str, alternatives: int, defeats: str | None) -> Leaders | None:
        read = list(map(self._read, _ROW.findall(f"{printed};{defeats or ''}")))
        rows = [row for row in read if isinstance(row, _Row)]
        notes = [row for row in read if not isinstance(row, _Row)]
        holding = frozenset(arguments(note) for _, note in notes if functor(note) == "prefer")
        order = self._order(frozenset(row.merged for row in rows), holding)
        numbers: dict[RuleClass, str] = {}
        by_alternative, selecting = {}, {}
        for alternative in range(1, alternatives + 1):
            own = [note for scope, note in notes if scope in (0, alternative)]
            if "violated" in own:
                continue
            here = [row for row in rows if row.alternative in (0, alternative)]
            firing = [row for row in here if row.kind == "fires"]
            defeated = frozenset((row.merged, row.defeater) for row in here if row.kind == "defeated")
            leaders = self._among(
                order, frozenset(row.merged for row in firing), None if defeats is None else defeated
            )
            if leaders is None:
                return None
            members = [row.member for row in firing if row.merged in leaders]
            rules: dict[Tree, int] = {
                numbers.setdefault(each, str(len(numbers))): each.rule for each in members
            }
            queries = [write(arguments(note)[0]) for note in own if functor(note) == "query"]
            by_alternative[alternative] = queries, rules
            selecting[alternative] = {write(member.query) for member in members}
        facts = [(str(member), number) for member, number in numbers.items()]
        return Leaders(
            facts,
            by_alternative,
            selecting,
            [arguments(note) for _, note in notes if functor(note) == "fault"],
            lambda: self._order(frozenset(row.member for row in rows), holding),
        )

    def _find_among(
        self, order: Order, firing: frozenset[RuleClass], defeats: frozenset[tuple[RuleClass, int]] | None
    ) -> set[RuleClass] | None:
        defeated: dict[RuleClass, set[int]] = defaultdict(set)
        if defeats is None:
            for member in order.classes:
                defeated[member].update(range(len(self.needs.to_be_defeated[member.rule])))
        for member, defeater in defeats or ():
            defeated[member].add(defeater)
        return find_leaders(order, self.needs, set(firing), defeated)
