"""The nearest rule, the values of aggregates, derived atoms, and extended selection."""

import pytest

from sourcewise.kb import InputError, SelectionBase
from tests.support.bases import HITCHCOCK, load_base
from tests.support.cli import sourcewise

pytestmark = pytest.mark.slow

ANY = "query_source(S,Q) :- name(any(Q)), source(S), query(Q).\n"
NEAR = "query_source(S,Q) :- name(near(Q)), query(Q), "
HIGH = "#count { T: covers(s1,T,high) }"


def explain(folder, policy, sources, **options):
    return load_base(folder, policy, sources, defaults=options.pop("defaults", "")).explain(
        HITCHCOCK, **options
    )


@pytest.mark.parametrize(
    ("conditions", "facts", "needs"),
    [
        ('occurs(_,V), V > "B", specialized(S,V)', "", 'specialized(s1,"Hitchcock")'),
        ("occurs(_,V), specialized(S,V)", "", 'specialized(s1,"Alfred") or specialized(s1,"Hitchcock")'),
        ("L < 10, lag(S,L)", "lag(s1,500).", "500 < 10, given lag(s1,500)"),
        ("lag(S,L), L < 10", "", "lag(s1,L)"),
        ("lag(S,L), tier(S,L+1)", "lag(s1,5).", "tier(s1,6)"),
        ("source(S), not banned(S,_)", "banned(s1,today).", "not banned(s1,_)"),
        ("source(S), asker(staff)", "", "asker(staff)"),
        ("fast(S), cheap(S), big(S)", "cheap(s1).", "fast(s1) and 1 more condition"),
        (
            "source(S), #count { T : covers(S,T,high) } > 1",
            "covers(s1,a,high).",
            f"1 < {HIGH}, given {HIGH} = 1",
        ),
        (
            "source(S), N = #count { T : covers(S,T,high) }, N > 1",
            "covers(s1,a,high).",
            f"1 > 1, given {HIGH} = 1",
        ),
        (
            "good(S).\ngood(S) :- name(quick), lag(S,L), L < 10",
            "lag(s1,500).",
            "good(s1), for which rule quick (policy.lp:2) needs 500 < 10, given lag(s1,500)",
        ),
    ],
)
def test_the_condition_that_failed(tmp_path, conditions, facts, needs):
    verdict = explain(tmp_path, f"{NEAR}{conditions}.", {"s1": facts}).sources["s1"]
    assert (
        verdict.why == f"never proposed by any rule; rule near (policy.lp:1) came nearest, but needs {needs}"
    )


def test_each_source_has_its_own_nearest_rule(tmp_path):
    policy = (
        "query_source(S,Q) :- name(long), a(S), b(S), c(S), d(S).\n"
        "query_source(S,Q) :- name(short), x(S), y(S).\n"
        'query_source(s3,Q) :- name(own), default_class(O,"Actor",Q).'
    )
    sources = {
        "s1": "b(s1). c(s1). d(s1). x(s1).",
        "s2": "a(s2). y(s2).",
        "s3": "",
        "My Films": 'x("My Films").',
    }
    found = explain(tmp_path, policy, sources).to_json()["sources"]
    assert {
        name: (each["nearest"]["rule"]["name"], each["nearest"]["needs"]) for name, each in found.items()
    } == {
        "s1": ("long", ["a(s1)"]),
        "s2": ("short", ["x(s2)"]),
        "s3": ("own", ['default_class(O,"Actor",q1)']),
        "My Films": ("short", ['y("My Films")']),
    }


def test_many_sources_that_fail_alike_take_one_line(tmp_path):
    sources = {f"s{number}": f"lag(s{number},{number})." for number in range(10, 60)}
    assert explain(tmp_path, f"{NEAR}lag(S,L), L < 10.", sources).lines()[2] == (
        "  s10, s11, s12, s13, s14, s15, s16, s17 and 42 more: "
        "never proposed; rule near (policy.lp:1) came nearest, but needs L < 10."
    )


def test_aggregates_come_with_their_values(tmp_path):
    policy = (
        f"{NEAR}source(S), 1 {{ covers(S,T,high) }}.\n"
        "-query_source(S,Q) :- name(costly), query(Q), total(S,N), N > 9.\n"
        "total(S,N) :- source(S), N = #sum { P,I : fee(S,I,P) }.\n"
        ":~ name(narrow), query_source(S,Q), #count { T : covers(S,T,high) } < 2. [4@1]"
    )
    sources = {
        "s1": "covers(s1,a,high).",
        "s2": "covers(s2,(a;b),high).",
        "s3": "covers(s3,a,high). fee(s3,(setup;use),6).",
    }
    explanation = explain(tmp_path, policy, sources)
    assert explanation.chosen_by[0].facts == ["{ covers(s2,T,high) } = 2"]
    assert explanation.sources["s3"].facts == ["#sum { P,I: fee(s3,I,P) } = 12"]
    assert f"    It costs 4 at level 1 for narrow (policy.lp:4) with {HIGH} = 1." in explanation.lines()


def test_a_cost_is_put_down_to_the_element_of_minimize_that_held(tmp_path):
    policy = f"""{ANY}#minimize {{ 1@1,S : name(slow), query_source(S,Q), lag(S,90);
                                   2@1,S : name(dear), query_source(S,Q), charge(S,high) }}."""
    (charge,) = explain(tmp_path, policy, {"a": "charge(a,high)."}).sources["a"].pays
    assert (charge.rule.name, charge.weight) == ("dear", 2)


def test_a_name_may_be_a_sentence(tmp_path):
    policy = f'{ANY}-query_source(s1,Q) :- name("it is slow, and \\"old\\"").'
    why = explain(tmp_path, policy, ["s1"]).sources["s1"].why
    assert why.startswith('ruled out by rule it is slow, and "old" (policy.lp:2)')


SHOWN = f"{ANY}cheap(S) :- charge(S,no).\n-cheap(S) :- charge(S,high).\n"
PRICED = {"s2": "charge(s2,no).", "s10": "charge(s10,no).", "s3": "charge(s3,high)."}


@pytest.mark.parametrize(
    ("directive", "show", "derived"),
    [
        ("", (), None),
        ("#show cheap/1.", (), ["cheap(s2)", "cheap(s10)"]),
        ("#show free(S) : cheap(S), query_source(S,_).", (), ["free(s10)"]),
        ("", ["-cheap/1"], ["-cheap(s3)"]),
        ("", ["charge"], ["charge(s2,no)", "charge(s3,high)", "charge(s10,no)"]),
        ("", ["all"], ["cheap(s2)", "-cheap(s3)", "cheap(s10)", "query_source(s10,q1)"]),
        ("", ["joins"], []),
    ],
)
def test_derived_atoms_are_listed_on_request(tmp_path, directive, show, derived):
    explanation = explain(tmp_path, SHOWN + directive, PRICED, show=show)
    assert explanation.to_json().get("derived") == derived
    assert all(f"  {atom}" in explanation.lines() for atom in derived or ())


def test_showing_an_unknown_predicate_is_bad_input(tmp_path):
    with pytest.raises(InputError, match=r"did you mean cheap\?"):
        explain(tmp_path, SHOWN, PRICED, show=["chep"])


PAIRS = (
    f"{ANY}:~ query_source(S,Q), price(S,P). [P@1,S]\n"
    ":~ name(alone), #count { S : query_source(S,_) } < 2. [9@1]"
)
PRICES = {name: f"price({name},{price})." for name, price in (("a", 1), ("b", 2), ("c", 4))}


@pytest.mark.parametrize(
    "options", [{"top": 2}, {"within": 1}, {"max_sources": 2}, {"max_sources": 3, "top": 4}]
)
def test_explain_selects_as_select_does(tmp_path, options):
    base = load_base(tmp_path, PAIRS, PRICES)
    assert base.explain(HITCHCOCK, **options).selection == base.select(HITCHCOCK, **options)


def test_sources_that_are_selected_together(tmp_path):
    load_base(tmp_path, PAIRS, PRICES)
    done = sourcewise("explain", "-", "--base", tmp_path, "--max-sources", 2, "--top", 2, stdin=HITCHCOCK)
    assert done.stdout.splitlines()[3:] == [
        "  b is selected together with a, by rule any (policy.lp:1).",
        "  Together they cost 1 at level 1 for weak constraint (policy.lp:2), "
        "2 at level 1 for weak constraint (policy.lp:2).",
        "The outcomes, from the cheapest:",
        "  1. a + b costs 3 at level 1.",
        "  2. a + c costs 5 at level 1.",
        "Why not the others:",
        "  c: costs more, 5 against 3 at level 1.",
        "    It costs 1 at level 1 for weak constraint (policy.lp:2), "
        "4 at level 1 for weak constraint (policy.lp:2).",
    ]


def test_a_source_in_maintenance_is_told_from_one_that_is_down(tmp_path):
    sources = explain(tmp_path, ANY, ["a", "b", "c"], defaults="-up(a).", down=["b"]).sources
    assert [(name, each.verdict, each.why) for name, each in sources.items()][1:] == [
        ("a", "down", "taken out of service by -up in the base"),
        ("b", "down", "down"),
    ]


def test_a_source_that_cannot_answer_is_shown_with_what_it_lacks(tmp_path):
    (tmp_path / "towns.csv").write_text("name,people\nOslo,700000\nLund,90000\n")
    assert sourcewise("init", "base", "towns.csv", cwd=tmp_path).returncode == 0
    explanation = SelectionBase.load(tmp_path / "base").explain("SELECT nmae FROM towns")
    (lack,) = explanation.to_json()["sources"]["towns"]["lacks"]
    assert "nmae" in lack
    assert lack.endswith("did you mean name?")
    assert lack in explanation.lines()[-1]


def test_a_choice_that_the_selection_does_not_depend_on(tmp_path):
    policy = f"{ANY}fresh(S) :- source(S), weekend."
    base = load_base(tmp_path, policy, ["a"], domain="weekday :- not weekend. weekend :- not weekday.")
    derived = base.explain(HITCHCOCK, show=["fresh", "weekday"]).derived
    assert derived in (["fresh(a)"], ["weekday"])


@pytest.mark.parametrize(
    ("constraint", "named"),
    [
        (":- name(strict), query_source(S,Q), lag(S,L), L > 1.", 54),
        ("late :- query_source(S,Q), lag(S,L), L > 1.\n:- name(strict), late.", 50),
    ],
)
def test_a_hard_constraint_is_named_for_the_sources_that_it_discards(tmp_path, constraint, named):
    sources = {f"s{number}": f"lag(s{number},{number})." for number in range(1, 56)}
    verdicts = explain(tmp_path, ANY + constraint, sources).sources.values()
    assert sum(each.why.startswith("ruled out by rule strict") for each in verdicts) == named
