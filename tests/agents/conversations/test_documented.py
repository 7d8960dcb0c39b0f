"""The protocol page tells the truth: its stanzas are sent as they stand to the shipped society."""

import asyncio
import contextlib
import random
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

from sourcewise.agents.xmpp.session import Session, tls_context
from sourcewise.agents.xmpp.stanzas import read_stanza, write_stanza
from sourcewise.answers.typed import decode_rows
from sourcewise.protocol.errors import Reason
from sourcewise.protocol.replies import Content
from tests.support.processes import PATIENCE
from tests.support.society import running_society
from tests.support.stage import QUERY as SHOP_QUERY

ROOT = Path(__file__).parents[3]
PAGE = (ROOT / "docs" / "protocol.md").read_text("utf-8")
QUERY, AGREE, INFORM, PROXY, DIRECT, DELIVERED, SUBSCRIBE, CHANGE, REGISTER, GRANTED, FORWARD = re.findall(
    r"```xml\n(.*?)```", PAGE, re.DOTALL
)
MADE_UP = re.compile(r"[0-9a-f]{16,32}|\d{8}T\d{9}Z")


def gist(message):
    return MADE_UP.sub("*", message.body), {
        key: MADE_UP.sub("*", value) for key, value in message.metadata.items()
    }


def documented(stanza):
    return read_stanza(ElementTree.fromstring(stanza.replace("<message ", '<message xmlns="jabber:client" ')))


@contextlib.asynccontextmanager
async def raw_agent(login):
    heard, session = asyncio.Queue(), Session(login, tls_context(login))
    session.on("message", lambda stanza: heard.put_nowait(read_stanza(stanza)))
    try:
        await session.open(*login.addresses[0])
        yield session.write, lambda: asyncio.wait_for(heard.get(), PATIENCE)
    finally:
        await session.close()


@pytest.fixture(scope="module")
def movies(tmp_path_factory):
    with running_society("movies", tmp_path_factory.mktemp("movies")) as society:
        yield society


async def test_the_stanzas_are_real(movies):
    async with (
        raw_agent(movies.login("ann")) as (ann_sends, ann_hears),
        raw_agent(movies.login("dean")) as (dean_sends, dean_hears),
    ):

        async def expect(hears, *stanzas):
            for stanza in stanzas:
                assert gist(await hears()) == gist(documented(stanza))

        ann_sends(QUERY)
        await expect(ann_hears, AGREE, INFORM)
        ann_sends(PROXY)
        assert (await ann_hears()).performative == "agree"
        await expect(ann_hears, DIRECT, DELIVERED)

        ann_sends(SUBSCRIBE)
        assert [(await ann_hears()).body for _ in range(2)] == ["working on it", '{"changes": []}']
        dean_sends(REGISTER)
        await expect(dean_hears, GRANTED)
        await expect(ann_hears, CHANGE)

        body = re.compile("<body>.*</body>")
        ann_sends(body.sub(body.search(FORWARD)[0], QUERY).replace("c1", "c3"))
        forwarded = await dean_hears()
        assert gist(forwarded) == gist(documented(FORWARD))
        dean_sends(write_stanza(forwarded.reply("inform", "<Date>1931-02-08</Date>")))
        assert [(await ann_hears()).body for _ in range(2)] == ["working on it", "<Date>1931-02-08</Date>"]


def test_ask_until_answer_finds_a_film_that_the_first_choice_lacks(movies):
    title = "Carnival of Souls"
    query = f'WHERE <MovieDB><Movie><Title>"{title}"</><ReleaseDate>$d</></></> IN "MovieDB" CONSTRUCT $d'
    assert movies.command("ask", "-c", query).stdout == "<XML></XML>\n"
    done = movies.command("ask", "--until-answer", "-c", query)
    assert (done.returncode, "1962" in done.stdout) == (0, True)
    assert "s_RandomMovies had an empty answer" in done.stderr


async def test_the_example_asker_reads_a_large_answer(stage, monkeypatch):
    body = f"<a>{random.Random(1).randbytes(60_000).hex()}</a>"

    async def evaluate(question):
        return Content(body)

    await stage.selector()
    await stage.function_source("big", evaluate)
    (query := stage.folder / "query").write_text(SHOP_QUERY)
    monkeypatch.setenv("TMPDIR", str(stage.folder))
    port = str(stage.server.login("reader").addresses[0][1])
    asker = await asyncio.create_subprocess_exec(
        sys.executable, ROOT / "examples" / "plain_asker.py", query, port, stdout=asyncio.subprocess.PIPE
    )
    assert (await asker.communicate())[0].decode() == f"big: {body}\n"


def test_the_typed_rows_can_be_read():
    (example,) = re.findall(r"```json\n(.*?)```", PAGE, re.DOTALL)
    assert str(decode_rows(example).rows[0][2]) == "1.10"


def test_every_reason_is_listed():
    assert [reason for reason in Reason if f"`{reason}`" not in PAGE] == []
