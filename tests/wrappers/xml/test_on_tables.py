"""XML-QL on tables fetches only what it needs, and gives the answer that the whole view gives."""

import csv
import sqlite3
from contextlib import closing
from pathlib import Path
from random import Random
from unittest.mock import Mock

import duckdb
import pytest

from sourcewise.config.errors import InputError, LimitError
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.engines.database import EngineDatabase
from sourcewise.wrappers.engines.engine import Deadline
from sourcewise.wrappers.tables import tree_view
from sourcewise.wrappers.xml import evaluate
from tests.support.databases import server_or_skip
from tests.support.profiles import expected, summary_of
from tests.support.tables import open_as, texts, write_sqlite, write_text

WORDS = [
    "x",
    " x ",
    "X",
    "xy",
    "x y",
    "x\n  y",
    "\u00a0x",
    "caf\u00e9",
    "cafe\u0301",
    "\u212a",
    "K",
    "it's",
    "",
]
NUMERALS = [
    "7",
    "07",
    "7.0",
    "\u00a07",
    "0.7e1",
    "3.1",
    "3.10",
    "0",
    "0E0",
    "1944",
    "1944-09-23",
    "2001-01-05",
    "Sat, 23 Sep 1944 10:00 GMT",
]
NUMBERS = [7, 7.0, 3.1, 0, -2, 1944, 10**15, 1e-7]
COLUMNS = {
    "a": ("INTEGER", [7, 0, -2, 1944, 10**15]),
    "b": ("TEXT", WORDS + NUMERALS),
    "c": ("", [*WORDS, *NUMERALS, *NUMBERS, b"\x07"]),
    "d": ("REAL", NUMBERS),
}
READ_COLUMNS = {
    "a": ("", ["$7.00", "$1,944.00", "($2.00)", "$3.10", "$0.00"]),
    "b": ("", ["9/23/1944 8:15 PM", "1/5/2001 12:00 AM", "1/5/2001 9:00 AM"]),
    "c": ("", ["3.1", "3.10", "7", "07"]),
    "d": ("", ["7", "1944", "3.1", "0", "<5", "-2"]),
}
TYPED = "a BIGINT, b VARCHAR(30), c DECIMAL(8, 2), d DOUBLE PRECISION"
TYPED_COLUMNS = COLUMNS | {"c": ("", [7, 3.1, 0, -2, 1944])}
CONSTANTS = [*WORDS, *NUMERALS, "-2", "$7.00", "1/5/2001 9:00 AM", "<5", "1000000000000000", "0.0000001"]
MAPPING = """format = 1
root = "database"
[[element]]
tag = "t"
table = "t"
fields = { "row/a" = "a", "row/b" = "b", "row/@c" = "c", "row/d" = { column = "b", split = " " } }
[[element.child]]
tag = "link"
reference = { attribute = "row", tag = "shared" }
fields = { a = "d", b = "c" }
[[element]]
tag = "u"
table = "u"
[[element.child]]
tag = "row"
fields = { a = "a", b = "b", c = "c" }
[[element.child.child]]
tag = "d"
table = "t"
join = { a = "a" }
fields = { "." = "d" }
"""


def rows_of(rng, columns):
    return [[rng.choice([*values, None]) for _, values in columns.values()] for _ in range(25)]


def write_database(rng, folder):
    with closing(sqlite3.connect(folder / "data.db")) as connection, connection:
        for table in "tu":
            declared = ", ".join(f"{name} {kind}" for name, (kind, _) in COLUMNS.items())
            connection.execute(f"CREATE TABLE {table} ({declared})")
            connection.execute(f"CREATE INDEX {table}_ab ON {table} (a DESC, b)")
            connection.executemany(f"INSERT INTO {table} VALUES (?, ?, ?, ?)", rows_of(rng, COLUMNS))
    return folder / "data.db", ["t.row", "u.row", "database.t.row", "$*.row", "$.row", "$*"]


def write_mapped(rng, folder):
    write_text(folder / "data.mapping.toml", MAPPING)
    return write_database(rng, folder)[0], ["t.row", "u.row", "t.link.row", "t.row", "u.row", "shared"]


def write_csv(rng, folder, columns=READ_COLUMNS):
    with (folder / "data.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([list(columns), *rows_of(rng, columns)])
    return folder / "data.csv", ["row", "row", "data.row", "$*", "$"]


def write_plain_csv(rng, folder):
    return write_csv(rng, folder, COLUMNS | {"c": ("", WORDS)})


def write_parquet(rng, folder):
    with duckdb.connect() as connection:
        connection.execute(f"CREATE TABLE t ({TYPED})")
        connection.executemany("INSERT INTO t VALUES (?, ?, ?, ?)", rows_of(rng, TYPED_COLUMNS))
        connection.table("t").write_parquet(str(folder / "data.parquet"))
    return folder / "data.parquet", ["row", "$*"]


def query_of(rng, paths, bound=(), depth=1):
    bound = list(bound)

    def constant():
        text = rng.choice(CONSTANTS).replace("\n  ", " ")
        return text if text.replace(".", "").isdigit() and rng.random() < 0.5 else f'"{text}"'

    def variable():
        if not bound or rng.random() < 0.7:
            bound.append(f"$v{len(bound)}")
            return bound[-1]
        return rng.choice(bound)

    def pattern():
        tags = rng.choices([*"abcdabcd", "$", "a|b"], k=rng.randint(1, 2))
        inside = "".join(f"<{tag}>{variable() if rng.random() < 0.8 else constant()}</>" for tag in tags)
        head = rng.choice(paths) + (f"[{variable()}]" if rng.random() < 0.05 else "")
        head += f" c={constant()}" if "shared" in paths and rng.random() < 0.1 else ""
        return f"<{head}>{inside}</>" + (f" ELEMENT_AS {variable()}" if rng.random() < 0.1 else "")

    def condition():
        if rng.random() < 0.2:
            return rng.choice(["({} OR {})", "({} AND NOT {})"]).format(
                f"({condition()})", f"({condition()})"
            )
        if rng.random() < 0.1:
            like = rng.choice(["x*", "*.1?", "k", "X Y"])
            return f'{rng.choice(bound)} {rng.choice(["LIKE", "ILIKE"])} "{like}"'
        operator = rng.choice(["=", "=", "=", "!=", "<", "<=", ">", ">="])
        manner = rng.choice([""] * 8 + [" AS TEXT", " IGNORING CASE"])
        other = constant() if rng.random() < 0.9 else rng.choice(bound)
        return f"{rng.choice(bound)} {operator} {other}{manner}"

    where = [pattern() for _ in range(rng.choice([1, 1, 2]))]
    where += [condition() for _ in range(rng.choice([0, 1, 1, 1, 2]) if bound else 0)]
    shown = "".join(f"<v>{name}</v>" for name in bound)
    if bound and rng.random() < 0.1:
        shown = f"count({bound[0]}) sum({bound[-1]})"
    elif depth and rng.random() < 0.15:
        shown += f"{{ {query_of(rng, paths, bound, depth - 1)} }}"
    return f"WHERE {', '.join(where)} CONSTRUCT <r>{shown}</r>"


@pytest.fixture
def large(monkeypatch):
    """Makes every source count as too large for its whole view to be built."""
    monkeypatch.setattr(tree_view, "SMALL_CELLS", -1)
    monkeypatch.setattr(EngineDatabase, "small_rows", -1)


def compare_with_the_whole_view(rng, path, paths):
    answered, smaller = 0, 0
    source, summary = open_as("large", path), isinstance(path, Path) and summary_of(path)
    whole = source.document
    for _ in range(60):
        query = parse(query_of(rng, paths))
        answer = evaluate(query, whole)
        part = source.view.for_query(query.tree, None)
        assert evaluate(query, part) == answer, query.text
        if "<v>" in answer:
            answered += 1
            assert not summary or expected(summary, query.text) is not None, query.text
        smaller += len(list(part.root.iter("row"))) < 25
    assert min(answered, smaller) > 5


@pytest.mark.slow
@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("write", [write_database, write_mapped, write_csv, write_plain_csv, write_parquet])
def test_a_part_of_the_view_gives_the_answer_of_the_whole(write, tmp_path):
    rng = Random(0)
    compare_with_the_whole_view(rng, *write(rng, tmp_path))


@pytest.mark.slow
@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("kind", ["postgresql", "mariadb"])
def test_the_same_holds_on_a_server(kind):
    rng, server = Random(0), server_or_skip(kind)
    name = server.new_database(*(f"CREATE TABLE {table} ({TYPED})" for table in "tu"))
    for table in "tu":
        server.insert(name, table, rows_of(rng, TYPED_COLUMNS))
    compare_with_the_whole_view(rng, server.url(name), ["t.row", "u.row", "$*.row"])


SHOP = """
CREATE TABLE customer (id INTEGER, name TEXT, town TEXT);
CREATE TABLE sale (customer INTEGER, item TEXT, note TEXT);
CREATE TABLE other (x);
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 300)
INSERT INTO customer SELECT i, 'C' || i, 'Oslo' FROM n;
INSERT INTO sale SELECT id, 'lamp ' || id, NULL FROM customer;
INSERT INTO other VALUES (1);
"""


@pytest.mark.usefixtures("large")
def test_a_join_fetches_only_the_rows_and_columns_that_it_needs(tmp_path):
    source = open_source(write_sqlite(tmp_path / "shop.db", SHOP))
    text = (
        "WHERE <sale.row><customer>$c</><item>$i</></>, <customer.row><id>$c</><name>C3</></> CONSTRUCT $i ''"
    )
    view = source.view.for_query(parse(text).tree, None)
    assert [cell.text for cell in view.root.iterfind("*/row/*")] == ["3", "C3", "3", "lamp 3"]
    assert source.execute(parse(text)).xml == "<XML>lamp 3</XML>"


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize(
    ("pattern", "notes"),
    [
        ("<customer.row><name>nobody</><town>$t</></>", ()),
        ("<sale.row><note>$t</></>", ()),
        ("<customer.row><nmae>$t</></>", ("no <row> has <nmae>; did you mean <name>?",)),
        ("<row>$t</>", ("no <database> has <row>; it has <customer>, <sale>, <other>",)),
    ],
)
def test_notes_on_missing_tags_come_from_the_schema(pattern, notes, tmp_path):
    source = open_source(write_sqlite(tmp_path / "shop.db", SHOP))
    assert source.execute(parse(f"WHERE {pattern} CONSTRUCT $t")).notes == notes


@pytest.mark.usefixtures("large")
def test_a_mapping_fetches_only_the_columns_that_it_uses(tmp_path, monkeypatch):
    element = '[[element]]\ntag = "c"\ntable = "customer"\nfields = { n = "name" }'
    write_text(tmp_path / "shop.mapping.toml", f'format = 1\nroot = "shop"\n{element}')
    source = open_source(write_sqlite(tmp_path / "shop.db", SHOP))
    monkeypatch.setattr(source.database, "select", select := Mock(wraps=source.database.select))
    assert texts(source, "WHERE <c.n>$n</>, $n = C3 CONSTRUCT <r>$n</>") == ["C3"]
    assert [call.args[0].partition(" FROM")[0] for call in select.call_args_list] == ["SELECT `name`"]


def test_a_mapping_whose_sql_changes_by_itself_is_read_again(tmp_path):
    element = '[[element]]\ntag = "c"\nsql = "SELECT random() AS n"\nfields = { n = "n" }'
    write_text(tmp_path / "shop.mapping.toml", f'format = 1\nroot = "shop"\n{element}')
    source, query = (
        open_source(write_sqlite(tmp_path / "shop.db", SHOP)),
        "WHERE <c.n>$n</> CONSTRUCT <r>$n</>",
    )
    assert texts(source, query) != texts(source, query)


def test_a_row_that_was_added_is_seen(tmp_path):
    source = open_source(write_sqlite(tmp_path / "shop.db", SHOP))
    query = "WHERE <other.row.x>$x</> CONSTRUCT <x>$x</>"
    assert texts(source, query) == ["1"]
    write_sqlite(tmp_path / "shop.db", "INSERT INTO other SELECT 2 FROM sale; CREATE TABLE more (x)")
    assert texts(source, query) == ["1", "2"]


SPENDING = """item,amount,share,placed,code,version
pens,$5.00,9%,1/15/2020 9:00 AM,0E0,3.1
refund,($12.00),10%,12/31/2019 11:00 PM,0E8,3.10
desk,"$1,100.00",81%,1/15/2020 1:30 PM,ABQ,3.9
"""
SPENDING_MAPPING = """format = 1
root = "spend"
[[element]]
tag = "row"
""" + "".join(f'fields.{name} = "{name}"\n' for name in SPENDING.split()[0].split(","))


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize("size", ["small", pytest.param("large", marks=pytest.mark.slow)])
def test_cells_that_are_shown_as_written_compare_by_their_reading(mapped, size, tmp_path, large):
    if mapped:
        write_text(tmp_path / "spend.mapping.toml", SPENDING_MAPPING)
    path = write_text(tmp_path / "spend.csv", SPENDING)
    source, summary = open_as(size, path), summary_of(path)
    for column, rest, answer in [
        ("amount", ", $v > 6 CONSTRUCT <r>$i</>", ["desk"]),
        ("amount", ", $v = -12 CONSTRUCT <r>$v</>", ["($12.00)"]),
        ("amount", ', $v = "$5.00" CONSTRUCT <r>$i</>', ["pens"]),
        ("amount", ', $v < "$6" CONSTRUCT <r>$i</>', ["pens", "refund"]),
        ("amount", "CONSTRUCT <r>sum($v)</><r>max($v)</>", ["1093", "$1,100.00"]),
        ("share", "ORDER-BY $v DESC CONSTRUCT <r>$v</>", ["81%", "10%", "9%"]),
        ("placed", ', $v >= "2020-01-01" CONSTRUCT <r>$i</>', ["pens", "desk"]),
        ("placed", "ORDER-BY $v CONSTRUCT <r>$i</>", ["refund", "pens", "desk"]),
        ("code", ', $v = "0E0" CONSTRUCT <r>$i</>', ["pens"]),
        ("version", ', $v = "3.10" CONSTRUCT <r>$v</>', ["3.10"]),
    ]:
        query = f"WHERE <row><item>$i</><{column}>$v</></> {rest}"
        assert texts(source, query) == answer, query
        assert expected(summary, query) is not None, query


def test_a_cell_that_is_no_number_passes_no_numeric_test(tmp_path):
    source = open_source(write_text(tmp_path / "t.csv", "k,lo,hi\na,1,5\nb,n/a,n/a\nc,7,2\n"))
    for test in ["$lo <= $hi", "$lo != 7"]:
        assert texts(source, f"WHERE <row><k>$k</><lo>$lo</><hi>$hi</></>, {test} CONSTRUCT <r>$k</>") == [
            "a"
        ]


def test_dates_that_can_be_read_in_two_ways_are_shown_but_not_sorted(tmp_path):
    source = open_source(write_text(tmp_path / "days.csv", "n,day\n1,01/02/2020\n2,03/04/2020\n"))
    assert texts(source, "WHERE <row><n>$n</><day>01/02/2020</></> CONSTRUCT <r>$n</>") == ["1"]
    with pytest.raises(InputError, match="day-first"):
        texts(source, "WHERE <row><day>$d</></> ORDER-BY $d CONSTRUCT <r>$d</>")


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("mapping", ["", 'exclude = ["prices.secret"]'])
def test_a_large_file_shows_its_numbers_as_a_small_one_does(mapping, tmp_path):
    write_text(tmp_path / "prices.mapping.toml", f"format = 1\n{mapping}")
    path = write_text(tmp_path / "prices.csv", "p,q,secret\n5.50,5.50,1.5\n7,n/a,1.5\n7.00,6.25,1.5\n")
    small, large = open_as("small", path), open_as("large", path)
    for query, answer in [
        ("<row><p>$v</></>", ["5.50", "7", "7.00"]),
        ("<row><q>$v</></>, $v < 6", ["5.50"]),
        ("<row><q>$v</></>, $v LIKE '*.50'", ["5.50"]),
        ("<row><p>$v</></>, $v LIKE '*.50'", ["5.50"]),
        ("<row><p>$v</></>, $v = '7.00'", ["7.00"]),
    ]:
        text = f"WHERE {query} CONSTRUCT <r>$v</>"
        assert texts(small, text) == texts(large, text) == answer, query
    assert len(large.execute(parse("SELECT * FROM prices")).columns) == 3 - bool(mapping)


@pytest.mark.usefixtures("large")
@pytest.mark.parametrize("test", ["$v > 100", "$v < 100", "$v > '2020-01-01'"])
def test_a_note_tells_of_text_that_failed_a_test_of_order(test, tmp_path):
    rows = "CREATE TABLE t (v); INSERT INTO t VALUES ('1,200'), (200), ('2021-05-01')"
    source = open_source(write_sqlite(tmp_path / "t.db", rows))
    (note,) = source.execute(parse(f"WHERE <t.row.v>$v</>, {test} CONSTRUCT $v")).notes
    assert "such as '1,200'" in note


@pytest.mark.usefixtures("large")
def test_all_fetches_of_a_query_share_its_time_limit(tmp_path, monkeypatch):
    source = open_source(write_sqlite(tmp_path / "shop.db", SHOP))
    query = parse("WHERE <sale.row.item>$i</>, <customer.row.name>$n</>, <other.row.x>$x</> CONSTRUCT $x")
    limits, select = [], source.database.select

    def slow_select(sql, seconds):
        limits.append(seconds)
        object.__setattr__(deadline, "start", deadline.start - 40)
        return select(sql, seconds)

    monkeypatch.setattr(source.database, "select", slow_select)
    with pytest.raises(LimitError, match="limit of 70 s"):
        source.view.for_query(query.tree, deadline := Deadline(70))
    assert len(limits) == 2
    assert limits[1] <= 30


def test_an_element_around_a_cell_with_a_reading_is_not_ruled_out(tmp_path):
    fields = 'fields = { "@amount" = "amount", "cost/net" = "amount" }'
    write_text(tmp_path / "spend.mapping.toml", f'format = 1\nroot = "s"\n[[element]]\ntag = "row"\n{fields}')
    path = write_text(tmp_path / "spend.csv", "item,amount\n" + 'pens,$5.00\ndesk,"$1,100.00"\n' * 300)
    source, summary = open_source(path), summary_of(path)
    for pattern in ["<row amount=$v/>", "<row><cost>$v</></>"]:
        for test in ["$v = 1100", "$v > 6"]:
            query = f"WHERE {pattern}, {test} CONSTRUCT <r>hit</>"
            assert texts(source, query) == ["hit"]
            assert expected(summary, query) is not None, query
