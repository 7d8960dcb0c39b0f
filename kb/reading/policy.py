"""A source-selection program, sorted into the paper's parts: rules, preferences and weak constraints."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from .rules import Atom, Literal, Place, Predicate, Rule, function
from .syntax import Report, report_unsafe, stop, unsafe_variables
from .terms import (
    Tree,
    functor,
    name_anonymous,
    read_tree,
    split_arguments,
    unquote,
    variables_in,
    without_strings,
)
from .vocabulary import BUILT_IN_INPUT, CONTEXTS, ESTIMATED, EXCLUDED, NAME, PREFER, QUERY, QUERY_SOURCE, UP

_OPERATOR = re.compile(r"[+*/\\^&?|~]|\.\.|-(?!\d)|[\w)']-")


class RuleKind(Enum):
    CORE = "core"
    AUXILIARY = "auxiliary"
    CONSTRAINT = "constraint"
    WEAK = "weak"


@dataclass(frozen=True)
class PolicyRule:
    number: int
    kind: RuleKind
    rule: Rule
    """Without its `name` literal, and with a name for each anonymous variable of a positive literal."""
    name: Tree | None
    input_body: tuple[Literal, ...]
    """The part of the body that decides relevance."""

    @property
    def head(self) -> Atom | None:
        return self.rule.head.atom if self.rule.head else None

    @property
    def contexts(self) -> list[Atom]:
        atoms = (literal.positive_atom for literal in self.rule.body)
        return [atom for atom in atoms if atom and atom.predicate in CONTEXTS]

    @property
    def is_ordered(self) -> bool:
        return self.kind is RuleKind.CORE or (self.kind is RuleKind.AUXILIARY and bool(self.contexts))

    @property
    def label(self) -> str:
        """What explanations call the rule."""
        if self.name is not None:
            return unquote(functor(self.name)) if functor(self.name) else ""
        if self.rule.head is None:
            return "weak constraint" if self.kind is RuleKind.WEAK else "constraint"
        return str(self.rule.defines[0]).rpartition("/")[0]


@dataclass(frozen=True)
class Preference:
    better: Tree
    worse: Tree
    place: Place
    body: tuple[Literal, ...] = ()


@dataclass(frozen=True)
class Policy:
    rules: tuple[PolicyRule, ...]
    preferences: tuple[Preference, ...]
    auxiliary: frozenset[Predicate]
    """What the policy derives, `query_source` included. Every other predicate is input."""

    def of_kind(self, *kinds: RuleKind) -> list[PolicyRule]:
        return [rule for rule in self.rules if rule.kind in kinds]

    def defeaters(self, rule: PolicyRule) -> list[Atom]:
        """The atoms that the policy may derive and that block the rule, defaultization included."""
        atoms = [
            literal.atoms[0]
            for literal in rule.rule.body
            if literal.atom and literal.negations == 1 and literal.predicates <= self.auxiliary
        ]
        if rule.kind is RuleKind.CORE and rule.head:
            atoms.append(Atom(EXCLUDED, rule.head.args))
        return atoms

    def prerequisites(self, rule: PolicyRule) -> list[Literal]:
        """The body without its defeaters."""
        defeaters = self.defeaters(rule)
        return [part for part in rule.rule.body if not (part.negations == 1 and part.atom in defeaters)]


def build_policy(rules: list[Rule], inputs: Collection[Predicate] = (), report: Report = stop) -> Policy:
    """Sort a policy's rules. `inputs` are the predicates that the rest of the base defines."""
    # Estimates are no part of the paper, so a policy is free to use their names or to add to them.
    taken = (BUILT_IN_INPUT - ESTIMATED) | {predicate.unsigned for predicate in inputs}
    accepted = []
    for rule in rules:
        if clash := [predicate for predicate in rule.defines if predicate.unsigned in taken | {NAME}]:
            cause = f"a policy rule cannot define the input predicate {clash[0]}"
            cure = "move the rule to domain.lp or defaults.lp"
            if clash[0].unsigned == UP:
                cure = "to take a source out, write -up(SOURCE). in defaults.lp"
            report(rule.place.error(f"{cause}; {cure}"))
        else:
            accepted.append(rule)
    defined = {predicate for rule in accepted for predicate in rule.defines} - {PREFER} | {QUERY_SOURCE}
    auxiliary = frozenset(defined | {predicate.complement for predicate in defined})
    sorted_rules: list[PolicyRule] = []
    preferences = []
    for rule in accepted:
        if objection := _objection(rule, auxiliary):
            report(rule.place.error(objection))
        elif rule.head and PREFER in rule.defines:
            better, worse = map(read_tree, rule.head.atoms[0].args)
            preferences.append(Preference(better, worse, rule.place, rule.body))
        else:
            sorted_rules.append(_sort(len(sorted_rules), rule, auxiliary, report))
    conditions = [
        Rule(None, preference.body, preference.place) for preference in preferences if preference.body
    ]
    report_unsafe([*(rule.rule for rule in sorted_rules), *conditions], report)
    return Policy(tuple(sorted_rules), tuple(preferences), auxiliary)


def _objection(rule: Rule, auxiliary: frozenset[Predicate]) -> str | None:
    names = [literal for literal in rule.body if NAME in literal.predicates]
    if len(names) > 1 or any(literal.positive_atom is None for literal in names):
        return "a rule has at most one name(...), as a positive literal of its body"
    if PREFER in rule.uses:
        return "prefer/2 may only be the whole head of a rule"
    if rule.head and rule.head.atom is None and rule.uses & {*CONTEXTS, QUERY_SOURCE, EXCLUDED}:
        return "a choice or disjunction cannot mention query_source or a context, for it has no priority"
    if rule.head and PREFER in rule.defines:
        if derived := sorted(rule.uses & (auxiliary | {NAME})):
            return f"a preference can depend on input predicates only, and {derived[0]} is not one"
        if _has_arithmetic(rule.head.atoms[0]):
            return "a preference matches constants and variables; put arithmetic into its body"
    return None


def _sort(number: int, rule: Rule, auxiliary: frozenset[Predicate], report: Report) -> PolicyRule:
    names = [literal.atoms[0].args[0] for literal in rule.body if NAME in literal.predicates]
    body = list(_with_named_variables([part for part in rule.body if NAME not in part.predicates]))
    if names and is_arithmetic(names[0]):
        names[0] = _computed_in(body, names[0])
    if rule.head is None:
        kind = RuleKind.WEAK if rule.cost else RuleKind.CONSTRAINT
    else:
        kind = RuleKind.CORE if QUERY_SOURCE in rule.defines else RuleKind.AUXILIARY
    if rule.head and rule.defines[0].unsigned == QUERY_SOURCE:
        query = rule.head.atoms[0].args[1]
        _, bound = evaluable_part(body, auxiliary if kind is RuleKind.CORE else frozenset())
        if not variables_in(query) <= bound:
            body.append(Literal.of(Atom(QUERY, (query,))))
    input_body, bound = evaluable_part(body, auxiliary)
    name = read_tree(names[0]) if names else None
    if names and kind is RuleKind.CORE:
        loose = variables_in(name_anonymous(names[0], itertools.repeat("_Any"))) - bound
        if loose:
            listed = ", ".join(sorted(loose)).replace("_Any", "_")
            report(rule.place.error(f"unsafe variable {listed} in the name: no input literal binds it"))
    return PolicyRule(number, kind, replace(rule, body=tuple(body)), name, input_body)


def _computed_in(body: list[Literal], name: str) -> str:
    """The name with a variable for each computed argument, whose assignment is added to the body."""
    symbol = name.partition("(")[0]
    is_function = symbol.isidentifier() and name.endswith(")")
    args = list(split_arguments(name[len(symbol) :])) if is_function else [name]
    for place, argument in enumerate(args):
        if is_arithmetic(argument):
            args[place] = f"_Name{place}'"
            body.append(Literal.comparison(f"{args[place]} = {argument}"))
    return function(symbol, args) if is_function else args[0]


def _with_named_variables(body: list[Literal]) -> Iterator[Literal]:
    """The same body, in which variables alone tell the ground instances apart."""
    fresh = (f"_Any{number}'" for number in itertools.count())
    for literal in body:
        if literal.atom is None:
            yield literal
            continue
        args = []
        for argument in literal.atom.args:
            if not literal.negations:
                argument = name_anonymous(argument, fresh)
            # With the computation apart, the atom binds its other variables whatever binds the operands.
            is_computed = not literal.negations and variables_in(argument) and is_arithmetic(argument)
            if is_computed or ".." in without_strings(argument):
                args.append(next(fresh))
                yield Literal.comparison(f"{args[-1]} = {argument}")
            else:
                args.append(argument)
        yield Literal.of(literal.atom._replace(args=tuple(args)), literal.negations)


def evaluable_part(
    body: Sequence[Literal], unknown: frozenset[Predicate]
) -> tuple[tuple[Literal, ...], set[str]]:
    """The literals that can be evaluated without the unknown predicates, and the variables that they bind.

    A test on a variable that only an unknown literal binds is left out: some constant passes it.
    """
    outer = {variable for literal in body for variable in literal.outer}
    kept = [literal for literal in body if literal.predicates.isdisjoint(unknown)]
    while True:
        mentions = [variables_in(str(literal)) & outer for literal in kept]
        mentioned = set[str]().union(*mentions)
        plain = (each for each in kept if each.positive_atom and not _has_arithmetic(each.atoms[0]))
        if mentioned <= {variable for literal in plain for variable in literal.outer}:
            return tuple(kept), mentioned
        if not (unsafe := unsafe_variables(sorted(mentioned), kept) & outer):
            return tuple(kept), mentioned
        kept = [literal for literal, used in zip(kept, mentions, strict=True) if used.isdisjoint(unsafe)]


def _has_arithmetic(atom: Atom) -> bool:
    return any(map(is_arithmetic, atom.args))


def is_arithmetic(term: str) -> bool:
    """Whether a term has an operator or an interval anywhere in it."""
    return _OPERATOR.search(without_strings(term)) is not None
