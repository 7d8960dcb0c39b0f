"""Spider's and TPC-H's queries on every engine, against one reference. The data is not shipped.

--spider is a folder with databases.tar.xz and queries.jsonl ({"database", "sql"} a line).
--tpch is a folder with queries.jsonl ({"name", "standard"} a line); tpchgen-cli makes the tables.
"""

from __future__ import annotations

import argparse
import json
import math
import sqlite3
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from decimal import Decimal
from pathlib import Path
from typing import Any

from sourcewise.config.errors import InputError
from sourcewise.queries import parse
from sourcewise.queries.sql_dialect.spellings import in_sqlite_spelling
from sourcewise.wrappers import open_source
from sourcewise.wrappers.engines.database import EngineDatabase
from sourcewise.wrappers.engines.duck import open_duckdb
from sourcewise.wrappers.tables.database import Database
from tests.support.databases import SERVERS, ScriptedDuck, in_sqlite, load, running_server

from .report import Figure, report

Tables = dict[str, tuple[str, list[Any]]]
ENGINES = ("duckdb", *SERVERS)


def same_rows(ours: Sequence[Sequence[Any]], theirs: Sequence[Sequence[Any]]) -> bool:
    """In any order. Two exact numbers must be equal, and a real may differ in its last digits."""

    def is_number(cell: Any) -> bool:
        return isinstance(cell, int | float | Decimal)

    def order(row: Sequence[Any]) -> list[str]:
        return [f"{float(cell):.9g}" if is_number(cell) else str(cell) for cell in row]

    def same(a: Any, b: Any) -> bool:
        if not (is_number(a) and is_number(b)):
            return str(a) == str(b)
        return math.isclose(a, b, rel_tol=1e-11) if float in (type(a), type(b)) else bool(a == b)

    pairs = zip(sorted(ours, key=order), sorted(theirs, key=order), strict=False)
    return len(ours) == len(theirs) and all(
        same(*cells) for a, b in pairs for cells in zip(a, b, strict=True)
    )


def compare(what: str, cases: Sequence[tuple[Database, str, str, list[Any]]]) -> Figure:
    """Each case is a database, a label, a query and the expected rows."""
    wrong, sent = [], 0
    for database, label, text, expected in cases:
        try:
            sql = in_sqlite_spelling(parse(text).text)
            with database.select(sql, 120) as (_, rows):
                if not same_rows(list(rows), expected):
                    wrong.append(label)
        except InputError as error:
            wrong.append(f"{label} ({error})")
            continue
        sent += isinstance(database, EngineDatabase) and next(database.plans(sql)).copies is None
    detail = f"{sent} sent whole" + "".join(f"; differs: {label}" for label in wrong)
    return Figure(f"{what}: right answers", len(cases) - len(wrong), detail, at_least=len(cases))


def _lines(folder: Path) -> list[Any]:
    return [json.loads(line) for line in (folder / "queries.jsonl").read_text(encoding="utf-8").splitlines()]


def _typed_tables(file: Path) -> Tables:
    """A column of mixed types becomes text, since only SQLite can hold it as it is."""
    tables = {}
    with closing(sqlite3.connect(file)) as connection:
        for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
            cursor = connection.execute(f'SELECT * FROM "{name}"')
            rows, declared, columns = cursor.fetchall(), [], []
            for at, (title, *_) in enumerate(cursor.description):
                kinds = {type(row[at]) for row in rows} - {type(None)}
                kind = int if kinds == {int} else float if kinds and kinds <= {int, float} else str
                declared.append(f'"{title}" ' + {int: "BIGINT", float: "DOUBLE PRECISION", str: "TEXT"}[kind])
                columns.append([None if row[at] is None else kind(row[at]) for row in rows])
            tables[name] = ", ".join(declared), list(zip(*columns, strict=True))
    return tables


def spider(folder: Path, scratch: Path) -> Iterator[Figure]:
    queries = _lines(folder)
    databases = {}
    with tarfile.open(folder / "databases.tar.xz") as archive:
        for member in archive:
            name = Path(member.name).stem
            if any(q["database"] == name for q in queries) and (stream := archive.extractfile(member)):
                (scratch / name).write_bytes(stream.read())
                databases[name] = _typed_tables(scratch / name)
    expected = []
    for name, tables in databases.items():
        with in_sqlite(tables) as reference:
            own = (query["sql"] for query in queries if query["database"] == name)
            expected += [(name, sql, reference.execute(sql).fetchall()) for sql in own]
    for engine in ENGINES:
        loaded = {name: load(engine, tables) for name, tables in databases.items()}
        cases = [(loaded[name], sql, sql, rows) for name, sql, rows in expected]
        yield compare(f"Spider on {engine}, sending all that it can", cases)


def tpch(folder: Path, scratch: Path, scale: float) -> Iterator[Figure]:
    generator = Path(sys.executable).with_name("tpchgen-cli")
    subprocess.run(
        [generator, "parquet", f"-s{scale}", f"--output-dir={scratch}"], check=True, capture_output=True
    )
    files = sorted(scratch.glob("*.parquet"))
    views = [f"CREATE VIEW {file.stem} AS FROM read_parquet('{file}')" for file in files]
    tables: Tables = {}
    with closing(open_duckdb()) as reference:
        for file, view in zip(files, views, strict=True):
            described = reference.execute(f"{view}; DESCRIBE {file.stem}").fetchall()
            columns = ", ".join(
                f"{name} {kind.replace('VARCHAR', 'VARCHAR(200)')}" for name, kind, *_ in described
            )
            tables[file.stem] = (
                columns,
                reference.execute(f"SELECT COLUMNS(*)::TEXT FROM {file.stem}").fetchall(),
            )
        expected = [
            (q["name"], q["standard"], reference.execute(q["standard"]).fetchall()) for q in _lines(folder)
        ]
    keys = [(name, c.split()[0]) for name, (columns, _) in tables.items() for c in columns.split(", ")]
    indexes = [f"CREATE INDEX by_{key} ON {name} ({key})" for name, key in keys if key.endswith("key")]

    def opened(engine: str) -> Any:
        if engine == "duckdb":
            database = ScriptedDuck(*views)
            database.files = files
            return database
        if engine == "sqlite":
            as_reals = {name: (c.replace("DECIMAL", "REAL"), rows) for name, (c, rows) in tables.items()}
            with in_sqlite(as_reals) as connection:
                connection.executescript(f"{';'.join(indexes)}; ANALYZE; VACUUM INTO '{scratch}/tpch.db'")
            source: Any = open_source(scratch / "tpch.db")
            return source.database
        server = running_server(engine)
        name = server.new_database(*(f"CREATE TABLE {table} ({c})" for table, (c, _) in tables.items()))
        for table, (_, rows) in tables.items():
            server.insert(name, table, rows)
        server.run(
            name, *indexes, "ANALYZE" if engine == "postgresql" else f"ANALYZE TABLE {', '.join(tables)}"
        )
        source = open_source(server.url(name))
        return source.database

    for engine in ("sqlite", *ENGINES):
        database = opened(engine)
        yield compare(f"TPC-H on {engine}", [(database, *case) for case in expected])
        if engine == "duckdb":
            database.small_rows = math.inf
            yield compare("TPC-H on duckdb, computed here", [(database, *case) for case in expected])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--spider", type=Path)
    parser.add_argument("--tpch", type=Path)
    parser.add_argument("--quick", action="store_true", help="TPC-H at scale 0.01, not 0.1")
    options = parser.parse_args()
    if not (options.spider or options.tpch):
        parser.error("give --spider, --tpch or both")
    with tempfile.TemporaryDirectory() as scratch:
        status = report("Spider", spider(options.spider, Path(scratch))) if options.spider else 0
        if options.tpch:
            status |= report("TPC-H", tpch(options.tpch, Path(scratch), 0.01 if options.quick else 0.1))
    return status


if __name__ == "__main__":
    sys.exit(main())
