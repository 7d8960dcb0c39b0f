"""Presence, subscriptions and the roster, after RFC 6121.

A request or an approval is passed on only if it changes something. Clients answer these by themselves, and
two of them would otherwise answer each other for ever.
"""

from __future__ import annotations

import itertools
from xml.etree.ElementTree import Element, SubElement

from slixmpp.jid import JID, InvalidJID

from .resources import BoundResource, Resources, send
from .rosters import MAX_CONTACTS, RosterItem, Rosters
from .writer import IQ, PRESENCE, readdressed, reply_to

ROSTER = "{jabber:iq:roster}"
_LONGEST_LABELS = 4096  # a contact's name and groups together


class PresenceService:
    def __init__(self, resources: Resources, rosters: Rosters) -> None:
        self._resources, self._rosters = resources, rosters
        self._pushes = itertools.count()
        self._changes = {
            "subscribe": self._subscribe,
            "subscribed": self._approve,
            "unsubscribe": self._unsubscribe,
            "unsubscribed": self._revoke,
        }

    def broadcast(self, sender: BoundResource, stanza: Element) -> None:
        """A presence without an address goes to the sender's own resources and to its subscribers."""
        kind, account = stanza.get("type"), sender.jid.bare
        if kind not in (None, "unavailable"):
            return
        was_available, roster = sender.presence is not None, self._rosters.of(account)
        audience = {account, *(contact for contact, item in roster.items() if item.seen)}
        if kind is None:
            sender.presence = stanza
        else:
            audience = (audience if was_available else set()) | sender.directed
        for address in sorted(audience):
            self._show(stanza, address)
        if kind:
            sender.presence, sender.directed = None, set()
        elif not was_available:
            self._welcome(sender)

    def addressed(self, sender: BoundResource, stanza: Element, to: JID) -> None:
        kind, account = stanza.get("type"), sender.jid.bare
        if kind in self._changes:
            if to.bare != account and to.user and self._rosters.has_room(account, to.bare):
                self._changes[kind](account, to.bare, readdressed(stanza, from_=account, to=to.bare))
        elif kind == "probe":
            if self._rosters.item(to.bare, account).seen:
                self._show_state(to.bare, sender.jid.full)
        else:
            if kind:
                sender.directed.discard(to.full)
            elif len(sender.directed) < MAX_CONTACTS:
                sender.directed.add(to.full)
            self._show(stanza, to.full)

    def roster_request(self, sender: BoundResource, request: Element) -> Element:
        """The reply to an `iq` that reads or edits the sender's roster."""
        account, query = sender.jid.bare, request[0]
        if request.get("type") == "get":
            sender.has_roster = True
            reply = reply_to(request)
            listed = (pair for pair in self._rosters.of(account).items() if pair[1].listed)
            SubElement(reply, query.tag).extend([_item_element(*pair) for pair in listed])
            return reply
        try:
            (edit,) = query
            contact = JID(edit.get("jid", ""))
        except (ValueError, InvalidJID):
            return reply_to(request, "bad-request")
        if not contact.bare or contact.resource:
            return reply_to(request, "bad-request")
        return reply_to(request, self._edit(account, contact.bare, edit))

    def _edit(self, account: str, contact: str, edit: Element) -> str | None:
        """Returns the error, if any."""
        item = self._rosters.item(account, contact)
        if edit.get("subscription") == "remove":
            if not item.listed:
                return "item-not-found"
            self._revoke(account, contact, _presence("unsubscribed", account, contact))
            self._unsubscribe(account, contact, _presence("unsubscribe", account, contact))
            self._set(account, contact, RosterItem())
            return None
        name, groups = edit.get("name", ""), [group.text or "" for group in edit.iterfind(f"{ROSTER}group")]
        if contact == account or not self._rosters.has_room(account, contact):
            return "not-allowed"
        if len(name) + sum(map(len, groups)) + len(groups) > _LONGEST_LABELS:
            return "not-acceptable"
        self._set(account, contact, item._replace(listed=True, name=name, groups=tuple(filter(None, groups))))
        return None

    def _welcome(self, resource: BoundResource) -> None:
        """What a resource has missed: the presence of others, and open requests in both directions."""
        account, address = resource.jid.bare, resource.jid.full
        for other in self._resources.available(account):
            if other is not resource and other.presence is not None:
                self._show(other.presence, address)
        for contact, item in list(self._rosters.of(account).items()):
            if item.sees:
                self._show_state(contact, address)
            if item.asked:
                send(_presence("subscribe", contact, account), [resource])
            if item.asking:
                self._subscribe(account, contact, _presence("subscribe", account, contact))

    def _subscribe(self, account: str, contact: str, stanza: Element) -> None:
        ours, theirs = self._rosters.item(account, contact), self._rosters.item(contact, account)
        if theirs.seen:
            self._show_state(contact, account)
            return
        self._set(account, contact, ours._replace(listed=True, asking=True))
        self._show(_presence("unavailable", contact, account), account)  # as Prosody confirms receipt
        # An agent may be asked a moment before it makes its account, so a request waits for that too.
        if not theirs.asked and self._rosters.has_room(contact, account):
            self._set(contact, account, theirs._replace(asked=True))
            send(stanza, self._resources.available(contact))

    def _approve(self, account: str, contact: str, stanza: Element) -> None:
        ours, theirs = self._rosters.item(account, contact), self._rosters.item(contact, account)
        if ours.asked:
            self._set(account, contact, ours._replace(listed=True, seen=True, asked=False))
            self._tell(contact, stanza)
            self._set(contact, account, theirs._replace(listed=True, sees=True, asking=False))
            self._show_state(account, contact)

    def _unsubscribe(self, account: str, contact: str, stanza: Element) -> None:
        ours, theirs = self._rosters.item(account, contact), self._rosters.item(contact, account)
        self._set(account, contact, ours._replace(sees=False, asking=False))
        if theirs.seen or theirs.asked:
            self._tell(contact, stanza)
            self._set(contact, account, theirs._replace(seen=False, asked=False))

    def _revoke(self, account: str, contact: str, stanza: Element) -> None:
        ours, theirs = self._rosters.item(account, contact), self._rosters.item(contact, account)
        if ours.seen or ours.asked:
            self._set(account, contact, ours._replace(seen=False, asked=False))
            self._tell(contact, stanza)
            self._set(contact, account, theirs._replace(sees=False, asking=False))
        for resource in self._resources.available(account) if ours.seen else ():
            self._show(_presence("unavailable", resource.jid.full, contact), contact)

    def _set(self, account: str, contact: str, item: RosterItem) -> None:
        """Stores the item, and tells the account's resources if their roster shows the change."""
        before = self._rosters.item(account, contact)
        if item != before:
            self._rosters.put(account, contact, item)
        if item._replace(asked=False) != before._replace(asked=False):
            push = Element(IQ, type="set", id=f"push{next(self._pushes)}")
            SubElement(push, f"{ROSTER}query").append(_item_element(contact, item))
            self._tell(account, push)

    def _tell(self, account: str, stanza: Element) -> None:
        send(stanza, (resource for resource in self._resources.of(account) if resource.has_roster))

    def _show_state(self, account: str, to: str) -> None:
        shown = [r.presence for r in self._resources.of(account) if r.presence is not None]
        for stanza in shown or [_presence("unavailable", account, to)]:
            self._show(stanza, to)

    def _show(self, stanza: Element, to: str) -> None:
        address = JID(to)
        only = self._resources.at(address)
        receivers = self._resources.listening(address.bare) if not address.resource else filter(None, [only])
        is_own = stanza.get("from", "").partition("/")[0] == address.bare
        send(readdressed(stanza, to=to), (each for each in receivers if each.hears_itself or not is_own))


def _presence(kind: str, sender: str, to: str) -> Element:
    return Element(PRESENCE, {"type": kind, "from": sender, "to": to})


def _item_element(contact: str, item: RosterItem) -> Element:
    element = Element(
        f"{ROSTER}item", jid=contact, subscription=item.subscription if item.listed else "remove"
    )
    if item.asking:
        element.set("ask", "subscribe")
    if item.name:
        element.set("name", item.name)
    for group in item.groups:
        SubElement(element, f"{ROSTER}group").text = group
    return element
