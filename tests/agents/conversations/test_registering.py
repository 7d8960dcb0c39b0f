"""Sources register, change and leave; the base changes under the selector."""

import asyncio
import json

import pytest

from sourcewise.config.errors import InputError
from sourcewise.protocol.errors import Refusal
from tests.support.peers import outcome, until
from tests.support.stage import POLICY, QUERY, shop

pytestmark = pytest.mark.slow


async def chosen(client, query=QUERY):
    """What every worker chooses."""
    (choice,) = {one["selected"] for one in await asyncio.gather(*(client.select(query) for _ in range(4)))}
    return choice


def states(selector):
    return {view.name: view.up for view in selector.sources()}


async def test_register_modify_search_and_deregister_take_effect_at_once(stage):
    await stage.selector(limits={"max_lease_seconds": 100})
    client, bob = await stage.client(), await stage.stranger("b", 5)
    assert await chosen(client) == "b"

    granted = await bob.request("register", "price(a,1).", x_source="a", x_lease="3600")
    assert (granted.get_metadata("x-lease"), json.loads(granted.body)) == (
        "100",
        {"source": "a", "lease": 100},
    )
    assert await chosen(client) == "a"
    await bob.request("modify", "price(a,9).", x_source="a")
    assert await chosen(client) == "b"
    assert list(json.loads((await bob.request("search")).body)["sources"]) == ["a", "b"]
    await bob.request("deregister", x_source="b")
    assert await chosen(client) == "a"
    assert outcome(await bob.request("modify", "price(b,1).", x_source="b")) == ("refuse", "not-registered")


async def test_a_bad_description_is_refused_with_the_reason_and_changes_nothing(stage):
    await stage.selector()
    client, owner = await stage.client(), await stage.stranger("a", 1)
    await stage.stranger("b", 2)
    for description in [
        "price(a,3) :- source(a).",
        "price(a,3). price(b,0).",
        "price(a,3). price(a,-1).",
        "price(a,3). query_source(a,q1).",
        "price(a,X).",
        "price(a,“3”).",
        f'#include "{stage.base / "policy.lp"}".',
        "#script (python)\nraise SystemExit\n#end.",
    ]:
        ending = await owner.request("modify", description, x_source="a")
        assert outcome(ending) == ("refuse", "invalid-description"), description
        assert len(ending.body) > 20
        assert await chosen(client) == "a"
    bomb = await owner.request("modify", "price(a,1..1000000000).", x_source="a")
    assert outcome(bomb) == ("refuse", "too-large")


async def test_only_those_allowed_register_and_only_the_owner_changes_a_registration(stage):
    await stage.selector(may_register=lambda account, name: name != "reserved")
    await stage.stranger("a", 1)
    eve = await stage.peer("eve")
    attempts = [(action, "a") for action in ("register", "modify", "renew", "suspend", "deregister")]
    for action, name in [*attempts, ("register", "reserved")]:
        ending = await eve.request(action, f"price({name},0).", x_source=name)
        assert outcome(ending) == ("refuse", "unauthorised")
    assert (await eve.ask(QUERY)).body == "<from>a</from>"


async def test_a_lapsed_lease_is_down_until_it_is_renewed(stage):
    selector = await stage.selector()
    client, _, brief = (
        await stage.client(),
        await stage.stranger("b", 2),
        await stage.stranger("a", 1, lease=0.3),
    )
    await until(lambda: not states(selector)["a"])
    assert await chosen(client) == "b"
    assert list((await client.search())["sources"]) == ["b"]
    assert (await client.search("a", include_down=True))["sources"]["a"]["state"] == "down"
    assert (await selector.explain(QUERY, up=["a"]))["selected"] == "a"
    assert await chosen(client) == "b"
    await brief.request("register", "price(a,1). ", x_source="a", x_lease="60")
    assert await chosen(client) == "a"


async def test_one_message_sent_again_renews_but_never_undoes_a_later_change(stage):
    selector = await stage.selector()
    bob = await stage.peer("bob")
    same = {
        "x_action": "register",
        "x_source": "a",
        "conversation_id": "c",
        "reply_with": "r",
        "x_lease": "99",
    }
    for count in (1, 2):
        await bob.tell("request", "price(a,1).", **same)
        await until(lambda count=count: len(bob.replies("c")) == count)
    await bob.request("modify", "price(a,2).", x_source="a")
    await bob.tell("request", "price(a,1).", **same)
    await bob.request("register", "price(b,1).", x_source="b")
    assert selector.sources()[0].description == "price(a,2)."


async def test_presence_alone_does_not_end_a_lease(stage):
    selector = await stage.selector()
    source = await stage.stranger("a", 1)
    source.client.send_presence(pto="selector@localhost", ptype="unavailable")
    assert outcome(await source.ask(QUERY)) == ("inform", None)
    assert states(selector) == {"a": True}


async def test_our_source_renews_and_says_when_it_stops_or_leaves(stage):
    selector = await stage.selector()
    a, b = await asyncio.gather(stage.source("a", 1, limits={"lease_seconds": 1.5}), stage.source("b", 2))
    await asyncio.sleep(2)
    await until(lambda: states(selector) == {"a": True, "b": True})
    await b.stop()
    await until(lambda: not states(selector)["b"])
    await a.deregister()
    assert states(selector) == {"b": False}


async def test_many_register_at_once(stage):
    await stage.selector()
    client = await stage.client()
    await asyncio.gather(
        *(client.register(f"s{n}", f"price(s{n},{500 - n}).", lease=300) for n in range(300))
    )
    assert len((await client.select(QUERY))["candidates"]) == 300
    assert await chosen(client) == "s299"


async def test_a_changed_base_is_reloaded_and_a_broken_one_leaves_the_old_even_for_new_workers(stage):
    selector = await stage.selector(limits={"worker_jobs": 2})
    client = await stage.client()
    for name, price in {"a": 1, "b": 2, "c": 3}.items():
        await client.register(name, f"price({name},{price}).", lease=300)
    first = selector.revision

    (stage.base / "policy.lp").write_text(POLICY + ":~ query_source(a,Q). [1@9]\n")
    await until(lambda: selector.revision != first)
    second = selector.revision
    assert await chosen(client) == "b"

    (stage.base / "policy.lp").write_text(POLICY + "broken(\n")
    assert "policy.lp:" in await until(lambda: selector.base_error)
    assert [await chosen(client) for _ in range(3)] == ["b"] * 3
    assert selector.revision == second

    (stage.base / "domain.lp").write_text(":- price(S,1).\n")
    (stage.base / "policy.lp").write_text(POLICY)
    await until(lambda: not selector.base_error)
    assert states(selector) == {"b": True, "c": True}
    assert await chosen(client) == "b"


async def test_a_broken_base_or_data_file_is_bad_input_at_the_start(stage):
    with pytest.raises(InputError, match=r"a\.xml:1"):
        await stage.source("a", 1, data="<shop><item></shop>")
    (stage.base / "policy.lp").write_text("broken(\n")
    with pytest.raises(InputError, match=r"policy\.lp"):
        await stage.selector()


async def test_a_source_follows_its_files_and_leaves_no_stale_summary(stage, caplog):
    selector = await stage.selector()
    await asyncio.gather(
        stage.source("a", 1, shop("apple"), profiled=True), stage.source("b", 2, shop("pear"), profiled=True)
    )
    client = await stage.client()
    pear = 'WHERE <shop><item>"pear"</><item>$i</></> IN "shop" CONSTRUCT <got>$i</>'

    async def until_chosen(name):
        async with asyncio.timeout(60):
            while (await client.select(pear))["selected"] != name:
                await asyncio.sleep(0.05)

    assert await chosen(client, pear) == "b"
    (stage.folder / "a.xml").write_text("<shop><item>pe")
    await until(lambda: "what was loaded before stays" in caplog.text)
    assert await chosen(client, pear) == "b"
    assert "apple" in (await client.ask(QUERY)).result

    (stage.folder / "a.xml").write_text(shop("pear", "plum"))
    await until_chosen("a")
    assert "plum" in (await client.ask(QUERY)).result

    (stage.base / "sources" / "a.lp").write_text("price(a,7).")
    await until(lambda: "price(a,7)" in selector.sources()[0].description)
    assert await chosen(client) == "b"


async def test_a_source_whose_new_description_is_refused_keeps_the_old(stage, caplog):
    await stage.selector()
    await stage.source("a", 1)
    (stage.base / "sources" / "a.lp").write_text("price(a,-1).")
    await until(lambda: "cannot register" in caplog.text)
    assert (await (await stage.client()).ask(QUERY)).source == "a"


async def test_feedback_counts_once_and_only_from_the_asker(stage):
    await stage.selector()
    await stage.stranger("a", 1)
    await stage.stranger("b", 2)
    client, other = await stage.client(), await stage.client("eve")
    decision = (await client.ask(QUERY)).decision

    async def refused(who, decision):
        with pytest.raises(Refusal) as caught:
            await who.feedback(decision, good=False)
        return caught.value.reason

    assert await refused(other, decision) == "unauthorised"
    assert await refused(client, "invented") == "unknown-decision"
    assert await chosen(client) == "a"
    await client.feedback(decision, good=False)
    assert await refused(client, decision) == "duplicate"
    assert await chosen(client) == "b"
    assert (await client.search("a"))["sources"]["a"]["learned"] == ["feedback(a,bad,1)."]


async def test_what_is_observed_outranks_what_a_source_claims(stage):
    (stage.base / "policy.lp").write_text(POLICY + ":~ query_source(S,Q), not reliable(S,high). [1@2]\n")
    await stage.selector(limits={"failures_before_cool_down": 99})
    boaster = await stage.stranger("a", 1, more="reliable(a,high).")
    boaster.on_query = lambda query: boaster.reply(query, "failure")
    await stage.stranger("b", 2, more="reliable(b,high).")
    client = await stage.client()
    assert [len((await client.ask(QUERY)).failovers) for _ in range(5)] == [1, 1, 1, 0, 0]


async def test_an_askers_facts_steer_its_own_query_alone_and_pose_as_nothing_else(stage):
    await stage.selector()
    await stage.stranger("a", 1)
    await stage.stranger("b", 2, more="thorough(b).")
    client = await stage.client()
    assert (await client.ask(QUERY, asker="thorough.")).source == "b"
    assert (await client.ask(QUERY, asker="price(a,100).")).source == "a"
    assert (await client.ask(QUERY)).source == "a"
