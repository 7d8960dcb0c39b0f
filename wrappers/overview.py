"""A source's schema as people are shown it: its tables or its paths, with sizes and types."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..config.errors import DataError, InputError
from ..config.layout import BaseFolder
from ..config.location import DataUrl, with_password
from ..profiles import Summary, read_summary
from ..profiles.graph import ATTRIBUTE, MAX_LINKS
from ..profiles.listing import PathListing, path_listing
from ..profiles.schema import Column, Table
from ..queries.languages import LANGUAGES
from ..queries.values import number
from .notes import for_everyone
from .opening import open_source
from .profiling import profile_path, stored_profile
from .profiling.mapped_view import described_tree
from .profiling.paths import PathGroup, path_summary
from .profiling.profiler import has_default_view, is_live
from .source import Source

if TYPE_CHECKING:
    from ..config.society import SourceSettings

_READ_AS = {"moment": "date or time", "truth": "true or false"}


def schema_of(source: Source) -> dict[str, Any]:
    """Plain values. Without a declared mapping, tables give the path of their rows and no other."""
    paths, notes = [], for_everyone(source.notes)
    if not has_default_view(source):
        document, marks = described_tree(source)
        summary = path_summary(document)
        notes += [f"its paths are counted in about one row in {marks.scale:,}"] * (marks.scale > 1)
        groups: dict[tuple[str, ...], list[PathGroup]] = {}
        for group in summary.groups[1:]:
            groups.setdefault(group.steps, []).append(group)
        listing = PathListing({steps: sum(group.size for group in groups[steps]) for steps in groups}, {})
        for link in summary.references:
            listing.targets.setdefault((*link.parent.steps, ATTRIBUTE + link.label), []).append(
                link.child.label
            )
        paths = _paths(listing, {steps: _type(groups[steps]) for steps in groups})
        notes += [] if summary.complete else [f"it has over {MAX_LINKS:,} paths, and not all are listed"]
    return {
        "kind": source.format,
        "languages": list(source.languages),
        "tables": [_table(table, is_live(source)) for table in source.tables],
        "paths": paths,
        "notes": notes,
    }


def schema_of_summary(summary: Summary) -> dict[str, Any]:
    """The same from a profile, which knows neither the kind of source nor the types of a tree's values."""
    views = ("tree", "tables") if summary.tables else ("tree",)
    has_own_paths = not any(table.row_path for table in summary.tables)
    return {
        "kind": "profile",
        "languages": [name for name, language in LANGUAGES.items() if language.reads in views],
        "tables": [_table(table, summary.marks.live) for table in summary.tables],
        "paths": _paths(path_listing(summary), {}) if has_own_paths else [],
        "notes": [],
    }


def schema_in_base(base: BaseFolder, name: str, settings: SourceSettings | None) -> dict[str, Any]:
    """From the data if it is at hand, and else from the stored profile."""
    data = settings and settings.data
    absence = f"there is no file {data}" if data else "its data is not on this machine"
    if settings and data and (isinstance(data, DataUrl) or data.exists()):
        try:
            return schema_of(open_source(with_password(data, name), settings.mapping))
        except DataError as error:
            if not isinstance(data, DataUrl):
                raise
            absence = str(error)
    summary = read_summary(stored_profile(base, name) or "", str(profile_path(base, name)))
    if summary is None:
        raise InputError(f"{name}: {absence}, and the base has no profile of it")
    return schema_of_summary(summary) | {"notes": [f"this is from the stored profile: {absence}"]}


def _table(table: Table, is_estimated: bool) -> dict[str, Any]:
    return {
        "name": table.name,
        "rows": table.row_count,
        "estimated": is_estimated,
        "path": "/".join(table.row_path) if table.row_path else None,
        "columns": [
            {
                "name": column.name,
                "type": _column_type(column),
                "tag": column.tag,
                "references": column.references,
            }
            for column in table.columns
        ],
    }


def _column_type(column: Column) -> str:
    if column.reading is None or column.reading.is_minor:
        return column.type
    return f"{column.type}, read as {_READ_AS.get(column.reading.kind, column.reading.kind)}"


def _paths(listing: PathListing, types: Mapping[tuple[str, ...], str]) -> list[dict[str, Any]]:
    """Each path directly after its parent."""
    places: dict[tuple[str, ...], tuple[int, ...]] = {(): ()}
    for place, steps in enumerate(listing.counts):
        places[steps] = (*places[steps[:-1]], place)
    return [
        {
            "path": "/".join(steps),
            "count": listing.counts[steps],
            "type": types.get(steps, ""),
            "references": ", ".join(dict.fromkeys(listing.targets.get(steps, ()))) or None,
        }
        for steps in sorted(listing.counts, key=places.__getitem__)
    ]


def _type(groups: Sequence[PathGroup]) -> str:
    leaves = [group for group in groups if not group.elements or not len(group.elements[0])]
    texts = {text for group in leaves for text in group.texts or () if text}
    if not texts:
        return ""
    return "number" if all(number(text) is not None for text in texts) else "text"


def schema_lines(name: str, schema: dict[str, Any]) -> Iterator[str]:
    yield f"{name}: {schema['kind']}; answers {', '.join(schema['languages'])}"
    for table in schema["tables"]:
        place = f", at {table['path']}" if table["path"] else ""
        size = f"{'about ' * table['estimated']}{table['rows']:,} row{'s' * (table['rows'] != 1)}"
        yield f"  table {table['name']}: {size}{place}"
        rows = [
            (
                column["name"],
                column["type"],
                f"<{column['tag']}>" if table["path"] and column["tag"] != column["name"] else "",
                _reference(column),
            )
            for column in table["columns"]
        ]
        yield from _aligned(rows, "    ")
    width = max((len(f"{path['count']:,}") for path in schema["paths"]), default=0)
    rows = [
        (path["path"], f"{path['count']:>{width},}", path["type"], _reference(path))
        for path in schema["paths"]
    ]
    yield from _aligned(rows, "  ")
    yield from (f"  note: {note}" for note in schema["notes"])


def _reference(item: dict[str, Any]) -> str:
    return f"-> {item['references']}" if item["references"] else ""


def _aligned(rows: Sequence[Sequence[str]], indent: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width)
        yield (indent + "  ".join(cells)).rstrip()
