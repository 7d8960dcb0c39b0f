"""Rules as plain values, and how they are written for clingo."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...config.errors import InputError
from .lexing import STRING
from .terms import split_arguments, variables_in

_SLOT = re.compile(rf"{STRING}|__atom(\d+)")


class Predicate(NamedTuple):
    name: str
    arity: int
    positive: bool = True

    @property
    def complement(self) -> Predicate:
        return self._replace(positive=not self.positive)

    @property
    def unsigned(self) -> Predicate:
        return self._replace(positive=True)

    def __str__(self) -> str:
        return f"{'' if self.positive else '-'}{self.name}/{self.arity}"


class Atom(NamedTuple):
    """A predicate and its arguments, each as clingo prints it."""

    predicate: Predicate
    args: tuple[str, ...]

    @classmethod
    def read(cls, text: str) -> Atom:
        name = text.partition("(")[0]
        args = split_arguments(text[len(name) :])
        return cls(Predicate(name.lstrip("-"), len(args), name.count("-") % 2 == 0), args)

    @classmethod
    def general(cls, predicate: Predicate) -> Atom:
        """The atom with a variable in each place."""
        return cls(predicate, tuple(f"X{place}" for place in range(predicate.arity)))

    def __str__(self) -> str:
        return function(("" if self.predicate.positive else "-") + self.predicate.name, self.args)


@dataclass(frozen=True, slots=True)
class Literal:
    """A head, or one element of a body: an atom, a comparison, an aggregate, a choice."""

    atoms: tuple[Atom, ...]
    negations: int = 0
    template: str | None = None
    """For anything but a plain atom: its text, with `__atomN` in place of each atom."""
    outer: frozenset[str] = frozenset()
    """Its variables that stand outside any braces or condition."""

    @classmethod
    def of(cls, atom: Atom, negations: int = 0) -> Literal:
        return cls((atom,), negations, None, variables_in(",".join(atom.args)))

    @classmethod
    def comparison(cls, text: str) -> Literal:
        return cls((), 0, text, variables_in(text))

    @property
    def atom(self) -> Atom | None:
        """The atom, if the literal is nothing more than one, perhaps under `not`."""
        return self.atoms[0] if self.template is None else None

    @property
    def positive_atom(self) -> Atom | None:
        return None if self.negations else self.atom

    @property
    def predicates(self) -> set[Predicate]:
        return {atom.predicate for atom in self.atoms}

    def written(self, atoms: list[str]) -> str:
        if self.template is None:
            return "not " * self.negations + atoms[0]
        return _SLOT.sub(lambda found: atoms[int(found[1])] if found[1] else found[0], self.template)

    def __str__(self) -> str:
        return self.written([str(atom) for atom in self.atoms])


class Place(NamedTuple):
    file: str
    line: int
    column: int

    def error(self, cause: str) -> InputError:
        return InputError(cause, *self)


class Cost(NamedTuple):
    """The brackets of a weak constraint."""

    weight: str
    level: str
    terms: tuple[str, ...]
    statement: Place
    """Equal tuples count once within a statement: among a #minimize's elements, or a pool's variants."""


class Show(NamedTuple):
    """A `#show` statement. One for a whole predicate has its most general atom as term and as body."""

    term: str
    body: tuple[Literal, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Rule:
    """A fact, a rule or a constraint. It has no pools: those make several rules at one place."""

    head: Literal | None
    body: tuple[Literal, ...]
    place: Place
    cost: Cost | None = None
    defines: tuple[Predicate, ...] = ()
    """The head's predicates, without those in its conditions."""

    @classmethod
    def derive(cls, head: Atom, body: Iterable[Literal], place: Place) -> Rule:
        return cls(Literal.of(head), tuple(body), place, None, (head.predicate,))

    @property
    def is_fact(self) -> bool:
        return not self.body and self.head is not None and self.head.atom is not None

    @property
    def uses(self) -> set[Predicate]:
        used = {atom.predicate for literal in self.body for atom in literal.atoms}
        if self.head is not None and self.head.atom is None:
            used |= self.head.predicates
        return used

    @property
    def variables(self) -> list[str]:
        """The variables whose values tell the rule's ground instances apart."""
        return sorted({variable for literal in self.body for variable in literal.outer})


class Compiled(str):
    """A line for clingo that stands for one of the user's rules, so that clingo's messages can name that."""

    place: Place

    @classmethod
    def at(cls, place: Place, line: str) -> Compiled:
        compiled = cls(line)
        compiled.place = place
        return compiled


class Writer:
    """Writes rules for clingo.

    Classical negation becomes a predicate of its own, so that a contradiction can be reported instead
    of only failing.
    """

    def atom(self, atom: Atom) -> str:
        predicate = atom.predicate
        return function(predicate.name if predicate.positive else f"__not_{predicate.name}", atom.args)

    def literal(self, literal: Literal) -> str:
        return literal.written([self.atom(atom) for atom in literal.atoms])

    def derive(self, head: str, body: Iterable[Literal], *more: str) -> str:
        """The rule with this head, and with `more` written in front of the body."""
        conditions = "; ".join([*more, *map(self.literal, body)])
        return f"{head} :- {conditions}." if conditions else f"{head or ':- #true'}."

    def rule(self, rule: Rule) -> str:
        line = self.derive(self.literal(rule.head) if rule.head else "", rule.body)
        return Compiled.at(rule.place, line)

    def rules(self, rules: Iterable[Rule]) -> Iterator[str]:
        return map(self.rule, rules)


PLAIN = Writer()


def function(name: str, args: Iterable[str]) -> str:
    inside = ",".join(args)
    return f"{name}({inside})" if inside else name


def as_tuple(terms: Iterable[str]) -> str:
    return f"({''.join(f'{term},' for term in terms)})"
