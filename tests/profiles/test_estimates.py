"""What the summaries say about a query."""

import pytest

from sourcewise.profiles import ESTIMATES, estimate, lacks
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from tests.support.profiles import expected, summary_of, tightened, where
from tests.support.tables import write_sqlite, write_text

LIBRARY = """<!DOCTYPE library [
<!ATTLIST book by IDREF #REQUIRED language CDATA "English">
<!ATTLIST writer key ID #REQUIRED mentor IDREF #IMPLIED>
]>
<library>
<book by="w1"><title>Emma</title><printed><year>1815</year></printed></book>
<book by="w1"><title>Persuasion</title><printed><year>1817</year></printed></book>
<book by="w2"><title>Jane <i>Eyre</i></title><printed><year>1847</year></printed></book>
<book by="w3" language="French"><title>Thérèse Raquin</title></book>
<writer key="w1" mentor="w3"><first>Jane</first><last>Austen</last></writer>
<writer key="w2"><first>Charlotte</first><last>Brontë</last></writer>
<writer key="w3" mentor="w1"><first>Émile</first><last>Zola</last></writer>
</library>"""
AUSTEN = "<by><first>Jane</><last>Austen</></>"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return summary_of(write_text(tmp_path_factory.mktemp("library") / "library.xml", LIBRARY))


@pytest.mark.parametrize(
    ("patterns", "conditions", "rows"),
    [
        ("<book><title>$t</></>", "", 4),
        ("<library><book><title>$t</></></>", "", 4),
        ("<book><isbn>$i</></>", "", None),
        ("<shop><book>$b</></>", "", None),
        (f"<book><title>$t</>{AUSTEN}</>", "", 2),
        # Both names are there, but no one has the two.
        ("<book><title>$t</><by><first>Jane</><last>Zola</></></>", "", None),
        ("<book><title>$t</><by.last>'Bronte\u0308'</></>", "", 1),
        ("<book><title>$t</><by.last>austen</></>", "", None),
        ("<book language='English'><title>$t</></>", "", 3),
        (f"<book language='French'><title>$t</>{AUSTEN}</>", "", None),
        (f"<book language=$l>{AUSTEN}</>", "", 1),
        ("<book by='w1'><title>$t</></>", "", 2),
        ("<book><title>Jane Eyre</></>", "", 1),
        ("<book><printed>1815.0</></>", "", 1),
        ("<book><printed.year>$y</></>", "$y > 1815, $y <= 1847", 2),
        ("<book><printed.year>$y</></>", "$y < 900", None),
        ("<book><printed.year>$y</></>", "$y < '9x'", 3),
        ("<book><printed.year>$y</></>", "NOT ($y >= 1815)", None),
        ("<book><title>$t</></>", "$t IN {Emma, Ulysses}", 1),
        ("<book language=$l><title>$t</></>", "$l = 'French' OR $t = 'Emma'", 2),
        ("<book language=$l><title>$t</></>", "$l = 'Welsh' OR $t = 'Ulysses'", None),
        ("<writer><$tag>Zola</></>", "", 1),
        ("<writer><$tag>Zola</></>", "$tag = 'first'", None),
        ("<book><title>$t</><by.mentor*.last>Zola</></>", "", 3),
        ("<book><title>$t</><by.mentor+.last>Brontë</></>", "", None),
        ("<book by=$w><title>$t</></> IN 'db', <writer key=$w><last>Austen</></>", "", 2),
        ("<book by=$w><title>Emma</></> IN 'db', <writer key=$k><last>Zola</></>", "$w = $k", None),
    ],
)
def test_expected_rows(library, patterns, conditions, rows):
    assert expected(library, where(patterns, conditions)) == rows


def test_a_nested_query_adds_rows_and_takes_none_away(library):
    nested = "WHERE <book>$b</> IN 'db' CONSTRUCT <a> {{ WHERE <title>{}</> IN $b CONSTRUCT <b/> }} </a>"
    assert expected(library, nested.format("Ulysses")) == 4
    assert expected(library, nested.format("Emma")) == 5


def test_one_of_several_blocks_is_enough(library):
    missing, present = where("<film>$f</>"), where("<writer>$w</>")
    assert expected(library, f"CONSTRUCT <all> {{ {missing} }} {{ {present} }} </all>") == 3
    assert expected(library, f"CONSTRUCT <all> {{ {missing} }} {{ {missing} }} </all>") is None


def test_an_independent_subquery_has_its_own_estimate(library):
    query = f"WHERE <book>$b</> IN 'db' CONSTRUCT <a> {{ {where('<film>$f</>')} }} </a>"
    assert (expected(library, query), expected(library, query, "q2")) == (4, None)


def test_the_shortfall_is_logarithmic_and_names_stay_text(tmp_path):
    summaries = {
        name: summary_of(write_text(tmp_path / f"{count}.xml", f"<r>{''.join(items)}</r>"))
        for name, count in (("full", 8), ('a "half"', 4), ("none", 0))
        for items in [[f"<item>{number}</item>" for number in range(count)]]
    }
    facts = estimate(summaries, parse(where("<item>$i</>")))
    assert list(map(str, facts)) == [
        "expected_rows(full,q1,8)",
        "shortfall(full,q1,0)",
        'expected_rows("a \\"half\\"",q1,4)',
        'shortfall("a \\"half\\"",q1,69)',
        "cannot_answer(none,q1)",
    ]
    assert {(fact.predicate, len(fact.args)) for fact in facts} == ESTIMATES


def test_a_vast_product_stays_within_clingos_integers(library):
    patterns = " IN 'db', ".join(f"<book><title>$t{number}</></>" for number in range(600))
    assert expected(library, where(patterns)) == 2**31 - 1


def test_a_query_too_costly_to_estimate_gets_no_facts(library):
    path = "by"
    for _ in range(30):
        path = f"({path}|mentor|$)+"
    assert estimate({"s": library}, parse(where(f"<book><{path}>Ulysses</></>"))) == []


def test_without_the_places_of_values_their_counts_remain(tmp_path):
    rows = "".join(f"n{number % 50},{'red' if number < 150 else 'blue'}\n" for number in range(200))
    source = open_source(write_text(tmp_path / "t.csv", f"name,colour\n{rows}"))
    counts = tightened(source)(lambda cuts: [c for c in cuts if c.detail.verbatim and not c.detail.placed])
    assert expected(counts, "SELECT * FROM t WHERE colour = 'blue'") == 50
    assert expected(counts, where("<row><colour>green</></>")) is None


def test_without_their_places_neighbouring_names_are_still_counted_together(tmp_path):
    people = [(f"first{number % 40}", f"last{number}") for number in range(60)]
    rows = "".join(f"{first},{last}\n" for first, last in [*people, *people[:1] * 4, ("first1", "last0")])
    source = open_source(write_text(tmp_path / "t.csv", f"given,family\n{rows}alone,\n"))
    counts = tightened(source)(lambda cuts: [c for c in cuts if c.detail.verbatim and not c.detail.placed])

    def rows_of(first, last):
        return expected(counts, where(f"<row><family>{last}</><given>{first}</></> CONTENT_AS $row"))

    assert [rows_of(*person) for person in people] == [5] + [1] * 59
    assert (rows_of("first1", "last0"), rows_of("first2", "last0")) == (1, None)
    assert expected(counts, "SELECT * FROM t WHERE given = 'first0' AND family = 'last0'") == 5
    assert expected(counts, where("<row><given>alone</></>")) == 1


def test_a_name_that_is_also_a_reference_is_not_paired(tmp_path):
    items = "".join(f"<item><a>a{number}</a><b>b{number}</b></item>" for number in range(40))
    text = (
        "<!DOCTYPE r [<!ATTLIST item b IDREF #IMPLIED><!ATTLIST other id ID #REQUIRED>]>"
        f"<r>{items}<item b='x'><a>a0</a></item><other id='x'>b1</other></r>"
    )
    source = open_source(write_text(tmp_path / "s.xml", text))
    counts = tightened(source)(lambda cuts: [c for c in cuts if c.detail.verbatim and not c.detail.placed])
    assert expected(counts, where("<item><a>a0</><b>b1</></>")) is not None


def test_sql_is_ruled_out_by_the_schema_alone(tmp_path, library):
    shop = summary_of(
        write_sqlite(
            tmp_path / "shop.db",
            "CREATE TABLE item (name TEXT COLLATE NOCASE, price); CREATE TABLE sale (day);"
            "INSERT INTO item VALUES ('pen', 2), ('ink', 5), ('pen', 9);",
        )
    )
    assert expected(shop, "SELECT * FROM Item WHERE name = 'pen' AND price > 3") == 1
    assert expected(shop, "SELECT * FROM item WHERE name = 'PEN'") is not None
    assert expected(shop, "SELECT count(*) FROM sale") == 0
    assert expected(shop, "SELECT colour FROM item") is None
    assert expected(library, "SELECT title FROM book") is None


TWO_MOVIES = """<db><Movie Genre="Horror"><Title>Psycho</Title><Year>1960</Year></Movie>
<Movie Genre="Comedy"><Title>Mon oncle</Title><Year>1958</Year></Movie></db>"""


@pytest.mark.parametrize(
    ("patterns", "conditions", "reasons"),
    [
        ("<Movie><Title>Psycho</></>", "", []),
        ("<Movie><Title>Hamlet</></>", "", ["no Title is 'Hamlet'"]),
        ("<Movie><Titel>$t</></>", "", ["has no <Titel> in <Movie>; did you mean <Title>?"]),
        ("<Movie><Genre/></>", "", ["has no <Genre> in <Movie>; did you mean the attribute Genre?"]),
        ("<Book/>", "", ["has no <Book> in <db>"]),
        ("<$*.Book/>", "", ["has no <Book>"]),
        (
            "<Movie Genre=War><Year>$y</></>",
            "$y > 1970",
            ["no Genre is 'War'", "no Year is greater than 1970"],
        ),
        (
            "<Movie Genre=Comedy><Title>Psycho</></>",
            "",
            ["has nothing that meets all of the query's conditions together"],
        ),
    ],
)
def test_an_xml_source_says_what_it_lacks(patterns, conditions, reasons, tmp_path):
    (tmp_path / "films.xml").write_text(TWO_MOVIES)
    assert lacks(summary_of(tmp_path / "films.xml"), parse(where(patterns, conditions))) == reasons
