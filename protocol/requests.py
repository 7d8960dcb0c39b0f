"""What opening messages ask for and what answers say, to and from their parameters."""

from __future__ import annotations

import hashlib
import json
import math
import re
from dataclasses import dataclass, replace
from typing import Any

from ..answers import FORMATS
from ..config.plugins import one_of
from ..config.text import clean
from ..queries.languages import LANGUAGES
from .errors import Reason, not_understood, refuse
from .messages import LONGEST_IDENTIFIER, ONTOLOGY, UNSENDABLE, Message, read_duration, read_time
from .parts import ENCODING

LONGEST_NAME = 200
LONGEST_PARAMETER = 16 * 1024
LARGEST_OPTION = 10**9
TYPED = "typed"
"""The format that loses nothing: rows with their types, and a tree as XML."""
ROWS = "rows"
"""The `language` of typed rows."""

# SPADE's FIPAMessageBuilder fills in "string" and "fipa-agent-communication" unless told otherwise.
_LANGUAGES = {"": "xml-ql", "string": "xml-ql", **{name: name for name in LANGUAGES}, "auto": None}
# `make_reply` copies the language of an answer into a follow-up query, whose own is then told from its text.
_LANGUAGES = dict.fromkeys((*FORMATS, ROWS)) | _LANGUAGES
_OPENINGS = {"query-ref": "ask", "proxy": "recruit", "subscribe": "subscribe", "cancel": "cancel"}
_BASE64 = re.compile(r"[A-Za-z0-9+/=\r\n]{8,}")
_ONTOLOGIES = ("", ONTOLOGY, "fipa-agent-communication")
_ENCODINGS = ("", "utf-8", "utf8", ENCODING)
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def action_of(opening: Message) -> str:
    """The kind of conversation that a message opens. For a `request`, that is its `x-action`."""
    if opening.performative == "request":
        action = opening.get("x-action").lower()
        return "" if action in _OPENINGS.values() else action
    return _OPENINGS.get(opening.performative, "")


def performative_of(action: str) -> str:
    """The performative that opens a kind of conversation."""
    return next((performative for performative, known in _OPENINGS.items() if known == action), "request")


def has_our_ontology(message: Message) -> bool:
    return message.get("ontology").lower() in _ONTOLOGIES


def without_copied_encoding(opening: Message) -> Message:
    """`make_reply` on a part of a large answer copies its encoding, although the new body is plain text."""
    if (
        opening.get("encoding") != ENCODING
        or not opening.get("x-decision")
        or _BASE64.fullmatch(opening.body)
    ):
        return opening
    kept = {key: value for key, value in opening.metadata.items() if key not in ("encoding", "x-part")}
    return replace(opening, metadata=kept)


def check_parameters(opening: Message) -> None:
    """Check what is common to all opening messages."""
    if not has_our_ontology(opening):
        raise not_understood(f"the ontology is {ONTOLOGY!r}, not {opening.get('ontology')[:60]!r}")
    if opening.get("encoding").lower() not in _ENCODINGS:
        raise not_understood(f"the encoding is utf-8 or {ENCODING}, not {opening.get('encoding')[:60]!r}")
    if max(len(opening.conversation), len(opening.get("reply-with"))) > LONGEST_IDENTIFIER:
        raise refuse(Reason.TOO_LARGE, f"an identifier has at most {LONGEST_IDENTIFIER} characters")
    for key, value in opening.metadata.items():
        if len(value) > LONGEST_PARAMETER:
            raise refuse(Reason.TOO_LARGE, f"{key[:60]} has more than {LONGEST_PARAMETER:,} characters")
        if UNSENDABLE.search(value.replace("\r", "")):
            raise not_understood(f"{key[:60]} holds a control character")


def seconds_left(opening: Message, now: float) -> float | None:
    """The time from `now`, in seconds since the epoch, to `reply-by`."""
    if not (text := opening.get("reply-by")):
        return None
    duration = read_duration(text)
    return read_time(text) - now if duration is None else duration


def read_seconds(message: Message, key: str) -> float | None:
    if not (text := message.get(key)):
        return None
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise not_understood(f"{key} is a positive number of seconds, not {text[:60]!r}")
    return seconds


def read_flag(message: Message, key: str, *, default: bool) -> bool:
    text = message.get(key).lower()
    if text and text not in _TRUTHS:
        raise not_understood(f"{key} is true or false, not {text[:60]!r}")
    return _TRUTHS.get(text, default)


def read_source(message: Message) -> str:
    name = clean(message.get("x-source"))
    if not name:
        raise not_understood("x-source, the name of the source, is missing")
    if len(name) > LONGEST_NAME or "/" in name or any(character < " " for character in name):
        raise not_understood(f"a source's name is one line of at most {LONGEST_NAME} characters, without '/'")
    return name


def digest(description: str) -> str:
    """What a renewal quotes, so that it never prolongs a description that the source has outgrown."""
    return hashlib.sha256(description.encode(errors="replace")).hexdigest()[:16]


def _read_number(message: Message, key: str, least: int) -> int | None:
    if not (text := message.get(key)):
        return None
    if not (text.isascii() and text.isdigit() and len(text) <= 10 and least <= int(text) <= LARGEST_OPTION):
        raise not_understood(f"{key} is a whole number from {least} up, not {text[:60]!r}")
    return int(text)


def read_list(message: Message, key: str, kind: type) -> list[Any]:
    try:
        items = json.loads(message.get(key) or "[]")
    except (ValueError, RecursionError):
        items = None
    if not isinstance(items, list) or not all(isinstance(item, kind) for item in items):
        raise not_understood(f"{key} is a JSON array of {'strings' if kind is str else 'objects'}")
    return items


@dataclass(frozen=True)
class Question:
    """A query, and how its sources are to be selected."""

    query: str
    language: str | None = "xml-ql"
    """`None`: tell from the text."""
    asker_facts: str = ""
    down: tuple[str, ...] = ()
    top: int | None = None
    within: int | None = None
    max_sources: int | None = None
    failover: bool = True
    format: str = "xml"
    until_answer: bool = False

    @classmethod
    def read(cls, opening: Message) -> Question:
        language = opening.get("language").lower()
        if language not in _LANGUAGES:
            raise not_understood(f"the language is {one_of([*LANGUAGES, 'auto'])}, not {language[:60]!r}")
        format = opening.get("x-format").lower() or "xml"
        if format not in (*FORMATS, TYPED):
            raise not_understood(f"x-format is {one_of([*FORMATS, TYPED])}, not {format[:60]!r}")
        if not opening.body.strip():
            raise not_understood("the body, which is the query, is empty")
        return cls(
            clean(opening.body),
            _LANGUAGES[language],
            opening.get("x-asker-facts"),
            tuple(read_list(opening, "x-down", str)),
            _read_number(opening, "x-top", 1),
            _read_number(opening, "x-within", 0),
            _read_number(opening, "x-max-sources", 1),
            read_flag(opening, "x-failover", default=True),
            format,
            read_flag(opening, "x-until-answer", default=False),
        )

    @property
    def merges(self) -> bool:
        """Whether the answer has the merged form. That depends on the question, not on who answers."""
        return (self.top or 1) > 1 or (self.max_sources or 1) > 1 or self.within is not None

    def options(self) -> dict[str, Any]:
        """The options of extended selection that are set."""
        options = {"top": self.top, "within": self.within, "max_sources": self.max_sources}
        return {key: value for key, value in options.items() if value is not None}

    def parameters(self) -> dict[str, str]:
        parameters = {
            "language": self.language or "auto",
            "x-asker-facts": self.asker_facts,
            "x-down": json.dumps(self.down) if self.down else "",
            "x-failover": "" if self.failover else "false",
            "x-format": "" if self.format == "xml" else self.format,
            "x-until-answer": "true" if self.until_answer else "",
            **{f"x-{key.replace('_', '-')}": str(value) for key, value in self.options().items()},
        }
        return {key: value for key, value in parameters.items() if value}
