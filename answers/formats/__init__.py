"""The table of answer formats. Options, protocol values and the console's downloads are derived from it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...config.errors import InputError
from ...config.plugins import one_of, plugin
from ..result import Result


class Written(NamedTuple):
    text: str
    notes: tuple[str, ...]
    """The result's notes, and what the format could not keep as it was."""


@dataclass(frozen=True)
class Format:
    name: str
    suffix: str
    media_type: str
    writer: str
    """A module with `write(Result) -> Written`."""


FORMATS = {
    format.name: format
    for format in (
        Format("xml", ".xml", "application/xml", "answers.formats.xml"),
        Format("table", ".txt", "text/plain", "answers.formats.table"),
        Format("csv", ".csv", "text/csv", "answers.formats.csv"),
        Format("json", ".json", "application/json", "answers.formats.json"),
    )
}


def write(result: Result, format: str) -> Written:
    """Raises `InputError` for a tree that the format cannot hold."""
    if format not in FORMATS:
        raise InputError(f"the format is {one_of(FORMATS)}, not {format[:60]!r}")
    written: Written = plugin(FORMATS[format].writer).write(result)
    return written
