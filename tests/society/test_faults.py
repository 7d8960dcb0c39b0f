"""Sources, the selector and the server die, hang and return."""

import contextlib
import json
import os
import signal

import pytest

from sourcewise.agents.client import Client
from sourcewise.config.state import SERVER
from sourcewise.protocol.errors import Refusal
from tests.support.processes import alive, family, wait_for
from tests.support.servers import embedded_server
from tests.support.society import (
    QUERY,
    background_command,
    running_society,
    shop_base,
    until_chosen,
    until_up,
)

pytestmark = pytest.mark.slow

SELECTOR = "selector@localhost"


async def test_a_killed_source_is_stood_in_for_and_started_again(society, client):
    processes = family(society.pid("cheap"))
    killed = society.signal("cheap", signal.SIGKILL)
    answer = await client.ask(QUERY)
    assert f"{answer.source} goods" in answer.result
    await until_chosen(client, "cheap")
    assert society.status()["sources"]["cheap"]["pid"] not in (killed, None)
    assert not alive(processes)
    assert "cheap was ended by a signal" in society.output()


async def test_a_frozen_source_is_down_until_it_thaws(society, client):
    society.signal("cheap", signal.SIGSTOP)
    await until_up(client, "dear")
    answer = await client.ask(QUERY)
    assert (answer.source, answer.failovers) == ("dear", ())
    society.signal("cheap", signal.SIGCONT)
    await until_up(client, "cheap", "dear")
    assert (await client.ask(QUERY)).source == "cheap"


def test_the_answer_tells_of_a_failover_unless_the_asker_forbids_it(tmp_path):
    # The lease outlasts the test, so the frozen source is chosen however slow this machine is.
    base = shop_base(tmp_path, "limits = { lease_seconds = 600, failures_before_cool_down = 9 }")
    with running_society(base, tmp_path, "--log-format", "json") as society:
        society.signal("cheap", signal.SIGSTOP)
        answer = json.loads(society.command("ask", "-", "--json", stdin=QUERY).stdout)
        forbidden = society.command("ask", "-", "--no-failover", stdin=QUERY)
        hurried = society.command("ask", "-", "--timeout", "0.5", stdin=QUERY)
    assert (answer["source"], [failover["source"] for failover in answer["failovers"]]) == ("dear", ["cheap"])
    warning = next(line for line in society.output().splitlines() if "cheap gave no answer" in line)
    decision = json.loads(society.command("log", answer["decision"], "--json").stdout)
    assert json.loads(warning)["conversation_id"] == decision["conversation"]
    assert (forbidden.returncode, forbidden.stdout) == (1, "")
    assert "cheap" in forbidden.stderr
    assert (hurried.returncode, hurried.stderr.partition(":")[0]) == (1, "timeout")


@pytest.mark.parametrize("victim", [SELECTOR, SERVER])
async def test_the_registry_is_whole_again_after_a_restart(society, client, victim):
    sources = society.pid("cheap"), society.pid("dear")
    console = society.console_url
    killed = society.signal(victim, signal.SIGKILL)
    wait_for(lambda: society.pid(victim) not in (killed, None), "the restart")
    async with society.guest("mallory") as mallory:
        with pytest.raises(Refusal, match="cheap") as taking:
            await mallory.register("cheap", "price(cheap,0).")
    assert taking.value.reason == "unauthorised"
    await until_up(client, "cheap", "dear")
    await until_chosen(client, "cheap")
    assert (society.pid("cheap"), society.pid("dear"), society.console_url) == (*sources, console)


def test_ask_waits_for_a_selector_that_restarts_but_not_for_one_that_hangs(society):
    society.signal(SELECTOR, signal.SIGKILL)
    assert " goods" in society.command("ask", "-", stdin=QUERY).stdout
    society.signal(SELECTOR, signal.SIGSTOP)
    hung = society.command("ask", "-", "--timeout", "1", stdin=QUERY)
    assert (hung.returncode, hung.stderr.partition(":")[0]) == (1, "timeout")


async def test_agents_start_in_any_order(base, tmp_path):
    server = embedded_server(tmp_path)
    common = "--base", base, "--state", server.state.path, "--port", server.port
    with contextlib.ExitStack() as running:
        cheap = running.enter_context(background_command(tmp_path / "cheap.log", "source", "cheap", *common))
        selector = running.enter_context(
            background_command(tmp_path / "selector.log", "selector", *common, "--console-port", 0)
        )
        wait_for(lambda: "console" in (tmp_path / "selector.log").read_text(), "the selector to start")
        running.enter_context(server)
        running.enter_context(background_command(tmp_path / "dear.log", "source", "dear", *common))
        async with Client(server.login("alice"), SELECTOR) as client:
            await until_up(client, "cheap", "dear")
            cheap.terminate()
            assert cheap.wait() == 0
            await until_up(client, "dear")
        selector.send_signal(signal.SIGINT)
        assert selector.wait() == 0


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL], ids=lambda n: n.name)
def test_no_process_outlives_up_even_a_frozen_one(society, base, tmp_path, number):
    processes = family(society.process.pid)
    assert len(processes) > 4
    society.signal("cheap", signal.SIGSTOP)
    port = society.port
    os.kill(society.process.pid, number)
    assert society.process.wait() == (-number if number == signal.SIGKILL else 0)
    wait_for(lambda: not alive(processes), "every process to end")
    assert society.state.running() is None
    if number == signal.SIGKILL:
        with running_society(base, tmp_path, "--port", str(port)) as again:
            assert again.command("ask", "-", stdin=QUERY).returncode == 0
