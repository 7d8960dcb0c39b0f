"""Sources that refuse, fail, go silent, dawdle or answer at great length."""

import asyncio
import contextlib
import random

import pytest
from lxml import etree

from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.messages import Message
from sourcewise.protocol.parts import split
from tests.support.peers import failovers, outcome, until
from tests.support.stage import POLICY, QUERY, ROOMY, frozen, shop

IMPATIENT = {"silence_seconds": 2}


async def test_the_policy_chooses_again_after_each_kind_of_failure_and_the_answer_says_so(stage):
    selector = await stage.selector(limits=IMPATIENT)
    ann = await stage.peer()
    busy, broken, mute, cut, _ = [
        await stage.stranger(name, price)
        for price, name in enumerate(["busy", "broken", "mute", "cut", "good"])
    ]
    busy.on_query = lambda query: busy.reply(query, "refuse", x_reason="busy")
    broken.on_query = lambda query: broken.reply(query, "failure")
    mute.on_query = None
    first, *_ = split(Message("", random.Random(1).randbytes(50_000).hex(), {}))
    cut.on_query = lambda query: cut.reply(query, "inform", first.body, **first.metadata)

    inform = await ann.ask(QUERY)

    assert inform.body == "<from>good</from>"
    assert failovers(inform) == [
        ("busy", "busy"),
        ("broken", "failure"),
        ("mute", "silent"),
        ("cut", "silent"),
    ]
    decision = await selector.decisions.find(inform.get_metadata("x-decision"))
    assert [one.selection["selected"] for one in decision.rounds] == ["busy", "broken", "mute", "cut", "good"]
    assert len(mute.received("cancel")) == 1


async def test_an_asker_can_forbid_failover_and_repeated_failures_cool_a_source_down(stage):
    await stage.selector(limits={"cool_down_seconds": 600})
    ann, broken, _ = await stage.peer(), await stage.stranger("broken", 1), await stage.stranger("good", 2)
    broken.on_query = lambda query: broken.reply(query, "failure", "the disk is full")
    for _ in range(3):
        ending = await ann.ask(QUERY, x_failover="false")
        assert outcome(ending) == ("failure", "source-failed")
        assert "broken: the disk is full" in ending.body
    assert (await ann.ask(QUERY, x_failover="false")).body == "<from>good</from>"


async def test_a_cool_down_ends_by_itself(stage, caplog):
    selector = await stage.selector(limits={"cool_down_seconds": 0.3, "failures_before_cool_down": 1})
    ann, broken = await stage.peer(), await stage.stranger("broken", 1)
    broken.on_query = lambda query: broken.reply(query, "failure")
    await ann.ask(QUERY)
    assert "broken is cooling down" in caplog.text
    broken.on_query = broken.answer
    await until(lambda: selector.sources()[0].up)
    assert (await ann.ask(QUERY)).body == "<from>broken</from>"


@pytest.mark.parametrize("stalled", ["the server", "the agents"])
async def test_a_source_is_not_blamed_for_a_stall_of(clock, stage, stalled):
    await stage.selector(limits=ROOMY)
    ann, good = await stage.stranger("other", 2), await stage.stranger("good", 1)
    good.on_query = None
    asking = await ann.tell("query-ref", QUERY, reply_by="+900")
    (query,) = await until(lambda: good.received("query-ref"))
    with frozen(stage.server) if stalled == "the server" else contextlib.nullcontext():
        clock.stall(60)
        await asyncio.sleep(0.05)  # the selector's timers fire
        await good.answer(query)
    assert (await ann.ending(asking)).body == "<from>good</from>"


@pytest.mark.parametrize("fate", ["lives", "dies", "freezes", "lets its lease lapse", "takes too long"])
async def test_a_stranger_that_agreed_is_waited_for_only_while_it_lives(clock, stage, fate):
    limits = {**ROOMY, "evaluation_seconds": 30 if fate == "takes too long" else 900}
    selector = await stage.selector(limits=limits)
    ann, slow = await stage.stranger("other", 2), await stage.stranger("slow", 1)
    slow.on_query = None
    asking = await ann.tell("query-ref", QUERY, reply_by="+900")
    (query,) = await until(lambda: slow.received("query-ref"))
    await slow.reply(query, "agree")
    await slow.request("renew", x_source="slow", x_lease="0.1" if "lease" in fate else "300")
    if fate == "dies":
        slow.client.abort()
    elif fate == "freezes":
        slow.client.transport.pause_reading()
        stage.callback(slow.client.transport.resume_reading)

    await clock.skip(70, selector, until=lambda: ann.received("query-ref"))
    if fate == "lives":
        await slow.answer(query)
    assert failovers(await ann.ending(asking)) == ([] if fate == "lives" else [("slow", "silent")])


async def test_the_top_sources_are_asked_at_once_and_a_failed_one_is_replaced(stage):
    await stage.selector()
    a, b, _, _ = [await stage.stranger(name, price) for price, name in enumerate("abcd")]

    async def answer_once_b_is_asked(query):
        await until(lambda: b.received("query-ref"))
        await a.answer(query)

    a.on_query = answer_once_b_is_asked
    b.on_query = lambda query: b.reply(query, "refuse")
    answer = await (await stage.client()).ask(QUERY, top=2)
    assert [(part.get("source"), part.findtext("from")) for part in etree.fromstring(answer.result)] == [
        ("a", "a"),
        ("c", "c"),
    ]
    assert (answer.sources, answer.failovers) == (("a", "c"), (("b", "refuse"),))


async def test_large_bodies_travel_both_ways_and_let_other_conversations_pass(stage):
    await stage.selector()
    chance = random.Random(2)
    items = [chance.randbytes(5000).hex() for _ in range(600)]
    await stage.source("big", 1, shop(*items))
    client = await stage.client()

    large = asyncio.create_task(client.ask(QUERY))
    passed = 0
    while not large.done():
        await client.search()
        passed += 1
    assert [got.text for got in etree.fromstring(large.result().result)] == items
    assert passed > 30  # about one for each of the 270 parts; a handful if they were sent in one go

    await client.register("wordy", "".join(f'note(wordy,"{item[:2000]}").' for item in items[:100]))
    assert "wordy" in (await client.search())["sources"]


async def test_a_request_that_lacks_a_part_fails_and_a_bomb_is_refused_once(stage):
    await stage.selector(limits={**IMPATIENT, "request_bytes": 10**6})
    ann = await stage.peer()
    noise = split(Message("", random.Random(1).randbytes(50_000).hex(), {}))
    bomb = split(Message("", " " * 50_000_000, {}))
    for name, parts, expected in [("lost", noise[1:], "timeout"), ("bomb", bomb, "too-large")]:
        for part in parts:
            await ann.tell("query-ref", part.body, conversation_id=name, **part.metadata)
        assert outcome(await ann.ending(name))[1] == expected
        await ann.tell("query-ref", parts[0].body, conversation_id=name, **parts[0].metadata)
        await ann.catch_up()
        assert len(ann.replies(name)) == 1


async def test_inflated_bodies_count_against_the_buffer_until_their_conversations_end(stage):
    await stage.selector(limits={"buffer_bytes": 100_000})
    ann, slow = await stage.peer(), await stage.stranger("slow", 1)
    slow.on_query = lambda query: slow.reply(query, "agree")
    (part,) = split(Message("", QUERY + " " * 60_000, {}))
    first = await ann.tell("query-ref", part.body, **part.metadata)
    (query,) = await until(lambda: slow.received("query-ref"))
    assert outcome(await ann.ask(part.body, **part.metadata)) == ("refuse", "busy")
    slow.on_query = slow.answer
    await slow.answer(query)
    await ann.ending(first)
    assert outcome(await ann.ask(part.body, **part.metadata)) == ("inform", None)


async def test_a_garbled_answer_is_the_sources_fault_and_it_is_asked_in_plain_text(stage):
    await stage.selector()
    garbler = await stage.stranger("garbler", 1)
    garbler.on_query = lambda query: garbler.reply(query, "inform", "AAAA", encoding="gzip+base64")
    with pytest.raises(Refusal, match="gzip") as caught:
        await (await stage.client()).ask(f"\ufeff{QUERY}\r\n")
    assert (caught.value.performative, caught.value.reason) == ("failure", "source-failed")
    assert [query.body for query in garbler.received("query-ref")] == [f"{QUERY}\n"]


async def test_an_answer_past_the_limit_is_a_failure_and_never_cut_off(stage):
    await stage.selector()
    await stage.source("big", 1, shop(*range(1000)), limits={"answer_bytes": 1000})
    with pytest.raises(Refusal, match="1,000 bytes") as caught:
        await (await stage.client()).ask(QUERY)
    assert (caught.value.performative, caught.value.reason) == ("failure", "source-failed")


async def test_top_goes_on_to_outranked_sources_but_never_to_those_ruled_out(stage):
    (stage.base / "policy.lp").write_text(
        POLICY
        + "query_source(c,Q) :- name(favourite(Q)), query(Q).\n"
        + "prefer(favourite(Q), any(Q)).\n"
        + "-query_source(a,Q) :- query(Q).\n"
    )
    selector = await stage.selector()
    for price, name in enumerate("abcd"):
        await stage.stranger(name, price)
    client = await stage.client()
    assert (await client.select(QUERY))["candidates"] == ["c"]
    assert (await client.ask(QUERY, top=2)).sources == ("c", "b")
    answer = await client.ask(QUERY, top=9)
    assert (answer.sources, answer.failovers) == (("c", "b", "d"), ())
    assert (await selector.decisions.find(answer.decision)).selected == "c"
