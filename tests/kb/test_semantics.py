"""Points of the policy language that generated bases do not reach."""

import pytest

from sourcewise.kb import InputError, LimitError
from sourcewise.kb.solving.engine import Engine
from tests.kb.generated_bases import QUERIES
from tests.support.bases import HITCHCOCK, load_base

ANY = "query_source(S,Q) :- name(any(Q,S)), query(Q), source(S).\n"
PRICES = {"s1": "price(s1,5).", "s2": "price(s2,3).", "s3": "price(s3,9)."}
BY_PRICE = ANY + ":~ query_source(S,Q), price(S,P). [P@1]"


@pytest.fixture(params=["direct", "search"], autouse=True)
def each_way(request, monkeypatch):
    if request.param == "search":
        monkeypatch.setattr(Engine, "evaluate_directly", lambda *_, **__: None)


@pytest.mark.parametrize(
    ("constraint", "cost"),
    [
        (":~ query_source(S,Q), class(T). [5@1]", {1: 25}),
        (":~ query_source(S,Q), class(T). [5:2]", {2: 25}),
        (":~ query_source(S,Q), class(_). [5@1]", {1: 25}),
        (":~ query_source(S,Q), cref(O,T,P,Q). [5@1,T]", {1: 20}),
        (":~ query_source(S,Q). [5@1,a] :~ query_source(S,Q). [5@1,a]", {1: 10}),
        (':~ query_source(S,Q), class("Movie";"Person"). [5@1]', {1: 10}),
        (':~ query_source(S,Q), class("Movie";"Person"). [5@1,S]', {1: 5}),
        (":~ query_source(S,Q), digit(1..3). [1@1]", {1: 3}),
        (":~ query_source(S,Q), digit(N). [N@N]", {3: 3, 2: 2, 1: 1}),
        (":~ query_source(S,Q). [-4@1]", {1: -4}),
        (":~ query_source(S,Q). [0@1]", {}),
        ("#minimize { 5@1,S : query_source(S,Q); 5@1,s1 : class(T); 2@1,S : query_source(S,Q) }.", {1: 7}),
        ("#maximize { N@1,S : query_source(S,Q), digit(N); 3@1,S : query_source(S,Q) }.", {1: -6}),
        (":~ query_source(S,Q), digit(N). [|N-3|@1]", {1: 3}),
        (":~ query_source(S,Q), digit(N). [ | |N|-3 | @ |N| ]", {2: 1, 1: 2}),
        (":~ query_source(S,Q), class(T). [2000000000@1]", {1: 10_000_000_000}),
        (":~ query_source(S,Q), N = #count { T : class(T) }. [N@1]", {1: 5}),
        (":~ class(T). [1@1]", {1: 5}),
        (":~ query_source(S,Q), digit(Other), digit(N). [N@1]", {1: 18}),
    ],
)
def test_what_a_weak_constraint_costs(tmp_path, constraint, cost):
    base = load_base(tmp_path, ANY + constraint, ["s1"], "digit(1..3).")
    assert base.select(HITCHCOCK).costs == {"s1": cost}


def test_one_sources_huge_costs_harm_no_other(tmp_path):
    sources = {"s1": "price(s1,2147483645..2147483647).", "s2": "price(s2,1)."}
    selection = load_base(tmp_path, BY_PRICE, sources).select(HITCHCOCK, max_sources=2)
    assert (selection.selected, selection.costs["s1"]) == ("s2", {1: 3 * 2147483646})


def test_a_tie_goes_to_the_first_name(tmp_path):
    selection = load_base(tmp_path, ANY, ["s3", "s1", "s2"]).select(HITCHCOCK)
    assert (selection.best, selection.selected) == (("s1", "s2", "s3"), "s1")


def test_the_query_variable_is_always_bound(tmp_path):
    policy = "query_source(s2,Q) :- name(a(Q)). query_source(s1,Q) :- name(b(Q)). prefer(a(Q),b(Q))."
    assert load_base(tmp_path, policy).select(HITCHCOCK).candidates == ("s2",)


def test_a_preference_may_have_a_condition(tmp_path):
    policy = ANY + "prefer(any(Q,S), any(Q,T)) :- price(S,A), price(T,B), A < B."
    base = load_base(tmp_path, policy, PRICES)
    assert base.select(HITCHCOCK).candidates == ("s2",)
    assert base.select(HITCHCOCK, down=["s2"]).candidates == ("s1",)


def test_a_name_may_hold_a_constant_that_no_preference_mentions(tmp_path):
    policy = """query_source(s1,Q) :- name(r(Q,"x")). query_source(s2,Q) :- name(low(Q)).
                prefer(r(Q,_), low(Q))."""
    assert load_base(tmp_path, policy).select(HITCHCOCK).candidates == ("s1",)


def test_a_name_may_be_computed(tmp_path):
    policy = "query_source(S,Q) :- name(band(Q,P/5)), price(S,P). prefer(band(Q,0), band(Q,1))."
    assert load_base(tmp_path, policy, PRICES).select(HITCHCOCK).candidates == ("s2",)


def test_a_constant_has_its_value_in_preferences_and_descriptions(tmp_path):
    policy = """query_source(S,Q) :- name(r(S)), query(Q), speed(S,N), N < 10.
                #const favourite = s2. prefer(r(favourite), r(s1))."""
    sources = {"s1": "speed(s1,1).", "s2": "speed(s2,fast).", "s3": 'speed(s3,"fast").'}
    base = load_base(tmp_path, policy, sources, "#const fast = slow + 1. #const slow = 2.")
    assert base.select(HITCHCOCK).candidates == ("s2",)


def test_a_policy_may_use_the_name_of_an_estimate(tmp_path):
    policy = "cannot_answer(S,Q) :- query(Q), price(S,9). -query_source(S,Q) :- cannot_answer(S,Q)."
    assert load_base(tmp_path, ANY + policy, PRICES).select(HITCHCOCK).candidates == ("s1", "s2")


def test_an_input_that_the_policy_rejects_still_makes_rules_relevant(tmp_path):
    # The third rule is relevant on weekends only, and closes a cycle with the other two.
    policy = """query_source(s1,Q) :- name(a(Q)), default_class(O,"Movie",Q).
                query_source(s2,Q) :- name(b(Q)), default_path(O,"Title",Q).
                query_source(s3,Q) :- name(c(Q)), cref(O,"Movie","Title",Q), weekend.
                prefer(b(Q),c(Q)). :- weekend."""
    assert load_base(tmp_path, policy, domain="{ weekend }.").select(HITCHCOCK).candidates == ("s1", "s2")


def test_an_instance_whose_comparison_is_false_does_not_exist(tmp_path):
    # If the third rule is relevant, it closes a cycle with the other two.
    policy = """query_source(s1,Q) :- name(a(Q)), default_class(O,"Movie",Q).
                query_source(s2,Q) :- name(b(Q)), default_path(O,"Title",Q).
                query_source(s3,Q) :- name(c(Q)), cref(O,"Movie","Title",Q),
                                      price(s3,P), P > LIMIT, never.
                never :- price(s3,0). prefer(b(Q),c(Q))."""
    for limit, candidates in (("10", ("s1",)), ("1", ("s1", "s2"))):
        assert (
            load_base(tmp_path, policy.replace("LIMIT", limit), PRICES).select(HITCHCOCK).candidates
            == candidates
        )


def test_an_answer_set_without_a_source_does_not_compete(tmp_path):
    policy = "query_source(s1,Q) :- query(Q), open. :~ query_source(S,Q). [7@1]"
    selection = load_base(tmp_path, policy, domain="{ open }.").select(HITCHCOCK)
    assert (selection.selected, selection.costs) == ("s1", {"s1": {1: 7}})


def test_the_selector_says_who_is_up(tmp_path):
    policy = "query_source(s1,Q) :- query(Q), up(s2). query_source(s3,Q) :- query(Q), -up(s2)."
    base = load_base(tmp_path, policy, {"s1": "", "s2": "up(s2).", "s3": "-up(s3)."}, defaults="up(s2).")
    assert base.select(HITCHCOCK).candidates == ("s1",)
    assert base.select(HITCHCOCK, down=["s2"]).candidates == ("s3",)


def test_the_papers_default_language(tmp_path):
    defaults = """source_language(S,"English") :- source(S), not -source_language(S,"English").
                  -source_language(S,"English") :- source_language(S,L), L != "English"."""
    policy = 'query_source(S,Q) :- query(Q), source_language(S,"English").'
    sources = {"s1": 'source_language(s1,"French").', "s2": ""}
    assert load_base(tmp_path, policy, sources, defaults=defaults).select(HITCHCOCK).candidates == ("s2",)


def test_the_domain_theory_may_reason_about_the_query(tmp_path):
    domain = 'covers(s3,V,high) :- occurs(_,V), V = "Kelly".'
    policy = "query_source(S,Q) :- query(Q), occurs(_,V), covers(S,V,high)."
    base = load_base(tmp_path, policy, {"s1": 'covers(s1,"Hitchcock",high).', "s3": ""}, domain)
    assert [base.select(query).candidates for query in QUERIES[:2]] == [("s1",), ("s3",)]


def test_each_independent_subquery_gets_its_own_selection(tmp_path):
    policy = """query_source(s1,Q) :- default_class(O,"Movie",Q).
                query_source(s2,Q) :- default_class(O,"Person",Q)."""
    selection = load_base(tmp_path, policy).select(QUERIES[2])
    assert (selection.selected, selection.subqueries["q2"].selected) == ("s1", "s2")


def test_a_source_gets_no_query_in_a_language_that_it_lacks(tmp_path):
    sources = {"s1": "query_language(s1,xml_ql).", "s2": "query_language(s2,sql).", "s3": ""}
    base = load_base(tmp_path, ANY, sources)
    assert base.select(HITCHCOCK).candidates == ("s1", "s3")
    assert base.select("SELECT title FROM movie").candidates == ("s2", "s3")


def test_sql_names_meet_the_ontology_in_any_case(tmp_path):
    base = load_base(tmp_path, 'query_source(s2,Q) :- default_class(O,"Movie",Q).')
    assert base.select("select title from MOVIE").selected == "s2"


def test_an_askers_facts_cannot_pose_as_facts_about_a_source(tmp_path):
    base = load_base(tmp_path, BY_PRICE + "-query_source(S,Q) :- query(Q), asker(avoids(S)).", PRICES)
    assert base.select(HITCHCOCK, asker="avoids(s2).").selected == "s1"
    assert base.select(HITCHCOCK, asker="price(s2,100). -query_source(s2,q1).").selected == "s2"
    with pytest.raises(InputError, match="rule"):
        base.select(HITCHCOCK, asker="a :- b.")


def test_values_and_source_names_stay_text(tmp_path):
    value = 'a"). query_source(s1,q1). %\\ é;(:'
    escaped = value.replace("\\", "\\\\").replace('"', '\\"')
    sources = {"s1": "", "My films (2); é": f'specialized("My films (2); é","{escaped}").'}
    base = load_base(tmp_path, "query_source(S,Q) :- query(Q), occurs(_,V), specialized(S,V).", sources)
    query = f"WHERE <Movie><Title>'{value}'</></> IN \"db\" CONSTRUCT <Yes/>"
    assert base.select(query).candidates == ("My films (2); é",)
    assert base.explain(query).chosen_by[0].facts[0] == f'occurs(o1,"{escaped}")'


def ranked(selection):
    return [(outcome.sources, outcome.cost) for outcome in selection.outcomes]


def test_top_and_within(tmp_path):
    base = load_base(tmp_path, BY_PRICE, PRICES)
    assert base.select(HITCHCOCK).outcomes is None
    assert ranked(base.select(HITCHCOCK, top=2)) == [(("s2",), {1: 3}), (("s1",), {1: 5})]
    assert [len(base.select(HITCHCOCK, within=distance).outcomes) for distance in (0, 1, 2, 6)] == [
        1,
        1,
        2,
        3,
    ]
    assert len(base.select(HITCHCOCK, top=2, within=100).outcomes) == 2


def test_no_distance_makes_up_for_a_higher_level(tmp_path):
    base = load_base(tmp_path, BY_PRICE + ":~ query_source(s1,Q). [1@2]", PRICES)
    assert [each.sources for each in base.select(HITCHCOCK, within=100).outcomes] == [("s2",), ("s3",)]


def test_several_sources_at_once(tmp_path):
    selection = load_base(tmp_path, BY_PRICE, PRICES).select(HITCHCOCK, max_sources=2, top=4)
    expected = [(("s2",), {1: 3}), (("s1",), {1: 5}), (("s1", "s2"), {1: 8}), (("s3",), {1: 9})]
    assert ranked(selection) == expected


def test_at_equal_cost_more_sources_are_taken_and_the_top_rules_is_named(tmp_path):
    policy = ANY + "query_source(s3,Q) :- name(top(Q)). prefer(top(Q), any(Q,_))."
    selection = load_base(tmp_path, policy).select(HITCHCOCK, max_sources=2)
    assert (ranked(selection), selection.selected) == ([(("s1", "s3"), {})], "s3")


def test_too_many_outcomes_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("sourcewise.kb.solving.selection.MAX_OUTCOMES", 5)
    with pytest.raises(LimitError, match="outcomes"):
        load_base(tmp_path, ANY).select(HITCHCOCK, max_sources=3, within=0)
