"""Opens data of any kind, and tells whether it has changed."""

from __future__ import annotations

import logging
from pathlib import Path

from ..config.location import DataUrl, Location, locate
from ..config.plugins import plugin
from ..config.watching import version_of_files
from .files import find_mapping
from .kinds import kind_of
from .source import Source

logger = logging.getLogger(__name__)


def open_source(path: Location | str, mapping: Path | None = None) -> Source:
    """Open a file or a URL. Tables take `mapping`, or else the mapping that lies beside them.

    The source's notes are logged as warnings.
    """
    location = locate(path)
    source: Source = plugin(kind_of(location).reader).open_data(location, mapping)
    for note in source.notes:
        logger.warning("%s: note: %s", location, note)
    return source


def data_version(location: Location, mapping: Path | None) -> object:
    """A value that changes whenever the data does. It is cheap, and loads nothing."""
    mappings = [file for file in [mapping or find_mapping(location)] if file]
    if isinstance(location, DataUrl):
        return plugin(kind_of(location).reader).version(location), version_of_files(mappings)
    return version_of_files([location, Path(f"{location}-wal"), *mappings, *location.parent.glob("*.dtd")])
