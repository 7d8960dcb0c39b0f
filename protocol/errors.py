"""Endings other than `inform`. Each says whose fault it is, and so which reply to send."""

from __future__ import annotations

from enum import StrEnum

from ..config.errors import DataError, InputError, LimitError


class Reason(StrEnum):
    """The codes that our agents put in `x-reason`. Other agents may send others."""

    MALFORMED = "malformed"
    UNAUTHORISED = "unauthorised"
    TOO_LARGE = "too-large"
    BUSY = "busy"
    NO_SOURCE = "no-source"
    INVALID_DESCRIPTION = "invalid-description"
    NOT_REGISTERED = "not-registered"
    UNKNOWN_DECISION = "unknown-decision"
    DUPLICATE = "duplicate"
    TIMEOUT = "timeout"
    SOURCE_FAILED = "source-failed"
    BAD_DATA = "bad-data"
    BAD_ANSWER = "bad-answer"
    INTERNAL_ERROR = "internal-error"
    UNAVAILABLE = "unavailable"
    CANCELLED = "cancelled"
    TOO_LATE = "too-late"


class Refusal(Exception):
    """A conversation ended with `not-understood`, `refuse` or `failure`."""

    def __init__(self, performative: str, reason: str, sentence: str) -> None:
        super().__init__(performative, reason, sentence)
        self.performative = performative
        self.reason = str(reason)
        self.sentence = sentence

    def __str__(self) -> str:
        return self.sentence


class NoAnswer(Refusal):
    """No ending came: the peer is silent or gone, or a part of its answer is lost."""

    def __init__(self, sentence: str) -> None:
        super().__init__("failure", Reason.TIMEOUT, sentence)


class Interrupted(Refusal):
    """This agent lost its connection or is stopping. Nobody else is at fault, so another try may work."""

    def __init__(self, sentence: str) -> None:
        super().__init__("failure", Reason.UNAVAILABLE, sentence)


def not_understood(sentence: str) -> Refusal:
    """The message could not be read."""
    return Refusal("not-understood", Reason.MALFORMED, sentence)


def refuse(reason: Reason, sentence: str) -> Refusal:
    """It will not be done."""
    return Refusal("refuse", reason, sentence)


def failure(reason: Reason, sentence: str) -> Refusal:
    """It was tried."""
    return Refusal("failure", reason, sentence)


def for_bad_input(error: InputError) -> Refusal:
    if isinstance(error, DataError):
        return failure(Reason.BAD_DATA, str(error))
    if isinstance(error, LimitError):
        return refuse(Reason.TOO_LARGE, str(error))
    return not_understood(str(error))
