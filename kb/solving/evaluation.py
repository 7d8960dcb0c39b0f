"""What goes into one evaluation of a base, what comes out, and what both ways to evaluate share."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias, TypeVar

from ...profiles import Summary, estimate
from ...queries import Query
from ...queries.facts import Fact, language_term
from ...queries.languages import LANGUAGES
from ...queries.parser_facts import respell
from ..reading.constants import with_values
from ..reading.descriptions import term_of, to_atom
from ..reading.knowledge import Knowledge
from ..reading.patterns import substitute
from ..reading.policy import Policy, PolicyRule, Preference, RuleKind
from ..reading.preferences import Preferences
from ..reading.rules import Atom, Literal, Predicate, as_tuple
from ..reading.terms import Tree, arguments, is_ground, write
from ..reading.vocabulary import ASKER, ESTIMATED, KNOWN, QUERY, QUERY_SOURCE, UNAVAILABLE
from .answer_set import AnswerSet
from .grounding import Fault
from .order import Order, RuleClass

MAIN_QUERY = "q1"

Costs: TypeAlias = dict[int, int]
"""The total weight at each level."""

Key = TypeVar("Key", str, int)


@dataclass(frozen=True)
class Situation:
    """All that changes from one query to the next."""

    query: Query
    down: Collection[str]
    asker: Collection[Atom]
    summaries: Mapping[str, Summary]

    def facts(self, knowledge: Knowledge, needed: Collection[Predicate]) -> Iterator[Atom]:
        query = self.query
        facts = [*parser_facts(query, knowledge), *query.value_facts]
        facts.append(Fact("__language", (language_term(query.language),)))
        if self.summaries and not ESTIMATED.isdisjoint(needed):
            facts += estimate(self.summaries, query)
        yield from (
            to_atom(fact) for fact in facts if (fact.predicate, len(fact.args), fact.positive) in needed
        )
        yield from (Atom(Predicate("__down", 1), (term_of(name),)) for name in self.down)
        if ASKER in needed:
            yield from (Atom(ASKER, (str(with_values(fact, knowledge.constants)),)) for fact in self.asker)


def parser_facts(query: Query, knowledge: Knowledge) -> tuple[Fact, ...]:
    """R(Q). In a language that ignores case, names are spelt as the ontology spells them."""
    return (
        respell(query.facts, knowledge.spellings) if LANGUAGES[query.language].ignores_case else query.facts
    )


class Penalty(NamedTuple):
    """Ground instances of a weak constraint that are violated."""

    rule: int
    level: int
    weight: int
    times: int = 1
    ignored: str = ""
    """If the weight or level is no integer: which, and its value. `weight` is then 0."""


class Candidate:
    """How a source fares in the cheapest preferred answer set that selects it. Several may share one."""

    __slots__ = ("costs", "ignored", "penalties", "rule")

    def __init__(self, rule: int, penalties: Iterable[Penalty]) -> None:
        times: dict[tuple[int, int, int, str], int] = defaultdict(int)
        costs: Costs = defaultdict(int)
        for number, level, weight, count, ignored in penalties:
            times[number, level, weight, ignored] += count
            costs[level] += weight * count
        self.rule = rule
        """The core rule that selects it."""
        self.penalties = [Penalty(*key[:3], count, key[3]) for key, count in sorted(times.items()) if count]
        self.ignored = [each for each in self.penalties if each.ignored]
        self.costs = {level: costs[level] for level in sorted(costs, reverse=True) if costs[level]}
        """From the highest level, without those that cost nothing."""


@dataclass(frozen=True)
class Evaluation:
    has_answer_set: bool
    candidates: dict[str, dict[str, Candidate]]
    """By independent query, then by source."""
    faults: list[Fault]
    selecting: Callable[[Collection[str], Collection[Predicate]], AnswerSet | None]
    """The cheapest answer set with just these sources for the overall query, if it has these predicates."""


def cost_order(costs: Costs, levels: Iterable[int]) -> tuple[int, ...]:
    return tuple(costs.get(level, 0) for level in levels)


def levels_of(candidates: Iterable[Candidate]) -> list[int]:
    """The levels at which some candidate has a cost, from the highest."""
    return sorted({level for each in set(candidates) for level in each.costs}, reverse=True)


def cheapest_first(candidates: Mapping[Key, Candidate]) -> list[Key]:
    """Equal costs go by key."""
    levels = levels_of(candidates.values())
    order = {each: cost_order(each.costs, levels) for each in set(candidates.values())}
    return sorted(candidates, key=lambda key: (order[candidates[key]], key))


def can_be_asked(rule: PolicyRule) -> list[Literal]:
    """For a core rule, the conditions that its source is described, up, and knows the language."""
    if rule.kind is not RuleKind.CORE or rule.head is None:
        return []
    source = rule.head.args[:1]
    return [
        Literal.of(Atom(KNOWN, source)),
        Literal.of(Atom(UNAVAILABLE, source), 1),
    ]


def named_sources(policy: Policy) -> set[str]:
    """The sources that stand as constants in `query_source` atoms. They may be undescribed."""
    literals = (part for rule in policy.rules for part in (*rule.rule.body, rule.rule.head) if part)
    atoms = (
        atom for literal in literals for atom in literal.atoms if atom.predicate.unsigned == QUERY_SOURCE
    )
    return {atom.args[0] for atom in atoms if is_ground(atom.args[0])}


def conditional_preferences(policy: Policy) -> Iterator[tuple[Preference, list[str], tuple[Literal, ...]]]:
    """Each preference with a body: itself, its number and variables as arguments, and the body."""
    for number, preference in enumerate(policy.preferences):
        if preference.body:
            yield preference, [str(number), as_tuple(_variables(preference))], preference.body


def order_of(
    knowledge: Knowledge, classes: Iterable[RuleClass], holding: Collection[tuple[Tree, ...]]
) -> Order:
    """The order, given the rows of `conditional_preferences` that hold."""
    policy, preferences = knowledge.policy, knowledge.preferences
    if holding:
        stated = [preference for preference in policy.preferences if not preference.body]
        for number, values in holding:
            preference = policy.preferences[int(write(number))]
            bindings = dict(zip(_variables(preference), arguments(values), strict=True))
            better, worse = (substitute(side, bindings) for side in (preference.better, preference.worse))
            stated.append(replace(preference, better=better, worse=worse))
        preferences = Preferences(knowledge.names.values(), stated)
        preferences.report_cycle()
    return Order(policy, preferences, classes)


def policy_inputs(policy: Policy) -> set[Predicate]:
    """Every predicate that evaluating the policy reads."""
    literals = [
        *(literal for rule in policy.rules for literal in can_be_asked(rule)),
        *(literal for preference in policy.preferences for literal in preference.body),
    ]
    used = {QUERY, KNOWN, UNAVAILABLE}
    return used.union(
        *(rule.rule.uses for rule in policy.rules), *(literal.predicates for literal in literals)
    )


def _variables(preference: Preference) -> list[str]:
    return sorted({variable for literal in preference.body for variable in literal.outer})
