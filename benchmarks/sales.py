"""The large table that the benchmarks of data sources share: made-up sales, in six columns."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

FILTER_AND_GROUP = (
    "SELECT region, count(*), sum(quantity) FROM sales WHERE price > 500 GROUP BY region ORDER BY region"
)
COLUMNS = "id INTEGER, customer TEXT, region TEXT, day TEXT, quantity INTEGER, price REAL"

_REGIONS = ["North", "South", "East", "West", "Centre", "Coast", "Hills", "Islands"]
_ROWS = f"""
    SELECT i + 1 AS id,
           'customer ' || hash(i, 1) % 50000 AS customer,
           {_REGIONS}[1 + (hash(i, 2) % {len(_REGIONS)})::INTEGER] AS region,
           DATE '2015-01-01' + (hash(i, 3) % 3650)::INTEGER AS day,
           1 + (hash(i, 4) % 20)::INTEGER AS quantity,
           (hash(i, 5) % 100000 / 100)::DECIMAL(8, 2) AS price
    FROM range(?) AS numbers(i)
"""


def write_sales(folder: Path, suffix: str, rows: int = 1_000_000) -> Path:
    """Writes `sales.csv`, `sales.parquet` or `sales.sqlite`. The same number of rows gives the same rows."""
    import duckdb  # here, so that a process that only measures stays small

    path = folder / f"sales{suffix}"
    with duckdb.connect() as connection:
        connection.execute("SET enable_progress_bar = false")
        if suffix != ".sqlite":
            target = str(path).replace("'", "''")
            connection.execute(f"COPY ({_ROWS}) TO '{target}'", [rows])
            return path
        connection.execute(
            f"SELECT * REPLACE (day::TEXT AS day, price::DOUBLE AS price) FROM ({_ROWS})", [rows]
        )
        with closing(sqlite3.connect(path)) as database, database:
            database.execute(f"CREATE TABLE sales ({COLUMNS})")
            while batch := connection.fetchmany(50_000):
                database.executemany("INSERT INTO sales VALUES (?, ?, ?, ?, ?, ?)", batch)
    return path
