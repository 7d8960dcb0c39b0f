"""Plain SPADE agents ask the selector."""

import asyncio
import json
import time
from datetime import datetime

import pytest

from sourcewise.protocol.messages import write_time
from tests.support.peers import SELECTOR, outcome, until
from tests.support.stage import QUERY


async def test_a_performative_and_a_body_bring_agree_and_the_cheapest_sources_answer(stage):
    selector = await stage.selector()
    ann = await stage.peer()
    assert outcome(await ann.ask(QUERY)) == ("refuse", "no-source")
    await asyncio.gather(stage.source("dear", 2), stage.source("cheap", 1))
    ann.heard.clear()

    await ann.tell("query-ref", QUERY, conversation_id="")
    await until(lambda: ann.received("inform"))

    agree, inform = ann.heard
    assert outcome(agree) == ("agree", None)
    assert "<got>cheap</got>" in inform.body
    assert inform.get_metadata("x-source") == "cheap"
    decision = await selector.decisions.find(inform.get_metadata("x-decision"))
    assert (decision.asker, decision.answered_by) == ("ann@localhost", ("cheap",))
    assert decision.conversation == inform.get_metadata("conversation-id")
    assert sorted(decision.rounds[0].sources) == ["cheap", "dear"]
    steps = [(step.sender, step.performative) for step in decision.messages]
    assert [step for step in steps if step != ("cheap", "agree")] == [  # a source agrees only if it is slow
        ("/asker", "query-ref"),
        ("/selector", "agree"),
        ("/selector", "query-ref"),
        ("cheap", "inform"),
        ("/selector", "inform"),
    ]
    assert decision.timings["total"] >= decision.timings["select"] + decision.timings["source"] > 0


async def test_select_and_explain_give_the_json_of_the_commands(stage):
    await stage.selector()
    ann = await stage.peer()
    for price, name in enumerate(("a", "b", "c"), 1):
        await stage.stranger(name, price)

    async def selected(action="select", **options):
        return json.loads((await ann.request(action, QUERY, **options)).body)

    plain = await selected()
    assert (plain["status"], plain["candidates"], plain["best"]) == ("selected", ["a", "b", "c"], ["a"])
    assert [o["sources"] for o in (await selected(x_top="2"))["outcomes"]] == [["a"], ["b"]]
    assert [o["sources"] for o in (await selected(x_within="1"))["outcomes"]] == [["a"], ["b"]]
    assert "outcomes" in await selected(x_max_sources="2")
    explained = await selected("explain", x_down='["a"]')
    assert {name: why["verdict"] for name, why in explained["sources"].items()} == {
        "a": "down",
        "b": "selected",
        "c": "dearer",
    }
    assert [o["sources"] for o in (await selected("explain", x_top="2"))["outcomes"]] == [["a"], ["b"]]
    plain = await selected("select")
    for options in {"x_within": "1"}, {"x_top": "3", "x_max_sources": "2"}:
        outcomes = (await selected("select", **options))["outcomes"]
        assert (await selected("explain", **options))["outcomes"] == outcomes != plain.get("outcomes")


async def test_bad_input_gets_one_ending_and_harms_nobody(stage):
    await stage.selector(limits={"request_bytes": 5000})
    ann = await stage.peer()
    await stage.stranger("a", 1)
    malformed = ("not-understood", "malformed")
    cases = [
        ("query-ref", "WHERE <a>\n “x”", {}, malformed, ":2:"),
        ("query-ref", "", {}, malformed, "empty"),
        ("query-ref", QUERY, {"language": "sparql"}, malformed, "sparql"),
        ("query-ref", QUERY, {"reply_by": "tomorrow"}, malformed, "reply-by"),
        ("query-ref", QUERY, {"x_asker_facts": "a :- b."}, malformed, "fact"),
        ("query-ref", "x" * 6000, {}, ("refuse", "too-large"), "5,000"),
        ("query-ref", QUERY, {"reply_by": "20200101T000000000Z"}, ("failure", "timeout"), "passed"),
        ("request", QUERY, {"x_action": "dance"}, malformed, "dance"),
        ("request", QUERY, {}, malformed, "x-action"),
        ("propose", QUERY, {}, malformed, "propose"),
        ("", QUERY, {}, malformed, "performative"),
        ("cancel", "-", {}, ("failure", "too-late"), "conversation-id"),
    ]
    for performative, body, metadata, expected, named in cases:
        conversation = await ann.tell(performative, body, **metadata)
        ending = await ann.ending(conversation)
        await ann.catch_up()
        assert (outcome(ending), len(ann.replies(conversation))) == (expected, 1), ending.body
        assert named in ending.body
    assert outcome(await ann.ask(QUERY)) == ("inform", None)


async def test_an_ending_is_never_answered(stage):
    await stage.selector()
    ann = await stage.peer()
    for performative in ("inform", "failure", "refuse", "not-understood", "agree"):
        await ann.tell(performative)
    await ann.catch_up()
    assert len(ann.heard) == 1


@pytest.mark.parametrize("written", [write_time, lambda moment: datetime.fromtimestamp(moment).isoformat()])
async def test_the_ending_is_sent_before_the_deadline_and_the_source_is_told_to_stop(stage, written):
    await stage.selector()
    ann, slow = await stage.peer(), await stage.stranger("slow", 1)
    slow.on_query = lambda query: slow.reply(query, "agree")
    for _ in range(10):  # a stalled machine can make any one ending late, but none early
        deadline = time.time() + 2.5
        assert outcome(await ann.ask(QUERY, reply_by=written(deadline))) == ("failure", "timeout")
        early = deadline - time.time()
        if early > 0 and slow.received("query-ref"):
            break
    assert 0 < early < 1
    await until(lambda: len(slow.received("cancel")) == len(slow.received("query-ref")) > 0)


async def test_a_duplicate_is_not_served_twice(stage):
    await stage.selector()
    ann = await stage.peer()
    assert outcome(await ann.ask(QUERY, conversation_id="c", reply_with="1")) == ("refuse", "no-source")
    ann.heard.clear()
    source = await stage.stranger("a", 1)
    for _ in range(2):
        await ann.tell("query-ref", QUERY, conversation_id="c", reply_with="1")
    await ann.ending("c")
    await ann.tell("query-ref", QUERY, conversation_id="c", reply_with="1")
    await source.answer(source.received("query-ref")[0])
    await ann.tell("query-ref", QUERY, conversation_id="c", reply_with="2")
    await until(lambda: len(ann.received("inform")) >= 2)
    assert [inform.get_metadata("in-reply-to") for inform in ann.received("inform")] == ["1", "2"]
    assert len(source.received("query-ref")) == 2


async def test_only_the_asker_can_cancel_and_both_openings_end(stage):
    await stage.selector()
    ann, eve, slow = await stage.peer(), await stage.peer("eve"), await stage.stranger("slow", 1)
    slow.on_query = lambda query: slow.reply(query, "agree")
    await ann.tell("query-ref", QUERY, conversation_id="c", reply_with="ask")
    (query,) = await until(lambda: slow.received("query-ref"))
    assert outcome(await eve.ending(await eve.tell("cancel", conversation_id="c"))) == ("failure", "too-late")

    await ann.tell("cancel", conversation_id="c", reply_with="stop")
    await until(lambda: slow.received("cancel"))
    await slow.answer(query)
    await slow.catch_up()
    await ann.catch_up()
    assert [(reply.get_metadata("in-reply-to"), *outcome(reply)) for reply in ann.replies("c")] == [
        ("ask", "agree", None),
        ("stop", "inform", None),
        ("ask", "failure", "cancelled"),
    ]


async def test_overload_is_refused_as_busy_while_leases_are_still_renewed(stage):
    await stage.selector(limits={"conversations": 3})
    ann, slow = await stage.peer(), await stage.stranger("slow", 1)
    slow.on_query = lambda query: slow.reply(query, "agree")
    held = [await ann.tell("query-ref", QUERY) for _ in range(3)]
    assert outcome(await ann.ask(QUERY)) == ("refuse", "busy")
    assert outcome(await slow.request("renew", x_source="slow")) == ("inform", None)
    await until(lambda: len(slow.received("query-ref")) == 3)
    for query in slow.received("query-ref"):
        await slow.answer(query)
    assert [outcome(await ann.ending(one))[0] for one in held] == ["inform"] * 3


async def test_strangers_cannot_ask_answer_or_be_sent_answers(stage):
    await stage.selector(may_ask=lambda account: account == "ann@localhost")
    ann, eve, source = await stage.peer(), await stage.peer("eve"), await stage.stranger("a", 1)
    for action in ("select", "explain", "search", "feedback"):
        assert outcome(await eve.request(action, QUERY)) == ("refuse", "unauthorised")
    assert outcome(await eve.ask(QUERY)) == ("refuse", "unauthorised")
    eve.heard.clear()

    async def let_eve_go_first(query):
        await eve.tell(
            "inform", "<forged/>", to=SELECTOR, conversation_id=query.get_metadata("conversation-id")
        )
        await eve.catch_up()
        await source.answer(query)

    source.on_query = let_eve_go_first
    assert (await ann.ask(QUERY, reply_to="eve@localhost")).body == "<from>a</from>"
    await eve.catch_up()
    assert [outcome(message) for message in eve.heard] == [("refuse", "unauthorised")] * 2


async def test_a_source_refuses_askers_even_when_they_pose_as_a_selector(stage):
    await stage.selector()
    await stage.source("club", 1, may_ask=lambda account: account == "ann@localhost")
    await stage.stranger("open", 2)
    ann, eve = await stage.peer(), await stage.peer("eve")
    assert (await ann.ask(QUERY)).get_metadata("x-source") == "club"
    assert (await eve.ask(QUERY)).get_metadata("x-source") == "open"
    posing = await eve.ask(QUERY, to="club@localhost", x_asker="ann@localhost")
    assert outcome(posing) == ("refuse", "unauthorised")
    direct = await ann.tell("query-ref", QUERY, to="club@localhost")
    await ann.ending(direct)
    assert [outcome(reply)[0] for reply in ann.replies(direct)] == ["agree", "inform"]
