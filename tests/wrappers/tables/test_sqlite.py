"""SQLite sources: the XML view, the answer to SQL, and what SQL may not do."""

import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from lxml import etree

from sourcewise.answers import result
from sourcewise.config.errors import DataError, InputError, LimitError
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.profiles import expected, summary_of, where
from tests.support.tables import rows, texts, write_sqlite, write_text

SCRIPT = """
CREATE TABLE people (id INTEGER PRIMARY KEY AUTOINCREMENT, "full name" TEXT);
CREATE TABLE films (title TEXT, score REAL, poster BLOB, director REFERENCES people);
CREATE TABLE "no rows" (a);
CREATE VIEW good AS SELECT title FROM films WHERE score > 8;
INSERT INTO people VALUES (1, 'Agnès Varda');
INSERT INTO films VALUES ('Cléo <5> & 7', 8.5, x'00ff', 1), ('', NULL, NULL, NULL);
"""
ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)"


@pytest.fixture
def films(tmp_path):
    return open_source(write_sqlite(tmp_path / "films #1?.db", SCRIPT))


@pytest.fixture(params=["sqlite", "write-ahead", "csv"])
def any_table(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if request.param == "csv":
        return write_text(tmp_path / "films.csv", "title,score\na,1\nb,2\n")
    mode = "PRAGMA journal_mode = WAL;" if request.param == "write-ahead" else ""
    return write_sqlite(tmp_path / "films.db", mode + SCRIPT)


def test_the_default_view(films):
    assert etree.tostring(films.document.root, encoding="unicode") == (
        "<database><people><row><id>1</id><full_name>Agnès Varda</full_name></row></people>"
        "<films><row><title>Cléo &lt;5&gt; &amp; 7</title><score>8.5</score><poster>00FF</poster>"
        "<director>1</director></row><row><title></title></row></films><no_rows/>"
        "<good><row><title>Cléo &lt;5&gt; &amp; 7</title></row></good></database>"
    )
    assert films.tables[1].columns[3].references == "people"


def test_both_languages_join_tables(films):
    xmlql = """WHERE <films><row><title>$t</><director>$d</></></> IN "db",
                     <people><row><id>$d</><full_name>"Agnès Varda"</></></> IN "db" CONSTRUCT <t>$t</>"""
    sql = 'SELECT title FROM FILMS JOIN people p ON director = p.id WHERE "full name" = "Agnès Varda";'
    assert texts(films, xmlql) == texts(films, sql) == ["Cléo <5> & 7"]


def test_the_answer_format(films):
    assert films.answer(parse("SELECT count(*), NULL AS none, '' AS a, 1.5 AS a FROM films")) == (
        '<XML>\n  <row><count name="count(*)">2</count><a></a><a_2 name="a">1.5</a_2></row>\n</XML>'
    )
    assert films.answer(parse("SELECT * FROM films WHERE 0")) == "<XML/>"


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM films",
        "WITH c AS (SELECT 1) UPDATE films SET title = 'x'",
        "CREATE TEMP TABLE more (a)",
        "DROP TABLE films",
        "UPDATE sqlite_master SET sql = ''",
        "ATTACH 'other.db' AS other",
        "VACUUM INTO 'copy.db'",
        "PRAGMA user_version = 7",
        "SELECT file FROM pragma_database_list",
        "SELECT load_extension('nothing')",
        "SELECT 1; DELETE FROM films",
    ],
)
def test_sql_only_reads_even_if_the_parser_let_it_pass(any_table, statement):
    before = {file: file.read_bytes() for file in any_table.parent.iterdir()}
    source = open_source(any_table)
    with pytest.raises(InputError):
        source.answer(replace(parse("SELECT 1"), text=statement))
    assert texts(source, "SELECT count(*) FROM films") == ["2"]
    assert {file: file.read_bytes() for file in any_table.parent.iterdir()} == before


def test_an_endless_query_is_stopped_and_the_next_one_runs(any_table):
    source = open_source(any_table)
    with pytest.raises(LimitError, match="time limit"):
        rows(source, f"{ENDLESS} SELECT count(*) FROM n", seconds=0.05)
    assert texts(source, "SELECT count(*) FROM films") == ["2"]


def test_size_limits(films, monkeypatch):
    with pytest.raises(LimitError, match="value is larger"):
        rows(films, "SELECT zeroblob(1e9)")
    monkeypatch.setattr(result, "MAX_ANSWER_CHARACTERS", 10_000)
    with pytest.raises(LimitError, match="answer is longer"):
        rows(films, f"{ENDLESS} SELECT i FROM n")


def test_a_missing_table_is_named_with_those_that_exist(films):
    with pytest.raises(InputError, match=r"q\.sql: no such table: film; .* has people, films"):
        films.answer(parse("SELECT * FROM film", file="q.sql"))


def test_rows_that_a_live_writer_has_only_logged_are_read(tmp_path):
    with closing(sqlite3.connect(tmp_path / "live.db")) as writer:
        writer.executescript("PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t VALUES (7);")
        assert texts(open_source(tmp_path / "live.db"), "SELECT a FROM t") == ["7"]


def test_unusual_but_valid_databases(tmp_path, caplog):
    script = """
        CREATE TABLE database (a, twice AS (a * 2)); INSERT INTO database VALUES (2);
        CREATE TABLE old (name); INSERT INTO old VALUES (CAST(x'4ce96f6e' AS TEXT));
        CREATE VIRTUAL TABLE notes USING fts5(body); INSERT INTO notes VALUES ('red fox');
        CREATE VIEW broken AS SELECT * FROM gone;
    """
    source = open_source(write_sqlite(tmp_path / "odd", script))
    assert texts(source, 'WHERE <database_2><row><twice>$t</></></> IN "db" CONSTRUCT <t>$t</>') == ["4"]
    assert texts(source, "SELECT name FROM old") == ["Léon"]
    assert texts(source, "SELECT body FROM notes WHERE notes MATCH 'fox'") == ["red fox"]
    assert texts(source, "SELECT value FROM json_each('[1, 2]')") == ["1", "2"]
    assert "'broken' is left out" in caplog.text


def test_a_damaged_database(tmp_path):
    path = write_sqlite(tmp_path / "films.db", SCRIPT)
    path.write_bytes(path.read_bytes()[:5000])
    with pytest.raises(DataError, match=r"films\.db: .*malformed"):
        open_source(path)


def test_a_spatial_index_works_as_in_a_geopackage(tmp_path):
    script = """
        PRAGMA application_id = 1196444487;
        CREATE TABLE town (id INTEGER PRIMARY KEY, name TEXT, geom BLOB);
        INSERT INTO town VALUES (1, 'Oslo', x'4750'), (2, 'Lund', x'4750');
        CREATE VIRTUAL TABLE box USING rtree(id, x0, x1); INSERT INTO box VALUES (1, 2, 3);
        CREATE TRIGGER indexing AFTER INSERT ON town BEGIN
            INSERT INTO box VALUES (new.id, ST_MinX(new.geom), ST_MaxX(new.geom)); END;
    """
    path = write_sqlite(tmp_path / "places.gpkg", script)
    before, source = path.read_bytes(), open_source(path)
    assert source.notes == ()
    assert texts(source, "SELECT name FROM town") == ["Oslo", "Lund"]
    assert texts(source, "SELECT name FROM town JOIN box USING (id) WHERE x0 < 2.5") == ["Oslo"]
    assert expected(summary_of(path), "SELECT * FROM box WHERE x1 = 3") == 1
    with pytest.raises(InputError, match="only read"):
        source.answer(replace(parse("SELECT 1"), text="DELETE FROM box_node"))
    assert path.read_bytes() == before


def _with_a_damaged_page(path):
    write_sqlite(path, "CREATE TABLE bad (a); INSERT INTO bad VALUES (1);")
    with closing(sqlite3.connect(path)) as connection:
        ((page,),) = connection.execute("SELECT rootpage FROM sqlite_master WHERE name = 'bad'")
    with path.open("r+b") as stream:
        stream.seek((page - 1) * 4096)
        stream.write(b"\xff" * 4096)


def _with_a_missing_function(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.create_function("area", 1, abs, deterministic=True)
        connection.executescript("CREATE TABLE bad (a, b AS (area(a))); INSERT INTO bad VALUES (1);")


def _with_a_missing_module(path):
    definition = "'table', 'bad', 'bad', 0, 'CREATE VIRTUAL TABLE bad USING VirtualKNN()'"
    write_sqlite(path, f"PRAGMA writable_schema = ON; INSERT INTO sqlite_master VALUES ({definition});")


def _with_a_view_that_fails_late(path):
    script = """CREATE TABLE raw (j); INSERT INTO raw VALUES ('{}'), ('{}'), ('{}'), ('{');
                CREATE VIEW bad AS SELECT json_extract(j, '$.a') AS a FROM raw;"""
    write_sqlite(path, script)


@pytest.mark.parametrize(
    "spoil",
    [_with_a_damaged_page, _with_a_missing_function, _with_a_missing_module, _with_a_view_that_fails_late],
)
def test_a_table_that_cannot_be_read_costs_only_that_table(tmp_path, spoil):
    path = write_sqlite(tmp_path / "s.db", "CREATE TABLE good (a); INSERT INTO good VALUES (7);")
    spoil(path)
    source, xmlql = open_source(path), 'WHERE <good><row><a>$a</></></> IN "db" CONSTRUCT <a>$a</>'
    (note,) = source.notes
    assert "'bad' is left out" in note
    assert texts(source, "SELECT a FROM good") == texts(source, xmlql) == ["7"]
    assert expected(summary_of(path), xmlql) == 1
    assert expected(summary_of(path), where("<good><row><a>8</></></>")) is None
    with pytest.raises(InputError) as caught:
        rows(source, "SELECT * FROM bad")
    assert isinstance(caught.value, DataError) == (spoil is _with_a_damaged_page)


@pytest.mark.parametrize(
    "now", ["date('now')", "current_date", "date(said)", "strftime('%Y-%m-%d')", "random()"]
)
def test_a_view_of_the_clock_is_never_ruled_out_by_its_values(tmp_path, now):
    script = f"""
        CREATE TABLE task (name, said); INSERT INTO task VALUES ('tax', 'now');
        CREATE VIEW today AS SELECT name, {now} AS day FROM task;
        CREATE VIEW overdue AS SELECT name FROM today WHERE day > '2999';
        CREATE VIEW names AS SELECT upper(name) AS name FROM task;
    """
    summary = summary_of(write_sqlite(tmp_path / "s.db", script))
    assert expected(summary, where("<today><row><day>'2999-01-01'</></></>")) is not None
    assert expected(summary, where("<overdue><row><name>tax</></></>")) is not None
    assert expected(summary, where("<overdue><row><nmae>tax</></></>")) is None
    assert expected(summary, where("<names><row><name>RENT</></></>")) is None


def test_a_writer_that_comes_and_goes_never_gives_a_torn_answer(tmp_path):
    path = write_sqlite(
        tmp_path / "s.db", "PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t VALUES (1);"
    )
    source = open_source(path)
    with pytest.raises(DataError, match="changed while"), source.database.select("SELECT a FROM t", 5):
        write_sqlite(path, "INSERT INTO t VALUES (zeroblob(9000))")
    with source.database.select("SELECT count(*) FROM t", 5) as (_, counted):  # now with locks
        write_sqlite(path, "INSERT INTO t VALUES (3)")
        assert list(counted) == [(2,)]
    assert texts(source, "SELECT count(*) FROM t") == ["3"]


@pytest.mark.parametrize("name", ["dense", "sparse", "keyed", "viewed"])
def test_a_sample_is_spread_over_the_table_and_repeats(tmp_path, name):
    script = f"""
        CREATE TABLE dense (a); INSERT INTO dense {ENDLESS} SELECT i FROM n LIMIT 2000;
        CREATE TABLE sparse (id INTEGER PRIMARY KEY, a); INSERT INTO sparse SELECT a * a * a, a FROM dense;
        CREATE TABLE keyed (a PRIMARY KEY) WITHOUT ROWID; INSERT INTO keyed SELECT a FROM dense;
        CREATE VIEW viewed AS SELECT a + 0 AS a FROM dense;
    """
    source = open_source(write_sqlite(tmp_path / "s.db", script))
    (table,) = (table for table in source.tables if table.name == name)
    first, second = ([row[-1] for row in source.database.sample(table, 200)] for _ in range(2))
    assert first == second
    assert 150 < len(set(first)) <= 200
    assert 0.35 < sum(value > 1000 for value in first) / len(first) < 0.65
