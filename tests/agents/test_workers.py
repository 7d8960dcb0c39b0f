"""The pool of workers, with a state so simple that only the pool is under test."""

import asyncio
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

from sourcewise.agents.workers.pool import Pool
from sourcewise.agents.workers.serve import WorkerError
from sourcewise.config.errors import InputError
from sourcewise.config.limits import Limits
from sourcewise.protocol.errors import Refusal
from tests.support.notebook import Notebook
from tests.support.processes import alive, family, wait_for

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    (tmp_path / "title").write_text("first")
    return tmp_path / "title"


@pytest.fixture
async def pool(file):
    before = set(psutil.Process().children(recursive=True))
    pool = Pool(partial(Notebook, file), 2, Limits(worker_jobs=5, worker_memory_mb=100))
    assert await pool.load(Notebook.title) == "first"
    yield pool
    started = set(psutil.Process().children(recursive=True)) - before
    await pool.close()
    wait_for(lambda: not alive(started), "the workers to end")


async def test_workers_are_recycled_and_each_knows_all_that_was_published(pool):
    pids = []
    for number in range(12):
        pool.publish(f"key {number}", number)
        pool.publish(f"key {number - 2}", None)
        pid, notes = await pool.run(60, Notebook.read)
        assert notes == {f"key {n}": n for n in (number - 1, number) if n >= 0}
        pids.append(pid)
    assert [pids.count(pid) for pid in dict.fromkeys(pids)] == [5, 5, 2]


async def test_a_worker_is_told_only_what_is_new(pool):
    for number in range(100):
        pool.publish(f"key {number}", number)
    await pool.run(60, Notebook.read)
    pool.publish("key 7", "new")
    assert await pool.run(60, Notebook.last_told) == {"key 7": "new"}


async def test_catching_up_with_many_changes_does_not_count_against_a_job(pool):
    await pool.run(60, Notebook.title)
    for number in range(200):
        pool.publish(f"key {number}", number)
    pool.publish("seconds to apply", 3.2)
    assert await pool.run(3, Notebook.title) == "first"


async def test_as_many_jobs_run_at_once_as_there_are_workers(pool):
    assert len(set(await asyncio.gather(*(pool.run(60, Notebook.sleep, 0.2) for _ in range(4))))) == 2


@pytest.mark.parametrize(
    ("job", "error", "words"),
    [
        ((0.3, Notebook.sleep, 600), Refusal, "time limit"),
        ((60, Notebook.hoard), Refusal, "memory limit"),
        ((60, Notebook.crash), Refusal, "died"),
        ((60, Notebook.sleep, "long"), WorkerError, "TypeError"),
    ],
)
async def test_a_job_that_goes_wrong_costs_only_its_worker(pool, job, error, words):
    pool.publish("key", 1)
    with pytest.raises(error, match=words):
        await pool.run(*job)
    assert (await pool.run(60, Notebook.read))[1] == {"key": 1}


async def test_cancelling_at_any_moment_leaves_the_pool_whole(pool, file):
    file.unlink()  # so that a template which was lost could not be made again
    for turns in range(25):
        job = asyncio.create_task(pool.run(600, Notebook.sleep, 600))
        for _ in range(turns):
            await asyncio.sleep(0)
        job.cancel()
    assert await pool.run(60, Notebook.title) == "first"


async def test_a_job_outlives_a_reload_and_a_failed_reload_changes_nothing(pool, file):
    running = asyncio.create_task(pool.run(60, Notebook.wait_for, file.with_name("go")))
    file.write_text("second")
    assert await pool.load(Notebook.title) == "second"
    file.unlink()
    with pytest.raises(InputError, match="cannot read"):
        await pool.load(Notebook.title)
    file.with_name("go").touch()
    assert await running == "first"
    assert await pool.run(60, Notebook.title) == "second"


async def test_a_killed_template_is_made_again(pool):
    pool.publish("key", 1)
    pid, _ = await pool.run(60, Notebook.read)
    both = family(psutil.Process(pid).ppid())
    both[0].kill()
    wait_for(lambda: not alive(both), "the worker to follow its template")
    assert (await pool.run(60, Notebook.read))[1] == {"key": 1}


@pytest.mark.parametrize("by_fork", [False, True])
def test_no_worker_holds_the_files_of_its_agent_or_outlives_it(file, by_fork):
    program = (
        "import asyncio, functools, pathlib, sys\n"
        "from sourcewise.agents.workers.pool import Pool\n"
        "from sourcewise.config.limits import Limits\n"
        "from tests.support.notebook import Notebook\n"
        "pool = Pool(functools.partial(Notebook, pathlib.Path(sys.argv[1])), 1, Limits())\n"
        "held = open(sys.argv[1])\n"
        "async def main():\n"
        f"    await pool.load(Notebook.title, by_fork={by_fork})\n"
        "    await pool.run(600, Notebook.sleep, 600)\n"
        "asyncio.run(main())"
    )
    with subprocess.Popen([sys.executable, "-c", program, file]) as agent:
        wait_for(lambda: len(family(agent.pid)) == 3, "a template and a worker")
        processes = family(agent.pid)
        time.sleep(0.2)
        holders = [one.pid for one in processes if str(file) in [held.path for held in one.open_files()]]
        agent.kill()
    assert holders == [agent.pid]
    wait_for(lambda: not alive(processes), "the orphans to end")
