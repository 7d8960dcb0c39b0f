"""The parts of an explanation, as JSON and as plain lines."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from ..reading.knowledge import Knowledge
from ..reading.policy import PolicyRule
from ..solving.selection import Selection

Verdict = Literal["selected", "tied", "dearer", "outranked", "ruled_out", "down", "never_proposed"]
CAUSES = {"context": "context", "preference": "user preference", "both": "context and user preference"}

# The plain lines list this many of a kind. The JSON has them all.
_MOST_SOURCES = 30
_MOST_ITEMS = 8
_RUNNERS_UP = 5
_CANDIDATES = ("tied", "dearer")
_MOST_ATOMS = 200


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
    facts: list[str] = field(default_factory=list)
    """The values of the weak constraint's aggregates."""

    def __str__(self) -> str:
        amount = self.weight if self.times == 1 else f"{self.times} × {self.weight}"
        aggregates = f" with {' and '.join(self.facts)}" if self.facts else ""
        return f"{amount} at level {self.level} for {self.rule}{aggregates}"


@dataclass(frozen=True)
class NearestRule:
    """The rule that came nearest to deriving an atom."""

    rule: RuleReference
    condition: str
    """The first that failed, as it is written."""
    needs: list[str]
    """That condition with its values filled in. Any one of these would have done."""
    facts: list[str]
    """Where the values of a failed comparison or aggregate came from."""
    failures: int
    nearest: NearestRule | None = None
    """If the policy derives the failed condition: the same for that."""

    def because_of(self, nearest: NearestRule | None) -> NearestRule:
        return replace(self, nearest=nearest)

    @property
    def deepest(self) -> NearestRule:
        return self.nearest.deepest if self.nearest else self

    def words(self, *, as_written: bool = False) -> str:
        return f"rule {self.rule} came nearest, but {self._needs(as_written)}"

    def _needs(self, as_written: bool) -> str:
        needs = f"needs {self.condition if as_written else ' or '.join(self.needs)}"
        if self.failures > 1:
            needs += f" and {self.failures - 1} more condition{'s' * (self.failures > 2)}"
        if self.nearest and not as_written:
            needs += f", for which rule {self.nearest.rule} {self.nearest._needs(as_written)}"
        return needs


@dataclass(frozen=True)
class SourceVerdict:
    """How one source fared."""

    verdict: Verdict
    why: str
    """One sentence, which ends with the facts."""
    pays: list[Charge] = field(default_factory=list)
    facts: list[str] = field(default_factory=list)
    nearest: NearestRule | None = None
    lacks: list[str] = field(default_factory=list)
    """Why its profile says that it cannot answer."""

    @property
    def cause(self) -> str:
        """`why` without the facts."""
        return self.why.removesuffix(because("", self.facts))


def because(cause: str, facts: list[str]) -> str:
    return f"{cause}, given {', '.join(facts)}" if facts else cause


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
    derived: list[str] | None = None
    """The atoms that `#show` or the caller asked for."""

    def to_json(self) -> dict[str, Any]:
        parts = ("chosen_by", "rules", "dropped", "clash", "exercised", "sources")
        return {
            **self.selection.to_json(),
            "text": self.lines(),
            **{name: _plain(getattr(self, name)) for name in parts},
            **({} if self.derived is None else {"derived": list(self.derived)}),
        }

    def lines(self) -> list[str]:
        return [
            *self._decision(),
            *(f"Warning: {warning}" for warning in self.selection.warnings),
            *self._outcomes(),
            *self._dropped(),
            *self._others(),
            *self._subqueries(),
            *self._derived(),
        ]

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
        partners = [
            name for name, each in self.sources.items() if each.verdict == "selected" and name != selected
        ]
        yield from (f"  {name} is {self.sources[name].why}." for name in partners)
        yield f"  {'Together they cost' if partners else 'It costs'} {_bill(self.sources[selected].pays)}."
        yield from _lacking(selected, self.sources[selected].lacks)

    def _outcomes(self) -> Iterator[str]:
        if outcomes := self.selection.outcomes:
            yield "The outcomes, from the cheapest:"
            for rank, outcome in enumerate(outcomes, 1):
                cost = ", ".join(f"{weight} at level {level}" for level, weight in outcome.cost.items())
                yield f"  {rank}. {' + '.join(outcome.sources)} costs {cost or 'nothing'}."

    def _derived(self) -> Iterator[str]:
        if self.derived is not None:
            yield "Derived:" if self.derived else "Derived: none of the atoms that were asked for."
            yield from (f"  {atom}" for atom in self.derived[:_MOST_ATOMS])
            if len(self.derived) > _MOST_ATOMS:
                yield f"  and {len(self.derived) - _MOST_ATOMS:,} more, which the JSON has."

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
    for name, each in sources.items():
        why = because(each.cause, [_some(each.facts)] if each.facts else [])
        alike[why, _bill(each.pays) if each.verdict in _CANDIDATES else None].append(name)
    for (why, bill), names in alike.items():
        yield f"  {', '.join(names)}: {why}."
        if bill:
            yield f"    {'Each' if len(names) > 1 else 'It'} costs {bill}."
        for name in names:
            yield from _lacking(name, sources[name].lacks)


def _in_short(sources: Mapping[str, SourceVerdict]) -> Iterator[str]:
    alike: dict[str, list[str]] = defaultdict(list)
    for name, each in sources.items():
        if each.nearest:
            alike[f"never proposed; {each.nearest.words(as_written=True)}"].append(name)
        else:
            alike["higher cost" if each.verdict == "dearer" else each.cause].append(name)
    for why, names in itertools.islice(alike.items(), _MOST_SOURCES):
        yield f"  {_some(names)}: {why}."
        # A source that has a similar name for what it lacks is likely the one that was meant.
        lacking = sorted(names, key=lambda name: not any(each.endswith("?") for each in sources[name].lacks))
        for name in lacking[:_RUNNERS_UP]:
            yield from _lacking(name, sources[name].lacks)
    yield "The JSON has every source, with its facts and costs."


def _lacking(name: str, lacks: list[str]) -> Iterator[str]:
    for each in lacks:
        yield f"    {name}{'' if each.startswith('has ') else ':'} {each}{'' if each.endswith('?') else '.'}"


def _plain(value: Any) -> Any:
    """As `dataclasses.asdict`, which takes several times as long."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, list):
        return [_plain(each) for each in value]
    return {key: _plain(each) for key, each in (value if isinstance(value, dict) else vars(value)).items()}


def _some(items: list[str]) -> str:
    more = f" and {len(items) - _MOST_ITEMS:,} more" if len(items) > _MOST_ITEMS else ""
    return ", ".join(items[:_MOST_ITEMS]) + more


def _bill(charges: list[Charge]) -> str:
    return ", ".join(map(str, charges)) or "nothing"
