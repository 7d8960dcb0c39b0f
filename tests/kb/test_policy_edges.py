"""Policies as a user of clingo writes them: each has its right result, or says what is wrong."""

import pytest

from sourcewise.kb import InputError, SelectionBase
from sourcewise.kb.solving.engine import Engine
from tests.support.bases import HITCHCOCK, base_files, load_base, write_base

pytestmark = pytest.mark.slow

ANY = "query_source(S,Q) :- name(any(Q)), source(S), query(Q).\n"
PRICES = {"a": 'price(a,"9.99").', "b": "price(b,3)."}


@pytest.fixture(params=["direct", "search"], autouse=True)
def each_way(request, monkeypatch):
    if request.param == "search":
        monkeypatch.setattr(Engine, "evaluate_directly", lambda *_: None)


def test_equal_tuples_of_one_minimize_count_once(tmp_path):
    policy = """#minimize { P@1,S : query_source(S,Q), price(S,P);
                            5@1,S : query_source(S,Q), charge(S,high) }."""
    base = load_base(tmp_path, ANY + policy, {"a": "price(a,5). charge(a,high).", "b": "price(b,7)."})
    assert base.select(HITCHCOCK).costs == {"a": {1: 5}, "b": {1: 7}}
    assert base.explain(HITCHCOCK).selection.selected == "a"


def test_the_element_of_a_minimize_whose_body_holds_is_blamed(tmp_path):
    policy = """#minimize { 1@1,S : name(slow), query_source(S,Q), lag(S,90);
                            2@1,S : name(dear), query_source(S,Q), charge(S,high) }."""
    explained = load_base(tmp_path, ANY + policy, {"a": "charge(a,high)."}).explain(HITCHCOCK).to_json()
    [charge] = explained["sources"]["a"]["pays"]
    assert charge["rule"] == {"name": "dear", "file": "policy.lp", "line": 3}


@pytest.mark.parametrize(
    "condition",
    [
        "lag(S,Lo..Hi)",
        "lag(S,Hi/2)",
        "lag(S,L), L = Lo..Hi",
        "lag(S,L), L = Lo+Hi-5",
        "lag(S,L), M = Hi*Hi, L*20 = M",
        "source(S), #count { L : lag(S,L), L < Hi } = 1",
    ],
)
def test_a_safe_rule_may_compute_with_what_the_policy_derives(tmp_path, condition):
    policy = f"""window(0,10).
                 query_source(S,Q) :- name(replica(Q,S)), query(Q), window(Lo,Hi), {condition}.
                 query_source(main,Q) :- name(primary(Q)), query(Q).
                 prefer(replica(Q,_), primary(Q))."""
    assert load_base(tmp_path, policy, {"r1": "lag(r1,5).", "main": ""}).select(HITCHCOCK).candidates == (
        "r1",
    )


def test_an_unsafe_rule_is_reported_in_the_users_words(tmp_path):
    with pytest.raises(InputError, match=r"policy.lp:1:1: unsafe variables? Hi:"):
        load_base(tmp_path, "query_source(S,Q) :- query(Q), source(S), not lag(S,1..Hi).")


@pytest.mark.parametrize("name", ["violated", "fires", "class", "query", "q1", "xml_ql", "equal", "s1"])
def test_a_constant_leaves_the_engines_words_alone(tmp_path, name):
    policy = f"#const {name} = 100. {ANY} :- asker(banned). :~ query_source(S,Q). [{name}@1]"
    base = load_base(tmp_path, policy, {"s1": "query_language(s1,xml_ql)."})
    assert base.select(HITCHCOCK).costs == {"s1": {1: 100}}
    assert base.select(HITCHCOCK, asker="banned.").status == "no_answer_set"


def test_a_constant_has_its_value_in_the_askers_facts(tmp_path):
    base = load_base(
        tmp_path, "#const gold = 3. query_source(s1,Q) :- query(Q), asker(rank(R)), R > 2, R < 4."
    )
    assert base.select(HITCHCOCK, asker="rank(gold).").selected == "s1"


@pytest.mark.parametrize("file", ["domain.lp", "policy/own.lp"])
def test_a_base_overrides_a_constant_of_the_one_it_extends(tmp_path, file):
    policy = "#const fee = 2. #const total = fee*10. :~ query_source(S,Q). [total@1]"
    write_base(tmp_path, base_files(ANY + policy, ["s1"]))
    write_base(tmp_path / "child", {"base.toml": f'extends = "{tmp_path}"', file: "#const fee = 3."})
    assert SelectionBase.load(tmp_path / "child").select(HITCHCOCK).costs == {"s1": {1: 30}}


def test_two_values_for_a_constant_in_one_base_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"#const fee is already 2 \(domain.lp:2\)"):
        load_base(tmp_path, ANY + "#const fee = 3.", domain="#const fee = 2.")


@pytest.mark.parametrize("rule", [":~ query(Q). [|@table(0)|@1]", "p | @table(0) < 2 :- query(Q)."])
def test_a_bar_does_not_hide_a_call(tmp_path, rule):
    with pytest.raises(InputError, match="cannot call functions"):
        load_base(tmp_path, ANY + rule)


@pytest.mark.parametrize(
    "defaults", ["-up(a).", "maintenance(a). -up(S) :- maintenance(S).", "-up(a) :- up(b)."]
)
def test_the_defaults_take_a_source_out_for_maintenance(tmp_path, defaults):
    base = load_base(tmp_path, ANY + ":~ -up(S). [1@1]", ["a", "b"], defaults=defaults)
    assert base.select(HITCHCOCK).costs == {"b": {1: 1}}
    base.register("a", "up(a). charge(a,no).")  # as when its agent comes back to a running selector
    base.set_up("a", True)
    assert base.select(HITCHCOCK).candidates == ("b",)


def test_defaults_that_only_repeat_the_selector_change_nothing(tmp_path):
    defaults = "up(S) :- source(S), not -up(S). -up(S) :- source(S), not up(S)."
    base = load_base(tmp_path, ANY + ":~ -up(S). [-1@1]", ["a", "b"], defaults=defaults)
    assert base.select(HITCHCOCK).costs == {"a": {}, "b": {}}


def test_a_policy_that_takes_a_source_down_is_shown_the_way(tmp_path):
    with pytest.raises(InputError, match=r"write -up\(SOURCE\). in defaults.lp"):
        load_base(tmp_path, ANY + "-up(s1).")


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (
            ":~ query_source(S,Q), price(S,P). [P@1]",
            'weight "9.99" is no integer, so this cost is missing for a',
        ),
        (":~ query_source(S,Q), price(S,P). [1@P]", 'level "9.99" is no integer'),
        (":~ query_source(S,Q). [fee@1]", "weight fee is no integer"),
        ("bill(P) :- query_source(S,Q), price(S,P). :~ bill(P). [P@1]", 'weight "9.99"'),
        (":~ query_source(S,Q), price(S,P). [P*2@1]", "is undefined"),
        (":~ query_source(S,Q). [fee+1@1]", "is undefined"),
        (":~ query_source(b,Q), price(b,P), C = 6/(P-3). [C@1]", "is undefined"),
        (":~ query_source(S,Q), price(S,P), N = 1..P. [1@1]", "a bound of the interval"),
        (":~ query_source(S,Q), T = #sum { P : price(S,P) }. [T@1]", 'ignores the tuple "9.99"'),
        ("-query_source(b,Q) :- price(b,P), P > maxlag.", "the number 3 is compared with maxlag"),
        ("-query_source(S,Q) :- price(S,P), P > 5.", 'the number 5 is compared with "9.99"'),
        (":- query_source(S,Q), price(S,P), 0 < P < 2.", 'compared with "9.99"'),
        (":~ query(Q), selects(_,_,V), V >= 1990. [1@1]", "the number 1990 is compared with"),
        (":~ query(Q), #count { S : source(S) } > most. [1@1]", "compared with most"),
        (":~ #count { S : price(S,P), P > 5 } > 0. [1@1]", 'the number 5 is compared with "9.99"'),
        (":~ #count { S : query_source(S,q1), price(S,P), P > 5 } > 0. [1@1]", 'compared with "9.99"'),
        (":~ query_source(S,Q), P < 5 : price(S,P). [1@1]", 'the number 5 is compared with "9.99"'),
        (":~ query_source(S,Q), #max { P : price(S,P) } > 5. [1@1]", 'the number 5 is compared with "9.99"'),
        (":~ { source(S) } > most. [1@1]", "compared with most"),
        (":~ query_source(b,Q), price(b,P). [P*1000000000@1]", "3 * 1000000000 does not fit"),
        ("big(P+2147483647) :- price(b,P). :~ big(N). [1@1]", "3 + 2147483647 does not fit"),
        (":~ price(b,P), -2147483647-P < 0. [1@1]", "-2147483647 - 3 does not fit"),
        (":~ price(b,P). [P**20@1]", "3 ** 20 does not fit"),
        (":~ T = #sum { 2000000000,S : source(S) }. [T@1]", "a #sum does not fit"),
        (":~ T = #sum { P*1000000000 : price(b,P) }. [T@1]", "3 * 1000000000 does not fit"),
    ],
)
def test_what_clingo_drops_or_miscomputes_is_reported_with_each_query(tmp_path, rule, words):
    base = load_base(tmp_path, ANY + rule, PRICES)
    for selection in (base.select(HITCHCOCK), base.select(HITCHCOCK, top=2)):
        [warning] = selection.to_json()["warnings"]
        assert warning.startswith("policy.lp:2: ") and words in warning and "__" not in warning
        assert warning in selection.reason


@pytest.mark.parametrize(
    "rule",
    [
        ':~ query_source(S,Q), price(S,P), P != "9.99", P > 2. [P@1]',
        ":~ query_source(S,Q), source(Other), Other < S. [1@1]",
        ":~ query_source(S,Q), M = #max { L : lag(S,L) }, M < 5. [1@1]",
        ':~ #count { S : price(S,P), P != "9.99", P > 2 } > 0. [1@1]',
        ":~ #count { S : source(S), source(Other), Other < S } > 0. [1@1]",
        ":~ price(b,P). [P*715827882@1]",
        ":~ T = #sum { 1000000000,S : source(S) }. [T@1]",
    ],
)
def test_a_sound_rule_gets_no_warning(tmp_path, rule):
    assert "warnings" not in load_base(tmp_path, ANY + rule, PRICES).select(HITCHCOCK).to_json()


def test_a_warning_lasts_as_long_as_its_cause(tmp_path):
    rules = "slow(S) :- lag(S,L), L > 5. :~ query_source(S,Q), slow(S). [1@1] :~ asker(fee(F)). [F*2@1]"
    base = load_base(tmp_path, ANY + rules, {"a": "lag(a,1)."})
    assert base.select(HITCHCOCK, asker="fee(low).").warnings
    assert not base.select(HITCHCOCK).warnings
    base.register("b", "lag(b,long).")
    assert "compared with long" in base.select(HITCHCOCK).warnings[0]
    base.deregister("b")
    assert not base.select(HITCHCOCK).warnings


@pytest.mark.parametrize(
    ("rule", "domain", "newcomer"),
    [
        ("poor(S) :- listed(S), not rich(S,yes).", "listed(a;b).", "rich(b,yes)."),
        ("poor(b) :- rich(S,yes), not rich(b,yes).", "", "rich(b,yes)."),
        ("poor(a) :- #count { S : rich(S,yes) } < 2.", "", "rich(b,yes)."),
        ("backed(T) :- rich(S,T). poor(T) :- source(T), not backed(T).", "", "rich(b,(a;b))."),
    ],
)
def test_a_newcomer_can_undo_what_was_derived(tmp_path, rule, domain, newcomer):
    base = load_base(tmp_path, f"{ANY} {rule} :~ poor(S). [1@1]", {"a": "rich(a,yes)."}, domain)
    assert base.select(HITCHCOCK).costs == {"a": {1: 1}}
    base.register("b", newcomer)
    assert base.select(HITCHCOCK).costs == {"a": {}, "b": {}}
