"""One value in several spellings stays one value, wherever a query uses it."""

import pytest

from tests.support.tables import cells, column, notes

MONEY = 'id,v\n1,$5\n2,$5.00\n3,"$1,100.00"\n4,free\n5,$0\n'
STAMPS = "id,v\n1,2020-01-15T09:30:00Z\n2,2020-01-16T00:00:00Z\n3,2020-01-15T10:30:00+01:00\n"


def listed(*values, name="v"):
    return f"id,{name}\n" + "".join(f'{n},"{value}"\n' for n, value in enumerate(values, 1))


def test_spellings_make_one_group(table):
    source = table(MONEY)
    groups = [("$0", 1), ("$5", 2), ("$1,100.00", 1), ("free", 1)]
    assert cells(source, "SELECT v, count(*) FROM t GROUP BY v ORDER BY v") == groups
    assert cells(source, "SELECT DISTINCT v FROM t ORDER BY 1") == [group[:1] for group in groups]
    assert column(source, "SELECT count(DISTINCT v) FROM t") == [4]
    assert column(source, "SELECT count(*) OVER (PARTITION BY v) FROM t ORDER BY id") == [2, 2, 1, 1, 1]
    assert cells(source, "SELECT id, max(id) FROM t WHERE v = 5 GROUP BY v") == [(2, 2)]
    assert column(source, "SELECT id FROM t WHERE v = '$5'") == [1, 2]
    assert column(source, "SELECT id FROM t WHERE v <> '$5'") == [3, 4, 5]


def test_numbers_beside_a_placeholder_group_and_join_as_numbers(table):
    source = table(listed("5.0", "NA", "7.50", "5", name="price"))
    assert cells(source, "SELECT price, count(*) FROM t GROUP BY 1 ORDER BY 1") == [
        (5, 2),
        (7.5, 1),
        ("NA", 1),
    ]
    assert column(source, "SELECT id FROM t WHERE price IN ('5', '7.50')") == [1, 3, 4]
    assert column(source, "SELECT b.id FROM t a JOIN t b USING (price) WHERE a.id = 1 ORDER BY 1") == [1, 4]


def test_numbers_in_conditions_rows_and_divisions(table):
    source = table(MONEY)
    assert column(source, "SELECT id FROM t WHERE v") == [1, 2, 3]
    assert column(source, "SELECT id FROM t WHERE (id, v) IN (SELECT id, 5 FROM t)") == [1, 2]
    assert column(source, "SELECT v / 2 FROM t WHERE id = 2") == [2.5]
    source = table(listed("TRUE", "false"))
    assert column(source, "SELECT iif(v, 'y', 'n') FROM t") == ["y", "n"]
    assert column(source, "SELECT DISTINCT a.id FROM t a JOIN t b ON a.v") == [1]


def test_a_union_of_whole_and_other_amounts(table):
    source = table("a,b,c,d\n$5,$1.50,1/15/20,1/14/20 9:30\n$7,$7.25,1/16/20,1/15/20 0:00\n")
    assert cells(source, "SELECT min(a), max(a) FROM (SELECT a FROM t UNION ALL SELECT b FROM t)") == [
        ("$1.50", "$7.25")
    ]
    days = "SELECT c FROM (SELECT c FROM t UNION ALL SELECT d FROM t) WHERE c = '2020-01-15'"
    assert column(source, days) == ["1/15/20", "1/15/20 0:00"]


def test_set_operations_compare_values(table):
    source = table("a,n,d,iso\n$5,5,1/15/20,2020-01-15\n$5.00,6,01/15/20,2020-01-17\n$7,8,1/16/20,\n")
    for query, expected in {
        "SELECT a FROM t INTERSECT SELECT n FROM t": ["$5"],
        "SELECT d FROM t EXCEPT SELECT iso FROM t": ["1/16/20"],
        "SELECT a FROM t UNION SELECT n FROM t EXCEPT SELECT 6 ORDER BY 1 DESC": [8, "$7", "$5"],
        "SELECT n FROM t WHERE (a, d) IN ((5, '2020-01-15'), (7, '2020-01-15'))": [5, 6],
        "SELECT count(*) FROM t GROUP BY coalesce(a, 0) ORDER BY 1": [1, 2],
        "WITH RECURSIVE c(a) AS (SELECT max(a) FROM t UNION SELECT DISTINCT a FROM c) SELECT a FROM c": [
            "$7"
        ],
    }.items():
        assert column(source, query) == expected, query


def test_dates_against_computed_texts(table):
    source = table(STAMPS)
    for condition, ids in {
        "v = '2020-01-15' || 'T10:30:00+01:00'": [3],
        "v IN (SELECT '2020-01-16T00:00:00Z')": [2],
        "v NOT IN (VALUES ('2020-01-16T00:00:00Z'))": [1, 3],
        "v = date('2020-01-16')": [2],
        "v >= strftime('%Y-%m-%dT%H:%M:%SZ', '2020-01-15 09:00')": [1, 2, 3],
        "v >= '2020-01-15T09'": [1, 2, 3],
    }.items():
        assert column(source, f"SELECT id FROM t WHERE {condition}") == ids, condition
    assert column(source, "SELECT max(coalesce(v, '2019-01-01')) FROM t") == ["2020-01-16T00:00:00Z"]


@pytest.mark.parametrize(
    ("name", "values", "options", "different"),
    [
        ("v", ("5.50", "5.5"), None, 2),
        ("v", ("5.50", "5.5"), "numbers = ['v']", 1),
        ("v", ("5.50", "5.5", "-1.5"), None, 2),
        ("Unit Price", ("5.50", "5.5"), None, 1),
    ],
)
def test_codes_or_amounts(table, name, values, options, different):
    source = table(listed(*values, name=name), options)
    query = f'SELECT count(DISTINCT "{name}") FROM t'
    assert column(source, query) == [different]
    assert ("list it as numbers" in notes(source, query)) == (different == len(values))


def test_versions_of_one_width_stay_as_written(table):
    assert column(table(listed("3.10", "3.11", name="version")), "SELECT version FROM t") == ["3.10", "3.11"]


def test_further_spellings(table):
    pairs = {
        ("9,- €", "10,50 €"): 19.5,
        ("900K", "1.2M"): 2_100_000,
        ("9 million", "1.2 billion"): 1_209_000_000,
        ("9 sq ft", "1,200 sq ft"): 1209,
        ("$9/mo", "$12/mo"): 21,
        ("3-FEB-19 01.30.00.000000 PM", "15-JAN-20 09.30.00.000000 AM"): "2020-01-15 09:30:00",
        ("16.02.2019 09.30", "15.01.2020 09.30"): "2020-01-15 09:30:00",
        ("12/16/2019 - 09:30", "01/15/2020 - 09:30"): "2020-01-15 09:30:00",
        ("2020. 2. 3.", "2020. 10. 3."): "2020-10-03 00:00:00",
        (
            "Sun Feb 03 2019 09:30:00 GMT+0100 (CET)",
            "Mon Jan 13 2020 09:30:00 GMT+0100 (CET)",
        ): "2020-01-13 08:30:00",
    }
    rows = [[f"c{n}" for n in range(len(pairs))], *zip(*pairs, strict=True)]
    source = table("".join(",".join(f'"{cell}"' for cell in row) + "\n" for row in rows), "header_line = 1")
    for n, (pair, expected) in enumerate(pairs.items()):
        computed = f"datetime(max(c{n}))" if isinstance(expected, str) else f"sum(c{n})"
        assert cells(source, f"SELECT max(c{n}), {computed} FROM t") == [(pair[1], expected)]


def test_notes_on_dates_that_are_taken_as_text(table):
    source = table("a,b,c\n5-Jan,2020-01-15,9:30\n12-Feb,2020-02-15,10:45\n")
    assert "'5-Jan' cannot be read as a date" in notes(source, "SELECT * FROM t ORDER BY a")
    assert "'1/20/2020' is compared as text" in notes(source, "SELECT * FROM t WHERE b > '1/20/2020'")
    assert not notes(source, "SELECT b FROM t WHERE b > '2020-01-20'")
    assert "adds up only" in notes(source, "SELECT sum(c) FROM t")


def test_totals_and_footnotes(table):
    for end in ("\nSource: ONS\n", ',\n"Source: ONS, 2020",\nProvisional,\n'):
        source = table(f"region,v\nA,1\nB,2\nTotal,3\n{end}")
        assert cells(source, "SELECT count(*), sum(v) FROM t") == [(2, 3)]
        assert "footnotes" in notes(source, "SELECT count(*) FROM t")
    assert column(table("region,v\nA,1\n\nB\n"), "SELECT count(*) FROM t") == [2]
    source = table("region,v\n" + "A,1\n" * 150 + "Subtotal,150\nB,2\n")
    assert "'Subtotal' is read as data" in notes(source, "SELECT sum(v) FROM t")
