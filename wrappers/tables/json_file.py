"""JSON and JSON Lines: tables for SQL, and where the values are nested, a tree for the XML languages."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import Any, Literal

from lxml import etree

from ...answers.cells import cell_text
from ...answers.names import ROW, distinct, xml_name
from ...config.errors import LimitError
from ...config.text import composed
from ..cells.options import CsvOptions
from ..files import source_name
from ..source import Source
from .csv_encoding import TextFile
from .file_source import FileSource
from .json_values import LINES_SUFFIXES, JsonNumber, JsonValues, as_json
from .layout import checked_width
from .mapping import Mapping
from .text_table import SMALL_BYTES, TextTable

_LONE_COLUMN = "value"
_MAX_DEPTH = 200
_HALF_A_PAIR = re.compile("[\ud800-\udfff]")

_tag = lru_cache(maxsize=4096)(xml_name)


def open_data(path: Path, mapping: Path | None) -> Source:
    return FileSource(path, mapping, "json", read_tables)


def read_tables(path: Path, mapping: Mapping, *, trusting: bool) -> list[TextTable]:
    """A list of values is one table. In a lone object, each list of objects is one, and the rest is a row."""
    notes: list[str] = []

    def note(text: str) -> None:
        if text not in notes:
            notes.append(text)

    size, options = path.stat().st_size, mapping.csv
    values = JsonValues(TextFile(path, options.encoding, note), note)
    first = list(islice(values, 2))
    is_lone = len(first) == 1 and not values.is_array and path.suffix.lower() not in LINES_SUFFIXES
    lists = (
        {key: items for key, items in first[0].items() if _is_table(items)}
        if is_lone and isinstance(first[0], dict)
        else {}
    )
    if not lists:
        records = cache(lambda: list(values)) if size <= SMALL_BYTES else lambda: values
        return [_table(options.table or source_name(path), path, records, size, options, notes, ROW)]
    tables = [
        _table(name, path, partial(iter, lists[key]), size // len(lists), options, [], _tag(key))
        for name, key in zip(distinct(key or "table" for key in lists), lists, strict=True)
    ]
    rest = {key: value for key, value in first[0].items() if key not in lists}
    if rest:
        (name,) = distinct([*(table.name for table in tables), source_name(path)])[-1:]
        tables.append(_table(name, path, lambda: [rest], 0, options, [], None))
    root = _tag(source_name(path))
    # A pattern that starts with a key would stop at a root of that name.
    tables[0].notes, tables[0].root = notes, "json" if root in map(_tag, first[0]) else root
    return tables


def _is_table(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, dict) for item in value)


def _table(
    name: str,
    path: Path,
    records: Callable[[], Iterable[Any]],
    size: int,
    options: CsvOptions,
    notes: list[str],
    tag: str | None,
) -> TextTable:
    """`tag` is that of each record's element. Without one, its members stand in the root."""

    def objects() -> Iterator[dict[str, Any]]:
        return (record if isinstance(record, dict) else {_LONE_COLUMN: record} for record in records())

    seen: dict[tuple[str, type], None] = {}
    for record in objects():
        seen.update(dict.fromkeys(zip(record, map(type, record.values()), strict=True)))
    keys = list(dict.fromkeys(key for key, _ in seen)) or [_LONE_COLUMN]
    checked_width(len(keys), str(path))
    names = distinct(
        " ".join(_text(key).replace("\0", "").split()) or f"column{n}" for n, key in enumerate(keys, 1)
    )
    typed: dict[str, Literal["number", "string"]] = {
        name: "string" if (key, str) in seen else "number" for key, name in zip(keys, names, strict=True)
    }

    def add_rows(holder: etree._Element, excluded: Collection[str]) -> None:
        kept = {key for key, name in zip(keys, names, strict=True) if name not in excluded}
        for record in objects():
            members = {key: value for key, value in record.items() if key in kept}
            _add_members(etree.SubElement(holder, tag) if tag else holder, members, str(path))

    return TextTable(
        name,
        str(path),
        names,
        lambda: ((None, [_cell(record.get(key)) for key in keys]) for record in objects()),
        size,
        options,
        notes,
        typed=typed,
        add_elements=add_rows,
        is_nested=tag != ROW or any(kind in (dict, list) for _, kind in seen),
    )


def _cell(value: Any) -> str | None:
    if value is None:
        return None
    return (
        str(value)
        if isinstance(value, JsonNumber)
        else _text(value if isinstance(value, str) else as_json(value))
    )


def _text(text: str) -> str:
    return text if text.isascii() else composed(_HALF_A_PAIR.sub("\ufffd", text))


def _add_members(parent: etree._Element, members: dict[str, Any], file: str, depth: int = 0) -> None:
    """A list repeats its key's element, and a list inside a list gives `<item>` elements."""
    if depth > _MAX_DEPTH:
        raise LimitError(f"the JSON is nested deeper than the limit of {_MAX_DEPTH} levels", file)
    for key, value in members.items():
        for item in value if isinstance(value, list) else [value]:
            if item is None:
                continue
            element = etree.SubElement(parent, _tag(key))
            if isinstance(item, dict | list):
                _add_members(element, item if isinstance(item, dict) else {"item": item}, file, depth + 1)
            else:
                element.text = cell_text(_cell(item))
