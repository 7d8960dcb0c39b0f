"""Makes one table of the files in a folder that have the same columns."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from ...answers.names import distinct
from ...config.errors import InputError
from ..cells.columns import MIXED_LOCALES
from ..engines.duck import duck_text
from ..notes import moved, note_on
from .text_table import FileTable, ParquetTable, TextRows, TextTable

_CELL_SETTINGS = ("decimal", "dates", "text", "numbers", "ignore_units", "empty")
_NUMBERING = re.compile(r"[\W\d_]+$")


class FoundTable(NamedTuple):
    table: FileTable
    place: Path
    """Its file, from the folder."""

    @property
    def partition(self) -> dict[str, str]:
        """The columns that folders such as `year=2020` give."""
        steps = (step.partition("=") for step in self.place.parent.parts)
        return {key: unquote(value) for key, sign, value in steps if sign and key not in self.table.names}


def combined(found: list[FoundTable], name: str) -> list[FileTable]:
    """If all make one table, it has the `name`."""
    shapes: dict[object, list[FoundTable]] = defaultdict(list)
    for each in found:
        columns = frozenset(map(str.lower, [*each.table.names, *each.partition]))
        shapes[type(each.table), columns].append(each)
    groups = list(shapes.values())
    if len(groups) > 1:
        # Beside other tables, `genres` and `countries` may both have just an id and a name.
        groups = [part for group in groups for part in ([group] if _common_name(group) else _by_name(group))]
    groups.sort(key=lambda group: group[0].place)
    names = distinct(_common_name(group) if len(groups) > 1 else name for group in groups)
    tables = [_joined(group, own) for group, own in zip(groups, names, strict=True)]
    by_name = {table.name.lower(): table for table in tables}
    for group, table in zip(groups, tables, strict=True):
        series = by_name.get(_NUMBERING.sub("", table.name).lower(), table)
        if series is not table:
            text = (
                f"{group[0].place} has other columns than {series.name!r}, and makes the table {table.name!r}"
            )
            series.notes.append(note_on(text, series.name))
    return tables


def _by_name(group: list[FoundTable]) -> list[list[FoundTable]]:
    parts: dict[str, list[FoundTable]] = defaultdict(list)
    for each in group:
        parts[_subfolder(each) or _NUMBERING.sub("", each.table.name).lower()].append(each)
    return list(parts.values())


def _subfolder(found: FoundTable) -> str:
    return next(
        (step for step in found.place.parent.parts if "=" not in step and re.search(r"[^\W\d]", step)), ""
    )


def _common_name(group: list[FoundTable]) -> str:
    """`sales` for `sales-2019` and `sales-2020`, or for the files in `sales/`. Empty if they share none."""
    names = [each.table.name for each in group]
    folders = {_subfolder(each) for each in group}
    is_part = names[0].lower().startswith(("part-", "data_"))
    if len(folders) == 1 and "" not in folders and (len(set(names)) > 1 or is_part or group[0].partition):
        return folders.pop()
    if len({name.lower() for name in names}) == 1:
        return names[0]
    if len(stems := {_NUMBERING.sub("", name).lower() for name in names}) == 1:
        return _NUMBERING.sub("", names[0]) if stems != {""} else "data"
    return re.sub(r"[\W\d_]*[^\W_]*$", "", os.path.commonprefix(names))  # noqa: RUF071 - no paths


def _shared_delimiter(delimiters: set[str]) -> str:
    if len(delimiters) == 1:
        return min(delimiters)
    return MIXED_LOCALES if ";" in delimiters else "\t"


def _require_same_settings(group: list[FoundTable]) -> None:
    """A column is judged as a whole, so one part's setting would be applied to all, or to none."""
    parts = [(each.place, each.table.options) for each in group if isinstance(each.table, TextTable)]
    for (place, options), (other_place, other) in pairwise(parts):
        for setting in _CELL_SETTINGS:
            if getattr(options, setting) != getattr(other, setting):
                raise InputError(
                    f"{place} and {other_place} make one table, but their mappings differ in {setting}; "
                    f"set it alike for both, or use each file as a source of its own"
                )


def _joined(group: list[FoundTable], name: str) -> FileTable:
    first = group[0].table
    notes: list[str] = [moved(note, str(each.place), name) for each in group for note in each.table.notes]
    if len(group) > 1:
        span = f"from {group[0].place} to {group[-1].place}"
        notes.append(note_on(f"the table {name!r} has the rows of {len(group):,} parts, {span}", name))
    files = [file for each in group for file in each.table.files]
    if isinstance(first, ParquetTable):
        return ParquetTable(name, first.names, files, bool(group[0].partition), notes)
    parts = [(each.table, each.partition) for each in group if isinstance(each.table, TextTable)]
    _require_same_settings(group)
    names = [*first.names, *group[0].partition]

    def places(table: TextTable, partition: dict[str, str]) -> list[int]:
        own = [column.lower() for column in [*table.names, *partition]]
        return [own.index(column.lower()) for column in names]

    def rows() -> TextRows:
        for table, partition in parts:
            order, more = places(table, partition), [value or None for value in partition.values()]
            for _, cells in table.rows():
                whole = [*cells, *more]
                yield None, [whole[index] for index in order]

    def scan(table: TextTable, partition: dict[str, str]) -> str:
        cells = [*(f"c{n}" for n in range(len(table.names))), *map(duck_text, partition.values())]
        selected = (f"{cells[index]} AS c{n}" for n, index in enumerate(places(table, partition)))
        return f"SELECT {', '.join(selected)} FROM {table.scan}"

    def add_elements(holder: etree._Element, excluded: Collection[str]) -> None:
        for table, _ in parts:
            if table.add_elements:
                table.add_elements(holder, excluded)

    return replace(
        first,
        name=name,
        names=names,
        rows=rows,
        size=sum(table.size for table, _ in parts),
        notes=notes,
        delimiter=_shared_delimiter({table.delimiter for table, _ in parts}),
        typed={
            column: kind
            for kind in ("number", "string")
            for t, _ in parts
            for column in t.typed
            if t.typed[column] == kind
        },
        scan=f"({' UNION ALL '.join(scan(*part) for part in parts)})"
        if all(t.scan for t, _ in parts)
        else None,
        files=files,
        root=None,
        add_elements=add_elements if all(table.add_elements for table, _ in parts) else None,
        is_nested=any(table.is_nested for table, _ in parts),
    )
