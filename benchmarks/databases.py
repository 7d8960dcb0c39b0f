"""A filter and a grouping on PostgreSQL and MariaDB, through an open source and through the driver alone."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator
from contextlib import closing

from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.databases import SERVERS, ServerMissing, running_server

from .report import Figure, report, side_by_side

QUERY = "SELECT region, count(*), sum(amount) FROM sales WHERE quantity > 3 GROUP BY region ORDER BY region"
_CREATE = """CREATE TABLE sales (id INTEGER PRIMARY KEY, region VARCHAR(20), product VARCHAR(20),
                                 day DATE, quantity INTEGER, amount DOUBLE PRECISION)"""
_FILL = """INSERT INTO sales SELECT seq, concat('region ', seq % 12), concat('product ', seq % 997), {day},
                                    seq % 10, seq % 4001 / 4.0 FROM {numbers}"""
_SPELLINGS = {
    "postgresql": ("DATE '2020-01-01' + seq % 1500", "generate_series(1, {}) AS seq", "VACUUM ANALYZE sales"),
    "mariadb": ("DATE '2020-01-01' + INTERVAL seq % 1500 DAY", "seq_1_to_{}", "ANALYZE TABLE sales"),
}


def measure(engine: str, rows: int, rounds: int) -> Figure:
    server = running_server(engine)
    day, numbers, analyse = _SPELLINGS[engine]
    name = server.new_database(_CREATE, _FILL.format(day=day, numbers=numbers.format(rows)), analyse)
    source = open_source(server.url(name))
    with closing(server.connect(name)) as connection, connection.cursor() as cursor:

        def directly() -> list[tuple[object, ...]]:
            cursor.execute(QUERY)
            return list(cursor.fetchall())

        if directly() != list(source.select(QUERY, 60).rows):
            raise SystemExit(f"the source's answer differs from {engine}'s own")
        ours, theirs = side_by_side(lambda: source.answer(parse(QUERY)), directly, rounds=rounds)
    return Figure(
        f"{engine}, {rows:,} rows: time of an open source over the driver's",
        ours / theirs,
        f"{ours * 1000:.0f} ms against {theirs * 1000:.0f} ms",
        at_most=1.5 if engine == "postgresql" else None,
    )


def figures(quick: bool) -> Iterator[Figure]:
    for engine in SERVERS:
        try:
            yield measure(engine, 300_000 if quick else 1_000_000, 7 if quick else 15)
        except ServerMissing as reason:
            print(f"skipped: {reason}", file=sys.stderr)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    return report("Database servers", figures(parser.parse_args().quick))


if __name__ == "__main__":
    sys.exit(main())
