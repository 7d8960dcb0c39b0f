"""Rules that find the values which clingo miscomputes without a word.

It lets integers wrap at 32 bits, and takes any string or constant to be greater than any number. For each
place in a user's rule where that can happen, a check derives `__fault` when it does.
"""

from __future__ import annotations

import itertools
import operator
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from clingo import ast

from ...queries.facts import LARGEST_NUMBER
from ..reading.dependencies import Dependencies
from ..reading.knowledge import ENGINE_FILES, Knowledge
from ..reading.policy import RuleKind, evaluable_part, is_arithmetic
from ..reading.rules import PLAIN, Atom, Literal, Place, Predicate, Rule
from ..reading.syntax import read_literal
from ..reading.terms import Tree, arguments, name_anonymous, without_strings, write
from ..reading.vocabulary import KNOWN, QUERY, QUERY_SOURCE
from .grounding import Fault
from .integers import Integers

_FAULT = Predicate("__fault", 2)
_ORDERINGS = {
    ast.ComparisonOperator[name].value for name in ("LessThan", "LessEqual", "GreaterThan", "GreaterEqual")
}
_TOTALS = {
    ast.AggregateFunction.Count.value: "#count",
    ast.AggregateFunction.Sum.value: "#sum",
    ast.AggregateFunction.SumPlus.value: "#sum+",
}
_WORTH_PARSING = re.compile(r"[<>+*]|[\w)']-|#sum")
_SCALE = 4096

# For each operator: its sign, its exact result, and a test that clingo can do and that every overflow passes.
_OPERATIONS: dict[int, tuple[str, Callable[[int, int], int], str]] = {
    ast.BinaryOperator.Plus.value: ("+", operator.add, "((__A^(__A+__B))&(__B^(__A+__B))) < 0"),
    ast.BinaryOperator.Minus.value: ("-", operator.sub, "((__A^__B)&(__A^(__A-__B))) < 0"),
    ast.BinaryOperator.Multiplication.value: ("*", operator.mul, f"(|__A|-1) >= {LARGEST_NUMBER}/(|__B|?1)"),
    ast.BinaryOperator.Power.value: ("**", lambda base, power: base ** min(power, 32), "__B > 1"),
}


class _Check(NamedTuple):
    """It holds wherever the rule's body does, `without` one literal and with `conditions`."""

    kind: str
    conditions: list[Literal]
    without: Literal | None
    describe: Callable[[str, str], str | None]
    """From the values of `__A` and `__B`: what is wrong, if anything is."""


class ValueChecks:
    """The checks that need only the `available` predicates."""

    def __init__(
        self,
        knowledge: Knowledge,
        described: frozenset[Predicate],
        available: Collection[Predicate],
    ) -> None:
        self._checks = _checks(knowledge, described)
        self.rules = [rule for rule, _ in self._checks if all(used in available for used in rule.uses)]

    @staticmethod
    def written(rule: Rule) -> str:
        """Any rule. What clingo says about a check is not the user's concern, so a check has no place."""
        return str(PLAIN.rule(rule)) if _FAULT in rule.defines else PLAIN.rule(rule)

    def faults(self, rows: Iterable[Sequence[Tree]]) -> Iterator[Fault]:
        """From the arguments of `__fault` atoms."""
        for number, values in rows:
            rule, check = self._checks[int(write(number))]
            if text := check.describe(*(write(value)[:100] for value in arguments(values))):
                yield Fault(rule.place, check.kind, text)


def _checks(knowledge: Knowledge, described: frozenset[Predicate]) -> list[tuple[Rule, _Check]]:
    policy = knowledge.policy
    rules = [rule for rule in knowledge.inputs if rule.place.file not in ENGINE_FILES]
    rules += [fact for facts in knowledge.facts.values() for fact in facts if _is_computed(fact)]
    rules += [rule.rule for rule in policy.rules]
    rules += [Rule(None, each.body, each.place) for each in policy.preferences if each.body]
    integers = Integers(knowledge, described)
    own = [rule.rule for rule in policy.rules if rule.kind is not RuleKind.CORE]
    consequences = Dependencies(own).downstream([QUERY_SOURCE])
    found: list[tuple[Rule, _Check]] = []
    for rule in rules:
        for check in [*_comparisons(rule, integers), *_operations(rule), *_sums(rule, knowledge.undecided)]:
            rest = [each for part in rule.body if part is not check.without for each in _for_any_source(part)]
            conditions = [each for part in check.conditions for each in _for_any_source(part)]
            body, _ = evaluable_part([*rest, *conditions], consequences)
            if all(condition in body for condition in conditions):
                head = Atom(_FAULT, (str(len(found)), "(__A,__B)"))
                found.append((Rule.derive(head, body, rule.place), check))
    return found


def _is_computed(fact: Rule) -> bool:
    return any(map(is_arithmetic, fact.head.atoms[0].args if fact.head else ()))


def _for_any_source(literal: Literal) -> list[Literal]:
    """A value is at fault whichever source is selected."""
    if (atom := literal.positive_atom) and atom.predicate == QUERY_SOURCE:
        return [Literal.of(Atom(KNOWN, atom.args[:1])), Literal.of(Atom(QUERY, atom.args[1:]))]
    return [literal]


def _comparisons(rule: Rule, integers: Integers) -> Iterator[_Check]:
    for literal in rule.body:
        for node, context in _descendants(None if literal.atom else _parsed(str(literal)), []):
            for left, right, binding in _ordered_pairs(node):
                local = [*context, *binding]
                for number, other in ((left, right), (right, left)):
                    if other in _TOTALS.values() or integers.hold(other, (*rule.body, *local)):
                        continue
                    tests = [f"#inf < __A <= {LARGEST_NUMBER}", f"{LARGEST_NUMBER} < __B < #sup"]
                    aggregate, value = (f"a {number}", "0") if number in _TOTALS.values() else ("", number)
                    conditions = [*local, *_conditions(value, other, *tests)]
                    yield _Check("comparison", conditions, literal, partial(_compared, aggregate))


def _ordered_pairs(node: ast.AST) -> Iterator[tuple[str, str, list[Literal]]]:
    """The terms on either side of each <, <=, > and >=, and the conditions that bind the first.

    "#count" stands for an aggregate that is a number. A #min or #max is one of its elements' first terms.
    """
    if node.ast_type == ast.ASTType.Comparison:
        terms = [str(node.term), *(str(guard.term) for guard in node.guards)]
        for guard, (left, right) in zip(node.guards, itertools.pairwise(terms), strict=True):
            if guard.comparison in _ORDERINGS:
                yield left, right, []
    elif node.ast_type in (ast.ASTType.BodyAggregate, ast.ASTType.Aggregate):
        total = _TOTALS.get(node.function) if node.ast_type == ast.ASTType.BodyAggregate else "#count"
        guards = filter(None, (node.left_guard, node.right_guard))
        for bound in (str(guard.term) for guard in guards if guard.comparison in _ORDERINGS):
            if total:
                yield total, bound, []
            else:
                yield from ((str(each.terms[0]), bound, _local(each)) for each in node.elements if each.terms)


def _compared(aggregate: str, number: str, other: str) -> str:
    left = aggregate or f"the number {number}"
    return f"{left} is compared with {other}, which is no number and so counts as greater"


def _operations(rule: Rule) -> Iterator[_Check]:
    cost = (rule.cost.weight, rule.cost.level) if rule.cost else ()
    head = rule.head.atom.args if rule.head and rule.head.atom else ()
    texts: list[tuple[str, Literal | None]] = [(f"0 = {term}", None) for term in (*cost, *head)]
    texts += ((str(literal), literal) for literal in rule.body)
    for text, literal in texts:
        for node, context in _descendants(_parsed(text), []):
            if node.ast_type == ast.ASTType.BinaryOperation and node.operator_type in _OPERATIONS:
                sign, exact, test = _OPERATIONS[node.operator_type]
                conditions = [*context, *_conditions(str(node.left), str(node.right), test)]
                if name_anonymous(str(node), itertools.repeat("")) == str(node):  # it has no `_`
                    yield _Check("overflow", conditions, literal, partial(_overflowed, sign, exact))


def _overflowed(sign: str, exact: Callable[[int, int], int], left: str, right: str) -> str | None:
    if not all(re.fullmatch(r"-?\d+", value) for value in (left, right)):
        return None
    if -LARGEST_NUMBER - 1 <= exact(int(left), int(right)) <= LARGEST_NUMBER:
        return None
    return f"{left} {sign} {right} does not fit in clingo's 32 bits, so the result is wrong"


def _sums(rule: Rule, undecided: frozenset[Predicate]) -> Iterator[_Check]:
    """A sum that has wrapped is far from the sum of the same weights at a smaller scale."""
    for literal in rule.body:
        if (
            literal.atom
            or literal.predicates & undecided
            or (node := _parsed(literal.template or "")) is None
        ):
            continue
        if node.ast_type != ast.ASTType.Literal or (total := node.atom).ast_type != ast.ASTType.BodyAggregate:
            continue
        name = _TOTALS.get(total.function, "")
        guards = [guard for guard in (total.left_guard, total.right_guard) if guard is not None]
        if (
            name.startswith("#sum")
            and len(guards) == 1
            and guards[0].comparison == ast.ComparisonOperator.Equal.value
        ):
            elements = "; ".join(f"{each.terms[0]}/{_SCALE},{each}" for each in total.elements if each.terms)
            scaled = Literal(literal.atoms, 0, f"__B = {name} {{ {elements} }}", frozenset({"__B"}))
            tests = (f"__A = {guards[0].term}", f"|__B-__A/{_SCALE}| > {LARGEST_NUMBER // _SCALE}")
            yield _Check("overflow", [scaled, *map(Literal.comparison, tests)], None, _summed)


def _summed(wrapped: str, _: str) -> str:
    return f"a #sum does not fit in clingo's 32 bits, and comes out as {wrapped}"


def _conditions(left: str, right: str, *tests: str) -> list[Literal]:
    return [Literal.comparison(text) for text in (f"__A = {left}", f"__B = {right}", *tests)]


def _parsed(literal: str) -> ast.AST | None:
    """The syntax tree of a literal, if it may hold anything to check."""
    if not _WORTH_PARSING.search(without_strings(literal)):
        return None
    statements: list[ast.AST] = []
    ast.parse_string(f":- {literal}.", statements.append)
    node: ast.AST = statements[-1].body[0]
    return node


def _descendants(node: ast.AST | None, context: list[Literal]) -> Iterator[tuple[ast.AST, list[Literal]]]:
    """Each with the conditions of the aggregate's element that it stands in, which bind its variables."""
    if node is None:
        return
    yield node, context
    if "condition" in node.child_keys:
        context = _local(node)
    for key in node.child_keys:
        child = getattr(node, key)
        for each in child if isinstance(child, ast.ASTSequence) else [child]:
            # A comparison must not be its own condition: it is what the wrong value may falsify.
            own = [literal for literal in context if key != "condition" or str(literal) != str(each)]
            yield from _descendants(each, own)


def _local(element: ast.AST) -> list[Literal]:
    return [read_literal(each, Place("", 0, 0)) for each in element.condition]
