"""The profile that `init` stores in a base, as `profiles/NAME.lp`, for selection without agents."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from ...config.errors import InputError
from ...config.layout import PROFILES, BaseFolder
from ...config.location import DataUrl, Location, with_password
from ...config.text import read_text
from ...profiles.summary import as_live, summary_lines
from ..opening import open_source
from ..source import Source
from .digest import data_digest
from .profiler import dtd_name, profile

if TYPE_CHECKING:
    from ...config.society import SourceSettings

_STAMP = re.compile(r"^%data \w+(?: (\S+))?$", re.MULTILINE)
_PROFILER_VERSION = 2  # raised whenever the same data would be read differently, so that it is profiled again
_HEADER = "% Generated. Edit sources/ instead."


def profile_path(base: BaseFolder, name: str) -> Path | None:
    files = (layer / PROFILES / f"{name}.lp" for layer in reversed(base.layers))
    return next((file for file in files if file.is_file()), None)


def stored_text(source: Source, name: str, withhold: Sequence[str] = ()) -> str:
    """A new profile of an open source, as it is stored."""
    dtd = dtd_name(source)
    before = data_digest(source.location, source.mapping, dtd)
    facts, summary = profile(source, name, withhold)
    if data_digest(source.location, source.mapping, dtd) != before:  # it was written to meanwhile
        summary = as_live(summary)
    stamp = _stamp(before, dtd, summary, withhold)
    return "\n".join([_HEADER, stamp, *(f"{fact}." for fact in facts), summary]) + "\n"


def text_for(base: BaseFolder, name: str, source: Source) -> str:
    """The profile of an open source: the stored one while the data is unchanged."""
    settings = _settings(base).get(name)
    text, withhold = stored_profile(base, name), settings.withhold if settings else ()
    if text and _is_current(text, source.location, source.mapping, withhold):
        return text
    return stored_text(source, name, withhold)


def current_text(base: BaseFolder, name: str) -> str | None:
    """The same, for a source that is not open and is opened only if need be. None if it has no profile."""
    settings = _settings(base).get(name)
    if settings and not settings.profile:
        return None
    text = stored_profile(base, name)
    # Where the data is not at hand, the stored profile is all that is known of it.
    if settings and settings.data and (isinstance(settings.data, DataUrl) or settings.data.exists()):
        data = with_password(settings.data, name)
        try:
            if not _is_current(text, data, settings.mapping, settings.withhold):
                return stored_text(open_source(data, settings.mapping), name, settings.withhold)
        except (InputError, OSError):  # what is wrong with the data is for its own agent to report
            return text if isinstance(data, DataUrl) else None
    return text


def renewed_text(base: BaseFolder, name: str) -> str | None:
    """A new text for an outdated profile with the same facts, such as one that release 1.0 stored.

    The stored facts must stay: the administrator's edits are known only as differences from them.
    """
    old = stored_profile(base, name)
    new = current_text(base, name) if old else None
    return new if old and new and new != old and fact_lines(new) == fact_lines(old) else None


def fact_lines(text: str) -> list[str]:
    return [line for line in text.split("\n") if line and not line.startswith("%")]


def stored_profile(base: BaseFolder, name: str) -> str | None:
    file = profile_path(base, name)
    return read_text(file) if file else None


def _is_current(text: str | None, data: Location, mapping: Path | None, withhold: Sequence[str]) -> bool:
    if text is None or (stamp := _STAMP.search(text)) is None:
        return False
    dtd = stamp[1] or ""
    return stamp[0] == _stamp(data_digest(data, mapping, dtd), dtd, "".join(summary_lines(text)), withhold)


def _settings(base: BaseFolder) -> Mapping[str, SourceSettings]:
    from ...config.society import society_files  # it brings pydantic

    texts = tuple((file.resolve(), file.read_bytes()) for file in society_files(base))
    return _parsed_settings(base, texts) if texts else {}


@lru_cache(maxsize=1)
def _parsed_settings(base: BaseFolder, _texts: object) -> Mapping[str, SourceSettings]:
    """Parsed once for all the sources, and again when the files' texts differ."""
    from ...config.society import load_society

    return load_society(base).sources


def _stamp(digest: str, dtd: str, summary: str, withhold: Sequence[str]) -> str:
    """A digest of a summary and of all that it was made from, and the quoted name of the DTD."""
    made_from = json.dumps([_PROFILER_VERSION, digest, summary, list(withhold)])
    return f"%data {hashlib.sha256(made_from.encode()).hexdigest()[:32]} {dtd}".rstrip()
