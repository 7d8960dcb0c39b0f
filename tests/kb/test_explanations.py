import pytest

from sourcewise.kb import SelectionBase
from tests.support.bases import CASES, HITCHCOCK, base_files, load_base, write_base

POLICY = """\
query_source(S,Q) :- name(exact(Q)), cref(O,"Person","LastName",Q), selects(O,equal,V), specialized(S,V).
query_source(s4,Q) :- name(any_film(Q)), default_class(O,"Movie",Q).
query_source(s5,Q) :- name(fallback(Q)).
query_source(ghost,Q) :- name(fallback(Q)).
prefer(exact(Q), fallback(Q)).
-query_source(S,Q) :- query(Q), shady(S).
shady(S) :- reliable(S,low), not vouched_for(S).
:~ name(price), query_source(S,Q), charge(S,high), cref(O,"Person",P,Q). [3@2]
query_source(s8,Q) :- name(unused(Q)), default_class(O,"Actor",Q).
"""
EXPERT = 'specialized({0},"Hitchcock").'
SOURCES = {
    **{name: EXPERT.format(name) for name in ("s1", "s2", "s7")},
    "s3": EXPERT.format("s3") + "charge(s3,high).",
    "s6": EXPERT.format("s6") + "reliable(s6,low).",
    **dict.fromkeys(["s4", "s5", "s8"], ""),
}


@pytest.fixture
def explained(tmp_path):
    return load_base(tmp_path, POLICY, SOURCES).explain(HITCHCOCK, down=["s7"])


def test_every_source_is_accounted_for_in_plain_lines(explained):
    assert explained.lines() == [
        "Selected s1.",
        "  Rule exact (policy.lp:1) chose it.",
        '    Given cref(o3,"Person","LastName",q1), selects(o3,equal,"Hitchcock"), '
        'specialized(s1,"Hitchcock").',
        "    It outranks any_film (policy.lp:2) by context.",
        "    It outranks fallback (policy.lp:3) by user preference.",
        "  It costs nothing.",
        "Why not the others:",
        "  s2: as cheap as s1, which comes first by name.",
        "    It costs nothing.",
        "  s3: costs more, 6 against 0 at level 2.",
        "    It costs 2 × 3 at level 2 for price (policy.lp:8).",
        "  s4: proposed by rule any_film (policy.lp:2), "
        "but outranked by rule exact (policy.lp:1) by context.",
        "  s5: proposed by rule fallback (policy.lp:3), "
        "but outranked by rule exact (policy.lp:1) by user preference.",
        "  s6: ruled out by rule -query_source (policy.lp:6) through shady (policy.lp:7), "
        "given reliable(s6,low), not vouched_for(s6).",
        "  ghost: proposed by rule fallback (policy.lp:4), but nobody has described it.",
        "  s7: down.",
        "  s8: never proposed by any rule; rule exact (policy.lp:1) came nearest, "
        'but needs specialized(s8,"Hitchcock").',
    ]


def test_the_same_as_json(explained):
    result = explained.to_json()
    verdicts = [result["sources"][f"s{number}"]["verdict"] for number in range(1, 9)]
    assert verdicts == [
        "selected",
        "tied",
        "dearer",
        "outranked",
        "outranked",
        "ruled_out",
        "down",
        "never_proposed",
    ]
    assert result["rules"][0] == {
        "rule": {"name": "exact", "file": "policy.lp", "line": 1},
        "rank": 0,
        "proposes": ["s1", "s2", "s3", "s6", "s7"],
        "wins": ["s1", "s2", "s3"],
    }
    assert [rule["line"] for rule in result["exercised"]] == [1, 2, 3, 4, 6, 7, 8]


def test_the_cycle_of_the_papers_running_example(tmp_path):
    explanation = SelectionBase.load(write_base(tmp_path, CASES["cases"][0]["files"])).explain(HITCHCOCK)
    dropped = {(each.better.name, each.worse.name, each.by) for each in explanation.dropped}
    assert dropped == {("r3", "r1", "preference"), ("r1", "r3", "context")}


@pytest.mark.parametrize(
    ("policy", "why"),
    [
        (
            'query_source(S,Q) :- name(top(Q)), cref(O,"Movie","Title",Q), fine(S,Q).\n'
            "fine(S,Q) :- good(S,Q).\n"
            'good(s1,Q) :- default_class(O,"Movie",Q).',
            "Rule top (policy.lp:1) needs good(s1,q1) from rule good (policy.lp:3), "
            "which ranks below it by context.",
        ),
        ("p.\n-p :- query(Q).", "Rule p (policy.lp:1) derives p, and rule -p (policy.lp:2) derives -p."),
        (
            "query_source(s1,Q) :- name(a(Q)). query_source(s2,Q) :- name(b(Q)). prefer(a(Q),b(Q)).\n"
            ":- query_source(s1,Q).",
            "No preferred answer set satisfies the constraint at policy.lp:2.",
        ),
        (
            "query_source(s1,Q) :- name(a(Q)), not -query_source(s2,Q).\n"
            "query_source(s2,Q) :- name(b(Q)). prefer(a(Q),b(Q)).",
            "Rule a (policy.lp:1) outranks rule b (policy.lp:2), but can be neither applied nor blocked",
        ),
        ("p :- query(Q), not p.", "Rule p (policy.lp:1) lies on a loop through 'not'"),
    ],
)
def test_the_rules_that_clash(tmp_path, policy, why):
    explanation = load_base(tmp_path, policy).explain(HITCHCOCK)
    assert explanation.selection.status == "no_answer_set"
    assert explanation.lines()[1].strip().startswith(why)


def test_a_rule_that_needs_another_selection_clashes(tmp_path):
    policy = (
        "query_source(s1,Q) :- name(a(Q)).\n"
        "query_source(s2,Q) :- name(b(Q)), -query_source(s2,Q). prefer(b(Q),a(Q))."
    )
    assert [clash.why for clash in load_base(tmp_path, policy).explain(HITCHCOCK).clash] == [
        "Rule b (policy.lp:2) needs -query_source(s2,q1), "
        "which holds only after rule a (policy.lp:1) has selected."
    ]


def test_an_inconsistent_base_has_no_answer_set(tmp_path):
    write_base(tmp_path, base_files("query_source(s1,Q).", {"s1": "open(s1)."}, defaults="\n-open(s1)."))
    assert SelectionBase.load(tmp_path, check=False).explain(HITCHCOCK).lines()[:2] == [
        "No source is selected: the base has no preferred answer set.",
        "  The base is inconsistent: both open(s1) and -open(s1) hold (defaults.lp:2).",
    ]


def test_hundreds_of_sources_take_a_few_lines(tmp_path):
    policy = """query_source(S,Q) :- query(Q), source(S).
                -query_source(S,Q) :- name(costly), query(Q), price(S,P), P > 100.
                :~ query_source(S,Q), price(S,P). [P@1]"""
    sources = {f"s{number}": f"price(s{number},{number})." for number in range(1, 201)}
    explanation = load_base(tmp_path, policy, sources).explain(HITCHCOCK)
    lines = explanation.lines()
    assert [line.split(":")[0] for line in lines[5:15:2]] == [f"  s{number}" for number in range(2, 7)]
    assert lines[15:] == [
        "  s7, s8, s9, s10, s11, s12, s13, s14 and 86 more: higher cost.",
        "  s101, s102, s103, s104, s105, s106, s107, s108 and 92 more: "
        "ruled out by rule costly (policy.lp:2).",
        "The JSON has every source, with its facts and costs.",
    ]
    assert explanation.to_json()["sources"]["s200"]["why"].endswith(", given price(s200,200)")


def test_a_long_list_of_facts_is_cut_in_the_lines_only(tmp_path):
    facts = [f'tag(s1,"a, {number}")' for number in range(10)]
    policy = f"-query_source(s1,Q) :- {', '.join(facts)}."
    explanation = load_base(tmp_path, policy, {"s1": ". ".join(facts) + "."}).explain(HITCHCOCK)
    assert explanation.lines()[-1].endswith(f"given {', '.join(facts[:8])} and 2 more.")
    assert explanation.sources["s1"].why.endswith(", ".join(facts))


def test_the_constraint_that_discards_a_source_is_named(tmp_path):
    policy = "query_source(S,Q) :- source(S).\n:- name(not_shady), query_source(S,Q), reliable(S,low)."
    explanation = load_base(tmp_path, policy, {"s1": "reliable(s1,low).", "s2": ""}).explain(HITCHCOCK)
    assert explanation.sources["s1"].verdict == "ruled_out"
    assert explanation.sources["s1"].why.startswith("ruled out by rule not_shady (policy.lp:2)")


def test_why_nothing_is_selected(tmp_path):
    explanation = load_base(tmp_path, "query_source(s1,Q) :- query(Q).", ["s1", "s2"]).explain(
        HITCHCOCK, down=["s1"]
    )
    assert explanation.lines() == [
        "No source is selected: each source is down, ruled out or never proposed.",
        "The sources:",
        "  s1: down.",
        "  s2: never proposed by any rule.",
    ]
