"""A source's schema as people are shown it: its tables or its paths, with sizes and types."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ..queries.values import number
from .profiling.paths import PathGroup, path_summary
from .source import Source


def schema_of(source: Source) -> dict[str, Any]:
    """Plain values. Without a declared mapping, tables give the path of their rows and no other."""
    has_own_paths = "tables" not in source.views or any(not table.row_path for table in source.tables)
    tables = [
        {
            "name": table.name,
            "rows": table.row_count,
            "path": "/".join(table.row_path) if table.row_path else None,
            "columns": [
                {"name": column.name, "type": column.type, "tag": column.tag, "references": column.references}
                for column in table.columns
            ],
        }
        for table in source.tables
    ]
    return {
        "kind": source.format,
        "languages": list(source.languages),
        "tables": tables,
        "paths": _paths(source) if has_own_paths else [],
        "notes": list(source.notes),
    }


def _paths(source: Source) -> list[dict[str, Any]]:
    summary = path_summary(source.document)
    groups: dict[tuple[str, ...], list[PathGroup]] = {}
    for group in summary.groups[1:]:
        groups.setdefault(_steps(group), []).append(group)
    targets = {(*_steps(link.parent), f"@{link.label}"): link.child.label for link in summary.references}
    rank = {steps: place for place, steps in enumerate(groups)}
    return [
        {
            "path": "/".join(steps),
            "count": sum(group.size for group in groups[steps]),
            "type": _type(groups[steps]),
            "references": targets.get(steps),
        }
        # Each path directly after its parent.
        for steps in sorted(groups, key=lambda steps: [rank[steps[: end + 1]] for end in range(len(steps))])
    ]


def _steps(group: PathGroup) -> tuple[str, ...]:
    return (*_steps(group.parent), group.label) if group.parent else ()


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
        yield f"  table {table['name']}: {table['rows']:,} row{'s' * (table['rows'] != 1)}{place}"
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


def _reference(item: dict[str, Any]) -> str:
    return f"-> {item['references']}" if item["references"] else ""


def _aligned(rows: Sequence[Sequence[str]], indent: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.ljust(width) for cell, width in zip(row, widths, strict=True) if width)
        yield (indent + "  ".join(cells)).rstrip()
