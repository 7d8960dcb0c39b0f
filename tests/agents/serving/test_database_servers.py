"""A source whose data is on PostgreSQL or MariaDB."""

import asyncio

import pytest

from sourcewise.config.limits import Limits
from tests.support.databases import PASSWORD, server_or_skip
from tests.support.peers import until

pytestmark = pytest.mark.slow

ENDLESS = "SELECT count(*) FROM goods a, goods b, goods c, goods d WHERE a.n + b.n + c.n + d.n > 0"


@pytest.fixture(params=["postgresql", "mariadb"])
def database(request):
    return server_or_skip(request.param)


async def test_it_is_down_while_its_server_is_and_cancel_stops_the_query_there(
    stage, database, monkeypatch, caplog
):
    from sourcewise.agents.source import SourceAgent

    name = database.new_database("CREATE TABLE goods (n INTEGER)")
    database.insert(name, "goods", [(number,) for number in range(3000)])
    database.run(name, "ANALYZE goods" if database.scheme == "postgresql" else "ANALYZE TABLE goods")
    monkeypatch.setenv("SOURCEWISE_DATA_PASSWORD_FAR", PASSWORD)
    selector, client = await stage.selector(), await stage.client()
    source = SourceAgent(
        stage.server.login("far"), "far", database.url(name, None), limits=Limits(lease_seconds=300)
    )

    def is_up():
        return any(view.up for view in selector.sources())

    async def until_running(count):
        async with asyncio.timeout(60):
            while len(await asyncio.to_thread(database.run, None, database.running)) != count:
                await asyncio.sleep(0.1)

    await asyncio.to_thread(database.stop)
    try:
        await stage.started(source)
        assert not is_up()
    finally:
        await asyncio.to_thread(database.start)
    await until(is_up)
    assert "3000" in (await client.ask("SELECT count(*) FROM goods", language="sql")).result

    runaway = asyncio.create_task(client.ask(ENDLESS, language="sql"))
    await until(lambda: len(source.switchboard))
    await asyncio.sleep(1)
    await until_running(1)
    runaway.cancel()
    await asyncio.wait_for(until_running(0), 30)

    await asyncio.to_thread(database.stop)
    try:
        await until(lambda: not is_up())
    finally:
        await asyncio.to_thread(database.start)
    await until(is_up)
    assert PASSWORD not in caplog.text
