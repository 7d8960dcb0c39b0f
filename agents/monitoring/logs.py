"""An agent's running log: plain or JSON, one line an event, each with its conversation's id.

A line about a conversation is logged with `extra={"conversation": ID}`.
"""

from __future__ import annotations

import json
import logging
import re
from contextvars import ContextVar
from datetime import UTC, datetime

FORMATS = ("plain", "json")
LEVELS = ("debug", "info", "warning", "error")
MAX_MESSAGE_CHARS = 4000
_MAX_ID_CHARS = 200  # an asker chooses it

current_agent: ContextVar[str | None] = ContextVar("current_agent", default=None)
"""In a process with several agents, the one to which the running task belongs."""

_PACKAGE = __name__.partition(".")[0]
# Control characters, line separators and the marks that reorder text.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def configure_logging(
    agent: str, log_format: str = "plain", level: str = "info", handler: logging.Handler | None = None
) -> None:
    """Send this process's log to `handler` or standard error. Libraries log only at the level `debug`."""
    handler = handler or logging.StreamHandler()
    handler.setFormatter(_Formatter(agent, as_json=log_format == "json"))
    # Even then only their warnings: below that, XMPP libraries log whole stanzas, passwords included.
    handler.addFilter(
        lambda record: _is_ours(record) or (level == "debug" and record.levelno >= logging.WARNING)
    )
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger(_PACKAGE).setLevel(level.upper())
    logging.captureWarnings(True)


def one_line(text: str, max_chars: int = MAX_MESSAGE_CHARS) -> str:
    """Text that can neither forge a line of a log nor command a terminal."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], _clip(text, max_chars))


def _clip(text: str, max_chars: int) -> str:
    return text if len(text) <= max_chars else f"{text[: max_chars - 1]}…"


def _is_ours(record: logging.LogRecord) -> bool:
    return record.name.partition(".")[0] == _PACKAGE


class _Formatter(logging.Formatter):
    def __init__(self, agent: str, *, as_json: bool) -> None:
        super().__init__()
        self._agent = agent
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        conversation = getattr(record, "conversation", None)
        agent, message = current_agent.get() or self._agent, record.getMessage()
        if record.exc_info and record.exc_info[1]:
            message += f": {record.exc_info[1]!r}"
            if logging.getLogger(_PACKAGE).isEnabledFor(logging.DEBUG):
                message += f"\n{self.formatException(record.exc_info)}"
        if self._as_json:
            return json.dumps(
                {
                    "time": time,
                    "level": record.levelname.lower(),
                    "agent": agent,
                    "conversation_id": conversation and _clip(conversation, _MAX_ID_CHARS),
                    "message": _clip(message, MAX_MESSAGE_CHARS),
                }
            )
        mark = f" [{one_line(conversation, _MAX_ID_CHARS)}]" if conversation else ""
        return f"{time} {record.levelname.lower():7} {one_line(agent)}{mark} {one_line(message)}"
