"""What a mapping keeps out of a file cannot be read, however the query asks."""

import sqlite3
from contextlib import closing

import pytest

from sourcewise.config.errors import InputError
from sourcewise.queries import parse
from sourcewise.wrappers import open_source


def opened(folder, exclude):
    with closing(sqlite3.connect(folder / "staff.db")) as connection:
        connection.executescript(
            "CREATE TABLE people (id, pay, name); INSERT INTO people VALUES (1, 777, 'Ann');"
            "CREATE TABLE keys (key); INSERT INTO keys VALUES (777)"
        )
    (folder / "staff.mapping.toml").write_text(f"format = 1\nexclude = {exclude}")
    return open_source(folder / "staff.db")


@pytest.fixture
def source(tmp_path):
    return opened(tmp_path, ["*.Pay", "keys"])


def test_the_rest_is_read_as_before(source):
    assert [(t.name, [c.name for c in t.columns]) for t in source.tables] == [("people", ["id", "name"])]
    answer = source.execute(parse('SELECT *, "pay" FROM main.people NATURAL JOIN (SELECT 0 AS pay) AS guess'))
    assert (answer.columns, answer.rows) == (("id", "name", "pay", "pay"), [(1, "Ann", 0, 0)])
    assert list(source.database.sample(source.tables[0], 5)) == [(1, "Ann")]
    tree = source.answer(parse("WHERE <people></> ELEMENT_AS $r CONSTRUCT $r"))
    assert "Ann" in tree and "777" not in tree


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT pay FROM people",
        "SELECT * FROM keys",
        "SELECT rowid FROM people",
        "SELECT sql FROM sqlite_master",
        "SELECT * FROM dbstat",
        "SELECT (1, 777, 'Ann') IN people",
        "SELECT (WITH sqlite_master AS (SELECT 1) SELECT 1), sql FROM sqlite_master",
    ],
)
def test_no_query_reaches_it(source, sql):
    with pytest.raises(InputError):
        source.execute(parse(sql))


def test_a_column_of_a_csv_file(tmp_path):
    (tmp_path / "staff.csv").write_text("name,pay\nAnn,777\n")
    (tmp_path / "staff.mapping.toml").write_text('format = 1\nexclude = ["staff.pay"]')
    assert open_source(tmp_path / "staff.csv").execute(parse("SELECT * FROM staff")).rows == [("Ann",)]


def test_nested_json_does_not_show_it_in_its_tree(tmp_path):
    (tmp_path / "staff.json").write_text('[{"name": "Ann", "pay": 777, "home": {"town": "Oslo"}}]')
    (tmp_path / "staff.mapping.toml").write_text('format = 1\nexclude = ["staff.pay"]')
    text = "".join(open_source(tmp_path / "staff.json").document.root.itertext())
    assert "Oslo" in text and "777" not in text


def test_a_misspelt_name_is_an_error(tmp_path):
    with pytest.raises(InputError, match=r"did you mean 'people\.pay'"):
        opened(tmp_path, ["people.pya"])


@pytest.mark.parametrize("entry", ["notes", "notes.secret"])
def test_a_full_text_tables_storage_is_kept_out_with_it(tmp_path, entry):
    with closing(sqlite3.connect(tmp_path / "staff.db")) as connection:
        connection.executescript("CREATE VIRTUAL TABLE notes USING fts5(title, secret)")
    assert {table.name for table in opened(tmp_path, [entry]).tables} - {"notes"} == {"people", "keys"}
