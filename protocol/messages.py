"""A FIPA message as a plain value, whichever XMPP library carries it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime

from .errors import Refusal, not_understood

ONTOLOGY = "sourcewise"
REPLIES = frozenset({"agree", "inform", "refuse", "failure", "not-understood"})
LONGEST_IDENTIFIER = 1024  # replies repeat them, and an oversize stanza disconnects its sender
LONGEST_SENTENCE = 4000

# XML cannot carry these at all, except for CR, which it turns into LF.
UNSENDABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_PROTOCOLS = {"query-ref": "fipa-query", "proxy": "fipa-recruiting", "subscribe": "fipa-subscribe"}
_NUMBER = r"(\d{1,9}(?:\.\d{1,9})?)"
_DAY = 86_400
# Ways to write a time from now, each with the seconds in its units: FIPA's, ISO 8601's, and plain seconds.
_DURATIONS = {
    r"\+(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})[A-Z]?": (
        365 * _DAY,
        30 * _DAY,
        _DAY,
        3600,
        60,
        1,
        1e-3,
    ),
    rf"\+?P(?=.*\d)(?:{_NUMBER}D)?(?:T(?:{_NUMBER}H)?(?:{_NUMBER}M)?(?:{_NUMBER}S)?)?": (_DAY, 3600, 60, 1),
    rf"\+{_NUMBER}S?": (1,),
}
_FIPA_TIME = re.compile(r"(\d{8}T\d{6})(\d{3})([A-Za-z]?)", re.ASCII)


@dataclass(frozen=True, slots=True)
class Message:
    """`peer` is the receiver of a message that goes out, and the sender of one that came in."""

    peer: str
    body: str
    metadata: Mapping[str, str]
    thread: str = ""

    def get(self, key: str) -> str:
        """A parameter, or the empty text: SPADE does not tell an empty one from a missing one."""
        return self.metadata.get(key, "").strip()

    @property
    def performative(self) -> str:
        return self.get("performative").lower()

    @property
    def account(self) -> str:
        return bare(self.peer)

    @property
    def conversation(self) -> str:
        return self.metadata.get("conversation-id") or self.thread

    def reply(
        self, performative: str, body: str, metadata: Mapping[str, str] | None = None, conversation: str = ""
    ) -> Message:
        """A reply to the sender, and never to `reply-to`, which could name a stranger."""
        echoed = {
            "conversation-id": self.conversation or conversation,
            "in-reply-to": self.metadata.get("reply-with", ""),
            "protocol": self.get("protocol") or protocol_of(self.performative),
        }
        parameters = {"performative": performative, "ontology": ONTOLOGY}
        parameters |= {key: value[:LONGEST_IDENTIFIER] for key, value in echoed.items() if value}
        return Message(self.peer, body, {**parameters, **(metadata or {})}, self.thread[:LONGEST_IDENTIFIER])

    def refusal(self) -> Refusal:
        """What this ending, which is not `inform`, says."""
        reason = self.get("x-reason")[:64] or self.performative
        return Refusal(self.performative, reason, sentence(self.body) or reason)


def protocol_of(performative: str) -> str:
    return _PROTOCOLS.get(performative, "fipa-request")


def bare(jid: str) -> str:
    """The account in an address: servers add a resource, and ignore case in the rest."""
    return jid.partition("/")[0].lower()


def sentence(text: str) -> str:
    """`text`, made short and plain enough to travel as it is."""
    cut = text if len(text) <= LONGEST_SENTENCE else text[:LONGEST_SENTENCE] + "…"
    return UNSENDABLE.sub("\ufffd", cut)


def write_time(epoch: float) -> str:
    """A moment in FIPA's form, as in `20261220T093000250Z`."""
    return datetime.fromtimestamp(epoch, UTC).strftime("%Y%m%dT%H%M%S%f")[:-3] + "Z"


def read_duration(text: str) -> float | None:
    """The seconds in a relative time, such as `+00000000T000030000` or `PT30S`. `None` for any other text."""
    for pattern, units in _DURATIONS.items():
        if found := re.fullmatch(pattern, text, re.ASCII | re.IGNORECASE):
            return sum(float(number or 0) * unit for number, unit in zip(found.groups(), units, strict=True))
    return None


def read_time(text: str) -> float:
    """Seconds since the epoch, from FIPA's form or ISO 8601. Without a zone, both mean local time."""
    fipa = _FIPA_TIME.fullmatch(text)
    try:
        return datetime.fromisoformat(f"{fipa[1]}.{fipa[2]}{fipa[3].upper()}" if fipa else text).timestamp()
    except (ValueError, OverflowError, OSError):
        raise not_understood(
            f"reply-by is {text[:60]!r}; write a moment as 20261220T093000250Z or in ISO 8601, "
            "or a time from now as +00000000T000030000 or PT30S"
        ) from None
