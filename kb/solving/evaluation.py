"""What goes into one evaluation of a base, what comes out, and what both ways to evaluate share."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeAlias

from ...profiles import Summary, estimate
from ...queries import Query
from ...queries.facts import Fact, language_term
from ...queries.languages import LANGUAGES
from ...queries.parser_facts import respell
from ..reading.descriptions import term_of, to_atom
from ..reading.knowledge import Knowledge
from ..reading.patterns import substitute
from ..reading.policy import Policy, PolicyRule, Preference, RuleKind
from ..reading.preferences import Preferences
from ..reading.rules import Atom, Literal, Predicate, as_tuple
from ..reading.terms import Tree, arguments, write
from ..reading.vocabulary import ASKER, ESTIMATED, QUERY
from .order import Order, RuleClass

MAIN_QUERY = "q1"

Costs: TypeAlias = dict[int, int]
"""The weight to pay at each level."""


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
            yield from (Atom(ASKER, (str(fact),)) for fact in self.asker)


def parser_facts(query: Query, knowledge: Knowledge) -> tuple[Fact, ...]:
    """R(Q). In a language that ignores case, names are spelt as the ontology spells them."""
    return (
        respell(query.facts, knowledge.spellings) if LANGUAGES[query.language].ignores_case else query.facts
    )


class Payment(NamedTuple):
    """Ground instances of a weak constraint that are violated."""

    rule: int
    level: int
    weight: int
    times: int = 1


@dataclass(slots=True)
class Candidate:
    """A source that some preferred answer set selects, in the cheapest such answer set."""

    rule: int
    costs: Costs = field(default_factory=dict)
    payments: list[Payment] = field(default_factory=list)
    """Complete only when asked for."""

    def pay(self, level: int, weight: int) -> None:
        self.costs[level] = self.costs.get(level, 0) + weight

    def charge(self, payment: Payment) -> None:
        self.pay(payment.level, payment.weight * payment.times)
        self.payments.append(payment)

    def add(self, other: Candidate) -> None:
        for level, weight in other.costs.items():
            self.pay(level, weight)
        self.payments += other.payments


@dataclass(frozen=True)
class Evaluation:
    has_answer_set: bool
    candidates: dict[str, dict[str, Candidate]]
    """By independent query, then by source."""


def cost_order(costs: Costs, levels: Iterable[int]) -> tuple[int, ...]:
    return tuple(costs.get(level, 0) for level in levels)


def levels_of(candidates: Iterable[Candidate]) -> list[int]:
    """The levels at which something is paid, from the highest."""
    return sorted(
        {level for each in candidates for level, weight in each.costs.items() if weight}, reverse=True
    )


def can_be_asked(rule: PolicyRule) -> list[Literal]:
    """For a core rule, the conditions that its source is described, up, and knows the language."""
    if rule.kind is not RuleKind.CORE or rule.head is None:
        return []
    source = rule.head.args[:1]
    return [
        Literal.of(Atom(Predicate("__known", 1), source)),
        Literal.of(Atom(Predicate("__unavailable", 1), source), 1),
    ]


def payment_terms(rule: PolicyRule, policy: Policy) -> tuple[str, list[Literal]]:
    """A weak constraint's rule, level, weight and tuple as arguments; and the test that they are numbers."""
    cost = rule.rule.cost
    assert cost is not None
    # A pool makes several rules of one constraint. They share its stated tuple.
    first = next(each for each in policy.rules if each.rule.place == rule.rule.place) if cost.terms else rule
    terms = f"{first.number},{cost.level},{cost.weight},{as_tuple(cost.terms or rule.rule.variables)}"
    computed = [term for term in (cost.weight, cost.level) if not term.isdigit()]
    return terms, [Literal.comparison(f"|{term}| >= 0") for term in computed]


def conditional_preferences(policy: Policy) -> Iterator[tuple[str, tuple[Literal, ...]]]:
    """For each preference with a body: its number and variables as arguments, and the body."""
    for number, preference in enumerate(policy.preferences):
        if preference.body:
            yield f"{number},{as_tuple(_variables(preference))}", preference.body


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
    used = {QUERY, Predicate("__unavailable", 1)}
    return used.union(
        *(rule.rule.uses for rule in policy.rules), *(literal.predicates for literal in literals)
    )


def _variables(preference: Preference) -> list[str]:
    return sorted({variable for literal in preference.body for variable in literal.outer})
