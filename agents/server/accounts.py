"""The embedded server's accounts: the society's own, and those that guests made for themselves."""

from __future__ import annotations

import asyncio
import hashlib
import hmac
import logging
import os
import sqlite3
from collections.abc import Callable

from ...config.login import derived_password
from ...config.state import StateFolder
from .storage import open_table

ACCOUNTS_FORMAT = 1
MAX_GUESTS = 10_000
_GUESTS = "guest (account TEXT PRIMARY KEY, salt BLOB, digest BLOB)"

logger = logging.getLogger(__name__)


class Accounts:
    """The society's passwords follow from its secret, so its accounts are never free to be taken."""

    def __init__(self, state: StateFolder, is_own: Callable[[str], bool]) -> None:
        self._secret = state.secret()
        self._is_own = is_own
        self._guests = open_table(state.accounts, "accounts", ACCOUNTS_FORMAT, _GUESTS)

    async def create(self, account: str, password: str) -> bool:
        """Makes a guest's account, unless the name is taken or the server is full."""
        if self._is_own(account) or self._stored(account):
            return False
        salt = os.urandom(16)
        digest = await _digest(password, salt)
        try:
            inserted = self._guests.execute(
                "INSERT OR IGNORE INTO guest SELECT ?, ?, ? WHERE (SELECT count(*) FROM guest) < ?",
                (account, salt, digest, MAX_GUESTS),
            )
        except sqlite3.Error as error:
            logger.warning("cannot make the account %s: %s", account, error)
            return False
        return inserted.rowcount == 1

    async def admits(self, account: str, password: str) -> bool:
        if self._is_own(account):
            return hmac.compare_digest(password.encode(), derived_password(self._secret, account).encode())
        stored = self._stored(account)
        return stored is not None and hmac.compare_digest(await _digest(password, stored[0]), stored[1])

    def _stored(self, account: str) -> tuple[bytes, bytes] | None:
        rows = self._guests.execute("SELECT salt, digest FROM guest WHERE account = ?", (account,))
        return next(rows, None)


async def _digest(password: str, salt: bytes) -> bytes:
    return await asyncio.to_thread(hashlib.scrypt, password.encode(), salt=salt, n=2**13, r=8, p=1)
