import asyncio
import random
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.agents.decisions import DecisionLog, LogReader
from sourcewise.config.errors import InputError
from sourcewise.config.layout import BaseFolder
from sourcewise.protocol.decision import Failover, SourceState
from tests.support.decisions import made_up


@pytest.fixture
def file(tmp_path):
    return tmp_path / "decisions.sqlite"


def opened(file, max_bytes=2**30):
    return closing(DecisionLog(file, BaseFolder((file.parent,)), max_bytes=max_bytes))


def write(file, decisions, **options):
    with opened(file, **options) as log:
        for decision in decisions:
            log.record(decision)


def read(file, last=None):
    with LogReader(file) as reader:
        return [entry.decision for entry in reader.entries(last)]


def noise(seed, size):
    return random.Random(seed).randbytes(size // 2).hex()


def test_every_field_comes_back(file):
    before = {"a": SourceState("covers(a).", True, "reliable(a,low)."), "Мои фильмы": SourceState("", True)}
    decision = made_up(
        1,
        before,
        before | {"a": before["a"]._replace(up=False)},
        query="'); DROP TABLE decisions; --\n\0é",
        language="sql",
        asker_facts="free_only.",
        options={"top": 2},
        failovers=(Failover("a", "timeout"),),
        answered_by=("Мои фильмы",),
        ending="failure",
        ending_reason="source-failed",
    )
    write(file, [decision])
    assert read(file) == [decision]
    assert file.stat().st_mode & 0o077 == 0


STANDINGS = st.builds(SourceState, st.sampled_from(["p.", "q."]), st.booleans(), st.sampled_from(["", "r."]))
REGISTRIES = st.dictionaries(st.sampled_from("abc"), STANDINGS)


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.lists(st.lists(REGISTRIES, min_size=1, max_size=3), min_size=1, max_size=8), st.integers(1, 9))
def test_the_sources_come_back_as_they_stood_from_any_starting_point(tmp_path_factory, histories, split):
    file = tmp_path_factory.mktemp("log") / "decisions.sqlite"
    decisions = [made_up(number, *states) for number, states in enumerate(histories)]
    write(file, decisions[:split])
    write(file, decisions[split:])
    assert read(file) == decisions
    assert read(file, last=split) == decisions[-split:]
    with LogReader(file) as reader:
        assert [reader.find(decision.id) for decision in decisions] == decisions


def test_a_decision_among_a_thousand_sources_stores_only_what_changed(file):
    sources = {f"s{n}": SourceState(noise(n, 600), True) for n in range(1000)}
    with opened(file) as log:
        for number in range(200):
            sources = sources | {"s7": sources["s7"]._replace(learned=f"avg_download_time(s7,{number}).")}
            log.record(made_up(number, sources))
    assert file.stat().st_size < 1000 * 900 + 200 * 1000
    assert read(file, last=1)[0].rounds[0].sources == sources


def test_a_full_log_drops_its_oldest_decisions_and_their_descriptions(file):
    steady = SourceState("steady.", True)
    decisions = [made_up(n, {"a": steady, "b": SourceState(noise(n, 3000), True)}) for n in range(400)]
    write(file, decisions, max_bytes=300_000)
    kept = read(file)
    assert 40 < len(kept) < 100
    assert kept == decisions[-len(kept) :]
    assert sum(part.stat().st_size for part in file.parent.iterdir()) < 400_000


def test_the_newest_decision_stays_however_small_the_limit(file):
    decisions = [made_up(n, {"a": SourceState(f"p({n}).", True)}) for n in range(3)]
    write(file, decisions, max_bytes=1)
    assert read(file) == decisions[-1:]


async def test_two_selectors_share_a_file_even_when_one_crowds_the_other_out(file):
    sources = {"a": SourceState("p.", True)}
    with opened(file, max_bytes=100_000) as quiet, opened(file, max_bytes=100_000) as busy:
        quiet.record(made_up(0, sources))
        assert await quiet.find("d0")
        for number in range(1, 60):
            busy.record(made_up(number, {"b": SourceState("q.", False)}, query=noise(number, 4000)))
        assert await busy.find("d0") is None
        quiet.record(made_up(60, sources))
        assert await quiet.find("d60") == made_up(60, sources)
        assert (await busy.find("d59")).rounds[0].sources == {"b": SourceState("q.", False)}


async def test_recording_does_not_wait_for_a_locked_file(file):
    with opened(file) as log, closing(sqlite3.connect(file, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        log.record(made_up(1))
        recent = asyncio.ensure_future(log.recent(5))
        await asyncio.sleep(0.05)
        assert not recent.done()
        other.execute("COMMIT")
        assert await recent == [made_up(1)]


def test_a_failed_write_is_reported_and_spoils_no_later_one(file, caplog):
    good = {"a": SourceState("p.", True)}
    write(file, [made_up(1, good | {"b": SourceState("\ud800", True)}), made_up(2, good)])
    assert "decision d1 is not logged" in caplog.text
    assert read(file) == [made_up(2, good)]


WRITER = """
import asyncio, itertools, sys
from pathlib import Path
from sourcewise.agents.decisions import DecisionLog
from sourcewise.protocol.decision import SourceState
from sourcewise.config.layout import BaseFolder
from tests.support.decisions import made_up

file = Path(sys.argv[1])
log = DecisionLog(file, BaseFolder((file.parent,)), max_bytes=2**30)
for number in itertools.count():
    log.record(made_up(number, {"a": SourceState(f"p({number}).", True)}))
    asyncio.run(log.recent(1))
    print(number, flush=True)
"""


def test_the_log_survives_a_kill_and_is_carried_on(file):
    root = Path(__file__).parents[3]
    with subprocess.Popen([sys.executable, "-c", WRITER, file], stdout=subprocess.PIPE, cwd=root) as writer:
        written = [int(writer.stdout.readline()) for _ in range(30)]
        writer.send_signal(signal.SIGKILL)
    expected = [made_up(number, {"a": SourceState(f"p({number}).", True)}) for number in written]
    assert read(file)[:30] == expected
    write(file, [made_up("next")])
    assert read(file, last=1) == [made_up("next")]


def as_later_format(file):
    write(file, [made_up(1)])
    with closing(sqlite3.connect(file)) as database:
        database.execute("PRAGMA user_version = 2")


def as_other_database(file):
    with closing(sqlite3.connect(file)) as database:
        database.execute("CREATE TABLE films (title)")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (as_later_format, "reads decision log format 1, not 2"),
        (as_other_database, "not a decision log"),
        (lambda file: file.write_text("shopping list " * 100), "not a database"),
    ],
)
@pytest.mark.parametrize("use", [read, opened])
def test_a_file_of_another_kind_is_refused_and_left_alone(file, make, cause, use):
    make(file)
    before = file.read_bytes()
    with pytest.raises(InputError, match=cause) as caught:
        use(file)
    assert caught.value.file == str(file)
    assert file.read_bytes() == before
