"""What the drivers share: connections that only read, and statements that stop on the server."""

from __future__ import annotations

import importlib
import os
import signal
import socket
import stat
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal
from urllib.parse import unquote

from ...config.errors import DataError, InputError
from ...config.location import DataUrl, password_variable, with_password
from ..engines.engine import Cursor, Deadline, EngineError, Fetch, StoredTable

CONNECT_SECONDS = 5
BATCH_ROWS = 2000

_GRACE_SECONDS = 3  # for the server to report its own time limit, before it counts as silent

Fault = Literal["connection", "stopped", "statement"]


@dataclass(frozen=True)
class ServerTable:
    schema: str
    is_default_schema: bool
    is_view: bool
    stored: StoredTable
    references: dict[str, tuple[str, str]]
    """For each foreign key's column, the schema and the table that it leads to."""
    is_derived: bool
    """Whether it repeats rows of other tables, as a view does, also a materialised one."""


def import_driver(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise InputError(
            f"this source needs the package {module}: pip install 'sourcewise[{extra}]'"
        ) from None


class ServerDriver(ABC):
    """Only SQL that was generated here reaches `fetch`. The transaction is read-only all the same."""

    dialect: str
    errors: tuple[type[Exception], ...]

    def __init__(self, url: DataUrl) -> None:
        self.url = with_password(url, url.source or url.name)
        self.address, _, query = url.text.partition("?")
        pairs = (pair.partition("=") for pair in query.split("&") if pair)
        self.parameters = {unquote(name): unquote(value) for name, _, value in pairs}
        if self.address.endswith(":***") or self.address.count("/") != 3 or not url.name:
            form = f"{url.scheme}://USER@HOST:PORT/DATABASE"
            raise InputError(f"the URL is malformed; write {form}", str(url))
        self._password_file = self.parameters.pop("password_file", None)
        self._idle: dict[int, list[Any]] = {}  # by process, since a forked one must leave its parent's alone

    @abstractmethod
    def connect(self) -> Any:
        """A new connection."""

    @abstractmethod
    def begin(self, connection: Any) -> None:
        """Starts a transaction that can only read."""

    @abstractmethod
    def stream(self, connection: Any, sql: str, seconds: float) -> Iterator[Any]:
        """A generator of batches of rows. The server stops the statement after `seconds`."""

    @abstractmethod
    def cancel(self, connection: Any) -> None:
        """Stops the connection's statement on the server."""

    @abstractmethod
    def descriptor(self, connection: Any) -> int: ...

    @abstractmethod
    def fault(self, error: Exception) -> tuple[Fault, str]: ...

    @abstractmethod
    def catalogue(self, fetch: Fetch) -> list[ServerTable]:
        """All that the account may read. It takes no lock and reads no table."""

    @abstractmethod
    def sampling(self, table: StoredTable, size: int, fetch: Fetch) -> list[str]:
        """What follows `FROM table AS t` in statements that together give about `size` scattered rows."""

    def password(self) -> str | None:
        if self.url.password is not None or self._password_file is None:
            return self.url.password
        file = Path(self._password_file).expanduser()
        try:
            if file.stat().st_mode & (stat.S_IRWXG | stat.S_IRWXO):
                raise InputError("others can read this password file; run chmod 600 on it", str(file))
            return file.read_text(encoding="utf-8-sig").rstrip("\r\n")
        except (OSError, UnicodeError) as error:
            cause = error.strerror if isinstance(error, OSError) else "it is not UTF-8"
            raise InputError(f"cannot read the password file: {cause}", str(file)) from None

    def close(self) -> None:
        for connection in self._idle.pop(os.getpid(), []):
            self._discard(connection)

    def __del__(self) -> None:
        if hasattr(self, "_idle"):
            self.close()

    @contextmanager
    def transaction(self, deadline: Deadline) -> Iterator[Fetch]:
        idle = self._idle.setdefault(os.getpid(), [])
        connection = self._begun(idle)
        try:
            yield partial(self._fetch, connection, deadline)
        finally:
            try:
                with self._watched(connection, CONNECT_SECONDS):
                    connection.rollback()
                idle.append(connection)
            except self.errors:
                self._discard(connection)

    def _begun(self, idle: list[Any]) -> Any:
        while True:
            connection, is_new = None, not idle
            try:
                connection = self.connect() if is_new else idle.pop()
                with self._watched(connection, CONNECT_SECONDS):
                    self.begin(connection)
                return connection
            except self.errors as error:
                self._discard(connection)
                if is_new:  # an old one may only have outlived a restart of the server
                    raise self._unreachable(self.fault(error)[1]) from None

    def _unreachable(self, cause: str) -> DataError:
        if "password" in cause and self.url.password is None:
            cause += f"; set {password_variable(self.url.source or self.url.name)}"
        return DataError(f"cannot reach the database: {cause}", str(self.url))

    def _discard(self, connection: Any) -> None:
        if connection is not None:
            with suppress(*self.errors):
                connection.close()

    @contextmanager
    def _fetch(self, connection: Any, deadline: Deadline, sql: str) -> Iterator[Cursor]:
        running = False

        def rows() -> Iterator[Any]:
            nonlocal running
            running = True
            for batch in batches:
                if deadline.has_passed():
                    raise deadline.error()
                yield from batch
            running = False

        def stop() -> None:
            if running:
                with suppress(*self.errors):
                    self.cancel(connection)

        if deadline.has_passed():
            raise deadline.error()
        seconds = min(max(deadline.left(), 0.001), 2e6)
        batches: Any = self.stream(connection, sql, seconds)
        try:
            with self._watched(connection, seconds + _GRACE_SECONDS), closing(batches), _before_ending(stop):
                try:
                    yield rows()
                except self.errors:
                    running = False
                    raise
                finally:
                    stop()
        except self.errors as error:
            fault, cause = self.fault(error)
            if fault == "stopped":
                is_early = deadline.left() > seconds / 2  # an administrator did it
                raise (
                    InputError(f"the server stopped the query: {cause}") if is_early else deadline.error()
                ) from None
            if fault == "connection":
                raise self._unreachable(cause) from None
            raise EngineError(f"the server refused: {cause}") from None

    @contextmanager
    def _watched(self, connection: Any, seconds: float) -> Iterator[None]:
        """Breaks the connection if the server stays silent, which no time limit on the server can do."""

        def cut() -> None:
            with (
                suppress(OSError, *self.errors),
                socket.socket(fileno=os.dup(self.descriptor(connection))) as end,
            ):
                end.shutdown(socket.SHUT_RDWR)

        timer = threading.Timer(seconds, cut)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()


@contextmanager
def _before_ending(action: Callable[[], None]) -> Iterator[None]:
    """SIGTERM, which cancels a worker, and Ctrl-C end the process. The server would compute on for nobody."""
    is_main = threading.current_thread() is threading.main_thread()
    handlers = {number: signal.getsignal(number) for number in (signal.SIGTERM, signal.SIGINT) if is_main}
    before = {number: old for number, old in handlers.items() if old not in (None, signal.SIG_IGN)}

    def handle(number: int, _: object) -> None:
        signal.signal(number, before[signal.Signals(number)])
        action()
        signal.raise_signal(number)

    for number in before:
        signal.signal(number, handle)
    try:
        yield
    finally:
        for number, old in before.items():
            signal.signal(number, old)
