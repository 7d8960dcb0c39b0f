"""XML-QL on any source, by way of its tree."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from lxml import etree

from ..answers import XmlTree
from ..config.errors import InputError
from ..queries import Query, parse
from ..queries.xmlql.syntax import Block
from . import xml
from .engines.engine import Deadline
from .source import Source
from .xml import Document, count_rows, dead_ends, doubts, local_name, text_of

if TYPE_CHECKING:
    from .tables.tree_view import TreeView

_ELEMENTS_LOOKED_AT = 1000
_SHORT_VALUE = re.compile(r"\w[\w ,.:/-]{0,50}")
_ANY_ELEMENT = 'WHERE <$tag></> IN "data"\nCONSTRUCT <result>$tag</result>\n'


def evaluate(query: Query, source: Source, seconds: float | None) -> XmlTree:
    assert isinstance(query.tree, Block)
    start = None
    if view := _view_of_tables(source):
        deadline = Deadline(seconds) if seconds else None
        document = view.for_query(query.tree, deadline)
        if deadline and not view.is_small:  # building a small view is part of loading the source
            start = deadline.start
        notes = list(view.missing_names(query.tree))
    else:
        document = source.document
        notes = list(dead_ends(query, document))
    notes += doubts(query, document)
    answer = xml.evaluate(query, document, seconds=seconds, start=start, note=notes.append)
    return XmlTree(answer, tuple(dict.fromkeys(notes)))


def _view_of_tables(source: Source) -> TreeView | None:
    """None for a source whose tree is more than a view of its tables, as that of nested JSON is."""
    view: TreeView | None = getattr(source, "view", None)
    return view if view and (view.is_declared or all(table.row_path for table in source.tables)) else None


def sample(source: Source) -> str | None:
    """A query that the source can answer, to start from."""
    if source.tables and not any(table.row_count for table in source.tables):
        return None
    document = view.beginning() if (view := _view_of_tables(source)) else source.document
    for text in islice(_drafts(document), 5):
        try:
            if count_rows(parse(text), document):
                return text
        except InputError:
            continue  # a tag that XML-QL cannot spell
    return _ANY_ELEMENT


def _drafts(document: Document) -> Iterator[str]:
    """For a record: show one of its fields where another has the value that it has here."""
    elements = islice(document.root.iter("*"), _ELEMENTS_LOOKED_AT)
    records = [(element, fields) for element in elements if (fields := _fields(element))]
    for record, fields in sorted(records, key=lambda item: len(item[1]) < 2):
        # Words make a better answer than the number that a table often starts with.
        shown, *others = sorted(fields, key=lambda field: not any(map(str.isalpha, fields[field])))
        lines = [_pattern(shown, "$value")]
        lines += [
            _pattern(field, f'"{fields[field]}"') for field in others if _SHORT_VALUE.fullmatch(fields[field])
        ]
        # The root is left out: other sources may call theirs otherwise.
        path = [local_name(str(element.tag)) for element in (record, *record.iterancestors())][-2::-1]
        path = path or [local_name(str(record.tag))]
        opening, closing = "".join(f"<{tag}>" for tag in path), "".join(f"</{tag}>" for tag in reversed(path))
        body = "".join(f"        {line}\n" for line in lines[:2])
        yield f'WHERE {opening}\n{body}      {closing} IN "data"\nCONSTRUCT <result>$value</result>\n'


def _fields(element: etree._Element) -> dict[str, str]:
    leaves = (child for child in islice(element.iterchildren("*"), 20) if not len(child))
    return {local_name(str(leaf.tag)): text for leaf in leaves if (text := text_of(leaf))}


def _pattern(tag: str, content: str) -> str:
    return f"<{tag}>{content}</{tag}>"
