"""Where the rules and the descriptions do not fit together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...config.errors import InputError
from ...config.layout import BaseFolder
from ...config.settings_file import error_at
from ...config.society import load_society, society_files
from ..reading.rules import Rule
from ..reading.terms import unquote, variables_in
from ..reading.vocabulary import UP
from .base_text import BaseText
from .finding import Finding, suggestion
from .source_names import ABOUT_A_SOURCE, check_source_names
from .spelling import BUILT_IN


def check_sources(folder: BaseFolder, base: BaseText, constants: Mapping[str, str]) -> Iterator[Finding]:
    yield from _undescribed_sources(folder, base, constants)
    yield from _redefined_predicates(base)
    yield from _ignored_states(base)


def _ignored_states(base: BaseText) -> Iterator[Finding]:
    """The paper's descriptions say `up(S)`, which does no harm. These say what their author does not get."""
    for rule in base.descriptions:
        if UP.complement in rule.defines:
            advice = f"to take the source out, write {rule.head}. in defaults.lp"
            yield Finding.warning(rule.place, f"-up is ignored in a description; {advice}")
    for rule in base.background:
        if UP in rule.defines:
            yield Finding.warning(
                rule.place, "this is ignored: only the selector can say that a source is up"
            )


def _redefined_predicates(base: BaseText) -> Iterator[Finding]:
    """The loader refuses the description, but the slip is as likely to be the policy's."""
    stated = {predicate.unsigned: rule for rule in base.descriptions for predicate in rule.defines}
    for rule in base.policy:
        for predicate in {predicate.unsigned for predicate in rule.defines} - BUILT_IN:
            if predicate in stated:
                cause = f"a policy rule cannot define the input predicate {predicate}"
                yield Finding.error(rule.place, f"{cause}, which {stated[predicate].place.file} states")


def _undescribed_sources(
    folder: BaseFolder, base: BaseText, constants: Mapping[str, str]
) -> Iterator[Finding]:
    described = set(folder.source_files())
    if files := society_files(folder):
        try:
            members = load_society(folder).sources
        except InputError as error:
            yield Finding.of(error)
            members = {}
        # A source that is profiled, or runs elsewhere, brings its description when it registers.
        described |= {name for name, member in members.items() if member.profile or member.data is None}
        for name in members.keys() - described:
            yield Finding.of(error_at(files, ("sources", name), _undescribed(name, described)))
    yield from check_source_names(base, described, constants)
    for rule in (*base.background, *base.policy):
        for name in sorted(_sources_named(rule) - described - base.constants):
            yield Finding.error(rule.place, _undescribed(name, described))


def _sources_named(rule: Rule) -> set[str]:
    literals = [*rule.body, rule.head] if rule.head else rule.body
    terms = (
        atom.args[0]
        for literal in literals
        for atom in literal.atoms
        if atom.predicate.unsigned in ABOUT_A_SOURCE
    )
    return {unquote(term) for term in terms if term != "_" and not variables_in(term)}


def _undescribed(name: str, described: set[str]) -> str:
    return f"nobody describes the source {name}: there is no sources/{name}.lp{suggestion(name, described)}"
