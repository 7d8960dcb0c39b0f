"""The state folder, where a local society keeps its accounts and logs."""

from __future__ import annotations

import contextlib
import fcntl
import json
import os
import secrets
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import quote

import platformdirs
import psutil

from .errors import InputError
from .text import read_text

STATE_FORMAT = 1
SERVER = "xmpp-server"  # its key among the agents, whose own keys are accounts


@dataclass(frozen=True)
class Running:
    """What `up` tells the other commands about the society that it runs."""

    settings: dict[str, Any]  # the society as it runs, which a broken society.toml does not change
    port: int | None  # of the embedded server
    console: str
    ready: bool = False
    agents: dict[str, int | None] = field(default_factory=dict)  # process ids, by account
    pid: int = field(default_factory=os.getpid)
    problems: dict[str, str] = field(default_factory=dict)  # by source: why it does not serve


@dataclass(frozen=True)
class StateFolder:
    path: Path

    @classmethod
    def at(cls, path: Path | None) -> StateFolder:
        """The state folder at `path`, or the user's own. It need not exist."""
        state = cls((path or platformdirs.user_state_path("sourcewise")).absolute())
        if state._marker.exists():
            found = _read_json(state._marker).get("format")
            if found != STATE_FORMAT:
                raise InputError(
                    f"this release reads state format {STATE_FORMAT}, not {found!r}", str(state._marker)
                )
        return state

    @classmethod
    def open(cls, path: Path | None) -> StateFolder:
        """The state folder, made if need be."""
        state = cls.at(path)
        try:
            state.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            state.logs.mkdir(mode=0o700, exist_ok=True)
            _create(state._marker, json.dumps({"format": STATE_FORMAT}))
            _create(state._secret, secrets.token_hex(32))
        except OSError as error:
            raise InputError(
                f"cannot use this as a state folder: {error.strerror}", str(state.path)
            ) from None
        return state

    @property
    def logs(self) -> Path:
        return self.path / "logs"

    @property
    def decisions(self) -> Path:
        return self.path / "decisions.sqlite"

    @property
    def accounts(self) -> Path:
        return self.path / "accounts.sqlite"

    @property
    def passwords(self) -> Path:
        return self.path / "passwords"

    def learned_by(self, selector: str) -> Path:
        """The file in which this selector keeps what it has learned of sources. Its folder may not exist."""
        return self.path / "learned" / f"{quote(selector, safe='@')}.json"

    def secret(self) -> str:
        """The key from which the passwords of the society's own accounts are derived."""
        return self._secret_text

    @contextlib.contextmanager
    def claimed(self) -> Iterator[None]:
        """Keeps a second `up` out. The lock is not inherited, so it ends with this process."""
        with (self.path / "lock").open("w") as lock:
            try:
                fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                running = self.running()
                holder = f" (process {running.pid})" if running else ""
                raise InputError(
                    f"a society is already running here{holder}; stop it, or give another --state",
                    str(self.path),
                ) from None
            try:
                yield
            finally:
                for file in self._running, self._problems:
                    with contextlib.suppress(OSError):
                        file.unlink()

    def announce(self, running: Running) -> None:
        """Raises OSError if the record cannot be written. The previous one then stays whole."""
        record = {**vars(running), "born": _born(running.pid)}
        # Release 1.0 cannot read a running.json with any further key.
        problems = {"pid": running.pid, "problems": record.pop("problems")}
        for file, content in (self._problems, problems), (self._running, record):
            with _draft(file, json.dumps(content)) as draft:
                draft.replace(file)

    def is_announced(self) -> bool:
        return self._running.exists() and self._problems.exists()

    def running(self) -> Running | None:
        """The society that runs here now. A record that outlived its `up` does not count."""
        try:
            record = _read_json(self._running)
            if record.pop("born") != _born(record["pid"]):
                return None
            return Running(**record, problems=self._problems_of(record["pid"]))
        except (InputError, KeyError, TypeError, psutil.Error):
            return None

    def _problems_of(self, pid: int) -> dict[str, str]:
        """An `up` of release 1.0 writes none, and leaves those of an earlier `up` in place."""
        try:
            record = _read_json(self._problems)
        except InputError:
            return {}
        return dict(record.get("problems", {})) if record.get("pid") == pid else {}

    @cached_property
    def _secret_text(self) -> str:
        return read_secret(self._secret)

    @property
    def _marker(self) -> Path:
        return self.path / "state.json"

    @property
    def _secret(self) -> Path:
        return self.path / "secret"

    @property
    def _running(self) -> Path:
        return self.path / "running.json"

    @property
    def _problems(self) -> Path:
        return self.path / "problems.json"


def read_secret(file: Path) -> str:
    """The one line in a file that only its owner can read."""
    secret = read_text(file, max_bytes=4096).strip("\n")
    if file.stat().st_mode & 0o077:
        raise InputError("others have access to this secret; mend that with 'chmod 600'", str(file))
    if not secret or "\n" in secret:
        raise InputError("the file must hold the secret alone, on one line", str(file))
    return secret


def _born(pid: int) -> int:
    """Tells a process from a later one with its id. Counted from boot, so setting the clock is harmless."""
    process = psutil.Process(pid)
    if process.status() == psutil.STATUS_ZOMBIE:
        raise psutil.ZombieProcess(pid)
    return round((process.create_time() - psutil.boot_time()) * 100)


def _read_json(file: Path) -> dict[str, Any]:
    try:
        value = json.loads(read_text(file))
    except json.JSONDecodeError as error:
        raise InputError(f"the file is damaged: {error.msg}", str(file), error.lineno, error.colno) from None
    if not isinstance(value, dict):
        raise InputError("the file is damaged: it holds no JSON object", str(file))
    return value


@contextlib.contextmanager
def _draft(file: Path, text: str) -> Iterator[Path]:
    """An owner-only file beside `file`, so that no reader ever sees half of it."""
    handle, name = tempfile.mkstemp(dir=file.parent, prefix=f".{file.name}.")
    try:
        with os.fdopen(handle, "w", encoding="utf-8") as stream:
            stream.write(text + "\n")
        yield Path(name)
    finally:
        Path(name).unlink(missing_ok=True)


def _create(file: Path, text: str) -> None:
    """Writes `file` unless it exists. Of several processes that start at once, the first wins."""
    if file.exists():
        return
    with _draft(file, text) as draft, contextlib.suppress(FileExistsError):
        file.hardlink_to(draft)
