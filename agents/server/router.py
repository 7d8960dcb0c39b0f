"""Carries stanzas between the connections of the embedded server, each under its true sender."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from xml.etree.ElementTree import Element

from slixmpp.jid import JID, InvalidJID

from ...config.login import LOOPBACK
from ...config.society import EMBEDDED_DOMAIN
from .presence import ROSTER, PresenceService
from .reader import StreamError
from .resources import BoundResource, Resources, send
from .rosters import Rosters
from .waiting import WaitingMessages
from .writer import IQ, MESSAGE, PRESENCE, reply_to, serialize

_ANSWERED_WITH_NOTHING = ("{urn:xmpp:ping}ping", "{urn:ietf:params:xml:ns:xmpp-session}session")


class Router:
    """A message is delivered, or else its sender gets an error."""

    def __init__(self, rosters: Rosters, is_own: Callable[[str], bool]) -> None:
        self._is_own = is_own
        self._resources = Resources()
        self._presence = PresenceService(self._resources, rosters)
        self._waiting = WaitingMessages()

    def join(self, resource: BoundResource) -> None:
        if earlier := self._resources.at(resource.jid):
            earlier.disconnect("conflict")
        self._resources.add(resource)

    def leave(self, resource: BoundResource) -> None:
        self._resources.remove(resource)
        self.route(resource, Element(PRESENCE, type="unavailable"))

    def route(self, sender: BoundResource, stanza: Element) -> None:
        if stanza.tag not in (MESSAGE, PRESENCE, IQ):
            raise StreamError("unsupported-stanza-type")
        stanza.set("from", sender.jid.full)
        try:
            to = JID(stanza.get("to") or sender.jid.bare)
            if to.domain == LOOPBACK:  # SPADE's own server takes this for its domain
                to.domain = EMBEDDED_DOMAIN
        except InvalidJID:
            _bounce(sender, stanza, "jid-malformed")
            return
        if to.domain != EMBEDDED_DOMAIN:
            _bounce(sender, stanza, "not-allowed")
        elif stanza.tag == MESSAGE:
            stanza.set("to", to.full)
            self._message(sender, stanza, to)
        elif stanza.tag == IQ:
            self._iq(sender, stanza, to)
        elif stanza.get("to"):
            self._presence.addressed(sender, stanza, to)
        else:
            self._presence.broadcast(sender, stanza)
            if sender.presence is not None and sender.priority >= 0:
                self._hand_over(to.bare, [sender])

    def _message(self, sender: BoundResource, stanza: Element, to: JID) -> None:
        if resource := self._resources.at(to):
            send(stanza, [resource])
            return
        # What was meant for a resource that is gone goes to the account.
        kind, receivers = stanza.get("type"), self._resources.listening(to.bare)
        priority = max([0, *(receiver.priority for receiver in receivers)])
        if kind == "headline":
            send(stanza, (receiver for receiver in receivers if receiver.priority >= 0 and not to.resource))
        elif kind in ("error", "groupchat"):
            _bounce(sender, stanza)
        elif receivers := [receiver for receiver in receivers if receiver.priority == priority]:
            self._hand_over(to.bare, receivers)
            send(stanza, receivers)
        elif to.user and not to.resource and not self._is_own(to.bare):
            error = serialize(reply_to(stanza, "service-unavailable"))
            self._waiting.hold(to.bare, serialize(stanza), lambda: sender.write(error))
        else:  # at once, so that the sender can turn to another selector or source
            _bounce(sender, stanza)

    def _hand_over(self, account: str, receivers: Sequence[BoundResource]) -> None:
        for data in self._waiting.take(account):
            for receiver in receivers:
                receiver.write(data)

    def _iq(self, sender: BoundResource, stanza: Element, to: JID) -> None:
        if resource := self._resources.at(to):
            send(stanza, [resource])
        elif stanza.get("type") in ("get", "set"):
            asked = stanza[0].tag if len(stanza) and to.full in (EMBEDDED_DOMAIN, sender.jid.bare) else None
            if asked == f"{ROSTER}query":
                reply = self._presence.roster_request(sender, stanza)
            else:
                reply = reply_to(stanza, None if asked in _ANSWERED_WITH_NOTHING else "service-unavailable")
            send(reply, [sender])


def _bounce(sender: BoundResource, stanza: Element, error: str = "service-unavailable") -> None:
    if stanza.get("type") not in ("error", "result"):
        send(reply_to(stanza, error), [sender])
