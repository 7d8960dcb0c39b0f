"""The administrator's edits hold, and everything else follows the data."""

import os

import pytest

from sourcewise.config.errors import InputError
from sourcewise.config.layout import locate_base
from sourcewise.kb import SelectionBase
from sourcewise.kb.advertisement import advertise, stored_description
from sourcewise.scaffold import add_sources, data_files
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import digest
from tests.support.profiles import where
from tests.support.tables import write_text


def stock(town, rows):
    return "item,town\n" + "".join(f"i{number},{town}\n" for number in range(rows))


@pytest.fixture
def base(tmp_path):
    add_sources(
        tmp_path / "base", data_files([write_text(tmp_path / "s.csv", stock("Oslo", 5))]), lambda *_: None
    )
    return locate_base(tmp_path / "base")


def edit(file, old, new):
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))


def advertised(base):
    """The same facts reach selection with agents and without."""
    text = advertise(base, "s", open_source(base.path.parent / "s.csv"), profiled=True)
    assert text == stored_description(base, "s", base.source_files().get("s", []))
    return text.splitlines()


def selected(base, pattern):
    return SelectionBase.load(base.path).select(where(pattern)).selected


def test_untouched_facts_follow_the_data(base, tmp_path):
    assert {'covers(s,"s",low).', 'specialized(s,"Oslo").'} <= set(advertised(base))
    write_text(tmp_path / "s.csv", stock("Bergen", 200))
    lines = advertised(base)
    assert {'covers(s,"s",med).', 'specialized(s,"Bergen").'} <= set(lines)
    assert not {'covers(s,"s",low).', 'specialized(s,"Oslo").'} & set(lines)


@pytest.mark.parametrize(
    ("new", "covers"),
    [
        ('covers(s,"s",high).', ['covers(s,"s",high).']),
        ('covers(s,"s",low). covers(s,"s",high).', ['covers(s,"s",high).']),
        ("", []),
    ],
    ids=["changed", "added", "deleted"],
)
def test_an_edit_holds_when_the_data_changes(base, tmp_path, new, covers):
    edit(base.path / "sources/s.lp", 'covers(s,"s",low).', f"{new} charge(s,high).")
    for rows in (5, 200):
        write_text(tmp_path / "s.csv", stock("Oslo", rows))
        lines = advertised(base)
        assert [line for line in lines if line.startswith("covers")] == covers
        assert "charge(s,high)." in lines


def test_a_negated_fact_replaces_the_profiled_one(base):
    edit(base.path / "sources/s.lp", 'relevant(s,"s").', 'relevant(s,"s"). -specialized(s,"Oslo").')
    assert [line for line in advertised(base) if "Oslo" in line] == ['-specialized(s,"Oslo").']


def test_without_a_written_description_the_profile_is_advertised_whole(base):
    before = advertised(base)
    (base.path / "sources/s.lp").unlink()
    assert advertised(base) == before


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("charge(s,no).", "query_language(s,xml_ql).\nquery_language(s,sql).\ncharge(s,no).\n"),
        ("query_language(s,sql).", "query_language(s,sql).\n"),
    ],
)
def test_an_unprofiled_source_adds_only_its_languages(base, tmp_path, written, text):
    write_text(base.path / "sources/s.lp", written)
    assert advertise(base, "s", open_source(tmp_path / "s.csv"), profiled=False) == text


@pytest.mark.parametrize(
    ("written", "languages"), [("query_language(s,sql).", ["sql"]), ("charge(s,no).", ["xml_ql", "sql"])]
)
def test_languages_can_be_narrowed_but_not_to_none(base, written, languages):
    write_text(base.path / "sources/s.lp", written)
    stated = [line for line in advertised(base) if line.startswith("query_language")]
    assert stated == [f"query_language(s,{language})." for language in languages]


def test_a_damaged_stored_summary_is_made_again(base):
    before = advertised(base)
    edit(base.path / "profiles/s.lp", before[-1], before[-1][:-9])
    assert advertised(base) == before


def test_a_mistake_is_reported_in_the_administrators_file(base):
    write_text(base.path / "sources/s.lp", "charge(s,no).\ncharge(s,\n")
    with pytest.raises(InputError, match=r"sources/s\.lp:2"):
        advertised(base)


def test_a_stored_summary_is_not_used_once_the_data_has_changed(base, tmp_path):
    assert selected(base, "<row><town>Lund</></>") is None
    write_text(tmp_path / "s.csv", stock("Lund", 5))  # the same size, and maybe the same time
    assert selected(base, "<row><town>Lund</></>") == "s"


def test_nor_once_society_toml_names_other_data(base, tmp_path):
    write_text(tmp_path / "t.csv", stock("Lund", 5))
    assert selected(base, "<row><town>Lund</></>") is None
    edit(base.path / "society.toml", "s.csv", "t.csv")
    assert selected(base, "<row><town>Lund</></>") == "s"


@pytest.mark.parametrize("dtd", ["r.dtd", "my schema.txt"])
def test_nor_once_the_dtd_has_changed(tmp_path, dtd):
    write_text(tmp_path / dtd, '<!ATTLIST a k CDATA "old">')
    data = write_text(tmp_path / "x.xml", f'<!DOCTYPE r SYSTEM "{dtd}"><r><a/></r>')
    add_sources(tmp_path / "base", data_files([f"x={data}"]), lambda *_: None)
    base = locate_base(tmp_path / "base")
    assert selected(base, "<a k='new'/>") is None
    edit(tmp_path / dtd, "old", "new")
    assert selected(base, "<a k='new'/>") == "x"


def test_the_stored_summary_serves_where_the_data_is_not_at_hand(base, tmp_path):
    (tmp_path / "s.csv").unlink()
    assert (selected(base, "<row><town>Oslo</></>"), selected(base, "<row><town>Lund</></>")) == ("s", None)


@pytest.mark.parametrize("how", ["unreadable data", "profile turned off"])
def test_without_a_current_summary_nothing_is_ruled_out(base, tmp_path, how):
    if how == "unreadable data":
        (tmp_path / "s.csv").write_bytes(b"PK\x03\x04")
    else:
        edit(base.path / "society.toml", "\nprofile = true", "\nprofile = false")
    assert selected(base, "<row><town>Lund</></>") == "s"


def test_a_large_file_is_not_read_to_see_that_it_is_unchanged(tmp_path, monkeypatch):
    monkeypatch.setattr(digest, "HASHED_BYTES", 100)
    data = write_text(tmp_path / "s.csv", "a" * 100_000)
    first, status = digest.data_digest(data, None, ""), data.stat()
    data.write_text("a" * 99_999 + "b")
    os.utime(data, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert digest.data_digest(data, None, "") == first
    os.utime(data, ns=(status.st_atime_ns, status.st_mtime_ns + 10**9))
    assert digest.data_digest(data, None, "") != first


def test_values_that_are_withheld_later_leave_the_advertisement(tmp_path):
    data, base = write_text(tmp_path / "s.csv", stock("Oslo", 5)), tmp_path / "base"
    add_sources(base, data_files([data]), lambda *_: None)
    assert "Oslo" in advertise(locate_base(base), "s", open_source(data), profiled=True)
    with (base / "society.toml").open("a") as society:
        society.write('withhold = ["town"]\n')
    assert "Oslo" not in advertise(locate_base(base), "s", open_source(data), profiled=True)
