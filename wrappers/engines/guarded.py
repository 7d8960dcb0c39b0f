"""The one guarded way in which SQL runs on SQLite."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from ...config.errors import DataError, InputError, LimitError
from ..tables.csv_encoding import mend_utf8
from .engine import Deadline, Selected

MAX_VALUE_BYTES = 32 * 2**20
MAX_MEMORY_BYTES = 2**30  # SQLite counts this for the whole process

_STEPS_BETWEEN_CHECKS = 200
_READING = {sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_RECURSIVE}
_PRIMARY_CODE = 0xFF  # the bits of an extended error code that tell its kind
_FAULTS_OF_THE_FILE = {
    *(sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN),
    *(sqlite3.SQLITE_BUSY, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_PROTOCOL),
}
_FUNCTIONS_THAT_REACH_OUT = {"load_extension", "fts3_tokenizer", "readfile", "writefile", "sqlite_log"}


def new_connection(uri: str) -> sqlite3.Connection:
    connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
    connection.text_factory = mend_utf8
    connection.setlimit(sqlite3.SQLITE_LIMIT_ATTACHED, 0)
    connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES)
    connection.execute("PRAGMA temp_store = MEMORY")  # else a large sort writes files
    connection.execute(f"PRAGMA hard_heap_limit = {MAX_MEMORY_BYTES}")
    return connection


@contextmanager
def guarded_select(connection: sqlite3.Connection, sql: str, deadline: Deadline) -> Iterator[Selected]:
    """The column names and rows of a statement that may only read, and only for so long."""
    connection.set_authorizer(_authorize)
    connection.set_progress_handler(deadline.has_passed, _STEPS_BETWEEN_CHECKS)
    cursor = connection.cursor()
    try:
        cursor.execute(sql)
        if cursor.description is None:
            raise InputError("the SQL holds no SELECT")
        yield [column[0] for column in cursor.description], cursor
    except MemoryError:
        raise LimitError(f"the query needs more than {MAX_MEMORY_BYTES >> 20} MiB of memory") from None
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", None)
        if code == sqlite3.SQLITE_INTERRUPT:
            if not deadline.has_passed():  # sqlite3 swallows a Ctrl-C that meets the handler
                raise KeyboardInterrupt from None
            raise deadline.error() from None
        if code == sqlite3.SQLITE_TOOBIG:
            raise LimitError(f"a value is larger than the limit of {MAX_VALUE_BYTES >> 20} MiB") from None
        if code == sqlite3.SQLITE_AUTH or "not authorized" in str(error):
            raise InputError("a query may only read the source's own tables") from None
        if code is not None and code & _PRIMARY_CODE in _FAULTS_OF_THE_FILE:
            raise DataError(f"cannot read the database: {error}") from None
        raise InputError(str(error)) from None
    finally:
        cursor.close()
        connection.set_authorizer(None)
        connection.set_progress_handler(None, 0)


def _authorize(action: int, first: str | None, second: str | None, *_: str | None) -> int:
    if action == sqlite3.SQLITE_FUNCTION:
        allowed = (second or "").lower() not in _FUNCTIONS_THAT_REACH_OUT
    elif action == sqlite3.SQLITE_PRAGMA:
        allowed = first == "data_version"  # full-text tables read it
    elif action == sqlite3.SQLITE_UPDATE and first == "sqlite_master":
        return sqlite3.SQLITE_IGNORE  # asked, and never done, when json_each or the like is first used
    else:
        allowed = action in _READING
    return sqlite3.SQLITE_OK if allowed else sqlite3.SQLITE_DENY
