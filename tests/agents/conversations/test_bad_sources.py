"""Good answers are never lost to a bad source, and a source is blamed only for its own faults."""

import asyncio
import json

import pytest

from sourcewise.config.errors import DataError
from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.replies import Content
from tests.support.peers import failovers, listed, outcome, until
from tests.support.stage import QUERY, ROOMY


def states(selector):
    return {view.name: view.state for view in selector.sources()}


async def staller(stage, name, price, **agreement):
    source = await stage.stranger(name, price, lease=600)
    source.on_query = lambda query: source.reply(query, "agree", **agreement)
    return source


def answering(source, body, **metadata):
    source.on_query = lambda query: source.reply(query, "inform", body, **metadata)


async def heard_by_selector(*sources):
    for source in sources:
        await until(lambda source=source: source.received("query-ref"))
        await source.catch_up()


async def test_the_answers_in_hand_are_given_as_incomplete_and_the_silent_source_cools_down(clock, stage):
    selector = await stage.selector(limits={**ROOMY, "failures_before_cool_down": 1})
    mute, b, c = await staller(stage, "mute", 1), await stage.stranger("b", 2), await stage.stranger("c", 3)
    asking = await b.tell("query-ref", QUERY, x_top="3", reply_by="+40")
    await heard_by_selector(mute, b, c)
    await clock.skip(32.5, selector)

    inform = await b.ending(asking)
    assert (listed(inform, "x-sources"), failovers(inform)) == (["b", "c"], [("mute", "late")])
    assert inform.get_metadata("x-incomplete") == "true"
    assert listed(inform, "x-notes") == ["the answer is incomplete, for none came from mute (late)"]
    assert states(selector)["mute"] == "cooling"
    await until(lambda: mute.received("cancel"))


@pytest.mark.parametrize("first", ["never answers", "answers late", "works on"])
async def test_the_next_source_is_asked_in_time_and_the_first_keeps_its_chance(clock, stage, first):
    selector = await stage.selector(limits={**ROOMY, "failures_before_cool_down": 1})
    slow = await staller(stage, "slow", 1, **({"x_working": "true"} if first == "works on" else {}))
    ann = await stage.stranger("next", 2)
    asking = await ann.tell("query-ref", QUERY, reply_by="PT40S")
    await heard_by_selector(slow)
    await clock.skip(16.5, selector)
    await heard_by_selector(ann)
    if first == "answers late":
        await slow.answer(slow.received("query-ref")[0])
    else:
        await clock.skip(19, selector, until=lambda: slow.received("cancel"))
        assert bool(slow.received("cancel")) == (first == "never answers")  # one at work gets the last second
        await clock.skip(4, selector, until=lambda: slow.received("cancel"))

    inform = await ann.ending(asking)
    expected = (
        ("<from>slow</from>", []) if first == "answers late" else ("<from>next</from>", [("slow", "late")])
    )
    assert (inform.body, failovers(inform), inform.get_metadata("x-incomplete")) == (*expected, None)
    assert states(selector)["slow"] == ("cooling" if first == "never answers" else "up")


@pytest.mark.parametrize("sign", ["its answer", "stopping when told to"])
async def test_an_impatient_asker_cannot_cool_a_slow_source_down(clock, stage, sign):
    selector = await stage.selector(limits={**ROOMY, "failures_before_cool_down": 1})
    slow, ann = await staller(stage, "slow", 1), await stage.stranger("next", 2)
    asking = await ann.tell("query-ref", QUERY, reply_by="+40")
    await heard_by_selector(slow)
    await clock.skip(33, selector)
    assert failovers(await ann.ending(asking)) == [("slow", "late")]
    query = slow.received("query-ref")[0]
    await slow.reply(query, "agree")
    await ann.reply(query, "inform")
    await heard_by_selector(slow, ann)
    assert states(selector)["slow"] == "cooling"

    await (slow.answer(query) if sign == "its answer" else slow.reply(query, "failure", x_reason="cancelled"))
    await slow.catch_up()
    assert states(selector)["slow"] == "up"


async def test_a_lone_silent_source_is_blamed_unless_the_deadline_was_too_short(clock, stage):
    selector = await stage.selector(limits={**ROOMY, "failures_before_cool_down": 1})
    mute = await staller(stage, "mute", 1)
    for seconds, state in [(10, "up"), (50, "cooling")]:
        mute.heard.clear()
        asking = await mute.tell("query-ref", QUERY, reply_by=f"+{seconds}")
        await heard_by_selector(mute)
        await clock.skip(seconds, selector)
        assert outcome(await mute.ending(asking)) == ("failure", "timeout")
        assert states(selector) == {"mute": state}


async def test_a_malformed_answer_is_the_sources_failure(stage):
    selector = await stage.selector()
    garbler, ann = await stage.stranger("garbler", 1), await stage.stranger("good", 2)
    for body, metadata in [
        ("<XML><got>cut o", {}),
        ('{"columns": ["a"], "rows": [[1], [', {"language": "rows"}),
        ("<XML>" + "<got>large</got>" * 10_000, {"language": "xml"}),
    ]:
        answering(garbler, body, **metadata)
        inform = await ann.ask(QUERY)
        assert (inform.body, failovers(inform)) == ("<from>good</from>", [("garbler", "bad-answer")])
    assert states(selector)["garbler"] == "cooling"
    assert "reliable(garbler,low)" in selector.sources()[0].learned


async def test_a_source_may_answer_in_plain_text(stage):
    await stage.selector()
    source = await stage.stranger("plain", 1)
    for body, metadata in [("1960 < 1961", {}), ("<3", {"language": "text"})]:
        answering(source, body, **metadata)
        assert (await source.ask(QUERY)).body == body
    answering(source, "1960")
    assert (await source.ask(QUERY, x_format="csv")).body == "answer\n1960\n"
    assert (await (await stage.client()).ask(QUERY, format="json")).rows == [("1960",)]


@pytest.mark.parametrize(
    ("body", "cells"),
    [
        ("<n>1</n><n>2</n>", ["1", "2"]),
        ('<?xml version="1.0"?><!DOCTYPE a><a><n>1</n></a>', ["1"]),
        ("1 < 2", ["1 < 2"]),
    ],
)
async def test_any_accepted_answer_can_be_merged_and_had_as_rows(stage, body, cells):
    await stage.selector()
    answering(await stage.stranger("odd", 1), body)
    answering(good := await stage.stranger("good", 2), "<XML><n>3</n></XML>")
    client = await stage.client()
    assert (await client.ask(QUERY)).result == body
    assert [cell for (cell,) in (await client.ask(QUERY, format="csv")).rows] == cells
    merged = await client.ask(QUERY, top=2, format="csv")
    assert [cell for row in merged.rows for cell in row[1:] if cell] == [*cells, "3"]
    assert (await good.ask(QUERY, x_top="2", x_format="csv")).body == merged.result


async def test_damaged_data_is_the_sources_failure_and_an_empty_stand_in_is_incomplete(stage):
    selector = await stage.selector(limits={"failures_before_cool_down": 1})

    async def damaged(question):
        raise DataError("the file is not a database")

    await stage.function_source("damaged", damaged)
    answering(await stage.stranger("other", 2), "<XML/>")
    answer = await (await stage.client()).ask(QUERY, format="json")
    assert (answer.failovers, answer.incomplete) == ((("damaged", "bad-data"),), True)
    assert answer.inconclusive
    assert "damaged (bad-data)" in json.loads(answer.result)["notes"][0]
    assert states(selector)["damaged"] == "cooling"


@pytest.mark.parametrize("action", ["suspend", "deregister"])
async def test_a_source_that_leaves_may_finish_what_it_agreed_to(clock, stage, action):
    selector = await stage.selector(limits=ROOMY)
    leaver, ann = await staller(stage, "leaver", 1), await stage.stranger("other", 2)
    asking = await ann.tell("query-ref", QUERY, reply_by="+900")
    await heard_by_selector(leaver)
    await leaver.request(action, x_source="leaver")
    await clock.skip(25, selector)
    await leaver.answer(leaver.received("query-ref")[0])
    assert (await ann.ending(asking)).body == "<from>leaver</from>"


async def test_a_source_that_does_not_know_pings_is_waited_for(clock, stage):
    from slixmpp.exceptions import XMPPError
    from slixmpp.xmlstream.handler import Callback
    from slixmpp.xmlstream.matcher import StanzaPath

    selector = await stage.selector(limits=ROOMY)
    source, pings = await stage.peer("a"), []

    def refuse(ping):
        pings.append(ping)
        raise XMPPError("service-unavailable")

    source.client.remove_handler("Ping")
    source.client.register_handler(Callback("Ping", StanzaPath("iq@type=get/ping"), refuse))
    source.on_query = lambda query: source.reply(query, "agree")
    await source.request("register", "price(a,1).", x_source="a", x_lease="600")
    asking = await source.tell("query-ref", QUERY, reply_by="+900")
    await heard_by_selector(source)
    await clock.skip(45, selector)
    await source.answer(source.received("query-ref")[0])
    assert (await source.ending(asking)).body == "<from>a</from>"
    assert len(pings) > 2


@pytest.mark.parametrize("asker", ["a client that stops", "a plain agent that dies"])
async def test_the_work_is_cancelled_for(clock, stage, asker):
    selector = await stage.selector(limits=ROOMY)
    slow = await staller(stage, "slow", 1)
    if "client" in asker:
        client = await stage.client()
        asking = asyncio.create_task(client.ask(QUERY))
        await heard_by_selector(slow)
        await client.stop()
        with pytest.raises(Refusal, match="stopped"):
            await asking
    else:
        ann = await stage.peer()
        await ann.tell("query-ref", QUERY, reply_by="+900")
        await heard_by_selector(slow)
        await ann.catch_up()
        ann.client.abort()
        await clock.skip(45, selector, until=lambda: slow.received("cancel"))
    await until(lambda: slow.received("cancel"))
    assert (await selector.decisions.recent(1))[0].ending_reason == "cancelled"


async def test_a_stall_of_the_machine_ends_no_lease(clock, stage):
    selector = await stage.selector()
    source = await stage.stranger("a", 1, lease=20)
    clock.stall(25)
    assert states(selector) == {"a": "up"}
    await source.request("renew", x_source="a")
    assert selector.sources()[0].learned == ""


async def test_one_account_leaves_room_for_others_at_the_selector_and_the_source(stage):
    await stage.selector(limits={"conversations": 8})
    release = asyncio.Event()

    async def slowly(question):
        await release.wait()
        return Content("<done/>")

    await stage.function_source("slow", slowly)
    hog, ann = await stage.peer("hog"), await stage.peer()
    held = [await hog.tell("query-ref", QUERY) for _ in range(8)]
    assert "its share of 6" in (await hog.ending(held[-1])).body
    asking = await ann.tell("query-ref", QUERY)
    await until(lambda: ann.replies(asking))
    release.set()
    assert (await ann.ending(asking)).body == "<done/>"
    assert [outcome(await hog.ending(one))[0] for one in held] == ["inform"] * 6 + ["refuse"] * 2


async def test_until_answer_passes_over_empty_answers(stage):
    selector = await stage.selector(limits={"failures_before_cool_down": 1})
    a, b, c = [await stage.stranger(name, price) for price, name in enumerate("abc")]
    answering(a, "<XML>\n</XML>")
    answering(b, '{"columns": ["n"], "rows": []}', language="rows")
    client = await stage.client()
    assert (await client.ask(QUERY)).source == "a"

    answer = await client.ask(QUERY, until_answer=True, failover=False)
    assert (answer.result, answer.failovers) == ("<from>c</from>", (("a", "empty"), ("b", "empty")))
    assert (await client.ask(QUERY, until_answer=True, top=2)).sources == ("c",)
    answering(c, "<XML/>")
    answer = await client.ask(QUERY, until_answer=True)
    assert (answer.source, answer.incomplete, answer.notes) == ("a", False, ())
    assert set(states(selector).values()) == {"up"}
    c.on_query = lambda query: c.reply(query, "failure")
    assert (await client.ask(QUERY, until_answer=True)).incomplete
