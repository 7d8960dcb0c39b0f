"""Release 1.0 and today's code talk to each other. `make releases` installs the former."""

import contextlib
import importlib
import json
import subprocess
import sys

import pytest

from tests.support.processes import PATIENCE, kill_family, wait_for
from tests.support.servers import ROOT
from tests.support.society import QUERY, running_society, shop_base, until_up

OLD = ROOT / ".venv-1.0"
# All that the docs and examples of 1.0 import, and the names that its list of interfaces promises.
IMPORTS = {
    "agents.client": "Answer Client Login LoginError Refusal",
    "config.errors": "InputError",
    "config.login": "Login",
    "kb": "Explanation InputError LimitError Outcome QueryDescription Selection SelectionBase",
    "queries": "Query parse",
    "wrappers": "Source open_source",
}
STOCK = "Stock list\nitem,count\npen,3\n"
SQL = "SELECT * FROM stock"


@pytest.mark.parametrize("module", IMPORTS)
def test_its_imports_work(module):
    assert set(IMPORTS[module].split()) <= set(dir(importlib.import_module(f"sourcewise.{module}")))


class Release:
    def __init__(self, python, folder, cleanup):
        self._python, self._folder, self._cleanup = python, folder, cleanup

    def run(self, *arguments, stdin=None):
        command = [self._python, *map(str, arguments)]
        options = {"input": stdin, "cwd": self._folder, "timeout": 2 * PATIENCE}
        done = subprocess.run(command, capture_output=True, text=True, **options)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def command(self, *arguments, stdin=None):
        return self.run("-m", "sourcewise.cli", *arguments, stdin=stdin)

    def start(self, *arguments):
        log = self._folder / f"{len(list(self._folder.glob('*.out')))}.out"
        with log.open("wb") as output:
            command = [self._python, *map(str, arguments)]
            process = subprocess.Popen(command, cwd=self._folder, stdout=output, stderr=output)
        self._cleanup.callback(kill_family, process)
        return log


@pytest.fixture
def releases(tmp_path):
    if not (OLD / "source").exists():
        pytest.skip("release 1.0 is not installed; 'make releases' installs it")
    with contextlib.ExitStack() as cleanup:
        old, new = (Release(python, tmp_path, cleanup) for python in (OLD / "bin" / "python", sys.executable))
        assert "1.0.0" in old.command("--version")
        yield old, new


@pytest.mark.slow
async def test_its_examples_run_against_todays_selector(releases, tmp_path):
    old, new = releases
    examples = OLD / "source" / "examples"
    with running_society("movies", tmp_path) as society:
        # With its own library, and with today's.
        for release in old, new:
            for script in "client.py", "plain_asker.py":
                assert "Psycho" in release.run(
                    examples / script, examples / "queries/hitchcock.xmlql", society.port
                )
        async with society.client() as client:
            shipped = (await client.search())["sources"]
            old.start(examples / "plain_source.py", society.port)
            await until_up(client, *shipped, "s_Dean")
            answer = await client.ask(
                (examples / "queries/birthday.xmlql").read_text().replace("Bogart", "Dean")
            )
    assert answer.source == "s_Dean"
    assert "1931-02-08" in answer.result


def stock_base(folder):
    """The shops, and a table whose agent the test starts by itself, from a second base."""
    base = shop_base(folder)
    (base / "stock.csv").write_text(STOCK)
    (base / "sources" / "stock.lp").write_text("price(stock,9).")
    settings = (base / "society.toml").read_text()
    (base / "society.toml").write_text(f"{settings}\n[sources.stock]\n")
    (own := folder / "own").mkdir()
    (own / "base.toml").write_text("extends = '../shops'")
    (own / "society.toml").write_text("[sources.stock]\ndata = '../shops/stock.csv'")
    return base, own


@pytest.mark.slow
async def test_its_source_agent_and_client_work_with_todays_selector(releases, tmp_path):
    old, _ = releases
    base, own = stock_base(tmp_path)
    with running_society(base, tmp_path) as society:
        state = "--state", society.state.path
        old.start("-m", "sourcewise.cli", "source", "stock", "--base", own, *state)
        async with society.client() as client:
            await until_up(client, "cheap", "dear", "stock")
            assert (await client.ask(SQL, format="csv")).result == "item,count\npen,3\n"
        answer = json.loads(old.command("ask", "-", "--json", "--top", 2, *state, stdin=QUERY))
        assert answer["sources"] == ["cheap", "dear"]
        assert '<answer source="cheap"><XML>\n<item>cheap goods</item>' in answer["result"]
        old.command("feedback", answer["decision"], "good", *state)
        assert "stock" in old.command("status", *state)


@pytest.mark.slow
def test_todays_client_and_source_agent_work_with_its_selector(releases, tmp_path):
    old, new = releases
    base, own = stock_base(tmp_path)
    state = "--state", tmp_path / "state"
    log = old.start("-m", "sourcewise.cli", "up", "--base", base, "--port", 0, "--console-port", 0, *state)
    wait_for(lambda: "ready" in log.read_text(), "the society of 1.0")
    log = new.start("-m", "sourcewise.cli", "source", "stock", "--base", own, *state)
    wait_for(lambda: "registered with" in log.read_text(), "the registration")

    assert "<item>cheap goods</item>" in new.command("ask", QUERY, *state)
    assert new.command("ask", SQL, "--format", "csv", *state) == "item,count\npen,3\n"
    merged = new.command("ask", QUERY, "--top", 2, "--format", "csv", *state)
    assert merged == "source,item\ncheap,cheap goods\ndear,dear goods\n"
    assert "<count>3</count>" in old.command("ask", "-", *state, stdin=SQL)


@pytest.mark.slow
def test_a_base_that_it_made_works_today(releases):
    old, new = releases
    data = OLD / "source" / "examples" / "data"
    old.command("init", "books", *(data / name for name in ("library.xml", "bookshop.csv", "loans.csv")))
    new.command("check", "--base", "books")
    new.command("test", "--base", "books")
    assert new.command("select", "SELECT * FROM loans", "--base", "books").startswith("loans\n")
