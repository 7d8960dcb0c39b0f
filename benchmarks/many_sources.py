"""What a society of many small sources costs: memory, idle CPU, and the time until it is ready."""

from __future__ import annotations

import argparse
import asyncio
import contextlib
import random
import sqlite3
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import psutil

from sourcewise.profiles.schema import quoted

from .questions import MOVIES
from .report import Figure, report
from .running import RunningSociety

_SPIDER_DATABASES = 166
_SAMPLE = 40
_MB = 2**20


def generate(folder: Path, count: int, tables: int, rows: int) -> list[Path]:
    """SQLite databases with tables of five columns. No two have a table of the same name."""
    folder.mkdir()
    chance = random.Random(0)
    files = [folder / f"shop_{number}.sqlite" for number in range(count)]
    for file in files:
        with contextlib.closing(sqlite3.connect(file)) as database, database:
            database.execute("PRAGMA synchronous = OFF")
            for table in (f"{file.stem}_list_{number}" for number in range(tables)):
                database.execute(f"CREATE TABLE {table} (id INTEGER PRIMARY KEY, name, town, year, price)")
                values = (
                    (
                        row,
                        f"item {chance.getrandbits(40)}",
                        f"town {row % 7}",
                        1950 + row % 70,
                        chance.random(),
                    )
                    for row in range(rows)
                )
                database.executemany(f"INSERT INTO {table} VALUES (?, ?, ?, ?, ?)", values)
    return files


def spider_files(spider: Path, scratch: Path) -> list[Path]:
    if (archive := spider / "databases.tar.xz").exists():
        with tarfile.open(archive) as packed:
            for member in packed:
                if member.name.endswith(".sqlite") and (content := packed.extractfile(member)):
                    (scratch / Path(member.name).name).write_bytes(content.read())
        spider = scratch
    return sorted(spider.rglob("*.sqlite"))


def _init(base: Path, files: list[Path]) -> Path:
    command = [sys.executable, "-m", "sourcewise.cli", "init", str(base), *map(str, files)]
    subprocess.run(command, check=True, capture_output=True)
    return base


@contextlib.contextmanager
def _timed_start(base: Path, scratch: Path) -> Iterator[tuple[RunningSociety, float]]:
    began = time.monotonic()
    with RunningSociety(base, Path(tempfile.mkdtemp(dir=scratch)), "--port", "0") as society:
        yield society, time.monotonic() - began


def _processes(society: RunningSociety) -> list[psutil.Process]:
    launcher = psutil.Process(society.process.pid)
    return [launcher, *launcher.children(recursive=True)]


def _megabytes(society: RunningSociety) -> float:
    """Pages that processes share count once, where the system tells (PSS)."""
    memories = [process.memory_full_info() for process in _processes(society)]
    return sum(getattr(memory, "pss", memory.rss) for memory in memories) / _MB


def _idle_cores(society: RunningSociety, seconds: float) -> float:
    processes = _processes(society)
    before = sum(sum(process.cpu_times()[:2]) for process in processes)
    time.sleep(seconds)
    return float(sum(sum(process.cpu_times()[:2]) for process in processes) - before) / seconds


def _row_counts(file: Path) -> dict[str, int]:
    with contextlib.closing(sqlite3.connect(file)) as database:
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
        return {
            table.lower(): database.execute(f"SELECT count(*) FROM {quoted(table)}").fetchone()[0]
            for (table,) in tables
        }


async def _ask_sample(society: RunningSociety, files: list[Path]) -> tuple[int, int]:
    """The sources that are up, and how many answers differ from SQLite's on the source that gave them."""
    by_name, wrong = {file.stem: file for file in files}, 0
    async with society.client() as client:
        for file in random.Random(0).sample(files, min(_SAMPLE, len(files))):
            table, _ = max(_row_counts(file).items(), key=lambda counted: counted[1])
            answer = await client.ask(f"SELECT count(*) AS n FROM {quoted(table)}", language="sql")
            wrong += int(str(answer.rows[0][0])) != _row_counts(by_name[answer.source]).get(table)
        return len((await client.search())["sources"]), wrong


def _figures(files: list[Path], scratch: Path, idle_seconds: float, *, targets: bool) -> Iterator[Figure]:
    label = f"{len(files):,} sources"
    base = _init(scratch / f"base-{len(files)}", files)
    with _timed_start(MOVIES, scratch) as (_, movies_seconds):
        pass
    with _timed_start(base, scratch) as (society, seconds):
        yield Figure(
            f"{label}: time until ready, in starts of `movies`",
            seconds / movies_seconds,
            f"{seconds:.1f} s against {movies_seconds:.1f} s",
            at_most=3 if targets else None,
        )
        up, wrong = asyncio.run(_ask_sample(society, files))
        yield Figure(f"{label}: up", up, at_least=len(files))
        yield Figure(f"{label}: wrong answers", wrong, f"of {min(_SAMPLE, len(files))} queries", at_most=0)
        yield Figure(
            f"{label}: memory after those, MB",
            _megabytes(society),
            f"{len(_processes(society))} processes",
            at_most=1000 if targets else None,
        )
        yield Figure(
            f"{label}: cores busy while idle",
            _idle_cores(society, idle_seconds),
            at_most=0.1 if targets else None,
        )
        yield Figure(f"{label}: leases that lapsed", society.output().count(" is down"), at_most=0)


def _all_figures(spider: Path | None, scratch: Path, *, quick: bool) -> Iterator[Figure]:
    if spider:
        files = spider_files(spider, scratch)
    else:
        files = generate(scratch / "like-spider", 40 if quick else _SPIDER_DATABASES, 5, 30 if quick else 350)
    yield from _figures(files, scratch, 5 if quick else 20, targets=True)
    if not quick:
        yield from _figures(generate(scratch / "small", 1000, 1, 20), scratch, 20, targets=False)


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "spider",
        nargs="?",
        type=Path,
        help="a folder with Spider's .sqlite files or their databases.tar.xz; without it, 166 are generated",
    )
    parser.add_argument("--quick", action="store_true", help="40 generated databases, and no run of 1,000")
    options = parser.parse_args(argv)
    with tempfile.TemporaryDirectory() as scratch:
        title = "Many sources: " + ("Spider's databases" if options.spider else "generated databases")
        return report(title, _all_figures(options.spider, Path(scratch), quick=options.quick))


if __name__ == "__main__":
    sys.exit(main())
