"""Each account's contacts and subscriptions. They are held in memory, and saved as they change."""

from __future__ import annotations

import json
import logging
import sqlite3
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ...config.errors import InputError
from .storage import open_table

ROSTERS_FORMAT = 1
MAX_CONTACTS = 10_000

logger = logging.getLogger(__name__)


class RosterItem(NamedTuple):
    """How an account stands to one contact."""

    listed: bool = False
    """A stranger's request to subscribe is kept without putting the stranger on the roster."""
    sees: bool = False
    """The account gets the contact's presence: RFC 6121's `to`."""
    seen: bool = False
    """The contact gets the account's presence: `from`."""
    asking: bool = False
    asked: bool = False
    name: str = ""
    groups: tuple[str, ...] = ()

    @property
    def subscription(self) -> str:
        return (("none", "from"), ("to", "both"))[self.sees][self.seen]


class Rosters:
    def __init__(self, file: Path) -> None:
        table = "contact (account TEXT, contact TEXT, item TEXT, PRIMARY KEY (account, contact))"
        self._database = open_table(file, "rosters", ROSTERS_FORMAT, table)
        self._rosters: dict[str, dict[str, RosterItem]] = {}
        try:
            self._database.execute("PRAGMA synchronous = OFF")  # the event loop must not wait for the disk
            for account, contact, stored in self._database.execute("SELECT * FROM contact"):
                item = RosterItem(**json.loads(stored))
                self._rosters.setdefault(account, {})[contact] = item._replace(groups=tuple(item.groups))
        except (sqlite3.Error, ValueError, TypeError) as error:
            raise InputError(f"cannot read the rosters: {error}", str(file)) from None

    def of(self, account: str) -> Mapping[str, RosterItem]:
        return self._rosters.get(account, {})

    def item(self, account: str, contact: str) -> RosterItem:
        return self.of(account).get(contact, RosterItem())

    def has_room(self, account: str, contact: str) -> bool:
        return contact in self.of(account) or len(self.of(account)) < MAX_CONTACTS

    def put(self, account: str, contact: str, item: RosterItem) -> None:
        roster = self._rosters.setdefault(account, {})
        try:
            if item == RosterItem():
                roster.pop(contact, None)
                self._database.execute(
                    "DELETE FROM contact WHERE (account, contact) = (?, ?)", (account, contact)
                )
            else:
                roster[contact] = item
                row = account, contact, json.dumps(item._asdict())
                self._database.execute("REPLACE INTO contact VALUES (?, ?, ?)", row)
        except sqlite3.Error as error:
            logger.warning("a change to the roster of %s will not outlast a restart: %s", account, error)
