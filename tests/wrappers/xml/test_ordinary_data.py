"""Documents as people really write them: codes, prefixes, gaps among numbers, wrapped text, lists of IDs."""

import pytest

from sourcewise.config.errors import InputError
from sourcewise.profiles import lacks
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.profiles import expected, summary_of

VERSIONS = "<p><dep><n>a</n><v>1.10</v></dep><dep><n>b</n><v>1.1</v></dep><new>1.10</new></p>"
CODES = "<p><f c='0E0'>North</f><f c='0E8'>South</f><f c='ABQ'>West</f></p>"
PRICES = (
    "<p><a><n>x</n><price>7.50</price></a><a><n>y</n><price>010</price></a><cap><price>7.5</price></cap></p>"
)
FEED = """<rss xmlns:media="urn:m" xmlns:itunes="urn:i"><channel><item media:k="m" k="plain">
<title>Ep. 4</title>
<itunes:title>Tides</itunes:title><media:title>Pier</media:title></item></channel></rss>"""
READINGS = """<p><s><n>a</n><v>50</v></s><s><n>b</n><v>n/a</v></s><s><n>c</n><v>200</v></s><s><n>d</n><v/></s>
<limit>100</limit></p>"""
DATES = "<p><d>1944</d><d>1953-01-21</d><d>unknown</d></p>"
BOOK = "<r><b><t>The long\n      road home</t></b><c>The long road home</c></r>"
ARTICLES = """<!DOCTYPE bib [<!ATTLIST person ID ID #REQUIRED><!ATTLIST article author IDREFS #IMPLIED>]>
<bib><person ID="p1"><name>Ann</name></person><person ID="p2"><name>Bo</name></person>
<article author="p1"><title>Solo</title></article>
<article author="p1 p2"><title>Joint</title></article></bib>"""
BOOKS = """<prices><book><title>Emma</title><price>10</price></book>
<book><title>Emma</title><price>7</price></book>
<book><title>Kim</title><price>7</price></book></prices>"""
PEOPLE = """<people><person><first>Al</first><last>Smith</last></person>
<person><last>Mao</last><first>Zedong</first></person></people>"""
POSTS = """<rss>
<item><n>a</n><d>Wed, 12 Jun 2019 04:00:00 GMT</d><p>$1,200</p><t>2020-01-01T23:00:00Z</t></item>
<item><n>b</n><d>Tue, 31 Dec 2019 23:30:00 -0500</d><p>$5</p><t>2020-01-02T00:30:00+02:00</t></item>
<item><n>c</n><d>Mon, 1 Mar 2021 10:00 +0000</d><day>3 May 2020</day></item></rss>"""
RELEASES = "<p><dep><v>3.10</v></dep><out>3.1</out></p>"
POST = "<item><n>$n</><d>$d</></>"
READING = "<s><n>$n</><v>$v</></>"
PRICED = "<book><title>$t</><price>$p</></>"

CASES = [
    (VERSIONS, "<dep><v>$v</></> CONSTRUCT $v", "1.10|1.1"),
    (VERSIONS, "<dep><n>$n</><v>'1.10'</></> CONSTRUCT $n", "a"),
    (VERSIONS, "<dep><n>$n</><v>1.10</></> CONSTRUCT $n", "a"),
    (VERSIONS, "<dep><n>$n</><v>$v</></>, $v != '1.10' CONSTRUCT $n", "b"),
    (VERSIONS, "<dep><n>$n</><v>$v</></>, $v = 1.1 CONSTRUCT $n", "a|b"),
    (VERSIONS, "<dep><n>$n</><v>$v</></>, <new>$v</> CONSTRUCT $n", "a"),
    (VERSIONS, "<dep><n>$n</><v>$v</></> CONSTRUCT <g ID=F($v)>$n</g>", "<g>a</g>|<g>b</g>"),
    (VERSIONS, "<dep><v/> ELEMENT_AS $e</> CONSTRUCT $e", "<v>1.10</v>|<v>1.1</v>"),
    (CODES, "<f c='0E0'>$n</> CONSTRUCT $n", "North"),
    (CODES, "<f c=0E8>$n</> CONSTRUCT $n", "South"),
    (CODES, "<f c='0E1'>$n</> CONSTRUCT $n", ""),
    (PRICES, "<a><n>$n</><price>$p</></>, $p IN {'7.5', '10'} CONSTRUCT $n", "x|y"),
    (PRICES, "<a><n>$n</><price>$p</></>, <cap.price>$p</> CONSTRUCT $n", "x"),
    (PRICES, "<a><n>$n</><price>$p</></>, $p IN {7.5, '010'} AS TEXT CONSTRUCT $n", "y"),
    (PRICES, "<a.price>$p</>, <cap.price>$p</>, $p LIKE '*0' CONSTRUCT $p", "7.50"),
    (FEED, "<channel><item><media:title>$t</></></> CONSTRUCT $t", "Pier"),
    (FEED, "<channel.item><:title>$t</:title></> CONSTRUCT $t", "Ep. 4"),
    (FEED, "<$*.title>$t</> CONSTRUCT $t", "Ep. 4|Tides|Pier"),
    (FEED, "<$*.item media:k=$a :k=$b/> CONSTRUCT $a '/' $b", "m/plain"),
    (READINGS, f"{READING}, $v > 100 CONSTRUCT $n", "c"),
    (READINGS, f"{READING}, $v < '100' CONSTRUCT $n", "a"),
    (READINGS, f"{READING}, NOT $v < 100, NOT $v >= 100 CONSTRUCT $n", "b|d"),
    (READINGS, f"{READING}, <limit>$l</>, $v > $l CONSTRUCT $n", "c"),
    (READINGS, f"{READING}, $v != 50 CONSTRUCT $n", "c"),
    (READINGS, f"{READING}, NOT $v = 50, NOT $v != 50 CONSTRUCT $n", "b|d"),
    (POSTS, f"{POST}, $d >= '2020-01-01' CONSTRUCT $n", "b|c"),
    (POSTS, f"{POST}, $d < 2020 CONSTRUCT $n", "a"),
    (POSTS, f"{POST}, $d < 'Fri, 1 Jan 2021 00:00:00 GMT' ORDER-BY $d DESC CONSTRUCT $n", "b|a"),
    (POSTS, "<item.d>$d</> CONSTRUCT max($d)", "Mon, 1 Mar 2021 10:00 +0000"),
    (POSTS, "<item><n>$n</><d>Mon, 1 Mar 2021 10:00 +0000</></> CONSTRUCT $n", "c"),
    (DATES, "<d>$d</>, $d > 1950 CONSTRUCT $d", "1953-01-21"),
    (DATES, "<d>$d</>, $d > '1950-01-01' OR $d < '1945-01-01' CONSTRUCT $d", "1944|1953-01-21"),
    (DATES, "<d>$d</>, $d != 1944 CONSTRUCT max($d)", "1953-01-21"),
    (DATES, "<d>$d</> CONSTRUCT max($d)", "1953-01-21"),
    (BOOK, "<b><t>The long road home</></> CONSTRUCT <hit/>", "<hit/>"),
    (BOOK, "<b.t>$t</>, <c>$t</>, $t LIKE '*long road*' CONSTRUCT $t", "The long|      road home"),
    (ARTICLES, "<article author=$i><title>$t</></>, <person ID=$i><name>$n</></> CONSTRUCT $t '/' $n ' '",
     "Solo/Ann Joint/Ann Joint/Bo "),
    (ARTICLES, "<article author='p2'><title>$t</></> CONSTRUCT $t", "Joint"),
    (ARTICLES, "<article author='p1 p2'><title>$t</></> CONSTRUCT $t", "Joint"),
    (ARTICLES, "<article author=$i/> CONSTRUCT $i", "p1|p1 p2"),
    (BOOKS, f"{PRICED} CONSTRUCT <low ID=M($t) title=$t> min($p) </low>",
     '<low title="Emma">7</low>|<low title="Kim">7</low>'),
    (BOOKS, "<book><price>$p</></> CONSTRUCT <r>Total: sum($p) in COUNT($p)</r>", "<r>Total: 24 in 3</r>"),
    (BOOKS, f"{PRICED} CONSTRUCT <r><t>$t</t><a>avg($p)</a></r>",
     "<r><t>Emma</t><a>8.5</a></r>|<r><t>Kim</t><a>7</a></r>"),
    (BOOKS, f"{PRICED}, $t = Hamlet CONSTRUCT <r n=count($p) low=min($p)/>", '<r n="0" low=""/>'),
    (BOOKS, f"{PRICED} CONSTRUCT <r n=count($t)> {{ WHERE <book.price>$q</> CONSTRUCT sum($p) }} </r>",
     '<r n="1">30</r>|<r n="2">21</r>'),
    (BOOKS, f"{PRICED} ORDER-BY count($p) CONSTRUCT $t", "Kim|Emma"),
    (BOOKS, f"{PRICED} CONSTRUCT <r ID=max($t)>the count ($t)</r>",
     "<r>the count (Emma)</r>|<r>the count (Kim)</r>"),
    (BOOKS, "<book><title>$t</></>, $t LIKE '*mm*' CONSTRUCT $t", "Emma"),
    (BOOKS, r"<book><title>$t</></>, $t LIKE 'E\*' OR $t NOT ILIKE 'e%' CONSTRUCT $t", "Kim"),
    (PEOPLE, "<person>$p</>, <first[$i]>$x</> IN $p, <last[$j]/> IN $p, $j < $i CONSTRUCT $x", "Zedong"),
    (PEOPLE, "<person><first[$i]>$x</><last[$j]/></>, $i = $j CONSTRUCT $x", "Al|Zedong"),
    (BOOKS, "// titles\n<book> // <price>1</price>\n <title> Kim // short\n </></> IN 'http://x/y' // why\n"
     "CONSTRUCT <a>http://x // y</a>; // done", "<a>http://x // y</a>"),
]  # fmt: skip


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "data.xml").write_text(text, encoding="utf-8")
        return tmp_path / "data.xml"

    return save


@pytest.mark.parametrize(("data", "query", "lines"), CASES, ids=[case[1] for case in CASES])
def test_the_answer_is_right_and_the_profile_allows_it(data, query, lines, saved):
    answer = open_source(saved(data)).execute(parse(f"WHERE {query}")).xml
    assert answer.removeprefix("<XML>").removesuffix("</XML>").strip("\n").replace("\n", "|") == lines
    assert not lines or expected(summary_of(saved(data)), f"WHERE {query}") is not None


@pytest.mark.parametrize(
    ("data", "query", "note"),
    [
        (
            READINGS,
            f"{READING} CONSTRUCT sum($v)",
            "sum($v) leaves out 1 value that is not a number, such as 'n/a'",
        ),
        (
            FEED,
            "<channel.item><dc:title/></> CONSTRUCT <r/>",
            "no <item> has <dc:title>; did you mean <title>?",
        ),
    ],
)
def test_a_note_says_what_was_passed_over(data, query, note, saved):
    assert open_source(saved(data)).execute(parse(f"WHERE {query}")).notes == (note,)


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("<book><price>$p</></>, $p LIKE '9*' CONSTRUCT $p", "no price is like '9*'"),
        (
            "<book><price>$p</></>, NOT $p > 5 CONSTRUCT $p",
            "no price fails the test that it is greater than 5",
        ),
        ("<book><isbn>$t</></> CONSTRUCT count($t)", "has no <isbn> in <book>"),
        ("<price><book/></> CONSTRUCT <r/>", "has no <price> in <prices>; did you mean <prices>?"),
        ("<price><net/></> CONSTRUCT <r/>", "has no <price> in <prices>"),
    ],
)
def test_the_new_forms_rule_sources_out(query, reason, saved):
    assert lacks(summary_of(saved(BOOKS)), parse(f"WHERE {query}")) == [reason]


@pytest.mark.parametrize(
    ("data", "query", "start"),
    [
        (READINGS, f"{READING}, $v > 100", "<v> has text that is no number, such as 'n/a'"),
        (READINGS, "<$*.v>$v</>, $v != 100", "<v> has text that is no number"),
        (
            READINGS,
            f"{READING} CONSTRUCT {{ WHERE 100 < $v CONSTRUCT $n }}",
            "<v> has text that is no number",
        ),
        (READINGS, f"{READING}, <limit>$l</>, $l < $v", "<v> has text that is no number"),
        (POSTS, "<item.day>$d</>, $d > '2020-01-01'", "<day> has text that is no ISO date"),
        (POSTS, "<item.p>$p</> CONSTRUCT max($p)", "<p> has text such as '$1,200', which is ordered as text"),
        (POSTS, "<item.day>$d</> ORDER-BY $d", "<day> has text such as '3 May 2020'"),
        (POSTS, "<item.t>$t</> ORDER-BY $t", "<t> has times in several zones"),
        (RELEASES, "<dep.v>'3.1'</>", "'3.10' in <v> equals '3.1', since"),
        (RELEASES, "<dep.v>$v</>, <out>$v</>", "'3.10' in <v> equals '3.1' in <out>"),
        (VERSIONS, "<dep.v>1.1</>", "the number 1.1 matches both '1.10' and '1.1' in <v>"),
        (POSTS, f"{POST}, $d > 2019, $n < 'x' ORDER-BY $n, $d", None),
        (VERSIONS, "<dep.v>$v</>, <new>$v</>, $v = '1.10'", None),
        (PRICES, "<a.price>7.5</>", None),
    ],
)
def test_a_comparison_that_may_surprise_has_a_note(data, query, start, saved):
    text = f"WHERE {query}" + " CONSTRUCT <r/>" * ("CONSTRUCT" not in query)
    notes = open_source(saved(data)).execute(parse(text)).notes
    assert [note[: len(start or "")] for note in notes] == ([start] if start else [])


def test_only_a_variable_can_be_counted():
    with pytest.raises(InputError, match=r"1:22: write count\(\$v\) with a variable"):
        parse("WHERE <a/> CONSTRUCT count(*)")


def test_like_takes_no_exponential_time(saved):
    query = parse(f"WHERE <a>$t</>, $t LIKE '{'*a' * 40}b' CONSTRUCT $t")
    assert open_source(saved(f"<a>{'a' * 5000}</a>")).execute(query).xml == "<XML></XML>"
