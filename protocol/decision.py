"""The record of one decision: enough to show it, and to make it again."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any, NamedTuple


class SourceState(NamedTuple):
    """One source as the selection base saw it. Both texts are ground facts."""

    description: str
    up: bool
    learned: str = ""


class Failover(NamedTuple):
    """A source that was asked and gave no answer."""

    source: str
    reason: str


class LoggedMessage(NamedTuple):
    """One message of a conversation. A party is `ASKER`, `SELECTOR` or the name of a source."""

    seconds: float
    """Since the opening message arrived."""
    sender: str
    receiver: str
    performative: str
    note: str = ""
    """A few words, such as a reason or a size; never a whole body."""


# A source is named after a file, so no source has a slash in its name.
ASKER = "/asker"
SELECTOR = "/selector"


@dataclass(frozen=True)
class Round:
    """One selection. A decision has a further round each time that it needs more sources."""

    revision: str
    selection: Mapping[str, Any]
    """The selection's JSON."""
    sources: Mapping[str, SourceState] = field(default_factory=dict, repr=False)
    """Never changed afterwards. Rounds may share one mapping, and mappings their states."""
    down: tuple[str, ...] = ()
    """Sources left out of this round, whatever their state."""

    def to_json(self, *, with_sources: bool = False) -> dict[str, Any]:
        data = {"revision": self.revision, "down": list(self.down), "selection": dict(self.selection)}
        if with_sources:
            data["sources"] = {name: self.sources[name]._asdict() for name in sorted(self.sources)}
        return data


@dataclass(frozen=True, kw_only=True)
class Decision:
    """A conversation in which the selector selected, from its opening message to its ending."""

    id: str
    conversation: str
    at: float
    """When the opening message arrived, in seconds since the epoch."""
    asker: str
    action: str = "ask"
    """`ask`, `select` or `explain`."""
    query: str
    language: str | None = None
    asker_facts: str = ""
    options: Mapping[str, Any] = field(default_factory=dict)
    """`top`, `within` and `max_sources`, as far as they were passed to the selection base."""
    rounds: tuple[Round, ...]
    """At least one."""
    failovers: tuple[Failover, ...] = ()
    answered_by: tuple[str, ...] = ()
    ending: str = "inform"
    """The performative that ended the conversation."""
    ending_reason: str = ""
    timings: Mapping[str, float] = field(default_factory=dict)
    """Seconds: `select`, `source` and `total`."""
    messages: tuple[LoggedMessage, ...] = ()

    @property
    def outcome(self) -> Round:
        """The round that stood at the end: that which chose the best source to answer, or else the last."""
        for one in self.rounds:
            if self.answered_by and one.selection["selected"] == self.answered_by[0]:
                return one
        return self.rounds[-1]

    @property
    def selected(self) -> str | None:
        selected: str | None = self.outcome.selection["selected"]
        return selected

    def query_in_brief(self, length: int) -> str:
        """The query's beginning, on one line."""
        words = " ".join(self.query[: 20 * length].split())
        return words if len(words) <= length else f"{words[: length - 1]}…"

    def to_json(self, *, with_sources: bool = False) -> dict[str, Any]:
        """The sources as they stood are large, and mostly the same from one decision to the next."""
        return {
            "id": self.id,
            "conversation": self.conversation,
            "at": datetime.fromtimestamp(self.at, UTC).isoformat(timespec="milliseconds"),
            "asker": self.asker,
            "action": self.action,
            "query": self.query,
            "language": self.language,
            "asker_facts": self.asker_facts,
            "options": dict(self.options),
            "revision": self.outcome.revision,
            "selected": self.selected,
            "reason": self.outcome.selection.get("reason", ""),
            "rounds": [one.to_json(with_sources=with_sources) for one in self.rounds],
            "failovers": [failover._asdict() for failover in self.failovers],
            "answered_by": list(self.answered_by),
            "ending": self.ending,
            "ending_reason": self.ending_reason,
            "timings": dict(self.timings),
            "messages": [step._asdict() for step in self.messages],
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Decision:
        """The inverse of `to_json`; the rounds come without their sources."""
        return cls(
            id=data["id"],
            conversation=data["conversation"],
            at=datetime.fromisoformat(data["at"]).timestamp(),
            asker=data["asker"],
            action=data["action"],
            query=data["query"],
            language=data["language"],
            asker_facts=data["asker_facts"],
            options=data["options"],
            rounds=tuple(
                Round(one["revision"], one["selection"], down=tuple(one["down"])) for one in data["rounds"]
            ),
            failovers=tuple(Failover(**failover) for failover in data["failovers"]),
            answered_by=tuple(data["answered_by"]),
            ending=data["ending"],
            ending_reason=data["ending_reason"],
            timings=data["timings"],
            messages=tuple(LoggedMessage(**step) for step in data["messages"]),
        )
