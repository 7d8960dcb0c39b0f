"""A clingo control that is fed in stages, and the selection input as its first stage."""

from __future__ import annotations

import itertools
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from types import SimpleNamespace
from typing import NamedTuple

import clingo

from ...config.errors import InputError
from ..reading.dependencies import Dependencies
from ..reading.descriptions import Description
from ..reading.knowledge import ENGINE_FILES, Knowledge, contradictions
from ..reading.rules import PLAIN, Atom, Compiled, Place, Predicate, Rule, as_tuple
from ..reading.syntax import engine_text
from ..reading.terms import Tree, arguments, read_tree
from ..reading.vocabulary import KNOWN, SOURCE

# These two warnings say nothing about one query, and `check` covers the first.
_QUIET = ("--warn=no-atom-undefined", "--warn=no-global-variable")
_NO_LIMIT = 2**31 - 1  # past its limit of messages, clingo would be silent again
_MESSAGE = re.compile(r"<block>:(\d+):\S+ \w+: ([^:\n]*):?\s*(.*)")
_ENGINE_WORD = re.compile(r"__|#[A-Z]|_[A-Z]\w*'")
_CONSEQUENCES = {
    "operation undefined": "the arithmetic{} is undefined for some value, so the rule is skipped for it",
    "interval undefined": "a bound of the interval{} is no integer, so the rule is skipped for it",
    "tuple ignored": "the aggregate ignores the tuple{}, whose weight is no integer",
}


class Fault(NamedTuple):
    """Something that clingo drops or miscomputes in one of the user's rules."""

    place: Place
    kind: str
    text: str


def input_rules(knowledge: Knowledge, described: Collection[Predicate]) -> list[Rule]:
    """The rules of the selection input, when the descriptions use these predicates."""
    first_facts = [facts[0] for facts in knowledge.facts.values()]
    return [*knowledge.inputs, *contradictions([*first_facts, *knowledge.inputs], described)]


def sliced_input(
    knowledge: Knowledge, described: Collection[Predicate], wanted: Iterable[Predicate]
) -> tuple[list[Rule], frozenset[Predicate]]:
    return Dependencies(input_rules(knowledge, described)).needed_for(wanted)


class Grounder:
    def __init__(self, knowledge: Knowledge, *options: str) -> None:
        self._knowledge = knowledge
        self._messages = messages = list[str]()
        self.control = clingo.Control(
            [*_QUIET, *options], logger=lambda _, text: messages.append(text), message_limit=_NO_LIMIT
        )
        self._parts = itertools.count()
        self._places: list[Place | None] = []
        self._tables: dict[Predicate, int] = {}
        self._symbols: dict[str, clingo.Symbol] = {}
        self._printed = 0
        self.control.add(engine_text("output.lp"))

    def add(self, lines: Iterable[str]) -> str:
        """Take in program text without grounding it. Returns the name of its part."""
        lines, part = list(lines), f"part{next(self._parts)}"
        # A message gives only a line number, so no two texts may use the same.
        text = "\n" * len(self._places) + "\n".join(lines)
        for line in lines:
            self._places += [line.place if isinstance(line, Compiled) else None] * (line.count("\n") + 1)
        try:
            self.control.add(part, [], text)
        except RuntimeError:
            raise self._error() from None
        return part

    def ground(
        self,
        lines: Iterable[str],
        *parts: tuple[str, Sequence[clingo.Symbol]],
        facts: Mapping[Predicate, Sequence[clingo.Symbol]] | None = None,
    ) -> None:
        """Ground the lines, parts that were added before, and facts, each given as its tuple of arguments.

        New text makes clingo check all earlier text again, which `facts` avoids.
        """
        tables = {self._table(predicate): rows for predicate, rows in (facts or {}).items() if rows}
        wanted = [*parts, *((f"table{number}", []) for number in tables)]
        if lines := list(lines):
            wanted.append((self.add(lines), []))
        self._ground(wanted, SimpleNamespace(table=lambda number: tables[number.number]))

    def ground_step(self, step: int, given: Iterable[str], parts: Iterable[str]) -> None:
        """Ground parts that take the step as their parameter, and read the terms in `given` by `@given()`."""
        terms = list(given)
        # Most facts of one query have been facts of an earlier one, and parsing them is slow.
        if new := list(set(terms).difference(self._symbols)):
            self._symbols.update(zip(new, clingo.parse_term(as_tuple(new)).arguments, strict=True))
        symbols, parameters = [self._symbols[term] for term in terms], [clingo.Number(step)]
        self._ground([(part, parameters) for part in parts], SimpleNamespace(given=lambda: symbols))

    def ground_over_facts(
        self, lines: Iterable[str], sources: Iterable[Description], needed: Collection[Predicate]
    ) -> None:
        """Ground rules together with the base's and the sources' facts on the needed predicates."""
        stated = (facts for predicate, facts in self._knowledge.facts.items() if predicate in needed)
        self.ground([*PLAIN.rules(itertools.chain(*stated)), *lines], facts=source_facts(sources, needed))

    def atoms(self, name: str, arity: int) -> Iterator[clingo.SymbolicAtom]:
        return self.control.symbolic_atoms.by_signature(name, arity)

    def printed_rows(self) -> dict[str, str]:
        """The rows of each `&rows` that was grounded since the last call, by its name (see output.lp)."""
        found = {}
        for atom in itertools.islice(self.control.theory_atoms, self._printed, None):
            self._printed += 1
            head, _, rows = str(atom).partition("{")
            found[head[head.rindex(",") + 1 : -1]] = rows[:-1]
        return found

    def take_faults(self) -> list[Fault]:
        """What clingo has said about the user's rules since the last call."""
        faults = []
        for place, kind, term in self._said():
            if place is not None and place.file not in ENGINE_FILES:
                shown_term = "" if not term or _ENGINE_WORD.search(term) else f" {term[:100]}"
                faults.append(Fault(place, kind, _CONSEQUENCES.get(kind, kind + "{}").format(shown_term)))
        self._messages.clear()
        return faults

    def _ground(self, parts: Sequence[tuple[str, Sequence[clingo.Symbol]]], context: object) -> None:
        try:
            self.control.ground(parts, context)
        except RuntimeError:
            raise self._error() from None

    def _table(self, predicate: Predicate) -> int:
        """The number of the rule that reads a predicate's facts from Python."""
        if predicate not in self._tables:
            number, atom = self._tables.setdefault(predicate, len(self._tables)), Atom.general(predicate)
            self.control.add(
                f"table{number}", [], f"{PLAIN.atom(atom)} :- {as_tuple(atom.args)} = @table({number})."
            )
        return self._tables[predicate]

    def _said(self) -> Iterator[tuple[Place | None, str, str]]:
        for found in filter(None, map(_MESSAGE.match, dict.fromkeys(self._messages))):
            line = int(found[1])
            yield self._places[line - 1] if line <= len(self._places) else None, found[2], found[3]

    def _error(self) -> InputError:
        """clingo's own message would quote the compiled rule, which the user has never seen."""
        self._messages[:] = [message for message in self._messages if " error: " in message]
        place, kind, _ = next(self._said(), (None, "it gives no reason", ""))
        cause = kind.removesuffix(" in").partition(",")[0]
        if place is None or place.file in ENGINE_FILES:
            return InputError(f"clingo cannot ground the base: {cause}", str(self._knowledge.folder.path))
        return place.error(f"clingo cannot ground this rule: {cause}")


def source_facts(
    sources: Iterable[Description], needed: Collection[Predicate]
) -> dict[Predicate, list[clingo.Symbol]]:
    """The descriptions' facts on the needed predicates, as `Grounder.ground` takes them."""
    tables: dict[Predicate, list[clingo.Symbol]] = defaultdict(list)
    for source in sources:
        for predicate, symbols in source.symbols.items():
            tables[predicate] += symbols
    tables[KNOWN] = tables[SOURCE]
    return {
        predicate: rows for predicate, rows in tables.items() if predicate in needed or predicate == KNOWN
    }


def as_tables(atoms: Iterable[Atom]) -> dict[Predicate, list[clingo.Symbol]]:
    """Ground atoms, as `Grounder.ground` takes them."""
    return Description("", tuple(atoms)).symbols


def shown(symbols: Iterable[clingo.Symbol]) -> tuple[Tree, ...]:
    """Symbols as trees, printed in one call."""
    return arguments(read_tree(str(clingo.Function("all", list(symbols)))))
