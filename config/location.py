"""Where a source's data is: at a path, or at a URL."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias
from urllib.parse import unquote

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]+)://")


@dataclass(frozen=True)
class DataUrl:
    """The password is kept apart from the text, so that no message, log or base shows it."""

    text: str
    password: str | None = field(default=None, repr=False, compare=False)

    def __str__(self) -> str:
        return self.text

    @property
    def scheme(self) -> str:
        return self.text.partition(":")[0].lower()

    @property
    def name(self) -> str:
        """The last step of the path, which is a database's name."""
        return unquote(self.text.partition("?")[0].rstrip("/").rpartition("/")[2])


Location: TypeAlias = Path | DataUrl


def locate(given: str | os.PathLike[str] | DataUrl) -> Location:
    if isinstance(given, DataUrl):
        return given
    if not isinstance(given, str) or not (scheme := _SCHEME.match(given)):
        return Path(given)
    # Up to the last @, since people paste passwords with / and @ in them unescaped.
    login, at, rest = given[scheme.end() :].rpartition("@")
    user, colon, password = login.partition(":")
    return DataUrl(f"{scheme[0]}{user}{at}{rest}", unquote(password) if colon else None)
