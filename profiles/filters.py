"""For a sampled column, a short fingerprint of each of its values, including those that the sample missed."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from .packing import Unpacker, pack_numbers
from .predicates import FINGERPRINT_BITS, fingerprint


class ValueFilter(NamedTuple):
    """Like a Bloom filter, it now and then claims a value that is not there."""

    bits: int
    fingerprints: Sequence[int]
    """The first `bits` of each, sorted."""

    def may_have(self, text: str) -> bool:
        short = fingerprint(text) >> (FINGERPRINT_BITS - self.bits)
        place = bisect_left(self.fingerprints, short)
        return place < len(self.fingerprints) and self.fingerprints[place] == short


Filters: TypeAlias = Mapping[tuple[int, int], ValueFilter]
"""By the numbers of the table and the column."""


def pack_filters(filters: Filters) -> bytes:
    """Nothing, if there are none: format 1 ends before them."""
    if not filters:
        return b""
    heads = zip(*((table, column, each.bits) for (table, column), each in filters.items()), strict=True)
    return b"".join(map(pack_numbers, [*heads, *(each.fingerprints for each in filters.values())]))


def read_filters(lists: Unpacker) -> Filters:
    if lists.is_at_end():
        return {}
    tables = lists.numbers()
    columns, widths = lists.numbers(len(tables)), lists.numbers(len(tables), below=FINGERPRINT_BITS + 1)
    heads = zip(tables, columns, widths, strict=True)
    return {(table, column): ValueFilter(bits, lists.numbers()) for table, column, bits in heads}
