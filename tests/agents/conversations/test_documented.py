"""The protocol page tells the truth: its stanzas are sent as they stand, and the replies compared."""

import asyncio
import re
from pathlib import Path
from xml.etree import ElementTree

from sourcewise.agents.xmpp.session import Session, tls_context
from sourcewise.agents.xmpp.stanzas import read_stanza, write_stanza
from sourcewise.protocol.errors import Reason

PAGE = (Path(__file__).parents[3] / "docs" / "protocol.md").read_text("utf-8")
QUERY, AGREE, INFORM, REGISTER, GRANTED, FORWARD = re.findall(r"```xml\n(.*?)```", PAGE, re.DOTALL)
MADE_UP = re.compile(r"[0-9a-f]{16,32}|\d{8}T\d{9}Z")


def gist(message):
    return message.body, {key: MADE_UP.sub("*", value) for key, value in message.metadata.items()}


def documented(stanza):
    return read_stanza(ElementTree.fromstring(stanza.replace("<message ", '<message xmlns="jabber:client" ')))


async def raw_agent(stage, user):
    login, heard = stage.server.login(user), asyncio.Queue()
    session = Session(login, tls_context(login))
    session.on("message", lambda stanza: heard.put_nowait(read_stanza(stanza)))
    stage.push_async_callback(session.close)
    await session.open(*login.addresses[0])
    return session.write, heard.get


async def test_the_stanzas_are_real(stage):
    stage.base = "movies"
    await stage.selector()
    ann_sends, ann_hears = await raw_agent(stage, "ann")
    source_sends, source_hears = await raw_agent(stage, "hitchcock")

    source_sends(REGISTER)
    assert gist(await source_hears()) == gist(documented(GRANTED))
    ann_sends(QUERY)
    assert gist(await ann_hears()) == gist(documented(AGREE))
    forwarded = await source_hears()
    assert gist(forwarded) == gist(documented(FORWARD))
    source_sends(write_stanza(forwarded.reply("inform", documented(INFORM).body)))
    assert gist(await ann_hears()) == gist(documented(INFORM))


def test_every_reason_is_listed():
    assert [reason for reason in Reason if f"`{reason}`" not in PAGE] == []
