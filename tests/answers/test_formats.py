"""Results in each format, read back by other people's readers."""

import csv
import io
import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from sourcewise.answers import Rows, XmlTree, merge, write
from sourcewise.answers.records import as_rows
from sourcewise.answers.typed import decode_rows, encode_rows
from sourcewise.config.errors import InputError

EVERY_TYPE = Rows(
    ("text", "whole", "real", "exact", "blob", "none"),
    [('a,\n"b"', 2**63 - 1, 0.1, Decimal("12345678901234567890.10"), b"\0\xff", None)],
    ("a note",),
)
CELLS = st.one_of(
    st.none(),
    st.text(),
    st.integers(),
    st.floats(allow_nan=False),
    st.decimals(allow_nan=False, allow_infinity=False),
    st.binary(),
)


@given(st.lists(st.tuples(CELLS, CELLS), max_size=4))
@settings(derandomize=True, max_examples=100, deadline=None)
def test_cells_keep_their_types_between_agents(rows):
    back = decode_rows(encode_rows(Rows(("a", "a"), rows)))
    assert back == Rows(("a", "a"), rows)
    assert [list(map(type, row)) for row in back.rows] == [list(map(type, row)) for row in rows]


@pytest.mark.parametrize(
    "text",
    [
        '{"columns": ["a"], "rows": [[1]',
        '{"columns": ["a"], "rows": [[1, 2]]}',
        '{"columns": ["a"], "rows": [[true]]}',
        '{"columns": ["a"], "rows": [[NaN]]}',
        '{"columns": ["a"], "rows": [[{"decimal": "1E+999999999"}]]}',
        '{"columns": ["a"], "rows": [[{"blob": "x"}]]}',
        '{"columns": "a", "rows": []}',
        "[]",
    ],
)
def test_rows_that_cannot_be_read(text):
    with pytest.raises(InputError, match="the answer"):
        decode_rows(text)


def test_json_keeps_all_digits():
    assert json.loads(write(EVERY_TYPE, "json").text, parse_float=Decimal) == {
        "columns": list(EVERY_TYPE.columns),
        "rows": [['a,\n"b"', 2**63 - 1, Decimal("0.1"), Decimal("12345678901234567890.10"), "00FF", None]],
        "notes": ["a note"],
    }
    assert json.loads(write(Rows(("a",), [(float("inf"),)]), "json").text)["rows"] == [[float("inf")]]


def test_csv_is_read_back_and_tells_null_from_empty():
    assert list(csv.reader(io.StringIO(write(EVERY_TYPE, "csv").text)))[1] == [
        *('a,\n"b"', "9223372036854775807", "0.1", "12345678901234567890.10", "00FF", "")
    ]
    assert write(Rows(("a", "b"), [(None, "")]), "csv").text == 'a,b\n,""\n'
    assert len(list(csv.DictReader(io.StringIO(write(Rows(("a",), [(None,), (1,)]), "csv").text)))) == 2


@pytest.mark.parametrize("formula", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "＝1"])
def test_a_formula_stays_text_in_csv(formula):
    text, notes = write(Rows((formula,), [(formula,), (-5,), ("-5",)]), "csv")
    assert list(csv.reader(io.StringIO(text))) == [[f"'{formula}"], [f"'{formula}"], ["-5"], ["-5"]]
    assert "before 2 texts" in notes[0]


def test_xml_says_that_it_cannot_hold_a_control_character():
    text, notes = write(Rows(("a",), [("<\x1b\r\n",)]), "xml")
    assert etree.fromstring(text).findtext("row/a") == "<␛\r\n"
    assert "control characters" in notes[0]
    assert write(Rows(("a",), [("␛\t",)]), "xml").notes == ()


def test_a_table_is_aligned_and_commands_no_terminal():
    rows = Rows(("name", "n"), [("東京", 10), ("\x1b[2J", None)])
    assert write(rows, "table").text == "name   n\n----  --\n東京  10\n␛[2J\n(2 rows)"


@pytest.mark.parametrize(
    ("xml", "columns", "rows"),
    [
        ("<XML/>", (), []),
        ("<XML><t>A</t><t/></XML>", ("t",), [("A",), ("",)]),
        (
            "<XML><b id='1'><t>A</t></b><b><y>2</y></b></XML>",
            ("id", "t", "y"),
            [("1", "A", None), (None, None, "2")],
        ),
        ("<XML><b t='1'><t lang='en'>A</t></b></XML>", ("@t", "t", "t/@lang"), [("1", "A", "en")]),
        ("<r><min>1</min><max>2</max></r>", ("min", "max"), [("1", "2")]),
        ("<XML><row><t name='1815'>A</t></row></XML>", ("t", "t/@name"), [("A", "1815")]),
        ("<XML><row><t name='t'>A</t></row></XML>", ("t", "t/@name"), [("A", "t")]),
        (write(Rows(("a b", "a b"), [(1, 2)]), "xml").text, ("a b", "a b"), [("1", "2")]),
    ],
)
def test_flat_records_as_rows(xml, columns, rows):
    found = as_rows(XmlTree(xml))
    assert (found.columns, found.rows) == (columns, rows)


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        ("<XML><b><a>1</a><a>2</a></b></XML>", "several <a>"),
        ("<XML><b><a><c/></a></b></XML>", "further elements"),
        ("<XML><b>text<a/></b></XML>", "both text and elements"),
        ("<XML><a/><b/></XML>", "mixes"),
        ("<XML>12</XML>", "outside any element"),
    ],
)
def test_a_deeper_tree_is_refused_and_not_flattened(xml, cause):
    with pytest.raises(InputError, match=cause):
        write(XmlTree(xml), "csv")


def test_merged_rows_name_their_source():
    merged = merge({"z": Rows(("Source", "n"), [("x", 1)], ("guessed",)), "a": Rows(("N", "m"), [(2, 3)])})
    assert merged == Rows(
        ("source_2", "Source", "n", "m"), [("z", "x", 1, None), ("a", None, 2, 3)], ("z: guessed",)
    )


def test_merged_trees_keep_their_order_and_are_marked():
    merged = merge(
        {"z": XmlTree('<?xml version="1.0"?><XML><t>é</t></XML>'), 'a "<1>"': Rows(("t",), [(1,)])}
    )
    root = etree.fromstring(merged.xml)
    assert [(part.get("source"), part[0].tag) for part in root] == [("z", "XML"), ('a "<1>"', "XML")]
    assert as_rows(merged).rows == [("z", "é"), ('a "<1>"', "1")]


@pytest.mark.parametrize(
    "part", ['</answer><answer source="other">', "plain & simple", '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>']
)
def test_a_part_that_is_not_plain_xml_stays_text(part):
    root = etree.fromstring(merge({"s": XmlTree(part)}).xml)
    assert [(item.get("source"), item.text) for item in root] == [("s", part)]
