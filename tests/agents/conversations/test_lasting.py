"""What outlasts a selector, and what happens when there are two on one account."""

import asyncio
import shutil

from tests.support.peers import outcome, until
from tests.support.stage import QUERY, frozen


async def test_experience_feedback_and_unrated_decisions_outlast_a_restart(stage):
    file, copy = stage.folder / "learned" / "selector.json", stage.folder / "copy.json"
    first = await stage.selector(learned=file)
    a, b, client = await stage.stranger("a", 1), await stage.stranger("b", 2), await stage.client()
    answers = [await client.ask(QUERY) for _ in range(3)]
    await client.feedback(answers[0].decision, good=False)
    shutil.copy(file, copy)  # as a kill would leave it
    before = first.sources()[0].learned
    await first.stop()

    second = await stage.selector(learned=copy, limits={"lease_seconds": 600})
    await a.request("register", "price(a,1).", x_source="a", x_lease="300")
    assert second.sources()[0].learned == before
    assert "reliable(a,high)" in before
    asking = await a.tell("query-ref", QUERY)
    await a.catch_up()
    await b.request("register", "price(b,2).", x_source="b", x_lease="300")
    assert (await a.ending(asking)).body == "<from>b</from>"  # it was waited for, and a has bad feedback
    await client.feedback(answers[1].decision, good=False)
    assert "feedback(a,bad,2)" in second.sources()[0].learned


async def test_a_file_that_cannot_be_written_costs_only_a_warning(stage, caplog):
    (stage.folder / "blocked").write_text("")
    await stage.selector(learned=stage.folder / "blocked" / "selector.json")
    await stage.stranger("a", 1)
    client = await stage.client()
    await client.feedback((await client.ask(QUERY)).decision, good=True)
    assert caplog.text.count("cannot save what was learned") == 1


async def test_the_second_selector_on_an_account_says_so_stands_by_and_takes_over(stage, caplog):
    first = await stage.selector()
    second = await stage.selector()
    await until(lambda: b"\nsourcewise_standing_by 1" in second.metrics.exposition())
    assert caplog.text.count("two selectors are logged in as selector@localhost") == 2
    ann = await stage.stranger("a", 1)
    asking = await ann.tell("query-ref", QUERY)
    await ann.ending(asking)
    await ann.catch_up()
    assert [outcome(reply)[0] for reply in ann.replies(asking)] == ["agree", "inform"]
    assert second.sources() == []

    await first.stop()
    await until(lambda: "takes over" in caplog.text)
    await second.connection.drain()
    await ann.request("register", "price(a,1).", x_source="a", x_lease="300")
    assert (await ann.ask(QUERY)).body == "<from>a</from>"


async def test_a_stall_of_the_server_is_no_sources_down_time(stage):
    selector = await stage.selector(limits={"lease_seconds": 60})
    source = await stage.stranger("a", 1, lease=0.5)
    with frozen(stage.server):
        await until(lambda: not selector.sources()[0].up)
        await asyncio.sleep(1.2)
    await source.request("renew", x_source="a", x_lease="300")
    await until(lambda: selector.sources()[0].learned == "", 10)
