"""The states of a conversation. Both sides follow the same table."""

from __future__ import annotations

from enum import Enum, auto


class ConversationState(Enum):
    OPEN = auto()
    AGREED = auto()
    ANSWERING = auto()  # some parts of the answer are under way, but not all
    ENDED = auto()


# All events are performatives, but for two kinds of `inform` that end nothing.
PART = "part"  # it is not yet whole
NOTICE = "notice"  # it tells a subscriber of a change

_ENDINGS = dict.fromkeys(("inform", "refuse", "failure", "not-understood"), ConversationState.ENDED)
_TRANSITIONS: dict[ConversationState, dict[str, ConversationState]] = {
    ConversationState.OPEN: {
        "agree": ConversationState.AGREED,
        PART: ConversationState.ANSWERING,
        **_ENDINGS,
    },
    ConversationState.AGREED: {
        NOTICE: ConversationState.AGREED,
        "agree": ConversationState.AGREED,
        PART: ConversationState.ANSWERING,
        **_ENDINGS,
    },
    ConversationState.ANSWERING: {
        "agree": ConversationState.ANSWERING,
        PART: ConversationState.ANSWERING,
        **_ENDINGS,
    },
    ConversationState.ENDED: {},
}


def after(state: ConversationState, event: str) -> ConversationState | None:
    """The next state; `None` if the event has no place here, so that it is neither sent nor heeded."""
    return _TRANSITIONS[state].get(event)


def ending_for(state: ConversationState, performative: str) -> str:
    """In FIPA's protocols, an agent that has agreed can fail, but can no longer refuse."""
    return "failure" if performative == "refuse" and state is not ConversationState.OPEN else performative
