"""The time and memory of `init`, whole process against whole process."""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from .report import Figure, report

_SOURCEWISE = (sys.executable, "-m", "sourcewise.cli")
_SUMMARIZE = "import duckdb, sys; duckdb.execute('SUMMARIZE FROM read_csv(?)', sys.argv[1:]).fetchall()"
# In a process of its own: a child's peak memory is never reported as less than its parent's.
_WRITE = """import pathlib, sys; from benchmarks.sales import write_sales
write_sales(pathlib.Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]))"""
_KINDS = {"CSV": ".csv", "SQLite": ".sqlite", "Parquet": ".parquet"}
_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.cpu_seconds:.1f} s of CPU, {self.megabytes:.0f} MB"


def _usage(command: Sequence[object]) -> Usage:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output)
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            output.seek(0)
            raise RuntimeError(f"{command} failed:\n{output.read().decode()}")
    return Usage(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss * _RSS_UNIT / 1e6)


def _median(usages: Sequence[Usage]) -> Usage:
    return Usage(*map(statistics.median, zip(*usages, strict=True)))


def _init(data: Path, rounds: int, program: Sequence[object] = _SOURCEWISE) -> Usage:
    usages = []
    for _ in range(rounds):
        with tempfile.TemporaryDirectory() as folder:
            usages.append(_usage([*program, "init", Path(folder, "base"), data]))
    return _median(usages)


def _sales(folder: Path, suffix: str, rows: int) -> Path:
    (folder := folder / f"{rows}{suffix}").mkdir(exist_ok=True)
    if not (file := folder / f"sales{suffix}").exists():
        _usage([sys.executable, "-c", _WRITE, folder, suffix, rows])
    return file


def _large_tables(
    folder: Path, kinds: Sequence[str], rows: int, rounds: int, tenfold: bool
) -> Iterator[Figure]:
    csv = _sales(folder, ".csv", rows)
    duck = _median([_usage([sys.executable, "-c", _SUMMARIZE, csv]) for _ in range(rounds)])
    for kind in kinds:
        ours = _init(_sales(folder, _KINDS[kind], rows), rounds)
        detail = f"{ours}; DuckDB {duck}"
        yield Figure(f"{kind}: times DuckDB's SUMMARIZE", ours.seconds / duck.seconds, detail, at_most=10)
        yield Figure(f"{kind}: MB", ours.megabytes, at_most=500)
        if tenfold:
            larger = _init(file := _sales(folder, _KINDS[kind], 10 * rows), 1)
            file.unlink()
            what = f"{kind}, ten times the rows: times the"
            yield Figure(f"{what} time", larger.seconds / ours.seconds, str(larger), at_most=12)
            yield Figure(f"{what} memory", larger.megabytes / ours.megabytes, at_most=2)


def _many_databases(folder: Path, release: Path) -> Iterator[Figure]:
    ours, theirs = _init(folder, 1), _init(folder, 1, [release])
    yield Figure(
        "share of release 1.0's time", ours.seconds / theirs.seconds, f"{ours}; 1.0 {theirs}", at_most=0.2
    )


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.profiling", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one round, and no table of ten times the rows")
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--kinds", nargs="*", choices=_KINDS, default=list(_KINDS))
    parser.add_argument("--spider", type=Path, metavar="FOLDER", help="Spider's databases, as SQLite files")
    parser.add_argument("--release", type=Path, metavar="COMMAND", help="the `sourcewise` of release 1.0")
    options = parser.parse_args(argv)
    if bool(options.spider) != bool(options.release):
        parser.error("--spider and --release go together")
    status, rounds = 0, 1 if options.quick else 3
    if options.kinds:
        with tempfile.TemporaryDirectory() as folder:
            figures = _large_tables(Path(folder), options.kinds, options.rows, rounds, not options.quick)
            status |= report(f"init on {options.rows:,} rows of six columns", figures)
    if options.spider:
        return status | report("init on Spider's databases", _many_databases(options.spider, options.release))
    print("\nSpider is not measured, as its data does not ship: add --spider FOLDER --release COMMAND")
    return status


if __name__ == "__main__":
    sys.exit(main())
