"""Inline queries, formats, `schema` and completion."""

import json
import os
import pty
import subprocess
import sys

import pytest

from tests.support.cli import sourcewise
from tests.support.tables import write_sqlite

pytestmark = pytest.mark.slow

SQL = "SELECT name, born FROM t"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "t.csv").write_text("name,born\nAda,1815\n")
    return tmp_path


@pytest.mark.parametrize("query", [("-c", SQL), (SQL,)])
def test_a_query_on_the_command_line(folder, query):
    assert sourcewise("run", *query, "t.csv", "--format", "csv", cwd=folder).stdout == "name,born\nAda,1815\n"


@pytest.mark.parametrize("command", ["select", "explain", "describe"])
def test_every_command_takes_it(command):
    done = sourcewise(command, "-c", 'WHERE <MovieDB><Movie><Title>$t</></></> IN "MovieDB" CONSTRUCT $t')
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["select.sql"], "select.sql: cannot read"),
        (["where is it.xmlql"], "where is it.xmlql: cannot read"),
        (["SELEC name FROM t"], "'SELEC' is in no known language; write XML-QL (WHERE <tag> ...) or SQL"),
        (["show tables"], "Nor is it a query in XML-QL or SQL"),
        (["SELECT * FROM sales.txt"], "<query>:"),
        ([""], "the query is empty"),
        (["-c", SQL, "q.sql"], "Give one query"),
    ],
)
def test_what_is_no_query(folder, arguments, message):
    done = sourcewise("run", *arguments, "t.csv", cwd=folder)
    assert done.returncode == 2
    assert message in done.stderr


def test_rows_on_a_terminal_are_a_table(folder):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "sourcewise.cli", "run", SQL, "t.csv"]
    subprocess.run(command, cwd=folder, stdout=theirs, check=True)
    assert os.read(ours, 1000).decode().split() == "name born ---- ---- Ada 1815 (1 row)".split()  # noqa: SIM905
    os.close(ours), os.close(theirs)


def test_the_schema_of_tables(tmp_path):
    script = "CREATE TABLE a (id INTEGER); CREATE TABLE b (`a id` INT REFERENCES a); INSERT INTO a VALUES (1)"
    write_sqlite(tmp_path / "shop.db", script)
    assert sourcewise("schema", "shop.db", cwd=tmp_path).stdout.splitlines()[1:] == [
        "  table a: 1 row, at database/a/row",
        "    id  integer",
        "  table b: 0 rows, at database/b/row",
        "    a id  int  <a_id>  -> a",
    ]


def test_the_schema_of_a_bases_source():
    schema = json.loads(sourcewise("schema", "s_Horror60", "--json").stdout)
    paths = {path["path"]: path for path in schema["paths"]}
    assert (paths["MovieDB/Movie/Title"]["count"], paths["MovieDB/Movie/Title"]["type"]) == (101, "text")
    assert paths["MovieDB/Movie/Director/@Personalia"]["references"] == "Person"
    assert "did you mean s_Horror60?" in sourcewise("schema", "s_Horor60").stderr


@pytest.mark.parametrize(("words", "offered"), [("--format c", "plain,csv"), ("q.sql da", "file,da")])
def test_the_shell_completes_options_and_files(words, offered):
    asked = {"_SOURCEWISE_COMPLETE": "bash_complete", "COMP_WORDS": f"sourcewise run {words}"}
    assert sourcewise(env=os.environ | asked | {"COMP_CWORD": "3"}).stdout == f"{offered}\n"


@pytest.mark.parametrize("command", [["run", "URL", "t.csv"], ["check", "URL"]])
def test_a_url_in_the_wrong_place_shows_no_password(command):
    done = sourcewise(*(word.replace("URL", "postgresql://me:hunter2@127.0.0.1:1/db") for word in command))
    assert done.returncode == 2
    assert "127.0.0.1" in done.stderr and "hunter2" not in done.stderr
