"""A source description: ground facts about one source, and perhaps a summary of its data."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

import clingo

from ...config.errors import InputError
from ...config.text import clean, position
from ...profiles import Summary
from ...queries.facts import Fact, render, source_term
from .ground_facts import read_facts
from .rules import Atom, Predicate, as_tuple
from .terms import read_tree, to_term
from .vocabulary import GRADED, SOURCE, UP


@dataclass(frozen=True)
class Description:
    name: str
    facts: tuple[Atom, ...]
    summary: Summary | None = None

    @cached_property
    def symbols(self) -> dict[Predicate, list[clingo.Symbol]]:
        """Each predicate's argument tuples. The grounder takes these five times faster than text."""
        rows = clingo.parse_term(as_tuple(as_tuple(fact.args) for fact in self.facts)).arguments
        symbols = defaultdict(list)
        for fact, row in zip(self.facts, rows, strict=True):
            symbols[fact.predicate].append(row)
        return dict(symbols)


def term_of(name: str) -> str:
    """How rules name a source."""
    return render(source_term(name))


def read_description(
    name: str, parts: Iterable[tuple[str, str]], reserved: Collection[Predicate]
) -> list[Atom]:
    """The facts in each (text, file). They must be about this source, and with no reserved predicate."""
    term = term_of(name)
    facts = {Atom(SOURCE, (term,)): None}
    negated = False
    for text, file in parts:
        for fact, offset in read_facts(text, file):
            predicate = fact.predicate if fact.predicate.positive else fact.predicate.complement
            negated |= not fact.predicate.positive
            if predicate in reserved:
                cause = f"a description cannot state {predicate}: the base or the selector defines it"
            elif fact.args[:1] != (term,):
                cause = f"{str(fact)[:200]} is not about this source: its first argument must be {term}"
            elif predicate == UP:
                continue
            elif negated and (opposite := Atom(fact.predicate.complement, fact.args)) in facts:
                cause = f"the description is inconsistent: {fact} contradicts {opposite}"
            else:
                facts[fact] = None
                continue
            raise InputError(cause, file, *position(clean(text), offset))
    return list(facts)


def parse_facts(text: str, file: str) -> list[Fact]:
    """The facts in a text of ground facts."""
    return [
        Fact(
            atom.predicate.name, tuple(to_term(read_tree(arg)) for arg in atom.args), atom.predicate.positive
        )
        for atom, _ in read_facts(text, file)
    ]


def to_atom(fact: Fact) -> Atom:
    return Atom(Predicate(fact.predicate, len(fact.args), fact.positive), tuple(map(render, fact.args)))


def fact_key(fact: Atom) -> Atom:
    """What a fact is about, whatever it says of it: `covers(s,"Movie",low)` is about `covers(s,"Movie")`."""
    predicate = fact.predicate.unsigned
    return Atom(predicate, fact.args[:-1] if predicate in GRADED else fact.args)


def override(lower: Iterable[Fact], higher: Iterable[Fact]) -> list[Fact]:
    """Both lists, without the lower facts whose key one of the higher has."""
    higher = list(higher)
    settled = {fact_key(to_atom(fact)) for fact in higher}
    return [*(fact for fact in lower if fact_key(to_atom(fact)) not in settled), *higher]
