"""The same agents, unchanged, on the embedded server, Prosody and ejabberd."""

import asyncio
import contextlib
import random
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from sourcewise.agents.client import Client
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.cli import sourcewise
from tests.support.processes import listening, wait_for
from tests.support.servers import ROOT, ejabberd, ejabberd_cluster, make_certificate, prosody
from tests.support.society import (
    QUERY,
    background_command,
    running_society,
    shop_base,
    until_chosen,
    until_up,
)

pytestmark = pytest.mark.slow

real_servers = pytest.mark.parametrize("start", [prosody, ejabberd])
BULK = 'WHERE <shop><bulk>$b</bulk></shop> IN "shop" CONSTRUCT <bulk>$b</bulk>'


@pytest.mark.parametrize("start", [None, prosody, ejabberd], ids=["embedded", "prosody", "ejabberd"])
async def test_a_20_mb_answer_arrives_intact_while_others_are_served(tmp_path, start):
    with start(tmp_path) if start else contextlib.nullcontext() as server:
        base = shop_base(tmp_path, server.table() if server else "")
        noise = random.Random(20)  # compresses badly, so that hundreds of parts travel
        bulk = "".join(f"<bulk>é&amp;{noise.randbytes(5000).hex()}</bulk>" for _ in range(2000))
        (base / "cheap.xml").write_text(f"<shop><item>cheap goods</item>{bulk}</shop>", "utf-8")
        with running_society(base, tmp_path, embedded=not server) as society:
            async with society.client() as client:
                large = asyncio.create_task(client.ask(BULK))
                meanwhile = 0
                while not large.done():
                    assert "cheap goods" in (await client.ask(QUERY)).result
                    meanwhile += 1
    result = large.result().result
    intact = result == open_source(base / "cheap.xml").answer(parse(BULK))
    assert intact
    assert len(result) > 20_000_000
    assert meanwhile > 20
    assert "rate limit" not in society.output()


@real_servers
async def test_a_society_outlasts_its_servers_restart(tmp_path, start):
    with start(tmp_path) as server:
        assert {host for host, _ in listening(server.process.pid)} == {"127.0.0.1"}
        base = shop_base(tmp_path, server.table())
        with running_society(base, tmp_path, embedded=False) as society:
            server.kill()
            server.start()
            async with Client(server.login("alice"), "selector@localhost") as client:
                await until_up(client, "cheap", "dear")
            assert "cheap goods" in society.command("ask", "-", "--base", base, stdin=QUERY).stdout


@real_servers
def test_a_rate_limit_is_warned_of(tmp_path, start):
    with (
        start(tmp_path, throttled=True) as server,
        running_society(shop_base(tmp_path, server.table()), tmp_path, embedded=False) as society,
    ):
        assert wait_for(lambda: "rate limit" in society.output(), "the warning")


@real_servers
def test_an_unknown_certificate_and_a_wrong_password_are_refused(tmp_path, start, monkeypatch):
    with start(tmp_path) as server:
        base = shop_base(
            tmp_path, server.table().replace(str(server.ca_file), str(make_certificate(tmp_path)[0]))
        )
        distrusting = sourcewise("source", "cheap", "--base", base, "--state", tmp_path / "state")
        (base / "society.toml").write_text(server.table().replace("create_accounts = true", ""))
        monkeypatch.setenv("SOURCEWISE_PASSWORD", "wrong-guess")
        guessing = sourcewise("up", "--base", base, "--state", tmp_path / "state", "--log-level", "debug")
    assert (distrusting.returncode, guessing.returncode) == (2, 2)
    assert "certificate" in distrusting.stderr
    assert "password" in guessing.stderr
    assert "wrong-guess" not in guessing.stderr + (tmp_path / "state/logs/selector.log").read_text()


async def test_a_cluster_loses_a_selector_and_a_node(tmp_path):
    selectors = ["one@localhost", "two@localhost"]
    with ejabberd_cluster(tmp_path) as nodes, contextlib.ExitStack() as running:
        base = shop_base(tmp_path, f"selectors = {selectors}\n{nodes[0].table(nodes[1])}")

        def agent(name, *arguments):
            common = "--base", base, "--state", tmp_path / name
            return running.enter_context(background_command(tmp_path / f"{name}.log", *arguments, *common))

        one, _ = (agent(name, "selector", "--account", name, "--console-port", 0) for name in ("one", "two"))
        agent("cheap", "source", "cheap")
        agent("dear", "source", "dear")
        login = replace(nodes[1].login("alice"), addresses=[("127.0.0.1", node.port) for node in nodes[::-1]])
        for selector in selectors:
            async with Client(login, selector) as client:
                await until_up(client, "cheap", "dear")
        async with Client(login, selectors) as client:
            decisions = {(await client.ask(QUERY)).decision for _ in range(6)}
            for name in "one", "two":
                wait_for(
                    lambda name=name: any(d in (tmp_path / f"{name}.log").read_text() for d in decisions),
                    name,
                )
            # The selector that is left is on the node that dies, and so is the asker.
            one.kill()
            nodes[1].kill()
            await until_up(client, "cheap", "dear")
            await until_chosen(client, "cheap")
            answers = await asyncio.gather(*(client.ask(QUERY) for _ in range(10)))
    assert all(f"{answer.source} goods" in answer.result for answer in answers)


async def test_the_aioxmpp_client_asks_and_registers_through_prosody(tmp_path):
    python = sys.executable if sys.version_info[:2] == (3, 11) else shutil.which("python3.11")
    if python is None or subprocess.run([python, "-V"], capture_output=True).returncode:
        pytest.skip("aioxmpp needs Python 3.11")
    with prosody(tmp_path) as server:
        # aioxmpp holds lxml back, so it gets an environment of its own. A build writes beside its source.
        source = shutil.copytree(
            ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "build", "tests")
        )
        subprocess.run([python, "-m", "venv", tmp_path / "env"], check=True)
        subprocess.run(
            [tmp_path / "env/bin/pip", "install", "-q", "--no-compile", f"{source}[aioxmpp]"], check=True
        )
        base = shop_base(tmp_path, server.table() + "[access.register]\n'lab_*' = ['elder']")
        (base / "cheap.xml").write_text(f"<shop>{''.join(f'<item>{n}</item>' for n in range(50_000))}</shop>")
        async with Client(server.login("elder"), "selector@localhost"):
            pass  # makes the account
        with running_society(base, tmp_path, embedded=False):
            script = Path(__file__).with_name("aioxmpp_asker.py")
            strange = make_certificate(tmp_path)[0]
            command = [tmp_path / "env/bin/python", script, str(server.port), server.ca_file, strange, QUERY]
            done = subprocess.run(command, capture_output=True, text=True)
    assert done.stdout.splitlines() == [
        "cheap answered with 50000 items",
        "registered: cheap dear lab_1",
        "deregistered: cheap dear",
        "refused: malformed",
        "a strange certificate is refused",
        "a wrong password is refused",
    ], done.stderr
