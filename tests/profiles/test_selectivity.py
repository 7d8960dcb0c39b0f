"""The estimate for SQL, against what SQLite really does."""

from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.config.errors import InputError
from sourcewise.profiles.selectivity import estimate_sql
from sourcewise.queries import parse
from sourcewise.queries.values import compare
from sourcewise.wrappers import open_source
from tests.support.tables import rows, write_sqlite

SCRIPT = """
CREATE TABLE t (a, b); INSERT INTO t VALUES (1, 1), (1, 2), (2, 2), (3, 1);
CREATE TABLE u (a, c); INSERT INTO u VALUES (1, 2), (2, 3);
CREATE TABLE empty (a);
"""


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return open_source(write_sqlite(tmp_path_factory.mktemp("estimate") / "s.db", SCRIPT))


def estimate(source, sql):
    def passing(table):
        """The keys and their values, for each row that passes the table's tests."""
        for row in source.document.root.findall("/".join(table.path[1:])):
            if all(any(compare(row.findtext(tag), op, v) for v in values) for tag, op, values in table.tests):
                yield {(key, row.findtext(tag)) for tag, key in table.keys}

    def counted_exactly(tables):
        joined = (set().union(*combination) for combination in product(*map(passing, tables)))
        return sum(len(bound) == len(dict(bound)) for bound in joined)

    return estimate_sql(parse(sql), source.tables, counted_exactly)


@pytest.mark.parametrize(
    ("sql", "expected"),
    [
        ("SELECT A FROM T", 4),
        ("SELECT a FROM t WHERE a = 1 AND b = 2", 1),
        ("SELECT a FROM t WHERE a IN (1, 3)", 3),
        ("SELECT a FROM t WHERE a = 3 OR b = 2", 3),
        ("SELECT b FROM t JOIN u USING (a) WHERE c = 3", 1),
        ("SELECT 1 FROM t, u WHERE t.a = u.a AND b = 1 AND c = 3", 0),
        ("SELECT 1 FROM t x, t y, u WHERE y.a = u.a AND x.a = y.a", 5),
        ("SELECT b FROM t WHERE a IN (SELECT a FROM u WHERE c = 2)", 2),
        ("SELECT b FROM t LEFT JOIN u ON c = 9", 4),
        ("SELECT count(*) FROM t WHERE a = 9", 0),
        ('SELECT a FROM t WHERE a = "b"', 4),
        ('SELECT "nothing" FROM t', 0),
        ("SELECT rowid FROM empty", 0),
        ("SELECT name FROM sqlite_master", 1),
    ],
)
def test_expected_rows(source, sql, expected):
    assert estimate(source, sql) == (expected, False)


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT 1 FROM v",
        "SELECT c FROM t",
        "SELECT t.c FROM t, u",
        "SELECT d FROM t, u",
        "SELECT a FROM t ORDER BY c",
        "SELECT a FROM t WHERE a NOT IN (SELECT d FROM u)",
        "SELECT c FROM (SELECT * FROM t)",
    ],
)
def test_a_missing_table_or_column_rules_the_source_out(source, sql):
    assert estimate(source, sql).impossible
    with pytest.raises(InputError, match="no such"):
        rows(source, sql)


def text(template, *parts):
    return st.builds(template.format, *parts)


COLUMN = st.sampled_from(["b", "b", "b", "c", "x.a", "x.a", "x.b", "a", '"b"'])
SHOWN = st.one_of(COLUMN, st.sampled_from(["count(*)", "total(b) AS b", "b + 1 AS b", "x.a AS c", "*"]))
SIMPLE = text(
    "{} {} {}", COLUMN, st.sampled_from(["=", "=", "<", "!="]), st.sampled_from(["1", "2", "9", '"a"'])
)


def select(source, condition):
    return text("SELECT {} FROM {} WHERE {}", SHOWN, source, condition)


JOIN = st.sampled_from(["JOIN", "LEFT JOIN"])
FROM = st.one_of(
    st.just("t x"), text("t x {} u ON {}", JOIN, SIMPLE), text("({}) x", select(st.just("t x"), SIMPLE))
)
INNER = select(FROM, SIMPLE)
CONDITION = st.one_of(
    SIMPLE,
    text("{} {} {}", SIMPLE, st.sampled_from(["OR", "AND NOT", "OR NOT"]), SIMPLE),
    text("{} ({})", st.sampled_from(["b IN", "b NOT IN", "EXISTS", "NOT EXISTS", "b >"]), INNER),
)
QUERY = st.one_of(
    select(FROM, CONDITION), text("{} {} {}", INNER, st.sampled_from(["UNION", "EXCEPT", "INTERSECT"]), INNER)
)


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=500)
@given(QUERY)
def test_a_query_that_runs_is_never_ruled_out_and_one_with_rows_expects_some(source, sql):
    try:
        answer = rows(source, sql)
    except InputError:
        return
    expected = estimate(source, sql)
    assert not expected.impossible
    # A count of nothing, or a quoted name that is read as a string, is a row that draws on no data.
    outermost = sql.partition(" FROM ")[0]
    assert expected.rows or not answer or "(" in outermost or '"b"' in sql
