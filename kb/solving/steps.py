"""Writes rules so that one grounder can take query after query on top of the same sources."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ..reading.rules import PLAIN, Atom, Compiled, Literal, Place, Predicate, Rule, Writer, function
from ..reading.terms import name_anonymous, variables_in

STEP, ALTERNATIVE, SUPPOSED_SOURCE = "__step", "__Alternative", "__Chosen"
_GIVEN = Predicate("__given", 2)


@dataclass(frozen=True)
class StepWriter(Writer):
    """Adds arguments in front of an atom's own, so that atoms of different queries never meet."""

    per_query: frozenset[Predicate]
    """These get the step."""
    per_alternative: frozenset[Predicate]
    """These get the alternative too."""
    per_candidate: frozenset[Predicate] = frozenset()
    """These also get the candidate whose selection is supposed."""
    only_given: frozenset[Predicate] = frozenset()
    """No rule defines these, so rules read them straight from what Python gives with the query."""
    about_sources: frozenset[Predicate] = frozenset()
    step: str = STEP
    alternative: str = ALTERNATIVE
    projections: dict[Predicate, Rule] = field(default_factory=dict)
    """The rules that `compile` has left to be grounded once."""

    def at(self, step: int, alternative: int) -> StepWriter:
        return replace(self, step=str(step), alternative=str(alternative))

    def as_given(self, atom: Atom) -> str:
        """The term for a fact that Python gives with a query."""
        alternative = (self.alternative,) * (atom.predicate in self.per_alternative)
        return function(PLAIN.atom(Atom(atom.predicate, ())), (*alternative, *atom.args))

    def given(self, atom: Atom) -> Atom:
        return Atom(_GIVEN, (self.step, self.as_given(atom)))

    def stepped(self, atom: Atom) -> Atom:
        predicate = atom.predicate
        if predicate not in self.per_query:
            return atom
        if predicate in self.only_given:
            return self.given(atom)
        prefix, args = "__at_", [self.step]
        if predicate in self.per_alternative:
            args.append(self.alternative)
        if predicate in self.per_candidate:
            prefix, args = "__if_", [*args, SUPPOSED_SOURCE]
        name = prefix + PLAIN.atom(Atom(predicate, ()))
        return Atom(Predicate(f"{name}_{predicate.arity}", len(args) + predicate.arity), (*args, *atom.args))

    def atom(self, atom: Atom) -> str:
        return super().atom(self.stepped(atom))

    def scope(self, literals: Iterable[Literal]) -> str:
        """The alternative that a rule with these literals is about. 0 stands for all."""
        varies = any(literal.predicates & self.per_alternative for literal in literals)
        return self.alternative if varies else "0"

    def conditions(self, body: Sequence[Literal], scope: str, *uses: str) -> list[str]:
        """The body, for a rule that also mentions the variables in `uses`."""
        counts = Counter(variable for text in (*uses, *_parts(body)) for variable in variables_in(text))
        ranges = [f"__given({self.step},__alternative({scope}))"] if scope == ALTERNATIVE else []
        names = (f"__Unused{number}" for number in itertools.count())
        atoms = [atom for literal in body if (atom := literal.positive_atom)]
        large = [atom for atom in atoms if atom.predicate in self.about_sources and atom.args]
        # A `_` lets the grounder skip repeats, but it makes a further rule that is set up with each query.
        # That is worth it only where the repeats would multiply with the sources.
        lasting = [
            atom for atom in large if atom.predicate not in self.per_query and counts[atom.args[0]] > 1
        ]
        skipping = atoms if lasting else large if len(atoms) > 1 else []
        lean = (self._lean(literal, counts, names, literal.atom in skipping) for literal in body)
        return [*ranges, *map(self.literal, lean)]

    def compile(self, rule: Rule, *more: str) -> str:
        """A rule with a head, whose body also has the conditions in `more`."""
        assert rule.head is not None
        head = self.literal(rule.head)
        conditions = self.conditions(rule.body, self.scope([rule.head, *rule.body]), head, *more)
        return Compiled.at(rule.place, self.derive(head, (), *more, *conditions))

    def tell(self, name: str, args: Sequence[str], body: Sequence[Literal], *more: str) -> str:
        """A rule for one of direct.lp's predicates, which start with the step and the alternative."""
        head = function(name, (self.step, scope := self.scope(body), *args))
        return self.derive(head, (), *more, *self.conditions(body, scope, head, *more))

    def _lean(self, literal: Literal, counts: Counter[str], names: Iterator[str], skips: bool) -> Literal:
        """The literal, with `_` for each variable that is used once if it `skips`, and else with none."""
        if (atom := literal.atom) is None:
            return literal
        blanked = atom._replace(args=tuple("_" if counts[arg] == 1 else arg for arg in atom.args))
        if atom.predicate not in self.per_query and "_" in blanked.args:
            return Literal.of(self._projection(blanked), literal.negations)
        if skips or literal.negations:
            return Literal.of(blanked, literal.negations)
        return Literal.of(atom._replace(args=tuple(name_anonymous(arg, names) for arg in atom.args)))

    def _projection(self, atom: Atom) -> Atom:
        """An atom without the `_` arguments, whose rule need be grounded only once."""
        kept = [place for place, argument in enumerate(atom.args) if argument != "_"]
        mask = "".join("0" if argument == "_" else "1" for argument in atom.args)
        predicate = Predicate(f"__some_{PLAIN.atom(Atom(atom.predicate, ()))}_{mask}", len(kept))
        general = Atom.general(atom.predicate)
        head = Atom(predicate, tuple(general.args[place] for place in kept))
        self.projections[predicate] = Rule.derive(head, [Literal.of(general)], Place("", 0, 0))
        return Atom(predicate, tuple(atom.args[place] for place in kept))


def _parts(body: Iterable[Literal]) -> Iterable[str]:
    for literal in body:
        yield from literal.atom.args if literal.atom else [str(literal)]
