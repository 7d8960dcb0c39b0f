"""A source agent in a user's own program, and one whose data changes, goes or is damaged."""

import asyncio
import contextlib
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal
from unittest.mock import Mock

import pytest

from sourcewise.config.errors import DataError, InputError
from sourcewise.config.limits import Limits
from sourcewise.profiles.schema import quoted
from sourcewise.protocol.errors import Refusal
from sourcewise.wrappers import open_source
from tests.support.peers import until
from tests.support.stage import QUERY, shop

pytestmark = pytest.mark.slow

PROFILED_POLICY = """\
query_source(S,Q) :- name(any(Q)), source(S), query(Q).
-query_source(S,Q) :- name(lacks(S,Q)), cannot_answer(S,Q).
:~ query_source(S,Q), not expected_rows(S,Q,_). [1@2]
:~ query_source(S,Q), price(S,N). [N@1]
"""
LONG_LEASE = Limits(lease_seconds=300)


async def serve(stage, name, data, price=1, kind=None, limits=LONG_LEASE, **options):
    from sourcewise.agents.source import SourceAgent

    login, description = stage.server.login(name), f"price({name},{price})."
    source = await stage.started(
        (kind or SourceAgent)(login, name, data, description=description, limits=limits, **options)
    )
    await asyncio.wait_for(source.registered.wait(), 60)
    return source


def run_sql(file, script):
    with contextlib.closing(sqlite3.connect(file)) as database:
        database.executescript(script)
    return file


def is_up(selector, name):
    return {view.name: view.up for view in selector.sources()}[name]


async def test_a_function_answers_with_rows_or_xml(stage):
    def look_up(query):
        if query.language == "xml-ql":
            return shop("apple")
        return [
            {"item": "apple", "fresh": True},
            {"item": "pear", "cost": Decimal("0.10"), "on": date(2020, 1, 2)},
        ]

    await stage.selector()
    await serve(stage, "a", look_up)
    client = await stage.client()
    assert (await client.ask(QUERY)).result == shop("apple")
    answer = await client.ask("SELECT * FROM goods", language="sql", format="json")
    assert answer.columns == ("item", "fresh", "cost", "on")
    assert list(map(list, answer.rows)) == [
        ["apple", 1, None, None],
        ["pear", None, Decimal("0.10"), "2020-01-02"],
    ]


async def test_a_function_that_fails_costs_one_query(stage):
    async def look_up(query):
        outcome = outcomes.pop(0)
        if isinstance(outcome, Exception):
            raise outcome
        return await asyncio.Event().wait() if outcome == "never" else outcome

    outcomes = [
        InputError("ask for fruit"),
        DataError("the shelf fell"),
        KeyError("secret"),
        None,
        "never",
        shop("fig"),
    ]
    await stage.selector(limits={"failures_before_cool_down": 99})
    await serve(stage, "a", look_up, limits=Limits(lease_seconds=300, evaluation_seconds=3))
    client = await stage.client()
    for performative, words in [
        ("not-understood", "ask for fruit"),
        ("failure", "the shelf fell"),
        ("failure", "internal error"),
        ("failure", "internal error"),
        ("failure", "limit of 3 s"),
    ]:
        with pytest.raises(Refusal, match=words) as caught:
            await client.ask(QUERY)
        assert caught.value.performative == performative
    assert "fig" in (await client.ask(QUERY)).result


async def test_plain_functions_that_hang_do_not_use_up_the_threads(stage):
    release = threading.Event()
    stage.callback(release.set)
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(2))

    def look_up(query):
        if query.language == "sql":
            release.wait()
        return shop("fig")

    await stage.selector(limits={"failures_before_cool_down": 99})
    await serve(stage, "a", look_up, limits=Limits(lease_seconds=300, evaluation_seconds=3))
    client = await stage.client()
    hanging = (client.ask(f"SELECT {number} FROM goods", language="sql") for number in range(3))
    assert all(isinstance(one, Refusal) for one in await asyncio.gather(*hanging, return_exceptions=True))
    assert "fig" in (await client.ask(QUERY)).result


async def test_a_subclass_has_its_own_setup_and_behaviours(stage):
    from spade.behaviour import OneShotBehaviour

    from sourcewise.agents.source import SourceAgent

    class Restock(OneShotBehaviour):
        async def run(self):
            self.agent.set("item", "plum")

    class Shop(SourceAgent):
        async def setup(self):
            self.add_behaviour(Restock())

    await stage.selector()
    source = await serve(stage, "a", lambda query: shop(source.get("item")), kind=Shop)
    assert "plum" in (await (await stage.client()).ask(QUERY)).result


async def test_a_stopping_source_finishes_what_it_has_agreed_to(stage):
    asked, go = asyncio.Event(), asyncio.Event()

    async def slowly(query):
        asked.set()
        await go.wait()
        return shop("apple")

    selector = await stage.selector()
    source = await serve(stage, "a", slowly)
    asking = asyncio.create_task((await stage.client()).ask(QUERY))
    await asked.wait()
    stopping = asyncio.create_task(source.stop())
    await until(lambda: not is_up(selector, "a"))
    go.set()
    assert ((await asking).source, (await asking).failovers) == ("a", ())
    await stopping


async def test_sources_whose_files_are_moved_away_keep_their_data_and_their_profiles(stage, caplog):
    (stage.base / "policy.lp").write_text(PROFILED_POLICY)
    await stage.selector()
    await asyncio.gather(
        stage.source("a", 1, shop("apple"), profiled=True), stage.source("b", 2, shop("pear"), profiled=True)
    )
    for name in "ab":
        (stage.folder / f"{name}.xml").rename(stage.folder / f"{name}.moved")
    await until(lambda: caplog.text.count("what was loaded before stays") == 2)
    answer = await (await stage.client()).ask('WHERE <shop><item>"pear"</></> IN "shop" CONSTRUCT <yes/>')
    assert (answer.source, "<yes" in answer.result) == ("b", True)


async def test_a_damaged_database_is_the_sources_failure_until_it_is_mended(stage):
    script = "CREATE TABLE goods (item); INSERT INTO goods VALUES ('apple')"
    files = [run_sql(stage.folder / f"{name}.sqlite", script) for name in "ab"]
    selector = await stage.selector()
    await asyncio.gather(serve(stage, "a", files[0]), serve(stage, "b", files[1], price=2))
    client, whole = await stage.client(), files[0].read_bytes()
    files[0].write_bytes(whole[:4096] + b"\xff" * (len(whole) - 4096))
    answer = await client.ask("SELECT item FROM goods", language="sql")
    assert answer.source == "b"
    assert "malformed" not in [failover.reason for failover in answer.failovers]
    files[0].write_bytes(b"")
    await until(lambda: not is_up(selector, "a"))
    files[0].write_bytes(whole)
    await until(lambda: is_up(selector, "a"))
    assert (await client.ask("SELECT item FROM goods", language="sql")).source == "a"


async def test_a_database_that_is_written_to_all_the_time_keeps_its_profile_and_its_queries(stage):
    (stage.base / "policy.lp").write_text(PROFILED_POLICY)
    busy = run_sql(stage.folder / "a.sqlite", "CREATE TABLE goods (item); INSERT INTO goods VALUES ('apple')")
    await stage.selector()
    source = await serve(stage, "a", busy, price=2, profiled=True)
    await serve(stage, "unprofiled", lambda query: [])
    client, exact = await stage.client(), source.description

    async def keep_writing():
        while True:
            await asyncio.to_thread(run_sql, busy, "INSERT INTO goods VALUES ('pear')")
            await asyncio.sleep(0.1)

    writing = asyncio.create_task(keep_writing())
    stage.callback(writing.cancel)
    await until(lambda: source.description != exact)
    async with asyncio.timeout(60):
        while (await client.select("SELECT item FROM goods WHERE item = 'pear'", language="sql"))[
            "selected"
        ] != "a":
            await asyncio.sleep(0.05)
    for item in ("apple", "pear") * 5:
        answer = await client.ask(f"SELECT item FROM goods WHERE item = '{item}'", language="sql")
        assert (answer.source, answer.rows[0][0]) == ("a", item)
        await asyncio.sleep(0.1)


async def test_a_source_whose_edited_facts_are_refused_keeps_its_profile(stage, caplog):
    (stage.base / "policy.lp").write_text(PROFILED_POLICY)
    await stage.selector()
    await stage.source("a", 1, shop("apple"), profiled=True)
    (stage.base / "sources" / "a.lp").write_text("price(a,-1).")
    await until(lambda: "cannot register" in caplog.text)
    client = await stage.client()
    assert (await client.select(QUERY))["selected"] == "a"
    assert (await client.select('WHERE <shop><item>"pear"</></> IN "shop" CONSTRUCT <yes/>'))[
        "selected"
    ] is None


async def test_a_selector_that_cannot_read_the_profile_gets_the_facts_alone(stage, caplog):
    selector = await stage.selector()
    login, limits = stage.server.login("a"), Limits(lease_seconds=300)
    from sourcewise.agents.source import SourceAgent

    description = "price(a,1).\n%summary 99 AAAA"
    source = await stage.started(SourceAgent(login, "a", list, description=description, limits=limits))
    await until(source.registered.is_set)
    await source._leases[0]._renew()
    assert [(view.up, view.description) for view in selector.sources()] == [(True, "price(a,1).")]
    assert caplog.text.count("gets the facts alone") == 1


async def test_a_folder_that_duckdb_reads_answers_in_forked_workers_and_follows_its_files(stage):
    (folder := stage.folder / "goods").mkdir()
    rows = "item,n\n" + f"{'apple' * 20},1\n" * 50_000  # too large to be copied into SQLite
    (folder / "goods-1.csv").write_text(rows)
    await stage.selector()
    await serve(stage, "a", folder, profiled=True, limits=Limits(lease_seconds=300, worker_jobs=1))
    client = await stage.client()

    async def total():
        return (await client.ask(f"SELECT sum(n) FROM {table}", language="sql", format="json")).rows[0][0]

    table = quoted(open_source(folder).tables[0].name)
    assert [await total(), await total()] == [50_000, 50_000]
    (folder / "goods-1.csv").write_text(rows + "pear,7\n")
    async with asyncio.timeout(60):
        while await total() != 50_007:
            await asyncio.sleep(0.2)


async def test_many_in_a_process_hold_longer_leases_and_one_brings_all_back_to_a_new_selector(stage):
    from sourcewise.agents.serving.host import SourceHost
    from sourcewise.agents.source import HostedSourceAgent

    limits = Limits(lease_seconds=1)
    host, first = SourceHost(limits), await stage.selector()
    sources = [HostedSourceAgent(host, stage.server.login(name), name, list, limits=limits) for name in "abc"]
    (group,) = host.leases.values()
    group.members |= {Mock() for _ in range(2397)}  # a round of renewals then takes 200 s
    await asyncio.gather(*map(stage.started, sources))
    await until(lambda: [view.lease for view in first.sources()] == [600] * 3)
    await first.stop()
    second = await stage.selector()
    sources[0]._wake_leases()
    await until(lambda: len(second.sources()) == 3)
    assert group.restarts == 1
