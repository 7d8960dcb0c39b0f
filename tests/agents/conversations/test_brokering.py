"""Recruiting and subscribing."""

import asyncio
import json
import random

import pytest

from sourcewise.protocol.errors import Refusal
from sourcewise.protocol.replies import Content
from tests.support.peers import SELECTOR, outcome, until
from tests.support.stage import QUERY


def giving(*content):
    async def evaluate(question):
        return Content(*content)

    return evaluate


async def test_a_recruited_source_answers_the_asker_and_the_selector_says_who_did(stage):
    await stage.selector()
    await stage.function_source("a", giving("<a>1</a>"))
    ann = await stage.peer()
    conversation = await ann.tell("proxy", QUERY, reply_with="r")
    await until(lambda: len(ann.received("inform")) == 2)

    agree, direct, ending = ann.replies(conversation)
    assert [str(message.sender.bare) for message in (agree, direct, ending)] == [
        SELECTOR,
        "a@localhost",
        SELECTOR,
    ]
    assert (direct.body, direct.get_metadata("in-reply-to")) == ("<a>1</a>", "r")
    assert (ending.get_metadata("x-delivered-by"), ending.get_metadata("x-source")) == ("a@localhost", "a")
    assert direct.get_metadata("protocol") == ending.get_metadata("protocol") == "fipa-recruiting"


async def test_a_large_recruited_answer_never_reaches_the_selector(stage):
    selector = await stage.selector(limits={"answer_bytes": 1000})
    body = f"<a>{random.Random(1).randbytes(100_000).hex()}</a>"
    await stage.function_source("a", giving(body, "xml", ("a note",)))
    client = await stage.client()
    answer = await client.ask(QUERY, recruit=True)
    assert (answer.result, answer.source, answer.notes) == (body, "a", ("a note",))
    assert (await selector.decisions.find(answer.decision)).answered_by == ("a",)
    await client.feedback(answer.decision, good=True)


async def test_the_selector_relays_when_no_good_answer_can_come_directly(stage):
    await stage.selector()
    await stage.function_source("cut", giving("<a>" + "x" * 200_000))
    await stage.stranger("plain", 2)
    answer = await (await stage.client()).ask(QUERY, recruit=True)
    assert (answer.result, answer.failovers) == ("<from>plain</from>", (("cut", "bad-answer"),))


async def test_a_source_that_garbles_its_direct_answers_cools_down(stage):
    selector = await stage.selector(limits={"cool_down_seconds": 600})
    await stage.function_source("cut", giving("<a>" + "x" * 70_000))
    await stage.stranger("plain", 2)
    client = await stage.client()
    for _ in range(3):
        assert (await client.ask(QUERY, recruit=True)).source == "plain"
    assert selector.sources()[0].state == "cooling"


async def test_recruiting_keeps_to_the_access_rules(stage):
    await stage.selector(may_ask=lambda account: account != "eve@localhost")
    await stage.function_source(
        "club", giving("<secret/>x"), may_ask=lambda account: account == "ann@localhost"
    )
    await stage.stranger("open", 2)
    eve, bob, ann = await stage.peer("eve"), await stage.peer("bob"), await stage.peer()
    assert outcome(await eve.ending(await eve.tell("proxy", QUERY))) == ("refuse", "unauthorised")
    assert (await bob.ending(await bob.tell("proxy", QUERY))).body == "<from>open</from>"
    assert [message.body for message in bob.received("inform")] == ["<from>open</from>"]

    await stage.function_source("any", giving("<a>1</a>"))
    elsewhere = {"x_deliver_to": bob.client.boundjid.full, "x_asker": "bob@localhost"}
    assert (await ann.ask(QUERY, to="any@localhost", **elsewhere)).body == "<a>1</a>"


def told(peer, conversation):
    informs = (message for message in peer.replies(conversation) if message.get_metadata("x-sequence"))
    return [(one["source"], one["event"]) for inform in informs for one in json.loads(inform.body)["changes"]]


async def test_a_subscriber_is_told_of_each_change_until_it_cancels(stage):
    await stage.selector(limits={"failures_before_cool_down": 1, "cool_down_seconds": 600})
    a, ann = await stage.stranger("a", 1), await stage.peer()
    a.on_query = lambda query: a.reply(query, "failure")
    everything, only_b = await ann.tell("subscribe"), await ann.tell("subscribe", x_source="b")
    await until(lambda: told(ann, everything) == [("a", "registered")])
    for step, change in [
        (lambda: ann.ask(QUERY), ("a", "cooling")),
        (lambda: a.request("register", "price(b,1).", x_source="b", x_lease="300"), ("b", "registered")),
        (lambda: a.request("modify", "price(b,2).", x_source="b"), ("b", "changed")),
        (lambda: a.request("suspend", x_source="b"), ("b", "down")),
        (lambda: a.request("renew", x_source="b"), ("b", "up")),
        (lambda: a.request("deregister", x_source="b"), ("b", "removed")),
    ]:
        await step()
        await until(lambda change=change: told(ann, everything)[-1] == change)
    await until(lambda: told(ann, only_b) == told(ann, everything)[2:])

    await ann.tell("cancel", conversation_id=everything)
    await until(lambda: outcome(ann.replies(everything)[-1]) == ("failure", "cancelled"))
    assert outcome(ann.replies(everything)[0]) == ("agree", None)
    assert ann.replies(everything)[-2].get_metadata("x-action") == "cancel"


async def test_a_subscription_ends_when_its_account_may_no_longer_ask(stage):
    allowed = {"cat@localhost"}
    await stage.selector(may_ask=allowed.__contains__)
    await stage.stranger("a", 1)
    with pytest.raises(Refusal, match="may not ask"):
        await anext((await stage.client("eve")).subscribe())
    changes = (await stage.client()).subscribe()
    assert (await anext(changes)).source == "a"
    allowed.clear()
    await stage.stranger("b", 1)
    with pytest.raises(Refusal, match="may not ask"):
        await anext(changes)


async def test_a_clients_subscription_outlasts_the_selector_and_tells_only_what_differs(stage):
    first, client = await stage.selector(), await stage.client()
    names = [f"s{number:02}" for number in range(45)]
    await asyncio.gather(*(client.register(name, f"price({name},1).", lease=300) for name in names))
    changes = client.subscribe()
    assert [(await anext(changes)).source for _ in names] == names

    await first.stop()
    second = await stage.selector()
    assert {(await anext(changes)).event for _ in names} == {"removed"}
    await client.register("new", "price(new,1).")
    assert (await anext(changes))[:4] == ("new", "registered", "up", "cat@localhost")
    await changes.aclose()
    await until(lambda: not len(second.switchboard))
