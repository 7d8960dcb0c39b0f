"""Messages as SPADE writes them: a chat message with a data form of metadata.

A thread is written both as SPADE's field and as XMPP's own `<thread>`.
SPADE builds that form from stanza objects, which takes longer than selecting a source does.
"""

from __future__ import annotations

import functools
from xml.etree.ElementTree import Element
from xml.sax.saxutils import escape, quoteattr

from ...protocol.messages import Message

FORM_TITLE = "spade:x:metadata"
THREAD_FIELD = "_thread_node"
_FORMS = "{jabber:x:data}"


def write_stanza(message: Message) -> str:
    fields = {**message.metadata, THREAD_FIELD: message.thread}
    form = "".join(
        [f"{_field(key)}{escape(value)}</value></field>" for key, value in fields.items() if value]
    )
    thread = f"<thread>{escape(message.thread)}</thread>" if message.thread else ""
    return (
        f"<message type='chat' to={quoteattr(message.peer)}><body>{escape(message.body)}</body>{thread}"
        f"<x xmlns='jabber:x:data' type='form'><title>{FORM_TITLE}</title>{form}</x></message>"
    )


@functools.lru_cache(maxsize=64)
def _field(key: str) -> str:
    return f"<field var={quoteattr(key)} type='text-single'><value>"


def read_stanza(stanza: Element) -> Message:
    metadata = {
        key: value
        for form in stanza.findall(f"{_FORMS}x")
        if form.findtext(f"{_FORMS}title") == FORM_TITLE
        for field in form.findall(f"{_FORMS}field")
        if (key := field.get("var")) and (value := field.findtext(f"{_FORMS}value"))
    }
    thread = metadata.pop(THREAD_FIELD, "") or stanza.findtext("{jabber:client}thread", "")
    return Message(stanza.get("from", ""), stanza.findtext("{jabber:client}body", ""), metadata, thread)
