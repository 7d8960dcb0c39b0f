"""A policy that grounds for ever: the time limit, and Ctrl-C."""

import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from tests.support.bases import HITCHCOCK, base_files, write_base
from tests.support.cli import sourcewise

pytestmark = pytest.mark.slow

POLICY = "query_source(S,Q) :- source(S), query(Q), depth(_,7).\n"
# The constraint makes loading ground it, too.
ENDLESS = "\ndepth(a,0). is_a(a,b). is_a(b,a).\ndepth(P,N+1) :- depth(C,N), is_a(C,P).\n:- depth(_,-1)."


@pytest.mark.parametrize(
    "command", [["select", "-"], ["explain", "-"], ["describe", "-"], ["check"], ["test"]]
)
def test_the_time_limit_names_the_rule(tmp_path, command):
    write_base(tmp_path, base_files(POLICY, domain=ENDLESS))
    done = sourcewise(*command, "--base", tmp_path, "--time-limit", 0.3, stdin=HITCHCOCK)
    assert (done.returncode, done.stdout) == (2, "")
    assert "stopped at the time limit of 0.3 s" in done.stderr
    assert "domain.lp:4: this recursive rule" in done.stderr


def test_the_time_limit_ends_a_replay(tmp_path):
    state = shutil.copytree(Path(__file__).parent.parent / "formats" / "decisions-1", tmp_path / "state")
    base = write_base(tmp_path / "base", base_files(POLICY, domain=ENDLESS))
    done = sourcewise("replay", "--base", base, "--state", state, "--time-limit", 0.3)
    assert (done.returncode, done.stdout) == (2, "")
    assert "domain.lp:4: this recursive rule" in done.stderr


def test_ctrl_c_ends_grounding(tmp_path):
    write_base(tmp_path, base_files(POLICY, domain=ENDLESS))
    command = [sys.executable, "-m", "sourcewise.cli", "select", "-c", HITCHCOCK, "--time-limit", "0"]
    with subprocess.Popen(
        [*command, "--base", tmp_path],
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job ignores it
    ) as running:
        try:
            while psutil.Process(running.pid).memory_info().rss < 200e6:  # only the grounder gets there
                assert running.poll() is None
                time.sleep(0.05)
            running.send_signal(signal.SIGINT)
            assert running.wait(20) == 1
            assert running.stderr.read().strip() == "Aborted!"
        finally:
            running.kill()


def test_profiling_does_not_count_against_the_limit():
    program = """
import time
from sourcewise.config.interruption import clock_stopped, time_limit
with time_limit(0.5, lambda: "too long"):
    with clock_stopped():
        time.sleep(1)
    print("profiled")
    time.sleep(60)
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (2, "profiled\n", "too long\n")
