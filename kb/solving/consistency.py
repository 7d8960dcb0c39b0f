"""Whether the sources' descriptions leave the base with a selection input."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

import clingo

from ...config.errors import InputError
from ..reading.dependencies import Dependencies
from ..reading.descriptions import Description
from ..reading.knowledge import Knowledge, contradictions
from ..reading.policy import RuleKind
from ..reading.rules import PLAIN, Atom, Literal, Predicate, Rule
from ..reading.syntax import engine_text
from ..reading.terms import Tree, arguments, write
from ..reading.vocabulary import EXCLUDED, KNOWN, PER_QUERY, QUERY, QUERY_SOURCE
from .grounding import Grounder, input_rules, shown


def as_violations(constraints: Sequence[Rule]) -> Iterator[str]:
    """Constraints that an answer set may violate, but as rarely as it can. They then name the cause."""
    for number, rule in enumerate(constraints):
        yield PLAIN.derive(f"__violated({number},{_contradicted(rule) or '__none'})", rule.body)
    yield engine_text("lenient.lp")


def violation(constraints: Sequence[Rule], atom: Tree) -> tuple[Rule, str | None]:
    """The constraint behind a `__violated` atom, and the atom that holds with both signs, if that is it."""
    number, contradicted = arguments(atom)
    return constraints[int(write(number))], None if contradicted == "__none" else write(contradicted)


def _contradicted(rule: Rule) -> Atom | None:
    atoms = [literal.positive_atom for literal in rule.body]
    if (
        len(atoms) == 2
        and atoms[0]
        and atoms[1] == atoms[0]._replace(predicate=atoms[0].predicate.complement)
    ):
        return atoms[0]._replace(predicate=atoms[0].predicate.unsigned)
    return None


class Consistency:
    """The check, for descriptions that use the given predicates.

    `with_policy` adds the auxiliary rules and constraints that come out the same for every query.
    """

    def __init__(self, knowledge: Knowledge, described: Collection[Predicate], with_policy: bool) -> None:
        self._knowledge = knowledge
        rules = input_rules(knowledge, described)
        if with_policy:
            rules += _steady_rules(knowledge)
        self._rules, self._needed = Dependencies(rules).needed_for(())
        self._constraints = [rule for rule in self._rules if rule.head is None]
        self._text = [
            *PLAIN.rules(rule for rule in self._rules if rule.head),
            *as_violations(self._constraints),
        ]
        dependencies = Dependencies(self._rules)
        self._undecided = dependencies.undecided()
        about_sources = dependencies.downstream([*described, KNOWN])
        involved = [rule for rule in self._rules if about_sources & {*rule.uses, *rule.defines}]
        bearing = dependencies.upstream(used for rule in involved for used in rule.uses)
        # A choice that is no single source's could be forced one way by one, and the other by another.
        shares_a_choice = any(
            bearing.intersection(rule.defines) and not rule.uses & about_sources for rule in self._undecided
        )
        self.is_local = all(is_local(rule, about_sources) for rule in involved) and not shares_a_choice
        """Whether no rule lets one source bear on another, so that a newcomer can be checked alone."""

    def conflict(self, sources: Iterable[Description]) -> InputError | None:
        if not self._rules:
            return None
        grounder = Grounder(self._knowledge)
        grounder.ground_over_facts([*self._text, "query_cand(q1)."], sources, self._needed)
        best: list[Sequence[clingo.Symbol]] = []
        grounder.control.solve(on_last=lambda model: best.append(model.symbols(shown=True)))
        if not best:
            return self._undecided[0].place.error(
                "this rule, or another loop through 'not', leaves no answer set"
            )
        if not best[0]:
            return None
        constraint, atom = violation(self._constraints, shown(sorted(best[0])[:1])[0])
        if atom is None:
            return constraint.place.error("this constraint is violated")
        return (self._knowledge.place_of(atom) or constraint.place).error(f"both {atom} and -{atom} hold")


def _steady_rules(knowledge: Knowledge) -> list[Rule]:
    own = [rule.rule for rule in knowledge.policy.of_kind(RuleKind.AUXILIARY, RuleKind.CONSTRAINT)]
    rules = [rule for rule in (*knowledge.inputs, *own) if QUERY not in rule.defines]  # there is always one
    varying = Dependencies(rules).downstream([*PER_QUERY, QUERY_SOURCE, EXCLUDED])
    steady = [rule for rule in own if varying.isdisjoint([*rule.uses, *rule.defines])]
    return [*steady, *contradictions(steady)]


def is_local(rule: Rule, about_sources: frozenset[Predicate]) -> bool:
    """Whether each instance of the rule is about one source at most."""
    literals: list[Literal] = [*rule.body, *([rule.head] if rule.head else [])]
    involved = [literal for literal in literals if literal.predicates & about_sources]
    subjects = {literal.atom.args[0] if literal.atom and literal.atom.args else "_" for literal in involved}
    return len(subjects) <= 1 and not any(subject == "_" or ".." in subject for subject in subjects)
