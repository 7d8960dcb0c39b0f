"""What counts as a whole answer, and as an empty one."""

import pytest

from sourcewise.config.errors import InputError
from sourcewise.protocol.checking import check_answer
from sourcewise.protocol.messages import read_duration


@pytest.mark.parametrize(
    ("body", "language", "is_empty"),
    [
        ("<XML/>", "xml", True),
        ('\ufeff<?xml version="1.0" encoding="latin-1"?>\n<a b="/>">\n <!-- none --> </a>\n', "", True),
        ("<XML><row/></XML>", "xml", False),
        ("<a>0</a>", "XML", False),
        ("<a><![CDATA[x]]></a>", "xml", False),
        ('<!DOCTYPE a SYSTEM "a.dtd"><a>1</a>', "xml-ql", False),
        ("<a/><a/>", "", False),
        ('{"columns": ["a"], "rows": []}', "rows", True),
        ('{"columns": ["a"], "rows": [[null]]}', "rows", False),
        ("[]", "json", True),
        ("0", "json", False),
        ("1 < 2", "sql", False),
        ("<3", "text", False),
        (" ", "", True),
    ],
)
def test_whole_answers(body, language, is_empty):
    assert check_answer(body, language) is is_empty


@pytest.mark.parametrize(
    ("body", "language"),
    [
        ("", "xml"),
        ("1960", "xml"),
        ("<a/>rubbish", ""),
        ("<a></b>", "xml-ql"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "xml"),
        ('{"columns": ["a"], "rows": [[1, 2]]}', "rows"),
        ("[1, 2", "json"),
    ],
)
def test_malformed_answers(body, language):
    with pytest.raises(InputError):
        check_answer(body, language)


@pytest.mark.parametrize(
    ("body", "language"),
    [('<XML><row a="1"><n>7</n></row><row/></XML>', ""), ('{"columns":["n"],"rows":[[1],[2]]}', "rows")],
)
def test_an_answer_that_is_cut_off_anywhere_is_malformed(body, language):
    for length in range(1, len(body)):
        with pytest.raises(InputError):
            check_answer(body[:length], language)


@pytest.mark.parametrize(
    ("text", "seconds"),
    [
        ("+00000001T010130500", 90_090.5),
        ("PT1M30S", 90),
        ("P1D", 86_400),
        ("+2.5", 2.5),
        ("P", None),
        ("20261220T093000250Z", None),
    ],
)
def test_a_time_from_now(text, seconds):
    assert read_duration(text) == seconds
