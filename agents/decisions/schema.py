"""The decision log's file format."""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...config.errors import InputError
from ...protocol.decision import Decision

FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"SwDl")

# Each selector process writes a run. Within a run, the registry's states are numbered, and a row of
# `standings` holds from state `since` up to but not including state `until`. So a decision costs rows
# only for the sources that changed, however many there are.
_TABLES = (
    "CREATE TABLE runs (id INTEGER PRIMARY KEY AUTOINCREMENT)",
    """CREATE TABLE texts (
        id INTEGER PRIMARY KEY,
        digest BLOB NOT NULL UNIQUE,  -- SHA-256 of the text
        text TEXT NOT NULL
    )""",
    """CREATE TABLE standings (
        run INTEGER NOT NULL,
        since INTEGER NOT NULL,
        until INTEGER,                -- NULL: to the end of the run
        name TEXT NOT NULL,
        description INTEGER NOT NULL, -- in texts: what the source registered
        on_file INTEGER,              -- in texts: what the base's sources/NAME.lp said at that time
        up INTEGER NOT NULL,
        learned TEXT NOT NULL
    )""",
    "CREATE INDEX standings_by_since ON standings (run, since)",
    "CREATE INDEX standings_by_until ON standings (run, until, name)",
    """CREATE TABLE decisions (
        number INTEGER PRIMARY KEY AUTOINCREMENT,
        id TEXT NOT NULL,
        run INTEGER NOT NULL,
        states TEXT NOT NULL,         -- a JSON list: the registry's state in each round
        record BLOB NOT NULL          -- JSON, compressed with zlib
    )""",
    "CREATE INDEX decisions_by_id ON decisions (id)",
)


def create_if_new(database: sqlite3.Connection) -> None:
    """Give an empty database the tables. Call it within a transaction."""
    if is_new(database):
        for statement in _TABLES:
            database.execute(statement)
        database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {FORMAT}")


def is_new(database: sqlite3.Connection) -> bool:
    return database.execute("SELECT 1 FROM sqlite_master LIMIT 1").fetchone() is None


def check_format(database: sqlite3.Connection, path: Path) -> None:
    if pragma(database, "application_id") != _APPLICATION_ID:
        raise InputError("this database is not a decision log", str(path))
    if (version := pragma(database, "user_version")) != FORMAT:
        raise InputError(f"this release reads decision log format {FORMAT}, not {version}", str(path))


def pragma(database: sqlite3.Connection, name: str) -> int:
    return int(database.execute(f"PRAGMA {name}").fetchone()[0])


def pack(decision: Decision) -> bytes:
    return zlib.compress(json.dumps(decision.to_json(), separators=(",", ":")).encode(), level=1)


def unpack(record: bytes) -> Decision:
    return Decision.from_json(json.loads(zlib.decompress(record)))


@contextmanager
def reporting_damage(path: Path) -> Iterator[None]:
    """Turn the errors of an unusable file into an `InputError` that names it."""
    try:
        yield
    except (sqlite3.Error, zlib.error, OSError) as error:
        raise InputError(f"cannot use the decision log: {error}", str(path)) from None
