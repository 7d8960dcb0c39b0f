"""Names that stand where a source belongs and match none: in needless quotes, or misspelt."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Mapping

import networkx as nx

from ..reading.constants import rule_with_values
from ..reading.descriptions import term_of
from ..reading.lexing import STRING
from ..reading.rules import Rule
from ..reading.terms import Tree, arguments, functor, is_variable, read_tree, unquote
from ..reading.vocabulary import (
    ASKER,
    DESCRIPTION,
    ESTIMATED,
    NAME,
    ONTOLOGY,
    PREFER,
    QUERY_DESCRIPTION,
    QUERY_SOURCE,
    SOURCE,
)
from .base_text import BaseText
from .finding import Finding, suggestion

ABOUT_A_SOURCE = DESCRIPTION | ESTIMATED | {QUERY_SOURCE}
"""The built-in predicates whose first argument is a source."""

_EQUALITY = re.compile(rf"({STRING}|[\w']+) !?= ({STRING}|[\w']+)")


def check_source_names(base: BaseText, sources: set[str], constants: Mapping[str, str]) -> Iterator[Finding]:
    """An argument holds sources if a chain of shared variables joins it to one that is known to."""
    quoted = {f'"{name}"': name for name in sources if term_of(name) == name}
    described = {each.unsigned for rule in base.descriptions for each in rule.defines}
    stated_elsewhere = {each.unsigned for rule in base.background for each in rule.defines}
    joined: nx.Graph[Hashable] = nx.Graph()
    joined.add_edges_from((SOURCE, (each, 0)) for each in ABOUT_A_SOURCE | (described - stated_elsewhere))
    suspects = []
    for number, rule in enumerate(rule_with_values(rule, constants) for rule in base.rules):
        if rule.is_fact and quoted.keys().isdisjoint(re.findall(STRING, str(rule.head))):
            continue
        for position, term in _positions(rule, number):
            if is_variable(term) and term != "_":
                joined.add_edge(position, (number, term))
            elif term in quoted:
                suspects.append((rule, position, term))
    holds_sources = nx.node_connected_component(joined, SOURCE)
    for rule, position, term in suspects:
        if position in holds_sources:
            message = f"{term} is a string, and not the source {quoted[term]}; write the name without quotes"
            yield Finding.error(rule.place, message)
    for rule in (*base.defaults, *base.policy):
        atom = rule.head.atom if rule.head and rule.is_fact else None
        if atom and (atom.predicate, 0) in holds_sources and atom.predicate not in ABOUT_A_SOURCE:
            name = unquote(constants.get(atom.args[0], atom.args[0]))
            if name not in sources:
                message = f"rules read {name} in {atom} as a source, but nobody describes it"
                yield Finding.warning(rule.place, message + suggestion(name, sources))


def _positions(rule: Rule, number: int) -> Iterator[tuple[Hashable, str]]:
    """Each simple term of a rule, with the argument that it fills or the variable that it is equal to."""
    for literal in [*rule.body, *([rule.head] if rule.head else [])]:
        for left, right in _EQUALITY.findall(literal.template or ""):
            variable, other = (left, right) if is_variable(left) else (right, left)
            if is_variable(variable):
                yield (number, variable), other
        for atom in literal.atoms:
            predicate = atom.predicate.unsigned
            if predicate in QUERY_DESCRIPTION | ONTOLOGY:  # tags and values are strings, whatever they meet
                continue
            for place, argument in enumerate(atom.args):
                if predicate in (NAME, PREFER, ASKER):
                    yield from _nested(ASKER if predicate == ASKER else NAME, read_tree(argument))
                elif place == 0 or predicate not in ABOUT_A_SOURCE:
                    yield from _nested((predicate, place), read_tree(argument))


def _nested(position: Hashable, term: Tree) -> Iterator[tuple[Hashable, str]]:
    if isinstance(term, str):
        yield position, term
    for place, argument in enumerate(arguments(term)):
        yield from _nested((position, functor(term), place), argument)
