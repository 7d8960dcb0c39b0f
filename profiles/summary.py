"""A summary as the selector holds it, and its reading from a description. `writing` makes it.

The line is `%summary 1 BASE64`, or `%summary 2 MARKS:BASE64` if some of its values prove nothing (`marks`).
The bytes are one compressed stream of lists (`packing`), which `unpack` reads in this order:

1. the size of each path node; the first stands for the document
2. the links: their labels, parents, children and forms, and then the steps of each
3. for each path node, which set of values it has; and then each set, on its first use
4. the referring attributes, whose values are those of the IDs that they refer to
5. the tables: their sizes, and then each one's name, path and columns
6. in format 2, if it has any, the `filters` of sampled columns
"""

from __future__ import annotations

import base64
import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

from ..config.errors import InputError, LimitError
from .extrapolation import extrapolated, sampled_rows
from .filters import Filters, read_filters
from .graph import MAX_LINKS, Link, PathNode
from .marks import LIVE, Marks
from .packing import MalformedError, Unpacker, require
from .predicates import FINGERPRINT_BITS
from .schema import Column, Table
from .values import Hashed, Values, Verbatim

EXACT_FORMAT = 1
MARKED_FORMAT = 2
MAX_SUMMARY_BYTES = 2_000_000
MAX_QUANTILES = 32
VERBATIM = FINGERPRINT_BITS + 1  # in the place of a number of bits
# In the place of a column's tag. To release 1.0, these are columns that no query asks for.
IMPLICIT = "-"  # a column that `*` and the XML view leave out
ALIAS = "+"  # no column, but another name of the table
TYPES = "="  # no column: its name holds the types of the others, with tabs between them
FOLDED = "@ folded"  # the label of an empty link that no query can name: see `Summary.folded`

_LONGEST_ROW_PATH = 8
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
    marks: Marks = field(default_factory=Marks)
    filters: Filters = field(default_factory=dict)
    folded: bool = True
    """Whether fingerprints ignore how a text is wrapped over lines. Those of release 1.0 do not."""

    @property
    def may_have_any_path(self) -> bool:
        """Whether the tree may have changed, with no tables to say which paths it can have."""
        return self.marks.live and not any(table.row_path for table in self.tables)

    @cached_property
    def possible(self) -> Summary:
        """All that the source may hold. What does not match here certainly has no answer."""
        if not self.marks:
            return self
        document = extrapolated(self.document, self.tables, self.marks, self.filters, whole=True)
        return replace(self, document=document, marks=Marks())

    @cached_property
    def sample(self) -> Summary:
        """The rows that were read, as if there were no others."""
        tables = (replace(table, row_count=sampled_rows(self.document, table)) for table in self.tables)
        return replace(self, tables=tuple(tables), marks=Marks())

    @cached_property
    def predicted_sample(self) -> Summary:
        """The sample as `possible` would describe it, with no knowledge of which values occur together."""
        document = extrapolated(self.document, self.sample.tables, self.marks, self.filters, whole=False)
        return replace(self.sample, document=document)


def format_line(compressed: bytes, marks: Marks) -> str:
    """An exact summary keeps the format that a selector of release 1.0 reads."""
    head = f"{MARKED_FORMAT} {marks}:" if marks else f"{EXACT_FORMAT} "
    return f"%summary {head}{base64.b64encode(compressed).decode()}"


def as_live(description: str) -> str:
    """A description that stays true while the rows change: only a missing table or column rules it out."""

    def marked(line: re.Match[str]) -> str:
        if int(line[1]) > MARKED_FORMAT or line[2].startswith(LIVE):
            return line[0]
        return f"%summary {MARKED_FORMAT} {LIVE}{':' if int(line[1]) == EXACT_FORMAT else ','}{line[2]}"

    return _LINE.sub(marked, description)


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
    if int(found[1]) not in (EXACT_FORMAT, MARKED_FORMAT):
        known = f"{EXACT_FORMAT} and {MARKED_FORMAT}"
        raise InputError(f"this release reads summary formats {known}, not {found[1]}", *place)
    if (
        len(found[0].replace(f" {LIVE}", "", 1)) > MAX_SUMMARY_BYTES
    ):  # `as_live` never takes it past the limit
        raise LimitError(f"the summary is larger than the limit of {MAX_SUMMARY_BYTES:,} bytes", *place)
    try:
        if int(found[1]) == EXACT_FORMAT:
            return unpack(base64.b64decode(found[2], validate=True), Marks())
        marks, _, packed = found[2].partition(":")
        return unpack(base64.b64decode(packed, validate=True), Marks.parse(marks))
    except ValueError as error:
        fault = error if isinstance(error, MalformedError) else "it is not base64"
        raise InputError(f"the summary is damaged: {fault}", *place) from None


def _require_sound_marks(marks: Marks, tables: Sequence[Table], path_count: int) -> None:
    require(max(marks.tables, default=-1) < len(tables), "it marks a table that is not there")
    require(max(marks.paths, default=-1) < path_count, "it marks a path that is not there")
    paths = [table.row_path for table in tables if table.row_path]
    require(all(1 < len(path) <= _LONGEST_ROW_PATH for path in paths), "a table has a wrong path")
    require(len(set(paths)) == len(paths), "two tables have one path")


def unpack(compressed: bytes, marks: Marks) -> Summary:
    lists = Unpacker(compressed)
    sizes = lists.numbers()
    require(1 < len(sizes) <= MAX_LINKS + 1 and sizes[0] == min(sizes) == 1, "its paths are miscounted")
    path_nodes = [PathNode(size, has_reading=number in marks.paths) for number, size in enumerate(sizes)]
    links = _read_links(lists, path_nodes)
    _read_values(lists, path_nodes)
    _read_referenced_values(lists, path_nodes, links)
    tables, filters = _read_tables(lists), read_filters(lists)
    lists.finish()
    if marks:
        _require_sound_marks(marks, tables, len(path_nodes))
    return Summary(
        path_nodes[0], tables, marks, filters, folded=path_nodes[1].links.pop(FOLDED, None) is not None
    )


def _read_links(lists: Unpacker, path_nodes: list[PathNode]) -> list[Link]:
    links = []
    labels = lists.texts()
    require(len(labels) <= MAX_LINKS, f"it has over {MAX_LINKS:,} paths")
    starts, ends = (lists.numbers(len(labels), below=len(path_nodes)) for _ in range(2))
    forms = lists.numbers(len(labels), below=len(Steps))
    for label, start, end, form in zip(labels, starts, ends, forms, strict=True):
        parent, child = path_nodes[start], path_nodes[end]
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


def _read_values(lists: Unpacker, path_nodes: list[PathNode]) -> None:
    """Path nodes with the same texts share their values. These are numbered from 1, in order of first use."""
    read: list[Values | None] = [None]
    for node, shared in zip(path_nodes, lists.numbers(len(path_nodes)), strict=True):
        require(shared <= len(read), "a path names values that are not there")
        if shared == len(read):
            read.append(_values(lists, node.size))
        node.values = read[shared]
        require(node.values is None or node.values.size == node.size, "a path's values are miscounted")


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


def _read_referenced_values(lists: Unpacker, path_nodes: list[PathNode], links: list[Link]) -> None:
    """A referring attribute has the values of the IDs that its link leads to."""
    numbers = lists.numbers(below=len(links))
    require(len(numbers) <= len(links) and len(set(numbers)) == len(numbers), "a link is used twice")
    attributes, identifiers = (lists.numbers(len(numbers), below=len(path_nodes)) for _ in range(2))
    for number, attribute, ids in zip(numbers, attributes, identifiers, strict=True):
        link, node, values = links[number], path_nodes[attribute], path_nodes[ids].values
        if values and values.codes and isinstance(link.children, array):
            require((values.size, node.size) == (link.child.size, link.size), "a link's ends are miscounted")
            node.values = values.at(array("I", map(values.codes.__getitem__, link.children)))


def _read_tables(lists: Unpacker) -> tuple[Table, ...]:
    tables = []
    for row_count in lists.numbers():
        head, cells = lists.texts(), lists.texts()
        require(bool(head) and len(cells) % 3 == 0, "a table is incomplete")
        triples = list(zip(cells[::3], cells[1::3], cells[2::3], strict=True))
        types = iter(next((name.split("\t") for name, tag, _ in triples if tag == TYPES), ()))
        listed = (triple for triple in triples if triple[1] not in (IMPLICIT, ALIAS, TYPES))
        columns = tuple(Column(name, tag or name, to or None, next(types, "")) for name, tag, to in listed)
        implicit, aliases = (
            tuple(name for name, tag, _ in triples if tag == wanted) for wanted in (IMPLICIT, ALIAS)
        )
        tables.append(
            Table(head[0], columns, row_count, tuple(head[1:]) or None, implicit=implicit, aliases=aliases)
        )
    return tuple(tables)
