"""The embedded server's small SQLite files."""

from __future__ import annotations

import sqlite3
from pathlib import Path

from ...config.errors import InputError


def open_table(file: Path, what: str, version: int, table: str) -> sqlite3.Connection:
    """Makes the file if it is new. One that exists is not written to, so a full disk stops no start."""
    try:
        if not file.exists():
            file.touch(mode=0o600)
        database = sqlite3.connect(file, isolation_level=None)
        (found,) = database.execute("PRAGMA user_version").fetchone()
        if found == 0:
            database.execute(f"CREATE TABLE IF NOT EXISTS {table}")
            database.execute(f"PRAGMA user_version = {version}")
        elif found != version:
            raise InputError(f"this release reads {what} format {version}, not {found}", str(file))
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"cannot open the {what}: {error}", str(file)) from None
    return database
