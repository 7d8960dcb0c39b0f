"""Which rules propose which sources in one answer set, and how those rules rank."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache

from ..reading.knowledge import Knowledge
from ..reading.policy import PolicyRule, RuleKind
from ..reading.rules import Atom, Literal, Predicate
from ..reading.terms import Tree, unquote, write
from ..solving.answer_set import AnswerSet, Probe
from ..solving.evaluation import MAIN_QUERY
from ..solving.order import RuleClass, class_key


class Proposals:
    """For the overall query. A source that is down or excluded still counts as proposed."""

    def __init__(self, knowledge: Knowledge, answer_set: AnswerSet) -> None:
        self._knowledge, self._order = knowledge, answer_set.order
        core = [(rule, rule.head) for rule in knowledge.policy.of_kind(RuleKind.CORE) if rule.head]
        probes = [Probe([self.class_term(rule), head.args[0]], rule.rule.body) for rule, head in core]
        read = cache(RuleClass.read)
        self.of: dict[str, list[RuleClass]] = defaultdict(list)
        """For each source, the classes of the rules that propose it, in the policy's order."""
        self.applicable: set[int] = set()
        """The core rules whose body holds, for any query."""
        for key, source in (row for rows in answer_set.rows(probes) for row in rows):
            self.applicable.add((member := read(key)).rule)
            if member.query == MAIN_QUERY:
                self.of[source_name(source)].append(member)
        self._ranks: dict[RuleClass, int] = {}
        self._live: set[RuleClass] = set()
        self._leaders: dict[int, list[RuleClass]] = defaultdict(list)
        self._outranked: dict[RuleClass, tuple[int, str]] = {}
        self._below: dict[frozenset[RuleClass], dict[RuleClass, str]] = {}

    def class_term(self, rule: PolicyRule) -> str:
        return class_key(rule, self._knowledge.names.get(rule.number))

    def rank_without(self, ineligible: Collection[str]) -> None:
        """A rule outranks others only if it proposes a source that could be selected."""
        self._live = {
            each for source, members in self.of.items() if source not in ineligible for each in members
        }
        self._ranks = self._order.ranks(self._live)
        for member in sorted(self._live, key=lambda member: member.rule):
            if self.rank(member) == 0:
                self._leaders[member.rule].append(member)
        self._outranked = {
            member: (rule, cause)
            for rule, members in reversed(self._leaders.items())
            for member, cause in self._under(members).items()
        }

    def rank(self, member: RuleClass) -> int:
        """0 is the highest."""
        return self._ranks.get(member, 0)

    def highest(self, source: str) -> list[RuleClass]:
        top = min(map(self.rank, self.of.get(source, ())), default=0)
        return [member for member in self.of.get(source, ()) if self.rank(member) == top]

    def outranked_by(self, source: str) -> tuple[int, int, str] | None:
        """The rule that proposes the source, a leading rule above it, and the cause of that priority."""
        members = (each for each in sorted(self.of[source], key=self.rank) if each in self._outranked)
        return next(((each.rule, *self._outranked[each]) for each in members), None)

    def outranks(self, members: Iterable[RuleClass]) -> dict[int, str]:
        """The rules below these that propose an eligible source, each with the cause."""
        below = self._under(members)
        causes: dict[int, set[str]] = defaultdict(set)
        for member in self._live & below.keys():
            causes[member.rule].add(below[member])
        return {rule: min(found) if len(found) == 1 else "both" for rule, found in sorted(causes.items())}

    def _under(self, members: Iterable[RuleClass]) -> dict[RuleClass, str]:
        if (key := frozenset(members)) not in self._below:
            self._below[key] = self._order.below(key)
        return self._below[key]


def sources_where(answer_set: AnswerSet, predicate: Predicate, *more: str) -> set[str]:
    """The first arguments of a predicate's atoms."""
    (rows,) = answer_set.rows([Probe(["S"], [Literal.of(Atom(predicate, ("S", *more)))])])
    return {source_name(source) for (source,) in rows}


def source_name(term: Tree) -> str:
    return unquote(write(term))
