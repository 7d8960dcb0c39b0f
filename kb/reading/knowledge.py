"""The part of a selection base that its administrator writes: domain theory, defaults and policy."""

from __future__ import annotations

import hashlib
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ...config.errors import InputError
from ...config.layout import BaseFolder
from .constants import rule_with_values, show_with_values, values_of
from .dependencies import Dependencies
from .descriptions import fact_key
from .policy import Policy, PolicyRule, build_policy
from .preferences import Preferences, distinguishing_names
from .rules import Atom, Literal, Place, Predicate, Rule, Show
from .subjects import about_other_things
from .syntax import Report, engine_rules, read_program, report_unsafe, stop
from .terms import Tree, unquote
from .vocabulary import (
    CALENDAR_YEAR,
    NAME,
    ONTOLOGY,
    PER_QUERY,
    PREFER,
    QUERY_DESCRIPTION,
    QUERY_SOURCE,
    SOURCE,
    UP,
)

ENGINE_FILES = ("query_analysis.lp", "situation.lp")
"""The engine's own rules in every selection input."""

_PARTS = ("domain", "defaults", "policy")


@dataclass(frozen=True, eq=False)
class Knowledge:
    folder: BaseFolder
    revision: str
    constants: dict[str, str]
    """The value of each `#const`."""
    facts: dict[Predicate, list[Rule]]
    """The plain facts of the domain theory and the defaults."""
    inputs: tuple[Rule, ...]
    """Their other rules, and the engine's."""
    policy: Policy
    names: dict[int, Tree]
    preferences: Preferences
    """Those without a condition."""
    shows: tuple[Show, ...]

    @cached_property
    def reserved(self) -> frozenset[Predicate]:
        """What a description may not state."""
        return QUERY_DESCRIPTION | PER_QUERY | ONTOLOGY | self.policy.auxiliary | {NAME, PREFER}

    @cached_property
    def background(self) -> frozenset[Predicate]:
        """What the domain theory says of things other than sources, such as films."""
        files = set(map(str, self.folder.program_files("domain")))
        given = [*self.inputs, *(fact for facts in self.facts.values() for fact in facts)]
        defined = {each.unsigned for rule in given if rule.place.file in files for each in rule.defines}
        rules = [*self.inputs, *(rule.rule for rule in self.policy.rules)]
        return frozenset(defined & about_other_things(rules))

    @cached_property
    def mentioned(self) -> frozenset[Predicate]:
        """The predicates, of either sign, whose facts could make any difference."""
        rules = [*self.inputs, *(rule.rule for rule in self.policy.rules)]
        found = {SOURCE, *self.facts}.union(
            *({*rule.uses, *rule.defines} for rule in rules),
            *(literal.predicates for preference in self.policy.preferences for literal in preference.body),
            *(literal.predicates for show in self.shows for literal in show.body),
        )
        return frozenset(found | {predicate.complement for predicate in found})

    @cached_property
    def undecided(self) -> frozenset[Predicate]:
        """The predicates that depend on a choice, a loop through `not`, the order or the selection."""
        dependencies = Dependencies([*self.inputs, *(rule.rule for rule in self.policy.rules)])
        rules = [*dependencies.undecided(), *(rule.rule for rule in self.policy.rules if rule.is_ordered)]
        defined = (predicate for rule in rules for predicate in rule.defines)
        return dependencies.downstream([QUERY_SOURCE, QUERY_SOURCE.complement, *defined])

    @cached_property
    def administered(self) -> frozenset[Atom]:
        """The keys of the facts that the administrator has stated."""
        stated = (
            fact for predicate in self.facts if predicate not in ONTOLOGY for fact in self.stated(predicate)
        )
        return frozenset(map(fact_key, stated))

    @cached_property
    def spellings(self) -> dict[str, str]:
        """How the ontology spells each name, by its lower case."""
        facts = [*self.stated(Predicate("class_att", 2)), *self.stated(Predicate("class", 1))]
        return {
            unquote(fact.args[-1]).lower(): unquote(fact.args[-1])
            for fact in facts
            if fact.args[-1][0] == '"'
        }

    def label(self, place: Place) -> str:
        return self.folder.label(Path(place.file))

    def cite(self, rule: PolicyRule) -> str:
        return f"{rule.label} ({self.label(rule.rule.place)}:{rule.rule.place.line})"

    def place_of(self, atom: str) -> Place | None:
        """Where a ground atom, or its negation, stands as a fact."""
        predicate = Atom.read(atom).predicate
        facts = (fact for sign in (predicate.complement, predicate) for fact in self.facts.get(sign, ()))
        return next((fact.place for fact in facts if str(fact.head).lstrip("-") == atom), None)

    def stated(self, predicate: Predicate) -> list[Atom]:
        return [rule.head.atoms[0] for rule in self.facts.get(predicate, ()) if rule.head]


def load_knowledge(folder: BaseFolder, report: Report = stop) -> Knowledge:
    revision = _revision(folder)  # first, so that an edit during loading still counts as a change
    if not folder.program_files("policy"):
        raise InputError("the base has neither policy.lp nor a folder policy/ of .lp files", str(folder.path))
    domain, defaults, selection = (read_program(folder.program_files(part), report) for part in _PARTS)
    parts = (domain, defaults, selection)
    constants = {}
    try:
        constants = values_of((each for part in parts for each in part.constants), folder.layer_of)
    except InputError as error:
        report(error)
    given = [rule_with_values(rule, constants) for rule in domain.rules + defaults.rules]
    given = [rule for rule in given if not _repeats_the_selector(rule)]
    defined = {predicate.unsigned for rule in given for predicate in rule.defines}
    written = [rule_with_values(rule, constants) for rule in selection.rules]
    policy = build_policy(written, defined - {QUERY_SOURCE, PREFER, CALENDAR_YEAR}, report)
    shows = tuple(show_with_values(show, constants) for part in parts for show in part.shows)
    facts: dict[Predicate, list[Rule]] = defaultdict(list)
    inputs = [rule for file in ENGINE_FILES for rule in engine_rules(file)]
    for rule in given:
        if objection := _objection(rule, policy):
            report(rule.place.error(objection))
        else:
            (facts[rule.defines[0]] if rule.is_fact else inputs).append(rule)
    shown = (Rule.derive(Atom(Predicate("__show", 1), (each.term,)), each.body, each.place) for each in shows)
    report_unsafe([*given, *shown], report)
    names = distinguishing_names(policy)
    preferences = Preferences(names.values(), [each for each in policy.preferences if not each.body])
    preferences.report_cycle(report)
    return Knowledge(
        folder, revision, constants, dict(facts), tuple(inputs), policy, names, preferences, shows
    )


def _revision(folder: BaseFolder) -> str:
    """A short hash of the domain theory, the defaults and the policy."""
    digest = hashlib.sha256()
    for part in _PARTS:
        for file in folder.program_files(part):
            with suppress(OSError):  # loading reports it
                digest.update(
                    b"\0".join([folder.label(file).encode(errors="replace"), file.read_bytes(), b""])
                )
    return digest.hexdigest()[:12]


def contradictions(rules: Iterable[Rule], stated: Iterable[Predicate] = ()) -> list[Rule]:
    """For each predicate that can hold with either sign, the constraint that it does not with both."""
    places = {predicate: Place("", 0, 0) for predicate in stated}
    places |= {predicate: rule.place for rule in rules for predicate in rule.defines}
    constraints = []
    for negative, place in sorted(places.items()):
        if not negative.positive and negative.complement in places and negative.complement != UP:
            body = tuple(Literal.of(Atom.general(each)) for each in (negative.complement, negative))
            constraints.append(Rule(None, body, max(place, places[negative.complement])))
    return constraints


def _repeats_the_selector(rule: Rule) -> bool:
    """Whether the rule says that a source is up, or that it is down unless it is up.

    A base can take a source out with `-up`, but only the selector knows that one can be reached.
    """
    if (head := rule.head.atom if rule.head else None) is None:
        return False
    unless_up = Literal.of(head._replace(predicate=UP), 1)
    return head.predicate == UP or (head.predicate == UP.complement and unless_up in rule.body)


def _objection(rule: Rule, policy: Policy) -> str | None:
    if rule.cost:
        return "a weak constraint belongs in the policy"
    if UP in rule.defines:
        return "only the selector says that a source is up; to take one out, derive -up(SOURCE)"
    if derived := sorted({*rule.uses, *rule.defines} & (policy.auxiliary | {PREFER})):
        return f"{derived[0]} belongs to the policy, which the domain theory and the defaults cannot see"
    return None
