"""The search calls the solver about as often for many candidates as for few."""

from unittest import mock

import pytest

from sourcewise.kb.solving.search import Search
from tests.support.bases import HITCHCOCK, load_base

pytestmark = pytest.mark.slow

POLICY = """query_source(S,Q) :- name(good(Q)), default_class(O,"Movie",Q), reliable(S,high).
            query_source(S,Q) :- name(any(Q)), query(Q), source(S). prefer(good(Q), any(Q)).
            :~ query_source(S,Q), price(S,P). [P@1]
"""


@pytest.mark.parametrize(
    ("rules", "max_sources"),
    [
        ("", 2),
        (":~ query(Q), #count { S : query_source(S,Q) } < 2. [5000@1]", 2),
        (":~ -query_source(s1,Q). [1@1]", 1),
        ("{ cached(S) } :- source(S). :~ cached(S). [1@1] :~ query_source(S,Q), not cached(S). [2@1]", 1),
        (":~ query_source(S,Q), reliable(Other,high), not reliable(S,high). [1@1]", 2),
    ],
)
def test_sources_that_differ_only_in_their_own_costs_are_not_tried_one_by_one(tmp_path, rules, max_sources):
    sources = {
        f"s{n}": f"price(s{n},{2000 - n}). reliable(s{n},{('high', 'low')[n % 2]})." for n in range(120)
    }
    base = load_base(tmp_path, POLICY + rules, sources)
    with mock.patch.object(Search, "_solve", autospec=True, side_effect=Search._solve) as solve:
        selection = base.select(HITCHCOCK, max_sources=max_sources)
    assert (selection.selected, len(selection.candidates)) == ("s118", 60 * max_sources)
    assert selection.costs["s0"][1] - selection.costs["s2"][1] == 2
    assert 0 < solve.call_count < 15
