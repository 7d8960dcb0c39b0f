"""The beginning of an answer for the page to show, and the whole of it for downloading."""

from __future__ import annotations

from collections import deque
from typing import Any

from ..answers import FORMATS, Cell, Rows
from ..answers.cells import plain_text
from ..answers.records import as_rows
from ..config.errors import InputError
from ..protocol.replies import Answer

_KEPT_ANSWERS = 8
_KEPT_CHARACTERS = 20_000_000  # the latest answer is kept whatever its size
_SHOWN_BYTES = 40_000
_SHOWN_CELLS = 2000
_SHOWN_ROWS = 200
_SHOWN_CHARACTERS = 300  # of a cell
_TRIED_AS_ROWS = 1_000_000  # a longer tree is tried only when someone downloads it


class RecentAnswers:
    def __init__(self) -> None:
        self._answers: deque[Answer] = deque(maxlen=_KEPT_ANSWERS)

    def keep(self, answer: Answer) -> None:
        self._answers.append(answer)
        while len(self._answers) > 1 and sum(len(kept.result) for kept in self._answers) > _KEPT_CHARACTERS:
            self._answers.popleft()

    def find(self, decision: str) -> Answer | None:
        return next((answer for answer in self._answers if answer.decision == decision), None)


def preview(answer: Answer) -> dict[str, Any]:
    formats = FORMATS.values() if _may_be_rows(answer) else [FORMATS["xml"]]
    common = {
        "source": answer.source,
        "decision": answer.decision,
        "notes": answer.notes,
        "incomplete": answer.incomplete,
        "formats": [
            {"name": format.name, "suffix": format.suffix, "type": format.media_type} for format in formats
        ],
    }
    if isinstance(answer.typed, Rows):
        return common | {"table": _table(answer.typed)}
    data = answer.result.encode()
    shown = data[:_SHOWN_BYTES]
    return common | {"text": shown.decode(errors="ignore"), "shown": len(shown), "size": len(data)}


def _may_be_rows(answer: Answer) -> bool:
    try:
        return len(answer.result) > _TRIED_AS_ROWS or bool(answer.typed and as_rows(answer.typed))
    except InputError:
        return False


def _table(result: Rows) -> dict[str, Any]:
    """Cells go as text, because JavaScript would round a large number."""
    rows = result.rows[: max(1, min(_SHOWN_ROWS, _SHOWN_CELLS // max(1, len(result.columns))))]
    return {
        "columns": [
            {"name": name, "numeric": not any(isinstance(row[place], str | bytes) for row in rows)}
            for place, name in enumerate(result.columns)
        ],
        "rows": [list(map(_shown, row)) for row in rows],
        "count": len(result.rows),
    }


def _shown(cell: Cell) -> str | None:
    text = plain_text(cell)
    return (
        None if cell is None else text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}…"
    )
