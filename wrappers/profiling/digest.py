"""A digest of a source's data, which tells whether a stored profile still describes it."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path
from urllib.parse import unquote_to_bytes

from ...config.location import DataUrl, Location
from ..files import find_mapping
from ..kinds import kind_of
from ..opening import data_version

HASHED_BYTES = 8 * 2**20
"""A file up to this size is known by its content, so it may be copied. A larger one, by its size and time."""

_HEAD_BYTES = 2**16


def data_digest(data: Location, mapping: Path | None, dtd: str) -> str:
    """`dtd` is the quoted name of the DTD that was read, if any."""
    digest = hashlib.sha256(os.fsencode(data.name))
    if isinstance(data, DataUrl) or data.is_dir():
        digest.update(ascii(data_version(data, mapping)).encode())
        return digest.hexdigest()
    for file in (data, mapping or find_mapping(data), data.with_name(f"{data.name}-wal"), *_dtds(data, dtd)):
        if file and file.is_file() and (status := file.stat()).st_size:
            with file.open("rb") as stream:
                is_small = status.st_size <= HASHED_BYTES
                digest.update(f"{status.st_size} {'' if is_small else status.st_mtime_ns}:".encode())
                digest.update(stream.read(HASHED_BYTES if is_small else _HEAD_BYTES))
    return digest.hexdigest()


def _dtds(data: Path, dtd: str) -> list[Path]:
    """A DTD that was missing at first may have been put there since."""
    if dtd:
        return [data.parent / os.fsdecode(unquote_to_bytes(dtd))]
    return [] if kind_of(data).name != "xml" else sorted(data.parent.glob("*.dtd"))
