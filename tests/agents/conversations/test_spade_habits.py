"""Our agents inside a user's own SPADE program, and the habits of plain SPADE agents that talk to them."""

import asyncio
import random

import pytest

from sourcewise.agents.xmpp.session import Session, tls_context
from tests.support.peers import SELECTOR, CyclicBehaviour, outcome, until
from tests.support.servers import prosody
from tests.support.stage import QUERY, Stage


class Echo(CyclicBehaviour):
    def __init__(self):
        super().__init__()
        self.heard, self.has_ended = [], False

    async def run(self):
        if message := await self.receive(timeout=0.1):
            self.heard.append(message.body)
            reply = message.make_reply()
            reply.set_metadata("performative", "inform")
            await self.send(reply)

    async def on_end(self):
        self.has_ended = True


async def test_a_users_behaviours_get_the_messages_that_are_not_ours_and_stop_with_the_agent(stage):
    from spade.template import Template

    from sourcewise.agents.selector import SelectorAgent

    early, late, everything = Echo(), Echo(), Echo()

    class Mine(SelectorAgent):
        async def setup(self):
            self.add_behaviour(late, Template(metadata={"ontology": "weather"}))

    selector = Mine(stage.server.login("selector"), stage.base)
    selector.add_behaviour(early, Template(metadata={"performative": "propose"}))
    await stage.started(selector)
    ann = await stage.stranger("ann", 1)

    assert (await ann.ending(await ann.tell("propose", "a deal"))).body == "a deal"
    assert (await ann.ask("rain?", ontology="weather")).body == "rain?"
    assert outcome(await ann.ending(await ann.tell("cfp"))) == ("not-understood", "malformed")
    selector.add_behaviour(everything)
    assert (await ann.ask(QUERY)).body == "<from>ann</from>"
    assert (await ann.request("dance", "waltz")).body == "waltz"
    assert (early.heard, late.heard, everything.heard) == (["a deal"], ["rain?"], ["waltz"])

    await selector.stop()
    await until(lambda: early.has_ended and late.has_ended and everything.has_ended)
    assert not selector.is_alive()


async def test_presence_works_in_both_directions(tmp_path):
    with prosody(tmp_path) as server:
        async with Stage(server, tmp_path) as stage:
            selector, ann, seen = await stage.selector(), await stage.peer(), set()
            for agent in (selector, ann):
                agent.presence.approve_all = True
                agent.presence.on_available = lambda address, now, _: seen.add((address[:3], now.status))
                agent.presence.set_presence(status=f"{agent.name} is here")
            ann.presence.subscribe(SELECTOR)
            selector.presence.subscribe("ann@localhost")
            await until(lambda: {("sel", "selector is here"), ("ann", "ann is here")} <= seen, 20)

            selector.presence.on_unavailable = lambda address, *_: seen.add(address)
            address = ann.client.boundjid.full
            await ann.stop()
            await until(lambda: address in seen, 20)


@pytest.mark.parametrize("size", [1, 100_000])
async def test_make_reply_on_an_answer_gives_a_follow_up_query(stage, size):
    await stage.selector()
    ann, source = await stage.peer(), await stage.peer("a")
    await source.request("register", "price(a,1).", x_source="a", x_lease="300")
    body = f"<a>{random.Random(1).randbytes(size).hex()[:size]}</a>"
    source.on_query = lambda query: source.reply(query, "inform", body)
    first = await ann.ask(QUERY)
    assert (first.get_metadata("x-part") is None) == (size == 1)

    source.on_query = source.answer
    await ann.reply(first, "query-ref", "SELECT 1 FROM shop")
    await until(lambda: "<from>a</from>" in [message.body for message in ann.received("inform")])
    assert source.received("query-ref")[1].get_metadata("language") == "sql"


async def test_the_thread_of_xmpp_is_echoed(stage):
    await stage.selector()
    login, heard = stage.server.login("raw"), asyncio.Queue()
    session = Session(login, tls_context(login))
    session.on("message", heard.put_nowait)
    stage.push_async_callback(session.close)
    await session.open(*login.addresses[0])
    session.write(
        f"<message type='chat' to='{SELECTOR}'><body>hello</body><thread>t&amp;1</thread></message>"
    )
    assert (await heard.get()).findtext("{jabber:client}thread") == "t&1"


async def test_a_relative_deadline_counts_from_arrival(stage):
    await stage.selector()
    ann, mute = await stage.peer(), await stage.stranger("mute", 1)
    mute.on_query = None
    ending = await ann.ask(QUERY, reply_by="+00000000T000000300")
    assert (outcome(ending), ending.body) == (("failure", "timeout"), "there was no answer within 0.3 s")
