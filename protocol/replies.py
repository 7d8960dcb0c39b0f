"""What the `inform` that answers a query says, to and from its body and parameters."""

from __future__ import annotations

import contextlib
import json
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from ..answers import Cell, Result, Rows, Written, XmlTree, write
from ..answers.records import as_rows
from ..answers.result import with_notes
from ..answers.typed import decode_rows, encode_rows
from ..config.errors import InputError
from .checking import as_one_element, begins_as_xml
from .decision import Failover
from .errors import Refusal
from .messages import Message
from .requests import LONGEST_PARAMETER, ROWS, TYPED, read_list

EMPTY = "empty"
"""The reason for a failover from a source whose answer was empty."""
_LONGEST_NOTE = 1000
_ROOM_FOR_NOTES = LONGEST_PARAMETER - 100


class Content(NamedTuple):
    """An answer as it travels. `language` is `rows`, or the name of a format."""

    body: str
    language: str = "xml"
    notes: tuple[str, ...] = ()

    @classmethod
    def of(cls, result: Result, format: str) -> Content:
        """`typed` leaves a result what it is: rows keep their types, and a tree is XML."""
        if format == TYPED and isinstance(result, Rows):
            return cls(encode_rows(result), ROWS, result.notes)
        format = "xml" if format == TYPED else format
        text, notes = _write(result, format)
        return cls(text, format, notes)

    @classmethod
    def read(cls, inform: Message) -> Content:
        """A source's answer. One that does not know typed rows sends XML, whatever it calls that."""
        try:
            notes = tuple(read_list(inform, "x-notes", str))
        except Refusal:  # a note in another form is still worth more than none
            notes = (inform.get("x-notes")[:_LONGEST_NOTE],)
        return cls(inform.body, ROWS if inform.get("language").lower() == ROWS else "xml", notes)

    def result(self, *, merged: bool = False) -> Result:
        """Raises `InputError` for rows that cannot be read."""
        if self.language == ROWS:
            return with_notes(decode_rows(self.body), self.notes)
        return XmlTree(self.body, self.notes, merged)

    def parameters(self) -> dict[str, str]:
        return {"language": self.language, **notes_parameters(self.notes)}


def _write(result: Result, format: str) -> Written:
    return write(result if format == "xml" else regular(result), format)


def regular(result: Result, *, text_as_cell: bool = True) -> Result:
    """A source's answer as rows or one element, even if it is plain text, has a DOCTYPE or lacks a root."""
    if isinstance(result, Rows) or result.merged:
        return result
    if begins_as_xml(result.xml):
        with contextlib.suppress(InputError):  # then it is a text that begins with `<`
            return replace(result, xml=as_one_element(result.xml))
    if not text_as_cell:
        return result
    return Rows(("answer",), [(result.xml,)] if result.xml.strip() else [], result.notes)


def notes_parameters(notes: Sequence[str]) -> dict[str, str]:
    """As many notes as a parameter holds, and how many more there are."""
    kept: list[str] = []
    room = _ROOM_FOR_NOTES
    for note in notes:
        short = note if len(note) <= _LONGEST_NOTE else note[:_LONGEST_NOTE] + "…"
        room -= len(json.dumps(short)) + 2
        if room < 0:
            kept.append(f"{len(notes) - len(kept):,} more notes did not fit into the message")
            break
        kept.append(short)
    return {"x-notes": json.dumps(kept)} if kept else {}


@dataclass(frozen=True)
class Answer:
    """The answer to a query. With several `sources`, `result` is their merged answers."""

    result: str
    decision: str
    sources: tuple[str, ...]
    failovers: tuple[Failover, ...] = ()
    """The sources that were asked first and gave no answer."""
    notes: tuple[str, ...] = ()
    """What a reader has guessed, changed or left out."""
    typed: Result | None = field(default=None, repr=False, compare=False)
    incomplete: bool = False
    """Whether the answer is short or empty because of a source that gave none. A note names it."""
    inconclusive: bool = False
    """Whether it is both incomplete and empty, and so says nothing about the data."""

    @property
    def source(self) -> str:
        """The source that answered, or the best of them."""
        return self.sources[0]

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns of `rows`."""
        return self._as_rows.columns

    @property
    def rows(self) -> Sequence[Sequence[Cell]]:
        """The cells have their types, unless the answer came as XML. Raises `InputError` for a deep tree."""
        return self._as_rows.rows

    @cached_property
    def _as_rows(self) -> Rows:
        return as_rows(regular(self.typed or XmlTree(self.result)))

    @classmethod
    def read(cls, inform: Message, *, merged: bool = False) -> Answer:
        content = Content.read(inform)
        return cls(
            content.body,
            inform.get("x-decision"),
            tuple(read_list(inform, "x-sources", str)) or (inform.get("x-source"),),
            tuple(
                Failover(item.get("source", ""), item.get("reason", ""))
                for item in read_list(inform, "x-failovers", dict)
            ),
            content.notes,
            content.result(merged=merged),
            inform.get("x-incomplete") == "true",
            inform.get("x-inconclusive") == "true",
        )

    def written(self, format: str) -> Answer:
        """The same answer, with `result` in a format."""
        text, notes = _write(self.typed or XmlTree(self.result, self.notes), format)
        return replace(self, result=text, notes=notes)

    def parameters(self) -> dict[str, str]:
        parameters = {"x-source": self.source, "x-decision": self.decision}
        if len(self.sources) > 1:
            parameters["x-sources"] = json.dumps(self.sources)
        if self.failovers:
            parameters["x-failovers"] = json.dumps([failover._asdict() for failover in self.failovers])
        if self.incomplete:
            parameters["x-incomplete"] = "true"
        if self.inconclusive:
            parameters["x-inconclusive"] = "true"
        return parameters

    def to_json(self) -> dict[str, Any]:
        return {
            "source": self.source,
            "result": self.result,
            "decision": self.decision,
            "sources": list(self.sources),
            "failovers": [failover._asdict() for failover in self.failovers],
            "notes": list(self.notes),
            "incomplete": self.incomplete,
        }
