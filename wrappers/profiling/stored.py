"""The profile that `init` stores in a base, as `profiles/NAME.lp`, for selection without agents."""

from __future__ import annotations

import hashlib
import os
import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote_to_bytes

from ...config.errors import InputError
from ...config.layout import PROFILES, BaseFolder
from ...config.location import DataUrl, Location
from ...config.text import read_text
from ...profiles.summary import summary_lines
from ..files import find_mapping
from ..opening import data_version, open_source
from ..source import Source
from .profiler import Profile, dtd_name, profile

if TYPE_CHECKING:
    from ...config.society import SourceSettings

_STAMP = re.compile(r"^%data \w+(?: (\S+))?$", re.MULTILINE)
_HEADER = "% Generated. Edit sources/ instead."


def profile_path(base: BaseFolder, name: str) -> Path | None:
    files = (layer / PROFILES / f"{name}.lp" for layer in reversed(base.layers))
    return next((file for file in files if file.is_file()), None)


def stored_text(made: Profile, source: Source) -> str:
    stamp = _stamp(source.location, source.mapping, dtd_name(source), made.summary)
    return "\n".join([_HEADER, stamp, *(f"{fact}." for fact in made.facts), made.summary]) + "\n"


def text_for(base: BaseFolder, name: str, source: Source) -> str:
    """The profile of an open source: the stored one while the data is unchanged."""
    text = _stored(base, name)
    if text and _is_current(text, source.location, source.mapping):
        return text
    return stored_text(profile(source, name), source)


def current_text(base: BaseFolder, name: str) -> str | None:
    """The same, for a source that is not open and is opened only if need be. None if it has no profile."""
    settings = _settings(base).get(name)
    if settings and not settings.profile:
        return None
    text = _stored(base, name)
    # Where the data is not at hand, the stored profile is all that is known of it.
    if settings and settings.data and (isinstance(settings.data, DataUrl) or settings.data.exists()):
        try:
            if not _is_current(text, settings.data, settings.mapping):
                source = open_source(settings.data, settings.mapping)
                return stored_text(profile(source, name), source)
        except (InputError, OSError):  # what is wrong with the data is for its own agent to report
            return None
    return text


def _stored(base: BaseFolder, name: str) -> str | None:
    file = profile_path(base, name)
    return read_text(file) if file else None


def _is_current(text: str | None, data: Location, mapping: Path | None) -> bool:
    if text is None or (stamp := _STAMP.search(text)) is None:
        return False
    return stamp[0] == _stamp(data, mapping, stamp[1] or "", "".join(summary_lines(text)))


def _settings(base: BaseFolder) -> Mapping[str, SourceSettings]:
    from ...config.society import society_files  # it brings pydantic

    texts = tuple((file.resolve(), read_text(file)) for file in society_files(base))
    return _parsed_settings(base, texts) if texts else {}


@lru_cache(maxsize=1)
def _parsed_settings(base: BaseFolder, _texts: object) -> Mapping[str, SourceSettings]:
    """Parsed once for all the sources, and again when the files' texts differ."""
    from ...config.society import load_society

    return load_society(base).sources


def _stamp(data: Location, mapping: Path | None, dtd: str, summary: str) -> str:
    """A digest of a summary and of all that it was made from, and the quoted name of the DTD."""
    if isinstance(data, DataUrl):
        version = repr((data.text, data_version(data, mapping), summary))
        return f"%data {hashlib.sha256(version.encode()).hexdigest()[:32]}"
    # A DTD that was missing at first may have been put there since.
    dtds = [data.parent / os.fsdecode(unquote_to_bytes(dtd))] if dtd else sorted(data.parent.glob("*.dtd"))
    digest = hashlib.sha256(os.fsencode(data.name) + summary.encode())
    for file in (data, mapping or find_mapping(data), data.with_name(f"{data.name}-wal"), *dtds):
        if file and file.is_file():
            with file.open("rb") as stream:
                digest.update(hashlib.file_digest(stream, "sha256").digest())
    return f"%data {digest.hexdigest()[:32]} {dtd}".rstrip()
