"""Which of the paths that a user gives are sources, and what each is called."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from ..config.errors import InputError
from ..config.location import DataUrl, Location
from ..wrappers.files import MAPPING_SUFFIX, source_name, unpacked_name
from ..wrappers.kinds import SUFFIXES, TITLES

# What `data/*` brings along, and is read with the file that it belongs to.
_COMPANIONS = (".dtd", ".ent", MAPPING_SUFFIX, "-wal", "-shm", "-journal")


def data_files(paths: Iterable[Location]) -> dict[str, Location]:
    """The data files by their sources' names. A folder stands for the data files in it."""
    files: dict[str, tuple[str, Location]] = {}
    for path in _expanded(paths):
        name = source_name(path).lstrip(".")  # a base ignores hidden files
        if not name.strip() or any(character < " " for character in name):
            raise InputError("a source is named after its file, and this name cannot be used", str(path))
        # Accounts, and some file systems, ignore case.
        _, first = files.setdefault(name.casefold(), (name, path))
        if not is_same_data(first, path):
            raise name_clash(name, path, first)
    if not files:
        raise InputError(f"there is no {TITLES} file among those given")
    return dict(files.values())


def is_same_data(one: Location, other: Location) -> bool:
    if isinstance(one, Path) and isinstance(other, Path) and one.exists() and other.exists():
        return one.samefile(other)
    return one == other


def name_clash(name: str, path: Location, holder: object) -> InputError:
    return InputError(
        f"a source is named after its file's stem, and the name {name!r} is taken by {holder}; "
        "rename one of the files",
        str(path),
    )


def _expanded(paths: Iterable[Location]) -> Iterator[Location]:
    for path in paths:
        try:
            if isinstance(path, DataUrl):
                yield path
            elif path.is_dir():
                yield from (file for file in sorted(path.iterdir()) if _is_data(file))
            elif path.stat() and not path.name.lower().endswith(_COMPANIONS):
                yield path
        except OSError as error:
            raise InputError(f"cannot read it: {error.strerror}", str(path)) from None


def _is_data(file: Path) -> bool:
    hidden = file.name.startswith((".", "~$"))
    return not hidden and file.is_file() and unpacked_name(file).suffix.lower() in SUFFIXES
