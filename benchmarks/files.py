"""`sourcewise run` on large CSV and Parquet files, whole process against whole process."""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .report import Figure, report
from .sales import FILTER_AND_GROUP

_DUCKDB_ALONE = """
import sys, duckdb
duckdb.execute(f"CREATE VIEW sales AS FROM '{sys.argv[2]}'")
for row in duckdb.execute(sys.argv[1]).fetchall():
    print(*row, sep=",")
"""
# A child's peak memory starts at its parent's, so the process that measures leaves the writing to another.
_WRITE = """
import sys, pathlib, benchmarks.sales
benchmarks.sales.write_sales(pathlib.Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]))
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.cpu_seconds:.2f} s of CPU), {self.megabytes:.0f} MB"


def _run(command: list[str]) -> tuple[Cost, list[str]]:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        lines = process.stdout.read().splitlines()
        _, status, used = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return Cost(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024), lines


def _costs(suffix: str, rows: int, rounds: int) -> tuple[Cost, Cost]:
    """The median costs of Sourcewise and of DuckDB alone, which take turns and must agree."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-c", _WRITE, folder, suffix, str(rows)], check=True)
        data = str(Path(folder, f"sales{suffix}"))
        ours = [
            sys.executable,
            "-m",
            "sourcewise.cli",
            "run",
            "--format",
            "csv",
            "-c",
            FILTER_AND_GROUP,
            data,
        ]
        alone = [sys.executable, "-c", _DUCKDB_ALONE, FILTER_AND_GROUP, data]
        runs = [(_run(ours), _run(alone)) for _ in range(rounds)]
    if any(answer[1:] != expected for (_, answer), (_, expected) in runs):
        raise RuntimeError(f"the answers on {suffix} differ")
    first, second = (
        Cost(*map(statistics.median, zip(*(run[side][0] for run in runs), strict=True))) for side in (0, 1)
    )
    return first, second


def figures(quick: bool) -> Iterator[Figure]:
    rows, rounds = 1_000_000, 1 if quick else 5
    for title, suffix in (("CSV", ".csv"), ("Parquet", ".parquet")):
        ours, alone = _costs(suffix, rows, rounds)
        what = f"`run` on {rows:,} rows of {title}, over DuckDB alone"
        yield Figure(what, ours.seconds / alone.seconds, f"{ours} against {alone}", at_most=5)
        if not quick:
            larger, _ = _costs(suffix, 10 * rows, 1)
            yield Figure(
                f"ten times the rows of {title}: time", larger.seconds / ours.seconds, str(larger), at_most=12
            )
            yield Figure(
                f"ten times the rows of {title}: memory", larger.megabytes / ours.megabytes, at_most=2
            )


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.files", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one round, and without ten million rows")
    return report("Large files", figures(parser.parse_args().quick))


if __name__ == "__main__":
    sys.exit(main())
