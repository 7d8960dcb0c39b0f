"""CSV files as spreadsheets save them give the clean file's rows."""

import codecs
import csv
import io
import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.config.errors import InputError, LimitError
from sourcewise.wrappers import open_source
from tests.support.tables import rows, texts, write_text

CLEAN = 'title,year,score\nAmélie,2001,8.3\n"Paris, Texas",1984,1234.5\n'
GERMAN = "title;year;score\nAmélie;2001;8,3\nParis, Texas;1984;1234,5\n"
ROWS = [
    {"title": "Amélie", "year": "2001", "score": "8.3"},
    {"title": "Paris, Texas", "year": "1984", "score": "1234.5"},
]


@pytest.fixture
def table(tmp_path):
    def open_table(content, options=None):
        path = tmp_path / "t.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        if options:
            write_text(tmp_path / "t.mapping.toml", f"format = 1\n[csv]\n{options}")
        return open_source(path)

    return open_table


def everything(source):
    return rows(source, "SELECT * FROM t")


SAME = {
    "clean": CLEAN,
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16 with tabs": GERMAN.replace(";", "\t").encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "Windows-1252": GERMAN.encode("cp1252"),
    "separate accents": unicodedata.normalize("NFD", CLEAN),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": GERMAN,
    "bars": GERMAN.replace(";", "|"),
    "thousands points": GERMAN.replace("1234", "1.234"),
    "thousands spaces": GERMAN.replace("1234", "1\u202f234"),
    "thousands commas": CLEAN.replace("1234.5", '"1,234.5"'),
    "quoted decimal commas": CLEAN.replace("8.3", '"8,3"').replace("1234.5", '"1234,5"'),
    "sep line": "sep=;\n" + GERMAN,
    "title": "Films\n" + CLEAN,
    "title with commas": "Films, old and new\n\n" + GERMAN,
    "title in two cells": "Films, 2024\n" + CLEAN,
    "padded title": "Films;;\n;;\n" + GERMAN,
    "export details": "Exported,2024-01-31\nBy,the shop\n\n" + CLEAN,
    "comments": "# Films, all\n# Source: the shop\n" + CLEAN,
    "group names": "Film,,Reception\n" + CLEAN,
    "empty rows": "\n" + GERMAN.replace("\n", "\n;;\n \n"),
    "trailing separators": GERMAN.replace("\n", ";\n"),
    "spaces": 'title , year, score\n Amélie , 2001, 8.3\n "Paris, Texas", 1984, 1234.5',
    "units": CLEAN.replace("\n", "\n,(AD),[points]\n", 1),
    "a bare unit": CLEAN.replace("\n", "\n,,%\n", 1),
    "totals": GERMAN + "Total;;1242,8\n",
    "code fence": f"```csv\n{CLEAN}```\n",
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME.keys())
def test_the_clean_files_rows_in_both_languages(table, content):
    source = table(content)
    assert everything(source) == ROWS
    assert rows(source, 'WHERE <row></> ELEMENT_AS $r IN "t" CONSTRUCT $r') == ROWS
    assert texts(source, "SELECT title FROM t WHERE score > 9") == ["Paris, Texas"]


@pytest.mark.parametrize(
    "cells",
    [
        ["01234", "80331"],
        ["+4915112345678", "12"],
        ["12345678901234567890123", "1"],
        ["12E3", "100"],
        ["1.10", "1.2.3"],
        ["1990-", "(1999)", "1985", "1986", "1987"],
        ["5-", "3", "4", "5-7"],
        ["10.20.300", "1"],
        ["(1)", "(2)"],
        ["5²", "6²"],
        ["NA", "DE"],
        ["01/02/2024", "03/04/2024"],
        ["=1+1", "<b>&amp;"],
    ],
)
def test_codes_stay_as_written(table, cells):
    source = table("name,code\n" + "".join(f"x,{cell}\n" for cell in cells))
    assert texts(source, "SELECT code FROM t") == cells


@pytest.mark.parametrize(
    ("cells", "read"),
    [
        (["−5", "(7)", "9-", "１２", "1E+03"], ["-5", "-7", "-9", "12", "1000"]),
        (["12.0", "n/a", "#DIV/0!", "", "3"], ["12", "n/a", "", "", "3"]),
        (["1.234", "5,5"], ["1234.0", "5.5"]),
        (["1.234", "5.5"], ["1.234", "5.5"]),
        (["1,234", "5"], ["1.234", "5.0"]),
        (["1,5", "2,5", "about 3"], ["1.5", "2.5", "about 3"]),
        (["23.09.1944", "1.2.2000"], ["1944-09-23", "2000-02-01"]),
        (["9/23/1944", "1/2/2000"], ["1944-09-23", "2000-01-02"]),
        (["23 Sep 1944", "1 May 2000"], ["1944-09-23", "2000-05-01"]),
    ],
)
def test_numbers_and_dates(table, cells, read):
    source = table("name;value\n" + "".join(f"x;{cell}\n" for cell in cells))
    assert texts(source, "SELECT value FROM t") == read


def test_a_mark_that_nothing_decides_is_asked_for(table):
    content = "town;people\nAu;980\nUlm;126.329\n"
    with pytest.raises(InputError, match=r"t\.csv:3: '126\.329'.*decimal"):
        table(content)
    assert texts(table(content, 'decimal = ","'), "SELECT max(people) FROM t") == ["126329"]


def test_another_column_decides_the_mark(table):
    assert everything(table("people;area\n126.329;118,7\n")) == [{"people": "126329", "area": "118.7"}]


def test_options_override_what_would_be_guessed(table):
    options = 'header_line = 2\ndelimiter = ":"\nencoding = "cp1250"\ndates = "day-first"\ntext = ["V"]'
    source = table("a:b:c\ntown:day:v\nŁódź:01/02/2024:1.10\n".encode("cp1250"), options)
    assert everything(source) == [{"town": "Łódź", "day": "2024-02-01", "v": "1.10"}]


@pytest.mark.parametrize(
    ("word", "encoding"),
    [("Москва", "cp1251"), ("Łódź", "cp1250"), ("Amélie", "mac-roman"), ("北京", "gbk"), ("René", "cp850")],
)
def test_a_code_page_that_cannot_be_told_is_not_guessed(table, word, encoding):
    with pytest.raises(InputError, match=r"t\.csv:2: the encoding") as raised:
        table(f"name,n\n{word},1\n".encode(encoding))
    assert encoding == "gbk" or f"'{word}' in {encoding.replace('-', '_')}" in raised.value.cause


def test_a_guessed_code_page_is_shown_by_its_words(table, caplog):
    table("name,city\nDvořák,Plzeň\n".encode("cp1250"))  # these bytes are letters in the Western one too
    assert "read as windows-1252, which gives 'Dvoøák', 'Plzeò'; if that is wrong" in caplog.text


def test_enough_text_tells_its_code_page(table, caplog):
    titles = [
        "Война и мир",
        "Преступление и наказание",
        "Мастер и Маргарита",
        "Отцы и дети",
        "Герой нашего времени",
    ]
    source = table(("title;n\n" + "".join(f"{title};1\n" for title in titles)).encode("cp1251"))
    assert texts(source, "SELECT title FROM t") == titles
    assert "cp1251" in caplog.text


def test_a_stray_byte_does_not_spoil_the_rest(table):
    source = table("name,n\nZoë Brontë,1\n".encode() + b"L\xe9on,2\n")
    assert texts(source, "SELECT name FROM t") == ["Zoë Brontë", "Léon"]


def test_odd_headers_and_ragged_rows_lose_nothing(table, caplog):
    source = table('name,Name,,"Price\n($)",2019,a.b\na,b,c,d,e,f,g\nshort\n')
    assert [(column.name, column.tag) for column in source.tables[0].columns] == [
        ("name", "name"),
        ("Name_2", "Name_2"),
        ("column3", "column3"),
        ("Price ($)", "Price"),
        ("2019", "_2019"),
        ("a.b", "a_b"),
        ("column7", "column7"),
    ]
    assert [list(row.values()) for row in everything(source)] == [list("abcdefg"), ["short"]]
    assert "line 3 has more cells" in caplog.text


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("name\nAda\nLee, Ang\nEve\n", [{"name": "Ada"}, {"name": "Lee, Ang"}, {"name": "Eve"}]),
        ("price\n1,5\n2,25\n", [{"price": "1.5"}, {"price": "2.25"}]),
        ("a,b\n", []),
        ("By,me\n\na,b,c\nx,y,z\n", [{"a": "x", "b": "y", "c": "z"}]),
        (",x\n0,a\n", [{"column1": "0", "x": "a"}]),
        ("town,2019\nUlm,5\n", [{"town": "Ulm", "_2019": "5"}]),
        ("1,Ada\n2,Eve\n", [{"column1": "1", "column2": "Ada"}, {"column1": "2", "column2": "Eve"}]),
        ("a,b\nx,y,z\n", [{"a": "x", "b": "y", "column3": "z"}]),
        ('a,b\n"x\n\ny",5" nail\n', [{"a": "x\n\ny", "b": '5" nail'}]),
        ("a,b\nx\x1by,z\0\n", [{"a": "x␛y", "b": "z"}]),
    ],
)
def test_shapes(table, content, expected):
    assert everything(table(content)) == expected


def test_a_firm_called_total_is_data(table):
    assert texts(table("firm,n\nShell,1\nBP,2\nTotal,9\n"), "SELECT firm FROM t") == ["Shell", "BP", "Total"]


def test_truth_values_match_in_any_case(table):
    assert texts(table("a,b\nx,TRUE\ny,FALSE\n"), "SELECT a FROM t WHERE b = 'true'") == ["x"]


def test_what_is_left_out_is_reported_and_a_clean_file_is_quiet(table, caplog):
    table(CLEAN)
    assert not caplog.text
    table("Films\n" + GERMAN + "Total;;1242,8\n")
    assert "header is taken to be line 2" in caplog.text
    assert "line 5 gives totals" in caplog.text


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (";;\n\n", "empty"),
        ('a,b\n1,"open\n2,x\n', ":2: a quote"),
        ('a,b\n1,"open\n2,"x"\n', ":2: a quote"),
        ('a,b\n1,"open', ":2: a quote"),
        (b"PK\x03\x04....", "workbook"),
    ],
)
def test_broken_files(table, content, message):
    with pytest.raises(InputError, match=message):
        table(content)


def test_too_many_columns(table):
    with pytest.raises(LimitError, match="2,001 columns"):
        table(",".join(f"c{n}" for n in range(2001)))


@pytest.mark.parametrize("stem", ["row", "2024 My Films", "sqlite_export", "order"])
def test_any_stem_names_a_table(tmp_path, stem):
    source = open_source(write_text(tmp_path / f"{stem}.csv", CLEAN))
    assert rows(source, f'SELECT * FROM "{stem}"') == ROWS
    assert len(rows(source, 'WHERE <row><title>$t</></> IN "t" CONSTRUCT <t>$t</>')) == 2


CELLS = st.text('abé ,;"\n<&', max_size=6).map(lambda text: f"x{text}x")


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=5), st.sampled_from(",;\t"))
def test_what_a_csv_writer_wrote_is_read_back(tmp_path_factory, written, delimiter):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([("a", "b", "c"), *written])
    source = open_source(write_text(tmp_path_factory.getbasetemp() / "t.csv", text.getvalue()))
    assert everything(source) == [dict(zip("abc", row, strict=True)) for row in written]


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=400)
@given(
    st.lists(
        st.sampled_from([*(bytes([b]) for b in b'a10.,;"\n\t -(\0\xe9\x81'), b"sep=", b"Total"]), max_size=20
    )
)
def test_any_bytes_are_read_or_refused(tmp_path_factory, pieces):
    path = tmp_path_factory.getbasetemp() / "t.csv"
    path.write_bytes(b"".join(pieces))
    source = None
    with suppress(InputError):
        source = open_source(path)
    assert source is None or len(everything(source)) == len(source.document.root)
