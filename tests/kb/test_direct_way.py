"""Likely policies are evaluated without the search, which is quadratic in the candidates."""

import pytest

from sourcewise.config.layout import SHIPPED
from sourcewise.kb import SelectionBase
from sourcewise.kb.solving.engine import Engine
from tests.kb import literal
from tests.kb.generated_bases import QUERIES
from tests.kb.test_against_literal import assert_same
from tests.support.bases import CASES, HITCHCOCK, load_base, write_base

pytestmark = pytest.mark.slow

ANY = "query_source(S,Q) :- query(Q), source(S).\n"
SOURCES = {
    "s1": 'covers(s1,"Movie",high). charge(s1,high).',
    "s2": 'covers(s2,"Movie",high). reliable(s2,low).',
    "s3": "charge(s3,low).",
}
DAYS = "weekday :- not weekend. weekend :- not weekday."
BY_DAY = """:~ query_source(S,Q), weekday, charge(S,high). [2@1]
            :~ query_source(S,Q), weekend, charge(S,_). [1@1]"""


@pytest.mark.parametrize(
    ("rules", "domain"),
    [
        pytest.param("", "", id="one class"),
        pytest.param(":- query_source(S,Q), reliable(S,low).", "", id="a constraint on the selection"),
        pytest.param("paid(Q) :- query_source(S,Q), charge(S,_). :~ paid(Q). [2@1]", "", id="a consequence"),
        pytest.param(":~ query(Q), not query_source(s2,Q). [1@1]", "", id="a cost of not selecting"),
        pytest.param(BY_DAY, DAYS, id="several selection inputs"),
        pytest.param(DAYS + BY_DAY, "", id="a loop through not"),
        pytest.param(
            "on(Q) :- query(Q), not off(Q). off(Q) :- query(Q), not on(Q). -query_source(s1,Q) :- on(Q).",
            DAYS,
            id="both",
        ),
        pytest.param(
            """:~ query_source(S,Q), default_class(O,T,Q), constructs(O,C,P),
                  covers(S1,T,high), not covers(S,T,high). [3@1]""",
            "",
            id="the paper's w1",
        ),
    ],
)
def test_no_search_is_needed(tmp_path, monkeypatch, rules, domain):
    monkeypatch.delattr(Engine, "search")
    selection = load_base(tmp_path, ANY + rules, SOURCES, domain).select(HITCHCOCK)
    assert len(selection.candidates) > 1
    assert_same(selection, literal.select(tmp_path, HITCHCOCK))


@pytest.mark.parametrize("name", ["movies", "movies-extended"])
def test_the_shipped_bases(monkeypatch, name):
    monkeypatch.delattr(Engine, "search")
    base = SelectionBase.load(name)
    for file in (SHIPPED / "movies" / "queries").glob("*.xmlql"):
        for down in ([], ["s_RandomMovies"]):
            assert base.select(file.read_text(encoding="utf-8"), down=down).selected


def test_the_papers_running_example(tmp_path, monkeypatch):
    monkeypatch.delattr(Engine, "search")
    assert (
        SelectionBase.load(write_base(tmp_path, CASES["cases"][0]["files"])).select(HITCHCOCK).selected
        == "s1"
    )


@pytest.mark.parametrize("query", [HITCHCOCK, QUERIES[2]], ids=["one query", "an independent subquery"])
def test_the_general_policy(tmp_path, monkeypatch, query):
    monkeypatch.delattr(Engine, "search")
    policy = (SHIPPED.parent / "templates" / "policy.lp").read_text(encoding="utf-8")
    assert load_base(tmp_path, policy, SOURCES).select(query).candidates == ("s1", "s2", "s3")
