"""What a client may do before it has logged in: make an account, and give its password by SASL PLAIN."""

from __future__ import annotations

import base64
import secrets
from xml.etree.ElementTree import Element, SubElement

from slixmpp.jid import JID

from ...config.society import EMBEDDED_DOMAIN
from .accounts import Accounts
from .writer import reply_to

REGISTER = "{jabber:iq:register}"
BIND = "{urn:ietf:params:xml:ns:xmpp-bind}"


async def register(accounts: Accounts, request: Element, form: Element) -> Element:
    """The reply to in-band registration (XEP-0077)."""
    if request.get("type") == "get":
        reply = reply_to(request)
        SubElement(reply, form.tag).extend([Element(f"{REGISTER}username"), Element(f"{REGISTER}password")])
        return reply
    account, password = (
        _account(form.findtext(f"{REGISTER}username", "")),
        form.findtext(f"{REGISTER}password"),
    )
    if account is None or not password:
        return reply_to(request, "not-acceptable")
    return reply_to(request, None if await accounts.create(account.bare, password) else "conflict")


async def authenticate(accounts: Accounts, request: Element) -> JID | None:
    try:
        _, user, password = base64.b64decode(request.text or "").decode().split("\0")
    except ValueError:
        return None
    account = _account(user)
    return account if account and await accounts.admits(account.bare, password) else None


def bind(account: JID, request: Element) -> tuple[JID | None, Element]:
    """The connection's full address, unless it asks for one that cannot be; and the reply."""
    try:
        address = JID(
            f"{account.bare}/{request.findtext(f'{BIND}bind/{BIND}resource') or secrets.token_hex(6)}"
        )
    except ValueError:
        return None, reply_to(request, "bad-request")
    reply = reply_to(request)
    SubElement(SubElement(reply, f"{BIND}bind"), f"{BIND}jid").text = address.full
    return address, reply


def _account(user: str) -> JID | None:
    """A user's account in XMPP's normal form, so that no other spelling of a taken name is free."""
    try:
        account = JID(f"{user}@{EMBEDDED_DOMAIN}")
    except ValueError:
        return None
    return account if account.user and account.domain == EMBEDDED_DOMAIN and not account.resource else None
