"""`cannot_answer` for SQL is a proof: SQLite refuses every query for which a source is ruled out."""

from collections import Counter
from random import Random

import pytest

from sourcewise.config.errors import InputError
from sourcewise.profiles import estimate, lacks
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.profiles import expected, summary_of
from tests.support.tables import write_sqlite, write_text

SCRIPT = """
CREATE TABLE t (a, b); INSERT INTO t VALUES (1, 1), (2, NULL);
CREATE TABLE u (a, c, rank); INSERT INTO u VALUES (1, 2, 3);
CREATE TABLE "É" (a, b); CREATE TABLE "é" (a, c);
CREATE VIEW v AS SELECT a, date('now') AS b FROM t;
CREATE VIRTUAL TABLE f USING fts5(a, b); INSERT INTO f VALUES ('x', 'y');
CREATE VIRTUAL TABLE g USING fts4(a, languageid="c");
CREATE VIRTUAL TABLE box USING rtree(a, b, c);
"""
TABLES = [
    "t",
    "t",
    "T",
    "u",
    "u",
    "v",
    "f",
    "g",
    "box",
    "É",
    "é",
    "main.t",
    "w",
    "w",
    "dbstat",
    "sqlite_master",
]
COLUMNS = ["a"] * 10 + [
    "A",
    "b",
    "b",
    "c",
    "rank",
    "docid",
    "rowid",
    "name",
    "value",
    "column1",
    '"c"',
    "[b]",
    "f",
]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return write_sqlite(tmp_path_factory.mktemp("sql") / "s.db", SCRIPT)


class Queries:
    """Names are drawn without regard to the schema, so that many queries fail, each for one small reason."""

    def __init__(self, seed):
        self.random = Random(seed)

    def one_of(self, *templates, depth):
        def fill(word):
            return getattr(self, word[1:])(depth) if word.startswith("@") else word

        usable = [template for template in templates if depth or "@query" not in template]
        return " ".join(map(fill, self.random.choice(usable).split()))

    def column(self, _):
        return self.random.choice(["", "", "", "", "", "x.", "x.", "y."]) + self.random.choice(COLUMNS)

    def table(self, _):
        return self.random.choice(TABLES)

    def value(self, depth):
        plain = ["@column", "@column", "@column", "1", "count(*)", "max( @column ) OVER ( ORDER BY @column )"]
        return self.one_of(*plain, "@column AS c", "@column AS rank", "( @query )", "*", depth=depth)

    def test(self, depth):
        nested = [
            "@column IN ( @query )",
            "NOT EXISTS ( @query )",
            "@column > ( @query )",
            "1 OR EXISTS ( @query )",
        ]
        plain = ["@column = 1", "@column IS NULL", "1", "@column IN ()", "@column IN w", "0 AND @column"]
        return self.one_of(*plain, *nested, depth=depth)

    def source(self, depth):
        joins = [
            "@table x LEFT JOIN @table y ON @test",
            "@table x JOIN @table y USING ( a )",
            "@table x , @table y",
        ]
        others = [
            "( @query ) x",
            "@table x , ( @query ) y",
            "( VALUES (1) ) x",
            "t x , json_each( @column ) y",
        ]
        return self.one_of(
            *["@table x"] * 6, "@table y", "( @table x NATURAL JOIN u )", *joins, *others, depth=depth
        )

    def select(self, depth):
        rests = ["", "WHERE @test", "WHERE @test", "GROUP BY @column HAVING @test"]
        return self.one_of(
            "SELECT @value", *(f"SELECT @value FROM @source {rest}" for rest in rests), depth=depth
        )

    def query(self, depth):
        common = ["WITH w AS ( @query ) @select", "WITH t ( c ) AS ( @query ) @select"]
        ordered = ["@select ORDER BY @column", "@select UNION @select ORDER BY 1"]
        return self.one_of(*["@select"] * 4, *ordered, *common, depth=depth - 1)


@pytest.mark.slow
def test_a_query_that_runs_is_never_ruled_out(path):
    source, summary, queries = open_source(path), summary_of(path), Queries(0)
    outcomes, wrong = Counter(), []
    for _ in range(800):
        sql = queries.query(3)
        try:
            query = parse(sql)
        except InputError:
            continue
        ruled_out = estimate({"s": summary}, query)[0].predicate == "cannot_answer"
        try:
            source.select(sql, 5)
        except InputError:
            outcomes["ruled out" if ruled_out else "fails"] += 1
        else:
            outcomes["runs with a subquery" if "( SELECT" in sql else "runs"] += 1
            wrong += [sql] * ruled_out
        assert bool(lacks(summary, query)) == ruled_out
    assert sorted(wrong, key=len)[:8] == []
    assert min(outcomes.values()) > 25
    assert len(outcomes) == 4


@pytest.mark.parametrize(
    ("sql", "reasons"),
    [
        ("SELECT name FROM dbstat", []),
        ("SELECT a FROM u WHERE rank = 3", []),
        ("SELECT a FROM f WHERE f MATCH 'x' ORDER BY rank", []),
        ("SELECT docid, c FROM g", []),
        ("SELECT a FROM t WHERE rank = 3", ["has no column rank in t"]),
        ("SELECT docid, t FROM t", ["has no column docid in t", "has no column t in t"]),
        (
            "SELECT a FROM t WHERE a IN (SELECT rnak FROM u)",
            ["has no column rnak in u or t; did you mean rank?"],
        ),
        ("SELECT z FROM boxx", ["has no table boxx; did you mean box?"]),
    ],
)
def test_the_reasons(path, sql, reasons):
    summary = summary_of(path)
    assert lacks(summary, parse(sql)) == reasons
    assert (expected(summary, sql) is None) == bool(reasons)


def test_the_only_table_is_not_named(tmp_path):
    summary = summary_of(write_text(tmp_path / "towns.csv", "name,size\nOslo,7\n"))
    assert lacks(summary, parse("SELECT nmae FROM towns")) == ["has no column nmae; did you mean name?"]
