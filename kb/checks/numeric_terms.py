"""Finds the places in a rule where clingo needs an integer, and the comparisons."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from clingo import ast

from ..explaining.conditions import has_arithmetic
from ..reading.rules import Atom, Literal, Rule

WEIGHT, LEVEL, SUMMAND, OPERAND = "weight", "level", "summand", "operand"
A_NUMBER = "0"
"""Stands for a side of a comparison that is computed, and so is a number whatever its value."""

_OPERATIONS = (ast.ASTType.BinaryOperation, ast.ASTType.UnaryOperation, ast.ASTType.Interval)
_SUMS = (ast.AggregateFunction.Sum, ast.AggregateFunction.SumPlus)
_EXTREMES = (ast.AggregateFunction.Min, ast.AggregateFunction.Max)
_EQUALITIES = (ast.ComparisonOperator.Equal, ast.ComparisonOperator.NotEqual)
_INTEGER_TEST = re.compile(r"\|\w+\| >= 0|\((\w+)[-+*]\d\) !?= \1|(\w+) !?= \(\2[-+*]\d\)")


class IntegerUse(NamedTuple):
    term: str
    role: str
    conditions: tuple[Literal, ...]
    """The rest of the body, and the conditions of the aggregate's element in which the term stands."""


class ComparedTerms(NamedTuple):
    left: str
    right: str
    is_equality: bool
    text: str
    conditions: tuple[Literal, ...]


def numeric_terms(rule: Rule) -> Iterator[IntegerUse | ComparedTerms]:
    if rule.cost:
        for role, term in ((WEIGHT, rule.cost.weight), (LEVEL, rule.cost.level)):
            if not term.isdigit():
                yield from _integers(_parsed(f"p({term})").atom.symbol.arguments[0], role, rule.body)
    if rule.head and rule.head.atom and has_arithmetic(",".join(rule.head.atom.args)):
        yield from _within(_parsed(str(rule.head)), rule.body)
    for literal in rule.body:
        if literal.atom is None or has_arithmetic(",".join(literal.atom.args)):
            yield from _within(
                _parsed(str(literal)), tuple(each for each in rule.body if each is not literal)
            )


def _within(node: ast.AST, conditions: tuple[Literal, ...]) -> Iterator[IntegerUse | ComparedTerms]:
    kind = node.ast_type
    if kind in _OPERATIONS and not _is_negation(node):
        yield from _integers(node, OPERAND, conditions)
        return
    if kind == ast.ASTType.Comparison:
        if _INTEGER_TEST.fullmatch(str(node)):  # the usual ways to ask whether a value is an integer
            return
        sides = [node.term, *(guard.term for guard in node.guards)]
        for left, guard in zip(sides, node.guards, strict=False):
            is_equality = guard.comparison in _EQUALITIES
            yield ComparedTerms(_side(left), _side(guard.term), is_equality, str(node), conditions)
    if kind in (ast.ASTType.BodyAggregate, ast.ASTType.Aggregate):
        yield from _of_aggregate(node, conditions)
    for key in node.child_keys:
        children = getattr(node, key)
        local = "condition" in node.child_keys
        for child in children if isinstance(children, ast.ASTSequence) else [children] if children else []:
            yield from _within(child, (*conditions, *_local(node, child)) if local else conditions)


def _of_aggregate(node: ast.AST, conditions: tuple[Literal, ...]) -> Iterator[IntegerUse | ComparedTerms]:
    function = node.function if node.ast_type == ast.ASTType.BodyAggregate else None
    for guard in filter(None, (node.left_guard, node.right_guard)):
        is_equality = guard.comparison in _EQUALITIES
        if not (is_equality and function in _EXTREMES):
            yield ComparedTerms(A_NUMBER, _side(guard.term), is_equality, str(node), conditions)
    if function in _SUMS:
        for element in node.elements:
            if element.terms:
                yield from _integers(element.terms[0], SUMMAND, (*conditions, *_local(element)))


def _integers(term: ast.AST, role: str, conditions: tuple[Literal, ...]) -> Iterator[IntegerUse]:
    if term.ast_type in _OPERATIONS:
        for key in term.child_keys:
            yield from _integers(getattr(term, key), role, conditions)
    else:
        yield IntegerUse(str(term), role, conditions)


def _local(element: ast.AST, other_than: ast.AST | None = None) -> Iterator[Literal]:
    for condition in element.condition:
        if other_than is not None and condition == other_than:
            continue
        if condition.atom.ast_type == ast.ASTType.SymbolicAtom:
            yield Literal.of(Atom.read(str(condition.atom)), int(condition.sign))
        else:
            yield Literal.comparison(str(condition))


def _side(term: ast.AST) -> str:
    return A_NUMBER if term.ast_type in _OPERATIONS and not _is_negation(term) else str(term)


def _is_negation(term: ast.AST) -> bool:
    """A minus sign may also stand before a symbol."""
    return (
        term.ast_type == ast.ASTType.UnaryOperation
        and term.operator_type == ast.UnaryOperator.Minus
        and term.argument.ast_type not in _OPERATIONS
    )


def _parsed(literal: str) -> ast.AST:
    statements: list[ast.AST] = []
    ast.parse_string(f":- {literal}.", statements.append)
    node: ast.AST = statements[-1].body[0]
    return node
