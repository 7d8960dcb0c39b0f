"""Predicates and concepts that are misspelt, or have the wrong number of arguments."""

from __future__ import annotations

from collections.abc import Iterator

from ..reading.rules import Predicate, Rule
from ..reading.vocabulary import (
    BUILT_IN_INPUT,
    CALENDAR_YEAR,
    CREF,
    DEFAULT_CLASS,
    NAME,
    PREFER,
    QUERY_SOURCE,
)
from .base_text import BaseText
from .finding import Finding, nearest, suggestion

BUILT_IN = BUILT_IN_INPUT | {CALENDAR_YEAR, NAME, PREFER, QUERY_SOURCE}
_CLASS = Predicate("class", 1)


def check_spelling(base: BaseText) -> Iterator[Finding]:
    defined = base.defined
    known = BUILT_IN | defined
    slips = {idle: meant for idle in defined - base.read - BUILT_IN if (meant := _built_in_meant(idle))}
    for rule in base.rules:
        for predicate in sorted({predicate.unsigned for predicate in rule.uses} - known):
            if predicate.name not in base.unread_words:
                yield _undefined(rule, predicate, known - slips.keys())
        for predicate in sorted({predicate.unsigned for predicate in rule.defines} & slips.keys()):
            if predicate.name not in base.unread_words:
                yield Finding.error(rule.place, slips[predicate])
    yield from _unknown_concepts(base)


def check_unread(base: BaseText) -> Iterator[Finding]:
    """One warning for each predicate in each file. A domain theory may know more than a policy asks."""
    used = base.read
    unread = base.defined - used - BUILT_IN
    own = {rule.place.file for rule in (*base.defaults, *base.policy, *base.descriptions)}
    advice = {predicate: _read_instead(predicate, used - {NAME}) for predicate in unread}
    seen = set()
    for rule in base.rules:
        for predicate in sorted(unread.intersection(each.unsigned for each in rule.defines)):
            key = predicate, rule.place.file
            is_suspect = rule.place.file in own or advice[predicate]
            if is_suspect and key not in seen and predicate.name not in base.unread_words:
                seen.add(key)
                ending = advice[predicate] or f"if that is meant, write '#defined {predicate}.'"
                yield Finding.warning(rule.place, f"no rule reads {predicate}, so it has no effect; {ending}")


def _read_instead(unread: Predicate, used: set[Predicate]) -> str | None:
    alike = [other for other in used if other.arity == unread.arity or other.name == unread.name]
    near = nearest(unread.name, (other.name for other in alike), 0.8)
    return (
        near and f"did you mean {' or '.join(str(other) for other in sorted(alike) if other.name == near)}?"
    )


def _undefined(rule: Rule, predicate: Predicate, known: frozenset[Predicate]) -> Finding:
    if message := _wrong_arity(predicate, known):
        return Finding.error(rule.place, message)
    alike = [other.name for other in known if other.arity == predicate.arity]
    near = nearest(predicate.name, alike) or nearest(predicate.name, (other.name for other in known), 0.8)
    if near:
        meant = " or ".join(str(other) for other in sorted(known) if other.name == near)
        return Finding.error(rule.place, f"unknown predicate {predicate}; did you mean {meant}?")
    return Finding.warning(
        rule.place,
        f"nothing defines {predicate}; if a source will advertise it, write '#defined {predicate}.'",
    )


def _built_in_meant(idle: Predicate) -> str | None:
    """What is wrong with a predicate that no rule reads, if it looks like one of the engine's."""
    if message := _wrong_arity(idle, BUILT_IN - {NAME}):  # name/1 means something only in a body
        return message
    # The same first letter keeps opposites apart, such as irrelevant and relevant.
    alike = (other.name for other in BUILT_IN if other.arity == idle.arity and other.name[0] == idle.name[0])
    near = nearest(idle.name, alike, 0.8)
    return f"no rule uses {idle}; did you mean {near}/{idle.arity}?" if near else None


def _wrong_arity(predicate: Predicate, known: frozenset[Predicate]) -> str | None:
    others = sorted(other for other in known if other.name == predicate.name)
    if not others:
        return None
    return f"wrong arity in {predicate}; did you mean {' or '.join(map(str, others))}?"


def _unknown_concepts(base: BaseText) -> Iterator[Finding]:
    """A context matches only the ontology's classes, so a rule on any other never applies."""
    declarations = [rule for rule in base.rules if _CLASS in rule.defines]
    if "class" in base.unread_words or not all(rule.is_fact for rule in declarations):
        return
    classes = {rule.head.atoms[0].args[0] for rule in declarations if rule.head}
    for rule in base.policy:
        for atom in (atom for literal in rule.body for atom in literal.atoms):
            if atom.predicate in (CREF, DEFAULT_CLASS):
                concept = atom.args[1]
                if concept.startswith('"') and concept not in classes:
                    message = f"the domain theory has no class({concept}), so no query has this context"
                    yield Finding.warning(rule.place, message + suggestion(concept, classes))
