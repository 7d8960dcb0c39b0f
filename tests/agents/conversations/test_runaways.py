"""Work that does not end is stopped, and the next request works."""

import asyncio

import psutil
import pytest

from sourcewise.protocol.errors import Refusal
from tests.support.peers import until
from tests.support.processes import alive
from tests.support.stage import POLICY, QUERY

QUICK = "SELECT item FROM a"
ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n, a"


def workers():
    """The forks of this process's templates."""
    templates = [
        child for child in psutil.Process().children() if "sourcewise.agents.workers" in child.cmdline()
    ]
    return alive(worker for template in templates for worker in template.children())


@pytest.mark.parametrize(
    ("limits", "reason"),
    [({"selection_seconds": 4}, "timeout"), ({"worker_memory_mb": 150}, "internal-error")],
)
async def test_a_runaway_grounding_is_killed_at_its_limit(stage, limits, reason):
    endless = "count(0) :- asker(greedy).\ncount(N+1) :- count(N).\n"
    (stage.base / "policy.lp").write_text(POLICY + endless)
    await stage.selector(limits={"selection_seconds": 100, **limits})
    await stage.stranger("a", 1)
    client = await stage.client()
    with pytest.raises(Refusal, match="limit") as caught:
        await client.ask(QUERY, asker="greedy.")
    assert (caught.value.performative, caught.value.reason) == ("failure", reason)
    assert (await client.ask(QUERY)).source == "a"


async def test_a_slow_query_is_waited_for_holds_up_no_other_and_is_killed_at_its_limit(stage):
    selector = await stage.selector(limits={"silence_seconds": 3, "failures_before_cool_down": 1})
    source = await stage.source("a", 1, "item\napple\n", "csv", limits={"evaluation_seconds": 8})
    client = await stage.client()
    runaway = asyncio.create_task(client.ask(ENDLESS))
    await until(lambda: len(source.switchboard))
    assert (await client.ask(QUICK)).source == "a"
    assert not runaway.done()
    with pytest.raises(Refusal, match="time limit of 8 s"):
        await runaway
    assert selector.sources()[0].up
    assert (await client.ask(QUICK)).source == "a"


async def test_cancel_stops_the_work_at_the_source(stage):
    await stage.selector()
    source = await stage.source("a", 1, "item\napple\n", "csv")
    client = await stage.client()
    runaway = asyncio.create_task(client.ask(ENDLESS))
    await until(lambda: len(source.switchboard))
    busy = await until(lambda: [worker for worker in workers() if worker.cpu_times().user > 0.5])
    runaway.cancel()
    await until(lambda: not alive(busy), seconds=30)
    assert (await client.ask(QUICK)).source == "a"
