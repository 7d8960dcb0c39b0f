"""Keeps the values that an administrator names out of a profile."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase

from ...config.errors import InputError
from ...profiles.graph import ATTRIBUTE
from ...profiles.schema import Table
from .paths import PathGroup, PathSummary

EVERYTHING = "*"


def withhold_values(paths: PathSummary, tables: Sequence[Table], patterns: Sequence[str]) -> None:
    """A pattern that names nothing is an error, since a misspelt name would publish the values."""
    columns = {
        (*table.row_path, column.tag): (table.name, column.name, f"{table.name}.{column.name}")
        for table in tables
        if table.row_path
        for column in table.columns
    }
    names = {
        group: columns.get(group.steps, ()) if columns else _tag_names(group) for group in paths.groups[1:]
    }
    known = {name for each in (*columns.values(), *names.values()) for name in each}
    for pattern in patterns:
        if pattern != EVERYTHING and not _matches(known, [pattern]):
            raise InputError(
                f"withhold names {pattern!r}, but there is no such {'column' if columns else 'tag'}"
            )
    withheld: set[PathGroup] = set()
    for group, own in names.items():  # a parent comes before its children
        if group.parent in withheld or _matches(own, patterns):
            withheld.add(group)
    for group in withheld:
        for holder in _with_ancestors(group):  # an element's text includes that of its children
            holder.texts = None


def _tag_names(group: PathGroup) -> tuple[str, ...]:
    name = group.label.removeprefix(ATTRIBUTE)
    return (name, group.label, f"{group.parent.label}.{name}") if group.parent else ()


def _matches(names: Iterable[str], patterns: Sequence[str]) -> bool:
    """Only `*` is special: a column may well be called `price [EUR]`."""
    globs = [pattern.casefold().replace("[", "[[]").replace("?", "[?]") for pattern in patterns]
    return any(fnmatchcase(name.casefold(), glob) for name in names for glob in globs)


def _with_ancestors(group: PathGroup | None) -> Iterator[PathGroup]:
    while group:
        yield group
        group = group.parent
