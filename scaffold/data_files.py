"""Which data the arguments of `init` stand for."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..config.errors import InputError
from ..config.location import DataUrl, Location, locate
from ..config.text import composed
from ..wrappers.files import MAPPING_SUFFIX, unpacked_name
from ..wrappers.kinds import SUFFIXES, kind_of

# What `data/*` brings along, and is read with the file that it belongs to.
_COMPANIONS = (".dtd", ".ent", MAPPING_SUFFIX, "-wal", "-shm", "-journal")
# These may look like data, but hold pages, pictures, schemas or an older copy.
_NOT_DATA = (
    *(".html", ".htm", ".xhtml", ".md", ".php", ".svg", ".xsd", ".xsl", ".xslt", ".docx", ".pptx", ".odt"),
    *(".tar.gz", ".tgz", ".bak", ".orig", ".tmp", "~", "thumbs.db"),
)
_TOOL_FOLDERS = {"__MACOSX", "__pycache__", "node_modules", "site-packages"}
_NAMED = re.compile(r"([^=/]+)=(.+)", re.DOTALL)


class GivenData(NamedTuple):
    location: Location
    name: str | None = None
    """The name that the user chose, if any."""


@dataclass
class DataFiles:
    found: list[GivenData] = field(default_factory=list)
    passed_over: dict[str, list[Path]] = field(default_factory=dict)
    """By the reason."""
    unreadable: list[InputError] = field(default_factory=list)

    def pass_over(self, path: Path, reason: str) -> None:
        self.passed_over.setdefault(reason, []).append(path)


def data_files(arguments: Iterable[str | Location], base: Path | None = None) -> DataFiles:
    """A folder stands for the data files in and below it, unless it has a name. `base` is not searched."""
    files = DataFiles()
    seen = {base.resolve()} if base else set()
    for given in map(_parsed, arguments):
        path = given.location
        if isinstance(path, DataUrl):
            files.found.append(given)
        elif error := _unreachable(path):
            raise error
        elif path.is_dir() and given.name is None:
            files.found += map(GivenData, _data_in(path, files, seen))
        elif given.name or not path.name.lower().endswith(_COMPANIONS):
            files.found.append(given)
    return files


def _parsed(argument: str | Location) -> GivenData:
    """`NAME=DATA`, unless it is a file's name or a URL that happens to hold a `=`."""
    if isinstance(argument, str) and not os.path.lexists(argument) and (named := _NAMED.fullmatch(argument)):
        data = os.path.expanduser(named[2])  # noqa: PTH111 - it may be a URL
        if ":" not in named[1] and ("://" in data or os.path.lexists(data)):
            return GivenData(locate(data), composed(named[1]))
    return GivenData(locate(argument))


def _unreachable(path: Path) -> InputError | None:
    try:
        path.stat()
    except OSError as error:
        return InputError(f"cannot read it: {error.strerror}", str(path))
    return None


def _data_in(folder: Path, files: DataFiles, seen: set[Path]) -> Iterator[Path]:
    """The folder's own files come first. `seen` ends a circle of symbolic links."""
    seen.add(folder.resolve())
    try:
        entries = sorted(folder.iterdir(), key=lambda entry: (entry.is_dir(), entry))
    except OSError as error:
        files.unreadable.append(InputError(f"cannot read it: {error.strerror}", str(folder)))
        return
    for entry in entries:
        if entry.name.startswith((".", "~$")) or entry.name in _TOOL_FOLDERS:
            files.pass_over(entry, "hidden, or a program's own")
        elif entry.is_dir():
            if entry.resolve() not in seen:
                yield from _data_in(entry, files, seen)
        elif not entry.name.lower().endswith(_COMPANIONS):
            if reason := _why_no_data(entry):
                files.pass_over(entry, reason)
            else:
                yield entry


def _why_no_data(file: Path) -> str | None:
    """A file with a known suffix counts as data, so that a broken one is reported and not passed over."""
    if file.is_file() and not file.name.lower().endswith(_NOT_DATA):
        if unpacked_name(file).suffix.lower() in SUFFIXES:
            return None
        try:
            kind = kind_of(file)
        except InputError:
            return "not data"
        return "plain text (name the file itself to read it as a table)" if kind.name == "csv" else None
    return "not data"
