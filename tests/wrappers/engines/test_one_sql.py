"""Every engine gives SQLite's answer, and decimals, large integers and times stay exact."""

import random
from collections import Counter
from decimal import Decimal

import pytest

from sourcewise.config.errors import InputError
from sourcewise.queries.sql_dialect.spellings import in_sqlite_spelling
from tests.support.databases import in_sqlite, load
from tests.support.random_sql import random_query, random_tables

pytestmark = pytest.mark.slow

TABLES = random_tables(random.Random(1))
MONEY = [
    (1, Decimal("12345678901234567890.12"), Decimal("0.05"), 2**63 - 1, Decimal("1.5")),
    (2, Decimal("12345678901234567890.13"), Decimal("0.07"), 2**63 - 2, Decimal("7.0")),
    (3, Decimal("0.10"), Decimal("0.10"), -(2**63), Decimal("-0.1")),
    (4, Decimal("-0.20"), Decimal("0.20"), 1, Decimal("0.1")),
    (5, None, None, None, None),
]
MONEY_COLUMNS = "id INTEGER PRIMARY KEY, amount DECIMAL(30, 2), rate DECIMAL(4, 2), n BIGINT, x DECIMAL(3, 1)"


@pytest.fixture(scope="module", params=["duckdb", "postgresql", "mariadb"])
def database(request):
    return load(request.param, {**TABLES, "m": (MONEY_COLUMNS, MONEY)})


def answer(database, sql):
    with database.select(in_sqlite_spelling(sql), 60) as (names, rows):
        return names, list(rows)


def spelled(rows):
    """So that 1 and 1.0 differ, and 0.0 and -0.0 do not."""
    return [repr([cell + 0.0 if isinstance(cell, float) else cell for cell in row]) for row in rows]


def way(database, sql):
    copies = next(database.plans(in_sqlite_spelling(sql))).copies
    return "whole" if copies is None else "stages" if copies[0].table.startswith("part") else "copy"


def test_generated_queries(database):
    chance, ways = random.Random(2), Counter()
    with in_sqlite(TABLES) as reference:
        for sql, is_ordered in (random_query(chance) for _ in range(120)):
            cursor = reference.execute(sql)
            names, rows = answer(database, sql)
            arrange = list if is_ordered else sorted
            assert arrange(spelled(rows)) == arrange(spelled(cursor)), sql
            assert names == [column[0] for column in cursor.description]
            ways[way(database, sql)] += 1
    assert min(ways[name] for name in ("whole", "stages", "copy")) >= 10


@pytest.mark.parametrize(
    ("sql", "expected_way"),
    [
        ("SELECT i / 2, s LIKE 'a', s = 'A', s = \"b\" FROM t", "whole"),
        ("SELECT s, count(*), sum(r), avg(i), min(d) FROM t WHERE i > 0 GROUP BY s ORDER BY 2 DESC", "whole"),
        ("SELECT replace(s, 'a', 'drop table'), '/*! x */ %s {0} \\' FROM t LIMIT 3", "whole"),
        ("SELECT big * big FROM t", "whole"),  # it overflows there, and SQLite takes over
        ("SELECT s, round(avg(r), 1) FROM t GROUP BY s", "stages"),
        ("SELECT printf('%5s', s) FROM t WHERE i > 1 LIMIT 2", "stages"),
        ("SELECT s, max(id) FROM t GROUP BY i", "copy"),
        ("SELECT s, max(id) FROM t", "copy"),
        ("SELECT group_concat(s) FROM t WHERE i > 0", "copy"),
        ("SELECT rowid, s FROM t", "copy"),
        ("SELECT j.value, t.id FROM t, json_each('[1, 2]') j WHERE j.value = t.id", "copy"),
        ("SELECT * FROM (SELECT s FROM t ORDER BY r DESC, id) LIMIT 4", "copy"),
        ("SELECT i = 1 = 0, s < 'b' IS NULL FROM t", "copy"),
        ("SELECT (SELECT z.i FROM u z WHERE z.i > t.big) FROM t", "whole"),  # its first row
        ("SELECT id FROM t WHERE i IN ((SELECT i FROM u))", "copy"),
        ("SELECT printf('%d', count(*)) FROM (SELECT i FROM t UNION SELECT i FROM u) WHERE i = '7'", "copy"),
        ("SELECT id FROM t LIMIT (SELECT 2)", "copy"),
        ("SELECT 'x' 'y' FROM u", "copy"),
        ("SELECT * FROM (SELECT id, s FROM t) WHERE s > 'a' LIMIT 4", "whole"),
        ("SELECT * FROM (SELECT s, count(*) FROM t GROUP BY s) LIMIT 4", "copy"),
        ("SELECT s AS i FROM t WHERE i > 2 ORDER BY i", "whole"),
        ("SELECT date(d), strftime('%Y-%m-01', d), strftime('%d', d) FROM t WHERE '2020-01' < d", "whole"),
        ("SELECT count(*) FROM t UNION ALL SELECT max(s) FROM u", "stages"),
        ("SELECT s FROM t UNION ALL SELECT i FROM u LIMIT 30 OFFSET 20", "stages"),
        ("WITH w AS (SELECT max(i) m FROM t) SELECT m FROM w UNION ALL SELECT r FROM t ORDER BY 1", "stages"),
        ("SELECT i, sum(CASE WHEN id < 9 THEN r ELSE 0 END), sum(ifnull(r, -1)) FROM t GROUP BY i", "stages"),
        ("SELECT sum(iif(id < 9, r, i)) FROM t", "copy"),
        ("SELECT rank() OVER (), id, (SELECT total(z.id) FROM t z WHERE z.s = t.s) FROM t", "copy"),
    ],
)
def test_what_is_sent_and_what_is_computed_here(database, sql, expected_way):
    with in_sqlite(TABLES) as reference:
        assert spelled(answer(database, sql)[1]) == spelled(reference.execute(sql))
    assert way(database, sql) == expected_way


@pytest.mark.parametrize(
    ("sql", "rows"),
    [
        ("SELECT amount, n FROM m WHERE id = 1", [(Decimal("12345678901234567890.12"), 2**63 - 1)]),
        ("SELECT id FROM m WHERE amount = 12345678901234567890.13", [(2,)]),
        ("SELECT id FROM m WHERE amount > '12345678901234567890.12'", [(2,)]),
        ("SELECT id FROM m WHERE n = 9223372036854775806", [(2,)]),
        ("SELECT id FROM m ORDER BY amount DESC", [(2,), (1,), (3,), (4,), (5,)]),
        ("SELECT id FROM m WHERE rate BETWEEN 0.06 - 0.01 AND 0.06 + 0.01", [(1,), (2,)]),
        ("SELECT sum(amount), min(amount) FROM m", [(Decimal("24691357802469135780.15"), Decimal("-0.20"))]),
        ("SELECT sum(rate) = 0.3, avg(rate) FROM m WHERE id > 2", [(1, 0.15)]),
        (
            "SELECT amount * (1 - rate), -rate + id FROM m WHERE id = 3",
            [(Decimal("0.0900"), Decimal("2.90"))],
        ),
        (
            "SELECT x / 2, round(rate, 1), CAST(x AS INTEGER), x || '' FROM m WHERE id = 2",
            [(3.5, Decimal("0.1"), 7, "7.0")],
        ),
        (
            "SELECT coalesce(rate, 0), CASE WHEN id = 1 THEN rate ELSE 1.5 END FROM m WHERE id = 5",
            [(Decimal("0.00"), Decimal("1.50"))],
        ),
        ("SELECT a.id, b.id FROM m a JOIN m b ON a.rate = b.x", [(3, 4)]),
        ("SELECT id FROM m WHERE x IN (SELECT id + 6 FROM m)", [(2,)]),
        ("SELECT id FROM m WHERE amount NOT IN (SELECT x FROM m)", []),  # it has a NULL
        ("SELECT count(*) FROM m, u WHERE n NOT IN (SELECT nullif(id, 2) FROM m)", [(0,)]),
        ("SELECT x FROM m WHERE id = 2 UNION SELECT 7", [(Decimal("7.0"),)]),
        (
            "SELECT sum(rate) OVER (ORDER BY id ROWS 1 PRECEDING) FROM m LIMIT 1 OFFSET 3",
            [(Decimal("0.30"),)],
        ),
        ("SELECT count(DISTINCT amount), group_concat(x) FROM m WHERE rate", [(4, "1.5,7.0,-0.1,0.1")]),
        ("SELECT id FROM m WHERE x > 1e0 AND x < sqrt(4)", [(1,)]),
    ],
)
@pytest.mark.parametrize("small_rows", [-1, 10**6], ids=["sent", "here"])
def test_exact_numbers(database, sql, rows, small_rows, monkeypatch):
    monkeypatch.setattr(database, "small_rows", small_rows)
    assert spelled(answer(database, sql)[1]) == spelled(rows)


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("SELECT nope FROM t", "no such column: nope"),
        ("SELECT * FROM nope", "no such table: nope"),
        ("SELECT sum(n) FROM m WHERE n > 0", "integer overflow"),
        ("SELECT rowid, amount FROM m", "'amount' cannot be kept exact in a query with the column rowid"),
        ("SELECT name FROM sqlite_master", "only a SQLite file has"),
        ("SELECT * FROM read_csv('t.csv')", "no such table"),
    ],
)
def test_refusals_are_alike(database, sql, cause):
    with pytest.raises(InputError, match=cause):
        answer(database, sql)
