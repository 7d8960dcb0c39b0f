"""A base compiled for selection by grounding alone: what is grounded once, and what with each query."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from ..reading.dependencies import Dependencies
from ..reading.knowledge import Knowledge, contradictions
from ..reading.policy import PolicyRule, RuleKind
from ..reading.rules import PLAIN, STEP, Atom, Literal, Predicate, Rule, Writer
from ..reading.syntax import engine_text
from ..reading.terms import Tree, read_rows, variables_in
from ..reading.vocabulary import EXCLUDED, PER_QUERY
from .alternatives import Alternatives
from .direct_costs import Consequences
from .evaluation import can_be_asked, conditional_preferences, order_of, policy_inputs
from .grounding import input_rules
from .leaders import Needs, find_leaders
from .order import RuleClass, class_key


class Leaders(NamedTuple):
    queries: list[str]
    classes: list[str]
    """The arguments of `__leads`."""


class DirectProgram:
    """The base compiled for this way, when the descriptions use the given predicates.

    With `alternatives`, each step takes one of them as facts.
    """

    def __init__(
        self, knowledge: Knowledge, described: frozenset[Predicate], alternatives: Alternatives | None = None
    ) -> None:
        self.knowledge, self.alternatives = knowledge, alternatives
        policy = self._policy = knowledge.policy
        support = [rule.rule for rule in policy.of_kind(RuleKind.AUXILIARY, RuleKind.CONSTRAINT)]
        support += contradictions(support)
        self._consequences = Consequences(policy, support)
        own = [rule for rule in support if not self._consequences.include(rule)]
        everything = [*input_rules(knowledge, described), *own]
        dependencies = Dependencies(
            [rule for rule in everything if not (alternatives and alternatives.settles(rule))]
        )
        ordered = (rule.rule.defines[0] for rule in policy.rules if rule.is_ordered)
        contested = (predicate for rule in support if rule.head is None for predicate in rule.uses)
        rules, self.needed = dependencies.needed_for({*policy_inputs(policy), *ordered, *contested, EXCLUDED})
        self.writer = Writer(
            dependencies.downstream([*PER_QUERY, *(alternatives.open if alternatives else ())])
        )
        self._needs = Needs(policy)
        once = [rule for rule in rules if not self._is_per_query(rule)]
        self.once = list(PLAIN.rules(once))
        undecided = dependencies.undecided()
        decisive = [*undecided, *(rule for rule in once if rule.head is None)]
        self.needs_solving = bool(decisive)
        # Solving would forget an input that the policy rejects, though it still makes rules relevant.
        may_forget = not set(own).isdisjoint(decisive) and not set(own).issuperset(undecided)
        self.applies = self._consequences.only_rank and not (
            may_forget or any(map(self._is_per_query, undecided))
        )
        self.per_query = "\n".join(self._steps(rules, described))
        self.leaders = lru_cache(maxsize=32)(self._leaders)

    def _steps(self, rules: list[Rule], described: frozenset[Predicate]) -> Iterator[str]:
        yield engine_text("direct.lp")
        yield f"#program propose({STEP})."
        yield from self._bridges({*self.knowledge.facts, *described})
        yield from (self._step_rule(rule) for rule in rules if self._is_per_query(rule))
        yield from (line for rule in self._policy.rules if rule.is_ordered for line in self._probes(rule))
        for args, body in conditional_preferences(self._policy):
            yield self.writer.derive(f"__prefer({STEP},{args})", body)
        yield from self._consequences.compiled(self.writer)

    def _leaders(self, printed: tuple[str, ...]) -> dict[int, Leaders] | None:
        """From each alternative's rows of the first part: the leaders of those that violate no constraint."""
        tables = [_by_kind(text) for text in printed]
        keys = {row[0] for rows in tables for kind in ("class", "fires", "defeated") for row in rows[kind]}
        preferences = {row for rows in tables for row in rows["prefer"]}
        order = order_of(self.knowledge, map(RuleClass.read, keys), preferences)
        found = {}
        for place, rows in enumerate(tables):
            if rows["violated"]:
                continue
            defeated: dict[RuleClass, set[int]] = defaultdict(set)
            for key, defeater in rows["defeated"]:
                defeated[RuleClass.read(key)].add(int(str(defeater)))
            leaders = find_leaders(
                order, self._needs, {RuleClass.read(key) for (key,) in rows["fires"]}, defeated
            )
            if leaders is None or not self._consequences.are_exact_for(len({each.query for each in leaders})):
                return None
            found[place] = Leaders(
                [str(query) for (query,) in rows["query"]], [f"{each},{each.rule}" for each in leaders]
            )
        return found

    def _is_per_query(self, rule: Rule) -> bool:
        return not self.writer.per_query.isdisjoint([*rule.uses, *rule.defines])

    def _bridges(self, stated: set[Predicate]) -> Iterator[str]:
        """Facts are grounded once, even where rules add to their predicate with each query."""
        for predicate in sorted(stated & self.writer.per_query & self.needed):
            atom = Atom.general(predicate)
            yield f"{self.writer.atom(atom)} :- {PLAIN.atom(atom)}."

    def _step_rule(self, rule: Rule) -> str:
        return self._derive(self.writer.literal(rule.head) if rule.head else f"__violated({STEP})", rule.body)

    def _derive(self, head: str, body: Sequence[Literal]) -> str:
        """The rule, with `_` for each variable that it uses once. The grounder then skips their repeats."""
        uses = Counter(chain(variables_in(head), *(variables_in(part) for part in _parts(body))))

        def projected(literal: Literal) -> Literal:
            if (atom := literal.positive_atom) is None:
                return literal
            return Literal.of(atom._replace(args=tuple("_" if uses[arg] == 1 else arg for arg in atom.args)))

        return self.writer.derive(head, map(projected, body))

    def _probes(self, rule: PolicyRule) -> Iterator[str]:
        """The rules that tell whether a class is relevant, fires, or has an instance that is defeated."""
        derive, key = self._derive, f"{STEP},{class_key(rule, self.knowledge.names.get(rule.number))}"
        holds = [*self._policy.prerequisites(rule), *can_be_asked(rule)]
        defeaters = self._policy.defeaters(rule)
        body = [*holds, *(Literal.of(atom, 1) for atom in defeaters)]
        # As a mere link in the order, an unnamed rule with one context joins nothing that was not joined.
        if rule.number in self.knowledge.names or len(rule.contexts) > 1:
            yield derive(f"__class({key})", rule.input_body)
        if rule.head and rule.kind is RuleKind.CORE:
            yield derive(f"__proposes({key},{','.join(rule.head.args)})", body)
        else:
            yield derive(f"__fires({key})", body)
        for place, atom in enumerate(defeaters):
            if self._needs.to_be_defeated[rule.number][place]:
                yield derive(f"__defeated({key},{place})", [*holds, Literal.of(atom)])


def _parts(body: Iterable[Literal]) -> Iterator[str]:
    for literal in body:
        yield from literal.atom.args if literal.atom else [str(literal)]


def _by_kind(printed: str) -> dict[Tree, list[tuple[Tree, ...]]]:
    rows: dict[Tree, list[tuple[Tree, ...]]] = defaultdict(list)
    for row in read_rows(printed):
        rows[row[0]].append(row[1:])
    return rows
