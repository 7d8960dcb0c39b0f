"""The time and memory of `init`, whole process against whole process."""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from .processes import SOURCEWISE, Usage, measured, median, sales_file
from .report import Figure, report

_SUMMARIZE = "import duckdb, sys; duckdb.execute('SUMMARIZE FROM read_csv(?)', sys.argv[1:]).fetchall()"
_KINDS = {"CSV": ".csv", "SQLite": ".sqlite", "Parquet": ".parquet"}


def _init(data: Path, rounds: int, program: Sequence[object] = SOURCEWISE) -> Usage:
    usages = []
    for _ in range(rounds):
        with tempfile.TemporaryDirectory() as folder:
            usages.append(measured([*program, "init", Path(folder, "base"), data])[0])
    return median(usages)


def _large_tables(
    folder: Path, kinds: Sequence[str], rows: int, rounds: int, tenfold: bool
) -> Iterator[Figure]:
    csv = sales_file(folder, ".csv", rows)
    duck = median([measured([sys.executable, "-c", _SUMMARIZE, csv])[0] for _ in range(rounds)])
    for kind in kinds:
        ours = _init(sales_file(folder, _KINDS[kind], rows), rounds)
        detail = f"{ours}; DuckDB {duck}"
        yield Figure(f"{kind}: times DuckDB's SUMMARIZE", ours.seconds / duck.seconds, detail, at_most=10)
        yield Figure(f"{kind}: MB", ours.megabytes, at_most=500)
        if tenfold:
            larger = _init(file := sales_file(folder, _KINDS[kind], 10 * rows), 1)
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
