"""Stanzas as bytes, and the replies that the server itself makes."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement
from xml.sax.saxutils import escape, quoteattr

CLIENT = "{jabber:client}"
MESSAGE, PRESENCE, IQ = (CLIENT + name for name in ("message", "presence", "iq"))

_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_ERROR_TYPES = {"bad-request": "modify", "item-not-found": "modify", "jid-malformed": "modify"}


def serialize(stanza: Element) -> bytes:
    """No element gets a prefix, as ElementTree would give it: many clients ignore `<ns0:message>`."""
    return "".join(_markup(stanza, CLIENT[1:-1])).encode()


def _markup(element: Element, inherited: str) -> Iterator[str]:
    namespace, name = _split(element.tag)
    yield f"<{name}" if namespace == inherited else f"<{name} xmlns={quoteattr(namespace)}"
    for number, (key, value) in enumerate(element.items()):
        key_namespace, key_name = _split(key)
        if key_namespace == _XML_NAMESPACE:
            key_name = f"xml:{key_name}"
        elif key_namespace:
            yield f" xmlns:a{number}={quoteattr(key_namespace)}"
            key_name = f"a{number}:{key_name}"
        yield f" {key_name}={quoteattr(value)}"
    if not element.text and not len(element):
        yield "/>"
        return
    yield f">{_text(element.text)}"
    for child in element:
        yield from _markup(child, namespace)
        yield _text(child.tail)
    yield f"</{name}>"


def _split(tag: str) -> tuple[str, str]:
    namespace, _, name = tag.rpartition("}")
    return namespace[1:], name


def _text(text: str | None) -> str:
    return escape(text, {"\r": "&#13;"}) if text else ""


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
