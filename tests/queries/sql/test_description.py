"""The parser facts of SQL queries."""

import pytest

from sourcewise.queries import parse
from sourcewise.queries.parser_facts import respell


def paths(query):
    """Each item reference path in full, by its name."""
    full = {}
    for fact in query.facts:
        if fact.predicate == "whereRef":  # the longest suffix comes last
            full[fact.args[0]] = "/".join(filter(None, fact.args[1:3]))
    return full


def said(sql, predicate):
    query = parse(sql)
    full = paths(query)
    return {
        " ".join(str(full.get(arg, arg)) for arg in fact.args).strip()
        for fact in query.facts
        if fact.predicate == predicate
    }


def test_all_facts_of_a_simple_query():
    query = parse("SELECT Title FROM Movie WHERE Year = 1944")
    assert query.language == "sql"
    assert set(map(str, query.facts)) == {
        "query_cand(q1)",
        'source("database",q1)',
        'db_name("database")',
        'whereRef(o1,"Title","",q1)',
        'whereRef(o1,"Movie","Title",q1)',
        'subpath(o1,"Title","","Movie","Title")',
        'consRef(o1,"Title","")',
        'consRef(o1,"Movie","Title")',
        'whereRef(o2,"Year","",q1)',
        'whereRef(o2,"Movie","Year",q1)',
        'subpath(o2,"Year","","Movie","Year")',
        "whereCmp(o2,equal,1944)",
    }
    assert list(map(str, query.value_facts)) == ["calender_year(1944,1944)"]


@pytest.mark.parametrize(
    ("sql", "selections", "occurrences"),
    [
        ("SELECT 1 FROM t WHERE a = 'x' AND (b >= -2)", {"t/a equal x", "t/b greaterequal -2"}, set()),
        ("SELECT 1 FROM t WHERE 5 < a AND b <> 1.5", {"t/a greater 5", "t/b notequal 1.5"}, set()),
        ("SELECT 1 FROM t WHERE a BETWEEN 1 AND 2", {"t/a greaterequal 1", "t/a lessequal 2"}, set()),
        ("SELECT 1 FROM t WHERE a NOT BETWEEN 1 AND 2", set(), {"t/a 1", "t/a 2"}),
        ("SELECT 1 FROM t WHERE a = 1 OR b = 2", set(), {"t/a 1", "t/b 2"}),
        ("SELECT 1 FROM t WHERE NOT a = 1 AND b = 2", {"t/b equal 2"}, {"t/a 1"}),
        ("SELECT 1 FROM t WHERE a IN (1, 2) AND b IN ('x')", {"t/b equal x"}, {"t/a 1", "t/a 2"}),
        ("SELECT 1 FROM t WHERE a NOT IN (1)", set(), {"t/a 1"}),
        ("SELECT 1 FROM t WHERE (a = 1) = 0", set(), {"t/a 1"}),
        ("SELECT 1 FROM t WHERE a LIKE '%x%' AND lower(b) = 'y'", set(), {"t/a x", "t/b y"}),
        ("SELECT CASE WHEN a = 1 THEN 2 END FROM t", set(), {"t/a 1"}),
        ("SELECT a FROM t GROUP BY a HAVING sum(b) > 9", set(), {"t/b 9"}),
        ('SELECT 1 FROM t WHERE a = "x" AND "y" = b', {"t/a equal x", "t/b equal y"}, set()),
        (
            'SELECT 1 FROM "my t" WHERE "a b" = \'x\' AND "c" = "y"',
            {"my t/a b equal x", "my t/c equal y"},
            set(),
        ),
        ("SELECT 1 FROM t AS T1 WHERE t1.a = 1", {"t/a equal 1"}, set()),
        ("SELECT 1 FROM t, u WHERE a = 1", {"a equal 1"}, set()),
        ("SELECT 1 FROM t LEFT JOIN u ON u.b = 2 WHERE t.a = 1", {"t/a equal 1"}, {"u/b 2"}),
        ("SELECT 1 FROM t JOIN u ON t.a = 1 RIGHT JOIN v ON 1", set(), {"t/a 1"}),
        ("SELECT 1 FROM t WHERE a IN (SELECT b FROM u WHERE c = 1)", {"u/c equal 1"}, set()),
        ("SELECT 1 FROM t WHERE a NOT IN (SELECT b FROM u WHERE c = 1)", set(), {"u/c 1"}),
        ("SELECT 1 FROM t WHERE EXISTS (SELECT count(*) FROM u WHERE c = 1)", set(), {"u/c 1"}),
        ("SELECT a FROM t WHERE a = 1 UNION SELECT b FROM u WHERE b = 2", set(), {"t/a 1", "u/b 2"}),
        ("SELECT a FROM t WHERE a = 1 EXCEPT SELECT b FROM u WHERE b = 2", {"t/a equal 1"}, {"u/b 2"}),
        (
            "SELECT a FROM t WHERE a > 1 INTERSECT SELECT a FROM t WHERE a < 3",
            {"t/a greater 1", "t/a less 3"},
            set(),
        ),
        ("SELECT 1 FROM (SELECT a AS x, b + 1 AS y FROM t) WHERE x = 1 AND y = 2", {"t/a equal 1"}, set()),
        (
            "WITH c AS (SELECT * FROM t WHERE a = 1) SELECT 1 FROM c WHERE b = 2",
            {"t/a equal 1", "t/b equal 2"},
            set(),
        ),
        ("WITH unused AS (SELECT * FROM u WHERE a = 1) SELECT 1 FROM t", set(), set()),
        ("SELECT a + 1 AS b FROM t WHERE b = 2", set(), set()),
    ],
)
def test_only_what_every_answer_meets_is_a_selection(sql, selections, occurrences):
    assert said(sql, "whereCmp") == selections
    assert said(sql, "whereOccurs") == occurrences


@pytest.mark.parametrize(
    ("sql", "joins"),
    [
        ("SELECT 1 FROM t AS x JOIN u AS y ON x.a = y.b", {"t/a equal u/b"}),
        ("SELECT 1 FROM t, u WHERE t.a < u.b", {"t/a less u/b"}),
        ("SELECT 1 FROM t JOIN u USING (a)", {"t/a equal u/a"}),
        ("SELECT 1 FROM (t JOIN u ON t.a = u.b)", {"t/a equal u/b"}),
        ("SELECT 1 FROM t WHERE a IN (SELECT b FROM u)", {"t/a equal u/b"}),
        ("SELECT 1 FROM t WHERE EXISTS (SELECT 1 FROM u WHERE u.b = t.a)", {"u/b equal t/a"}),
        ("SELECT 1 FROM t WHERE a = [b]", {"t/a equal t/b"}),
        ("SELECT 1 FROM t LEFT JOIN u ON t.a = u.b", set()),
        ("SELECT 1 FROM t, u WHERE t.a = u.b OR t.a = 1", set()),
    ],
)
def test_joins(sql, joins):
    assert said(sql, "whereRefCmp") == joins


def test_a_column_has_one_path_for_each_use_of_its_table_whatever_its_case():
    query = parse("SELECT x.Name FROM t x, t y WHERE X.NAME = 'a' AND y.name = 'b'")
    assert sorted(paths(query).values()) == ["t/Name", "t/name"]


def test_a_table_without_named_columns_is_still_described():
    assert list(paths(parse("SELECT count(*) FROM singer")).values()) == ["singer"]


def test_subqueries_nest_and_only_the_whole_query_has_a_source():
    sql = "SELECT a FROM t WHERE a IN (SELECT b FROM u) UNION SELECT c FROM v"
    assert said(sql, "sub_query") == {"q2 q1", "q3 q2", "q4 q1"}
    assert said(sql, "source") == {"database q1"}


def test_a_recursive_common_table_is_not_a_table():
    sql = "WITH RECURSIVE n(i) AS (SELECT a FROM t UNION ALL SELECT i + 1 FROM n) SELECT i FROM n"
    assert list(paths(parse(sql)).values()) == ["t/a"]


def test_respelling_changes_names_and_leaves_values():
    facts = respell(
        parse("select 1 from movie where title = 'movie'").facts, {"movie": "Movie", "title": "Title"}
    )
    assert {'whereRef(o1,"Movie","Title",q1)', 'whereCmp(o1,equal,"movie")'} <= set(map(str, facts))
