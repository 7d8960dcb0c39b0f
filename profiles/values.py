"""The summary of the values at one path, and which of them may meet a predicate.

Each distinct value is an *entry*. Numbers, dates, codes and categories are kept as they are; other texts as
fingerprints, which can confuse two values but never lose one.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import chain
from typing import Any, TypeAlias

from ..queries.values import Number, Numeral, Operator, have_order, number, one_line, sortable
from .predicates import FINGERPRINT_BITS, Compared, Joined, Tested, ValuePredicate, fingerprint, holds

Span: TypeAlias = tuple[int, int]
"""The first and the last whole fingerprint that a shortened one may stand for."""

_RANGE_SHARE = 1 / 3  # of the values, where nothing is known of their order
_LEAST_CONFIDENCE = 0.01


class Inverse:
    """For a list of numbers: the places at which each stands."""

    def __init__(self, numbers: Sequence[int]) -> None:
        self._places = array("I", sorted(range(len(numbers)), key=numbers.__getitem__))
        self._sorted = array("I", map(numbers.__getitem__, self._places))

    def between(self, first: int, last: int) -> Sequence[int]:
        return self._places[bisect_left(self._sorted, first) : bisect_right(self._sorted, last)]

    def of(self, wanted: int) -> Sequence[int]:
        return self.between(wanted, wanted)


class Values(ABC):
    """`codes` gives each node's entry. A tighter summary has only `counts`, the nodes of each entry."""

    def __init__(self, distinct: int, size: int, codes: Sequence[int] | None, counts: Sequence[int]) -> None:
        self.distinct, self.size, self.codes, self._counts = distinct, size, codes, counts
        self.stored = distinct
        """How many entries a test has to look at. A sample has fewer than it stands for."""
        self.are_ids = False

    @property
    def may_have_blanks(self) -> bool:
        """Whether a value may be wrapped over lines, or be a list of IDs."""
        return not self.are_ids

    @abstractmethod
    def passing(self, predicate: ValuePredicate) -> tuple[set[int] | None, float]:
        """The entries that may pass (None: any), and the expected share of their nodes that do."""

    @abstractmethod
    def spans(self, entries: Iterable[int]) -> list[Span]:
        """The entries in a form in which another path's values can look them up."""

    @abstractmethod
    def within(self, spans: Iterable[Span]) -> set[int]:
        """The entries that may equal one of another path's."""

    def at(self, codes: Sequence[int]) -> Values:
        """The same IDs at other nodes, which refer to them."""
        other = copy(self)
        other.size, other.codes, other.are_ids = len(codes), codes, True
        return other

    def count(self, entries: Iterable[int]) -> int:
        if self.codes is None:
            return sum(map(self._counts.__getitem__, entries))
        return sum(map(len, map(self._nodes.of, entries)))

    def nodes(self, entries: Collection[int]) -> Iterator[int]:
        return chain.from_iterable(self._nodes.between(first, last) for first, last in _runs(entries))

    @cached_property
    def _nodes(self) -> Inverse:
        return Inverse(self.codes or ())


class Verbatim(Values):
    """The entries are the normal texts, sorted."""

    def __init__(self, texts: Sequence[str], size: int, codes: Sequence[int] | None, counts: Sequence[int]):
        super().__init__(len(texts), size, codes, counts)
        self._texts = texts

    def passing(self, predicate: ValuePredicate) -> tuple[set[int], float]:
        if isinstance(predicate, Joined):
            first, *others = (self.passing(part)[0] for part in predicate.parts)
            return (first.intersection if predicate.every else first.union)(*others), 1.0
        if isinstance(predicate, Tested):
            return {entry for entry, text in enumerate(self._texts) if predicate.test(text)}, 1.0
        operator = predicate.operator
        if predicate.number is None and operator not in ("equal", "notequal"):
            return set(_compared(*self._in_order, operator, sortable(predicate.text))), 1.0
        # Another spelling of a quoted number differs from it if the number is a code.
        if predicate.number is None or (operator == "notequal" and not isinstance(predicate.text, Numeral)):
            return set(_compared(*self._on_one_line, operator, predicate.text)), 1.0
        numbers, words = self._numbers_and_words
        as_text = _compared(*words, operator, predicate.text)
        if operator != "notequal":
            as_text = (
                entry
                for entry in as_text
                if have_order(predicate.text, sortable(one_line(self._texts[entry])))
            )
        return {*_compared(*numbers, operator, predicate.number), *as_text}, 1.0

    @property
    def may_have_blanks(self) -> bool:
        return self._has_blanks

    @cached_property
    def _has_blanks(self) -> bool:
        return any(len(text.split()) > 1 for text in self._texts)

    @cached_property
    def _on_one_line(self) -> tuple[Sequence[str], Sequence[int]]:
        """The texts as they are compared, in order, with their entries."""
        return _with_entries(list(map(one_line, self._texts)))

    @cached_property
    def _in_order(self) -> tuple[Sequence[str], Sequence[int]]:
        return _with_entries([sortable(one_line(text)) for text in self._texts])

    def spans(self, entries: Iterable[int]) -> list[Span]:
        return [(whole, whole) for whole in (fingerprint(self._texts[entry]) for entry in entries)]

    def within(self, spans: Iterable[Span]) -> set[int]:
        return {entry for span in spans for entry in self._fingerprints.between(*span)}

    @cached_property
    def _numbers_and_words(self) -> tuple[tuple[list[Number], list[int]], tuple[list[str], list[int]]]:
        """The values that are numbers, and the others: each in order, with their entries."""
        read = [number(text) for text in self._texts]
        pairs = sorted((value, entry) for entry, value in enumerate(read) if value is not None)
        words = [(text, entry) for text, entry in zip(*self._in_order, strict=True) if read[entry] is None]
        numbers = [value for value, _ in pairs], [entry for _, entry in pairs]
        return numbers, ([text for text, _ in words], [entry for _, entry in words])

    @cached_property
    def _fingerprints(self) -> Inverse:
        return Inverse([fingerprint(text) for text in self._texts])


class Hashed(Values):
    """The entries are the first `bits` of the fingerprints, sorted. `quantiles` are evenly spaced values."""

    def __init__(
        self,
        fingerprints: Sequence[int],
        bits: int,
        quantiles: Sequence[str],
        size: int,
        codes: Sequence[int] | None,
        counts: Sequence[int],
    ) -> None:
        super().__init__(len(fingerprints), size, codes, counts)
        self._fingerprints, self._quantiles = fingerprints, quantiles
        self._shift = FINGERPRINT_BITS - bits
        self._bits = bits

    def passing(self, predicate: ValuePredicate) -> tuple[set[int] | None, float]:
        entries = self._entries(predicate)
        if entries:
            strays = self.size / 2**self._bits  # the nodes under any one fingerprint by chance
            chance = strays * len(entries) / max(1, self.count(entries))
            # Most sources lack any given value, so a hit that could be chance is worth little.
            return entries, max(_LEAST_CONFIDENCE, (1 - min(1.0, chance)) ** 4)
        if entries is None and self._quantiles:
            passed = sum(holds(predicate, quantile) for quantile in self._quantiles)
            return None, (passed + 0.1) / (len(self._quantiles) + 0.1)
        return entries, self._share(predicate) if entries is None else 0.0

    def spans(self, entries: Iterable[int]) -> list[Span]:
        firsts = (self._fingerprints[entry] << self._shift for entry in entries)
        return [(first, first + (1 << self._shift) - 1) for first in firsts]

    def within(self, spans: Iterable[Span]) -> set[int]:
        entries: set[int] = set()
        for first, last in spans:
            start = bisect_left(self._fingerprints, first >> self._shift)
            entries.update(range(start, bisect_right(self._fingerprints, last >> self._shift, start)))
        return entries

    def _entries(self, predicate: ValuePredicate) -> set[int] | None:
        """Only equality can exclude an entry: it may stand for several values, in no order."""
        if isinstance(predicate, Tested):
            return None
        if isinstance(predicate, Compared):
            return self._equal(predicate) if predicate.operator == "equal" else None
        known = [entries for entries in map(self._entries, predicate.parts) if entries is not None]
        if predicate.every:
            return set.intersection(*known) if known else None
        return set.union(*known) if len(known) == len(predicate.parts) else None

    def _equal(self, predicate: Compared) -> set[int]:
        return self.within([(predicate.fingerprint, predicate.fingerprint)])

    def _share(self, predicate: ValuePredicate) -> float:
        if isinstance(predicate, Joined):
            shares = map(self._share, predicate.parts)
            return math.prod(shares) if predicate.every else min(1.0, sum(shares))
        if isinstance(predicate, Tested) or predicate.operator not in ("equal", "notequal"):
            return _RANGE_SHARE
        equal = min(1.0, self.count(self._equal(predicate)) / self.size)
        return equal if predicate.operator == "equal" else 1 - equal


def _with_entries(texts: list[str]) -> tuple[list[str], list[int]]:
    entries = sorted(range(len(texts)), key=texts.__getitem__)
    return [texts[entry] for entry in entries], entries


def _compared(keys: Sequence[Any], entries: Sequence[int], operator: Operator, key: Any) -> Iterable[int]:
    """The entries whose sorted keys stand in a relation to `key`."""
    start, end = bisect_left(keys, key), bisect_right(keys, key)
    match operator:
        case "equal":
            return entries[start:end]
        case "notequal":
            return chain(entries[:start], entries[end:])
        case "less" | "lessequal":
            return entries[: start if operator == "less" else end]
        case "greater" | "greaterequal":
            return entries[end if operator == "greater" else start :]


def _runs(numbers: Collection[int]) -> Iterable[tuple[int, int]]:
    """The first and the last of each run of consecutive numbers."""
    firsts = sorted(found for found in numbers if found - 1 not in numbers)
    lasts = sorted(found for found in numbers if found + 1 not in numbers)
    return zip(firsts, lasts, strict=True)
