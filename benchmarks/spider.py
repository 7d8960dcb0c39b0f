"""SQL routing among the schemas of Spider (Yu et al., 2018), each registered as an empty SQLite source.

The folder holds schemas.json ({database: {table: [column]}}) and queries.jsonl ({"database", "sql"} a line).
"""

from __future__ import annotations

import argparse
import json
import sqlite3
import statistics
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from sourcewise.config.errors import InputError
from sourcewise.kb import SelectionBase
from sourcewise.profiles.schema import quoted
from sourcewise.queries import parse
from sourcewise.scaffold import add_sources, data_files

from .report import Figure, report


def write_database(path: Path, tables: dict[str, list[str]]) -> None:
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA synchronous = OFF")
        for table, columns in tables.items():
            if not table.startswith("sqlite_"):  # SQLite's own
                connection.execute(f"CREATE TABLE {quoted(table)} ({', '.join(map(quoted, columns))})")


def able_to_run(sql: str, connections: dict[str, sqlite3.Connection]) -> set[str]:
    """The databases on which SQLite itself accepts the query: the best that any router could do."""
    able = set()
    for name, connection in connections.items():
        try:
            connection.execute(sql)
        except sqlite3.OperationalError:
            continue
        able.add(name)
    return able


def figures(data: Path, scratch: Path, step: int) -> Iterator[Figure]:
    schemas = json.loads((data / "schemas.json").read_text(encoding="utf-8"))
    lines = (data / "queries.jsonl").read_text(encoding="utf-8").splitlines()
    cases = [json.loads(line) for line in lines[::step]]
    for name, tables in schemas.items():
        write_database(scratch / f"{name}.sqlite", tables)
    files = {name: scratch / f"{name}.sqlite" for name in schemas}
    add_sources(scratch / "base", data_files(files.values()), lambda *_: None)
    base = SelectionBase.load(scratch / "base")
    connections = {name: sqlite3.connect(str(path)) for name, path in files.items()}

    described = ruled_out = among_best = exact = 0
    best_counts, able_counts = [], []
    for case in cases:
        try:
            query = parse(case["sql"], "sql")
        except InputError as error:
            print(f"{error}\n  {case['sql']}", file=sys.stderr)
            continue
        described += any(fact.startswith("cref(") for fact in base.describe(query).derived_facts)
        selection, able = base.select(query), able_to_run(case["sql"], connections)
        ruled_out += case["database"] not in selection.candidates
        among_best += case["database"] in selection.best
        exact += set(selection.candidates) == able
        best_counts.append(len(selection.best))
        able_counts.append(len(able))
    for connection in connections.values():
        connection.close()

    total = len(cases)
    yield Figure("queries described", described, f"of {total}, over {len(files)} sources", at_least=total)
    yield Figure("right database ruled out", ruled_out, f"of {total}", at_most=0)
    yield Figure(
        "right database among the best", among_best / total, f"{among_best} of {total}", at_least=0.95
    )
    alone = f"one alone for {best_counts.count(1)} queries, at most {max(best_counts)}"
    yield Figure("best sources per query, mean", statistics.mean(best_counts), alone)
    yield Figure(
        "sources on which SQLite can run the query, mean",
        statistics.mean(able_counts),
        f"exactly the candidates for {exact} of {total}",
    )


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, help="the folder with schemas.json and queries.jsonl")
    parser.add_argument("--quick", action="store_true", help="every tenth query")
    arguments = parser.parse_args(argv)
    if arguments.data is None:
        print("\nSpider is not measured, as its data does not ship: python -m benchmarks.spider FOLDER")
        return 0
    if not all((arguments.data / name).is_file() for name in ("schemas.json", "queries.jsonl")):
        parser.error(f"{arguments.data} lacks schemas.json or queries.jsonl")
    with tempfile.TemporaryDirectory() as scratch:
        return report(
            "SQL routing on Spider", figures(arguments.data, Path(scratch), 10 if arguments.quick else 1)
        )


if __name__ == "__main__":
    sys.exit(main())
