"""`sourcewise init`: from data files to a base that works at once."""

import gzip
import json
import re
import shutil
import unicodedata
import zipfile
from pathlib import Path

import duckdb
import openpyxl
import pytest

from sourcewise.config.errors import InputError
from sourcewise.config.layout import locate_base
from sourcewise.config.society import load_society
from sourcewise.kb import SelectionBase
from sourcewise.kb.cases import run_cases
from sourcewise.kb.checks import check_base
from sourcewise.scaffold import add_sources, data_files
from sourcewise.wrappers import open_source
from sourcewise.wrappers.overview import schema_in_base
from tests.support.cli import sourcewise
from tests.support.society import running_society
from tests.support.tables import texts, write_sqlite, write_text

pytestmark = pytest.mark.slow

EXAMPLES = Path(__file__).parents[2] / "examples" / "data"
BY_AUTHOR = 'WHERE <Book><Title>$t</><Author>"{}"</></> IN "data" CONSTRUCT <t>$t</>'
WITH_DTD = """<!DOCTYPE Zoo [<!ATTLIST Animal Carer IDREF #REQUIRED> <!ATTLIST Keeper key ID #REQUIRED>]>
<Zoo><Animal Carer="k1"><Name>Bo</Name></Animal><Keeper key="k1"><Name>Al</Name></Keeper></Zoo>"""


def init(folder, *paths):
    return add_sources(folder, data_files(paths), lambda *_: None)


def contents(folder):
    return {
        file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*") if file.is_file()
    }


def assert_sound(folder):
    assert check_base(folder) == []
    results = run_cases(folder).results
    assert len(results) >= 2
    assert [result for result in results if not result.passed] == []


@pytest.fixture
def data(tmp_path):
    folder = shutil.copytree(EXAMPLES, tmp_path / "data")
    write_sqlite(folder / "archive.db", (folder / "archive.sql").read_text(encoding="utf-8"))
    return folder


def test_the_commands_work_at_once_from_another_folder(data, tmp_path):
    made = sourcewise("init", "base", "data", cwd=tmp_path)
    assert made.returncode == 0, made.stderr
    assert "[1/4] archive: sqlite, 2 tables, 6 rows" in made.stderr
    for command in ("check", "test"):
        done = sourcewise(command, "--base", "../base", cwd=data)
        assert done.returncode == 0, done.stdout + done.stderr
    chosen = sourcewise(
        "select", "-", "--json", "--base", tmp_path / "base", stdin=BY_AUTHOR.format("Mary Shelley")
    )
    assert json.loads(chosen.stdout)["selected"] == "archive"


def test_the_source_with_the_most_rows_is_chosen_whatever_its_shape(data, tmp_path):
    init(tmp_path / "base", data)
    base = SelectionBase.load(tmp_path / "base")
    assert base.select(BY_AUTHOR.format("Jane Austen")).selected == "library"
    assert base.select(BY_AUTHOR.format("Neil Gaiman")).selected == "bookshop"
    assert base.select(BY_AUTHOR.format("Nobody")).status == "no_source"
    assert list(base.select("select DAYS from LOANS").candidates) == ["loans"]


def test_the_sample_test_fails_if_a_source_is_never_chosen(tmp_path):
    twins = [write_text(tmp_path / f"{name}.xml", WITH_DTD) for name in ("one", "two", "three")]
    base = tmp_path / "base"
    init(base, *twins[:2])
    with (base / "policy.lp").open("a") as policy:
        policy.write("-query_source(two,Q) :- query(Q), banned(two).\n")
    write_text(base / "defaults.lp", "banned(two).")
    failed = [result.name for result in run_cases(base).results if not result.passed]
    assert failed == ["two can answer queries/two.xmlql"]
    write_text(base / "defaults.lp", "banned(none).")
    init(base, *twins)
    assert all(result.passed for result in run_cases(base).results)


def test_the_ontology_has_classes_attributes_and_synonyms(tmp_path):
    script = (
        "CREATE TABLE shop (id, name); CREATE TABLE sale (id REFERENCES shop, seller REFERENCES SHOP (id))"
    )
    init(
        tmp_path / "base", write_text(tmp_path / "zoo.xml", WITH_DTD), write_sqlite(tmp_path / "s.db", script)
    )
    stated = set((tmp_path / "base" / "domain.lp").read_text().split())
    assert {
        'class("Animal").',
        'class_att("Animal","Name").',
        'class("sale").',
        'class_att("shop","name").',
    } <= stated
    assert {fact for fact in stated if fact.startswith('synonym("')} == {
        'synonym("Carer","Keeper").',
        'synonym("seller","shop").',
    }
    assert 'class("Name").' not in stated


@pytest.mark.parametrize(
    "stem",
    [
        "My Films",
        "2024",
        "not",
        "a.b",
        'say "hi" %*',
        "Zürich 東京",
        unicodedata.normalize("NFD", "café"),
        "order",
    ],
)
def test_any_stem_names_a_source(tmp_path, stem):
    file = write_text(tmp_path / f"{stem}.csv", "group,null,n\nx,y,1\n")
    init(tmp_path / "base", file)
    name = unicodedata.normalize("NFC", stem)
    assert_sound(tmp_path / "base")
    assert load_society(locate_base(tmp_path / "base")).sources[name].data.samefile(file)
    sql = (tmp_path / "base" / "queries" / f"{name}.sql").read_text(encoding="utf-8")
    assert SelectionBase.load(tmp_path / "base").select(sql).selected == name
    assert texts(open_source(file), sql) == ["xy1"]
    assert init(tmp_path / "base", file).written == []


@pytest.mark.parametrize(
    "xml",
    [
        "<a/>",
        '<a><b c="1"/></a>',
        "<a><x.y>1</x.y><where>2</where></a>",
        '<a xmlns="urn:x"><b><c>"quoted" $text</c><d>1</d></b></a>',
        WITH_DTD,
    ],
)
def test_the_sample_query_has_an_answer(tmp_path, xml):
    file = write_text(tmp_path / "s.xml", xml)
    sample = init(tmp_path / "base", file).sample_query
    assert any(texts(open_source(file), sample.read_text(encoding="utf-8")))
    assert_sound(tmp_path / "base")


@pytest.mark.parametrize("script", ["CREATE TABLE t (a)", "PRAGMA user_version = 1"])
def test_a_database_without_data(tmp_path, script):
    init(tmp_path / "base", write_sqlite(tmp_path / "s.db", script))
    assert_sound(tmp_path / "base")


def test_a_rerun_adds_files_and_keeps_edits(data, tmp_path):
    base = tmp_path / "base"
    init(base, data / "library.xml")
    for name in ("policy.lp", "domain.lp", "sources/library.lp", "society.toml", "tests/sample.toml"):
        with (base / name).open("a") as file:
            file.write("% mine\n" if name.endswith(".lp") else "# mine\n")
    before = contents(base)
    assert init(base, data / "library.xml").written == []

    assert init(base, data).added == ["archive", "bookshop", "loans"]
    after = contents(base)
    assert after.pop("society.toml").startswith(before.pop("society.toml"))
    assert before.items() <= after.items()
    assert b'class("loans").' in after["domain/loans.lp"]
    assert_sound(base)


@pytest.mark.parametrize(
    ("text", "encoding"), [("# é\r\nformat = 1\r\n[limits]", "utf-16"), ("# é\nsources = {}\n", "utf-8-sig")]
)
def test_a_society_file_of_ones_own_is_extended(data, tmp_path, text, encoding):
    file = write_text(tmp_path / "base" / "society.toml", text, encoding)
    init(file.parent, data / "loans.csv")
    assert file.read_bytes().decode(encoding).startswith(text[:5])
    assert list(load_society(locate_base(file.parent)).sources) == ["loans"]


def test_a_rerun_renews_a_profile_of_an_earlier_release(data, tmp_path):
    base = tmp_path / "base"
    init(base, data)
    before = contents(base)
    stored = next((base / "profiles").iterdir())
    stored.write_text(re.sub(r"%data \w+", "%data 0", stored.read_text()))
    assert init(base, data).written == [f"profiles/{stored.name}"]
    assert contents(base) == before


def test_base_and_data_move_together(data, tmp_path):
    shutil.move(data, tmp_path / "old" / "data")
    init(tmp_path / "old" / "base", tmp_path / "old" / "data")
    (tmp_path / "old").rename(tmp_path / "new")
    sources = load_society(locate_base(tmp_path / "new" / "base")).sources
    assert sources["archive"].data.exists()
    assert sources["archive"].mapping.exists()
    assert_sound(tmp_path / "new" / "base")


def listed(base):
    sources = load_society(locate_base(base)).sources
    return {
        name: source.data.resolve().relative_to(base.parent).as_posix() for name, source in sources.items()
    }


def test_equal_stems_get_distinct_names_that_stay(tmp_path):
    for name in ("2023/sales.csv", "2024/sales.csv", "staff.csv", "towns.csv"):
        write_text(tmp_path / "data" / name, "a,b\nx,1\n")
    write_text(tmp_path / "data" / "Staff.xml", "<a/>")
    init(tmp_path / "base", tmp_path / "data", tmp_path / "data" / "towns.csv")
    names = {
        "2023_sales": "data/2023/sales.csv",
        "2024_sales": "data/2024/sales.csv",
        "staff_csv": "data/staff.csv",
        "Staff_xml": "data/Staff.xml",
        "towns": "data/towns.csv",
    }
    assert listed(tmp_path / "base") == names
    write_text(tmp_path / "data" / "2024" / "towns.csv", "a,b\nx,1\n")
    assert init(tmp_path / "base", tmp_path / "data").added == ["2024_towns"]
    assert names.items() < listed(tmp_path / "base").items()
    assert_sound(tmp_path / "base")


def test_a_real_folder(tmp_path):
    files = {
        "walks/june/hill.gpx": '<?xml version="1.0"?><gpx xmlns="urn:gpx"><wpt><name>Top</name></wpt></gpx>',
        "feed": "<rss><channel><title>News</title></channel></rss>",
        "README": "Read me first.",
        "README.md": '<p align="center">Hello',
        "logo.svg": '<?xml version="1.0"?><svg/>',
        "notes.pdf": "%PDF-1.4",
        ".git/config.xml": "<a/>",
    }
    for name, text in files.items():
        write_text(tmp_path / name, text)
    write_sqlite(tmp_path / "walks" / "map.gpkg", "CREATE TABLE t (a)")
    (tmp_path / "walks" / "circle").symlink_to(tmp_path)
    done = sourcewise("init", "base", ".", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert set(load_society(locate_base(tmp_path / "base")).sources) == {"feed", "hill", "map"}
    assert "Passed over as not data: README.md, logo.svg, notes.pdf" in done.stderr
    assert "as a table): README\n" in done.stderr
    assert ".git" in done.stderr
    assert "base/" not in sourcewise("init", "base", ".", cwd=tmp_path).stderr


def test_a_name_can_be_chosen(data, tmp_path):
    odd = write_text(tmp_path / "year=2024.csv", "a,b\nx,1\n")
    assert init(tmp_path / "base", data, f"lent={data / 'loans.csv'}", str(odd)).added == [
        *("archive", "bookshop", "library", "lent", "year=2024")
    ]
    with pytest.raises(InputError, match=r"'LENT' is taken by .*loans\.csv"):
        init(tmp_path / "base", f"LENT={odd}")
    with pytest.raises(InputError, match="cannot be the name"):
        init(tmp_path / "base", f".hidden={odd}")


def test_every_kind_of_file_and_a_folder_as_one_source(tmp_path):
    data, text = tmp_path / "data", "town,size\nOslo,7\nLund,1\n"
    for name in ("data/plain.csv", "months/jan.csv", "months/feb.csv"):
        write_text(tmp_path / name, text)
    write_text(data / "lines.jsonl", '{"town": "Oslo", "size": 7}\n')
    write_text(data / "nested.json", '[{"town": "Oslo", "parts": [{"name": "Grorud"}]}]')
    (data / "packed.csv.gz").write_bytes(gzip.compress(text.encode()))
    with zipfile.ZipFile(data / "zipped.zip", "w") as archive:
        archive.writestr("towns.csv", text)
    duckdb.read_csv(str(data / "plain.csv")).write_parquet(str(data / "columns.parquet"))
    book = openpyxl.Workbook()
    for row in (["town", "size"], ["Oslo", 7]):
        book.active.append(row)
    book.save(data / "book.xlsx")

    base = tmp_path / "base"
    added = init(base, data, f"year={tmp_path / 'months'}").added
    assert added == ["book", "columns", "lines", "nested", "packed", "plain", "zipped", "year"]
    assert_sound(base)
    selection, sources = SelectionBase.load(base), load_society(locate_base(base)).sources
    for name in added:
        schema = schema_in_base(locate_base(base), name, sources[name])
        assert "town" in [column["name"] for column in schema["tables"][0]["columns"]]
        for query in (file.read_text() for file in (base / "queries").glob(f"{name}.*")):
            assert name in selection.select(query).candidates
            assert texts(open_source(sources[name].data), query)
    assert selection.select('WHERE <$*.town>Oslo</> ELEMENT_AS $t IN "d" CONSTRUCT $t').selected
    assert selection.select('WHERE <$*.town>Bern</> IN "d" CONSTRUCT <t/>').status == "no_source"


def test_a_broken_file_can_be_skipped(data, tmp_path):
    write_text(data / "broken.xml", "<a>\n<b></a>")
    done = sourcewise("init", "base", "data", "--skip-unreadable", cwd=tmp_path)
    assert (done.returncode, done.stdout.partition(" to ")[0]) == (0, "Added 4 sources")
    assert "broken.xml:2" in done.stderr
    assert not list((tmp_path / "base").rglob("broken*"))
    assert_sound(tmp_path / "base")
    with pytest.raises(InputError, match=r"broken\.xml:2"):
        add_sources(tmp_path / "other", data_files([data / "broken.xml"]), print, skip_unreadable=True)


def test_no_value_gets_into_a_base_without_values(data, tmp_path):
    add_sources(tmp_path / "base", data_files([data]), print, with_values=False)
    assert not any(b"Austen" in text or b"Emma" in text for text in contents(tmp_path / "base").values())
    assert len(SelectionBase.load(tmp_path / "base").select(BY_AUTHOR.format("Nobody")).candidates) == 3


@pytest.mark.parametrize("name", ["library", "archive", "loans", "zoo"])
def test_the_schema_of_a_source_whose_data_is_elsewhere(data, tmp_path, name):
    def shape():
        base = locate_base(tmp_path / "base")
        schema = schema_in_base(base, name, load_society(base).sources[name])
        for table in schema["tables"]:
            for column in table["columns"]:
                column["type"] = column["type"].partition(",")[0]
        paths = {(path["path"], path["count"], path["references"]) for path in schema["paths"]}
        return schema["kind"], schema["languages"], schema["tables"], paths

    write_text(data / "zoo.xml", WITH_DTD)
    init(tmp_path / "base", data)
    _, *at_hand = shape()
    shutil.rmtree(data)
    assert shape() == ("profile", *at_hand)


def test_a_broken_file_stops_it_before_anything_is_written(data, tmp_path):
    broken = write_text(tmp_path / "broken.xml", "<a>\n<b></a>")
    done = sourcewise("init", tmp_path / "base", data, broken)
    assert done.returncode == 2
    assert "broken.xml:2" in done.stderr
    assert not (tmp_path / "base").exists()


def test_a_forgotten_folder_does_not_cost_a_data_file(data):
    before = contents(data)
    with pytest.raises(InputError, match="first argument is the folder"):
        init(data / "loans.csv", data / "library.xml")
    assert contents(data) == before


def test_init_up_ask(data, tmp_path):
    (data / "loans.csv").rename(data / "2024 Loans.csv")
    init(tmp_path / "base", data)
    with running_society(tmp_path / "base", tmp_path) as society:
        xmlql, sql = (
            json.loads(society.command("ask", "-", "--json", stdin=query).stdout)
            for query in (BY_AUTHOR.format("Neil Gaiman"), 'SELECT sum(days) AS n FROM "2024 Loans"')
        )
    assert (xmlql["source"], sql["source"]) == ("bookshop", "2024 Loans")
    assert "<t>Coraline</t>" in xmlql["result"]
    assert "<n>84</n>" in sql["result"]


def test_a_description_written_beforehand_is_kept(data, tmp_path):
    description = write_text(tmp_path / "base" / "sources" / "loans.lp", "charge(loans,no).\n")
    init(tmp_path / "base", data / "loans.csv")
    assert description.read_text() == "charge(loans,no).\n"
    assert_sound(tmp_path / "base")
