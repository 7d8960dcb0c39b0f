"""Appends decisions to the log's file, and keeps the file within its size."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from ...config.errors import InputError
from ...config.layout import BaseFolder
from ...config.text import read_text
from ...protocol.decision import Decision, SourceState
from . import schema

_DROPPED_SHARE = 10  # a full log drops its oldest tenth, so that tidying up is rare


class LogWriter:
    """Blocking, and for one thread at a time. Several processes may write to one file."""

    def __init__(self, path: Path, base: BaseFolder, max_bytes: int) -> None:
        self._base = base
        self._max_bytes = max_bytes
        self._run: int | None = None
        self._state = 0
        self._sources: Mapping[str, SourceState] = {}
        with schema.reporting_damage(path), ExitStack() as on_error:
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                path.touch(mode=0o600)  # people's queries are in it
            self._database = sqlite3.connect(path, isolation_level=None, check_same_thread=False, timeout=30)
            on_error.callback(self._database.close)
            with self._database:
                self._database.execute("BEGIN IMMEDIATE")
                schema.create_if_new(self._database)
                schema.check_format(self._database, path)
            # A commit survives a kill at once, with no wait for the disk, and readers block nobody.
            self._database.execute("PRAGMA journal_mode = WAL")
            self._database.execute("PRAGMA synchronous = NORMAL")
            self._database.execute(f"PRAGMA journal_size_limit = {4 * 2**20}")
            on_error.pop_all()

    def append(self, decision: Decision) -> None:
        record = schema.pack(decision)
        try:
            with self._database:
                self._database.execute("BEGIN IMMEDIATE")
                self._ensure_run()
                states = [self._store_state(one.sources) for one in decision.rounds]
                self._database.execute(
                    "INSERT INTO decisions (id, run, states, record) VALUES (?, ?, ?, ?)",
                    (decision.id, self._run, json.dumps(states), record),
                )
                while self._used_bytes() > self._max_bytes and self._drop_oldest():
                    pass
        except Exception:
            self._run = None  # the rollback undid what this object remembers of the run
            raise

    def close(self) -> None:
        self._database.close()

    def _ensure_run(self) -> None:
        """Begin a run: at first, and when another writer's tidying has dropped all of this one."""
        if not self._database.execute("SELECT 1 FROM runs WHERE id = ?", (self._run,)).fetchone():
            self._run = self._database.execute("INSERT INTO runs DEFAULT VALUES").lastrowid
            self._state = 0
            self._sources = {}

    def _store_state(self, sources: Mapping[str, SourceState]) -> int:
        """Store how `sources` differs from the state before, and return its number."""
        before, self._sources = self._sources, sources
        if sources is before:
            return self._state
        changed = [name for name, state in sources.items() if before.get(name) != state]
        gone = before.keys() - sources.keys()
        if not changed and not gone:
            return self._state
        self._state += 1
        for name in gone:
            self._end_standing(name)
        files: Mapping[str, list[Path]] | None = None
        for name in changed:
            state = sources[name]
            texts = self._end_standing(name)
            if texts is None or before[name].description != state.description:
                files = self._base.source_files() if files is None else files
                texts = self._store_text(state.description), self._store_on_file(files.get(name))
            self._database.execute(
                "INSERT INTO standings VALUES (?, ?, NULL, ?, ?, ?, ?, ?)",
                (self._run, self._state, name, *texts, state.up, state.learned),
            )
        return self._state

    def _end_standing(self, name: str) -> tuple[int, int | None] | None:
        """Close the source's current row, if it has one, and return the ids of its two texts."""
        current = self._database.execute(
            "SELECT rowid, description, on_file FROM standings WHERE run = ? AND until IS NULL AND name = ?",
            (self._run, name),
        ).fetchone()
        if current is None:
            return None
        self._database.execute("UPDATE standings SET until = ? WHERE rowid = ?", (self._state, current[0]))
        return current[1], current[2]

    def _store_on_file(self, files: list[Path] | None) -> int | None:
        """A replay tells an administrator's edit from the source's own words by this text."""
        try:
            return self._store_text("\n".join(map(read_text, files))) if files else None
        except InputError:
            return None  # the source has registered without it

    def _store_text(self, text: str) -> int:
        digest = hashlib.sha256(text.encode()).digest()
        self._database.execute("INSERT OR IGNORE INTO texts (digest, text) VALUES (?, ?)", (digest, text))
        return int(self._database.execute("SELECT id FROM texts WHERE digest = ?", (digest,)).fetchone()[0])

    def _used_bytes(self) -> int:
        pages = schema.pragma(self._database, "page_count") - schema.pragma(self._database, "freelist_count")
        return pages * schema.pragma(self._database, "page_size")

    def _drop_oldest(self) -> bool:
        """Drop old decisions and all that only they needed. The newest always stays."""
        execute = self._database.execute
        oldest, newest = execute("SELECT min(number), max(number) FROM decisions").fetchone()
        if oldest == newest:
            return False
        execute("DELETE FROM decisions WHERE number <= ?", (oldest + (newest - oldest) // _DROPPED_SHARE,))
        execute("DELETE FROM runs WHERE id NOT IN (SELECT run FROM decisions)")
        execute("DELETE FROM standings WHERE run NOT IN (SELECT id FROM runs)")
        first_of_each_run = execute("SELECT run, states, min(number) FROM decisions GROUP BY run").fetchall()
        for run, states, _ in first_of_each_run:
            execute("DELETE FROM standings WHERE run = ? AND until <= ?", (run, json.loads(states)[0]))
        execute(
            "DELETE FROM texts WHERE id NOT IN "
            "(SELECT description FROM standings UNION SELECT on_file FROM standings WHERE on_file NOT NULL)"
        )
        return True
