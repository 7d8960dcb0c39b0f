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
    return path.with_suffix("") if path.suffix.lower() == ".gz" else path


def unpacked_bytes(path: Path) -> int:
    """The size of the data; that of a gzip file's content is in its last four bytes."""
    size = path.stat().st_size
    with path.open("rb") as stream:
        if stream.read(len(_GZIP)) != _GZIP:
            return size
        stream.seek(max(0, size - 4))
        return max(size, int.from_bytes(stream.read(), "little"))


def source_name(location: Location) -> str:
    """A file's stem, or a database's name. It is decoded here, so that the locale does not change it."""
    if isinstance(location, DataUrl):
        return composed(location.name)
    return composed(os.fsencode(unpacked_name(location).stem).decode(errors="replace"))


def find_mapping(data: Location) -> Path | None:
    """The mapping that lies beside a data file: `films.mapping.toml` for `films.csv`."""
    if isinstance(data, DataUrl):
        return None
    beside = data.parent / (data.stem + MAPPING_SUFFIX)
    return beside if beside.is_file() else None
