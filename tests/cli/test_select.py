"""`select`, `explain` and `describe`, and what all commands share."""

import json
import subprocess
import sys

import pytest

from sourcewise.cli.main import COMMANDS
from sourcewise.config.layout import SHIPPED
from tests.support.bases import HITCHCOCK, base_files, write_base
from tests.support.cli import sourcewise

pytestmark = pytest.mark.slow

QUERIES = SHIPPED / "movies" / "queries"


def test_select_prints_one_object_a_query():
    done = sourcewise("select", QUERIES / "q1.xmlql", "-", "--json", stdin=(QUERIES / "q8.xmlql").read_text())
    assert done.returncode == 0
    assert [json.loads(line)["selected"] for line in done.stdout.splitlines()] == [
        "s_Hitchcock",
        "s_RandomPersons",
    ]


def test_extended_selection():
    done = sourcewise("select", QUERIES / "q2.xmlql", "--down", "s_RandomMovies", "--top", "2", "--json")
    assert [each["sources"] for each in json.loads(done.stdout)["outcomes"]] == [
        ["s_KellyGrant"],
        ["s_Hitchcock"],
    ]
    done = sourcewise("select", QUERIES / "q2.xmlql", "--max-sources", "2", "--within", "1000")
    assert "s_KellyGrant + s_RandomMovies" in done.stdout


@pytest.mark.parametrize("command", ["select", "explain"])
def test_no_source_is_exit_1(tmp_path, command):
    write_base(tmp_path, base_files("query_source(s1,Q) :- query(Q)."))
    done = sourcewise(command, "-", "--base", tmp_path, "--down", "s1", "--json", stdin=HITCHCOCK)
    assert (done.returncode, json.loads(done.stdout)["status"]) == (1, "no_source")


def test_an_inconsistent_base_has_no_answer_set(tmp_path):
    write_base(tmp_path, base_files("query_source(s1,Q) :- query(Q).", domain="p :- not p."))
    done = sourcewise("select", "-", "--base", tmp_path, "--json", stdin=HITCHCOCK)
    assert (done.returncode, json.loads(done.stdout)["status"]) == (1, "no_answer_set")
    assert "domain.lp:2" in sourcewise("explain", "-", "--base", tmp_path, stdin=HITCHCOCK).stdout


def test_a_cost_that_only_the_asker_spoils_is_reported_once(tmp_path):
    write_base(tmp_path, base_files("query_source(s1,Q) :- query(Q).\n:~ asker(bid(B)). [B@1]"))
    done = sourcewise("select", "-", "--base", tmp_path, "--fact", "bid(high)", stdin=HITCHCOCK)
    assert done.stdout.count("policy.lp:2") == 1
    assert done.stdout.splitlines()[-1].startswith("  warning     policy.lp:2: the weight high")


def test_describe_prints_facts():
    lines = sourcewise("describe", "-", stdin=HITCHCOCK).stdout.splitlines()
    assert {'whereCmp(o3,equal,"Hitchcock").', 'cref(o3,"Person","LastName",q1).'} <= set(lines)


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        (["select", "-"], "WHERE <Movie>\n <Title>“x”</></>", "<stdin>:2:9: "),
        (["explain", "absent.xmlql"], None, "absent.xmlql: cannot read the file"),
        (["describe", "-", "--base", "absent"], HITCHCOCK, "no base 'absent'"),
        (["select", "-", "--down", "s_RandomMovie"], HITCHCOCK, "did you mean s_RandomMovies?"),
    ],
)
def test_bad_input_is_exit_2_with_the_cause(arguments, stdin, message):
    done = sourcewise(*arguments, stdin=stdin)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command):
    done = sourcewise(command, "--help")
    assert done.returncode == 0
    assert len(done.stdout.split("Options:")[0].split()) > 15


@pytest.mark.parametrize(
    "arguments",
    [
        ["--help"],
        ["select", QUERIES / "q1.xmlql"],
        ["run", QUERIES / "q1.xmlql", SHIPPED / "movies/data/Hitchcock.xml"],
    ],
)
def test_spade_is_not_imported(arguments):
    command = [sys.executable, "-X", "importtime", "-m", "sourcewise.cli", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"spade", "slixmpp", "pyjabber"}
