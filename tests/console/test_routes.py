"""The console's HTTP side, on a real society."""

import socket

import aiohttp
import pytest

from sourcewise.agents.selector import SelectorAgent
from sourcewise.config.errors import InputError
from sourcewise.config.layout import locate_base
from sourcewise.config.login import Login
from sourcewise.console import TOKEN_VARIABLE, check_binding, start_console
from sourcewise.console.examples import example_queries
from tests.support.society import QUERY, running_society, shop_base

TOKEN = "a-token-for-this-test"


@pytest.fixture(scope="module")
def society(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shops")
    with running_society(shop_base(folder), folder) as society:
        yield society


@pytest.fixture
async def http(society):
    async with aiohttp.ClientSession(society.console_url) as session:
        yield session


@pytest.fixture
async def idle_selector(tmp_path):
    """One that is never started, and so connects to nothing."""
    selector = SelectorAgent(Login("selector@localhost", "unused"), "movies", tmp_path / "decisions.sqlite")
    yield selector
    await selector.stop()


async def test_an_ask_shows_in_the_metrics_and_the_decisions(http):
    assert (await http.get("/healthz")).status == 200
    answer = await (await http.post("/api/ask", json={"query": QUERY, "facts": "avoid(cheap)"})).json()
    assert answer["source"] == "dear"
    assert "dear goods" in answer["text"]
    assert await (await http.get(f"/api/answers/{answer['decision']}/csv")).text() == "item\ndear goods\n"
    decision = await (await http.get(f"/api/decisions/{answer['decision']}")).json()
    assert (decision["query"], decision["asker_facts"], decision["selected"]) == (
        QUERY,
        "avoid(cheap).",
        "dear",
    )
    metrics = (await (await http.get("/metrics")).text()).splitlines()
    assert {'sourcewise_answers_total{source="dear"} 1.0', "sourcewise_sources_up 2.0"} <= set(metrics)
    assert [line for line in metrics if not line.startswith(("#", "sourcewise_"))] == []


@pytest.mark.parametrize(
    ("path", "request_", "status", "words"),
    [
        ("/api/explain", {"json": {"query": "WHERE <a"}}, 400, '"line": 1'),
        ("/api/explain", {"json": {"query": ""}}, 400, '"field": "query"'),
        ("/api/explain", {"json": {"query": QUERY, "facts": "a :- b"}}, 400, '"field": "facts"'),
        ("/api/explain", {"json": {"query": 7}}, 400, "query: "),
        ("/api/explain", {"json": [QUERY]}, 400, "body: "),
        ("/api/explain", {"json": {"query": "\ud800"}}, 400, "body: "),
        ("/api/explain", {"data": {"query": QUERY}}, 415, "application/json"),
        ("/api/ask", {"json": {"query": "WHERE <a"}}, 400, "malformed"),
        ("/api/ask", {"json": {"query": "\0", "facts": "\0"}}, 400, "error"),
        ("/api/ask", {"json": {"query": QUERY, "facts": "avoid(cheap). avoid(dear)."}}, 422, "no-source"),
        ("/api/society", {}, 405, "error"),
    ],
)
async def test_bad_requests_get_a_reason(http, path, request_, status, words):
    response = await http.post(path, **request_)
    assert (response.status, response.content_type) == (status, "application/json")
    assert words in await response.text()


@pytest.mark.parametrize(
    "path", ["/api/decisions/none", "/api/answers/none/csv", "/api/source?name=none", "/static/%2e%2e/api.py"]
)
async def test_what_is_not_there_is_not_found(http, path):
    assert (await http.get(path)).status == 404


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:9", "Origin": "http://localhost:9"}, 200),
        ({"Host": "[::1]:9"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "other.example", "Origin": "http://other.example"}, 403),
        ({"Host": "127.0.0.1.other.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
    ],
)
async def test_other_sites_are_refused(http, headers, status):
    assert (await http.get("/api/decisions", headers=headers)).status == status
    assert (await http.post("/api/explain", json={"query": QUERY}, headers=headers)).status == status


async def test_a_link_may_lead_to_the_page_but_nobody_may_frame_it(http):
    response = await http.get("/", headers={"Sec-Fetch-Site": "cross-site"})
    assert response.status == 200
    policy = response.headers["Content-Security-Policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "localhost.example"])
def test_an_address_beyond_loopback_needs_a_good_token(host):
    for token in (None, "", "short", "sixteen or more, with spaces"):
        with pytest.raises(InputError, match=TOKEN_VARIABLE):
            check_binding(host, token)
    check_binding(host, TOKEN)


async def test_a_token_guards_all_but_the_empty_page_and_the_health_check(idle_selector):
    console = await start_console(idle_selector, None, token=TOKEN)
    try:
        async with aiohttp.ClientSession(console.url) as http:

            async def statuses(paths, **headers):
                return [(await http.get(path, headers=headers)).status for path in paths]

            guarded = ["/api/society", "/api/decisions", "/metrics"]
            assert await statuses(["/", "/static/js/main.js", "/healthz"]) == [200, 200, 503]
            assert await statuses(guarded) == [401] * 3
            assert await statuses(guarded, Authorization="Bearer wröng") == [401] * 3
            assert (
                await statuses(guarded, Authorization=f"Bearer {TOKEN}", Host="console.example") == [200] * 3
            )
            assert (
                await statuses(guarded, Authorization=f"Bearer {TOKEN}", Origin="http://a.example")
                == [403] * 3
            )
    finally:
        await console.stop()


async def test_the_console_does_not_start_with_a_weak_token_or_on_a_taken_port(idle_selector):
    with pytest.raises(InputError, match=TOKEN_VARIABLE):
        await start_console(idle_selector, None, token="short")
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(InputError, match="already in use"):
        await start_console(idle_selector, None, port=taken.getsockname()[1])


def test_examples_are_inherited_and_read_as_people_save_them(tmp_path):
    (tmp_path / "base.toml").write_text('extends = "movies"')
    (tmp_path / "queries").mkdir()
    (tmp_path / "queries" / "q1.SQL").write_text("SELECT 'é'\r\nFROM t\r\n", encoding="utf-16")
    (tmp_path / "queries" / "q3.xmlql").write_text("replaced")
    (tmp_path / "queries" / "broken.sql").write_bytes(b"SELECT '\xe9'")
    (tmp_path / "queries" / "._q2.xmlql").write_text("left by macOS")
    examples = example_queries(locate_base(tmp_path))
    assert list(examples) == ["q1.SQL", "q1.xmlql", *(f"q{number}" for number in range(2, 9))]
    assert (examples["q1.SQL"], examples["q3"]) == ("SELECT 'é'\nFROM t", "replaced")
