"""Recruiting: how a selector tells a source to answer the asker directly."""

from __future__ import annotations

from .messages import Message, bare

DELIVERED_BY = "x-delivered-by"
"""On an `inform` that holds no answer: the account that has sent the answer straight to the asker."""


def delivery_parameters(proxy: Message, decision: str) -> dict[str, str]:
    """What the forwarded query needs beside `x-asker` and `x-origin`, given the asker's opening message."""
    return {
        "x-deliver-to": proxy.peer,
        "x-origin-reply-with": proxy.metadata.get("reply-with", ""),
        "x-origin-thread": proxy.thread,
        "x-decision": decision,
    }


def original_of(forwarded: Message) -> Message | None:
    """The asker's opening message, as far as a reply needs it. `None` if the selector wants the answer."""
    address = forwarded.get("x-deliver-to")
    if not address or bare(address) != bare(forwarded.get("x-asker")):
        return None
    metadata = {
        "performative": "proxy",
        "conversation-id": forwarded.metadata.get("x-origin", ""),
        "reply-with": forwarded.metadata.get("x-origin-reply-with", ""),
    }
    return Message(address, "", metadata, forwarded.metadata.get("x-origin-thread", ""))
