"""`up` outlives a full disk, removed files and sources that cannot serve, and Ctrl-C always ends it."""

import contextlib
import resource
import shutil
import signal
import urllib.request
from pathlib import Path

import psutil
import pytest

from sourcewise.config.state import SERVER, StateFolder
from tests.support.processes import alive, family, free_port, wait_for
from tests.support.society import (
    QUERY,
    add_shop,
    background_command,
    running_society,
    shop_base,
    until_chosen,
    until_up,
)

pytestmark = pytest.mark.slow


async def test_removed_logs_give_a_warning_and_restarts_go_on(society, client):
    shutil.rmtree(society.state.logs)
    (society.state.path / "running.json").unlink()
    wait_for(society.state.running, "the record to be written again")
    society.signal("cheap", signal.SIGKILL)
    await until_chosen(client, "dear")
    await until_chosen(client, "cheap")
    assert "dear: its log had been removed" in society.output()
    assert "query from" in (society.state.logs / "dear.source.log").read_text()
    assert "registered with" in (society.state.logs / "cheap.source.log").read_text()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="it needs Linux's /dev/full and prlimit")
async def test_a_full_disk_gives_a_warning_and_restarts_go_on(society, client):
    log = society.state.logs / "cheap.source.log"
    log.unlink()
    log.symlink_to("/dev/full")
    await until_chosen(client, "cheap")
    wait_for(lambda: "No space left on device" in society.output(), "the warning")
    log.unlink()

    # From here on, no file of the launcher or of a process that it starts can grow.
    launcher = psutil.Process(society.process.pid)
    victims = [psutil.Process(society.pid(agent)) for agent in ("cheap", SERVER)]
    launcher.rlimit(resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))
    for victim in victims:
        victim.kill()
    wait_for(lambda: not alive(victims), "their end")
    await until_chosen(client, "cheap")
    launcher.rlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
    wait_for(lambda: society.pid("cheap") not in (None, victims[0].pid), "the record to catch up")


async def test_sources_that_cannot_serve_delay_no_one(base, tmp_path, monkeypatch):
    pytest.importorskip("psycopg")
    (base / "domain.lp").write_text(
        "stocked(lamp). cost(lamp,3).\nbargain(X) :- stocked(X), cost(X,P), P < 4."
    )
    add_shop(base, "south", price=1)
    (base / "sources" / "south.lp").write_text("price(south,1). cost(south,5).")
    with (base / "society.toml").open("a") as settings:
        settings.write(f"[sources.far]\ndata = 'postgresql://reader@127.0.0.1:{free_port()}/shop'\n")
    monkeypatch.setenv("SOURCEWISE_DATA_PASSWORD_FAR", "hunter2")
    with running_society(base, tmp_path) as society:
        assert "Not serving: far, south." in society.output()
        sources = society.status()["sources"]
        assert [sources[name]["state"] for name in ("cheap", "far", "south")] == ["up", "down", "down"]
        assert "cost" in sources["south"]["problem"]
        (base / "sources" / "south.lp").write_text("price(south,1).")
        async with society.client() as client:
            await until_up(client, "cheap", "dear", "south")
        wait_for(lambda: list(society.running.problems) == ["far"], "the problem to go")
        written = [file.read_bytes() for file in tmp_path.rglob("*") if file.is_file()]
    assert b"hunter2" not in b"".join(written)


def test_two_societies_that_start_at_once_both_get_ports(base, tmp_path):
    states = [StateFolder.at(tmp_path / name) for name in ("first", "second")]
    with contextlib.ExitStack() as stack:
        logs = [state.path.with_suffix(".log") for state in states]
        processes = [
            stack.enter_context(background_command(log, "up", "--base", base, "--state", state.path))
            for state, log in zip(states, logs, strict=True)
        ]
        for process, log in zip(processes, logs, strict=True):
            wait_for(
                lambda p=process, log=log: p.poll() is not None or "is ready" in log.read_text(), "the start"
            )
            assert process.poll() is None, log.read_text()
        first, second = (state.running() for state in states)
        assert first.port != second.port
        assert first.console != second.console
        for running in (first, second):
            with urllib.request.urlopen(f"{running.console}healthz", timeout=60) as response:
                assert response.status == 200


def test_ctrl_c_ends_a_start_that_grounds_for_ever(base, tmp_path):
    (base / "domain.lp").write_text("count(0).\ncount(N+1) :- count(N).\n:- count(N), N < 0.\n")
    options = "--base", base, "--state", tmp_path / "state", "--port", 0, "--console-port", 0
    with background_command(tmp_path / "up.log", "up", *options) as up:

        def grounding():
            return [
                one for one in family(up.pid) if one.ppid() != up.pid and one.pid != up.pid and _busy(one)
            ]

        wait_for(grounding, "a worker to be grounding")
        processes = family(up.pid)
        up.send_signal(signal.SIGINT)
        assert up.wait(30) == 0
    wait_for(lambda: not alive(processes), "every process to end")


def test_a_policy_that_grounds_for_ever_is_named_and_costs_each_query_its_time_limit(tmp_path):
    base = shop_base(tmp_path, "limits.selection_seconds = 5")
    (base / "domain.lp").write_text("is_a(sales,business). is_a(business,sales).")
    (base / "policy.lp").write_text(
        "above(Q,sales,0) :- query(Q).\n"
        "above(Q,P,N+1) :- above(Q,M,N), is_a(M,P).\n"
        "query_source(S,Q) :- above(Q,_,_), price(S,_).\n"
    )
    with running_society(base, tmp_path) as society:
        assert "policy.lp:2:1: warning: this recursive rule" in society.output()
        done = society.command("ask", "-c", QUERY)
        assert (done.returncode, "limit" in done.stderr) == (1, True), done.stderr


def _busy(process):
    return process.cpu_times().user > 1.5
