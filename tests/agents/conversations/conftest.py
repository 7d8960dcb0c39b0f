import pytest

from tests.support.clock import FakeClock
from tests.support.servers import embedded_server
from tests.support.stage import Stage


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with embedded_server(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture
async def stage(server, tmp_path):
    async with Stage(server, tmp_path) as stage:
        yield stage


@pytest.fixture
def clock(monkeypatch):
    return FakeClock(monkeypatch)
