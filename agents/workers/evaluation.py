"""The state of a source's worker: the data of one source, or of those that it was last asked about."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import NamedTuple

from ...config.errors import DataError, InputError, LimitError
from ...config.layout import BaseFolder
from ...config.location import Location
from ...kb.advertisement import advertise
from ...protocol.errors import Reason, failure
from ...protocol.parts import check_size
from ...protocol.replies import Content
from ...protocol.requests import Question
from ...wrappers import open_source
from ...wrappers.opening import data_version
from .parsing import parsed, prepare_parser

_SOURCES_KEPT_OPEN = 32


class Evaluating:
    def __init__(self, data: Location, mapping: Path | None) -> None:
        self._source = open_source(data, mapping)

    @classmethod
    def for_forking(cls, data: Location, mapping: Path | None) -> Evaluating:
        """With everything built that each forked worker would otherwise build for itself."""
        evaluating = cls(data, mapping)
        prepare_parser()
        evaluating._source.prepare()
        return evaluating

    def describe(self, base: BaseFolder, name: str, profiled: bool) -> tuple[str, bool]:
        """The description, and whether queries read the data in place."""
        return advertise(base, name, self._source, profiled=profiled), self._source.in_place

    def answer(self, question: Question, seconds: float, largest: int) -> Content:
        query = parsed(question.query, question.language)
        try:
            answer = Content.of(self._source.execute(query, seconds=seconds), question.format)
        except LimitError as error:
            raise failure(Reason.TOO_LARGE, str(error)) from None
        check_size(answer.body, largest)
        return answer


class DataReference(NamedTuple):
    """Tells a shared worker which data is meant. Under a new `load`, the worker opens it again."""

    location: Location
    mapping: Path | None
    load: int


class OpenSources:
    """The state of a worker that serves many sources. It opens each when first asked, so after the fork."""

    def __init__(self) -> None:
        prepare_parser()
        self._open = functools.lru_cache(_SOURCES_KEPT_OPEN)(_open)

    def version(self, data: DataReference) -> object:
        return data_version(data.location, data.mapping)

    def describe(self, data: DataReference, base: BaseFolder, name: str, profiled: bool) -> str:
        return self._open(data).describe(base, name, profiled)[0]

    def answer(self, data: DataReference, question: Question, seconds: float, largest: int) -> Content:
        try:
            evaluating = self._open(data)
        except InputError as error:  # whatever it is, the query is not at fault
            raise DataError(*error.args) from None
        return evaluating.answer(question, seconds, largest)


def _open(data: DataReference) -> Evaluating:
    return Evaluating(data.location, data.mapping)
