"""A base's rules as they are written, the descriptions' included. The loader reports what cannot be read."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from ...config.errors import InputError
from ...config.layout import BaseFolder
from ...config.text import clean, read_text
from ..reading.dependencies import Dependencies
from ..reading.ground_facts import read_facts
from ..reading.lexing import screen
from ..reading.rules import Place, Predicate, Rule
from ..reading.syntax import parse_program
from ..reading.terms import without_strings

_DEFINED = re.compile(r"#defined\s+-?(\w+)\s*/\s*(\d+)")
_FULL_STOP = re.compile(r"\.[ \t]*(?:\[.*\][ \t]*)?(?:%.*)?$", re.MULTILINE)


@dataclass
class BaseText:
    """The rules that could be read, each with its place."""

    background: list[Rule] = field(default_factory=list)
    """The domain theory and the defaults."""
    defaults: list[Rule] = field(default_factory=list)
    """The defaults alone."""
    policy: list[Rule] = field(default_factory=list)
    descriptions: list[Rule] = field(default_factory=list)
    constants: set[str] = field(default_factory=set)
    """The names that `#const` defines."""
    declared: set[Predicate] = field(default_factory=set)
    """The predicates that `#defined` promises."""
    shown: set[Predicate] = field(default_factory=set)
    """The predicates that `#show` reads."""
    unread_words: set[str] = field(default_factory=set)
    """A statement that could not be read may define these, so their absence is no further mistake."""

    @property
    def defined(self) -> set[Predicate]:
        return {predicate.unsigned for rule in self.rules for predicate in rule.defines} | self.declared

    @property
    def read(self) -> set[Predicate]:
        """Being read by its own rule makes a predicate matter only if that adds or removes answer sets."""
        rules = [rule for rule in (*self.background, *self.policy) if not rule.is_fact]
        used = {each.unsigned for rule in rules for each in rule.uses.difference(rule.defines)}
        decisive = {each.unsigned for rule in Dependencies(rules).undecided() for each in rule.defines}
        return used | decisive | self.declared | self.shown

    @property
    def rules(self) -> list[Rule]:
        return [*self.background, *self.policy, *self.descriptions]


def read_base(folder: BaseFolder, *, descriptions: bool = True) -> BaseText:
    base = BaseText()
    for rules, part in ((base.background, "domain"), (base.defaults, "defaults"), (base.policy, "policy")):
        for file in folder.program_files(part):
            rules += _read_file(file, base)
    base.background += base.defaults
    for file in chain.from_iterable(folder.source_files().values()) if descriptions else ():
        try:
            base.descriptions += list(_facts_in(file))
        except InputError:
            base.descriptions += _read_file(file, base)
    return base


def _facts_in(file: Path) -> Iterator[Rule]:
    """Several times faster than clingo's parser, which counts with thousands of sources."""
    text, name = clean(read_text(file)), str(file)
    starts = [0, *(found.end() for found in re.finditer("\n", text))]
    for atom, offset in read_facts(text, name):
        line = bisect_right(starts, offset)
        yield Rule.derive(atom, (), Place(name, line, offset - starts[line - 1] + 1))


def _read_file(file: Path, base: BaseText) -> list[Rule]:
    errors: list[InputError] = []
    try:
        text = read_text(file)
        program = parse_program(text, str(file), errors.append)
    except InputError:
        with suppress(OSError):
            base.unread_words.update(_words(file.read_text(encoding="ascii", errors="ignore")))
        return []
    for mistake in errors:
        base.unread_words.update(_words(_statement_around(text, mistake.line or 1)))
    base.constants.update(definition.name for definition in program.constants)
    if "#defined" in text:
        declarations = _DEFINED.findall(without_strings(screen(text, str(file))))
        base.declared.update(Predicate(name, int(arity)) for name, arity in declarations)
    base.shown.update(
        each.unsigned for show in program.shows for part in show.body for each in part.predicates
    )
    return program.rules


def _statement_around(text: str, line: int) -> str:
    at = sum(len(earlier) + 1 for earlier in text.split("\n")[: line - 1])
    start = max((found.end() for found in _FULL_STOP.finditer(text, 0, at)), default=0)
    end = _FULL_STOP.search(text, at)
    return text[start : end.end() if end else None]


def _words(text: str) -> list[str]:
    return re.findall(r"[\w']+", text)
