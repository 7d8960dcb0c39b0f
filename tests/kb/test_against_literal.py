"""The engine against the literal evaluator."""

import random
import tempfile

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from sourcewise.config.layout import SHIPPED
from sourcewise.kb import SelectionBase
from tests.kb import generated_bases, literal
from tests.support.bases import CASES, HITCHCOCK, write_base

pytestmark = pytest.mark.slow

FIELDS = ("status", "candidates", "best", "costs")
randoms = st.integers(0, 2**32).map(random.Random)


def assert_same(selection, expected):
    result = selection.to_json()
    for query, found in {"q1": result, **result.get("subqueries", {})}.items():
        assert {key: found[key] for key in FIELDS} == {key: expected[query][key] for key in FIELDS}, query
    assert {"q1", *selection.subqueries} == expected.keys()


def compare_single(chance):
    with tempfile.TemporaryDirectory() as folder:
        base = SelectionBase.load(write_base(folder, generated_bases.generate(chance)))
        # One base takes several queries, as in a selector.
        for query in chance.sample(generated_bases.QUERIES, 2):
            down = chance.sample(generated_bases.SOURCES, chance.choice([0, 0, 1]))
            selection = base.select(query, down=down)
            assert_same(selection, literal.select(folder, query, down))
            explanation = base.explain(query, down=down)
            assert explanation.selection == selection
            assert bool(explanation.chosen_by) == (selection.status == "selected")
            assert bool(explanation.clash) == (selection.status == "no_answer_set")


def compare_several(chance):
    with tempfile.TemporaryDirectory() as folder:
        base = SelectionBase.load(write_base(folder, generated_bases.generate(chance)))
        query = chance.choice(generated_bases.QUERIES)
        expected = literal.select(folder, query, max_sources=2)
        selection = base.select(query, max_sources=2, top=100)
        assert_same(selection, expected)
        assert {each.sources: each.cost for each in selection.outcomes} == expected["q1"]["outcomes"]


@pytest.mark.parametrize("case", CASES["cases"], ids=lambda case: case["name"])
def test_the_literal_evaluator_is_itself_right(case, tmp_path):
    result = literal.select(write_base(tmp_path, case["files"]), HITCHCOCK, case["down"])["q1"]
    assert {key: result[key] for key in FIELDS} == case["expected"]


@settings(derandomize=True, deadline=None, max_examples=120, database=None, phases=[Phase.generate])
@given(randoms)
def test_generated_bases(chance):
    compare_single(chance)


@settings(derandomize=True, deadline=None, max_examples=40, database=None, phases=[Phase.generate])
@given(randoms)
def test_generated_bases_with_two_sources_at_once(chance):
    compare_several(chance)


@pytest.mark.parametrize("number", [1, 3, 6, 8])  # the benchmark compares all eight
def test_the_movie_base(number):
    query = (SHIPPED / "movies" / "queries" / f"q{number}.xmlql").read_text(encoding="utf-8")
    assert_same(SelectionBase.load("movies").select(query), literal.select("movies", query))
