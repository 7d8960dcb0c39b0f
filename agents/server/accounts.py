"""The embedded server's accounts: the society's own, and those that guests made for themselves."""

from __future__ import annotations

import asyncio
import hashlib
import hmac
import os
import sqlite3
from collections.abc import Callable
from pathlib import Path

from ...config.errors import InputError
from ...config.login import derived_password
from ...config.state import StateFolder

ACCOUNTS_FORMAT = 1
MAX_GUESTS = 10_000


class Accounts:
    """The society's passwords follow from its secret, so its accounts are never free to be taken."""

    def __init__(self, state: StateFolder, is_own: Callable[[str], bool]) -> None:
        self._secret = state.secret()
        self._is_own = is_own
        self._guests = _open(state.accounts)

    async def create(self, account: str, password: str) -> bool:
        """Makes a guest's account, unless the name is taken or the server is full."""
        if self._is_own(account) or self._stored(account):
            return False
        salt = os.urandom(16)
        digest = await _digest(password, salt)
        inserted = self._guests.execute(
            "INSERT OR IGNORE INTO guest SELECT ?, ?, ? WHERE (SELECT count(*) FROM guest) < ?",
            (account, salt, digest, MAX_GUESTS),
        )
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


def _open(file: Path) -> sqlite3.Connection:
    try:
        file.touch(mode=0o600)
        database = sqlite3.connect(file, isolation_level=None)
        (found,) = database.execute("PRAGMA user_version").fetchone()
        if found not in (0, ACCOUNTS_FORMAT):
            raise InputError(f"this release reads accounts format {ACCOUNTS_FORMAT}, not {found}", str(file))
        database.execute(
            "CREATE TABLE IF NOT EXISTS guest (account TEXT PRIMARY KEY, salt BLOB, digest BLOB)"
        )
        database.execute(f"PRAGMA user_version = {ACCOUNTS_FORMAT}")
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"cannot open the accounts: {error}", str(file)) from None
    return database
