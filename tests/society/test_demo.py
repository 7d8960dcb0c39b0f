import os
import re
import signal
import urllib.request

import pytest

from tests.support.processes import alive, family, wait_for
from tests.support.society import background_command

pytestmark = pytest.mark.slow


@pytest.fixture
def demo(tmp_path, request):
    """The demo, with its output so far. It must leave no file in its home, working or temporary folder."""
    (home := tmp_path / "home").mkdir()
    env = {key: value for key, value in os.environ.items() if not key.startswith("XDG_")}
    env |= {"HOME": str(home), "TMPDIR": str(home), "COLUMNS": "100"}
    log = tmp_path / "demo.log"
    with background_command(
        log, "demo", *request.param, cwd=home, env=env, start_new_session=True
    ) as process:
        yield process, lambda: log.read_text("utf-8")
    assert not list(home.iterdir())
    assert not re.search("Traceback|WARNING|warning|Exception", log.read_text("utf-8"))


@pytest.mark.parametrize("demo", [[]], indirect=True)
def test_the_demo_tells_its_story_and_leaves_nothing(demo):
    process, output = demo
    wait_for(lambda: "q8" in output(), "the eight queries")
    processes = family(process.pid)
    assert process.wait() == 0
    assert not alive(processes)
    choices = re.findall(r"choice +(\w+)", output())
    assert len(choices) == 10
    assert choices[0] == choices[9] == "s_Hitchcock" != choices[8]
    assert output().count("✓") == 7
    assert "Vertigo" in output()


@pytest.mark.parametrize("demo", [[]], indirect=True)
@pytest.mark.parametrize("moment", ["are starting", "✓", "We freeze"])
def test_ctrl_c_leaves_nothing(demo, moment):
    process, output = demo
    wait_for(lambda: moment in output(), moment)
    processes = family(process.pid)
    os.killpg(process.pid, signal.SIGINT)
    assert process.wait() == 130
    wait_for(lambda: not alive(processes), "every process to end")


@pytest.mark.parametrize("demo", [["--keep"]], indirect=True)
def test_keep_leaves_the_console_open(demo):
    process, output = demo
    url = wait_for(lambda: re.search(r"http://\S+", output()), "the console's address")[0]
    with urllib.request.urlopen(url) as page:
        assert b"<html" in page.read()
    process.terminate()
    assert process.wait() == 0
