"""Puts the values of `#const` names into what the user wrote.

clingo never sees a `#const`, because it would also replace the words in the engine's own rules.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import clingo

from ...config.errors import InputError
from .lexing import STRING
from .rules import Atom, Literal, Place, Rule, Show

_CONSTANT = re.compile(rf"{STRING}|(?<![\w'#])_*[a-z][\w']*(?![\w'(])")


class Definition(NamedTuple):
    name: str
    value: str
    place: Place


def values_of(definitions: Iterable[Definition], layer_of: Callable[[Path], int]) -> dict[str, str]:
    """Each name's ground value. A definition may use others, and overrides one in a base that it extends."""
    by_layer: dict[tuple[int, str], Definition] = {}
    for each in definitions:
        first = by_layer.setdefault((layer_of(Path(each.place.file)), each.name), each)
        if first.value != each.value:
            where = "line " if first.place.file == each.place.file else f"{Path(first.place.file).name}:"
            raise each.place.error(f"#const {each.name} is already {first.value} ({where}{first.place.line})")
    waiting = {name: by_layer[layer, name] for layer, name in sorted(by_layer, key=lambda key: key[0])}
    values: dict[str, str] = {}
    while ready := [
        each for each in waiting.values() if waiting.keys().isdisjoint(_CONSTANT.findall(each.value))
    ]:
        for each in ready:
            values[each.name] = _evaluated(waiting.pop(each.name), values)
    for each in waiting.values():
        raise each.place.error(f"#const {each.name} is defined in a circle")
    return values


def with_values(atom: Atom, values: Mapping[str, str]) -> Atom:
    return atom._replace(args=tuple(_replaced(argument, values) for argument in atom.args))


def rule_with_values(rule: Rule, values: Mapping[str, str]) -> Rule:
    if not values:
        return rule
    if cost := rule.cost:
        weight, level, *terms = (_replaced(term, values) for term in (cost.weight, cost.level, *cost.terms))
        cost = cost._replace(weight=weight, level=level, terms=tuple(terms))
    body = tuple(_literal_with_values(literal, values) for literal in rule.body)
    return replace(rule, head=rule.head and _literal_with_values(rule.head, values), body=body, cost=cost)


def show_with_values(show: Show, values: Mapping[str, str]) -> Show:
    body = tuple(_literal_with_values(literal, values) for literal in show.body)
    return Show(_replaced(show.term, values), body, show.place)


def _literal_with_values(literal: Literal, values: Mapping[str, str]) -> Literal:
    atoms = tuple(with_values(atom, values) for atom in literal.atoms)
    return replace(literal, atoms=atoms, template=literal.template and _replaced(literal.template, values))


def _replaced(term: str, values: Mapping[str, str]) -> str:
    return _CONSTANT.sub(lambda found: values.get(found[0], found[0]), term)


def _evaluated(definition: Definition, values: Mapping[str, str]) -> str:
    try:
        return str(clingo.parse_term(_replaced(definition.value, values), logger=lambda *_: None))
    except RuntimeError:
        raise InputError(f"#const {definition.name} has no value", *definition.place) from None
