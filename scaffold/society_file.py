"""Lists sources in society.toml, leaving what the file already says as it is."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path

import tomlkit
from tomlkit.items import InlineTable, String, StringType, Trivia

from ..config.errors import InputError
from ..config.location import DataUrl, Location
from ..config.society import SOCIETY_FORMAT, SourceSettings
from ..config.text import clean, decode, marked_encoding

_NEW = f"""\
# The society: an agent for each source, on the embedded server. Paths are relative to this file.
# A source with profile = true advertises a summary of its data, and again when the data changes.
format = {SOCIETY_FORMAT}
"""


def with_sources(file: Path, sources: Mapping[str, SourceSettings]) -> bytes:
    """The file's new content, in the encoding and with the line ends that it has."""
    before = file.read_bytes() if file.exists() else _NEW.encode()
    encoding = marked_encoding(before) or "utf-8"
    text = decode(before, str(file))
    entries = {name: _entry(settings, file.parent) for name, settings in sources.items()}
    document = tomlkit.parse(text)
    if isinstance(inline := document.get("sources"), InlineTable):
        inline.update(entries)
        text = tomlkit.dumps(document)
    else:
        text += "\n" * (2 - text.endswith("\n")) + tomlkit.dumps({"sources": entries})
    if "\r\n" in before.decode(encoding, "replace"):
        text = text.replace("\n", "\r\n")
    after = text.encode(encoding)
    if decode(after, str(file)) != clean(text):
        raise InputError("save the file as UTF-8, so that sources can be added to it", str(file))
    return after


def _entry(settings: SourceSettings, folder: Path) -> dict[str, object]:
    paths = {"data": settings.data, "mapping": settings.mapping}
    entry: dict[str, object] = {key: _spelling(path, folder) for key, path in paths.items() if path}
    return entry | {"profile": True} | ({"withhold": list(settings.withhold)} if settings.withhold else {})


def _spelling(path: Location, folder: Path) -> str:
    """Relative for data in or beside the base, so that the two can move together."""
    if isinstance(path, DataUrl):
        return path.text
    # A link to a file keeps its own name, which is that of its table.
    folder, path = folder.resolve(), path.resolve() if path.is_dir() else path.parent.resolve() / path.name
    near = path.is_relative_to(folder.parent) and folder.parent != Path(folder.anchor)
    spelling = Path(os.path.relpath(path, folder) if near else path).as_posix()
    if any("\ud800" <= character <= "\udfff" for character in spelling):
        raise InputError("the path is not in UTF-8, so society.toml cannot name it; rename it", str(path))
    if clean(spelling) == spelling:
        return spelling
    # TOML is read in NFC, but a name from macOS must keep its separate accents: escapes survive.
    escaped = re.sub(r"[^\w ./-]", lambda found: f"\\U{ord(found[0]):08X}", spelling, flags=re.ASCII)
    return String(StringType.SLB, spelling, escaped, Trivia())
