"""Parquet, JSON, workbooks, archives and folders as sources."""

import datetime
import gc
import gzip
import tempfile
import zipfile

import duckdb
import openpyxl
import pytest

from sourcewise.config.errors import InputError, LimitError
from sourcewise.wrappers import open_source
from sourcewise.wrappers.opening import data_version
from tests.support.tables import cells, column, notes, open_as, texts, write_text

FILMS = [("Emma", 1996, 6.6), ("Heat", 1995, 8.3)]
CSV = "title,year,score\nEmma,1996,6.6\nHeat,1995,8.3\n"
OBJECTS = ['{"title": "Emma", "year": 1996, "score": 6.60}', '{"year": 1995, "title": "Heat", "score": 8.3}']
BOTH_SIZES = pytest.mark.parametrize("size", ["small", pytest.param("large", marks=pytest.mark.slow)])


def write_parquet(path, select):
    path.parent.mkdir(parents=True, exist_ok=True)
    with duckdb.connect() as connection:
        connection.execute(f"COPY ({select}) TO '{path}' (FORMAT parquet)")
    return path


def write_workbook(path, merge=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for span in merge:
            sheet.merge_cells(span)
    book.save(path)
    return path


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def write_gzip(path, text):
    path.write_bytes(gzip.compress(text.encode()))
    return path


def write_folder(path, files):
    for name, content in files.items():
        write_text(path / name, content)
    return path


WRITERS = {
    "films.parquet": lambda path: write_parquet(
        path, "FROM (VALUES ('Emma', 1996, 6.6::FLOAT), ('Heat', 1995, 8.3::FLOAT)) t(title, year, score)"
    ),
    "films.json": lambda path: write_text(path, f"[\n{', '.join(OBJECTS)}\n]", "utf-16"),
    "films.jsonl": lambda path: write_text(path, "\r\n\n".join(OBJECTS)),
    "films.ndjson": lambda path: write_text(path, f"[{', '.join(OBJECTS)}]"),
    "films.xlsx": lambda path: write_workbook(path, films=[("title", "year", "score"), *FILMS], blank=[]),
    "films.csv.gz": lambda path: write_gzip(path, CSV),
    "films.jsonl.gz": lambda path: write_gzip(path, "\n".join(OBJECTS)),
    "films.zip": lambda path: write_zip(path, {"a/films.csv": CSV, "__MACOSX/a/._films.csv": "\0"}),
    "films": lambda path: write_folder(
        path, {"1.csv": "title,year,score\nEmma,1996,6.6\n", "2/x.csv": "Year;Title;Score\n1995;Heat;8,3\n"}
    ),
}


@BOTH_SIZES
@pytest.mark.parametrize("name", WRITERS)
def test_each_kind_answers_both_languages_and_takes_a_mapping(tmp_path, name, size):
    path = WRITERS[name](tmp_path / name)
    source = open_as(size, path)
    assert cells(source, "SELECT title, year, score FROM films") == FILMS
    query = 'WHERE <row><title>$t</><score>$s</></> IN "x", $s > 7 CONSTRUCT <t>$t</>'
    assert texts(source, query) == ["Heat"]

    before = data_version(path, None)
    view = 'format = 1\nroot = "DB"\n[[element]]\ntag = "Film"\nfields.Name = "title"'
    write_text(tmp_path / "films.mapping.toml", view)
    assert data_version(path, None) != before
    assert texts(open_as(size, path), 'WHERE <Film><Name>$n</></> IN "x" CONSTRUCT <n>$n</>') == [
        "Emma",
        "Heat",
    ]


@pytest.mark.parametrize("name", [name for name in WRITERS if "." in name and "jsonl" not in name])
def test_a_file_that_is_cut_short_is_an_error_that_names_it(tmp_path, name):
    path = WRITERS[name](tmp_path / name)
    path.write_bytes(path.read_bytes()[:-12])
    with pytest.raises(InputError) as raised:
        open_source(path)
    assert raised.value.file == str(path)


@pytest.mark.slow
@pytest.mark.parametrize(
    "late", ["9,x,n/a", "9,x", "9,x,1,extra", '9,"Odd" Tales,1', " , , \n9,x,1", "# end\n9,x,1", "9, x ,1\r"]
)
def test_a_late_surprise_in_a_large_file(tmp_path, late):
    path = write_text(tmp_path / "t[1].csv", "Title\n\nid,name,n\n" + "1,a,2\n" * 11_000 + late + "\n")
    query = 'SELECT *, count(*), sum(n) FROM "t[1]" GROUP BY id'
    assert cells(open_as("large", path), query) == cells(open_as("small", path), query)


@BOTH_SIZES
def test_json_strings_stay_strings_and_numbers_keep_their_digits(tmp_path, size):
    lines = '{"a": "12", "b": 9007199254740993, "c": ""}\n{"a": "9", "b": null, "c": " x", "d": true}'
    source = open_as(size, write_text(tmp_path / "t.jsonl", lines))
    assert cells(source, "SELECT * FROM t ORDER BY a") == [
        ("9", None, " x", "true"),
        ("12", 2**53 + 1, "", None),
    ]


def test_nested_json_is_a_tree(tmp_path):
    content = '{"by": "me", "films": [{"title": "Heat", "cast": [{"name": "Al"}, {"name": "Val"}]}, {}]}'
    source = open_source(write_text(tmp_path / "shop.json", content))
    query = (
        'WHERE <shop><by>"me"</><films><title>"Heat"</><cast><name>$n</></></></> IN "x" CONSTRUCT <n>$n</>'
    )
    assert texts(source, query) == ["Al", "Val"]
    assert column(source, "SELECT json_extract(`cast`, '$[1].name') FROM films") == ["Val", None]
    assert column(source, "SELECT `by` FROM shop") == ["me"]


@pytest.mark.parametrize("name", ["shop.json", "films.json"])
def test_a_pattern_can_start_with_the_outermost_key(tmp_path, name):
    source = open_source(write_text(tmp_path / name, '{"films": [{"price": "$9"}, {"price": "$10"}]}'))
    assert texts(source, "WHERE <films><price>$p</></>, $p > 9 CONSTRUCT <p>$p</>") == ["$10"]


def test_broken_json_gives_its_line(tmp_path, monkeypatch):
    monkeypatch.setattr("sourcewise.wrappers.tables.csv_encoding._BLOCK", 5)
    with pytest.raises(InputError, match=r"t\.json:5:6: not valid JSON"):
        open_source(write_text(tmp_path / "t.json", '[{\n"a": 1\n},\n{\n"a": x}]'))


def test_a_workbook_is_read_with_care(tmp_path):
    day = datetime.date(2020, 1, 15)
    rows = [
        ["Sales of the shop"],
        [],
        ["Region", "Day", "Plan", None, "Actual", None],
        [None, None, "Units", "Cost", "Units", "Price"],
        ["North", day, 1, 0.1 + 0.2, "007", 1.234],
        [None, day.replace(year=2019), 2, "#DIV/0!", "8", "=1+1"],
    ]
    merge = ["A1:F1", "A3:A4", "B3:B4", "C3:D3", "E3:F3", "A5:A6"]
    source = open_source(write_workbook(tmp_path / "w.xlsx", merge, sales=rows))
    names = [column.name for column in source.tables[0].columns]
    assert names == ["Region", "Day", "Plan Units", "Cost", "Actual Units", "Price"]
    assert cells(source, "SELECT * FROM sales") == [
        ("North", "2020-01-15", 1, 0.3, "007", 1.234),
        ("North", "2019-01-15", 2, None, "8", None),
    ]
    said = notes(source, "SELECT * FROM sales")
    assert "D6 has an error value" in said and "F6 has a formula without a saved value" in said


def test_each_sheet_is_a_table_with_its_own_settings_and_notes(tmp_path):
    path = write_workbook(tmp_path / "w.xlsx", a=[["Title"], ["x", "y"], [1, 2]], b=[["p", "q"], ["r", "s"]])
    write_text(tmp_path / "w.mapping.toml", "format = 1\n[sheet.b]\nheader_line = 0")
    source = open_source(path)
    assert cells(source, "SELECT x, column2 FROM a, b") == [(1, "q"), (1, "s")]
    assert "a: the header" in notes(source, "SELECT x FROM a")
    assert not notes(source, "SELECT column1 FROM b")


@BOTH_SIZES
def test_a_folder_of_several_shapes(tmp_path, size):
    files = {
        "sales-2019.csv": "genre,n\n1,5\n",
        "sales-2020.csv": "genre,n\n1,$7\n",
        "genres.csv": "id,name\n1,Noir\n",
        "towns.csv": "id,name\n1,Ulm\n",
        "visits/year=2020/a.csv": "k\n3\n",
        "README.txt": "Our data, as exported.\n",
    }
    source = open_as(size, write_folder(tmp_path / "shop", files))
    assert [table.name for table in source.tables] == ["genres", "sales", "towns", "visits"]
    assert cells(source, "SELECT name, sum(n) FROM sales JOIN genres ON id = genre") == [("Noir", 12)]
    assert cells(source, "SELECT * FROM visits") == [(3, 2020)]
    assert "README.txt" in notes(source, "SELECT * FROM towns")


def test_a_folder_of_parquet_partitions(tmp_path):
    for year in (2019, 2020):
        write_parquet(tmp_path / "x=1" / "t" / f"year={year}" / "part-0.parquet", f"SELECT {year % 10} AS n")
    assert cells(open_source(tmp_path / "x=1" / "t"), "SELECT n, year FROM t") == [(9, 2019), (0, 2020)]


def test_a_folder_of_xml_is_one_document(tmp_path):
    folder = write_folder(tmp_path / "f", {f"{n}.gpx": f"<gpx><p>{n}</p><p>x{n}</p></gpx>" for n in "ab"})
    assert texts(open_source(folder), 'WHERE <gpx><p>$p</></> IN "x" CONSTRUCT <p>$p</>') == [
        "a",
        "xa",
        "b",
        "xb",
    ]


def test_a_broken_file_fails_its_folder_and_a_change_is_seen(tmp_path):
    folder = write_folder(tmp_path / "f", {"a.csv": CSV})
    before = data_version(folder, None)
    write_text(folder / "more" / "b.csv", 'a,b\n1,"open\n2,x\n')
    assert data_version(folder, None) != before
    with pytest.raises(InputError, match=r"more/b\.csv:2"):
        open_source(folder)


def test_an_archive_stays_in_its_folder_and_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(temporary := tmp_path / "temporary"))
    temporary.mkdir()
    path = write_zip(tmp_path / "t.zip", {"1.csv": CSV, "/2.csv": CSV, "../../../3.csv": CSV})
    assert column(open_source(path), "SELECT count(*) FROM t") == [6]
    gc.collect()
    assert list(temporary.iterdir()) == []
    with pytest.raises(InputError, match=r"bad\.zip/b\.json:1"):
        open_source(write_zip(tmp_path / "bad.zip", {"a.csv": CSV, "b.json": "{"}))
    with pytest.raises(LimitError, match="bomb"):
        open_source(write_gzip(tmp_path / "bomb.csv.gz", "a,b\n" * 3_000_000))
