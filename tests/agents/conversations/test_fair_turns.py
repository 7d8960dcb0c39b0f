"""The queues for workers are fair among askers."""

import asyncio

from sourcewise.agents.workers.turns import Turns
from sourcewise.behaviours.asker import current_asker
from sourcewise.protocol.replies import Content
from tests.support.peers import until
from tests.support.stage import QUERY


async def test_askers_take_turns_and_a_cancelled_one_loses_no_place():
    turns, served = Turns(1), []

    async def work(asker):
        current_asker.set(asker)
        async with turns.take():
            served.append(asker)

    async with turns.take():
        tasks = [asyncio.create_task(work(asker)) for asker in "xaaaaybb"]
        await asyncio.sleep(0)
        tasks[5].cancel()
    tasks[0].cancel()  # it has just been given the turn
    await asyncio.wait(tasks, timeout=30)
    assert "".join(served) == "ababaa"


async def test_a_flood_does_not_keep_another_account_waiting(stage):
    await stage.selector()
    turns, release, arrived, served = Turns(1), asyncio.Event(), [], []

    async def evaluate(question):
        arrived.append(question)
        async with turns.take():
            await release.wait()
            served.append(current_asker.get())
        return Content("<done/>")

    await stage.function_source("a", evaluate)
    hog, ann = await stage.peer("hog"), await stage.peer()
    for _ in range(10):
        await hog.tell("query-ref", QUERY)
    await until(lambda: len(arrived) == 10)
    asking = await ann.tell("query-ref", QUERY)
    await until(lambda: len(arrived) == 11)
    release.set()
    await ann.ending(asking)
    assert served.index("ann@localhost") == 2
