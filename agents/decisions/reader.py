"""Reads a decision log, while its selector runs or after it has stopped."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Self

from ...config.errors import InputError
from ...protocol.decision import Decision, SourceState
from . import schema


class Entry(NamedTuple):
    """A decision whose rounds have their sources."""

    decision: Decision
    on_file: tuple[Mapping[str, str], ...]
    """For each round, what the base's own `sources/NAME.lp` said of the registered sources."""


class LogReader:
    """The log as it was on opening; use it in a `with` block. Its methods block."""

    def __init__(self, path: Path) -> None:
        if not path.is_file():
            raise InputError("there is no decision log here; has a society run with this --state?", str(path))
        self._path = path
        with schema.reporting_damage(path), ExitStack() as on_error:
            self._database = sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)
            on_error.callback(self._database.close)
            self._database.execute("BEGIN")  # one view throughout, though the writer drops old rows
            schema.check_format(self._database, path)
            on_error.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.close()

    def decisions(self, last: int | None = None) -> Iterator[Decision]:
        """All, or the last so many, oldest first. Their rounds come without sources."""
        with schema.reporting_damage(self._path):
            for _, _, record in self._rows(last):
                yield schema.unpack(record)

    def entries(self, last: int | None = None) -> Iterator[Entry]:
        """Like `decisions`, with the sources as they stood."""
        registry: _Registry | None = None
        with schema.reporting_damage(self._path):
            for run, states, record in self._rows(last):
                if registry is None or registry.run != run:
                    registry = _Registry(self._database, run)
                yield registry.entry(states, record)

    def find(self, decision_id: str) -> Decision | None:
        """The decision of that id, with the sources as they stood."""
        with schema.reporting_damage(self._path):
            row = self._database.execute(
                "SELECT run, states, record FROM decisions WHERE id = ?", (decision_id,)
            ).fetchone()
            return None if row is None else _Registry(self._database, row[0]).entry(*row[1:]).decision

    def _rows(self, last: int | None) -> sqlite3.Cursor:
        newest = self._database.execute("SELECT max(number) FROM decisions").fetchone()[0] or 0
        return self._database.execute(
            "SELECT run, states, record FROM decisions WHERE number > ? ORDER BY number",
            (0 if last is None else max(0, newest - last),),
        )


class _Registry:
    """Steps forward through the states of one run, reading only what changed."""

    def __init__(self, database: sqlite3.Connection, run: int) -> None:
        self.run = run
        self._database = database
        self._state = 0
        self._sources: dict[str, SourceState] = {}
        self._on_file: dict[str, str] = {}

    def entry(self, states: str, record: bytes) -> Entry:
        decision = schema.unpack(record)
        rounds, on_file = [], []
        for one, state in zip(decision.rounds, json.loads(states), strict=True):
            if state != self._state:
                self._advance(state)
            rounds.append(replace(one, sources=self._sources))
            on_file.append(self._on_file)
        return Entry(replace(decision, rounds=tuple(rounds)), tuple(on_file))

    def _advance(self, state: int) -> None:
        span = {"run": self.run, "old": self._state, "new": state}
        sources, on_file = dict(self._sources), dict(self._on_file)
        for (name,) in self._database.execute(
            "SELECT name FROM standings WHERE run = :run AND until > :old AND until <= :new", span
        ):
            sources.pop(name, None)
            on_file.pop(name, None)
        for name, description, up, learned, file_text in self._database.execute(
            """SELECT name, registered.text, up, learned, filed.text FROM standings
               JOIN texts AS registered ON registered.id = description
               LEFT JOIN texts AS filed ON filed.id = on_file
               WHERE run = :run AND since > :old AND since <= :new AND (until IS NULL OR until > :new)""",
            span,
        ):
            sources[name] = SourceState(description, bool(up), learned)
            if file_text is not None:
                on_file[name] = file_text
        self._state, self._sources, self._on_file = state, sources, on_file
