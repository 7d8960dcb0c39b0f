"""The state of a selector's worker: a selection base, kept in step with the registry."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ...answers import merge
from ...config.errors import InputError
from ...kb import SelectionBase
from ...kb.reading.descriptions import parse_facts
from ...protocol.checking import check_answer
from ...protocol.decision import SourceState
from ...protocol.replies import Content, regular
from ...protocol.requests import Question
from .parsing import parsed, prepare_parser

_UNKNOWN = SourceState("", up=True)


class SelectionReply(NamedTuple):
    revision: str
    language: str
    selection: dict[str, Any]


class Selecting:
    def __init__(self, base: Path) -> None:
        self._base = SelectionBase.load(base, sources=False)
        self._states: dict[str, SourceState] = {}
        prepare_parser()

    def apply(self, changes: Mapping[str, SourceState | None]) -> None:
        for name, new in changes.items():
            if new is None:
                if self._states.pop(name, None):
                    self._base.deregister(name)
                continue
            old = self._states.get(name, _UNKNOWN)
            if old is _UNKNOWN or old.description != new.description:
                self._base.register(name, new.description, check=False)
            if old.learned != new.learned:
                self._base.observe(name, parse_facts(new.learned, name))
            self._base.set_up(name, new.up)
            self._states[name] = new

    def check(self, name: str, description: str) -> None:
        """It registers the description, too. If the agent then does not, it publishes the old one again."""
        self._base.register(name, description)
        self._states[name] = self._states.get(name, _UNKNOWN)._replace(description=description)

    def admit(self, states: Mapping[str, SourceState]) -> tuple[str, dict[str, str]]:
        """Check what was registered under another base. Gives the revision, and why any was refused."""
        refused = {}
        for name, state in states.items():
            try:
                self.check(name, state.description)
            except InputError as error:
                refused[name] = str(error)
        return self._base.revision, refused

    def select(self, question: Question) -> SelectionReply:
        query = parsed(question.query, question.language)
        selection = self._base.select(
            query, down=question.down, asker=question.asker_facts, **question.options()
        )
        return SelectionReply(self._base.revision, query.language, selection.to_json())

    def explain(self, question: Question, up: tuple[str, ...] = ()) -> SelectionReply:
        """`up` names sources that are supposed to be up, whatever they are."""
        query = parsed(question.query, question.language)
        revived = [name for name in up if not self._states.get(name, _UNKNOWN).up]
        for name in revived:
            self._base.set_up(name, True)
        try:
            explanation = self._base.explain(
                query, down=question.down, asker=question.asker_facts, **question.options()
            )
        finally:
            for name in revived:
                self._base.set_up(name, False)
        return SelectionReply(self._base.revision, query.language, explanation.to_json())

    def present(self, answers: Mapping[str, Content], question: Question, notes: tuple[str, ...]) -> Content:
        parts = {name: answer.result() for name, answer in answers.items()}
        if question.merges:
            as_cell = question.format != "xml"
            result = merge({name: regular(part, text_as_cell=as_cell) for name, part in parts.items()})
        else:
            (result,) = parts.values()
        return Content.of(replace(result, notes=(*notes, *result.notes)), question.format)

    def check_answer(self, body: str, language: str) -> bool:
        return check_answer(body, language)
