"""The parts of an explanation, as JSON and as plain lines."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from ..reading.knowledge import Knowledge
from ..reading.lexing import STRING
from ..reading.policy import PolicyRule
from ..solving.selection import Selection

Verdict = Literal["selected", "tied", "dearer", "outranked", "ruled_out", "down", "never_proposed"]
CAUSES = {"context": "context", "preference": "user preference", "both": "context and user preference"}
GIVEN = ", given "
"""Parts the rule from its facts, in why a source is ruled out."""

# The plain lines list this many of a kind. The JSON has them all.
_MOST_SOURCES = 30
_MOST_ITEMS = 8
_RUNNERS_UP = 5
_CANDIDATES = ("tied", "dearer")
_FACT = re.compile(rf'(?![, ])(?:{STRING}|[^",]|,(?! ))+')  # within a fact, no blank follows a comma


@dataclass(frozen=True)
class RuleReference:
    name: str
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.name} ({self.file}:{self.line})"


def reference(knowledge: Knowledge, rule: PolicyRule) -> RuleReference:
    return RuleReference(rule.label, knowledge.label(rule.rule.place), rule.rule.place.line)


@dataclass(frozen=True)
class Outranked:
    rule: RuleReference
    by: str


@dataclass(frozen=True)
class ChoosingRule:
    """A rule that chose the selected source."""

    rule: RuleReference
    facts: list[str]
    outranks: list[Outranked]


@dataclass(frozen=True)
class AppliedRule:
    rule: RuleReference
    rank: int
    proposes: list[str]
    wins: list[str]


@dataclass(frozen=True)
class DroppedPriority:
    better: RuleReference
    worse: RuleReference
    by: str


@dataclass(frozen=True)
class Clash:
    rule: RuleReference
    needs: RuleReference
    why: str


@dataclass(frozen=True)
class Charge:
    rule: RuleReference
    level: int
    weight: int
    times: int

    def __str__(self) -> str:
        amount = self.weight if self.times == 1 else f"{self.times} × {self.weight}"
        return f"{amount} at level {self.level} to {self.rule}"


@dataclass(frozen=True)
class SourceVerdict:
    """How one source fared."""

    verdict: Verdict
    why: str
    pays: list[Charge] = field(default_factory=list)


@dataclass(frozen=True)
class Explanation:
    selection: Selection
    sources: Mapping[str, SourceVerdict]
    chosen_by: list[ChoosingRule] = field(default_factory=list)
    rules: list[AppliedRule] = field(default_factory=list)
    """The core rules whose bodies held, in their order of priority."""
    dropped: list[DroppedPriority] = field(default_factory=list)
    clash: list[Clash] = field(default_factory=list)
    exercised: list[RuleReference] = field(default_factory=list)

    def to_json(self) -> dict[str, Any]:
        lists = ("chosen_by", "rules", "dropped", "clash", "exercised")
        return {
            **self.selection.to_json(),
            "text": self.lines(),
            **{name: [asdict(item) for item in getattr(self, name)] for name in lists},
            "sources": {name: asdict(standing) for name, standing in self.sources.items()},
        }

    def lines(self) -> list[str]:
        return [*self._decision(), *self._dropped(), *self._others(), *self._subqueries()]

    def _decision(self) -> Iterator[str]:
        selected = self.selection.selected
        if selected is None:
            yield f"No source is selected: {self.selection.reason}."
            yield from (f"  {clash.why}" for clash in self.clash)
            return
        yield f"Selected {selected}."
        for place, choice in enumerate(self.chosen_by):
            yield f"  Rule {choice.rule} {'also ' * bool(place)}chose it."
            if choice.facts:
                yield f"    Given {_some(choice.facts)}."
            for cause, words in CAUSES.items():
                if rules := [str(each.rule) for each in choice.outranks if each.by == cause]:
                    yield f"    It outranks {_some(rules)} by {words}."
        yield f"  It pays {_bill(self.sources[selected].pays)}."

    def _dropped(self) -> Iterator[str]:
        if self.dropped:
            yield "Dropped, because they form a cycle:"
            yield from (f"  {each.better} over {each.worse}, by {CAUSES[each.by]}." for each in self.dropped)

    def _others(self) -> Iterator[str]:
        others = {name: each for name, each in self.sources.items() if each.verdict != "selected"}
        if others:
            yield "Why not the others:" if self.selection.selected else "The sources:"
        if len(others) <= _MOST_SOURCES:
            yield from _in_full(others)
            return
        runners_up = [name for name, each in others.items() if each.verdict in _CANDIDATES][:_RUNNERS_UP]
        yield from _in_full({name: others.pop(name) for name in runners_up})
        yield from _in_short(others)

    def _subqueries(self) -> Iterator[str]:
        for query, selection in self.selection.subqueries.items():
            yield f"Independent subquery {query}: {selection.selected or 'no source'}; {selection.reason}."


def _in_full(sources: Mapping[str, SourceVerdict]) -> Iterator[str]:
    alike: dict[tuple[str, str | None], list[str]] = defaultdict(list)
    for name, standing in sources.items():
        rule, given, facts = standing.why.partition(GIVEN)
        why = rule + given + _some(_FACT.findall(facts))
        alike[why, _bill(standing.pays) if standing.verdict in _CANDIDATES else None].append(name)
    for (why, bill), names in alike.items():
        yield f"  {', '.join(names)}: {why}."
        if bill:
            yield f"    {'Each' if len(names) > 1 else 'It'} pays {bill}."


def _in_short(sources: Mapping[str, SourceVerdict]) -> Iterator[str]:
    alike: dict[str, list[str]] = defaultdict(list)
    for name, standing in sources.items():
        alike["dearer" if standing.verdict == "dearer" else standing.why.partition(GIVEN)[0]].append(name)
    yield from (f"  {_some(names)}: {why}." for why, names in itertools.islice(alike.items(), _MOST_SOURCES))
    yield "The JSON has every source, with its facts and costs."


def _some(items: list[str]) -> str:
    more = f" and {len(items) - _MOST_ITEMS:,} more" if len(items) > _MOST_ITEMS else ""
    return ", ".join(items[:_MOST_ITEMS]) + more


def _bill(charges: list[Charge]) -> str:
    return ", ".join(map(str, charges)) or "nothing"
