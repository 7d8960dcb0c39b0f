"""Stanzas as bytes, and the replies that the server itself makes."""

from __future__ import annotations

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, SubElement
from xml.sax.saxutils import escape, quoteattr

CLIENT = "{jabber:client}"
MESSAGE, PRESENCE, IQ = (CLIENT + name for name in ("message", "presence", "iq"))

_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_NEEDS_ESCAPES = re.compile(r'[&<>"\t\n\r]')
_ERROR_TYPES = {"bad-request": "modify", "item-not-found": "modify", "jid-malformed": "modify"}


def serialize(stanza: Element) -> bytes:
    """No element gets a prefix, as ElementTree would give it: many clients ignore `<ns0:message>`."""
    markup: list[str] = []
    _write(stanza, CLIENT[1:-1], markup.append)
    return "".join(markup).encode()


def _write(element: Element, inherited: str, add: Callable[[str], None]) -> None:
    namespace, name = _split(element.tag)
    add(f"<{name}" if namespace == inherited else f"<{name} xmlns={_quoted(namespace)}")
    for number, (key, value) in enumerate(element.items()):
        if key[0] == "{":
            key_namespace, key = _split(key)
            prefix = "xml" if key_namespace == _XML_NAMESPACE else f"a{number}"
            key = (
                f"{prefix}:{key}"
                if prefix == "xml"
                else f"xmlns:{prefix}={_quoted(key_namespace)} {prefix}:{key}"
            )
        add(f" {key}={_quoted(value)}")
    if not element.text and not len(element):
        add("/>")
        return
    add(f">{_text(element.text)}")
    for child in element:
        _write(child, namespace, add)
        if child.tail:
            add(_text(child.tail))
    add(f"</{name}>")


def _quoted(value: str) -> str:
    return quoteattr(value) if _NEEDS_ESCAPES.search(value) else f'"{value}"'


def _split(tag: str) -> tuple[str, str]:
    namespace, _, name = tag.rpartition("}")
    return namespace[1:], name


def _text(text: str | None) -> str:
    return escape(text, {"\r": "&#13;"}) if text and _NEEDS_ESCAPES.search(text) else text or ""


def reply_to(request: Element, error: str | None = None) -> Element:
    """The result of an `iq`, or the error that returns any stanza to its sender."""
    reply = Element(request.tag, type="error" if error else "result")
    for ours, theirs in (("id", "id"), ("from", "to"), ("to", "from")):
        if value := request.get(theirs):
            reply.set(ours, value)
    if error:
        details = SubElement(reply, f"{CLIENT}error", type=_ERROR_TYPES.get(error, "cancel"))
        SubElement(details, f"{{urn:ietf:params:xml:ns:xmpp-stanzas}}{error}")
    return reply


def readdressed(stanza: Element, **attributes: str) -> Element:
    """A copy with other attributes, which shares the stanza's children."""
    copy = Element(stanza.tag, stanza.attrib | {key.rstrip("_"): value for key, value in attributes.items()})
    copy.extend(stanza)
    return copy
