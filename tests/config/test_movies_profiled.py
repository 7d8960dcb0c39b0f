"""With profiles, a question about a film reaches a source that has the film."""

from collections import defaultdict

import pytest

from sourcewise.config.layout import SHIPPED
from sourcewise.kb import SelectionBase
from sourcewise.kb.cases import run_cases
from sourcewise.kb.checks import check_base
from sourcewise.wrappers.profiling import stored
from tests.support.movies import DATA, document

pytestmark = pytest.mark.slow
SOURCES = [name for name, file in DATA.items() if file.is_relative_to(SHIPPED / "movies")]
DIRECTOR = "<Director> <Personalia> <LastName> $n </> </> </>"


def holders(required):
    """For each title, the sources in which that film has the required tag."""
    found = defaultdict(set)
    for source in SOURCES:
        for movie in document(source).root.iterfind(f"Movie[{required}]"):
            found[movie.findtext("Title")].add(source)
    return found


def share_reached(base, titles, holding, pattern):
    reached = 0
    for title in titles:
        text = title.replace('"', '""')
        best = base.select(f'WHERE <Movie> <Title> "{text}" </> {pattern} </> IN "m" CONSTRUCT <r/>').best
        reached += bool(best) and set(best) <= holding[title]
    return reached / len(titles)


def test_titles_reach_a_source_that_has_the_film():
    base, directed, titled = SelectionBase.load("movies-profiled"), holders("Director"), holders("Title")
    horror = [title for title, sources in directed.items() if "s_Horror60" in sources]
    assert share_reached(base, horror, directed, DIRECTOR) >= 0.98
    assert share_reached(base, sorted(directed)[::20], directed, DIRECTOR) >= 0.98
    assert share_reached(base, sorted(titled)[::40], titled, "") >= 0.98
    assert share_reached(SelectionBase.load("movies"), horror[::5], directed, DIRECTOR) < 0.5


def test_the_base_passes_its_cases_with_the_profiles_that_it_ships(monkeypatch):
    def outdated(*_):
        pytest.fail("the stored profiles are outdated; run python -m scripts.profile_movies")

    monkeypatch.setattr(stored, "stored_text", outdated)
    report = run_cases("movies-profiled")
    assert [result for result in report.results if not result.passed] == []
    assert report.unexercised == ()
    assert check_base("movies-profiled") == []
