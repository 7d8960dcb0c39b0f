"""A tree of flat records as rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NoReturn
from xml.etree.ElementTree import Element

from ..config.errors import InputError
from .names import ROW, distinct, is_tag_for
from .parsing import read_xml
from .result import Cell, Result, Rows, with_notes

_ATTRIBUTE = "@"
_SOURCE = "source"


def as_rows(result: Result) -> Rows:
    """Each child of the root is a row, and its attributes and children are the cells. All cells are texts."""
    if isinstance(result, Rows):
        return result
    root = read_xml(result.xml)
    if not result.merged:
        return with_notes(_rows(root), result.notes)
    parts = {part.get(_SOURCE, ""): _rows(part[0] if len(part) else part) for part in root}
    return with_notes(stacked(parts), result.notes)


def stacked(parts: Mapping[str, Rows]) -> Rows:
    """Several sources' rows, each after its source's name. Columns of one name are one column."""
    keys = {name: list(_column_keys(part.columns)) for name, part in parts.items()}
    columns: dict[tuple[str, int], str] = {}
    for name, part in parts.items():
        for key, column in zip(keys[name], part.columns, strict=True):
            columns.setdefault(key, column)
    rows: list[tuple[Cell, ...]] = []
    for name, part in parts.items():
        places = [keys[name].index(key) if key in keys[name] else None for key in columns]
        rows += ((name, *(None if place is None else row[place] for place in places)) for row in part.rows)
    notes = (f"{name}: {note}" for name, part in parts.items() for note in part.notes)
    return Rows((distinct([*columns.values(), _SOURCE])[-1], *columns.values()), rows, tuple(notes))


def _column_keys(columns: tuple[str, ...]) -> Iterator[tuple[str, int]]:
    """SQL ignores case, and lets a name stand twice."""
    seen: Counter[str] = Counter()
    for column in map(str.lower, columns):
        seen[column] += 1
        yield column, seen[column]


def _rows(root: Element) -> Rows:
    if _has_own_text(root) and root.tag in ("XML", "answer"):
        _refuse("it holds text outside any element")
    tags = list(dict.fromkeys(child.tag for child in root))
    # A query that constructs its own root may give one record, and not a list of them.
    is_record = _has_own_text(root) or (root.tag != "XML" and len(tags) > 1 and not any(map(len, root)))
    if len(tags) > 1 and not is_record:
        _refuse(f"it mixes <{tags[0]}> and <{tags[1]}>")
    records = [dict(_fields(record)) for record in ([root] if is_record else root)]
    keys = list(dict.fromkeys(key for record in records for key in record))
    names = (key if key.removeprefix(_ATTRIBUTE) in keys else key.removeprefix(_ATTRIBUTE) for key in keys)
    notes = [
        f"the attribute {name} of <{root.tag}> is in no row" for name in _attributes(root) if not is_record
    ]
    if root.tag == "XML" and tags == [ROW]:
        notes.append("the rows came as XML, so every cell is a text, and a column with no value is missing")
    return Rows(
        tuple(key.partition("\0")[0] for key in names),
        [tuple(map(record.get, keys)) for record in records],
        tuple(notes),
    )


def _fields(record: Element) -> Iterator[tuple[str, str]]:
    attributes = _attributes(record)
    yield from ((_ATTRIBUTE + name, text) for name, text in attributes.items())
    if not len(record):
        if record.text or not (attributes or record.tag == ROW):
            yield record.tag, record.text or ""
        return
    if _has_own_text(record):
        _refuse(f"<{record.tag}> holds both text and elements")
    seen = set()
    for field in record:
        if len(field):
            _refuse(f"<{field.tag}> in <{record.tag}> holds further elements")
        if field.tag in seen:
            _refuse(f"one <{record.tag}> has several <{field.tag}>")
        seen.add(field.tag)
        attributes = _attributes(field)
        if record.tag == ROW and attributes.keys() == {"name"} and is_tag_for(attributes["name"], field.tag):
            # The XML of rows gives a column's own name so. Two columns may have the same.
            yield f"{attributes['name']}\0{field.tag}", field.text or ""
            continue
        yield field.tag, field.text or ""
        yield from ((f"{field.tag}/{_ATTRIBUTE}{name}", text) for name, text in attributes.items())


def _attributes(element: Element) -> dict[str, str]:
    return {name: text for name, text in element.items() if name.partition(":")[0] != "xmlns"}


def _has_own_text(element: Element) -> bool:
    return any(text and not text.isspace() for text in (element.text, *(child.tail for child in element)))


def _refuse(cause: str) -> NoReturn:
    raise InputError(
        f"the answer cannot be had as rows, because {cause}; ask for xml, or construct one flat record a row"
    )
