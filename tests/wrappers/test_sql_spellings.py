"""The standard's and other dialects' spellings give the answers that their users expect."""

import sqlite3
from contextlib import closing

import pytest

from sourcewise.config.errors import InputError
from sourcewise.queries import parse
from sourcewise.queries.sql_dialect import read_sql, write_sql
from sourcewise.queries.sql_dialect.spellings import in_sqlite_spelling
from sourcewise.wrappers import open_source

SCRIPT = """
CREATE TABLE t (id INTEGER, name TEXT, day TEXT, at TEXT, share REAL, top INTEGER, date TEXT);
INSERT INTO t VALUES (1, 'Émile', '2020-01-31', '2020-01-31 10:00:00+00:00', 0.07, 5, 'x'),
                     (2, 'emma', '2021-03-15', '2021-03-15 00:00:00', 0.5, 6, 'y'),
                     (3, NULL, NULL, NULL, NULL, NULL, NULL);
CREATE TABLE "sales.orders" (id INTEGER);
INSERT INTO "sales.orders" VALUES (9);
"""


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    path = tmp_path_factory.mktemp("spellings") / "t.db"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(SCRIPT)
    return open_source(path)


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("DATE '1998-12-01' - INTERVAL '90' DAY", "1998-09-02"),
        ("DATE '2020-02-29' + INTERVAL '1 year'", "2021-02-28"),
        ("DATE '2020-02-29' + INTERVAL '1 year 1 month'", "2021-03-29"),
        ("day + INTERVAL 1 MONTH", "2020-02-29"),
        ("day + INTERVAL '1 month 2 days'", "2020-03-02"),
        ("day + INTERVAL '1' DAY + INTERVAL '1' DAY", "2020-02-02"),
        ("at - INTERVAL '2' HOUR", "2020-01-31 08:00:00"),
        ("date_sub(day, INTERVAL 1 WEEK)", "2020-01-24"),
        ("day + INTERVAL -1 DAY", "2020-01-30"),
        ("DATE '2020-01-01' + 31", "2020-02-01"),
        ("day - DATE '2020-01-01'", 30),
        ("EXTRACT(YEAR FROM day) + 1", 2021),
        ("EXTRACT(QUARTER FROM DATE '2020-04-01')", 2),
        ("EXTRACT(WEEK FROM DATE '2021-01-03')", 53),
        ("YEAR(day) * 100 + MONTH(day)", 202001),
        ("date_trunc('quarter', DATE '2020-06-30')", "2020-04-01"),
        ("at::date", "2020-01-31"),
        ("CAST(at AS DATE)", "2020-01-31"),
        ("CAST(top AS DATE) || CAST('2024' AS DATE)", "52024"),
        ("day::date + top", "2020-02-05"),
        ("day::date - top", "2020-01-26"),
        ("DATE '2020-03-01' - day", 30),
        ("at::timestamp - '2020-01-30 22:00'", 0.5),
        ("now() - day > 366", 1),
        ("date_trunc('month', day) - 1", "2019-12-31"),
        ("day + '2 days'::interval", "2020-02-02"),
        ("'low'::level || '::1'::inet", "low::1"),
        ("'7'::int / 2", 3),
        ("id::text || 'x'", "1x"),
        ("SUBSTRING(name FROM 2 FOR 3)", "mil"),
        ("SUBSTRING(name FROM 4)", "le"),
        ("SUBSTRING(name FROM -1 FOR 4) || SUBSTRING(name FROM id - 3)", "ÉmÉmile"),
        ("(day || ' 23:59:59.999999') + INTERVAL '1' MONTH", "2020-02-29 23:59:59"),
        ("EXTRACT(DOY FROM day || ' 23:59:59.999999')", 31),
        ("TIME '23:30' + INTERVAL '1' HOUR", "00:30:00"),
        ("time(at) + INTERVAL '1' HOUR", "11:00:00"),
        ("day + INTERVAL '1 year 2 months 3 days 4 hours'", "2021-04-03 04:00:00"),
        ("POSITION('il' IN name)", 3),
        ("TRIM(LEADING '0' FROM '0070')", "70"),
        ("name ILIKE 'éM%'", 1),
        ("name NOT ILIKE 'em%'", 1),
        ("concat(name, NULL, id)", "Émile1"),
        ("left(name, 2) || right(name, 1) || right(name, 0)", "Éme"),
        ("at = TIMESTAMP '2020-01-31 12:00:00+02:00'", 1),
        ("at > TIMESTAMP '2020-01-31 10:00:00'", 0),
        ("day >= TIMESTAMP '2020-01-31 00:00:00'", 1),
        ("day < DATE '2021-01-01' AND share BETWEEN 0.06 - 0.01 AND 0.06 + 0.01", 1),
        ("id = ANY (SELECT 1)", 1),
        ("id <> ALL (SELECT 1)", 0),
    ],
)
def test_expressions(source, expression, value):
    answer = source.execute(parse(f"SELECT {expression} FROM t WHERE id = 1"))
    assert (answer.columns, answer.rows) == ((expression,), [(value,)])


@pytest.mark.parametrize(
    ("sql", "rows"),
    [
        ("SELECT TOP 2 id FROM t ORDER BY id DESC", [(3,), (2,)]),
        ("SELECT DISTINCT TOP (1) top FROM t", [(5,)]),
        ("SELECT id FROM t ORDER BY id OFFSET 1 ROWS FETCH FIRST 1 ROW ONLY", [(2,)]),
        ("SELECT id FROM t ORDER BY id OFFSET 2", [(3,)]),
        ("SELECT b FROM (SELECT id, count(*) FROM t GROUP BY id) AS t (a, b) WHERE a = 2", [(1,)]),
        ("SELECT v.b FROM (VALUES (1, 'x'), (2, 'y')) v (a, b) WHERE a = 2", [("y",)]),
        ("(SELECT id FROM t ORDER BY id LIMIT 1) UNION ALL (SELECT 7)", [(1,), (7,)]),
        ("SELECT sales.orders.id, t.id FROM sales.orders, public.t WHERE t.id = 1", [(9, 1)]),
    ],
)
def test_statements(source, sql, rows):
    assert source.execute(parse(sql, "sql")).rows == rows


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("SELECT DATE '2021-02-30'", "not a date"),
        ("SELECT INTERVAL '1' DAY", "can only be added"),
        ("SELECT day + INTERVAL '1.5' DAY FROM t", "whole number"),
        ("SELECT now() - 1", "write an interval"),
        ("SELECT EXTRACT(EPOCH FROM at - day) FROM t", "from a difference"),
        ("SELECT '{1}'::int[]", "an array"),
        ("SELECT EXTRACT(CENTURY FROM day) FROM t", "cannot extract"),
        ("SELECT id FROM t ORDER BY id FETCH FIRST 1 ROWS WITH TIES", "WITH TIES"),
        ("SELECT TOP 1 id FROM t FOR UPDATE", ""),
        ("SELECT TOP 1 id INTO other FROM t", ""),
    ],
)
def test_what_has_no_meaning_here_is_refused(sql, cause):
    with pytest.raises(InputError, match=f"q.sql: .*{cause}"):
        parse(sql, "sql", "q.sql")


IN_SQLITE = [
    "SELECT top, top - 1, 0.1 + 0.2 = 0.3, CAST('1.0' AS NUMERIC), CAST(share AS STRING) FROM main.t",
    "SELECT name IS NOT NULL = 0, id NOT IN (1), 0x10, x'41', -id || 'a', 2 * id % 3, 1 + 5 % 3 FROM t",
    'SELECT "name", "none", [id], log(100), like(\'e%\', name), max(id, 2), iif(id > 1, 1, 0) FROM t',
    "SELECT '{\"a\": [1]}' -> 'a' ->> 0, trim(name, 'e'), substring(name, 2), name GLOB 'e*' FROM t",
    "SELECT group_concat(DISTINCT name), count(*) FILTER (WHERE id > 1), total(id), date(day) FROM t",
    "SELECT sum(id) OVER (ORDER BY name DESC NULLS FIRST ROWS 1 PRECEDING), name IS 'x' FROM t LIMIT 1, -1",
    "WITH RECURSIVE c(n) AS (VALUES (1) UNION SELECT n + 1 FROM c WHERE n < 3) SELECT * FROM c, t",
]


@pytest.mark.parametrize("sql", [*IN_SQLITE, "SELECT date 'Day', 1 + interval - 5, interval 'x' FROM t"])
def test_sqlites_own_spelling_is_left_alone(sql):
    assert in_sqlite_spelling(sql) == sql


@pytest.mark.parametrize("sql", IN_SQLITE)
def test_a_tree_is_written_back_with_its_meaning(source, sql):
    assert source.select(write_sql(read_sql(sql)), 10).rows == source.select(sql, 10).rows
