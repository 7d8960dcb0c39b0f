"""Profiles of tables that are sampled, live, or have values withheld."""

import base64
import lzma
import sqlite3
from contextlib import closing
from random import Random

import pytest

from sourcewise.config.errors import InputError
from sourcewise.profiles import as_live, estimate, lacks, packing, read_summary
from sourcewise.queries import parse
from sourcewise.scaffold import add_sources, data_files
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import mapped_view, profile, table_paths
from sourcewise.wrappers.profiling.paths import path_summary
from sourcewise.wrappers.profiling.profiler import source_paths
from sourcewise.wrappers.tables.source import TableSource
from tests.support.profiles import expected, summary_of, where
from tests.support.tables import texts, write_sqlite, write_text


@pytest.fixture
def small_limits(monkeypatch):
    monkeypatch.setattr(table_paths, "EXACT_CELLS", 3000)
    monkeypatch.setattr(table_paths, "SAMPLED_CELLS", 2400)


def write_sales(path, ids, north=0.5, remark=None):
    random = Random(0)
    script = """CREATE TABLE sales (id, region, price, remark);
                CREATE TABLE regions (name, boss);
                INSERT INTO regions VALUES ('North', 'Al'), ('South', 'Bo');"""
    with closing(sqlite3.connect(write_sqlite(path, script))) as connection, connection:
        regions = ("North" if random.random() < north else "South" for _ in ids)
        cells = ((n, region, random.randrange(1000), remark) for n, region in zip(ids, regions, strict=True))
        connection.executemany("INSERT INTO sales VALUES (?, ?, ?, ?)", cells)
        connection.execute("UPDATE sales SET region = 'Moon', remark = 'odd' WHERE rowid = 4321")
    return path


def sales(cells, conditions=""):
    return where(f"<sales><row>{cells}</></>", conditions)


def best(summaries, query):
    facts = estimate(summaries, parse(query))
    return [str(fact.args[0]) for fact in facts if fact.predicate == "shortfall" and fact.args[2] == 0]


def test_only_a_missing_name_rules_out_a_sampled_table(tmp_path, small_limits, monkeypatch):
    monkeypatch.setattr(TableSource, "document", property(lambda _: pytest.fail("the XML view was built")))
    summary = summary_of(write_sales(tmp_path / "s.db", range(10_000)))
    assert summary.marks.tables == {0}
    assert expected(summary, sales("<region>Moon</><remark>odd</>")) is not None
    assert expected(summary, sales("<price>$p</>", "$p > 5000")) is not None
    assert expected(summary, sales("<prize>$p</>")) is None
    assert lacks(summary, parse(sales("<region>Moon</>"))) == []
    assert expected(summary, where("<regions><row><boss>Cy</></></>")) is None  # a small table stays exact


@pytest.mark.parametrize(
    ("query", "rows"),
    [
        ("SELECT * FROM sales", 10_000),
        ("SELECT * FROM sales WHERE region = 'North'", 5000),
        ("SELECT * FROM sales WHERE region = 'North' AND price < 400", 2000),
        ("SELECT * FROM sales JOIN regions ON region = name WHERE boss = 'Bo'", 5000),
        ("SELECT * FROM sales WHERE id = 77", 1),
        (sales("<id>$i</><region>South</>"), 5000),
    ],
)
def test_a_sample_is_scaled_to_its_table(tmp_path, small_limits, query, rows):
    summary = summary_of(write_sales(tmp_path / "s.db", range(10_000)))
    assert expected(summary, query) == pytest.approx(rows, rel=0.2)


def test_samples_rank_sources(tmp_path, small_limits):
    summaries = {
        "large": summary_of(write_sales(tmp_path / "large.db", range(30_000), north=0.3)),
        "northern": summary_of(write_sales(tmp_path / "northern.db", range(50_000, 55_000), north=0.9)),
        "exact": summary_of(write_sales(tmp_path / "exact.db", range(100, 600))),
    }
    assert best(summaries, sales("<id>$i</><region>North</>")) == ["large"]
    assert best(summaries, "SELECT * FROM sales WHERE id = 52345") == ["northern"]
    assert best(summaries, "SELECT * FROM sales WHERE id = 12345") == ["large"]
    assert best(summaries, "SELECT * FROM sales WHERE id = 234") == ["exact"]


def test_a_rare_value_finds_its_source_among_sampled_ones(tmp_path, small_limits):
    summaries = {
        f"s{rest}": summary_of(write_sales(tmp_path / f"{rest}.db", range(rest, 24_000, 3), remark="x" * 60))
        for rest in range(3)
    }
    asked = range(500, 20_000, 331)
    right = [best(summaries, sales(f"<id>{n}</><price>$p</>")) == [f"s{n % 3}"] for n in asked]
    assert sum(right) >= 0.95 * len(asked)
    assert expected(summaries["s0"], "SELECT * FROM sales WHERE region = 'Moon'") == 1
    assert expected(summaries["s0"], sales("<region>Mars</>")) == 0
    line = profile(open_source(tmp_path / "0.db"), "s", ["id", "region", "price"]).summary
    assert set(read_summary(line, "s").filters) == {(0, 3)}


def test_a_live_summary_ranks_as_before_and_allows_for_new_rows(tmp_path):
    script = "CREATE TABLE t (a, unset); INSERT INTO t VALUES (1, NULL), (1, NULL); CREATE TABLE later (b);"
    line = profile(open_source(write_sqlite(tmp_path / "s.db", script)), "s").summary
    assert line.startswith("%summary 1 ")
    assert as_live(as_live(line)) == as_live(line)
    exact, live = read_summary(line, "s"), read_summary(as_live(line), "s")
    for table, cells in [("t", "<a>2</>"), ("t", "<unset>2</>"), ("later", "<b>$b</>")]:
        query = where(f"<{table}><row>{cells}</></>")
        assert (expected(exact, query), expected(live, query)) == (None, 0)
    assert expected(live, "SELECT * FROM t WHERE a = 1") == 2
    assert expected(live, "SELECT c FROM t") is expected(live, where("<t><row><c>1</></></>")) is None


def test_a_live_document_may_have_any_path(tmp_path):
    line = profile(open_source(write_text(tmp_path / "s.xml", "<r><a>1</a></r>")), "s").summary
    live = read_summary(as_live(line), "s")
    assert (expected(live, where("<a>1</>")), expected(live, where("<b>1</>"))) == (1, 0)
    assert lacks(live, parse(where("<b>1</>"))) == []
    assert expected(live, "SELECT a FROM r") is None


def random_script(random):
    cells = ["NULL", "NULL", "''", "1", "1.0", "2", "' x '", "'y'", "x'00'"]
    for table in "tuv"[: random.randint(1, 3)]:
        columns = "abc"[: random.randint(1, 3)]
        yield f"CREATE TABLE {table} ({', '.join(columns)});"
        for _ in range(random.choice([0, 1, 1, 2, 6])):
            yield f"INSERT INTO {table} VALUES ({', '.join(random.choice(cells) for _ in columns)});"


@pytest.mark.parametrize("seed", range(40))
def test_rows_give_the_paths_that_their_xml_view_has(tmp_path, seed):
    def contents(paths):
        return sorted((group.steps, group.size, sorted(group.texts or ())) for group in paths.groups[1:])

    source = open_source(
        write_sqlite(tmp_path / "s.db", "BEGIN;" + "".join(random_script(Random(seed))) + "COMMIT")
    )
    assert contents(source_paths(source).paths) == contents(path_summary(source.document))


@pytest.mark.parametrize("seed", range(20))
def test_a_live_summary_never_rules_out_what_other_rows_answer(tmp_path, seed):
    random = Random(seed)
    statements = list(random_script(random))
    earlier = [statement for statement in statements if "CREATE" in statement or random.random() < 0.3]
    then, now = (
        open_source(write_sqlite(tmp_path / name, f"BEGIN; {''.join(script)} COMMIT"))
        for name, script in [("then", earlier), ("now", statements)]
    )
    summary = read_summary(as_live(profile(then, "s").summary), "s")

    def pattern():
        cells = "".join(
            f"<{random.choice('aab$')}>{random.choice(['1', 'x', '$v', '$v', '$w'])}</>"
            for _ in range(random.randint(0, 2))
        )
        shapes = ["<t><row>{}</></>", "<$><row>{}</></>", "<$*>{}</>", "<(t|u).row>{}</>", "<t><row>2</></>"]
        return random.choice(shapes).format(cells)

    queries = [where(" IN 'db', ".join(pattern() for _ in range(random.randint(1, 2)))) for _ in range(25)]
    assert [query for query in queries if texts(now, query) and expected(summary, query) is None] == []


SPEND = 'title,amount,placed\nEmma,"$1,100.00",1/15/20\n1984,($7.00),12/31/19\nPersuasion,$5.00,2/20/20\n'
SPEND_MAPPING = """format = 1
root = "r"
[[element]]
tag = "row"
table = "s"
fields = {title = "title", amount = "amount", placed = "placed"}
"""


@pytest.mark.parametrize("mapped", [False, True])
@pytest.mark.parametrize(
    ("condition", "rows"),
    [
        ("$a = 1100", 1),
        ('$a = "$1,100.00"', 1),
        ("$a > 0", 2),
        ('$p >= "2020-01-01"', 2),
        ('$p = "1/15/20"', 1),
        ('$t = "Emma" AND $a > 1000', 1),
        ("$t = 1984", 1),
        ('$t = "Hamlet"', None),
    ],
)
def test_cells_that_are_read_as_numbers_or_dates(tmp_path, mapped, condition, rows):
    if mapped:
        write_text(tmp_path / "s.mapping.toml", SPEND_MAPPING)
    path = write_text(tmp_path / "s.csv", SPEND)
    query = where("<row><title>$t</><amount>$a</><placed>$p</></>", condition)
    assert len(texts(open_source(path), query)) == (rows or 0)
    assert expected(summary_of(path), query) == rows


def unpacked(line):
    packed = base64.b64decode(line.split()[2].rpartition(":")[2])
    return lzma.decompress(packed, lzma.FORMAT_RAW, filters=packing._FILTERS)


STAFF = """CREATE TABLE staff (name, "pay [EUR]"); CREATE TABLE pins (pin); INSERT INTO pins VALUES (9731);
INSERT INTO staff VALUES ('Ann', 48213), ('Ann', 48213), ('Ann', 48213), ('Ann', 48213);"""
STAFF_XML = "<r>" + "<staff name='Ann'><pay><eur>48213</eur></pay></staff>" * 4 + "<pin>9731</pin></r>"


@pytest.mark.parametrize(
    ("file", "withhold", "shown"),
    [
        ("s.db", [], {"Ann", "48213", "9731"}),
        ("s.db", ["staff.pay [EUR]", "PINS.*"], {"Ann"}),
        ("s.db", ["staff"], {"9731"}),
        ("s.db", ["*"], set()),
        ("s.xml", ["pay", "pin"], {"Ann"}),
        ("s.xml", ["eur", "staff.name"], {"9731"}),
        ("s.xml", ["*"], set()),
    ],
)
def test_withheld_values_are_nowhere_in_the_profile(tmp_path, file, withhold, shown):
    path = write_sqlite(tmp_path / file, STAFF) if file == "s.db" else write_text(tmp_path / file, STAFF_XML)
    facts, line = profile(open_source(path), "s", withhold)
    everything = f"{facts} {unpacked(line)}"
    assert {value for value in ("Ann", "48213", "9731") if value in everything} == shown
    summary = read_summary(line, "s")
    assert expected(summary, where("<$*.pin>9731</>")) is not None
    assert (expected(summary, where("<$*.pin>1</>")) is None) == ("9731" in shown)


@pytest.mark.parametrize(
    ("copy", "withhold"),
    [
        ('CREATE VIEW v AS SELECT "pay [EUR]" AS wage FROM staff', "staff.pay*"),
        ("CREATE VIRTUAL TABLE f USING fts5(pay); INSERT INTO f VALUES (48213)", "pay*"),
        ("CREATE VIRTUAL TABLE f USING fts4(pay); INSERT INTO f VALUES (48213)", "pay*"),
    ],
)
def test_a_view_or_an_index_does_not_repeat_withheld_values(tmp_path, copy, withhold):
    line = profile(open_source(write_sqlite(tmp_path / "s.db", STAFF + copy)), "s", [withhold]).summary
    assert b"48213" not in unpacked(line)
    assert b"9731" in unpacked(line)


@pytest.mark.parametrize("withhold", ["p.ssn", "boss"])
def test_a_reference_does_not_repeat_a_withheld_id(tmp_path, withhold):
    dtd = "<!DOCTYPE r [<!ATTLIST p ssn ID #IMPLIED boss IDREFS #IMPLIED>]>"
    people = "".join(f"<p ssn='n4821{n}' boss='n48210 n48211'/>" for n in range(9))
    path = write_text(tmp_path / "s.xml", f"{dtd}<r>{people}</r>")
    assert b"48210" in unpacked(profile(open_source(path), "s").summary)
    assert b"48210" not in unpacked(profile(open_source(path), "s", [withhold]).summary)


@pytest.mark.parametrize(
    ("suffix", "document", "record"),
    [(".csv", "desk,pay\n{}", "{},{}\n"), (".xml", "<r>{}</r>", "<p><desk>{}</desk><pay>{}</pay></p>")],
)
def test_the_order_of_rows_does_not_tell_withheld_values(tmp_path, suffix, document, record):
    def summary(pays):
        records = "".join(record.format(desk, pay) for desk, pay in zip("abcdef", pays, strict=True))
        path = write_text(tmp_path / f"s{suffix}", document.format(records))
        return profile(open_source(path), "s", ["pay"]).summary

    assert summary([1, 1, 2, 2, 3, 3]) == summary([3, 2, 1, 3, 2, 1])


def write_mapping(path, rows):
    text = f'format = 1\nroot = "db"\n[[element]]\ntag = "Sale"\n{rows}\nfields = {{ Region = "region" }}'
    write_text(path.with_suffix(".mapping.toml"), text)
    return path


@pytest.mark.parametrize("rows", ['table = "sales"', 'sql = "SELECT region FROM sales; -- all of them"'])
def test_a_large_mapped_table_is_sampled(tmp_path, small_limits, monkeypatch, rows):
    monkeypatch.setattr(mapped_view, "WHOLE_CELLS", 3000)
    monkeypatch.setattr(TableSource, "document", property(lambda _: pytest.fail("the XML view was built")))
    path = write_mapping(write_sales(tmp_path / "s.db", range(10_000)), rows)
    add_sources(tmp_path / "base", data_files([path]), lambda _: None)
    assert (tmp_path / "base/queries/s.xmlql").exists()
    summary = read_summary((tmp_path / "base/profiles/s.lp").read_text(), "s")
    assert expected(summary, where("<Sale><Region>North</></> ELEMENT_AS $s")) == pytest.approx(5000, rel=0.2)
    assert expected(summary, where("<Sale><Region>Moon</></>")) == 1
    assert expected(summary, "SELECT * FROM sales") == 10_000


@pytest.mark.parametrize(
    ("value", "is_proof"), [("'a'", True), ("date('now')", False), ("CURRENT_TIME", False)]
)
def test_a_mapping_that_reads_the_clock_is_never_ruled_out(tmp_path, value, is_proof):
    path = write_mapping(write_sqlite(tmp_path / "s.db", STAFF), f'sql = "SELECT {value} AS region"')
    assert (expected(summary_of(path), where('<Sale><Region>"2999-01-01"</></>')) is None) == is_proof


def test_a_database_without_tables_can_still_list_them(tmp_path):
    summary = summary_of(write_sqlite(tmp_path / "s.db", "CREATE TABLE t (a); DROP TABLE t"))
    assert expected(summary, "SELECT count(*) FROM sqlite_master") is not None
    assert lacks(summary, parse("SELECT * FROM t")) == ["has no tables"]


def test_a_misspelt_name_to_withhold_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"'staff\.pya', but there is no such column"):
        profile(open_source(write_sqlite(tmp_path / "s.db", STAFF)), "s", ["staff.pya"])
