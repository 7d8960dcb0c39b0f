"""Opens data of any kind, and tells whether it has changed."""

from __future__ import annotations

import logging
import time
from functools import lru_cache
from pathlib import Path

from ..config.location import DataUrl, Location, locate
from ..config.plugins import plugin
from ..config.watching import version_of_files
from .files import files_in, find_mapping, unpacked_name
from .kinds import KINDS, SUFFIXES, kind_of
from .notes import for_everyone
from .source import Source

logger = logging.getLogger(__name__)

_COARSEST_CLOCK_NS = 2 * 10**9


def open_source(path: Location | str, mapping: Path | None = None) -> Source:
    """Open a file, a folder or a URL. Tables take `mapping`, or else the mapping that lies beside them.

    The source's notes are logged as warnings.
    """
    location = locate(path)
    source: Source = plugin(kind_of(location).reader).open_data(location, mapping)
    for note in for_everyone(source.notes):
        logger.warning("%s: note: %s", location, note)
    return source


def data_version(location: Location, mapping: Path | None) -> object:
    """A value that changes whenever the data does. It is cheap, and loads nothing."""
    mappings = [file for file in [mapping or find_mapping(location)] if file]
    if isinstance(location, DataUrl):
        return plugin(kind_of(location).reader).version(location), version_of_files(mappings)
    if location.is_dir():
        return version_of_files([*files_in(location), *mappings])
    may_be_xml = SUFFIXES.get(unpacked_name(location).suffix.lower()) in (None, KINDS["xml"])
    dtds = _dtds_in(location.parent) if may_be_xml else []
    return version_of_files([location, Path(f"{location}-wal"), *mappings, *dtds])


def _dtds_in(folder: Path) -> list[Path]:
    """A folder may hold a thousand sources, so it is listed again only when it has changed."""
    try:
        changed = folder.stat().st_mtime_ns
    except OSError:
        return []
    if time.time_ns() - changed < _COARSEST_CLOCK_NS:  # a further change might get the same time
        return sorted(folder.glob("*.dtd"))
    return _listed_dtds(folder, changed)


@lru_cache(maxsize=1024)
def _listed_dtds(folder: Path, _changed: int) -> list[Path]:
    return sorted(folder.glob("*.dtd"))
