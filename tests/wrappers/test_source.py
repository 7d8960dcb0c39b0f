"""Telling a data file's kind."""

import gzip

import pytest

from sourcewise.config.errors import InputError
from sourcewise.queries import parse
from sourcewise.wrappers import open_source, source_name
from tests.support.tables import write_sqlite, write_text


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.XML", b"<a/>", "xml"),
        ("a.rss", "\n<a/>".encode("utf-16"), "xml"),
        ("a.xml.gz", gzip.compress(b"<a/>", mtime=0), "xml"),
        ("a.CSV", b"<5,b\n", "csv"),
        ("a.txt", b"a\tb\n", "csv"),
        ("a.gpx", b'<gpx><wpt lat="1"/></gpx>', "xml"),
        ("a.feed", b"\xef\xbb\xbf<rss/>", "xml"),
        ("a.txt", b'{"a": 1}', "json"),
        ("a.xls", b"a\tb\n1\t2\n", "csv"),
        ("a.csv.gz", gzip.compress(b"a,b\n", mtime=0), "csv"),
    ],
)
def test_kinds(tmp_path, name, content, kind):
    (path := tmp_path / name).write_bytes(content)
    assert (open_source(path).format, source_name(path)) == (kind, "a")


def test_content_counts_before_the_extension(tmp_path):
    source = open_source(write_sqlite(tmp_path / "a.csv", "CREATE TABLE t (a)"))
    assert (source.format, source.languages) == ("sqlite", ("xml-ql", "sql"))


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.db", b"a,b\n", "not a SQLite database"),
        ("a.pdf", b"%PDF-1.4", "not an XML, CSV, SQLite"),
        ("a.parquet", b"a,b\n", "not a Parquet file"),
        ("a.csv.gz", gzip.compress(b"a,b\n", mtime=0)[:-6], "damaged"),
        ("missing.db", None, "No such file"),
    ],
)
def test_other_files_are_refused(tmp_path, name, content, message):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=f"{name}: .*{message}"):
        open_source(tmp_path / name)
    assert (tmp_path / name).exists() == (content is not None)


def test_xml_takes_no_sql(tmp_path):
    with pytest.raises(InputError, match="answers XML-QL"):
        open_source(write_text(tmp_path / "a.xml", "<a/>")).answer(parse("SELECT 1"))
