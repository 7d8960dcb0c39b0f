import gzip
import json
import re

import pytest

from sourcewise.config.layout import SHIPPED
from tests.support.cli import sourcewise
from tests.support.xmlql import HITCHCOCK

pytestmark = pytest.mark.slow


def test_it_prints_the_answer_and_imports_no_spade():
    data = SHIPPED / "movies" / "data" / "Hitchcock.xml"
    done = sourcewise("run", "-", data, stdin=HITCHCOCK, env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.returncode == 0
    assert "\n<Movie>Psycho</Movie>\n" in done.stdout
    assert " lark" in done.stderr and " spade" not in done.stderr
    assert not re.search("duckdb|calamine|psycopg|pymysql", done.stderr)


def test_a_small_csv_file_starts_no_duckdb(tmp_path):
    (tmp_path / "t.csv").write_text("a\n$1\n")
    done = sourcewise(
        "run", "-c", "SELECT sum(a) FROM t", tmp_path / "t.csv", env={"PYTHONPROFILEIMPORTTIME": "1"}
    )
    assert done.returncode == 0 and " sqlglot" in done.stderr
    assert not re.search("duckdb|calamine", done.stderr)


def test_it_reads_gzipped_xml_and_tables(tmp_path):
    (tmp_path / "t.xml.gz").write_bytes(gzip.compress(b"<t><row><name>Ada</name></row></t>", mtime=0))
    (tmp_path / "t.csv").write_text("name,born\nAda,1815\n")
    for data in ("t.xml.gz", "t.csv"):
        done = sourcewise(
            "run", "-", data, "--json", stdin="WHERE <row.name>$n</> CONSTRUCT $n", cwd=tmp_path
        )
        assert json.loads(done.stdout) == {"result": "<XML>Ada</XML>", "notes": []}
    done = sourcewise("run", "-", "t.csv", "--language", "sql", stdin="SELECT born FROM t", cwd=tmp_path)
    assert "<born>1815</born>" in done.stdout


def test_it_notes_a_name_that_the_data_lacks(tmp_path):
    (tmp_path / "t.csv").write_text("name,born\nAda,1815\n")
    done = sourcewise("run", "-", "t.csv", stdin="WHERE <t><name>$n</></> CONSTRUCT $n", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "<XML></XML>\n")
    assert done.stderr == "t.csv: note: no <t> has <name>; it has <row>\n"


def test_bad_input_gives_its_place_and_status_2(tmp_path):
    (tmp_path / "good.xmlql").write_text(HITCHCOCK)
    (tmp_path / "bad.xmlql").write_text(HITCHCOCK.replace('"Alfred"', "“Alfred”"), encoding="utf-8")
    (tmp_path / "bad.xml").write_text("<a>\n</b>")
    for query, data, start in (
        ("bad.xmlql", "bad.xml", "bad.xmlql:6:30: curly quote"),
        ("good.xmlql", "bad.xml", "bad.xml:2:"),
        ("good.xmlql", "gone.xml", "gone.xml: cannot read"),
    ):
        done = sourcewise("run", query, data, cwd=tmp_path)
        assert (done.returncode, done.stdout) == (2, "")
        assert done.stderr.startswith(start)


def test_data_before_the_query_gets_a_hint(tmp_path):
    done = sourcewise("run", "shop.db", "select 1", cwd=tmp_path)
    assert done.returncode == 2 and "The query comes first" in done.stderr
