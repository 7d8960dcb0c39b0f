"""Logging in, the loss of the server, and several selectors."""

import asyncio
from collections import Counter
from dataclasses import replace

import pytest

from sourcewise.agents.client import Client, LoginError, Refusal
from sourcewise.agents.xmpp.throttle import warn_if_throttled
from sourcewise.config.limits import Limits
from tests.support.peers import SELECTOR, until
from tests.support.processes import free_port
from tests.support.servers import embedded_server, prosody
from tests.support.stage import QUERY, ROOMY, Stage, frozen

BOTH = (SELECTOR, "second@localhost")


def is_whole(selector):
    return [(view.name, view.up) for view in selector.sources()] == [("a", True)]


async def test_all_start_before_the_server_and_return_after_it(tmp_path):
    with embedded_server(tmp_path) as server:
        server.kill()
        async with Stage(server, tmp_path) as stage:
            starting = asyncio.gather(stage.source("a", 1), stage.selector())
            await asyncio.to_thread(server.start)
            source, selector = await starting
            client = await stage.client()
            assert (await client.ask(QUERY)).source == "a"

            server.kill()
            await until(lambda: not (selector.connected or source.connected))
            searching = asyncio.create_task(client.search())
            await asyncio.to_thread(server.start)
            await searching
            await until(lambda: source.connected and is_whole(selector))
            assert (await client.ask(QUERY)).source == "a"


async def test_the_registry_of_a_restarted_selector_fills_by_itself(stage):
    first = await stage.selector()
    await stage.source("a", 1, limits={"lease_seconds": 6})
    await first.stop()
    client = await stage.client()
    second = await stage.selector(limits={"lease_seconds": 12})
    assert (await client.ask(QUERY)).source == "a"
    assert is_whole(second)


async def test_just_after_a_restart_a_source_is_given_time_to_show_its_new_address(stage):
    before, after, client = await stage.peer("a"), await stage.peer("a"), await stage.client()
    await stage.selector(limits={"lease_seconds": 12})
    await before.request("register", "price(a,1).", x_source="a", x_lease="300")
    await before.stop()
    asking = asyncio.create_task(client.ask(QUERY))
    await asyncio.sleep(0.5)
    await after.request("renew", x_source="a")
    assert ((await asking).source, asking.result().failovers) == ("a", ())


async def test_after_a_stall_a_query_is_not_refused_for_leases_whose_renewals_queue_behind_it(stage):
    selector = await stage.selector()
    source = await stage.stranger("a", 1, lease=0.5)
    with frozen(stage.server):
        asking = await source.tell("query-ref", QUERY)
        await source.tell("request", x_action="renew", x_source="a", x_lease="300")
        await until(lambda: not selector.sources()[0].up)
    assert (await source.ending(asking)).body == "<from>a</from>"


async def test_a_client_spreads_its_load_and_outlives_a_selector(stage):
    selectors = await asyncio.gather(stage.selector(), stage.selector("second"))
    await stage.source("a", 1, selectors=BOTH)
    await until(lambda: all(map(is_whole, selectors)))
    client = await stage.client(selectors=BOTH)

    answers = [await client.ask(QUERY) for _ in range(6)]
    assert [len(await selector.decisions.recent(10)) for selector in selectors] == [3, 3]
    for answer in (answers[1], answers[0]):
        await client.feedback(answer.decision, good=True)

    asking = asyncio.gather(*(client.ask(QUERY) for _ in range(40)))
    await asyncio.sleep(0)
    await selectors[0].stop()
    assert Counter(answer.source for answer in await asking) == {"a": 40}


async def test_a_client_tries_another_selector_when_one_knows_no_source(stage):
    await asyncio.gather(stage.selector(), stage.selector("second"))
    client = await stage.client(selectors=BOTH)
    with pytest.raises(Refusal) as caught:
        await client.ask(QUERY)
    assert caught.value.reason == "no-source"
    await stage.stranger("a", 1)
    assert [(await client.ask(QUERY)).source for _ in range(2)] == ["a", "a"]


async def test_a_client_waits_out_overload_and_a_slow_answer(clock, stage):
    selector = await stage.selector(limits={**ROOMY, "conversations": 1})
    slow = await stage.stranger("slow", 1)
    slow.on_query = lambda query: slow.reply(query, "agree")
    client = await stage.client(limits=Limits(silence_seconds=20))
    asking = asyncio.gather(client.ask(QUERY), client.ask(QUERY))
    (query,) = await until(lambda: slow.received("query-ref"))
    await clock.skip(30, selector)
    slow.on_query = slow.answer
    await slow.answer(query)
    await asking
    assert len(slow.received("query-ref")) == 2


async def test_a_client_without_a_selector_gives_up(stage):
    client = await stage.client(attempts=2)
    with pytest.raises(Refusal, match=SELECTOR) as caught:
        await client.ask(QUERY)
    assert (caught.value.performative, caught.value.reason) == ("failure", "timeout")


async def test_a_login_tries_each_node_and_reports_what_it_cannot_mend(stage):
    login, nowhere = stage.server.login("cat"), ("127.0.0.1", free_port())
    await stage.started(Client(replace(login, addresses=(nowhere, *login.addresses)), SELECTOR))
    with pytest.raises(ConnectionError, match=str(nowhere[1])):
        await Client(replace(login, addresses=(nowhere,)), SELECTOR, connect_seconds=0.3).start()
    with pytest.raises(LoginError, match="password"):
        await Client(replace(login, password="wrong"), SELECTOR).start()
    with pytest.raises(LoginError, match="certificate"):
        await Client(replace(login, verify=True), SELECTOR).start()


async def test_an_unlimited_server_is_not_warned_of(stage):
    assert not await warn_if_throttled(stage.server.login("cat"))


async def test_a_rate_limit_is_warned_of(tmp_path, caplog):
    with prosody(tmp_path, throttled=True) as server:
        assert await warn_if_throttled(server.login("cat"))
    assert "rate limit" in caplog.text
