"""Where a source's data is: at a path, or at a URL."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeAlias, TypeVar
from urllib.parse import unquote

_SCHEME = re.compile(r"\s*(?:jdbc:)?([A-Za-z][A-Za-z0-9+.-]+://)")
_MISTYPED_SCHEME = re.compile(r"[^:/@]*(?::/+|:?//+)|")
_HOLDS_PASSWORD = re.compile(r"..+:.*@|.*\b(?:password|passwd|pwd)\s*=", re.IGNORECASE | re.DOTALL)
# The value runs to the next parameter, since people paste passwords with & in them unescaped.
_SECRET_PARAMETER = re.compile(
    r"(^|[?&;#/\s])([\w-]*(?:pass|password|passwd|passphrase|pwd|secret|token))\s*(?:=|%3D)(.*?)(?:&(?=[a-z_-]+=)|\Z)",
    re.IGNORECASE | re.DOTALL,
)
_HOST = r"(?:\[[0-9A-Fa-f:.]+\]|[^:/?@,\[]*)(?::\d{1,5})?"
_PLAIN_ADDRESS = re.compile(rf"{_HOST}(?:,{_HOST})*(?:/[^:?@]*)?(?:\?[\w-]+=[^@]*)?")
_AT_IN_USER_PARAMETER = re.compile(rf"{_HOST}/\w+\?(?:\w+=[^&@]*&)*user=[^&@/:]*@[^&@/:]*(?:&[^@]*)?")


@dataclass(frozen=True)
class DataUrl:
    """The password is kept apart from the text, so that no message, log or base shows it."""

    text: str
    password: str | None = field(default=None, repr=False, compare=False)
    key_password: str | None = field(default=None, repr=False, compare=False)
    """Of the client's TLS key."""
    source: str | None = field(default=None, compare=False)
    """The name of the source, if that is known. It may differ from the database's."""

    def __str__(self) -> str:
        return self.text

    @property
    def scheme(self) -> str:
        """Without the driver that some tools add, as in `postgresql+psycopg`."""
        return self.text.partition(":")[0].partition("+")[0].lower()

    @property
    def name(self) -> str:
        """The last step of the path, which is a database's name."""
        return unquote(self.text.partition("?")[0].rstrip("/").rpartition("/")[2])


Location: TypeAlias = Path | DataUrl
_L = TypeVar("_L", bound=Location)


def locate(given: str | os.PathLike[str] | DataUrl) -> Location:
    if isinstance(given, DataUrl):
        return given
    if not isinstance(given, str):
        return Path(given)
    if scheme := _SCHEME.match(given):
        return _without_password(scheme[1], given[scheme.end() :])
    # A mistyped URL must not be taken for a file, whose name a message would show.
    if _HOLDS_PASSWORD.match(given) and not os.path.lexists(given) and not Path(given).is_absolute():
        start = _MISTYPED_SCHEME.match(given)
        assert start is not None
        return _without_password(start[0], given[start.end() :])
    return Path(given)


def _without_password(start: str, rest: str) -> DataUrl:
    password = key_password = None
    rest = re.sub(r"(?<=[?&])[\w%]+(?==)", lambda name: unquote(name[0]), rest)
    while found := _SECRET_PARAMETER.search(rest):
        if found[2].lower().startswith("ssl"):
            key_password = unquote(found[3])
        else:
            password = unquote(found[3])
        rest = (rest[: found.end(1)] + rest[found.end() :]).rstrip("?&; ")
    if _AT_IN_USER_PARAMETER.fullmatch(rest):
        return DataUrl(start + rest, password, key_password)
    # Up to the last @, since people paste passwords with / and @ in them unescaped.
    login, at, address = rest.rpartition("@")
    user, colon, secret = (login if ":" in login else re.sub("%3[Aa]", ":", login, count=1)).partition(":")
    if ":" in address and not _PLAIN_ADDRESS.fullmatch(address):  # no port, so perhaps a password
        address = address.partition(":")[0] + ":***"
    return DataUrl(f"{start}{user}{at}{address}", unquote(secret) if colon else password, key_password)


def without_passwords(message: str, arguments: Iterable[str]) -> str:
    """For a message that may quote a command's arguments, as one about a misplaced argument does."""
    for argument in arguments:
        for given in (argument, argument.partition("=")[2]):  # NAME=URL, or --option=URL
            url = locate(given)
            if isinstance(url, DataUrl) and url.text != given:
                for form in (given, repr(given)[1:-1], str(Path(given))):
                    message = message.replace(form, url.text)
    return message


def password_variable(source: str) -> str:
    return "SOURCEWISE_DATA_PASSWORD_" + re.sub(r"[^A-Z0-9]", "_", source.upper())


def with_password(location: _L, source: str) -> _L:
    """The location with the password that the environment holds for this source, unless it has one."""
    if isinstance(location, DataUrl) and location.password is None:
        return replace(location, password=os.environ.get(password_variable(source)) or None, source=source)
    return location
