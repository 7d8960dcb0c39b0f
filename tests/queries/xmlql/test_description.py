"""R(Q), the parser facts of XML-QL queries."""

from collections import defaultdict

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.queries import parse
from tests.support.xmlql import HITCHCOCK, TWO_FILMS

APPENDIX = """
db_name("MovieDB") query_cand(q1) sub_query(q2,q1) source("MovieDB",q2)
whereRef(o1,"Title","",q2) whereRef(o1,"Movie","Title",q2) whereRef(o1,"MovieDB","Movie/Title",q2)
subpath(o1,"Title","","Movie","Title") subpath(o1,"Movie","Title","MovieDB","Movie/Title")
whereRef(o2,"FirstName","",q2) whereRef(o2,"Personalia","FirstName",q2)
whereRef(o2,"Director","Personalia/FirstName",q2) whereRef(o2,"Movie","Director/Personalia/FirstName",q2)
whereRef(o2,"MovieDB","Movie/Director/Personalia/FirstName",q2)
subpath(o2,"FirstName","","Personalia","FirstName")
subpath(o2,"Personalia","FirstName","Director","Personalia/FirstName")
subpath(o2,"Director","Personalia/FirstName","Movie","Director/Personalia/FirstName")
subpath(o2,"Movie","Director/Personalia/FirstName","MovieDB","Movie/Director/Personalia/FirstName")
whereRef(o3,"LastName","",q2) whereRef(o3,"Personalia","LastName",q2)
whereRef(o3,"Director","Personalia/LastName",q2) whereRef(o3,"Movie","Director/Personalia/LastName",q2)
whereRef(o3,"MovieDB","Movie/Director/Personalia/LastName",q2)
subpath(o3,"LastName","","Personalia","LastName")
subpath(o3,"Personalia","LastName","Director","Personalia/LastName")
subpath(o3,"Director","Personalia/LastName","Movie","Director/Personalia/LastName")
subpath(o3,"Movie","Director/Personalia/LastName","MovieDB","Movie/Director/Personalia/LastName")
whereCmp(o2,equal,"Alfred") whereCmp(o3,equal,"Hitchcock")
consRef(o1,"Movie","") consRef(o1,"MovieList","Movie")
"""


def said(text, *predicates):
    """The facts with these predicates, with each reference spelt as its whole path. `ref` lists those."""
    facts = parse(text).facts
    paths = defaultdict(str)
    for fact in facts:
        if fact.predicate == "whereRef":  # the longest comes last
            paths[fact.args[0]] = "/".join(filter(None, fact.args[1:3]))
    found = [f"ref {path}" for path in paths.values()]
    found += [" ".join([f.predicate, *(str(paths.get(arg, arg)) for arg in f.args)]).strip() for f in facts]
    return sorted(line for line in found if line.split()[0] in predicates)


def where(conditions):
    text = f"WHERE {conditions} CONSTRUCT <r/>"
    return said(text, "ref", "whereCmp", "whereOccurs", "whereRefCmp")


def test_the_hitchcock_query_has_the_facts_of_the_appendix():
    assert sorted(map(str, parse(HITCHCOCK).facts)) == sorted(APPENDIX.split())


@pytest.mark.parametrize(
    "conditions",
    [
        """<MovieDB><Movie><Director><Personalia><LastName>Hitchcock</><FirstName>'Alfred'</></></>
           <Title>$x</></></> IN source($db)""",
        """<MovieDB><Movie><Title>$x</><Director><Personalia><FirstName>$f</><LastName>$l</></></></></>
           IN source($db), $f = "Alfred" and "Hitchcock" = $l""",
        """<MovieDB><Movie>$m</></> IN $db, <Title>$x</> IN $m, <Director></> CONTENT_AS $d IN $m,
           <Personalia><FirstName>Alfred</><LastName>Hitchcock</></> IN $d""",
        """<Title>$x</> IN $m, <MovieDB.Movie/> ELEMENT_AS $m IN "movies.xml",
           <Movie.Director.Personalia><FirstName>Alfred</><LastName>Hitchcock</></> IN $m""",
        """<MovieDB><Movie><Title>$x</><$role><Personalia><FirstName>Alfred</><LastName>Hitchcock</></></></></>
           IN source($db), $role IN {Director}""",
    ],
)
def test_other_wordings_are_described_alike(conditions):
    text = f"function F($db) {{ construct <MovieList> {{ where {conditions} construct <Movie>$x</> }} </> }}"
    predicates = "ref", "whereCmp", "whereOccurs", "whereRefCmp", "consRef", "sub_query"
    assert said(text, *predicates) == said(HITCHCOCK, *predicates)


def test_joins_continue_the_paths_of_their_variables():
    assert said(TWO_FILMS, "whereRefCmp", "db_name") == [
        "db_name MovieDB",
        "whereRefCmp MovieDB/Movie notequal MovieDB/Movie",
        "whereRefCmp MovieDB/Movie/Actor equal MovieDB/Movie/Actor",
    ]


def test_attributes_are_steps_and_comparisons_may_face_either_way():
    assert where('<M Genre="Horror" Year=$y><Award/></> IN db, 1950 < $y') == [
        *("ref M/Award", "ref M/Genre", "ref M/Year"),
        *("whereCmp M/Genre equal Horror", "whereCmp M/Year greater 1950"),
    ]
    assert said("WHERE <M>$t</> IN db CONSTRUCT <r at=$t/>", "consRef") == ["consRef M at", "consRef M r at"]


def test_a_bare_integer_in_a_comparison_is_a_number_and_all_else_is_text():
    query = parse(
        'WHERE <a>$v</><b>1944</> IN db, $v > -3, $v < "7", $v != 2.5, $v < 9999999999 CONSTRUCT $v'
    )
    values = [fact.args[2] for fact in query.facts if fact.predicate == "whereCmp"]
    assert values == ["1944", -3, "7", "2.5", "9999999999"]


@pytest.mark.parametrize(
    "condition", ['$v = "x" OR $v = $w', 'NOT $v = "x"', 'NOT ($v != "x" AND $v = $w)', "$v IN {x, $w}"]
)
def test_a_comparison_under_or_and_not_is_no_selection(condition):
    assert where(f"<a>$v</><b>$w</> IN db, {condition}") == ["ref a", "ref b", "whereOccurs a x"]


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ('<M><$t><P><L>"x"</></></></>', ["ref M", "ref P/L", "whereCmp P/L equal x"]),
        ('<M><T/><A|D><L>"x"</></></>', ["ref L", "ref M/T", "whereCmp L equal x"]),
        ('<$*.L>"x"</>', ["ref L", "whereCmp L equal x"]),
        ('<M.A?.L>"x"</>', ["ref L", "ref M", "whereCmp L equal x"]),
        ('<M.A+.L>"x"</>', ["ref A/L", "ref M", "whereCmp A/L equal x"]),
        ('<M><T|U>"x"</></>', ["ref M", "whereOccurs M x"]),
        (
            '<M><$>$v</><T>$v</></>, $v != "x"',
            ["ref M", "ref M/T", "whereCmp M/T notequal x", "whereOccurs M x"],
        ),
        ("<M><A[$i]/></>, $i = 0", ["ref M/A"]),
    ],
)
def test_only_what_is_certain_is_said_of_open_paths(pattern, expected):
    assert where(pattern) == expected


def test_subqueries_have_their_own_sources():
    text = """WHERE <M>$m</> IN "a.xml" CONSTRUCT <r>
                { WHERE <T>$t</> IN $m CONSTRUCT $t } { WHERE <P>$p</> IN "b.xml" CONSTRUCT $p } </r>"""
    assert said(text, "ref", "sub_query", "source", "db_name") == [
        *("db_name a.xml", "db_name b.xml", "ref M/T", "ref P"),
        *("source $m q2", "source a.xml q1", "source b.xml q3", "sub_query q2 q1", "sub_query q3 q1"),
    ]


def test_a_block_does_not_select_for_the_query_around_it():
    text = 'WHERE <M G=$g/> IN db { WHERE $g = "x" CONSTRUCT <x/> } { WHERE $g = "y" CONSTRUCT <y/> }'
    assert said(text, "whereCmp", "whereOccurs") == ["whereOccurs M/G x", "whereOccurs M/G y"]


def test_value_facts_give_years_and_tell_people_apart():
    query = parse("WHERE <M><D>23 September 1944</><P><F>a</><L>b</></><P><L>c</></></> IN db CONSTRUCT <r/>")
    assert 'calender_year("23 September 1944",1944)' in map(str, query.value_facts)
    parents = [fact.args[1] for fact in query.value_facts if fact.predicate == "where_parent"]
    assert parents[0] != parents[1] == parents[2] != parents[3]


@pytest.mark.parametrize(
    "text",
    [
        HITCHCOCK,
        TWO_FILMS,
        "WHERE <MovieDB><Movie Genre=Horror><ReleaseDate><Date>1944</></></></MovieDB> IN db CONSTRUCT <r/>",
        "WHERE <MovieDB><Person><LastName>$l</></></MovieDB> IN db CONSTRUCT $l",
    ],
)
def test_leaving_out_the_root_does_not_change_the_choice(text):
    base = SelectionBase.load()
    whole, short = map(base.select, (text, text.replace("<MovieDB>", "").replace("</MovieDB>", "")))
    assert whole.best and (short.candidates, short.best) == (whole.candidates, whole.best)


def test_values_stay_text_in_facts():
    query = parse("""WHERE <a>'x"). evil. %\\'</> IN db CONSTRUCT <r/>""")
    assert r'whereCmp(o1,equal,"x\"). evil. %\\")' in map(str, query.facts)


@pytest.mark.parametrize(
    ("condition", "facts"),
    [
        ("$v = 7.50", ["whereCmp a/b equal 7.50"]),
        ("$v = 'x' AS TEXT", ["whereCmp a/b equal x"]),
        ("$v > 5 AS TEXT", ["whereOccurs a/b 5"]),
        ("$v = 'x' IGNORING CASE", ["whereOccurs a/b x"]),
        ("$v LIKE 'x*'", []),
    ],
)
def test_only_exact_equality_of_text_counts_as_a_selection(condition, facts):
    assert where(f"<p:a><:b>$v</></>, {condition}") == ["ref a/b", *facts]


def test_an_aggregate_is_described_as_its_variable_is():
    text = "WHERE <a><b>$v</><c>$w</></> CONSTRUCT <r n={}>{}</r>"
    assert parse(text.format("count($w)", "sum($v)")).facts == parse(text.format("$w", "$v")).facts
