"""Quotes, escapes, comments and missing headers."""

import pytest

from tests.support.tables import cells, column, notes

TITLES = ['"Odd" Tales', '"Open End', "Plain", 'Single, 12"', "Last"]


@pytest.mark.parametrize("titles", [TITLES, TITLES[1:], ['"Heroes"', '12" Mix']])
def test_quotes_in_a_tsv_that_does_not_quote(table, titles):
    source = table(
        "title\tyear\n" + "".join(f"{t}\t{1990 + n}\n" for n, t in enumerate(titles)), suffix=".tsv"
    )
    assert cells(source, "SELECT * FROM t") == [(title, 1990 + n) for n, title in enumerate(titles)]


def test_a_tsv_that_does_quote(table):
    source = table('title\tyear\n"Two\nlines"\t1990\n"12"" Mix"\t1991\n', suffix=".tsv")
    assert column(source, "SELECT title FROM t") == ["Two\nlines", '12" Mix']


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r'"say \"hi\", ok"', 'say "hi", ok'),
        (r"one\, two", "one, two"),
        (r'"\"a\"\nb \\ c"', '"a"\nb \\ c'),
        (r'"C:\new\dir \"x\", y"', r'C:\new\dir "x", y'),
        (r'"C:\new\"', "C:\\new\\"),
        ("C:\\new\\", "C:\\new\\"),
        ('"Odd" Tales', '"Odd" Tales'),
        ('"say "hi", ok"', 'say "hi", ok'),
    ],
)
def test_escapes_and_stray_quotes(table, written, read):
    source = table(f'id,txt,n\n1,{written},4\n2,"plain",5\n')
    assert cells(source, "SELECT * FROM t") == [(1, read, 4), (2, "plain", 5)]


@pytest.mark.parametrize(
    "content",
    [
        "# made by tool\n# a, b\nid,v\n1,2\n3,4\n",
        "## it's 5\" wide\n#tool\n\nid,v\n1,2\n# a, b\n3,4\n# end\n",
        "id,v\n1,2\n# checked\n3,4\n",
    ],
)
def test_comments(table, content):
    source = table(content)
    assert cells(source, "SELECT id, v FROM t") == [(1, 2), (3, 4)]
    assert "comment" in notes(source, "SELECT id FROM t")


@pytest.mark.parametrize("header", ["#id,v", "#,v", "# id,v", "# by tool\n#id,v", "# by tool\n# id,v"])
def test_a_header_may_start_like_a_comment(table, header):
    assert column(table(f"{header}\n1,2\n3,4\n"), "SELECT v FROM t") == [2, 4]


@pytest.mark.parametrize(
    ("content", "setting", "expected"),
    [
        ('a,b\n"x,1\n', 'quote = ""', ('"x', 1)),
        ("a,b\n'x,y',1\n", 'quote = "\'"', ("x,y", 1)),
        ("a,b\nx\\ty,1\n", "escape = '\\'", ("x\ty", 1)),
        ("a,b\nx\\,1\n", 'escape = ""', ("x\\", 1)),
        ("// one, two\na,b\n// three, four\nx,1\n", 'comment = "//"', ("x", 1)),
        ("a,b\n# x\n", 'comment = ""', ("# x", None)),
    ],
)
def test_a_mapping_sets_each(table, content, setting, expected):
    assert cells(table(content, setting), "SELECT a, b FROM t") == [expected]


@pytest.mark.parametrize(
    "content",
    [
        "F1;Low Tide;1922\nF2;Far Bank;1922\nF3;Old Mill;1923\n",
        "Ada,2020-01-15\nEve,2020-02-15\nBo,2020-03-15\n",
        "pens,$5,1\nink,$7,\ndesk,$9,3\n",
        "Ada,yes\nEve,yes\nBo,yes\n",
    ],
)
def test_a_first_row_that_is_data(table, content):
    source = table(content)
    assert column(source, "SELECT count(*) FROM t") == [3]
    assert "looks like data" in notes(source, "SELECT count(*) FROM t")


@pytest.mark.parametrize("header", ["town,2019,2020", "town,1/22/20,1/23/20", "town,25%,50%"])
def test_headings_that_are_numbers_or_dates(table, header):
    assert column(table(f"{header}\nUlm,1950,7\nAu,3,4\n"), "SELECT town FROM t") == ["Ulm", "Au"]
