"""Notes on how data was read, and which of them concern a query."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator

from ..answers.names import ROW, xml_name
from ..profiles.schema import Table
from ..queries import Query
from ..queries.languages import LANGUAGES

_ALL_COLUMNS = re.compile(r"(?:\bselect|\bdistinct|\ball|[,./])\s*\*|\bnatural\b")
_WHOLE_ROWS = re.compile(rf"element_as|content_as|[<.|(]\s*[$*]|\b{ROW}>\s*\$|\b{ROW}\b(?![>./])")

_ISO_DATE = r"(?:date\s*)?'[0-9]{4}-[0-9]{2}"
_OTHER_DATE = (
    r"'(?![0-9]{4}-[0-9]{2}(?:-[0-9]{2})?[' ])(?=[^']*[0-9]{4})"
    r"\w{1,9}[-/. ]+\w{1,9}[-/., ]+[0-9]{1,4}(?:t[^']*)?'"
)
_COMPUTING = re.compile(
    r"\b(?:sum|avg|total|min|max|abs|round|cast)\s*\(|(?:[-+*/<>=]|\bbetween|\bin\s*\()\s*[-.]?[0-9]|[0-9]\s*[<>=]"
)


class Note(str):
    """A note on one table or column. A plain text concerns every query."""

    table = ""
    column = ""
    is_change = True
    """Whether cells are shown otherwise than they were written, which also concerns `SELECT *`."""
    is_on_numbers = False
    """Whether it concerns only a query that takes the column for numbers."""


def note_on(text: str, table: str, column: str = "", *, is_change: bool = True) -> Note:
    note = Note(text)
    note.table, note.column, note.is_change = table, column, is_change
    return note


def moved(note: str, prefix: str, table: str) -> Note:
    """A note of a file or a sheet, as one of a table among several."""
    copy = Note(f"{prefix}: {note}")
    vars(copy).update(getattr(note, "__dict__", {}), table=table)
    return copy


def for_everyone(notes: Iterable[str]) -> list[str]:
    """Without the notes on a column of words that has a few numbers, as titles have `1984` among them."""
    return [note for note in notes if not (isinstance(note, Note) and note.is_on_numbers and note.column)]


def mistaken_types(
    query: Query, tables: Iterable[Table], iso_dates: Container[tuple[str, str]]
) -> Iterator[str]:
    """Notes on SQL that takes a column for numbers or dates although its cells were not read so.

    `iso_dates` has the table and name of each column of dates that needs no reading.
    """
    if LANGUAGES[query.language].reads != "tables":
        return
    text = query.text.lower()
    for table in tables:
        for column in table.columns if table.name.lower() in text else ():
            if column.name.lower() not in text:
                continue
            name = rf"""["`\[]?(?<!\w){re.escape(column.name.lower())}(?!\w)["`\]]?"""
            compared = rf"{name}\s*(?:[<>]=?|between)\s*"
            summed = rf"\b(?:sum|avg|total)\s*\(\s*(?:\w+\.)?{name}\s*\)"
            if column.reading:
                if column.reading.kind == "moment" and re.search(summed, text):
                    yield f"{column.name!r} holds dates or times, and SQL adds up only their years or hours"
            elif column.type == "text":
                # ISO dates do compare rightly with a year.
                if re.search(rf"{summed}|{compared}(?![12][0-9]{{3}}\b)-?[0-9]", text):
                    yield f"{column.name!r} holds no numbers that can be read, so SQL takes it as text"
                elif (table.name, column.name) in iso_dates:
                    if found := re.search(rf"{name}\s*(?:[<>]?=|[<>]|between)\s*({_OTHER_DATE})", text):
                        yield f"{found[1]} is compared as text; write it as {column.name!r} writes its dates"
                elif re.search(rf"{compared}{_ISO_DATE}", text):
                    yield f"{column.name!r} holds no dates that can be read, so SQL takes it as text"
            elif re.search(rf"{name}\s*(?:[<>]?=|[<>]|between)\s*{_ISO_DATE}", text):
                yield f"{column.name!r} holds numbers and not dates, and every number is less than a date"


def concerning(query: Query, notes: Iterable[str], *, has_declared_view: bool) -> list[str]:
    """The notes on what the query names. In doubt, a note is kept."""
    text = query.text.lower()
    reads_tables = LANGUAGES[query.language].reads == "tables"
    if has_declared_view and not reads_tables:
        return list(map(str, notes))  # the view's tags do not tell which columns they come from
    takes_all = bool((_ALL_COLUMNS if reads_tables else _WHOLE_ROWS).search(text))

    def names(name: str) -> bool:
        spellings = (name, xml_name(name), name.replace('"', '""'), name.replace("`", "``"))
        return any(re.search(rf"(?<!\w){re.escape(each.lower())}(?!\w)", text) for each in spellings)

    def concerns(note: str) -> bool:
        if not isinstance(note, Note):
            return True
        if reads_tables and not names(note.table):
            return False
        if note.is_on_numbers:
            return (not note.column or names(note.column)) and bool(_COMPUTING.search(text))
        return not note.column or names(note.column) or (takes_all and note.is_change)

    return [str(note) for note in notes if concerns(note)]
