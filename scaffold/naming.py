"""Gives each source a name of its own."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count
from pathlib import Path

from ..config.errors import InputError
from ..config.location import DataUrl, Location
from ..wrappers.files import source_name, unpacked_name
from .data_files import GivenData

_FOLDERS_IN_NAME = 3
_LONGEST_NAME = 240  # in bytes; with a suffix, it must fit a file's name


def source_names(found: Sequence[GivenData], listed: Mapping[str, Location | None]) -> dict[str, Location]:
    """The data by name, in the order given. Data that the base lists already keeps its name.

    Names are compared without regard to case, as accounts and some file systems are.
    """
    holders = {name.casefold(): (name, data) for name, data in listed.items()}
    names = {_identity(data): name for name, data in listed.items() if data}
    for data, name in found:
        if name is not None:
            holder, held = holders.setdefault(_checked(name, data).casefold(), (name, data))
            if holder != name or held is None or _identity(held) != _identity(data):
                raise InputError(f"the name {name!r} is taken by {held or holder}; choose another", str(data))
            names[_identity(data)] = name
    by_stem: dict[str, dict[object, Location]] = defaultdict(dict)
    for data, _ in found:
        if (identity := _identity(data)) not in names:
            by_stem[_stem(data).casefold()].setdefault(identity, data)
    # A stem that stands alone is served first, so that no longer name takes it.
    for group in sorted(by_stem.values(), key=len):
        for (identity, data), name in zip(group.items(), _distinct(group.values(), holders), strict=True):
            names[identity], holders[name.casefold()] = _checked(name, data), (name, data)
    return {name or names[_identity(data)]: data for data, name in found}


def _identity(data: Location) -> object:
    """Equal for two paths to one file."""
    if isinstance(data, Path) and data.exists():
        status = data.stat()
        return status.st_dev, status.st_ino
    return data


def _stem(data: Location) -> str:
    return source_name(data).lstrip(".")  # a base ignores hidden files


def _distinct(
    group: Collection[Location], holders: Mapping[str, tuple[str, Location | None]]
) -> tuple[str, ...]:
    """The first way of naming that tells apart all the data with one stem."""
    _, rival = holders.get(_stem(next(iter(group))).casefold(), ("", None))
    by_suffix = len({_suffix(data) for data in (*group, rival) if data}) > 1
    ways = zip(*(_ways_to_name(data, place, by_suffix) for place, data in enumerate(group, 1)), strict=True)
    return next(names for names in ways if len(set(map(str.casefold, names)) - holders.keys()) == len(names))


def _suffix(data: Location) -> str:
    return data.scheme if isinstance(data, DataUrl) else unpacked_name(data).suffix.lstrip(".").lower()


def _ways_to_name(data: Location, place: int, by_suffix: bool) -> Iterator[str]:
    """`sales`, `sales_csv`, `2024_sales`, `2024_sales_csv`, `north_2024_sales`, and at last a number."""
    stem = _stem(data)
    folders = () if isinstance(data, DataUrl) else data.absolute().parent.resolve().parts[1:]
    for depth in range(_FOLDERS_IN_NAME + 1):
        name = "_".join([*folders[max(0, len(folders) - depth) :], stem]).lstrip(".")
        yield name
        if by_suffix:
            yield f"{name}_{_suffix(data)}".removesuffix("_")
    yield from (f"{stem}_{place + offset}" for offset in count())


def _checked(name: str, data: Location) -> str:
    is_file_name = (
        not name.startswith(".") and "/" not in name and len(name.encode(errors="replace")) <= _LONGEST_NAME
    )
    if (
        not name.strip()
        or not is_file_name
        or any(char < " " or "\ud800" <= char <= "\udfff" for char in name)
    ):
        raise InputError(f"{name!r} cannot be the name of a source; give one, as in NAME=DATA", str(data))
    return name
