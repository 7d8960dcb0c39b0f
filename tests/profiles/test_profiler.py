"""The facts of a profile, and its size."""

import gzip
import os
from random import Random

import pytest

from sourcewise.kb.advertisement import profile_files
from sourcewise.profiles import read_summary
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import profile
from tests.support.profiles import expected, summary_of, where
from tests.support.tables import write_text


def facts_of(path):
    return set(map(str, profile(open_source(path), path.stem).facts))


def noise(rows, columns):
    """A table that does not compress."""
    random = Random(0)
    cells = ([f"v{random.getrandbits(44):x}" for _ in range(columns)] for _ in range(rows))
    return [[f"c{column}" for column in range(columns)], *cells]


def test_the_papers_facts_from_xml(tmp_path):
    wines = "".join(
        f'<wine from="m"><name>No. {n}</name><colour>{"red" if n % 3 else "white"}</colour></wine>'
        for n in range(150)
    )
    path = write_text(
        tmp_path / "cellar.xml",
        "<!DOCTYPE cellar [<!ATTLIST wine from IDREF #REQUIRED><!ATTLIST region id ID #REQUIRED>]>"
        f'<cellar xml:lang="fr-CH">{wines}<region id="m"><name>Médoc</name></region></cellar>' + " " * 20_000,
    )
    os.utime(path, (0, 1_000_000_000))
    assert facts_of(path) == {
        "query_language(cellar,xml_ql)",
        "data_format(cellar,xml)",
        'last_update(cellar,"2001-09-09")',
        'source_language(cellar,"French")',
        'covers(cellar,"wine",med)',
        'covers(cellar,"region",low)',
        'relevant(cellar,"wine")',
        'specialized(cellar,"Médoc")',
        'relevant(cellar,"red")',
    }


def test_the_papers_facts_from_a_table(tmp_path):
    path = write_text(tmp_path / "stock.csv", "item,town\n" + "".join(f"i{n},Oslo\n" for n in range(1000)))
    assert facts_of(path) >= {
        "query_language(stock,sql)",
        "data_format(stock,relational)",
        'covers(stock,"stock",high)',
        'specialized(stock,"Oslo")',
    }


@pytest.mark.slow
@pytest.mark.parametrize(("rows", "columns"), [(700, 2), (300, 8), (5000, 3), (150, 40)])
def test_the_stored_profile_is_at_most_15_percent_and_loses_no_value(tmp_path, rows, columns):
    table = noise(rows, columns)
    path = write_text(tmp_path / "noise.csv", "".join(",".join(row) + "\n" for row in table))
    files = profile_files("noise", open_source(path))
    assert sum(len(text.encode()) for text in files.values()) <= 0.15 * path.stat().st_size
    summary = read_summary(files["profiles/noise.lp"], "noise")
    assert all(
        expected(summary, where(f"<row><c0>{a}</><c1>{b}</></>")) is not None for a, b, *_ in table[1::20]
    )
    assert sum(expected(summary, where(f"<row><c0>absent{n}</></>")) is None for n in range(40)) > 20


def test_compressed_data_is_summarised_as_well_as_plain(tmp_path):
    text = "<r>" + "".join(f"<item><name>{row[0]}</name></item>" for row in noise(2000, 1)) + "</r>"
    (tmp_path / "s.xml.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
    files = write_text(tmp_path / "s.xml", text), tmp_path / "s.xml.gz"
    plain, compressed = (profile(open_source(file), "s").summary for file in files)
    assert plain == compressed


@pytest.mark.parametrize("text", ["<r/>", "<r>7</r>", "<r a='1'/>"])
def test_a_document_of_one_element(tmp_path, text):
    summary = summary_of(write_text(tmp_path / "s.xml", text))
    assert (expected(summary, where("<r/>")), expected(summary, where("<r><a/></r>"))) == (1, None)


def test_data_with_too_many_paths_has_facts_and_no_summary(tmp_path):
    path = write_text(tmp_path / "s.xml", "<r>" + "".join(f"<t{n}/>" for n in range(21_000)) + "</r>")
    facts, summary = profile(open_source(path), "s")
    assert facts
    assert summary == ""
