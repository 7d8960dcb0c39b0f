"""Carries stanzas between the sessions of the embedded server, each under its true sender."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, SubElement, tostring

from slixmpp.jid import JID, InvalidJID

from ...config.society import EMBEDDED_DOMAIN
from .reader import StreamError

MAX_WATCHERS = 10_000


@dataclass(eq=False)
class BoundResource:
    jid: JID
    write: Callable[[bytes], None]
    watchers: set[str] = field(default_factory=set)  # they have seen it arrive, and are told when it goes


class Router:
    """A message to an absent account bounces: delivered late, it would be past its deadline."""

    def __init__(self) -> None:
        self._sessions: dict[str, dict[str, BoundResource]] = {}

    def join(self, session: BoundResource) -> None:
        self._sessions.setdefault(session.jid.bare, {})[session.jid.resource] = session

    def leave(self, session: BoundResource) -> None:
        resources = self._sessions[session.jid.bare]
        del resources[session.jid.resource]
        if not resources:
            del self._sessions[session.jid.bare]
        self.route(session, Element("{jabber:client}presence", type="unavailable"))

    def route(self, sender: BoundResource, stanza: Element) -> None:
        stanza.set("from", sender.jid.full)
        match stanza.tag:
            case "{jabber:client}message":
                if not self._deliver(stanza) and stanza.get("type") != "error":
                    sender.write(tostring(reply_to(stanza, error="service-unavailable")))
            case "{jabber:client}presence":
                self._presence(sender, stanza)
            case "{jabber:client}iq":
                self._iq(sender, stanza)
            case _:
                raise StreamError("unsupported-stanza-type")

    def _deliver(self, stanza: Element) -> bool:
        try:
            to = JID(stanza.get("to"))
        except InvalidJID:
            return False
        resources = self._sessions.get(to.bare, {})
        if to.resource:
            receivers = [resources[to.resource]] if to.resource in resources else []
        else:
            receivers = list(resources.values())
        if receivers:
            data = tostring(stanza, encoding="unicode").encode()
            for receiver in receivers:
                receiver.write(data)
        return bool(receivers)

    def _presence(self, sender: BoundResource, stanza: Element) -> None:
        to, kind = stanza.get("to"), stanza.get("type")
        if to is None:
            for watcher in sender.watchers:
                stanza.set("to", watcher)
                self._deliver(stanza)
            return
        delivered = self._deliver(stanza)
        if kind in ("unavailable", "unsubscribed"):
            sender.watchers.discard(to)
        elif kind in (None, "subscribed") and delivered and len(sender.watchers) < MAX_WATCHERS:
            sender.watchers.add(to)

    def _iq(self, sender: BoundResource, stanza: Element) -> None:
        to = stanza.get("to", EMBEDDED_DOMAIN)
        if ("/" in to and self._deliver(stanza)) or stanza.get("type") not in ("get", "set"):
            return
        asked = stanza[0].tag if len(stanza) and to in (EMBEDDED_DOMAIN, sender.jid.bare) else None
        if asked == "{urn:xmpp:ping}ping":
            reply = reply_to(stanza)
        elif asked == "{jabber:iq:roster}query" and stanza.get("type") == "get":
            reply = reply_to(stanza)
            SubElement(reply, asked)
        else:
            reply = reply_to(stanza, error="service-unavailable")
        sender.write(tostring(reply))


def reply_to(request: Element, error: str | None = None) -> Element:
    reply = Element(request.tag, id=request.get("id", ""), type="error" if error else "result")
    if to := request.get("to"):
        reply.set("from", to)
    if error:
        SubElement(
            SubElement(reply, "{jabber:client}error", type="cancel"),
            f"{{urn:ietf:params:xml:ns:xmpp-stanzas}}{error}",
        )
    return reply
