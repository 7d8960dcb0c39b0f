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
    # Which values a view or an index repeats, and in what form, cannot be told from its name.
    derived = {table.row_path for table in tables if table.is_derived}
    withheld: set[PathGroup] = set()
    for group, own in names.items():  # a parent comes before its children
        if group.parent in withheld or group.steps in derived or _matches(own, patterns):
            withheld.add(group)
    withheld.update(_same_identifiers(paths, withheld))
    for group in withheld:
        for holder in _with_ancestors(group):  # an element's text includes that of its children
            holder.texts = None


def _same_identifiers(paths: PathSummary, withheld: set[PathGroup]) -> list[PathGroup]:
    """An ID and the attributes that refer to it hold the same values."""
    identifiers = [group for group in paths.groups if group.identifier]
    secret = {word for group in identifiers if group in withheld for word in _words(group)}
    return [group for group in identifiers if not secret.isdisjoint(_words(group))]


def _words(group: PathGroup) -> list[str]:
    return " ".join(group.texts or ()).split()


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
