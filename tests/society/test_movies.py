"""The shipped society, through the commands and the examples."""

import json
import socket
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

from sourcewise.config.layout import SHIPPED
from sourcewise.protocol.errors import Refusal
from tests.support.cli import sourcewise
from tests.support.processes import listening, wait_for
from tests.support.society import background, running_society

pytestmark = pytest.mark.slow

EXAMPLES = Path(__file__).parents[2] / "examples"
QUERIES = sorted((SHIPPED / "movies/queries").glob("*.xmlql"))
HITCHCOCK, DEAN = QUERIES[0], QUERIES[7]


@pytest.fixture(scope="module")
def society(tmp_path_factory):
    with running_society("movies", tmp_path_factory.mktemp("movies")) as society:
        yield society


def test_up_prints_its_addresses_and_listens_on_loopback_alone(society):
    assert f"127.0.0.1:{society.port}" in society.output()
    assert society.console_url in society.output()
    assert {host for host, _ in listening(society.process.pid)} == {"127.0.0.1"}
    with urllib.request.urlopen(society.console_url + "healthz") as health:
        assert health.status == 200


def test_status_shows_each_source_in_a_process_of_its_own(society):
    sources = society.status()["sources"]
    assert len({source["pid"] for source in sources.values() if source["up"]}) == 6
    assert f"s_Hitchcock      up       {sources['s_Hitchcock']['pid']}" in society.command("status").stdout


async def test_the_society_chooses_as_select_does_however_much_it_has_learned(client):
    offline = [
        json.loads(line)["selected"] for line in sourcewise("select", "--json", *QUERIES).stdout.splitlines()
    ]
    for _ in range(12):
        assert [(await client.ask(query.read_text())).source for query in QUERIES] == offline


def test_ask_prints_what_the_chosen_source_holds(society):
    direct = sourcewise("run", HITCHCOCK, SHIPPED / "movies/data/Hitchcock.xml").stdout
    asked = society.command("ask", HITCHCOCK)
    assert "Vertigo" in direct
    assert (asked.returncode, asked.stdout) == (0, direct)
    assert asked.stderr.startswith("answered by s_Hitchcock, decision ")


def test_a_decision_can_be_judged_and_looked_up(society):
    answer = json.loads(society.command("ask", "-", "--json", stdin=HITCHCOCK.read_text()).stdout)
    assert answer["source"] == "s_Hitchcock"
    assert society.command("feedback", answer["decision"], "good").returncode == 0
    assert society.command("feedback", "no-such-decision", "bad").returncode == 1
    wait_for(lambda: answer["decision"] in society.command("log").stdout, "the decision in the log")


def test_a_broken_query_has_its_place(society, tmp_path):
    (query := tmp_path / "broken.xmlql").write_text("WHERE <a>$x</a>\nIN “db” CONSTRUCT $x")
    asked = society.command("ask", query)
    assert (asked.returncode, asked.stdout) == (2, "")
    assert asked.stderr.startswith(f"{query}:2:4: ")


def test_a_broken_fact_is_bad_input(society):
    assert society.command("ask", HITCHCOCK, "--fact", "p(X) :- q(X)").returncode == 2


def test_a_second_up_on_the_same_state_is_refused(society):
    second = society.command("up", "--port", "0")
    assert second.returncode == 2
    assert f"already running here (process {society.process.pid})" in second.stderr
    assert society.status()["sources"]["s_Hitchcock"]["up"]


@pytest.mark.parametrize("option", ["--port", "--console-port"])
def test_a_taken_port_is_refused(tmp_path, option):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = sourcewise("up", "--state", tmp_path, "--port", 0, "--console-port", 0, option, port)
    assert done.returncode == 2
    assert f"port {port} of 127.0.0.1: address already in use; give another {option}" in done.stderr


@pytest.mark.parametrize("command", [["status"], ["ask", HITCHCOCK]])
def test_without_a_society_there_is_no_answer(tmp_path, command):
    done = sourcewise(*command, "--state", tmp_path / "none")
    assert (done.returncode, done.stdout) == (1, "")
    assert "sourcewise up" in done.stderr
    assert not (tmp_path / "none").exists()


async def test_a_guest_cannot_take_over_a_source(society):
    async with society.guest("mallory") as mallory:
        with pytest.raises(Refusal) as registering:
            await mallory.register("s_Hitchcock", 'covers(s_Hitchcock,"Movie",high).')
        with pytest.raises(Refusal) as removing:
            await mallory.deregister("s_Hitchcock")
    assert registering.value.reason == removing.value.reason == "unauthorised"


@pytest.mark.parametrize("example", ["plain_asker.py", "client.py"])
def test_an_example_asks(society, example, tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    command = [sys.executable, EXAMPLES / example, HITCHCOCK, str(society.port)]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    assert "s_Hitchcock: <MovieList>" in printed
    assert "Vertigo" in printed


@pytest.mark.parametrize("example", ["plain_source.py", "function_source.py"])
def test_an_example_source_joins_and_answers(society, example, tmp_path, monkeypatch):
    def dean():
        return society.status()["sources"].get("s_Dean", {})

    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with background(tmp_path / "source.log", EXAMPLES / example, society.port):
        wait_for(lambda: dean().get("up"), "the example to register")
        assert dean()["pid"] is None
        answer = json.loads(society.command("ask", DEAN, "--json").stdout)
    assert answer["source"] == "s_Dean"
    assert "1931-02-08" in answer["result"]
    wait_for(lambda: not dean()["up"], "its lease to run out")
