"""The atoms that an explanation lists: those of the base's `#show`, and those asked for by name."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable

from ...config.errors import InputError
from ..reading.knowledge import Knowledge
from ..reading.rules import Atom, Literal, Predicate
from ..reading.terms import write
from ..reading.vocabulary import BUILT_IN_INPUT, EXCLUDED
from ..solving.answer_set import AnswerSet, Probe

EVERYTHING = "all"
"""Asks for all that the policy derived."""


def show_probes(knowledge: Knowledge, names: Iterable[str]) -> list[Probe]:
    predicates = sorted({predicate for name in names for predicate in _named(knowledge, name)})
    atoms = map(Atom.general, predicates)
    return [
        *(Probe([show.term], show.body) for show in knowledge.shows),
        *(Probe([str(atom)], [Literal.of(atom)]) for atom in atoms),
    ]


def shown_atoms(answer_set: AnswerSet, probes: list[Probe]) -> list[str]:
    atoms = {write(term) for rows in answer_set.rows(probes) for (term,) in rows}
    return sorted(
        atoms, key=lambda atom: re.sub(r"\d+", lambda digits: digits[0].zfill(12), atom.lstrip("-")) + atom
    )


def _named(knowledge: Knowledge, name: str) -> set[Predicate]:
    derived = {each for rule in knowledge.policy.rules for each in rule.rule.defines}
    if name == EVERYTHING:
        return derived - {EXCLUDED}  # it holds of every source but the selected one
    known = {
        each for each in knowledge.mentioned | BUILT_IN_INPUT | derived if not each.name.startswith("__")
    }
    spellings = {each: (str(each), str(each).rpartition("/")[0]) for each in known}
    if found := {each for each in known if name.strip() in spellings[each]}:
        return found
    near = difflib.get_close_matches(
        name, sorted({each for pair in spellings.values() for each in pair}), n=1
    )
    raise InputError(
        f"cannot show {name!r}: no rule has such a predicate"
        + "".join(f"; did you mean {each}?" for each in near)
    )
