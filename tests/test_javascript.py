"""The JavaScript examples, with the real xmpp.js, on the embedded server and on Prosody."""

import contextlib
import os
import shutil
import subprocess

import pytest

from tests.support.processes import PATIENCE, wait_for
from tests.support.servers import ROOT, prosody
from tests.support.society import QUERY, running_society, shop_base, until_up

pytestmark = pytest.mark.slow

POLICY = """
query_source(S,Q) :- query(Q), source(S), not price(S,_), not whereRef(_,"shop",_,Q).
query_source(cheap,Q) :- query(Q), whereRef(_,"shop",_,Q).
"""


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    if not (shutil.which("node") and shutil.which("npm")):
        pytest.skip("Node is not installed")
    folder = shutil.copytree(ROOT / "examples" / "javascript", tmp_path_factory.mktemp("js") / "examples")
    subprocess.run(["npm", "install", "--no-audit", "--no-fund", "--silent"], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize("start", [None, prosody], ids=["embedded", "prosody"])
async def test_an_asker_and_a_source(examples, tmp_path, start):
    with contextlib.ExitStack() as running:
        server = running.enter_context(start(tmp_path)) if start else None
        base = shop_base(
            tmp_path, (server.table() if server else "") + "[access.register]\n's_*' = ['js-source']"
        )
        (base / "policy.lp").write_text(POLICY)
        (base / "cheap.xml").write_text(f"<shop>{''.join(f'<item>{n}</item>' for n in range(50_000))}</shop>")
        society = running.enter_context(running_society(base, tmp_path, embedded=not server))
        port = str((server or society).port)
        trust = (
            {"NODE_EXTRA_CA_CERTS": str(server.ca_file)} if server else {"NODE_TLS_REJECT_UNAUTHORIZED": "0"}
        )
        node = {"cwd": examples, "env": os.environ | trust, "text": True}

        def ask(query):
            (tmp_path / "query").write_text(query)
            command = ["node", "ask.js", tmp_path / "query", port]
            return subprocess.run(command, capture_output=True, timeout=PATIENCE, **node)

        source = subprocess.Popen(["node", "source.js", port], **node)
        running.callback(source.wait)
        running.callback(source.kill)
        async with society.client() as client:
            await until_up(client, "cheap", "dear", "s_Bogart")

        born = ask("WHERE <actor><born>$d</></> CONSTRUCT $d")
        assert born.stdout == "s_Bogart answers:\n<XML><Born>1899-12-25</Born></XML>\n", born.stderr
        assert ask(QUERY).stdout.count("<item>") == 50_000
        broken = ask("WHERE <a")
        assert broken.returncode == 1
        assert "not-understood" in broken.stderr


def test_the_readme_on_the_movie_base(examples, tmp_path):
    node = {"cwd": examples, "env": os.environ | {"NODE_TLS_REJECT_UNAUTHORIZED": "0"}, "text": True}
    with contextlib.ExitStack() as running:
        port = str(running.enter_context(running_society("movies", tmp_path)).port)
        printed = tmp_path / "source.out"
        output = running.enter_context(printed.open("w"))
        source = running.enter_context(subprocess.Popen(["node", "source.js", port], stdout=output, **node))
        running.callback(source.kill)
        wait_for(lambda: "s_Bogart is registered." in printed.read_text(), "the source to register")
        command = ["node", "ask.js", ROOT / "examples" / "queries" / "birthday.xmlql", port]
        answer = subprocess.check_output(command, timeout=PATIENCE, **node)
    assert f"```text\n{answer}```" in (examples / "README.md").read_text()
