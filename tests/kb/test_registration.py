"""Sources come, change and go, and the next selection knows."""

import pytest

from sourcewise.kb import InputError, LimitError, SelectionBase
from sourcewise.queries.facts import Constant, Fact
from tests.support.bases import HITCHCOCK, base_files, load_base, write_base

pytestmark = pytest.mark.slow

POLICY = """query_source(S,Q) :- query(Q), covers(S,"Movie",high).
            liked(S) :- reliable(S,high).
            :~ query_source(S,Q), not liked(S). [1@1]"""
GOOD = 'covers({0},"Movie",high).'


def reliable(source, value):
    return Fact("reliable", (Constant(source), Constant(value)))


@pytest.fixture
def base(tmp_path):
    defaults = """-relevant(s2,"Movie"). reliable(s4,low).
                  :- charge(S,high), reliable(S,low).
                  relevant(S,T) :- specialized(S,T)."""
    loaded = SelectionBase.load(write_base(tmp_path, base_files(POLICY, defaults=defaults)), sources=False)
    loaded.register("s1", GOOD.format("s1"))
    return loaded


def test_no_choice_is_stale(base):
    def candidates():
        return base.select(HITCHCOCK).candidates

    assert candidates() == ("s1",)
    base.register("s2", GOOD.format("s2"))
    assert candidates() == ("s1", "s2")
    base.set_up("s1", False)
    assert candidates() == ("s2",)
    base.set_up("s1", True)
    assert candidates() == ("s1", "s2")
    base.register("s2", 'covers(s2,"Movie",low).')
    assert candidates() == ("s1",)
    base.deregister("s1")
    assert base.select(HITCHCOCK).status == "no_source"


def test_a_repeated_query_is_remembered(base):
    first = base.select(HITCHCOCK)
    base.register("s1", GOOD.format("s1"))
    base.set_up("s1", True)
    assert base.select(HITCHCOCK) is first


def test_results_stay_right_while_grounders_are_renewed(base):
    base.register("s2", GOOD.format("s2"))
    for number in range(300):
        down, up = ("s1", "s2") if number % 2 else ("s2", "s1")
        assert base.select(HITCHCOCK.replace("Alfred", f"A{number}"), down=[down]).candidates == (up,)


def test_learned_facts_outrank_stated_ones_and_yield_to_the_administrators(base):
    base.register("s2", GOOD.format("s2") + "reliable(s2,high).")
    base.register("s4", GOOD.format("s4"))
    assert base.select(HITCHCOCK).best == ("s2",)
    for name, value in (("s1", "high"), ("s2", "low"), ("s4", "high")):
        base.observe(name, [reliable(name, value)])
    assert base.select(HITCHCOCK).best == ("s1",)
    base.observe("s2", [])
    assert base.select(HITCHCOCK).best == ("s1", "s2")


def test_a_learned_fact_that_would_break_the_base_is_left_out(base):
    base.register("s1", GOOD.format("s1") + "charge(s1,high).")
    base.observe("s1", [reliable("s1", "low")])
    assert base.select(HITCHCOCK).selected == "s1"


@pytest.mark.parametrize(
    ("description", "cause"),
    [
        ('covers(s1,"Movie",low).', "not about this source"),
        ("source(s2). lonely.", "not about this source"),
        ('covers(s2,"Movie",high) :- source(s1).', "this is a rule"),
        (":- source(s1).", "this is a rule"),
        (":~ query_source(s1,q1). [9@9]", "this is a rule"),
        ("covers(s2,T,high).", "T is a variable"),
        ("{ source(s2) }.", "expected a fact"),
        ("rank(s2,1..1000000000).", "spelt out"),
        ("rank(s2,99999999999).", "larger than"),
        ("rank(s2,@boom()).", "found '@'"),
        ('#include "policy.lp".', "#include is not allowed"),
        ("#script (python)\nprint(1)\n#end.", "#script is not allowed"),
        ("#const high = low.", "expected a fact"),
        ("query_source(s2,q1).", "cannot state query_source/2"),
        ("liked(s2).", "cannot state liked/1"),
        ('cref(s2,"Movie","Title",q1).', "cannot state cref/4"),
        ("expected_rows(s2,q1,9).", "cannot state expected_rows/3"),
        ("asker(s2).", "cannot state asker/1"),
        ("__down(s2).", "belong to the engine"),
        ("covers(s2,“Movie”,high).", "curly quote"),
        ("source(s2).\0source(s1).", r"U\+0000"),
        ("source(s2)", "expected a full stop"),
        ('relevant(s2,"x"). -relevant(s2,"x").', "contradicts"),
        ('relevant(s2,"Movie").', r"inconsistent: both relevant\(s2,\"Movie\"\).*defaults.lp:1"),
        ('specialized(s2,"Movie").', "inconsistent: both relevant"),
        ("charge(s2,high). reliable(s2,low).", r"constraint is violated \(defaults.lp:2\)"),
    ],
)
def test_a_bad_description_is_refused_and_harms_no_one(base, description, cause):
    base.register("s2", GOOD.format("s2"))
    with pytest.raises(InputError, match=cause):
        base.register("s2", description)
    assert base.select(HITCHCOCK.replace("$t", "$u")).candidates == ("s1", "s2")


@pytest.mark.parametrize(
    "description",
    [
        "p(s2" + ",(a;b)" * 40 + ").",
        "p(s2," + "f(" * 5000 + ").",
        f'p(s2,"{"x" * 10_000}",1..500).' * 50,
        "p(s2" + ",f(1..300,1..300)" * 1000 + ").",
    ],
    ids=["wide", "deep", "long", "many"],
)
def test_a_description_that_would_explode_is_refused(base, description):
    with pytest.raises(LimitError):
        base.register("s2", description)


def test_pools_and_compound_terms_are_facts_too(base):
    base.register(
        "s2", 'covers( s2, ("Movie"; "Person"), high ) . %* é *% last_update(s2, date(2020,-1,"x")).'
    )
    assert base.select(HITCHCOCK).candidates == ("s1", "s2")


def test_an_interval_is_spelt_out(tmp_path):
    policy = "query_source(S,Q) :- query(Q), year(S,1959)."
    base = load_base(tmp_path, policy, {"s1": "year(s1,1950..1959).", "s2": "year(s2,1960..1969)."})
    assert base.select(HITCHCOCK).candidates == ("s1",)


def test_a_description_cannot_add_to_the_background_knowledge():
    base = SelectionBase.load("movies")
    with pytest.raises(InputError, match="cannot state film/3"):
        base.register("s_new", 'film(s_new,"Arsenic and Old Lace",1999).')
    for name, files in base.folder.source_files().items():
        base.register(name, files[0].read_text(encoding="utf-8"))
    assert len(base.sources) == 6


def test_a_description_may_state_what_the_domain_theory_says_of_other_sources(tmp_path):
    base = load_base(tmp_path, "query_source(S,Q) :- query(Q), partner(S).", domain="partner(s1).")
    base.register("s2", "partner(s2).")
    assert base.select(HITCHCOCK).candidates == ("s1", "s2")


@pytest.mark.parametrize(
    "rules",
    [
        "-liked(S) :- charge(S,high).",
        "fine(S,Q) :- query(Q), liked(S). -fine(S,Q) :- query(Q), charge(S,high).",
        ":- liked(S), charge(S,high).",
    ],
)
def test_a_description_that_would_leave_the_policy_no_answer_set_is_refused(tmp_path, rules):
    base = load_base(tmp_path, POLICY + rules, {"s1": GOOD.format("s1")})
    with pytest.raises(InputError, match=r"inconsistent.*policy\.lp"):
        base.register("s2", "reliable(s2,high). charge(s2,high).")
    assert base.select(HITCHCOCK).selected == "s1"


def test_a_policy_that_needs_two_sources_lets_the_first_register(tmp_path):
    base = load_base(tmp_path, POLICY + ":- #count { S : source(S) } < 2.", [])
    for name in ("s1", "s2"):
        base.register(name, GOOD.format(name))
    assert base.select(HITCHCOCK).candidates == ("s1", "s2")


def test_two_sources_cannot_force_a_choice_both_ways(tmp_path):
    domain = "{ open }. :- wants(S,open), not open. :- wants(S,shut), open."
    base = load_base(tmp_path, POLICY, {"s1": "wants(s1,open)."}, domain)
    with pytest.raises(InputError, match="inconsistent"):
        base.register("s2", "wants(s2,shut).")


def test_a_conflict_between_two_sources_is_found(tmp_path):
    base = load_base(tmp_path, POLICY, {"s1": "master(s1)."}, defaults=":- master(A), master(B), A != B.")
    with pytest.raises(InputError, match="inconsistent"):
        base.register("s2", "master(s2).")
    base.register("s1", "master(s1). source(s1).")
    assert base.sources == ("s1",)


def test_a_selection_warns_of_a_description_that_a_selector_would_refuse(tmp_path):
    domain = "stocked(lamp). cost(lamp,3). cheap(X) :- stocked(X), cost(X,P), P < 4."
    base = load_base(tmp_path, "query_source(S,Q) :- query(Q), source(S).", {"s1": "cost(s1,2)."}, domain)
    [warning] = base.select(HITCHCOCK).warnings
    assert warning.startswith("a selector refuses the description of s1")
    base.register("s1", "")
    assert not base.select(HITCHCOCK).warnings
