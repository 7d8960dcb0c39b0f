"""The movie policy: the paper's tables in any wording, and sound choices for other questions."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.config.layout import SHIPPED
from sourcewise.kb import SelectionBase
from sourcewise.kb.cases import run_cases
from sourcewise.kb.checks import check_base
from sourcewise.queries import parse
from sourcewise.wrappers.xml import count_rows
from tests.support.movies import DATA, credit, document, films, names, paper_query, released

pytestmark = pytest.mark.slow

BASES = ("movies", "movies-extended")
TABLES = (("movies", ()), ("movies-extended", ()), ("movies", ("s_RandomMovies",)))
HITCHCOCK = credit("Director", "Alfred", "Hitchcock")
DIETRICH = credit("Actor", "Marlene", "Dietrich")
MONROE = credit("Actor", "Marilyn", "Monroe")
DUO = credit("Actor", "Laurel") + credit("Actor", "Hardy")
BORN = "<BirthDate> <Date> $d </> </>"

WORDINGS = {
    1: [
        films(HITCHCOCK),
        films(credit("Director", "Hitchcock"), root=True),
        films(credit("Director", "Alfred", "Joseph", "Hitchcock")),
        films("<Director><Personalia><LastName>Hitchcock</><FirstName>Alfred</></></>"),
        films("<Director.Personalia.LastName> $l </>", conditions=['"Hitchcock" = $l']),
        films('<$*> <LastName> "Hitchcock" </> </>'),
        films(
            "<Director Personalia=$id/>",
            conditions=[f'<Person ID=$id> {names("Alfred", "Hitchcock")} </> IN "movies.xml"'],
        ),
    ],
    2: [
        films(DIETRICH, credit("Director", "Sternberg")),
        films(credit("Director", "Josef", "von", "Sternberg"), credit("Actor", "Dietrich"), root=True),
        films(DIETRICH, credit("Director", "Josef", "Von Sternberg")),
        f'WHERE <Movie> {DIETRICH} {credit("Director", "Sternberg")} </> ELEMENT_AS $m IN "m" CONSTRUCT $m',
    ],
    3: [
        films(released("$d"), conditions=['$t = "Arsenic and Old Lace"']),
        'WHERE <Movie> <ReleaseDate> $y </> <Title> Arsenic and Old Lace </> </> IN "m" CONSTRUCT <Y> $y </>',
    ],
    4: [films(DIETRICH, HITCHCOCK), films(credit("Actor", "Dietrich"), credit("Director", "Hitchcock"))],
    5: [
        films(credit("Actor", "Monroe"), attributes='Genre="FilmNoir"'),
        films(MONROE, attributes="Genre=$g", conditions=['$g = "FilmNoir"'], root=True),
        films(MONROE, "<Genre> Film Noir </>"),
    ],
    6: [
        *(
            films(DUO, released(date), root=root)
            for date in ("1940", '"1940-05-03"', "3 May 1940")
            for root in (False, True)
        ),
        films(DUO, released("$d"), conditions=["$d = 1940"]),
        films(DUO, released("$d"), conditions=['$d >= "1940-01-01"', '$d <= "1940-12-31"']),
        films(DUO, released("$d"), conditions=["$d > 1939", "$d < 1941"]),
        films(DUO, "<ReleaseDate> 1940 </>"),
    ],
    7: [films(credit("Composer", "Bernstein"), credit("Actor", "Sinatra"))],
    8: [
        f'WHERE <Person> {BORN} {names("Dean")} </> IN "m" CONSTRUCT <Born> $d </>',
        f'WHERE <Actor> <Personalia> {names("James", "Dean")} {BORN} </> </> IN "m" CONSTRUCT $d',
        f'WHERE <Person> {names("James", "Byron", "Dean")} <BirthDate> $d </> </> IN "m" CONSTRUCT $d',
    ],
}

load = cache(SelectionBase.load)


@pytest.mark.parametrize(("base", "table_cases"), [("movies", 16), ("movies-extended", 8)])
def test_the_tables_come_out_and_every_rule_is_exercised(base, table_cases):
    report = run_cases(base)
    assert [result for result in report.results if not result.passed] == []
    assert sum("table_" in result.file for result in report.results) == table_cases
    assert report.unexercised == ()


@pytest.mark.parametrize("base", BASES)
def test_the_checker_finds_nothing(base):
    assert check_base(base) == []


@pytest.mark.parametrize(
    ("number", "query"), [(n, query) for n, queries in WORDINGS.items() for query in queries]
)
def test_other_wordings_select_alike(number, query):
    for base, down in TABLES:
        expected, actual = (load(base).select(text, down=down) for text in (paper_query(number), query))
        assert (actual.candidates, actual.best) == (expected.candidates, expected.best), (base, down)


@pytest.mark.parametrize(
    ("base", "down", "number", "loser", "constraint"),
    [
        ("movies", (), 2, "s_KellyGrant", "asked_concept"),
        ("movies-extended", (), 2, "s_RandomMovies", "genre_topic"),
        ("movies-extended", (), 7, "s_RandomMoviesNew", "occurring_concept"),
        *(("movies", ("s_RandomMovies",), number, "s_Hitchcock", "decade_topic") for number in (2, 5, 7)),
    ],
)
def test_the_loser_pays_for_the_papers_reason(base, down, number, loser, constraint):
    outcome = load(base).explain(paper_query(number), down=down).to_json()

    def paid(source):
        bills = outcome["sources"][source]["pays"]
        return sum(bill["weight"] * bill["times"] for bill in bills if bill["rule"]["name"] == constraint)

    assert paid(loser) > paid(outcome["selected"])


@pytest.mark.parametrize(
    ("patterns", "best"),
    [
        ([credit("Actor", "Grace", "Patricia", "Kelly")], "s_KellyGrant"),
        ([credit("Actor", "Hugh", "Grant"), credit("Actor", "Cary", "Grant")], "s_KellyGrant"),
        ([credit("Actor", "Grant"), credit("Director", "Howard", "Hawks")], "s_KellyGrant"),
        ([credit("Actor", "Kelly"), credit("Actor", "Gary", "Cooper")], "s_KellyGrant"),
        ([credit("Actor", "Gene", "Kelly")], "s_RandomMovies"),
        ([credit("Actor", "Gene", "Kelly"), credit("Actor", "Grace", "Jones")], "s_RandomMovies"),
        ([credit("Director", "Alfred", "Green"), credit("Actor", "Patricia", "Hitchcock")], "s_RandomMovies"),
    ],
)
def test_first_names_go_with_their_own_last_names(patterns, best):
    assert list(load("movies").select(films(*patterns)).best) == [best]


def test_a_newly_registered_specialist_is_found_for_someone_unknown():
    base = SelectionBase.load("movies")
    base.register("s_Chaplin", 'source(s_Chaplin). specialized(s_Chaplin,"Chaplin").')
    assert base.select(films(credit("Director", "Charlie", "Chaplin"))).selected == "s_Chaplin"


@pytest.mark.parametrize(
    "file", sorted(SHIPPED.parents[1].glob("examples/queries/*.xmlql")), ids=lambda f: f.stem
)
def test_each_example_has_an_answer_where_it_is_sent(file):
    query = parse(file.read_text(encoding="utf-8"))
    assert count_rows(query, document(load("movies").select(query).selected)) > 0


@st.composite
def questions(draw):
    """A query about a film that some database holds, so that it is likely to have answers."""
    root = document(draw(st.sampled_from([name for name in DATA if name != "s_RandomPersons"]))).root
    movie = draw(st.sampled_from(root.findall("Movie")))
    patterns, conditions = [], []
    for role in draw(st.lists(st.sampled_from(movie.xpath(".//*[@Personalia]") or [None]), max_size=2)):
        if role is not None:
            words = root.xpath(
                "Person[@ID=$id]/*[contains(name(), 'Name')]/text()", id=role.get("Personalia")
            )
            if not any('"' in word for word in words):
                patterns.append(credit(role.tag, *(words if draw(st.booleans()) else words[-1:])))
    if (date := movie.findtext("ReleaseDate/Date")) and draw(st.booleans()):
        patterns.append(released("$d"))
        bounds = st.sampled_from([f'"{date}"', date[:4], f"{date[:3]}0", f"{date[:3]}9"])
        comparisons = st.builds("$d {} {}".format, st.sampled_from(["=", "!=", "<", "<=", ">", ">="]), bounds)
        conditions.append(
            draw(st.sampled_from(["{}", "{} AND {}", "{} OR {}", "NOT {}"])).format(
                draw(comparisons), draw(comparisons)
            )
        )
    attribute = draw(st.sampled_from(["Genre", "Language"]))
    if movie.get(attribute) and draw(st.booleans()):
        conditions.append(f'$a {draw(st.sampled_from(["=", "!="]))} "{movie.get(attribute)}"')
    if '"' not in movie.findtext("Title") and draw(st.integers(0, 3)) == 0:
        conditions.append(f'$t = "{movie.findtext("Title")}"')
    patterns += draw(st.lists(st.sampled_from(["<Review/>", "<Culture/>", "<RunningTime/>"]), max_size=1))
    return films(*patterns, attributes=f"{attribute}=$a", conditions=conditions, root=draw(st.booleans()))


@settings(derandomize=True, deadline=None, max_examples=40)
@given(
    st.sampled_from(BASES),
    questions(),
    st.sets(st.sampled_from(sorted(DATA.keys() - {"s_RandomMoviesNew"})), max_size=3),
)
def test_no_source_with_an_answer_is_ruled_out_and_one_is_always_chosen(base, text, down):
    query = parse(text)
    outcome = load(base).explain(query, down=sorted(down)).to_json()
    verdicts = {name: source["verdict"] for name, source in outcome["sources"].items()}
    for name, verdict in verdicts.items():
        assert verdict != "ruled_out" or count_rows(query, document(name)) == 0, name
    all_excluded = set(verdicts.values()) <= {"down", "ruled_out"}
    assert outcome["status"] == ("no_source" if all_excluded else "selected")
