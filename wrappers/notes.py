"""Notes on how data was read, and which of them concern a query."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..answers.names import ROW, xml_name
from ..queries import Query
from ..queries.languages import LANGUAGES

_ALL_COLUMNS = re.compile(r"(?:\bselect|\bdistinct|\ball|[,./])\s*\*|\bnatural\b")
_WHOLE_ROWS = re.compile(rf"element_as|content_as|[<.|(]\s*[$*]|\b{ROW}>\s*\$|\b{ROW}\b(?![>./])")


class Note(str):
    """A note on one table or column. A plain text concerns every query."""

    table = ""
    column = ""
    is_change = True
    """Whether cells are shown otherwise than they were written, which also concerns `SELECT *`."""


def note_on(text: str, table: str, column: str = "", *, is_change: bool = True) -> Note:
    note = Note(text)
    note.table, note.column, note.is_change = table, column, is_change
    return note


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
        return not note.column or names(note.column) or (takes_all and note.is_change)

    return [str(note) for note in notes if concerns(note)]
