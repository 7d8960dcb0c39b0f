"""The paper's evaluation program, compiled for a solver. It is completed by the `.lp` files that it names."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..reading.knowledge import Knowledge, contradictions
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import PLAIN, Compiled, Literal, Rule, as_tuple, function
from ..reading.syntax import engine_rules, engine_text
from ..reading.terms import variables_in
from ..reading.vocabulary import EXCLUDED
from .costs import WeakConstraint
from .evaluation import can_be_asked, conditional_preferences, named_sources
from .order import Order, class_key


def relevance(knowledge: Knowledge) -> Iterator[str]:
    """The rules that tell, from the selection input alone, which classes and preferences there are."""
    for rule in knowledge.policy.rules:
        if rule.is_ordered:
            yield PLAIN.derive(f"__class({_key(knowledge, rule)})", rule.input_body)
    for preference, args, body in conditional_preferences(knowledge.policy):
        yield Compiled.at(preference.place, PLAIN.derive(function("__prefer", args), body))


def selection_rules(knowledge: Knowledge, max_sources: int) -> Iterator[str]:
    """The core and auxiliary rules, and the structural rule."""
    yield from (engine_text("structure.lp"), *PLAIN.rules(engine_rules("exclusions.lp")))
    yield f"__most({max_sources})."
    yield from (f"__named({source})." for source in named_sources(knowledge.policy))
    for rule in knowledge.policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY):
        if rule.is_ordered:
            yield from _ordered(knowledge, rule)
        else:
            yield PLAIN.rule(rule.rule)


def cost_rules(constraints: Iterable[WeakConstraint]) -> Iterator[str]:
    for each in constraints:
        yield from PLAIN.rules(each.helpers)
        head = f"__violates({each.number},{as_tuple(each.variables)})"
        yield Compiled.at(each.place, PLAIN.derive(head, each.body))


def hard_constraints(policy: Policy) -> list[Rule]:
    """The policy's own, and those against its contradictions. The structural rule always excludes."""
    own = [rule.rule for rule in policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY, RuleKind.CONSTRAINT)]
    return [*(rule for rule in own if rule.head is None), *contradictions(own, [EXCLUDED])]


def readiness(order: Order) -> Iterator[str]:
    yield engine_text("readiness.lp")
    numbers = {node: number for number, node in enumerate(order.from_the_top)}
    yield f"__node(0..{len(numbers) - 1})."
    yield from (f"__node_of({member},{numbers[member]})." for member in order.classes)
    for lower, higher in order.above.items():
        yield from (f"__above({numbers[lower]},{numbers[each]})." for each in higher)


def _ordered(knowledge: Knowledge, rule: PolicyRule) -> Iterator[str]:
    """A rule that waits for those above it. structure.lp says what its atoms mean."""
    assert rule.head is not None
    key, defeaters = _key(knowledge, rule), knowledge.policy.defeaters(rule)
    # Ground rules that differ only in which facts they match are applied and settled together.
    undecided = (literal for literal in rule.rule.body if literal.predicates & knowledge.undecided)
    telling = variables_in(" ".join(map(str, (rule.head, *defeaters, *undecided))))
    instance = f"{key},{as_tuple(each for each in rule.rule.variables if each in telling)}"
    holds, applied = f"__holds({instance})", f"__applied({instance})"
    lines = [
        PLAIN.derive(holds, [*knowledge.policy.prerequisites(rule), *can_be_asked(rule)]),
        PLAIN.derive(applied, [Literal.of(atom, 1) for atom in defeaters], holds, f"__ready({key})"),
        PLAIN.derive(PLAIN.atom(rule.head), (), applied),
    ]
    yield from (Compiled.at(rule.rule.place, line) for line in lines)
    for atom in defeaters:
        yield PLAIN.derive(f"__settled({instance})", [Literal.of(atom)], f"__possible({instance})")
    if rule.kind is RuleKind.CORE:
        yield PLAIN.derive(function("__chose", (key, *rule.head.args)), (), applied)


def _key(knowledge: Knowledge, rule: PolicyRule) -> str:
    return class_key(rule, knowledge.names.get(rule.number))
