"""A selection by value on a million rows, in XML-QL and in SQL, whole process against whole process."""

from __future__ import annotations

import argparse
import csv
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from tests.support.databases import SERVERS, ServerMissing, running_server

from .report import Figure, report, side_by_side
from .sales import COLUMNS, write_sales

_ROWS = 1_000_000
_SELECTIONS = {"a name": ("customer", "'customer 4711'"), "a number": ("id", "471100")}


def _run(query: str, data: str, answers: list[list[str]]) -> None:
    command = [sys.executable, "-m", "sourcewise.cli", "run", "--format", "csv", "-c", query, data]
    answers.append(subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines())


def _figures_on(title: str, data: str, rounds: int) -> Iterator[Figure]:
    for what, (column, value) in _SELECTIONS.items():
        sql = f"SELECT day, quantity FROM sales WHERE {column} = {value}"
        xmlql = (
            f"WHERE <sales><row><{column}>{value}</><day>$d</><quantity>$q</></></> "
            "CONSTRUCT <row><day>$d</><quantity>$q</></>"
        )
        answers: list[list[str]] = []
        ours, theirs = side_by_side(
            *(partial(_run, query, data, answers) for query in (xmlql, sql)), rounds=rounds
        )
        # PostgreSQL scans a large table in parallel, and gives its rows in any order.
        if sorted(answers[0]) != sorted(answers[1]) or len(answers[0]) < 2:
            raise AssertionError(f"{title}, by {what}: the two answers differ, or are empty")
        yield Figure(
            f"{title}, by {what}: XML-QL over SQL",
            ours / theirs,
            f"{ours:.2f} s against {theirs:.2f} s",
            at_most=3,
        )


def _on_server(engine: str, table: Path) -> str:
    server = running_server(engine)
    name = server.new_database(f"CREATE TABLE sales ({COLUMNS})")
    with table.open(newline="") as stream:
        rows = islice(csv.reader(stream), 1, None)
        while batch := list(islice(rows, 20_000)):
            server.insert(name, "sales", batch)
    return str(server.url(name))


def _figures(quick: bool) -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        for title, suffix in (("CSV", ".csv"), ("Parquet", ".parquet"), ("SQLite", ".sqlite")):
            yield from _figures_on(title, str(write_sales(Path(folder), suffix, _ROWS)), 1 if quick else 5)
        for engine in () if quick else SERVERS:
            try:
                yield from _figures_on(engine, _on_server(engine, Path(folder, "sales.csv")), 5)
            except ServerMissing as reason:
                print(f"{engine} is left out: {reason}", file=sys.stderr)


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one round, and no servers")
    return report(f"XML-QL on {_ROWS:,} rows", _figures(parser.parse_args(argv).quick))


if __name__ == "__main__":
    raise SystemExit(main())
