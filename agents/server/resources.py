"""Who is connected to the embedded server."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from slixmpp.jid import JID

from .writer import CLIENT, serialize


@dataclass(eq=False)
class BoundResource:
    """One connection of an account."""

    jid: JID
    write: Callable[[bytes], None]
    disconnect: Callable[[str], None]
    hears_itself: bool = True
    """One that logs in as `name@127.0.0.1` would take the presence of `name@localhost` for a stranger's."""
    presence: Element | None = None
    """What it last broadcast. While there is one, the resource is available."""
    has_roster: bool = False
    """Whether it has asked for its roster, and so hears of changes."""
    directed: set[str] = field(default_factory=set)
    """Those to whom it has shown its presence directly. They are told when it goes."""

    @property
    def priority(self) -> int:
        written = "" if self.presence is None else self.presence.findtext(f"{CLIENT}priority", "")
        return int(written) if re.fullmatch(r"[-+]?[0-9]{1,3}", written) else 0


class Resources:
    def __init__(self) -> None:
        self._accounts: dict[str, dict[str, BoundResource]] = {}

    def add(self, resource: BoundResource) -> None:
        self._accounts.setdefault(resource.jid.bare, {})[resource.jid.resource] = resource

    def remove(self, resource: BoundResource) -> None:
        others = self._accounts[resource.jid.bare]
        del others[resource.jid.resource]
        if not others:
            del self._accounts[resource.jid.bare]

    def at(self, address: JID) -> BoundResource | None:
        return self._accounts.get(address.bare, {}).get(address.resource)

    def of(self, account: str) -> list[BoundResource]:
        return list(self._accounts.get(account, {}).values())

    def available(self, account: str) -> list[BoundResource]:
        return [resource for resource in self.of(account) if resource.presence is not None]

    def listening(self, account: str) -> list[BoundResource]:
        """Those that are available; or all, for a client that never announces itself."""
        return self.available(account) or self.of(account)


def send(stanza: Element, receivers: Iterable[BoundResource]) -> None:
    data = b""
    for receiver in receivers:
        receiver.write(data := data or serialize(stanza))
