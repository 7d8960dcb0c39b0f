"""Which classes of core rules can be the first to select, decided without search.

A class with a rule that proposes a source cannot be settled before some source is selected, so nothing
below it can be first. That bounds the leaders from above. Settling the classes from the top, and letting a
class wait for all that it might need, bounds them from below. Where the bounds meet, the answer is exact.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from ..reading.dependencies import Dependencies
from ..reading.policy import Policy, RuleKind
from ..reading.rules import Predicate, Rule
from ..reading.terms import Tree
from .order import Node, Order, RuleClass


class AwaitedRules:
    """For each ordered rule, the ordered auxiliary rules that it may have to wait for."""

    def __init__(self, policy: Policy) -> None:
        auxiliary = policy.of_kind(RuleKind.AUXILIARY)
        derivations = Dependencies(
            [
                Rule(
                    rule.rule.head,
                    tuple(policy.prerequisites(rule)),
                    rule.rule.place,
                    None,
                    rule.rule.defines,
                )
                for rule in auxiliary
            ]
        )
        ordered: dict[Predicate, list[int]] = {}
        for rule in auxiliary:
            if rule.is_ordered:
                ordered.setdefault(rule.rule.defines[0], []).append(rule.number)

        def deriving(predicates: Iterable[Predicate]) -> frozenset[int]:
            upstream = derivations.upstream(policy.auxiliary.intersection(predicates))
            return frozenset(number for predicate in upstream for number in ordered.get(predicate, ()))

        self.is_core = {rule.number: rule.kind is RuleKind.CORE for rule in policy.rules}
        self.to_fire: dict[int, frozenset[int]] = {}
        self.to_be_defeated: dict[int, list[frozenset[int]]] = {}
        for rule in policy.rules:
            if rule.is_ordered:
                used = (
                    predicate for literal in policy.prerequisites(rule) for predicate in literal.predicates
                )
                self.to_fire[rule.number] = deriving(used)
                self.to_be_defeated[rule.number] = [
                    deriving([atom.predicate]) for atom in policy.defeaters(rule)
                ]


def find_leaders(
    order: Order, needs: AwaitedRules, firing: set[RuleClass], defeated: Mapping[RuleClass, set[int]]
) -> set[RuleClass] | None:
    """The leading classes, or None if only a search can tell. `defeated` indexes `Policy.defeaters`."""
    proposing = {member for member in firing if needs.is_core[member.rule]}
    ranks = order.ranks(proposing)
    leaders = {member for member in proposing if ranks[member] == 0}
    progress = _Progress(order, needs, firing, defeated)
    progress.settle(held_back=proposing, selected=set())
    if not all(member in progress.ready and progress.has(needs.to_fire[member.rule]) for member in leaders):
        return None
    progress.settle(held_back=set(), selected={member.query for member in leaders})
    return None if progress.unsettled else leaders


class _Progress:
    def __init__(
        self,
        order: Order,
        needs: AwaitedRules,
        firing: set[RuleClass],
        defeated: Mapping[RuleClass, set[int]],
    ) -> None:
        self._order, self._needs, self._firing, self._defeated = order, needs, firing, defeated
        self.ready: set[Node] = set()
        self.unsettled = dict.fromkeys(order.from_the_top)
        self._waiting = Counter(member.rule for member in firing)

    def has(self, rules: Iterable[int]) -> bool:
        return not any(self._waiting[rule] for rule in rules)

    def settle(self, held_back: set[RuleClass], selected: set[Tree]) -> None:
        before = None
        while before != (before := len(self.ready) - len(self.unsettled)):
            for node in list(self.unsettled):
                if node not in self.ready:
                    if any(higher in self.unsettled for higher in self._order.above[node]):
                        continue
                    self.ready.add(node)
                    if isinstance(node, RuleClass) and node in self._firing:
                        self._waiting[node.rule] -= 1
                if not isinstance(node, RuleClass) or (
                    node not in held_back and self._can_settle(node, selected)
                ):
                    del self.unsettled[node]

    def _can_settle(self, member: RuleClass, selected: set[Tree]) -> bool:
        if member in self._firing and not self.has(self._needs.to_fire[member.rule]):
            return False
        defeaters = self._needs.to_be_defeated[member.rule]
        # A core rule's last defeater is its source's exclusion, which any selection brings about at once.
        moot = len(defeaters) - 1 if member.query in selected else None
        return all(self.has(defeaters[place]) for place in self._defeated.get(member, ()) if place != moot)
