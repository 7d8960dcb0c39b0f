"""What XML-QL means where XQuery has no equivalent, and the limits on an evaluation."""

import pytest
from lxml import etree

from sourcewise.config.errors import InputError, LimitError
from sourcewise.queries import parse
from sourcewise.wrappers.xml import Document, count_rows, dead_ends, evaluate
from tests.support.xmlql import HITCHCOCK, TWO_FILMS


def answer(text, document, **options):
    if isinstance(document, str):
        document = Document.from_tree(etree.fromstring(document))
    return evaluate(parse(text), document, **options)


def inside(text, document):
    return answer(text, document).replace("\n", "").removeprefix("<XML>").removesuffix("</XML>")


def test_the_hitchcock_query(films):
    assert (
        answer(HITCHCOCK, films)
        == "<MovieList>\n<Movie>Psycho</Movie>\n<Movie>Notorious</Movie>\n</MovieList>"
    )
    assert count_rows(parse(HITCHCOCK), films) == 2


def test_the_example_query_finds_the_actors_with_two_films(films):
    names = etree.fromstring(answer(TWO_FILMS, films)).xpath("x2Actor/Personalia/LastName/text()")
    assert names == ["Grant", "Grant"]  # once for each order of the two films


def test_no_match_gives_an_empty_root(films):
    assert answer("WHERE <Nothing>$v</> IN db CONSTRUCT <r ID=F($v) a=$v>$v</r>", films) == "<XML></XML>"


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("<a k=$v/>", "root"),
        ("<b k=$v/>", "child"),
        ("<c k=$v/>", ""),
        ("<b|c k=$v/>", "child"),
        ("<$*><c k=$v/></>", "grandchild"),
        ("<$* k=$v/>", "rootinnerchildgrandchild"),
        ("<$v/>", "a"),
        ("<$v><c/></>", "b"),
        ("<$v/>, $v IN {b, c}", "b"),
    ],
)
def test_a_top_level_pattern_matches_the_root_or_else_its_children(pattern, expected):
    data = '<a k="root"><a k="inner"/><b k="child"><c k="grandchild"/></b></a>'
    assert inside(f"WHERE {pattern} CONSTRUCT $v", data) == expected


def test_text_is_compared_trimmed_in_nfc_and_as_numbers():
    data = "<d><a> Bun\u0303uel\n</a><a>07.0</a><a>x</a><b>Bu\xf1uel</b><b>7</b><b>X</b></d>"
    assert inside("WHERE <a>$v</>, <b>$v</> CONSTRUCT <r>$v</r>", data) == "<r>Bu\xf1uel</r><r>07.0</r>"


def test_a_pattern_may_look_inside_a_reference_attribute(films):
    text = (
        "WHERE <Movie Language=French><Actor Personalia=$p/></>, <LastName>$l</> IN $p CONSTRUCT $p ': ' $l"
    )
    assert inside(text, films) == "tati: Tati"


def test_numbers_and_dates_sort_together():
    data = "<d><a>1950</a><a>1944-09-23</a><a>1960-06</a><a>1944</a><a>x</a></d>"
    assert inside("WHERE <a>$v</> ORDER-BY $v CONSTRUCT $v ' '", data) == "1944 1944-09-23 1950 1960-06 x "


def test_text_stays_text():
    data = """<d><a>&lt;b&gt; &amp; "c"&#10;]]&gt;</a></d>"""
    row = etree.fromstring(answer("WHERE <a>$v</> CONSTRUCT <r a=$v b='<\"&'>$v '<i>&'</r>", data))[0]
    assert (row.text, row.get("a"), row.get("b")) == ('<b> & "c"\n]]><i>&', '<b> & "c"\n]]>', '<"&')


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (" $f\n  $l ", "Ann Lee"),
        ("$l, $f", "Lee, Ann"),
        (" by $f ($l). ", "by Ann (Lee)."),
        ("$f$l", "AnnLee"),
        ("$f '-' $l", "Ann-Lee"),
        ("$f <br/> $l", "Ann<br/>Lee"),
    ],
)
def test_words_and_variables_that_stand_apart_keep_a_blank(content, expected):
    assert (
        inside(f"WHERE <a f=$f l=$l/> CONSTRUCT <r>{content}</r>", "<a f='Ann' l='Lee'/>")
        == f"<r>{expected}</r>"
    )


def test_bare_values_get_a_line_each():
    assert answer("WHERE <a>$v</> CONSTRUCT $v", "<d><a>1</a><a>2</a></d>") == "<XML>1\n2</XML>"


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("<MovieDB.Movie Genre=x><Actor.Personalia.LastName/></>", []),
        ("<$*><Title/></>", []),
        ("<Movie><title><b/></></>", ["no <Movie> has <title>; did you mean <Title>?"]),
        ("<Movie><Genre/></>", ["no <Movie> has <Genre>; did you mean the attribute Genre?"]),
        ("<Title/>", ["no <MovieDB> has <Title>; it has <Movie>, <Person>"]),
        ("<Movie><Title k=1/></>", ["no <Title> has the attribute k"]),
    ],
)
def test_a_name_that_the_data_lacks_is_pointed_out(films, pattern, expected):
    assert list(dead_ends(parse(f"WHERE {pattern} CONSTRUCT <r/>"), films)) == expected


@pytest.mark.parametrize("nested", [False, True])
def test_a_rare_value_is_found_among_many_elements(nested):
    films = [f"<m n='{n}'><t>{n % 250}</t><t>{n % 250}</t></m>" for n in range(500)]
    data = f"<d>{'<m><m><t>7</t></m></m>' * nested}{''.join(films)}<x><t>7</t></x></d>"
    assert inside("WHERE <m n=$n><t>7</></> CONSTRUCT <r>$n</>", data) == "<r>7</r><r>257</r>"


def test_text_that_is_no_name_cannot_be_a_tag():
    with pytest.raises(InputError, match=r"<query>:1:27: \$v is 'a b', which cannot be"):
        answer("WHERE <a>$v</> CONSTRUCT <$v/>", "<a>a b</a>")


def test_a_name_without_a_prefix_matches_in_any_namespace_and_copies_keep_theirs():
    data = '<d xmlns="urn:d" xmlns:x="urn:x"><x:a x:k="1"><x:b>t</x:b></x:a></d>'
    text = "WHERE <d><a k=1>$c</> ELEMENT_AS $e</> CONSTRUCT $e $c"
    assert [child.tag for child in etree.fromstring(answer(text, data))] == ["{urn:x}a", "{urn:x}b"]


class TestSkolemFunctions:
    DATA = "<d><m g='a' y='1'>p</m><m g='b' y='1'>q</m><m g='a' y='2'>r</m><m g='a' y='1'>s</m></d>"

    @pytest.mark.parametrize(
        ("template", "expected"),
        [
            (
                "<G ID=F($g) n=$g><Y ID=H($g, $y)>$t</Y></G>",
                '<G n="a"><Y>ps</Y><Y>r</Y></G><G n="b"><Y>q</Y></G>',
            ),
            (
                "<G ID=F($g)>$g</G> { WHERE $y = 2 CONSTRUCT <G ID=F($g) late=yes><T>$t</T></G> }",
                '<G late="yes">a<T>r</T></G><G>b</G>',
            ),
            ("<All ID=F()><N ID=N($t)>x</N></All>", f"<All>{'<N>x</N>' * 4}</All>"),
            ("<G ID=F($g)>$y</G> <G ID=F(a)>!</G> <G ID=F(z)/>", "<G>12!</G><G></G><G>1</G>"),
            (
                "<G ID=F($g) years=Y($y)/> <Y ID=Y($y)>$y</Y>",
                '<G years="Y.1 Y.2"></G><Y ID="Y.1">1</Y><G years="Y.1"></G><Y ID="Y.2">2</Y>',
            ),
            ("<G ID=F($g)><G ID=F($g)>$t</G></G>", "<G>prs</G><G>q</G>"),
        ],
    )
    def test_equal_arguments_give_one_element(self, template, expected):
        assert inside(f"WHERE <m g=$g y=$y>$t</> CONSTRUCT {template}", self.DATA) == expected

    def test_a_long_chain_of_identities_needs_no_recursion(self):
        data = "<d>" + "".join(f'<e from="{n}" to="{n + 1}"/>' for n in range(3000)) + "</d>"
        text = "WHERE <e from=$a to=$b/> CONSTRUCT <n ID=F($a)><n ID=F($b)/></n>"
        assert inside(text, data) == "<n>" * 3001 + "</n>" * 3001


@pytest.fixture(scope="module")
def many():
    rows = "".join(f"<a k='{n % 2}' n='{n}'>{n}</a>" for n in range(20_000))
    return Document.from_tree(etree.fromstring(f"<d>{rows}</d>"))


@pytest.mark.parametrize(
    ("where", "rows"),
    [
        ("<d><a>$x</><a>$y</></d>, $x = $y", 20_000),
        ("<a k=$x/>, <a k=$y/>, <a k=$z/>", 8),
        ("<a>$x</>, <a>$y</>, <a n=$x>$y</>", 20_000),
        ("<a>$x</>, <a/>, <a/>, <$*/>", 20_000),
    ],
)
def test_small_answers_need_no_product_of_the_patterns(many, where, rows):
    assert count_rows(parse(f"WHERE {where} CONSTRUCT <r/>"), many) == rows


@pytest.mark.parametrize(
    ("text", "seconds", "cause"),
    [
        ("WHERE <a>$x</>, <a>$y</> CONSTRUCT <r/>", None, "10,000,000 rows"),
        ("WHERE <d>$all<a>$x</></> CONSTRUCT $all", None, "500,000,000 characters"),
        ("WHERE <a>$x</>, <a>$y</>, $x < $y, $y < $x CONSTRUCT <r/>", 0.05, "0.05 s"),
    ],
)
def test_a_runaway_query_is_stopped(many, text, seconds, cause):
    with pytest.raises(LimitError, match=cause):
        answer(text, many, seconds=seconds)
