"""Makes past decisions again with another base, to see which would differ."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any

from ...config.errors import InputError
from ...config.layout import BaseFolder
from ...kb import Selection
from ...kb.advertisement import readvertise
from ...protocol.decision import Decision, Round, SourceState
from ...protocol.requests import Question
from ..workers.selection import Selecting
from .reader import Entry


@dataclass(frozen=True)
class Replayed:
    """The first round of a decision that comes out differently, or else its last."""

    decision: Decision
    round: int
    """Counted from 1."""
    before: Mapping[str, Any]
    after: Mapping[str, Any]

    @property
    def differs(self) -> bool:
        return choice(self.before) != choice(self.after)

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.decision.id,
            "asker": self.decision.asker,
            "query": self.decision.query,
            "differs": self.differs,
            "round": self.round,
            "before": _selection_only(self.before),
            "after": _selection_only(self.after),
        }


def choice(selection: Mapping[str, Any]) -> tuple[object, ...]:
    """What a selection comes to. New costs or reasons that lead to the same sources are no difference."""
    return (
        selection["status"],
        selection["selected"],
        [outcome["sources"] for outcome in selection.get("outcomes", [])],
        {query: choice(part) for query, part in selection.get("subqueries", {}).items()},
    )


def _selection_only(selection: Mapping[str, Any]) -> dict[str, Any]:
    """A logged explanation holds much more."""
    keys = {field.name for field in fields(Selection)}
    return {key: value for key, value in selection.items() if key in keys}


class Replay:
    """Selects as the selector's workers do, with the sources as they stood and the edits that `base` makes.

    The sources in `added` take part too, as `base` describes them, wherever they were not registered.
    """

    def __init__(self, base: BaseFolder, added: Iterable[str] = ()) -> None:
        self.edited: set[str] = set()
        """The sources whose descriptions `base` has changed so far."""
        self.refused: dict[str, str] = {}
        """The sources whose descriptions `base` would not accept, and why."""
        self._files = base.source_files()
        self._never_registered = set(self._files).difference(added)
        self._readvertise = functools.lru_cache(maxsize=4096)(self._with_edits)
        if unknown := sorted(set(added) - self._files.keys()):
            raise InputError(
                f"there is no sources/{unknown[0]}.lp to describe the added source", str(base.path)
            )
        self._added = {name: SourceState(self._readvertise(name, "", ""), up=True) for name in added}
        self._selecting = Selecting(base.path)
        self._revision, _ = self._selecting.admit({})
        self._logged: Mapping[str, SourceState] | None = None
        self._states: dict[str, SourceState] = {}
        self._left_out: set[str] = set()

    @property
    def never_registered(self) -> list[str]:
        """The sources that `base` describes, but that had no part in any decision so far."""
        return sorted(self._never_registered)

    def again(self, entry: Entry) -> Replayed:
        decision = entry.decision
        for number, (one, on_file) in enumerate(zip(decision.rounds, entry.on_file, strict=True), 1):
            if one.sources is not self._logged:
                self._follow(one, on_file)
            replayed = Replayed(decision, number, one.selection, self._select(decision, one))
            if replayed.differs:
                break
        return replayed

    def _select(self, decision: Decision, one: Round) -> dict[str, Any]:
        question = Question(
            decision.query, decision.language, decision.asker_facts, one.down, **decision.options
        )
        try:
            return self._selecting.select(question).selection
        except InputError as error:
            return {"status": "error", "selected": None, "reason": str(error)}

    def _follow(self, one: Round, on_file: Mapping[str, str]) -> None:
        """Bring the selection base to the registry of that round."""
        before, self._logged = self._states, one.sources
        self._never_registered.difference_update(one.sources)
        self._states = dict(self._added)
        for name, logged in one.sources.items():
            description = self._readvertise(name, logged.description, on_file.get(name, ""))
            self._states[name] = logged._replace(description=description)
            if description != logged.description:
                self.edited.add(name)
        changed = {name: new for name, new in self._states.items() if before.get(name) != new}
        described = {
            name: new
            for name, new in changed.items()
            if name not in before or before[name].description != new.description
        }
        # What this very revision accepted at the time needs no second check.
        accepted = one.sources if one.revision == self._revision else {}
        self._selecting.apply(dict.fromkeys([*(before.keys() - self._states.keys()), *described]))
        _, refused = self._selecting.admit({n: new for n, new in described.items() if accepted.get(n) != new})
        self.refused |= refused
        self._left_out = self._left_out.difference(described).union(refused)
        self._selecting.apply({name: new for name, new in changed.items() if name not in self._left_out})

    def _with_edits(self, name: str, description: str, was_written: str) -> str:
        return readvertise(description, was_written, self._files.get(name, []))
