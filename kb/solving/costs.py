"""Weak constraints, prepared for either way of evaluation, and what their violations cost."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import Atom, Literal, Predicate, Rule
from ..reading.terms import Tree, is_variable, variables_in, write
from ..reading.vocabulary import QUERY_DESCRIPTION, QUERY_SOURCE
from .evaluation import Penalty

_INTEGER = re.compile(r"-?\d+")


class Violation(NamedTuple):
    """Violations with equal keys cost only once."""

    key: Hashable
    penalty: Penalty


class WeakConstraint:
    """A weak constraint whose violations are the distinct values of `variables` for which `body` holds.

    A literal such as `covers(S1,T,high)` in the paper's w1 only repeats instances, and would give one for
    each pair of sources. `helpers` count its matches instead, unless its predicate is `undecided`.
    """

    def __init__(self, rule: PolicyRule, is_shared: bool, undecided: frozenset[Predicate]) -> None:
        cost = rule.rule.cost
        assert cost is not None
        self.number, self.place = rule.number, rule.rule.place
        self.is_shared = is_shared
        """Whether another constraint of the same statement can give the same tuple."""
        self.helpers: list[Rule] = []
        self.body: list[Literal] = []
        self._owner = cost.statement if is_shared else rule.number
        self._counts: list[str] = []
        texts = [*map(str, rule.rule.body), cost.weight, cost.level, *cost.terms]
        uses = Counter(variable for text in texts for variable in variables_in(text))
        sources = {each.args[0] for part in rule.rule.body for each in part.atoms if _selects(each)}
        for literal in rule.rule.body:
            lone = _lone_variables(literal, uses) if sources.isdisjoint(literal.outer) else []
            if lone and cost.terms and not literal.predicates <= QUERY_DESCRIPTION:
                literal = self._projected(literal, lone)
            elif lone and not cost.terms and literal.predicates.isdisjoint(undecided):
                literal = self._counted(literal, lone)
            self.body.append(literal)
        instance = sorted({variable for literal in self.body for variable in literal.outer})
        self._level, self._weight, *self.terms = map(
            self._simple, (cost.level, cost.weight, *(cost.terms or instance))
        )
        self.has_tuple = bool(cost.terms)
        self.variables = list(dict.fromkeys(filter(is_variable, [self._level, self._weight, *self.terms])))

    def needs_value_of(self, variable: str) -> bool:
        """Whether `violation` needs it, even where it is the same in all violations that are compared."""
        return self.is_shared or variable in (self._level, self._weight)

    def violation(self, values: Mapping[str, Tree]) -> Violation:
        """From the value of each of `variables`."""
        level, weight, *terms = (
            write(values.get(term, term)) for term in (self._level, self._weight, *self.terms)
        )
        key = (self._owner, level, weight, *terms)
        for what, value in (("weight", weight), ("level", level)):
            if not _INTEGER.fullmatch(value):
                return Violation(key, Penalty(self.number, 0, 0, 1, f"{what} {value[:100]}"))
        times = math.prod(int(write(values[count])) for count in self._counts)
        return Violation(key, Penalty(self.number, int(level), int(weight), times))

    def _simple(self, term: str) -> str:
        """A number or a variable with the term's value."""
        if term.isdigit() or variables_in(term) == {term}:
            return term
        variable = f"__Term{len(self.body)}"
        self.body.append(Literal.comparison(f"{variable} = {term}"))
        return variable

    def _projected(self, literal: Literal, lone: list[str]) -> Literal:
        return self._helper(sorted(literal.outer.difference(lone)), literal)

    def _counted(self, literal: Literal, lone: list[str]) -> Literal:
        group, times = self._projected(literal, lone), f"__Times{len(self._counts)}"
        self._counts.append(times)
        count = Literal(literal.atoms, 0, f"{times} = #count {{ {','.join(lone)} : __atom0 }}")
        return self._helper([*group.atoms[0].args, times], group, count)

    def _helper(self, variables: Sequence[str], *body: Literal) -> Literal:
        predicate = Predicate(f"__matches{self.number}_{len(self.helpers)}", len(variables))
        self.helpers.append(Rule.derive(head := Atom(predicate, tuple(variables)), body, self.place))
        return Literal.of(head)


def weak_constraints(policy: Policy, undecided: frozenset[Predicate]) -> dict[int, WeakConstraint]:
    """By the rule's number."""
    costs = [(rule, rule.rule.cost) for rule in policy.of_kind(RuleKind.WEAK) if rule.rule.cost]
    sharing = Counter(cost.statement for _, cost in costs if cost.terms)
    return {
        rule.number: WeakConstraint(rule, bool(cost.terms) and sharing[cost.statement] > 1, undecided)
        for rule, cost in costs
    }


def penalties_of(violations: Iterable[Violation]) -> Iterable[Penalty]:
    """One penalty for each key. Of the constraints that share a tuple, the first is blamed."""
    return dict(sorted(violations, key=itemgetter(1), reverse=True)).values()


def _selects(atom: Atom) -> bool:
    return atom.predicate.unsigned == QUERY_SOURCE


def _lone_variables(literal: Literal, uses: Counter[str]) -> list[str]:
    """The variables of a plain positive literal that the weak constraint uses nowhere else."""
    atom = literal.positive_atom
    if atom is None or _selects(atom) or any(variables_in(arg) - {arg} for arg in atom.args):
        return []
    return [arg for arg in atom.args if uses[arg] == 1 and atom.args.count(arg) == 1]
