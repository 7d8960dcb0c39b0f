"""A summary as the selector holds it, and its reading from a description. `writing` makes it."""

from __future__ import annotations

import base64
import re
from array import array
from dataclasses import dataclass
from enum import IntEnum

from ..config.errors import InputError, LimitError
from .graph import MAX_LINKS, Link, PathNode
from .packing import MalformedError, Unpacker, require
from .predicates import FINGERPRINT_BITS
from .schema import Column, Table
from .values import Hashed, Values, Verbatim

SUMMARY_FORMAT = 1
MAX_SUMMARY_BYTES = 2_000_000
MAX_QUANTILES = 32
VERBATIM = FINGERPRINT_BITS + 1  # in the place of a number of bits

# A comment that only begins with the same word is none of ours.
_LINE = re.compile(r"^%summary ([0-9]{1,9}) (\S++)[ \t\r]*$", re.MULTILINE)


class Steps(IntEnum):
    """What a summary holds of a link's steps."""

    COUNTED = 0
    ONE_EACH = 1
    CHILDREN = 2
    REFERENCES = 3


@dataclass(frozen=True, eq=False)
class Summary:
    """A source's paths and values. `document` has one node, whose only child is the root element."""

    document: PathNode
    tables: tuple[Table, ...]


def summary_lines(description: str) -> list[str]:
    return [found[0] for found in _LINE.finditer(description)]


def without_summary(description: str) -> str:
    """A description's facts alone, each on the line where it was."""
    return _LINE.sub("", description)


def read_summary(description: str, file: str) -> Summary | None:
    """The summary in a description, if it has one. Time and memory are bounded, whoever wrote it."""
    lines = _LINE.finditer(description)
    if (found := next(lines, None)) is None:
        return None
    place = file, description.count("\n", 0, found.start()) + 1
    if next(lines, None):
        raise InputError("a description has at most one summary", *place)
    if int(found[1]) != SUMMARY_FORMAT:
        raise InputError(f"this release reads summary format {SUMMARY_FORMAT}, not {found[1]}", *place)
    if len(found[0]) > MAX_SUMMARY_BYTES:
        raise LimitError(f"the summary is larger than the limit of {MAX_SUMMARY_BYTES:,} bytes", *place)
    try:
        return unpack(base64.b64decode(found[2], validate=True))
    except ValueError as error:
        fault = error if isinstance(error, MalformedError) else "it is not base64"
        raise InputError(f"the summary is damaged: {fault}", *place) from None


def unpack(compressed: bytes) -> Summary:
    lists = Unpacker(compressed)
    sizes = lists.numbers()
    require(1 < len(sizes) <= MAX_LINKS + 1 and sizes[0] == min(sizes) == 1, "its paths are miscounted")
    kinds = [PathNode(size) for size in sizes]
    links = _read_links(lists, kinds)
    _read_values(lists, kinds)
    _read_echoes(lists, kinds, links)
    tables = _read_tables(lists)
    lists.finish()
    return Summary(kinds[0], tables)


def _read_links(lists: Unpacker, kinds: list[PathNode]) -> list[Link]:
    links = []
    labels = lists.texts()
    require(len(labels) <= MAX_LINKS, f"it has over {MAX_LINKS:,} paths")
    starts, ends = (lists.numbers(len(labels), below=len(kinds)) for _ in range(2))
    forms = lists.numbers(len(labels), below=len(Steps))
    for label, start, end, form in zip(labels, starts, ends, forms, strict=True):
        parent, child = kinds[start], kinds[end]
        link = Link(label, parent, child, child.size)
        if form == Steps.COUNTED:
            link.size = lists.numbers(1)[0]
        elif form == Steps.ONE_EACH:
            require(parent.size == child.size, "its paths are miscounted")
            link.parents = link.children = range(child.size)
        elif form == Steps.CHILDREN:
            link.parents, link.children = lists.numbers(child.size, below=parent.size), range(child.size)
        else:
            link.parents = lists.numbers(below=parent.size)
            link.size = len(link.parents)
            link.children = lists.numbers(link.size, below=child.size)
        parent.links.setdefault(label, []).append(link)
        links.append(link)
    return links


def _read_values(lists: Unpacker, kinds: list[PathNode]) -> None:
    """Kinds with the same texts share their values. These are numbered from 1, in order of first use."""
    read: list[Values | None] = [None]
    for kind, shared in zip(kinds, lists.numbers(len(kinds)), strict=True):
        require(shared <= len(read), "a path names values that are not there")
        if shared == len(read):
            read.append(_values(lists, kind.size))
        kind.values = read[shared]
        require(kind.values is None or kind.values.size == kind.size, "a path's values are miscounted")


def _values(lists: Unpacker, size: int) -> Values | None:
    bits, placed = lists.numbers(2, below=VERBATIM + 1)
    if bits == 0:
        return None
    texts = lists.texts()
    fingerprints = () if bits == VERBATIM else lists.numbers(below=2**bits)
    distinct = len(texts if bits == VERBATIM else fingerprints)
    require(distinct > 0, "a path has no values")
    codes, counts = (lists.numbers(size, below=distinct), ()) if placed else (None, lists.numbers(distinct))
    if bits == VERBATIM:
        return Verbatim(texts, size, codes, counts)
    require(len(texts) <= MAX_QUANTILES, "a path has too many quantiles")
    return Hashed(fingerprints, bits, texts, size, codes, counts)


def _read_echoes(lists: Unpacker, kinds: list[PathNode], links: list[Link]) -> None:
    """A referring attribute has the values of the IDs that its link leads to."""
    numbers = lists.numbers(below=len(links))
    require(len(numbers) <= len(links) and len(set(numbers)) == len(numbers), "a link is used twice")
    attributes, identifiers = (lists.numbers(len(numbers), below=len(kinds)) for _ in range(2))
    for number, attribute, ids in zip(numbers, attributes, identifiers, strict=True):
        link, kind, values = links[number], kinds[attribute], kinds[ids].values
        if values and values.codes and isinstance(link.children, array):
            require((values.size, kind.size) == (link.child.size, link.size), "a link's ends are miscounted")
            kind.values = values.at(array("I", map(values.codes.__getitem__, link.children)))


def _read_tables(lists: Unpacker) -> tuple[Table, ...]:
    tables = []
    for row_count in lists.numbers():
        head, cells = lists.texts(), lists.texts()
        require(bool(head) and len(cells) % 3 == 0, "a table is incomplete")
        triples = zip(cells[::3], cells[1::3], cells[2::3], strict=True)
        columns = tuple(Column(name, tag or name, references or None) for name, tag, references in triples)
        tables.append(Table(head[0], columns, row_count, tuple(head[1:]) or None))
    return tuple(tables)
