"""The checker: each kind of mistake at its place, many at once, and no false alarm."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.kb import SelectionBase
from sourcewise.kb.checks import check_base
from tests.support.cli import sourcewise
from tests.support.movies import paper_query

pytestmark = pytest.mark.slow

CLEAN = {
    "domain.lp": 'class("Movie"; "Director"; "Person").\nsynonym("Personalia","Person").\n',
    "policy.lp": (
        'query_source(archive,Q) :- name(any_movie(Q)), default_class(O,"Movie",Q).\n'
        "query_source(S,Q) :- name(specialist(S,Q)), query(Q), occurs(O,V), specialized(S,V).\n"
        "prefer(specialist(_,Q), any_movie(Q)). #defined good/1. #defined irrelevant/2. "
        ":~ query_source(S,Q), not trusted(S). [1@1]\n"
    ),
    "sources/archive.lp": "source(archive).\ntrusted(archive).\n",
    "sources/fans.lp": "source(fans).\n",
}


def make_base(folder, additions):
    """The clean base, with more text at the end of some files."""
    for name in CLEAN | additions:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(CLEAN.get(name, "") + additions.get(name, ""), encoding="utf-8")
    return folder


def places(folder, findings):
    return [(Path(found.file).relative_to(folder).as_posix(), found.line) for found in findings]


MISTAKES = [
    ("policy.lp", "good(S) :- source(S) trusted(S).", 4, "syntax error"),
    ("policy.lp", "good(S) :- covers(S,“Movie”,high).", 4, "curly quote"),
    ("policy.lp", "good(S) :- not trusted(S).", 4, "unsafe variable S"),
    ("domain.lp", "famous(P) :- not class(P).", 3, "unsafe variable P"),
    ("policy.lp", "good(S) :- specialised(S,_).", 4, "did you mean specialized/2?"),
    ("policy.lp", "good(S) :- source(S), not trustd(S).", 4, "did you mean trusted/1?"),
    ("policy.lp", "good(S) :- source(S), #count { T : coverz(S,T,high) } > 1.", 4, "did you mean covers/3?"),
    ("policy.lp", ':~ query_source(S,Q), covers(S,"Movie"). [1@1]', 4, "covers/2; did you mean covers/3?"),
    ("policy.lp", "query_sorce(fans,Q) :- query(Q).", 4, "did you mean query_source/2?"),
    ("policy.lp", "query_source(fans) :- query(Q).", 4, "did you mean query_source/2?"),
    ("sources/fans.lp", 'cover(fans,"Movie",low).', 2, "did you mean covers/3?"),
    ("sources/fans.lp", 'covers(fans,"Movie").', 2, "did you mean covers/3?"),
    ("sources/fans.lp", "trusted(fans", 2, ""),
    ("sources/fans.lp", "trusted(archive).", 2, "fans"),
    ("policy.lp", "prefer(any_movy(Q), specialist(fans,Q)).", 4, "did you mean any_movie(Q)?"),
    ("policy.lp", "prefer(specialist(Q), any_movie(Q)).", 4, "did you mean specialist(S,Q)?"),
    (
        "policy.lp",
        "-query_source(fans,Q) :- name(ban(Q)).\nprefer(ban(Q), any_movie(Q)).",
        5,
        "only a core rule",
    ),
    ("policy.lp", "prefer(any_movie(Q), specialist(_,Q)).", 4, "cycle"),
    ("policy.lp", 'covers(S,"Movie",high) :- trusted(S).', 4, "input predicate covers/3"),
    ("policy.lp", 'class("Actor").', 4, "input predicate class/1"),
    ("domain.lp", '-class("Movie").', 3, "inconsistent"),
    ("policy.lp", "query_source(fan,Q) :- query(Q).", 4, "no sources/fan.lp; did you mean fans?"),
    ("defaults.lp", "charge(shop,high).", 1, "nobody describes the source shop"),
    (
        "society.toml",
        '\n[sources.shop]\ndata = "a.xml"\nprofile = false',
        2,
        "nobody describes the source shop",
    ),
    ("society.toml", "selector = []", 1, "did you mean selectors?"),
    ("tests/cases.toml", "\n[[case]]\nbest = []", 2, "either query or query_file"),
]


@pytest.mark.parametrize(("file", "text", "line", "message"), MISTAKES)
def test_a_mistake_is_reported_once_at_its_place(tmp_path, file, text, line, message):
    findings = check_base(make_base(tmp_path, {file: text}))
    assert places(tmp_path, findings) == [(file, line)]
    assert findings[0].severity == "error"
    assert message in findings[0].message


@pytest.mark.parametrize(
    "additions",
    [
        {},
        {"policy.lp": "#defined certified/1.\ngood(S) :- certified(S)."},
        {"policy.lp": "irrelevant(S,Q) :- source(S), query(Q), not trusted(S)."},
        {"policy.lp": "prefer(specialist(archive,Q), specialist(fans,Q))."},
        {"policy.lp": "#const home = archive.\nquery_source(home,Q) :- query(Q)."},
        {
            "policy.lp": 'query_source("My Films",Q) :- query(Q).',
            "sources/My Films.lp": 'source("My Films").',
        },
        {"policy.lp": "query_source(shop,Q) :- query(Q).", "society.toml": '[sources.shop]\ndata = "a.xml"'},
        {"policy.lp": "good(S) :- expected_rows(S,_,N), feedback(S,good,N), asker(_), calender_year(_,N)."},
    ],
)
def test_a_sound_base_raises_no_alarm(tmp_path, additions):
    assert check_base(make_base(tmp_path, additions)) == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("good(S) :- certified(S).", "nothing defines certified/1"),
        ('query_source(fans,Q) :- default_class(O,"Persn",Q).', 'did you mean "Person"?'),
    ],
)
def test_what_may_be_meant_is_only_a_warning(tmp_path, text, message):
    done = sourcewise("check", "--base", make_base(tmp_path, {"policy.lp": text}))
    assert done.returncode == 0
    assert "policy.lp:4:1: warning: " in done.stdout
    assert message in done.stdout


LAST_NAME = 'cref(O,"Person","LastName",Q)'
DIRECTORS_NAME = 'cref(O,"Director","Personalia/LastName",Q)'
A_PERSON = 'default_class(O,"Person",Q)'
A_NAME = 'default_path(O,"LastName",Q)'


@pytest.mark.parametrize(
    ("rules", "clashes"),
    [
        (f"query_source(fans,Q) :- {LAST_NAME}, a(Q).\na(Q) :- {A_PERSON}.", True),
        (f"query_source(archive,Q) :- {A_PERSON}, a(Q).\na(Q) :- {A_NAME}.", True),
        (f"query_source(fans,Q) :- {DIRECTORS_NAME}, a(Q).\na(Q) :- {LAST_NAME}.", True),
        (f"query_source(fans,Q) :- {LAST_NAME}, b(Q).\na(Q) :- {A_PERSON}.\nb(Q) :- a(Q).", True),
        (f"query_source(fans,Q) :- {LAST_NAME}, not a(Q).\na(Q) :- {A_PERSON}.", True),
        (f"query_source(fans,Q) :- {LAST_NAME}.\n-query_source(fans,Q) :- {A_PERSON}.", True),
        (f"query_source(fans,Q) :- name(r(Q)), a(Q).\na(Q) :- {A_NAME}.\nprefer(r(Q), any_movie(Q)).", True),
        (f"query_source(fans,Q) :- {A_PERSON}, a(Q).\na(Q) :- {LAST_NAME}.", False),
        (f"query_source(fans,Q) :- {LAST_NAME}, a(Q).\na(Q) :- {DIRECTORS_NAME}.", False),
        (f"query_source(fans,Q) :- {LAST_NAME}, a(Q).\na(Q) :- {LAST_NAME}.", False),
        (f'query_source(fans,Q) :- {DIRECTORS_NAME}, a(Q).\na(Q) :- cref(O,"Movie","Title",Q).', False),
        (f"query_source(fans,Q) :- {LAST_NAME}, a(1).\na(2) :- {A_PERSON}.\na(1).", False),
        (f"query_source(fans,Q) :- a(Q).\na(Q) :- {A_NAME}.", False),
    ],
)
def test_depending_on_a_lower_rule_is_reported_when_the_engine_finds_no_answer_set(tmp_path, rules, clashes):
    findings = check_base(make_base(tmp_path, {"policy.lp": rules}))
    assert (SelectionBase.load(tmp_path).select(paper_query(1)).status == "no_answer_set") == clashes
    assert places(tmp_path, findings) == [("policy.lp", 4)] * clashes
    assert all("(policy.lp:5), which ranks below it" in found.message for found in findings)


def test_an_exclusion_below_a_rule_with_other_sources_is_only_a_warning(tmp_path):
    rules = f"query_source(S,Q) :- {LAST_NAME}, source(S).\n-query_source(archive,Q) :- {A_PERSON}."
    findings = check_base(make_base(tmp_path, {"policy.lp": rules}))
    assert SelectionBase.load(tmp_path).select(paper_query(1)).status == "selected"
    assert {found.severity for found in findings} == {"warning"}


def test_the_domain_theory_may_have_a_predicate_called_name(tmp_path):
    assert check_base(make_base(tmp_path, {"domain.lp": 'name(kelly,"Kelly").'})) == []


def test_a_statement_that_cannot_be_read_causes_no_further_findings(tmp_path):
    policy = (
        "query_source(fans,Q) :-\n  name(any_movies(Q)) query(Q).\nprefer(any_movies(Q), any_movie(Q)).\n"
    )
    additions = {"policy.lp": f"{policy}good(S) :- trusty(S).", "defaults.lp": "trusty(S) :- source(S), “x”."}
    assert places(tmp_path, check_base(make_base(tmp_path, additions))) == [
        ("defaults.lp", 1),
        ("policy.lp", 5),
    ]


def test_a_predicate_that_both_the_policy_and_a_description_define_is_reported_in_both(tmp_path):
    findings = check_base(make_base(tmp_path, {"policy.lp": "trusted(S) :- source(S)."}))
    assert places(tmp_path, findings) == [("policy.lp", 4), ("sources/archive.lp", 2)]


def test_each_cycle_is_reported(tmp_path):
    rules = "".join(f"query_source(fans,Q) :- name({name}(Q)).\n" for name in "ab")
    cycles = "prefer(any_movie(Q), specialist(_,Q)).\nprefer(a(Q), b(Q)).\nprefer(b(Q), a(Q)).\n"
    findings = check_base(make_base(tmp_path, {"policy.lp": rules + cycles}))
    assert places(tmp_path, findings) == [("policy.lp", 6), ("policy.lp", 8)]


def test_the_command_reports_all_mistakes_at_once(tmp_path):
    policy = (
        "good(S) :- source(S) trusted(S).\n"
        "fine(S) :- not trusted(S).\n"
        "keen(S) :- specialised(S,_).\n"
        "prefer(nobody(Q), any_movie(Q)).\n"
        "prefer(any_movie(Q), specialist(_,Q)).\n"
        "charge(S,no) :- trusted(S).\n"
        "query_source(shop,Q) :- query(Q).\n"
        f"query_source(fans,Q) :- {LAST_NAME}, a(Q).\na(Q) :- {A_PERSON}.\n"
    )
    make_base(
        tmp_path,
        {"policy.lp": policy, "sources/archive.lp": ":- source(archive).", "sources/fans.lp": "trusted(S)."},
    )
    done = sourcewise("check", "--json", "--base", ".", cwd=tmp_path)
    findings = [(found["file"], found["line"]) for found in map(json.loads, done.stdout.splitlines())]
    assert done.returncode == 1
    assert findings == [
        *(("policy.lp", line) for line in range(4, 12)),
        ("sources/archive.lp", 3),
        ("sources/fans.lp", 2),
    ]


def test_a_base_that_init_made_is_clean(tmp_path):
    (tmp_path / "My Books.csv").write_text("title,year\nEmma,1815\n")
    (tmp_path / "films.xml").write_text('<films><film id="1"><title>Rope</title></film></films>')
    assert sourcewise("init", "base", "My Books.csv", "films.xml", cwd=tmp_path).returncode == 0
    assert check_base(tmp_path / "base") == []


def test_a_missing_base_is_bad_input(tmp_path):
    assert sourcewise("check", "--base", tmp_path / "gone").returncode == 2


PIECES = st.sampled_from(
    [*(text for file, text, *_ in MISTAKES if file == "policy.lp"), *CLEAN["policy.lp"].splitlines()]
)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(
    st.lists(
        st.tuples(PIECES, st.integers(0, 70), st.sampled_from(["", "", "_", "(", ".", "-", "X", ";", "+1"])),
        max_size=4,
    )
)
def test_damaged_policies_give_findings_with_places_and_never_a_crash(tmp_path_factory, damaged):
    policy = "\n".join(text[:at] + slip + text[at + 1 :] if slip else text for text, at, slip in damaged)
    findings = check_base(make_base(tmp_path_factory.mktemp("base"), {"policy.lp": policy}))
    assert all(found.file and found.line for found in findings)
