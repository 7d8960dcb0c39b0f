"""One answer set, which answers questions about itself. Explanations are built from these."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from ..reading.rules import Atom, Literal, Predicate, Writer, function
from ..reading.terms import Tree, read_rows
from .grounding import Grounder, as_tables
from .order import Order

_NUMBERS = itertools.count()


class Probe(NamedTuple):
    """Asks for the values of `terms` wherever `body` holds."""

    terms: Sequence[str]
    body: Sequence[Literal]
    variables: Sequence[str] = ()
    """If there are any, they take only the values in `given`."""
    given: Collection[tuple[str, ...]] | None = None


class AnswerSet:
    """The grounder holds its atoms as facts, and `writer` says how they are spelt there."""

    def __init__(self, grounder: Grounder, writer: Writer, order: Callable[[], Order]) -> None:
        self._grounder, self._writer, self._order = grounder, writer, order

    @cached_property
    def order(self) -> Order:
        return self._order()

    def rows(self, probes: Iterable[Probe]) -> list[list[tuple[Tree, ...]]]:
        """For each probe, its distinct rows in no particular order.

        Raises UndecidedError if a probe reads a choice that the direct way left open, since it had no effect.
        """
        numbered = {str(next(_NUMBERS)): probe for probe in probes}
        lines: list[str] = []
        facts: list[Atom] = []
        for number, (terms, body, variables, given) in numbered.items():
            restriction = []
            if variables:
                facts += (Atom(Predicate("__among", len(row) + 1), (number, *row)) for row in given or ())
                restriction.append(function("__among", (number, *variables)))
            columns = [f"Column{place}" for place in range(len(terms))]
            row = function(f"__row{number}", columns)
            lines.append(self._writer.derive(function(f"__row{number}", terms), body, *restriction))
            lines.append(f"&rows(0, {number}) {{ {','.join(columns) or 0} : {row} }}.")
        self._grounder.ground(lines, facts=as_tables(facts))
        printed = self._grounder.printed_rows()
        tables = ((probe, read_rows(printed[number])) for number, probe in numbered.items())
        return [rows if probe.terms else [()] * len(rows) for probe, rows in tables]
