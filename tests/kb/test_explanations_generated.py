"""What must hold of every explanation, on generated bases."""

import json
import random
from collections import Counter

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.kb.checks import check_base
from tests.kb import generated_bases, generated_policies
from tests.support.bases import write_base

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", range(25))
def test_an_explanation_accounts_for_the_selection(tmp_path, seed):
    chance = random.Random(seed)
    files = generated_bases.generate(chance) if seed % 2 else generated_policies.generate(chance, plain=False)
    base = SelectionBase.load(write_base(tmp_path, files))
    query = chance.choice(generated_bases.QUERIES)
    options = chance.choice([{}, {}, {"top": 2}, {"max_sources": 2}])
    explanation = base.explain(query, show=["all"], **options)
    selection = explanation.selection
    assert selection == base.select(query, **options)
    assert bool(explanation.chosen_by) == (selection.status == "selected")
    assert set(base.sources) <= explanation.sources.keys()
    for name, source in explanation.sources.items():
        assert (source.verdict in ("selected", "tied", "dearer")) == (name in selection.candidates)
        totals = Counter()
        for charge in source.pays:
            totals[charge.level] += charge.weight * charge.times
        assert {level: total for level, total in totals.items() if total} == selection.costs.get(name, {})
    shown = json.dumps([explanation.to_json(), [found.message for found in check_base(tmp_path)]])
    assert "__" not in shown
    assert not any(f"_{word}" in shown for word in ("Any", "Head", "Value", "Name"))
