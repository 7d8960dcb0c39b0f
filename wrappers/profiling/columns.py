"""The texts at one path, packed in more or less detail."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, islice, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...profiles.packing import compress, pack_numbers, pack_texts
from ...profiles.predicates import FINGERPRINT_BITS, fingerprint
from ...profiles.summary import MAX_QUANTILES, VERBATIM
from ...queries.values import number
from .distribution import is_category, is_ordered, is_unique

_QUANTILE_CHARS = 32
_VALUES_PER_QUANTILE = 32
_SAMPLED_FOR_KEYS = 50
_MOST_SPELT_OUT = 50_000
_LONGEST_SPELT_OUT = 100
_CODE_BITS = 12


class Detail(NamedTuple):
    verbatim: bool = True
    """Whether numbers, dates, codes and categories are kept as they are."""
    spare_bits: int = 16
    """A fingerprint's bits beyond those that number the values: an absent value passes once in 2**this."""
    placed: bool = True
    """Whether it is known which node has which value, and so which values occur together."""

    def within(self, limit: Detail) -> Detail:
        return Detail(
            self.verbatim and limit.verbatim,
            min(self.spare_bits, limit.spare_bits),
            self.placed and limit.placed,
        )


class Cut(NamedTuple):
    detail: Detail
    harm: float
    """How much worse it makes the routing of queries on the column. Only the ratios of harms matter."""
    bits: float
    """Roughly what it saves."""


# Set from the chance of a false hit among some 20 sources, and then by the routing benchmark.
_HARM_OF_SPARE_BITS = {13: 0.001, 11: 0.004, 9: 0.015, 7: 0.06, 5: 0.15, 3: 0.25, 0: 0.4, -3: 0.5}
_HARM_OF_HIDING_ORDER = 0.3
_HARM_OF_HIDING_WORDS = 0.01
_HARM_OF_UNPLACING = 0.4
_HARM_OF_UNPLACING_UNIQUE = 0.02  # one such value says enough by itself
_HARM_OF_UNPLACING_KEY = 1.2  # a join starts from it
_HARM_OF_DROPPING = 1.5
NOTHING = Detail(verbatim=False, spare_bits=-FINGERPRINT_BITS, placed=False)


class PathValues:
    def __init__(self, texts: Sequence[str], worth: float) -> None:
        self._texts = texts
        self.counts = Counter(texts)
        self._packed: dict[Detail, bytes] = {}
        self._worth = worth
        self._ordered = is_ordered(self.counts)
        self.distinct = len(self.counts)
        self.unique = is_unique(self.counts)
        self.joined = False
        """Whether other rows refer to this column's rows, so that joins start from it."""

    @cached_property
    def _spelt_out(self) -> bool:
        """Whether the texts are worth keeping. Codes such as `A-1042` take less room than fingerprints."""
        if self.distinct > _MOST_SPELT_OUT or max(map(len, self.counts)) > _LONGEST_SPELT_OUT:
            return False
        return self._ordered or is_category(self.counts) or self._verbatim_bits < _CODE_BITS * self.distinct

    def is_key_of(self, other: PathValues) -> bool:
        sample = list(islice(other.counts, _SAMPLED_FOR_KEYS))
        found = sum(text in self.counts for text in sample)
        return self.unique and self is not other and found >= 0.9 * len(sample)

    def cuts(self) -> Iterator[Cut]:
        for detail, harm, bits in self._cuts():
            yield Cut(detail, harm * self._worth, bits)

    def _cuts(self) -> Iterator[Cut]:
        harm = _HARM_OF_UNPLACING_UNIQUE if self.unique else _HARM_OF_UNPLACING
        unplaced = Detail(placed=False)
        saved = _bits(self.pack(Detail())) - _bits(self.pack(unplaced))
        yield Cut(unplaced, _HARM_OF_UNPLACING_KEY if self.joined else harm, saved)
        for more, fewer in pairwise((Detail().spare_bits, *_HARM_OF_SPARE_BITS)):
            yield Cut(Detail(spare_bits=fewer), _HARM_OF_SPARE_BITS[fewer], self.distinct * (more - fewer))
        if self._spelt_out:  # hashing saves room once the fingerprints are shorter than the texts
            hiding = _HARM_OF_HIDING_ORDER if self._ordered else _HARM_OF_HIDING_WORDS
            ways = (
                Cut(Detail(False, spare), harm + hiding, self._verbatim_bits - self.distinct * (spare + 2))
                for spare, harm in _HARM_OF_SPARE_BITS.items()
            )
            yield max(ways, key=lambda cut: cut.bits / cut.harm)
        yield Cut(NOTHING, _HARM_OF_DROPPING, self.distinct)

    @cached_property
    def _verbatim_bits(self) -> int:
        return _bits(self._packed_texts)

    def pack(self, detail: Detail) -> bytes:
        if detail not in self._packed:
            self._packed[detail] = self._pack(detail)
        return self._packed[detail]

    def _pack(self, detail: Detail) -> bytes:
        """`entries` gives the place of each distinct text among the keys, which are texts or fingerprints."""
        if detail.verbatim and self._spelt_out:
            bits, keys, entries = VERBATIM, self._packed_texts, np.arange(self.distinct)
        else:
            bits = min(FINGERPRINT_BITS, self.distinct.bit_length() + detail.spare_bits)
            if bits <= 0:
                return pack_numbers([0, 0])
            short, entries = np.unique(self._fingerprints >> (FINGERPRINT_BITS - bits), return_inverse=True)
            keys = pack_texts(self._quantiles) + pack_numbers(short)
        nodes = entries[self._codes]
        return (
            pack_numbers([bits, detail.placed])
            + keys
            + pack_numbers(nodes if detail.placed else np.bincount(nodes))
        )

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self.counts)

    @cached_property
    def _packed_texts(self) -> bytes:
        return pack_texts(self._sorted)

    @cached_property
    def _codes(self) -> NDArray[np.int64]:
        """For each node, the place of its text among the sorted ones."""
        places = dict(zip(self._sorted, range(self.distinct), strict=True))
        return np.fromiter(map(places.__getitem__, self._texts), np.int64, len(self._texts))

    @cached_property
    def _fingerprints(self) -> NDArray[np.int64]:
        return np.fromiter(map(fingerprint, self._sorted), np.int64, self.distinct)

    @cached_property
    def _quantiles(self) -> list[str]:
        if not self._ordered:
            return []
        count = min(MAX_QUANTILES, 2 + self.distinct // _VALUES_PER_QUANTILE)
        texts = sorted(self._sorted, key=lambda text: number(text) or 0)
        ends = list(accumulate(map(self.counts.__getitem__, texts)))
        ranks = (step * (ends[-1] - 1) // (count - 1) for step in range(count))
        return [texts[bisect_right(ends, rank)][:_QUANTILE_CHARS] for rank in ranks]


def _bits(data: bytes) -> int:
    """Roughly what the bytes take in a summary."""
    return 8 * len(compress(data, roughly=True))
