"""Askers that share an account overhear replies to each other's lost connections, and take none of them."""

import asyncio
import contextlib
import signal

import pytest

from benchmarks.faults import Tally
from sourcewise.config.state import SERVER
from tests.support.peers import until
from tests.support.society import running_society, shop_base

pytestmark = pytest.mark.slow


async def test_endings_sent_after_the_servers_restart_reach_every_asker_and_confuse_none(tmp_path):
    base = shop_base(tmp_path, "limits.silence_seconds = 120\nlimits.lease_seconds = 300")
    tally, agreed = Tally(), set()

    def listen_to(client):
        deliver = client.calls.deliver

        def overhear(message):
            tally.overhear(message, id(client))
            if message.performative == "agree":
                agreed.add(client)
            return deliver(message)

        client.calls.deliver = overhear

    async with contextlib.AsyncExitStack() as stack:
        society = stack.enter_context(running_society(base, tmp_path))
        clients = [await stack.enter_async_context(society.client()) for _ in range(3)]
        society.signal("cheap", signal.SIGSTOP)  # so the conversations stay open
        asking = []
        for number, client in enumerate(clients):
            listen_to(client)
            client.calls._limits = client.limits.model_copy(update={"silence_seconds": 4})
            query = f'WHERE <shop><item>$i</></> IN "shop" CONSTRUCT <for{number}>$i</>'
            asking.append(asyncio.create_task(client.ask(query, seconds=300)))
        await until(lambda: len(agreed) == 3)

        # The selector is the last to reconnect, and only then sends the endings of those conversations.
        society.signal("selector@localhost", signal.SIGSTOP)
        before = {client._connection.address for client in clients} | {""}
        society.signal(SERVER, signal.SIGKILL)
        await until(lambda: all(client._connection.address not in before for client in clients))
        await asyncio.gather(*(client.ready() for client in clients))
        society.signal("cheap", signal.SIGCONT)
        society.signal("selector@localhost", signal.SIGCONT)
        answers = await asyncio.gather(*asking)

    assert [f"<for{number}>" in answer.result for number, answer in enumerate(answers)] == [True] * 3
    assert [len(heard) for heard in tally.endings.values() if len(heard) > 1] == [3, 3, 3]
    assert {figure.what: figure.value for figure in tally.figures()}["duplicated"] == 0
