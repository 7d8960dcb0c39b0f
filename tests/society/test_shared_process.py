"""Beyond a dozen sources, `up` hosts them in one process."""

import asyncio
import contextlib
import gzip
import signal

import pytest

from sourcewise.protocol.errors import Refusal
from tests.support.processes import alive, family, wait_for
from tests.support.society import QUERY, add_shop, running_society, shop_base, until_chosen, until_up

pytestmark = pytest.mark.slow

OTHERS = [f"shop{number}" for number in range(11)]
ALL = ["cheap", "dear", "table", *OTHERS]
ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n, goods"


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    base = shop_base(tmp_path_factory.mktemp("shared"), "limits.source_workers = 10")
    for name in OTHERS:
        add_shop(base, name, price=9)
    (base / "goods").mkdir()
    (base / "goods" / "goods.csv.gz").write_bytes(gzip.compress(b"item\napple\n"))  # unpacked in TMPDIR
    (base / "sources" / "table.lp").write_text("price(table,20).")
    with (base / "society.toml").open("a") as settings:
        settings.write("[sources.table]\ndata = 'goods'\nprofile = false\n")
    return base


@pytest.fixture(scope="module")
def society(base):
    (scratch := base.parent / "scratch").mkdir()
    with contextlib.ExitStack() as stack:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TMPDIR", str(scratch))
            society = stack.enter_context(running_society(base, base.parent))
        assert list(scratch.iterdir())
        yield society
    assert not list(scratch.iterdir())
    assert "Traceback" not in society.output() + (society.state.logs / "shared-1.log").read_text()


async def test_each_has_its_own_account_lease_and_name_in_the_log(society, client):
    sources = (await client.search())["sources"]
    assert {name: source["owner"] for name, source in sources.items()} == {
        name: f"{name}.source@localhost" for name in ALL
    }
    assert len({society.pid(name) for name in ALL}) == 1
    assert "cheap goods" in (await client.ask(QUERY)).result
    assert " dear registered with" in (society.state.logs / "shared-1.log").read_text()


async def test_runaway_queries_hold_up_no_other_source_and_end_when_cancelled(society, client):
    runaways = [asyncio.create_task(client.ask(ENDLESS, language="sql")) for _ in range(10)]

    def workers():
        return family(society.pid("table"))[2:]

    await asyncio.to_thread(wait_for, lambda: len(workers()) >= 10, "a worker for each")
    busy = workers()
    assert (await client.ask(QUERY)).source == "cheap"
    assert not any(runaway.done() for runaway in runaways)
    for runaway in runaways:
        runaway.cancel()
    await asyncio.to_thread(wait_for, lambda: len(alive(busy)) <= len(busy) - 10, "the workers to end")


async def test_one_follows_its_file_and_is_down_while_that_is_broken(base, society, client):
    (base / "cheap.xml").write_text("<shop><item>")
    await until_up(client, *ALL[1:])
    assert "cheap.xml:1" in wait_for(lambda: society.running.problems, "the cause")["cheap"]
    with pytest.raises(Refusal):
        await client.ask(QUERY, asker=" ".join(f"avoid({name})." for name in ALL[1:]))
    (base / "cheap.xml").write_text("<shop><item>fresh</item></shop>")
    assert "fresh" in (await until_chosen(client, "cheap")).result


async def test_one_whose_file_is_moved_away_is_down_until_it_is_back(base, client):
    (base / "cheap.xml").rename(base / "cheap.moved")
    await until_up(client, *ALL[1:])
    (base / "cheap.moved").rename(base / "cheap.xml")
    await until_chosen(client, "cheap")


async def test_sources_join_and_leave_without_a_restart(base, society, client):
    before, process = (base / "society.toml").read_text(), society.pid("cheap")
    add_shop(base, "outlet", price=1)
    await until_chosen(client, "outlet")
    assert society.pid("outlet") == process
    (base / "society.toml").write_text(before)
    await until_up(client, *ALL)
    assert society.pid("cheap") == process


@pytest.mark.parametrize("victim", ["selector@localhost", "cheap"])
async def test_all_return_after_a_restart(society, client, victim):
    killed = society.signal(victim, signal.SIGKILL)
    wait_for(lambda: society.pid(victim) not in (killed, None), "the restart")
    await until_up(client, *ALL)
    await until_chosen(client, "cheap")
