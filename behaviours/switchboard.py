"""Gives each opening message its conversation, and deals with duplicates, overload and `cancel`."""

from __future__ import annotations

import asyncio
from collections import Counter, OrderedDict
from collections.abc import Callable, Mapping

from ..config.plugins import one_of
from ..protocol.errors import Reason, Refusal, failure, not_understood, refuse
from ..protocol.messages import ONTOLOGY, REPLIES, Message
from ..protocol.parts import is_part
from ..protocol.requests import action_of, has_our_ontology, performative_of, without_copied_encoding
from ..protocol.transitions import ConversationState
from .conversation import Conversation, ConversationContext, Inform

_REMEMBERED = 10_000
_SHARE_PER_FREE_PLACE = 3
_WORTH_ANOTHER_TRY = (Reason.BUSY, Reason.NO_SOURCE, Reason.SOURCE_FAILED, Reason.UNAVAILABLE)

Opener = Callable[[ConversationContext, Message], Conversation]


class Switchboard:
    """`start` runs a behaviour; `on_ending` hears each conversation's action, ending and reason."""

    def __init__(
        self,
        shared: ConversationContext,
        openers: Mapping[str, Opener],
        start: Callable[[Conversation], None],
        on_ending: Callable[[str, str, str], None] = lambda action, performative, reason: None,
    ) -> None:
        self._shared = shared
        self._openers: dict[str, Opener] = {**openers, "cancel": lambda *args: _Cancel(self, *args)}
        self._start = start
        self._on_ending = on_ending
        self._open: dict[int, Conversation] = {}
        self._load: Counter[str] = Counter()
        self._held: Counter[tuple[str, str]] = Counter()
        self._ended: OrderedDict[int, None] = OrderedDict()
        self.idle = asyncio.Event()
        """Set while no conversation is open."""
        self.idle.set()

    def __len__(self) -> int:
        return len(self._open)

    def is_for_us(self, message: Message) -> bool:
        """Whether it opens or cancels a conversation of the protocol. Anything else may be for the user."""
        if message.performative in REPLIES or not has_our_ontology(message):
            return False
        if message.get("ontology").lower() == ONTOLOGY:
            return True
        action = action_of(message)
        return bool(self.cancelled_by(message)) if action == "cancel" else action in self._openers

    def serves(self, peer: str) -> bool:
        return any(conversation.opening.peer == peer for conversation in self._open.values())

    def deliver(self, message: Message) -> None:
        if _needs_no_reply(message):
            return
        message = without_copied_encoding(message)
        key = _fingerprint(message)
        if key is not None and key in self._open:
            if is_part(message):
                self._open[key].add_part(message)
            return
        conversation = self._openers.get(action_of(message), Conversation)(self._shared, message)
        if key not in self._ended or conversation.is_repeatable():
            self._begin(key, conversation)

    def abort_all(self, refusal: Refusal, peer: str | None = None) -> None:
        """End all open conversations, or those that `peer` opened."""
        for conversation in list(self._open.values()):
            if peer in (None, conversation.opening.peer):
                conversation.abort(refusal)

    def cancelled_by(self, cancel: Message) -> list[Conversation]:
        """The open conversations that a `cancel` means. Only their own sender can cancel them."""
        return [
            conversation
            for conversation in self._open.values()
            if (conversation.id, conversation.opening.account) == (cancel.conversation, cancel.account)
            and conversation.action != "cancel"
        ]

    def _begin(self, key: int | None, conversation: Conversation) -> None:
        action, message = conversation.action, conversation.opening
        slot = id(conversation) if key is None else key
        limit, holder = conversation.limited_by, (conversation.limited_by, conversation.asker)
        overload = None if action == "cancel" else self._overload(conversation)

        def on_ending(performative: str, reason: str) -> None:
            del self._open[slot]
            self._load[limit] -= 1
            self._held[holder] -= 1
            if not self._held[holder]:
                del self._held[holder]
            if not self._open:
                self.idle.set()
            if key is not None and _must_not_recur(message, reason):
                self._ended[key] = None
                if len(self._ended) > _REMEMBERED:
                    self._ended.popitem(last=False)
            self._on_ending(action if action in self._openers else "unknown", performative, reason)

        conversation.on_ending = on_ending
        self._open[slot] = conversation
        self._load[limit] += 1
        self._held[holder] += 1
        self.idle.clear()
        if action not in self._openers:
            conversation.abort(self._unknown(message))
        elif overload:
            conversation.abort(overload)
        else:
            conversation.open()
        if conversation.state is not ConversationState.ENDED:
            self._start(conversation)

    def _overload(self, conversation: Conversation) -> Refusal | None:
        """An account may hold three places for each that is free.

        Alone it gets three quarters of them. Busy accounts settle at equal shares, with some to spare.
        """
        limit = conversation.limited_by
        free = getattr(self._shared.limits, limit) - self._load[limit]
        held = self._held[limit, conversation.asker]
        if free <= 0:
            return refuse(Reason.BUSY, f"too many {limit} are open; try again shortly")
        if held >= _SHARE_PER_FREE_PLACE * free:
            return refuse(
                Reason.BUSY, f"{conversation.asker} has its share of {held} open {limit}; try again shortly"
            )
        return None

    def _unknown(self, message: Message) -> Refusal:
        actions = sorted(action for action in self._openers if performative_of(action) == "request")
        if message.performative == "request" and actions:
            return not_understood(
                f"x-action is one of {', '.join(actions)}; not {message.get('x-action')[:60]!r}"
            )
        known = one_of(list(dict.fromkeys(map(performative_of, self._openers))))
        return not_understood(f"the performative is {known}; not {message.performative[:60]!r}")


def _needs_no_reply(message: Message) -> bool:
    """Late replies, and what is not meant for an agent: typing notices, and a server's announcements."""
    if message.performative:
        return message.performative in REPLIES
    return not (message.body or message.metadata) or "@" not in message.account


def _must_not_recur(message: Message, reason: str) -> bool:
    """Whether the same message again, after its ending, is a duplicate rather than a new question."""
    return bool(message.get("x-part") or (message.get("reply-with") and reason not in _WORTH_ANOTHER_TRY))


def _fingerprint(message: Message) -> int | None:
    """The same for a message and its duplicate, and for all its parts. `None` if it has no identifier."""
    if not (message.conversation or message.get("reply-with")):
        return None
    parameters = frozenset(item for item in message.metadata.items() if item[0] != "x-part")
    return hash((message.peer, message.thread, parameters, None if message.get("x-part") else message.body))


class _Cancel(Conversation):
    def __init__(self, switchboard: Switchboard, shared: ConversationContext, opening: Message) -> None:
        super().__init__(shared, opening)
        self._switchboard = switchboard
        self._cancelled: list[Conversation] = []

    async def serve(self, opening: Message) -> Inform:
        self._cancelled = self._switchboard.cancelled_by(opening)
        if not self._cancelled:
            raise failure(Reason.TOO_LATE, "no conversation of yours is open under this conversation-id")
        return Inform("cancelled", {"x-action": "cancel"})

    def ended(self, performative: str, reason: str, text: str) -> None:
        for conversation in self._cancelled:
            conversation.abort(failure(Reason.CANCELLED, "cancelled by the sender"))
