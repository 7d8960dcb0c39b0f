"""Builds the paper's parser facts R(Q), for any query language."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import count, pairwise

from ..config.errors import LimitError
from .dates import calendar_year
from .facts import Constant, Fact, Term
from .limits import MAX_FACT_CHARS, MAX_FACTS
from .values import OPERATIONS, Operator

_OPERATORS = {name: Constant(name) for name in OPERATIONS}
_WITH_NAMES = ("whereRef", "subpath", "consRef")


class ParserFacts:
    """Names queries `q1, q2, ...` and item reference paths `o1, o2, ...`, and collects the facts on them."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._facts: dict[Fact, None] = {}
        self._value_facts: dict[Fact, None] = {}
        self._query_numbers = count(1)
        self._reference_numbers = count(1)
        self._count = 0
        self._characters = 0

    @property
    def facts(self) -> tuple[Fact, ...]:
        return tuple(self._facts)

    @property
    def value_facts(self) -> tuple[Fact, ...]:
        """What the compared values mean, and which belong together. These facts are not part of R(Q)."""
        return tuple(self._value_facts)

    def query(self, parent: Constant | None = None) -> Constant:
        """A new subquery of `parent`, or the overall query."""
        query = Constant(f"q{next(self._query_numbers)}")
        if parent is None:
            self._add("query_cand", query)
        else:
            self._add("sub_query", query, parent)
        return query

    def source(self, query: Constant, name: str, database: bool = True) -> None:
        self._add("source", name, query)
        if database:
            self._add("db_name", name)

    def reference(self, query: Constant, path: Sequence[str]) -> Constant:
        """A new item reference path in the where part of `query`."""
        reference = Constant(f"o{next(self._reference_numbers)}")
        # The query analysis closes `subpath` transitively, which is what makes a long path costly.
        self._charge(len(path) * (len(path) - 1) // 2)
        suffixes = _suffixes(path)
        for suffix in suffixes:
            self._add("whereRef", reference, *suffix, query)
        for shorter, longer in pairwise(suffixes):
            self._add("subpath", reference, *shorter, *longer)
        return reference

    def compare(
        self, reference: Constant, operator: Operator, value: str | int, certain: bool = True
    ) -> None:
        """A comparison with a value. One that an answer need not satisfy is not `certain`."""
        if certain:
            self._add("whereCmp", reference, _OPERATORS[operator], value)
        else:
            self._add("whereOccurs", reference, value)
        if (year := calendar_year(value)) is not None:
            self._value_facts[Fact("calender_year", (value, year))] = None  # the paper's spelling

    def parent(self, reference: Constant, number: int) -> None:
        """Items with the same number lie in one element, such as the first and last name of one person."""
        self._value_facts[Fact("where_parent", (reference, number))] = None

    def join(self, reference: Constant, operator: Operator, other: Constant) -> None:
        self._add("whereRefCmp", reference, _OPERATORS[operator], other)

    def construct(self, reference: Constant, path: Sequence[str]) -> None:
        """The item appears in the answer, under `path`."""
        for suffix in _suffixes(path) or [("", "")]:
            self._add("consRef", reference, *suffix)

    def _add(self, predicate: str, *args: Term) -> None:
        self._charge(1, sum([len(arg) for arg in args if type(arg) is str]))
        self._facts[Fact(predicate, args)] = None

    def _charge(self, facts: int, characters: int = 0) -> None:
        self._count += facts
        self._characters += characters
        if self._count > MAX_FACTS or self._characters > MAX_FACT_CHARS:
            raise LimitError(
                f"the query is too complex: its description passes the limit of {MAX_FACTS:,} facts "
                f"or {MAX_FACT_CHARS:,} characters",
                self._file,
            )


def _suffixes(path: Sequence[str]) -> list[tuple[str, str]]:
    """Each suffix as its first step and the rest, the shortest first."""
    return [(path[start], "/".join(path[start + 1 :])) for start in reversed(range(len(path)))]


def respell(facts: Iterable[Fact], names: Mapping[str, str]) -> tuple[Fact, ...]:
    """R(Q) with names spelt as in `names`, whose keys are in lower case."""

    def respelt(fact: Fact) -> Fact:
        args = (
            "/".join(names.get(step.lower(), step) for step in arg.split("/"))
            if isinstance(arg, str)
            else arg
            for arg in fact.args
        )
        return fact._replace(args=tuple(args))

    return tuple(respelt(fact) if fact.predicate in _WITH_NAMES else fact for fact in facts)
