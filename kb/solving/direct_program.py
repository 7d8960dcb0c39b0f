"""A base compiled for the direct way: what is grounded once, and what with each query."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ..reading.dependencies import Dependencies
from ..reading.knowledge import Knowledge, contradictions
from ..reading.policy import PolicyRule, RuleKind
from ..reading.rules import PLAIN, Atom, Compiled, Literal, Place, Predicate, Rule, function
from ..reading.syntax import engine_text
from ..reading.vocabulary import EXCLUDED, KNOWN, PER_QUERY, QUERY, QUERY_SOURCE
from .alternatives import Alternatives
from .direct_costs import Consequences
from .evaluation import can_be_asked, conditional_preferences, policy_inputs
from .grounding import input_rules
from .growth import Growth
from .leaders import Leadership
from .order import class_key
from .steps import STEP, StepWriter
from .triggers import Trigger, Triggers, triggers_in
from .value_checks import ValueChecks

_Line = tuple[Sequence[Literal], str]
"""A body, and a rule that was compiled from it."""


class DirectProgram:
    """The base compiled for this way, when the descriptions use the given predicates.

    With `alternatives`, each query takes them all as facts.
    """

    def __init__(
        self, knowledge: Knowledge, described: frozenset[Predicate], alternatives: Alternatives | None = None
    ) -> None:
        self.knowledge, self.alternatives = knowledge, alternatives
        policy = self._policy = knowledge.policy
        support = [rule.rule for rule in policy.of_kind(RuleKind.AUXILIARY, RuleKind.CONSTRAINT)]
        support += contradictions(support)
        self.consequences = consequences = Consequences(policy, support)
        everything = [*input_rules(knowledge, described), *consequences.independent]
        kept = [rule for rule in everything if not (alternatives and alternatives.settles(rule))]
        dependencies = Dependencies(kept)
        rules, self.needed = dependencies.needed_for(self._wanted(support))
        flow = Dependencies([*kept, *consequences.rules])
        open_predicates = alternatives.open if alternatives else frozenset()
        stated = described.union(knowledge.facts)
        self._given = (PER_QUERY | open_predicates) & self.needed
        defined = (predicate for rule in (*kept, *consequences.rules) for predicate in rule.defines)
        self.writer = StepWriter(
            flow.downstream([*PER_QUERY, *open_predicates, QUERY_SOURCE, EXCLUDED]),
            flow.downstream(open_predicates),
            only_given=self._given.difference(stated, defined),
            about_sources=flow.downstream([*described, KNOWN]),
        )
        self.leadership = Leadership(knowledge)
        self.checks = ValueChecks(knowledge, described, self.needed)
        once = [rule for rule in (*rules, *self.checks.rules) if not self._is_per_query(rule)]
        undecided, own = dependencies.undecided(), set(consequences.independent)
        decisive = [*undecided, *(rule for rule in once if rule.head is None)]
        self.needs_solving = bool(decisive)
        # Solving would forget an input that the policy rejects, though it still makes rules relevant.
        may_forget = not own.isdisjoint(decisive) and not own.issuperset(undecided)
        self.applies = consequences.only_rank and not (may_forget or any(map(self._is_per_query, undecided)))
        self._triggered: dict[frozenset[Trigger], str] = {}
        parts = self._parts(list(filter(self._is_per_query, rules)), stated)
        self.per_query = list(parts) if self.applies else []
        once += self.writer.projections.values()
        self.once = list(map(self.checks.written, once))
        self.growth = Growth(knowledge, described, once)

    def _wanted(self, support: list[Rule]) -> Iterator[Predicate]:
        yield from (*policy_inputs(self._policy), EXCLUDED)
        yield from (rule.rule.defines[0] for rule in self._policy.rules if rule.is_ordered)
        yield from (predicate for rule in support if rule.head is None for predicate in rule.uses)
        for constraint in self.consequences.weak.values():
            yield from (predicate for helper in constraint.helpers for predicate in helper.defines)

    def first_parts(self, facts: Iterable[Atom]) -> list[str]:
        """The parts to ground for a query with these facts, to learn which classes fire."""
        present = triggers_in(facts)
        return ["propose", *(part for triggers, part in self._triggered.items() if triggers <= present)]

    def _parts(self, rules: list[Rule], stated: frozenset[Predicate]) -> Iterator[str]:
        yield engine_text("direct.lp")
        alternatives = self.alternatives.open if self.alternatives else frozenset()
        triggers = Triggers(rules, stated | alternatives)
        by_triggers: dict[frozenset[Trigger], list[str]] = defaultdict(list)
        for body, line in self._proposing(rules, stated):
            by_triggers[triggers.of(body)].append(line)
        for number, (needed, lines) in enumerate(by_triggers.items()):
            part = self._triggered.setdefault(needed, f"propose{number}") if needed else "propose"
            yield from (f"#program {part}({STEP}).", *lines)
        yield f"#program defeats({STEP})."
        yield from (line for rule in self._policy.rules if rule.is_ordered for line in self._defeats(rule))
        yield f"#program rank({STEP})."
        yield from self.consequences.compiled(self.writer)

    def _proposing(self, rules: list[Rule], stated: frozenset[Predicate]) -> Iterator[_Line]:
        writer = self.writer
        # Stated facts are grounded once, even where rules add to their predicate with each query.
        for predicate in sorted(stated & writer.per_query & self.needed):
            head = Literal.of(atom := Atom.general(predicate))
            ranges = writer.conditions((), writer.scope([head]))
            yield (), writer.derive(writer.atom(atom), (), PLAIN.atom(atom), *ranges)
        for atom in map(Atom.general, sorted(self._given - writer.only_given)):
            yield (), writer.derive(writer.atom(atom), (), str(writer.given(atom)))
        for rule in rules:
            yield (
                (rule.body, writer.compile(rule))
                if rule.head
                else self._note("violated", rule.body, rule.place)
            )
        yield (), writer.tell("__note", ["query(Query)"], [Literal.of(Atom(QUERY, ("Query",)))])
        for preference, args, body in conditional_preferences(self._policy):
            yield self._note(function("prefer", args), body, preference.place)
        yield from (line for each in self._policy.rules if each.is_ordered for line in self._firing(each))
        for rule in filter(self._is_per_query, self.checks.rules):
            assert rule.head is not None
            yield rule.body, writer.tell("__note", [function("fault", rule.head.atoms[0].args)], rule.body)

    def _note(self, note: str, body: Sequence[Literal], place: Place) -> _Line:
        return body, Compiled.at(place, self.writer.tell("__note", [note], body))

    def _is_per_query(self, rule: Rule) -> bool:
        return not self.writer.per_query.isdisjoint([*rule.uses, *rule.defines])

    def _firing(self, rule: PolicyRule) -> Iterator[_Line]:
        """The rules that tell whether a class is relevant, and whether it fires."""
        key, tell = class_key(rule, self.knowledge.names.get(rule.number)), self.writer.tell
        body = [*rule.rule.body, *can_be_asked(rule)]
        yield rule.input_body, tell("__class", [key], rule.input_body)
        if rule.head and rule.kind is RuleKind.CORE:
            allowed = Literal.of(Atom(EXCLUDED, rule.head.args), 1)
            proposes = tell("__proposes", [key, *rule.head.args], [*body, allowed])
            yield body, Compiled.at(rule.rule.place, proposes)
        else:
            yield body, tell("__fires", [key], body)

    def _defeats(self, rule: PolicyRule) -> Iterator[str]:
        key = class_key(rule, self.knowledge.names.get(rule.number))
        holds = [*self._policy.prerequisites(rule), *can_be_asked(rule)]
        for place, atom in enumerate(self._policy.defeaters(rule)):
            if self.leadership.needs.to_be_defeated[rule.number][place]:
                yield self.writer.tell("__defeated", [key, str(place)], [*holds, Literal.of(atom)])
