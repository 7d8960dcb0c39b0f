"""The state of a source's worker: its data, loaded."""

from __future__ import annotations

from pathlib import Path

from ...config.errors import LimitError
from ...config.layout import BaseFolder
from ...config.location import Location
from ...kb.advertisement import advertise
from ...protocol.errors import Reason, failure
from ...protocol.parts import check_size
from ...protocol.replies import Content
from ...protocol.requests import Question
from ...wrappers import open_source
from .parsing import parsed, prepare_parser


class Evaluating:
    def __init__(self, data: Location, mapping: Path | None) -> None:
        self._source = open_source(data, mapping)
        prepare_parser()
        self._source.prepare()

    def describe(self, base: BaseFolder, name: str, profiled: bool) -> str:
        return advertise(base, name, self._source, profiled=profiled)

    def answer(self, question: Question, seconds: float, largest: int) -> Content:
        query = parsed(question.query, question.language)
        try:
            answer = Content.of(self._source.execute(query, seconds=seconds), question.format)
        except LimitError as error:
            raise failure(Reason.TOO_LARGE, str(error)) from None
        check_size(answer.body, largest)
        return answer
