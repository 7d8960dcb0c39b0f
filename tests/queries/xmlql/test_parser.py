"""Spelling, mistakes and limits."""

import pickle
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from sourcewise.config.errors import InputError, LimitError
from sourcewise.queries import parse
from sourcewise.queries.languages import language_of
from sourcewise.queries.limits import MAX_NESTING, MAX_QUERY_CHARS
from sourcewise.wrappers.xml import Document, evaluate
from tests.support.xmlql import HITCHCOCK, TWO_FILMS


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("In the Heat of the Night", "In the Heat of the Night"),
        ("Where Eagles Dare", "Where Eagles Dare"),
        ("Where", "Where"),
        ("  Arsenic and\n      Old /* a */ Lace  ", "Arsenic and Old Lace"),
        ("Rosemary's Baby", "Rosemary's Baby"),
        ("Singin’ in the Rain", "Singin’ in the Rain"),
        ("Dr. No, 2: M*A*S*H (1970)!", "Dr. No, 2: M*A*S*H (1970)!"),
        ("Tom &amp; Jerry & Co &#233;", "Tom & Jerry & Co é"),
        ("東京物語", "東京物語"),
        ('" a <b> /* c */ $d {e} “f” "', "a <b> /* c */ $d {e} “f”"),
        ("'it''s \"so\"'", 'it\'s "so"'),
        (r'"\Am\"', "\\Am\\"),
    ],
)
def test_text_in_a_pattern(written, meant):
    assert parse(f"WHERE <a>{written}</a> IN db CONSTRUCT <r/>").tree.steps[0].texts == (meant,)


@pytest.mark.parametrize(
    "text",
    [
        'where <a k="1">$v</a> in source($db) $v>2 and $v<9 order-by $v descending construct <r>$v</r>',
        "WHERE <a k=1>$v</> IN source($db) conform_to 'x' $v>2 $v<9 ORDERED-BY $v DESC CONSTRUCT <r >$v</>",
        "WHERE<a k=1>$v</>IN $db,$v>2,9>$v,ORDER BY $v DESC CONSTRUCT<r>$v</>",
        "WHERE /* x */ <a\r\n k = '1' > $v // <b/>\n </ a > AND ($v > 2 AND $v < 9) "
        "ORDER-BY $v DESC CONSTRUCT <r>$v</>",
    ],
)
def test_spellings_of_one_query(text):
    plain = 'WHERE <a k="1"> $v </a> IN $db, $v > 2, $v < 9 ORDER-BY $v DESCENDING CONSTRUCT <r> $v </r>'
    assert (
        parse(f"Function F($db):'r.dtd' {{{text}}}").tree
        == parse(f'FUNCTION F($db:"x.dtd") {{{plain}}}').tree
    )


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (
            "WHERE <a/> IN x <b/> IN x 1 < 2 <c/> CONSTRUCT <r/>",
            "WHERE <a/> IN x, <b/> IN x, 1 < 2, <c/> CONSTRUCT <r/>",
        ),
        (
            "WHERE <a>$p</> IN x, <b/>, <c/> IN $p CONSTRUCT <r/>",
            "WHERE <a>$p</> IN x, <b/> IN $p, <c/> IN $p CONSTRUCT <r/>",
        ),
        (
            "WHERE <a>$p</>, <b/>, <c/> IN $p CONSTRUCT <r/>",
            "WHERE <a>$p</> <b/> IN '', <c/> IN $p CONSTRUCT <r/>",
        ),
        (
            "WHERE <a/> IN '', <b>$p</>, <c/> IN $p CONSTRUCT $p",
            "WHERE <a/> <b>$p</> IN '', <c/> IN $p CONSTRUCT $p",
        ),
        (
            "WHERE <a k=$k>$v</>, $v NOT IN {1, 2}, $k == 1 ORDER-BY $k $v CONSTRUCT <r/>;",
            "WHERE <a k=$k>$v</>, NOT $v IN {1, 2}, $k = 1 ORDER-BY $k, $v CONSTRUCT <r/>",
        ),
        ("FUNCTION F($a $b) WHERE <a/> IN $b CONSTRUCT <r/> END;", "WHERE <a/> IN b CONSTRUCT <r/>"),
        ("<r><s/>;<s/>end</r>", "CONSTRUCT <r><s/>';'<s/>'end'</r>"),
    ],
)
def test_the_forms_of_published_queries(written, meant):
    assert parse(written).tree == parse(meant).tree


@pytest.mark.parametrize("name", ["where", "in", "order", "Größe", "名前", "नाम", "first-name", '"a.b"'])
def test_any_xml_name_is_a_tag(name):
    text = unicodedata.normalize("NFD", f"WHERE <{name} or=$a in=$b>$c</{name}> IN db CONSTRUCT <{name}/>")
    tree = parse(text).tree
    assert tree.steps[0].path.name == tree.template[0].tag == name.strip('"')


@pytest.mark.parametrize(
    ("marked", "cause"),
    [
        ("^", "empty"),
        ("^FIND <a/>", "'FIND' is in no known language; write XML-QL"),
        ("WHERE <a>\n<b>$v^</a> IN db CONSTRUCT $v", "</a> does not close <b> of line 2"),
        ("WHERE <a.b|c>$v^</a> IN db CONSTRUCT $v", "</a> does not close <a.b|c>"),
        ("WHERE <a>$v</> IN db CONSTRUCT\n^<r>$v", "<r> is never closed"),
        ("WHERE ^<a><b>$v</b> IN source($db) CONSTRUCT <r>$v</r>", "<a> is never closed"),
        ("WHERE ^<a><b>$v</b> IN source($db), $v < 3 CONSTRUCT <r>$v</r>", "<a> is never closed"),
        ("{ WHERE <a>$v</> IN db CONSTRUCT $v^", "ends too early"),
        ("WHERE <a>$v</> IN db^\n", "CONSTRUCT"),
        ("WHERE <a>$title</> IN db CONSTRUCT <r>^$titel</r>", "unbound variable $titel"),
        ("WHERE <a>$title</> IN db, ^$titel > 1 CONSTRUCT <r/>", "did you mean $title?"),
        ("WHERE <a>$v</> IN db ORDER-BY ^$w CONSTRUCT <r/>", "unbound variable $w"),
        ("WHERE <a>$v</> IN ^$w, <b>$w</> IN $v CONSTRUCT <r/>", "unbound variable $w"),
        ("CONSTRUCT <r>{ WHERE <a>$v</> IN db CONSTRUCT $v } ^$v</r>", "unbound variable $v"),
        ("FUNCTION F($db) { CONSTRUCT <r>^$db</r> }", "$db is the database"),
        ("WHERE <$t/> IN db, <a/> IN ^$t CONSTRUCT <r/>", "bound to a tag"),
        ("WHERE <a|^$t/> IN db CONSTRUCT <r/>", "tag variable $t cannot stand under"),
        ("WHERE <a><b/>^, <c/></a> IN db CONSTRUCT <r/>", "unexpected text ','"),
        ("WHERE <a>^“Hitchcock”</a> IN db CONSTRUCT <r/>", "curly quote “"),
        ("WHERE <a>^‘Hitchcock’</a> IN db CONSTRUCT <r/>", "curly quote ‘"),
        ("WHERE <a>Hitchcock^”</a> IN db CONSTRUCT <r/>", "curly quote ”"),
        ('WHERE <a>"Alfred^”</a> IN db CONSTRUCT <r/>', "curly quote ”"),
        ('WHERE <a>"Alfred^”</a><b>"Hitchcock"</b> IN db CONSTRUCT <r/>', "curly quote ”"),
        ("WHERE <a k=^„x“/> IN ^db CONSTRUCT <r/>", "curly quote „"),
        ("WHERE <a>$v</> IN ^“x.xml” CONSTRUCT <r/>", "curly quote “"),
        ("WHERE <a>$v</> IN db,\n  $v = ^’x’ CONSTRUCT <r/>", "curly quote ’"),
        ('WHERE <a>^"Alfred</a> IN db\nCONSTRUCT <r>"x"</r>', "quote is not closed"),
        ("WHERE <a/> IN db ^/* CONSTRUCT <r/>", "comment is never closed"),
        ("WHERE <a>x^\0</a> IN db CONSTRUCT <r/>", "U+0000"),
        ("CONSTRUCT <r a=1 ^a=2/>", "given twice"),
        ('CONSTRUCT <^"a b"/>', "not a name that XML allows"),
        ("CONSTRUCT <r to=^F(1)/>", "none has ID=F"),
    ],
)
def test_a_mistake_has_its_place_and_cause(marked, cause):
    before = marked.partition("^")[0].split("\n")
    with pytest.raises(InputError) as raised:
        parse(marked.replace("^", ""), file="q.xmlql")
    assert str(raised.value).startswith(f"q.xmlql:{len(before)}:{len(before[-1]) + 1}: ")
    assert cause in raised.value.cause


def nested(depth):
    return {
        "pattern": f"WHERE {'<a>' * depth}$v{'</>' * depth} IN db CONSTRUCT $v",
        "path": f"WHERE <{'.'.join('a' * depth)}>$v</> IN db CONSTRUCT $v",
        "repeats": f"WHERE <{'(b|' * (depth - 1)}a{')*' * (depth - 1)}/> IN db CONSTRUCT <r/>",
        "variables": "WHERE <a>$v1</> IN db"
        + "".join(f", <a>$v{n + 1}</> IN $v{n}" for n in range(1, depth))
        + " CONSTRUCT <r/>",
        "brackets": f"WHERE <a>$v</> IN db, {'NOT NOT NOT ($v = 1 OR $v = 2 AND ' * depth}$v = 3"
        f"{')' * depth} CONSTRUCT $v",
        "template": f"CONSTRUCT {'<a ID=F()>' * (depth - 1)}<a/>{'</>' * (depth - 1)}",
        "blocks": f"{'{ WHERE <a/> IN db CONSTRUCT ' * (depth - 1)}<r/>{'}' * (depth - 1)}",
        "queries": f"CONSTRUCT {'<r>WHERE <a/> IN db CONSTRUCT ' * (depth - 1)}<r/>{'</>' * (depth - 1)}",
    }


@pytest.mark.parametrize("kind", nested(2))
def test_nesting_works_up_to_the_limit_and_is_refused_past_it(kind):
    query = pickle.loads(pickle.dumps(parse(nested(MAX_NESTING)[kind])))
    document = Document.from_tree(etree.fromstring("<a>" * MAX_NESTING + "1" + "</a>" * MAX_NESTING))
    assert len("".join(etree.fromstring(evaluate(query, document)).itertext()).strip()) <= 1
    for depth in (MAX_NESTING + 2, 5000):
        with pytest.raises(LimitError):
            parse(nested(depth)[kind])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HITCHCOCK + " " * MAX_QUERY_CHARS, "1,000,000 characters"),
        (f"WHERE <a>{'<b/>' * 20_000}</a> IN db CONSTRUCT <r/>", "20,000 tokens"),
        (f"WHERE <a>{'<b>$v</b>' * 1000}</a> IN db CONSTRUCT <r/>", "too complex"),
        (f"WHERE {'<a>' * 90}{'<b/>' * 100}{'</>' * 90} IN db CONSTRUCT <r/>", "too complex"),
        (f"WHERE <a>{'<b>$v</b>' * 20}</a> IN db, $v = '{'x' * 900_000}' CONSTRUCT <r/>", "too complex"),
        (f"WHERE <{'a' * 1000}/> IN db CONSTRUCT <r/>", "200 characters"),
    ],
    ids=["size", "tokens", "joins", "paths", "values", "name"],
)
def test_a_query_past_a_limit_is_refused(text, cause):
    with pytest.raises(LimitError, match=cause):
        _ = parse(text).facts


def test_the_language_is_told_from_the_first_word():
    assert language_of("-- note\n/* more */ (select 1)") == language_of("DROP TABLE t") == "sql"
    assert language_of(f"/* select */ {HITCHCOCK}") == "xml-ql"
    with pytest.raises(InputError, match="unknown query language 'xquery'"):
        parse(HITCHCOCK, "xquery")


PIECES = [
    *"<>/$(){}[]|*+?.,=\"'“’ \n",
    *("</>", "/>", "<a>", "<$t>", "$t", "$a", "[$i]", " ID=F($t)", " k=$t", "/*", "*/", "1", "é", "&"),
    *(" WHERE ", " CONSTRUCT ", " IN ", " OR ", " NOT ", " ELEMENT_AS $t ", " ORDER-BY $t ", "<Title>$t</>"),
]
EVERYTHING = """WHERE <$t[$i] k=$a> <(Movie|b)*.Title?> x </> </> ELEMENT_AS $e IN db, $i < 1 OR $t IN {a, b}
ORDER-BY $a CONSTRUCT <$t ID=F($a) r=F(1)> $e WHERE <b>$b</> IN $e CONSTRUCT $b </> { CONSTRUCT "y" }"""
FUZZED = Document.from_tree(
    etree.fromstring('<MovieDB k="1"><Movie><Title>x</Title><Actor k="a"/></Movie><b>&lt;</b></MovieDB>')
)
EDITS = st.tuples(st.integers(0, 400), st.integers(0, 6), st.sampled_from(PIECES) | st.text(max_size=2))


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=1000, database=None)
@given(st.sampled_from([HITCHCOCK, TWO_FILMS, EVERYTHING, ""]), st.lists(EDITS, max_size=4))
def test_any_text_gives_a_placed_error_or_a_well_formed_answer(text, edits):
    for at, cut, piece in edits:
        at %= len(text) + 1
        text = text[:at] + piece + text[at + cut :]
    try:
        answer = evaluate(parse(text, "xml-ql"), FUZZED)
    except InputError as error:
        assert error.line >= 1 and error.column >= 1
    else:
        assert etree.fromstring(answer).tag
