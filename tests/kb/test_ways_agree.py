"""The direct way, the search, the literal evaluator and plain clingo give the same on generated bases."""

import random
from collections import Counter
from pathlib import Path
from unittest import mock

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.kb.solving.engine import Engine
from sourcewise.kb.solving.search import Search
from tests.kb import generated_bases, generated_policies, literal, plain_clingo
from tests.kb.generated_bases import QUERIES
from tests.kb.test_against_literal import FIELDS, assert_same
from tests.support.bases import HITCHCOCK, write_base

pytestmark = pytest.mark.slow


def by_search(folder, query, **options):
    with mock.patch.object(Engine, "evaluate_directly", return_value=None):
        return SelectionBase.load(folder).select(query, **options)


def outcome(selection):
    result = selection.to_json()
    parts = [result, *result.get("subqueries", {}).values()]
    return [{key: part.get(key) for key in (*FIELDS, "selected", "outcomes")} for part in parts]


def compare_language(seed, folder):
    chance, plain = random.Random(seed), seed % 2
    files = generated_policies.generate(chance, plain)
    base = SelectionBase.load(write_base(folder, files))
    query = HITCHCOCK if plain else chance.choice(QUERIES)
    selection, searched = base.select(query), by_search(folder, query)
    assert outcome(selection) == outcome(searched)
    assert selection.warnings == searched.warnings == ()
    if plain:
        assert selection.to_json()["costs"] == plain_clingo.costs(folder, query)
    if "#count" not in files["policy.lp"] and ": price" not in files["policy.lp"]:
        assert_same(selection, literal.select(folder, query))
    explained = base.explain(query)
    assert explained.selection == selection
    for source, costs in selection.costs.items():
        totals = Counter()
        for charge in explained.to_json()["sources"][source]["pays"]:
            totals[charge["level"]] += charge["weight"] * charge["times"]
        assert {level: total for level, total in totals.items() if total} == costs


def compare_copies(seed, folder):
    chance = random.Random(seed)
    write_base(folder, generated_bases.generate(chance, copies=8))
    query, options = chance.choice(QUERIES), chance.choice([{}, {"max_sources": 2, "top": 4}])
    selection = by_search(folder, query, **options)
    with mock.patch.object(Search, "_enough", return_value=100):
        assert outcome(selection) == outcome(SelectionBase.load(folder).select(query, **options))


def compare_registrations(seed, folder):
    chance = random.Random(seed)
    files = generated_bases.generate(chance) if seed % 2 else generated_policies.generate(chance, False)
    growing = SelectionBase.load(write_base(folder, files), sources=False)
    described = [(Path(name).stem, text) for name, text in files.items() if name.startswith("sources/")]
    for name, text in chance.sample(described, len(described)):
        growing.select(chance.choice(QUERIES))
        growing.register(name, text, check=False)
    query = chance.choice(QUERIES)
    assert outcome(growing.select(query)) == outcome(SelectionBase.load(folder).select(query))


@pytest.mark.parametrize("seed", range(40))
def test_the_whole_language(seed, tmp_path):
    compare_language(seed, tmp_path)


@pytest.mark.parametrize("seed", [*range(8), 126])
def test_trying_a_few_of_many_alike_sources_gives_what_trying_all_does(seed, tmp_path):
    compare_copies(seed, tmp_path)


@pytest.mark.parametrize("seed", range(20))
def test_registering_between_queries_gives_what_loading_does(seed, tmp_path):
    compare_registrations(seed, tmp_path)
