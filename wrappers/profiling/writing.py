"""Packs a path summary into a summary line, giving up the least useful detail until it fits.

At full detail, a summary says which node has which value and which node is whose child. If that is too
large, detail is cut. A *cut* is one loss: a column's fingerprints get shorter, a column keeps only the count
of each value, a column's values go, or a link keeps only the number of its steps. Each cut has a harm to
routing, which was set with the routing benchmark, and a rough number of bits that it saves.

The cuts are sorted by harm per bit, and a search finds how many of them it takes to fit. Each step of
the search really packs the summary, since the effect of compression cannot be foretold. The last cut often
saves more than was needed, so the room that is left is used to undo the most harmful of the earlier ones.

No cut loses a value: each only makes more nodes look as if they might match. `profiles.summary` has the
layout of the bytes.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import accumulate, permutations
from typing import NamedTuple

from ...profiles.filters import Filters, pack_filters
from ...profiles.graph import ATTRIBUTE, MAX_LINKS
from ...profiles.marks import Marks
from ...profiles.packing import (
    MAX_TEXTS,
    MAX_UNPACKED_BYTES,
    MalformedError,
    compress,
    pack_numbers,
    pack_texts,
)
from ...profiles.schema import Table
from ...profiles.summary import (
    ALIAS,
    FOLDED,
    IMPLICIT,
    MAX_QUANTILES,
    MAX_SUMMARY_BYTES,
    TYPES,
    Steps,
    format_line,
    unpack,
)
from .columns import NOTHING, Detail, PathValues
from .pairs import pairs
from .paths import PathGroup, PathSummary

_LEAST_ROOM_FOR_VALUES = 512
_SMALL_FILE_ALLOWANCE = 2048
_FULL_ENOUGH = 0.98  # of the room; past that, more searching gains nothing
_THOROUGHLY_COMPRESSED_BYTES = 2**17  # past that, a few percent of room are not worth the time
_MOST_ROWS = 2**32 - 1
_BITS_PER_CHARACTER = 6
_HARM_OF_COUNTING_STEPS = 1.5
_COLUMNS_SEARCHED_FOR_KEYS = 100
_WORTH_OF_IDENTIFIERS = 0.05  # queries walk references far more often than they compare them
_WORTH_OF_HALVES = 0.6  # their pair stands in for them
_WORTH_OF_PAIRS = 0.5  # only what passes both halves gets to them


class _Link(NamedTuple):
    label: str
    parent: PathGroup
    child: PathGroup
    parents: Sequence[int]
    children: Sequence[int] | None  # None for children, which are numbered in the order of the steps


class _ReferencedValues(NamedTuple):
    """A referring attribute whose texts need no storing: they are the IDs at the ends of its link."""

    link: int
    attribute: PathGroup
    identifiers: PathGroup


class _Loss(NamedTuple):
    subject: PathValues | int  # a number is that of a link, whose steps go
    detail: Detail
    harm: float
    bits: float


def summary_line(
    paths: PathSummary, tables: Sequence[Table], marks: Marks, filters: Filters, room: int
) -> str | None:
    """The most detailed summary of at most `room` bytes; None if the paths alone pass the format's limits.

    A file so small that its paths leave no real room for values gets a fixed allowance for them instead.
    """
    draft = _Draft(paths, tables, marks, filters)
    room = min(room, MAX_SUMMARY_BYTES)
    full = draft.line([])
    if full and len(full) <= room:
        return full
    cuts = draft.cuts()
    if (bare := draft.line(cuts)) is None:
        return None
    if room < len(bare) + _LEAST_ROOM_FOR_VALUES:
        room = len(bare) + _SMALL_FILE_ALLOWANCE
        if full and len(full) <= room:
            return full
    count, best = _fewest_cuts(draft, cuts, room, full, bare)
    # The last cut may have been a deep one, and left room to undo earlier ones.
    if len(best) < _FULL_ENOUGH * room:
        spare_bits = _BITS_PER_CHARACTER * (room - len(best))
        for share in (0.95, 0.7, 0.4):
            if (line := draft.line(_without(cuts[:count], share * spare_bits))) and len(line) <= room:
                return line
    return best


def _fewest_cuts(
    draft: _Draft, cuts: Sequence[_Loss], room: int, full: str | None, bare: str
) -> tuple[int, str]:
    """How many of the cuts it takes to fit, and the line after them.

    Each guess is where the saved bits say that the line fits. After two poor ones, the range is halved.
    """
    saved = list(accumulate((cut.bits for cut in cuts), initial=0.0))
    too_few, too_long, enough, best = 0, full, len(cuts), bare
    poor_guesses = 0
    while enough - too_few > 1 and len(best) < _FULL_ENOUGH * room:
        width, guess = enough - too_few, (too_few + enough) // 2
        if too_long and poor_guesses < 2:
            share = (len(too_long) - (1 + _FULL_ENOUGH) / 2 * room) / (len(too_long) - len(best))
            wanted = saved[too_few] + share * (saved[enough] - saved[too_few])
            guess = bisect_left(saved, wanted, too_few + 1, enough - 1)
        if (line := draft.line(cuts[:guess])) and len(line) <= room:
            enough, best = guess, line
        else:
            too_few, too_long = guess, line
        poor_guesses = poor_guesses + 1 if 2 * (enough - too_few) > width + 1 else 0
    return enough, best


def _without(cuts: Sequence[_Loss], spare_bits: float) -> list[_Loss]:
    """Leaves out the most harmful cuts for which there are enough spare bits."""
    kept = []
    for cut in reversed(cuts):
        if cut.bits <= spare_bits:
            spare_bits -= cut.bits
        else:
            kept.append(cut)
    return kept


class _Draft:
    def __init__(self, paths: PathSummary, tables: Sequence[Table], marks: Marks, filters: Filters) -> None:
        read = frozenset(
            number for number, group in enumerate(paths.groups) if group.has_reading and group.texts
        )
        self._marks, self._packed_filters = replace(marks, paths=read), pack_filters(filters)
        self._pairs = list(pairs(paths.groups))
        self._groups = [*paths.groups, *(pair.group for pair in self._pairs)]
        self._links = [
            *(_Link(g.label, g.parent, g, g.parents, None) for g in self._groups if g.parent),
            *(_Link(r.label, r.parent, r.child, r.parents, r.children) for r in paths.references),
            _Link(FOLDED, paths.groups[1], paths.groups[1], (), ()),
        ]
        self._numbers = {group: number for number, group in enumerate(self._groups)}
        self._columns: list[PathValues] = []
        self._column_numbers: list[int] = []
        self._referenced = {each.attribute: each for each in _referenced_values(self._links, paths.groups)}
        numbers: dict[tuple[str, ...] | None, int] = {None: 0}
        worths = {group: _WORTH_OF_HALVES for pair in self._pairs for group in pair}
        worths |= {pair.group: _WORTH_OF_PAIRS for pair in self._pairs}
        for group in self._groups:
            texts = None if group.texts is None or group in self._referenced else tuple(group.texts)
            if texts is not None and texts not in numbers:
                numbers[texts] = len(numbers)
                self._columns.append(
                    PathValues(texts, _WORTH_OF_IDENTIFIERS if group.identifier else worths.get(group, 1.0))
                )
            self._column_numbers.append(numbers[texts])
        self._packed_tables = b"".join(_packed_tables(tables))
        self._steps = cache(lambda number, counted: _packed_steps(self._links[number], counted))
        # No text is shorter than its end mark, so the tables' bytes bound the number of their texts.
        most_texts = sum(column.distinct + MAX_QUANTILES for column in self._columns) + len(
            self._packed_tables
        )
        self._is_within_limits = len(self._links) <= MAX_LINKS and most_texts + len(self._links) <= MAX_TEXTS

    def _mark_joined(self) -> None:
        """Finds the rows that others refer to: by a reference, or by repeating the values of their key."""
        columns = {
            g: self._columns[n - 1] for g, n in zip(self._groups, self._column_numbers, strict=True) if n
        }
        bulky = sorted(columns, key=lambda group: -group.size)[:_COLUMNS_SEARCHED_FOR_KEYS]
        referred = {link.child for link in self._links if link.children}
        for key, other in permutations(bulky, 2):
            if key.parent and key.parent is not other.parent and columns[key].is_key_of(columns[other]):
                referred.add(key.parent)
        for group, column in columns.items():
            column.joined |= group.parent in referred

    def cuts(self) -> list[_Loss]:
        """Every loss of detail. First come those that do the least harm for each bit that they save."""
        self._mark_joined()
        cuts = [_Loss(column, *cut) for column in self._columns for cut in column.cuts() if cut.bits > 0]
        for number, link in enumerate(self._links):
            bits = 0.5 if link.children is None else 0.5 + math.log2(link.child.size)
            if link.parents:
                cuts.append(_Loss(number, Detail(), _HARM_OF_COUNTING_STEPS, bits * len(link.parents)))
        return sorted(cuts, key=lambda cut: cut.harm / cut.bits)

    def line(self, cuts: Iterable[_Loss]) -> str | None:
        """The summary after some cuts, unless a reader would refuse it."""
        details = dict.fromkeys(self._columns, Detail())
        counted: set[int] = set()
        for cut in cuts:
            if isinstance(cut.subject, int):
                counted.add(cut.subject)
            else:
                details[cut.subject] = details[cut.subject].within(cut.detail)
        for pair in self._pairs:
            together, *halves = (self._columns[self._column_numbers[self._numbers[g]] - 1] for g in pair)
            needless = all(details[half].placed for half in halves)
            details[together] = NOTHING if needless else details[together].within(Detail(False, placed=False))
        data = b"".join(
            [
                pack_numbers([group.size for group in self._groups]),
                *self._packed_links(counted),
                pack_numbers(self._column_numbers),
                *(column.pack(detail) for column, detail in details.items()),
                *self._packed_referenced_values(),
                self._packed_tables,
                self._packed_filters,
            ]
        )
        if len(data) > MAX_UNPACKED_BYTES:
            return None
        compressed = compress(data, roughly=len(data) > _THOROUGHLY_COMPRESSED_BYTES)
        line = format_line(compressed, self._marks)
        try:
            if not self._is_within_limits:
                unpack(compressed, self._marks)
        except MalformedError:
            return None
        return line if len(line) <= MAX_SUMMARY_BYTES else None

    def _packed_links(self, counted: set[int]) -> Iterator[bytes]:
        numbers = self._numbers
        packed = [self._steps(number, number in counted) for number in range(len(self._links))]
        yield pack_texts(link.label for link in self._links)
        yield pack_numbers([numbers[link.parent] for link in self._links])
        yield pack_numbers([numbers[link.child] for link in self._links])
        yield pack_numbers([form for form, _ in packed])
        yield from (steps for _, steps in packed)

    def _packed_referenced_values(self) -> Iterator[bytes]:
        referenced = self._referenced.values()
        yield pack_numbers([each.link for each in referenced])
        yield pack_numbers([self._numbers[each.attribute] for each in referenced])
        yield pack_numbers([self._numbers[each.identifiers] for each in referenced])


def _referenced_values(links: Sequence[_Link], groups: Sequence[PathGroup]) -> Iterator[_ReferencedValues]:
    attributes = {(group.parent, group.label): group for group in groups if group.identifier}
    complete = {g.parent: g for g in attributes.values() if g.is_id and g.parent and g.size == g.parent.size}
    for number, link in enumerate(links):
        attribute, ids = attributes.get((link.parent, ATTRIBUTE + link.label)), complete.get(link.child)
        if not (link.children and attribute and ids and ids.texts):
            continue
        if attribute.texts == [ids.texts[child] for child in link.children]:
            yield _ReferencedValues(number, attribute, ids)


def _packed_steps(link: _Link, counted: bool) -> tuple[Steps, bytes]:
    if link.children is None and len(link.parents) == len(set(link.parents)) == link.parent.size:
        return Steps.ONE_EACH, b""
    if counted or not link.parents:
        return Steps.COUNTED, pack_numbers([len(link.parents)])
    if link.children is None:
        return Steps.CHILDREN, pack_numbers(link.parents)
    return Steps.REFERENCES, pack_numbers(link.parents) + pack_numbers(link.children)


def _packed_tables(tables: Sequence[Table]) -> Iterable[bytes]:
    yield pack_numbers([min(table.row_count, _MOST_ROWS) for table in tables])
    for table in tables:
        yield pack_texts([table.name, *(table.row_path or ())])
        listed = [(c.name, "" if c.tag == c.name else c.tag, c.references or "") for c in table.columns]
        unlisted = [(name, IMPLICIT, "") for name in table.implicit]
        unlisted += [(name, ALIAS, "") for name in table.aliases]
        types = [("\t".join(" ".join(column.type.split()) for column in table.columns), TYPES, "")]
        yield pack_texts(text for column in listed + unlisted + types for text in column)
