"""Reads program text into rules, with clingo's parser, and reports mistakes at their place."""

from __future__ import annotations

import functools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

import clingo
from clingo import ast

from ...config.errors import InputError
from ...config.text import read_text
from .constants import Definition
from .lexing import STRING, screen_rules
from .rules import PLAIN, Atom, Cost, Literal, Place, Predicate, Rule, Show, function
from .terms import is_ground, variables_in, without_strings

Report: TypeAlias = Callable[[InputError], None]
"""Takes each mistake. Loading stops at the first; a checker collects them all."""

_MESSAGE = re.compile(r"<(?:string|block)>:(\d+):(\d+)\S* error: (.*)")
_UNSAFE_VARIABLE = re.compile(r"note: '(.*)' is unsafe")
_PLAIN_FACT = re.compile(rf"-?[a-z]\w*(?:\((?:{STRING}|[\w,])*\))?\.\Z")
_IGNORED = {ast.ASTType.Comment, ast.ASTType.Defined}


def stop(error: InputError) -> None:
    raise error


@dataclass
class Program:
    rules: list[Rule] = field(default_factory=list)
    constants: list[Definition] = field(default_factory=list)
    shows: list[Show] = field(default_factory=list)


def read_program(files: Iterable[Path], report: Report = stop) -> Program:
    program = Program()
    for file in files:
        try:
            part = parse_program(read_text(file), str(file), report)
        except InputError as error:
            report(error)
        else:
            program.rules += part.rules
            program.constants += part.constants
            program.shows += part.shows
    return program


def parse_program(text: str, file: str, report: Report = stop) -> Program:
    return _parse(screen_rules(text, file), file, report)


@functools.cache
def engine_text(name: str) -> str:
    """One of the engine's own `.lp` files."""
    return (Path(__file__).parent.parent / "logic" / name).read_text(encoding="utf-8")


@functools.cache
def engine_rules(name: str) -> tuple[Rule, ...]:
    return tuple(_parse(engine_text(name), name, stop).rules)


def _parse(text: str, file: str, report: Report) -> Program:
    lines = text.split("\n")

    def place(line: int, byte: int) -> Place:
        if line > len(lines) or not text.strip():
            return Place(file, text.rstrip().count("\n") + 1, len(text.rstrip().rpartition("\n")[2]) + 1)
        return Place(file, line, len(lines[line - 1].encode()[: byte - 1].decode(errors="ignore")) + 1)

    statements: list[ast.AST] = []
    messages: list[str] = []
    try:
        ast.parse_string(text, statements.append, logger=lambda _, message: messages.append(message))
    except RuntimeError:
        for found in filter(None, map(_MESSAGE.match, messages)):
            at_end = "unexpected EOF" in found[3]
            where = place(len(lines) + 1 if at_end else int(found[1]), int(found[2]))
            report(where.error("syntax error: a full stop or a bracket is missing" if at_end else found[3]))
    program = Program()
    for statement in statements:
        begin = statement.location.begin
        start = own = place(begin.line, begin.column)
        if statement.ast_type == ast.ASTType.Minimize and not lines[start.line - 1].startswith(
            ":~", start.column - 1
        ):
            begin = statement.weight.location.begin  # each element of a #minimize has a place of its own
            own = place(begin.line, begin.column)
        try:
            _take(statement, own, start, program)
        except InputError as error:
            report(error)
    return program


def report_unsafe(rules: Sequence[Rule], report: Report = stop) -> None:
    """Report each rule with a variable that nothing binds."""
    rules = [rule for rule in rules if not (rule.is_fact and is_ground(str(rule.head)))]
    for message in _safety_errors(list(map(_on_one_line, rules))):
        if found := _MESSAGE.match(message):
            report(rules[int(found[1]) - 1].place.error(_unsafe_cause(message) or found[3]))


def unsafe_variables(variables: Iterable[str], body: Iterable[Literal]) -> set[str]:
    """The variables, of those given and those in the body, that the body does not bind."""
    errors = _safety_errors([PLAIN.derive(function("__head", variables), body)])
    return {name for message in errors for name in _UNSAFE_VARIABLE.findall(message)}


def _safety_errors(lines: list[str]) -> list[str]:
    messages: list[str] = []
    control = clingo.Control(
        ["--warn=none"], logger=lambda _, message: messages.append(message), message_limit=len(lines) + 20
    )
    with suppress(RuntimeError):
        control.add("\n".join(lines))
        control.ground([])
    return messages


def _on_one_line(rule: Rule) -> str:
    if rule.cost is None:
        return PLAIN.rule(rule)
    return PLAIN.derive(function("__cost", [rule.cost.weight, rule.cost.level, *rule.cost.terms]), rule.body)


def _unsafe_cause(message: str) -> str | None:
    found = _UNSAFE_VARIABLE.findall(message)
    names = sorted({name for name in found if not _is_generated(name)} or {"_" for _ in found})
    if not names:
        return None
    plural = len(names) > 1
    return (
        f"unsafe variable{'s' * plural} {', '.join(names)}: "
        f"no positive literal of the body binds {'them' if plural else 'it'}"
    )


def _is_generated(variable: str) -> bool:
    """Whether clingo or the engine made the variable up, for an interval or a `_`."""
    return variable.startswith("#") or (variable.startswith("_") and variable.endswith("'"))


def _take(statement: ast.AST, place: Place, start: Place, program: Program) -> None:
    kind = statement.ast_type
    if kind == ast.ASTType.Rule and _PLAIN_FACT.match(text := str(statement)):
        # Most of a large domain theory is facts, and walking their syntax trees would dominate loading.
        program.rules.append(Rule.derive(Atom.read(text[:-1]), (), place))
    elif kind in (ast.ASTType.Rule, ast.ASTType.Minimize):
        program.rules += (_rule(variant, place, start) for variant in statement.unpool())
    elif kind == ast.ASTType.ShowSignature:
        if statement.name:
            atom = Atom.general(Predicate(statement.name, statement.arity, bool(statement.positive)))
            program.shows.append(Show(str(atom), (Literal.of(atom),), place))
    elif kind == ast.ASTType.ShowTerm:
        for variant in statement.unpool():
            body = tuple(read_literal(element, place) for element in variant.body)
            program.shows.append(Show(str(variant.term), body, place))
    elif kind == ast.ASTType.Definition:
        program.constants.append(Definition(statement.name, str(statement.value), place))
    elif kind not in _IGNORED and str(statement) != "#program base.":
        raise place.error(f"{str(statement).split()[0]} is not allowed in a selection base")


def _rule(statement: ast.AST, place: Place, start: Place) -> Rule:
    body = tuple(read_literal(element, place) for element in statement.body)
    if statement.ast_type == ast.ASTType.Minimize:
        terms = tuple(map(str, statement.terms))
        return Rule(None, body, place, Cost(str(statement.weight), str(statement.priority), terms, start))
    if str(statement.head) == "#false":
        return Rule(None, body, place)
    head = read_literal(statement.head, place)
    if "@" in without_strings(str(head)):  # after the bar of a disjunction, the screen takes it for a level
        raise place.error("a base cannot call functions with @")
    if head.negations or not head.atoms:
        raise place.error("the head of a rule must be an atom, a choice or a disjunction")
    defines = head.predicates if head.atom else {atom.predicate for atom in _head_atoms(statement.head)}
    return Rule(head, body, place, None, tuple(sorted(defines)))


def _head_atoms(head: ast.AST) -> Iterator[Atom]:
    for element in head.elements:
        literal = (element.condition if head.ast_type == ast.ASTType.HeadAggregate else element).literal
        if literal.atom.ast_type == ast.ASTType.SymbolicAtom:
            yield Atom.read(str(literal.atom))


def read_literal(node: ast.AST, place: Place) -> Literal:
    is_literal = node.ast_type == ast.ASTType.Literal
    inner = node.atom if is_literal else node
    negations = int(node.sign) if is_literal else 0
    kind = inner.ast_type
    if kind == ast.ASTType.SymbolicAtom:
        return Literal.of(Atom.read(str(inner)), negations)
    if kind in (ast.ASTType.Comparison, ast.ASTType.BooleanConstant):
        return Literal.comparison(str(node))
    if kind == ast.ASTType.TheoryAtom:
        raise place.error("theory atoms are not allowed in a selection base")
    guards = [getattr(inner, side) for side in ("left_guard", "right_guard") if side in inner.child_keys]
    outer = variables_in(" ".join(str(guard.term) for guard in guards if guard is not None))
    slots = _AtomSlots()
    template = str(slots.visit(node))
    return Literal(tuple(slots.atoms), negations, template, outer)


class _AtomSlots(ast.Transformer):
    """Takes the atoms out of an aggregate, and leaves numbered slots."""

    def __init__(self) -> None:
        self.atoms: list[Atom] = []

    def visit_SymbolicAtom(self, node: ast.AST) -> ast.AST:
        self.atoms.append(Atom.read(str(node)))
        nowhere = ast.Position("", 1, 1)
        slot = ast.Function(ast.Location(nowhere, nowhere), f"__atom{len(self.atoms) - 1}", [], False)
        return node.update(symbol=slot)
