"""society.toml: the agents, their data and server, and who may register and ask."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    StrictBool,
    model_validator,
)

from .errors import InputError
from .layout import BaseFolder
from .limits import Limits
from .location import DataUrl, Location, locate
from .settings_file import SettingError, error_at, merge, validate
from .text import read_toml

SOCIETY_FORMAT = 1
EMBEDDED_DOMAIN = "localhost"
XMPP_PORT = 5222
_SOURCE_SUFFIX = ".source"
_DOMAIN = r"[^\s@/:]+"
# Release 1.0's commands would refuse the record of a running society that held these settings.
_ONLY_FOR_AGENTS: dict[str, Any] = {
    "sources": {"__all__": {"withhold", "process"}},
    "limits": {"subscriptions"},
}


def split_address(address: str) -> tuple[str, int]:
    """The host and port in `host` or `host:port`."""
    parts = urlsplit(f"//{address}")
    if not parts.hostname or parts.netloc != address or parts.username:
        raise ValueError(f"{address!r} is not an address such as 'xmpp.example.org:5222'")
    return parts.hostname, parts.port or XMPP_PORT


def _address(text: str) -> str:
    split_address(text)
    return text


def _account(text: str) -> str:
    if not re.fullmatch(rf"""[^\s"&'/:<>@]+(@{_DOMAIN})?""", text):
        raise ValueError(f"{text!r} is not an account such as 'alice' or 'alice@example.org'")
    return text.lower()


def _domain(text: str) -> str:
    if not re.fullmatch(_DOMAIN, text):
        raise ValueError(f"{text!r} is not a domain such as 'example.org'; a port belongs in addresses")
    return text.lower()


def _location(given: object) -> Location:
    if not isinstance(given, str | Path | DataUrl):
        raise ValueError("this must be a path or a URL, in quotes")
    location = locate(given)
    if isinstance(given, str) and isinstance(location, DataUrl) and location.password is not None:
        raise ValueError("passwords come from the environment or from owner-only files, never from this file")
    return location


Account = Annotated[str, AfterValidator(_account)]
Data = Annotated[Location, PlainValidator(_location), PlainSerializer(str, when_used="json")]
Patterns = tuple[Account, ...]  # accounts in which * stands for anything


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _no_password(cls, table: Any) -> Any:
        if isinstance(table, dict) and "password" in table:
            raise SettingError(
                "passwords come from the environment or from owner-only files, never from this file",
                "password",
            )
        return table


class SourceSettings(_Table):
    data: Data | None = None  # without data, the source runs on another machine
    mapping: Path | None = None
    profile: StrictBool = True
    withhold: tuple[str, ...] = ()  # values kept out of the profile: "*", "table.*", "table.column" or a tag
    process: Literal["own", "shared"] | None = None  # without it, `up` chooses
    account: Account | None = None
    askers: Patterns | None = None


class ServerSettings(_Table):
    domain: Annotated[str, AfterValidator(_domain)]
    addresses: tuple[Annotated[str, AfterValidator(_address)], ...] = ()
    ca_file: Path | None = None
    passwords: Path | None = None
    create_accounts: StrictBool = False


class Access(_Table):
    ask: Patterns = ("*",)
    registrants: dict[str, Patterns] | None = Field(default=None, alias="register")


class Society(_Table):
    selectors: tuple[Account, ...] = Field(default=("selector",), min_length=1)
    client: Account = "sourcewise"
    sources: dict[str, SourceSettings] = {}
    server: ServerSettings | None = None
    access: Access = Access()
    limits: Limits = Limits()
    learn: StrictBool = True  # observed latency and failures become facts

    @property
    def domain(self) -> str:
        return self.server.domain if self.server else EMBEDDED_DOMAIN

    @property
    def selector_accounts(self) -> tuple[str, ...]:
        return tuple(map(self.qualified, self.selectors))

    @property
    def client_account(self) -> str:
        """The account of the commands and the console."""
        return self.qualified(self.client)

    def source_account(self, name: str) -> str:
        if name in self.sources and (account := self.sources[name].account):
            return self.qualified(account)
        plain = re.sub(r"[^a-z0-9_-]+", "-", name.lower())[:60]
        if plain != name.lower():  # names that differ only in what was dropped must not share an account
            plain += "-" + hashlib.sha256(name.encode()).hexdigest()[:6]
        return self.qualified(plain + _SOURCE_SUFFIX)

    def qualified(self, account: str) -> str:
        return account if "@" in account else f"{account}@{self.domain}"

    def owns(self, account: str) -> bool:
        """Whether an account is the society's own, or is kept for a source that it may yet have."""
        return account.endswith(f"{_SOURCE_SUFFIX}@{self.domain}") or account in (
            self.client_account,
            *self.selector_accounts,
            *map(self.source_account, self.sources),
        )

    def may_ask(self, account: str) -> bool:
        return account == self.client_account or self._among(account, self.access.ask)

    def may_use(self, account: str, name: str) -> bool:
        """Whether source `name` takes this asker's queries."""
        askers = self.sources[name].askers if name in self.sources else None
        return self.may_ask(account) and (askers is None or self._among(account, askers))

    def may_register(self, account: str, name: str) -> bool:
        if name in self.sources:
            return account == self.source_account(name)
        if self.access.registrants is None:
            # Only this machine reaches the embedded server; a real one may have any number of users.
            return self.server is None and self._among(account, ["*"])
        return any(
            fnmatchcase(name, names) and self._among(account, accounts)
            for names, accounts in self.access.registrants.items()
        )

    def as_table(self) -> dict[str, Any]:
        """Plain values from which `model_validate` gives the commands that talk to it this society."""
        return self.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude=_ONLY_FOR_AGENTS)

    def _among(self, account: str, patterns: Iterable[str]) -> bool:
        return any(fnmatchcase(account.lower(), self.qualified(pattern)) for pattern in patterns)

    @model_validator(mode="after")
    def _one_agent_an_account(self) -> Self:
        agents: list[tuple[str, tuple[str, ...]]] = [(self.client_account, ("client",))]
        agents += [(account, ("selectors",)) for account in self.selector_accounts]
        agents += [(self.source_account(name), ("sources", name)) for name in self.sources]
        holders: dict[str, tuple[str, ...]] = {}
        for account, keys in agents:
            if account in holders:
                holder = ".".join(holders[account])
                raise SettingError(f"{holder} has the account {account} already; name another", *keys)
            if self.server is None and not account.endswith(f"@{EMBEDDED_DOMAIN}"):
                raise SettingError(f"{account} is not on the embedded server; add a [server] table", *keys)
            holders[account] = keys
        return self


def society_files(base: BaseFolder) -> list[Path]:
    return [file for layer in base.layers if (file := layer / "society.toml").exists()]


def load_society(base: BaseFolder) -> Society:
    """The society of a base, over those of the bases that it extends."""
    files = society_files(base)
    if not files:
        raise InputError(
            "the base has no society.toml, which running agents needs; 'sourcewise init' writes one",
            str(base.path),
        )
    table: dict[str, Any] = {}
    for file in files:
        table = merge(table, _read_layer(file))
    return validate(Society, table, files)


def data_location(base: BaseFolder, society: Society, name: str) -> Location:
    """The data of a source that is to run on this machine."""
    files = society_files(base)
    if name not in society.sources:
        raise error_at(
            files, ("sources",), f"there is no {name!r} among {', '.join(society.sources) or 'them'}"
        )
    data = society.sources[name].data
    if data is None:
        raise error_at(
            files, ("sources", name), "the key data, which names the source's file, folder or URL, is missing"
        )
    if isinstance(data, Path) and not data.exists():
        raise error_at(files, ("sources", name, "data"), f"there is no file {data}")
    return data


def _read_layer(file: Path) -> dict[str, Any]:
    table = read_toml(file)
    if (found := table.pop("format", SOCIETY_FORMAT)) != SOCIETY_FORMAT:
        raise error_at([file], ("format",), f"this release reads format {SOCIETY_FORMAT}, not {found!r}")
    sources = table.get("sources")
    for settings in (table.get("server"), *(sources.values() if isinstance(sources, dict) else ())):
        for key in ("data", "mapping", "ca_file", "passwords"):
            if (
                isinstance(settings, dict)
                and isinstance(settings.get(key), str)
                and isinstance(locate(settings[key]), Path)
            ):
                settings[key] = file.parent.absolute() / settings[key]
    return table
