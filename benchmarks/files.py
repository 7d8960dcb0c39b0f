"""`sourcewise run` on large CSV and Parquet files, whole process against whole process."""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .processes import SOURCEWISE, Usage, measured, median, sales_file
from .report import Figure, report
from .sales import FILTER_AND_GROUP

_DUCKDB_ALONE = """
import sys, duckdb
duckdb.execute("SET enable_progress_bar = false")
duckdb.execute(f"CREATE VIEW sales AS FROM '{sys.argv[2]}'")
for row in duckdb.execute(sys.argv[1]).fetchall():
    print(*row, sep=",")
"""


def _costs(suffix: str, rows: int, rounds: int) -> tuple[Usage, Usage]:
    """The median costs of Sourcewise and of DuckDB alone, which take turns and must agree."""
    with tempfile.TemporaryDirectory() as folder:
        data = sales_file(Path(folder), suffix, rows)
        ours = [*SOURCEWISE, "run", "--format", "csv", "-c", FILTER_AND_GROUP, data]
        alone = [sys.executable, "-c", _DUCKDB_ALONE, FILTER_AND_GROUP, data]
        runs = [(measured(ours), measured(alone)) for _ in range(rounds)]
    if any(answer.splitlines()[1:] != expected.splitlines() for (_, answer), (_, expected) in runs):
        raise RuntimeError(f"the answers on {suffix} differ")
    return median([usage for (usage, _), _ in runs]), median([usage for _, (usage, _) in runs])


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
