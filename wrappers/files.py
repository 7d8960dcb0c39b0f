"""A data file's name, and the files that are read with it."""

from __future__ import annotations

import os
from pathlib import Path

from ..config.location import DataUrl, Location
from ..config.text import composed

MAPPING_SUFFIX = ".mapping.toml"

_GZIP = b"\x1f\x8b"


def unpacked_name(path: Path) -> Path:
    """`films.xml` for `films.xml.gz`."""
    return path.with_suffix("") if path.suffix.lower() in (".gz", ".zip") else path


def files_in(folder: Path) -> list[Path]:
    """At any depth and in order, without hidden files and the lock files of office programs."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not is_hidden(name)]
        found += [Path(parent, name) for name in names if not is_hidden(name)]
    return sorted(found)


def is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name in ("__MACOSX", "Thumbs.db", "desktop.ini", "_SUCCESS")


def unpacked_bytes(path: Path) -> int:
    """The size of the data; that of a gzip file's content is in its last four bytes."""
    if path.is_dir():
        return sum(unpacked_bytes(file) for file in files_in(path) if file.is_file())
    size = path.stat().st_size
    with path.open("rb") as stream:
        if stream.read(len(_GZIP)) != _GZIP:
            return size
        stream.seek(max(0, size - 4))
        return max(size, int.from_bytes(stream.read(), "little"))


def source_name(location: Location) -> str:
    """A file's stem, or a folder's or database's name. The locale does not change it."""
    if isinstance(location, DataUrl):
        return composed(location.name)
    return composed(os.fsencode(_stem(location)).decode(errors="replace"))


def _named(path: Path) -> Path:
    """`.` and `..` by their names."""
    return path.resolve() if path.name in ("", "..") else path


def _stem(path: Path) -> str:
    if path.is_dir():
        return _named(path).name
    return unpacked_name(path).stem


def find_mapping(data: Location) -> Path | None:
    """The mapping that lies beside a data file: `films.mapping.toml` for `films.csv`."""
    if isinstance(data, DataUrl):
        return None
    beside = _named(data).parent / (_stem(data) + MAPPING_SUFFIX)
    return beside if beside.is_file() else None
