"""What an administrator changes, or gets wrong, before and while a society runs."""

import json
import signal

import pytest

from sourcewise.launcher.log_files import MAX_LOG_BYTES
from sourcewise.protocol.errors import Refusal
from tests.support.cli import sourcewise
from tests.support.processes import wait_for
from tests.support.society import POLICY, QUERY, add_shop, running_society, shop_base, until_chosen, until_up

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ("policy.lp", "% a comment\nquery_source(S,Q) :- oops((."),
        ("sources/dear.lp", "price(dear,5).\nprice(dear,,)."),
        ("dear.xml", "<shop>\n<item></shop>"),
        ("society.toml", "[sources.dear]\ndata = 'gone.xml'"),
    ],
)
def test_a_broken_file_stops_up_with_its_place(base, tmp_path, file, content):
    (base / file).write_text(content)
    done = sourcewise("up", "--base", base, "--state", tmp_path / "state", "--port", 0, "--console-port", 0)
    assert done.returncode == 2
    assert f"{file}:2" in done.stderr
    assert "Traceback" not in done.stderr


async def test_a_changed_policy_is_reloaded_and_a_broken_one_is_reported(base, society, client):
    (base / "policy.lp").write_text(POLICY + ":~ query_source(cheap,Q). [1@2]")
    await until_chosen(client, "dear")
    (base / "policy.lp").write_text("query_source(")
    wait_for(lambda: "policy.lp:1" in society.output(), "the report")
    assert (await client.ask(QUERY)).source == "dear"


async def test_sources_join_and_leave_with_society_toml(base, society, client):
    before = (base / "society.toml").read_text()
    untouched = society.pid("cheap")
    add_shop(base, "outlet", price=1)
    assert "outlet goods" in (await until_chosen(client, "outlet")).result
    (base / "society.toml").write_text("[sources")
    wait_for(lambda: "society.toml:1" in society.output(), "the report")
    assert society.status()["sources"]["outlet"]["up"]
    (base / "society.toml").write_text(before)
    await until_up(client, "cheap", "dear")
    assert society.pid("cheap") == untouched


async def test_society_toml_says_who_asks_and_registers(tmp_path):
    base = shop_base(tmp_path, "[access]\nask = ['alice', 'bob']\nregister.'lab_*' = ['bob']")
    add_shop(base, "club", price=1, settings="askers = ['alice']")
    with running_society(base, tmp_path) as society:
        async with society.guest("alice") as alice, society.guest("bob") as bob, society.guest("eve") as eve:
            assert (await alice.ask(QUERY)).source == "club"
            answer = await bob.ask(QUERY)
            assert (answer.source, answer.failovers[0].reason) == ("cheap", "unauthorised")
            assert await bob.register("lab_1", "price(lab_1,9).") > 0
            for forbidden in (
                eve.ask(QUERY),
                eve.register("lab_2", "price(lab_2,9)."),
                bob.register("x", "p(x)."),
            ):
                with pytest.raises(Refusal) as refused:
                    await forbidden
                assert refused.value.reason == "unauthorised"


def test_an_asker_steers_the_choice_and_merges_answers(society):
    def ask(*options):
        return society.command("ask", "-", "--json", *options, stdin=QUERY)

    assert json.loads(ask("--fact", "avoid(cheap)").stdout)["source"] == "dear"
    nobody = ask("--fact", "avoid(cheap)", "--fact", "avoid(dear)")
    assert (nobody.returncode, nobody.stderr.partition(":")[0]) == (1, "no-source")
    merged = json.loads(ask("--top", "2").stdout)
    assert merged["sources"] == ["cheap", "dear"]
    assert "cheap goods" in merged["result"]
    assert "dear goods" in merged["result"]


def test_a_long_log_is_set_aside(society):
    log = society.state.logs / "cheap.source.log"
    with log.open("a") as stream:
        stream.write("x" * MAX_LOG_BYTES)
    wait_for(lambda: log.stat().st_size < MAX_LOG_BYTES, "the log to be emptied")
    assert "registered with" in log.with_suffix(".log.1").read_text()


async def test_a_source_that_cannot_restart_returns_when_its_file_is_mended(base, society, client):
    data = (base / "cheap.xml").read_text()
    society.signal("cheap", signal.SIGKILL)
    (base / "cheap.xml").write_text("<shop>")
    wait_for(lambda: "cheap.xml:1" in society.output(), "the report")
    await until_up(client, "dear")
    (base / "cheap.xml").write_text(data)
    await until_chosen(client, "cheap")
