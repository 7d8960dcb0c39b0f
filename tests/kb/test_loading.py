"""Bases as people save them, and with the mistakes that people make."""

import tempfile
import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sourcewise.kb import InputError, SelectionBase
from tests.support.bases import HITCHCOCK, base_files, load_base, write_base

RULE = "query_source(s1,Q) :- name(a(Q)), query(Q).\n"


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("query_source(s1,Q) :- query(Q) source(s1).", 32, "syntax error"),
        ('p("é") q.', 8, "syntax error"),
        ("query_source(s1,Q) :- query(Q)", 31, "full stop"),
        ("p :- class(“Movie”).", 12, "curly quote"),
        ("p :- class(é).", 12, "only stand in a quoted string"),
        ('p :- class("Mo\\évie").', 12, "string does not end"),
        ("%* never closed", 1, "never closed"),
        ("query_source(S,Q) :- query(Q), not reliable(S,low).", 1, "unsafe variable S"),
        (":~ query_source(S,Q). [W@1]", 1, "unsafe variable W"),
        ("p(_).", 1, "unsafe variable _"),
        ("query_source(S,Q) :- name(b(S)), good(S,Q). good(s1,q1).", 1, "unsafe variable S in the name"),
        ('covers(s1,"Movie",high).', 1, "cannot define the input predicate covers/3"),
        ("prefer(a(Q), a(Q)).", 1, "cycle"),
        ("prefer(a(Q), b(Q)) :- query_source(s1,Q).", 1, "input predicates only"),
        ("{ query_source(s2,q1) }.", 1, "choice"),
        ('#include "domain.lp".', 1, "#include is not allowed"),
        ("#const k = k.", 1, "in a circle"),
        ("#const k = 1/0.", 1, "has no value"),
        ("#const k = 1. #const k = 2.", 15, "already 1"),
        ("prefer(a(1+1), b).", 1, "put arithmetic into its body"),
        ("#program other.", 1, "#program is not allowed"),
        ("p(@exit()).", 3, "cannot call"),
        ("p(4294967297).", 3, "larger than"),
        ("p(" + "f(" * 100_000 + ").", 102, "nest"),
    ],
)
def test_a_mistake_gets_its_place_and_cause(tmp_path, line, column, cause):
    with pytest.raises(InputError, match=cause) as caught:
        load_base(tmp_path, RULE + line + "\n")
    assert (caught.value.file, caught.value.line, caught.value.column) == (
        str(tmp_path / "policy.lp"),
        2,
        column,
    )


def test_a_cycle_of_preferences_is_spelt_out(tmp_path):
    policy = RULE + "query_source(s2,Q) :- name(b(Q)).\nprefer(a(Q),b(Q)).\nprefer(b(Q),a(Q))."
    with pytest.raises(InputError, match=r"cycle: (a|b)\(_\) > (a|b)\(_\) > \1\(_\) \(lines 3, 4\)"):
        load_base(tmp_path, policy)


@pytest.mark.parametrize(
    ("domain", "cause"),
    [
        ("p. -p.", "both p and -p hold"),
        ("p :- not p.", "no answer set"),
        (":~ class(T). [1@1]", "belongs in the policy"),
        ("p :- query_source(s1,q1).", "belongs to the policy"),
    ],
)
def test_a_broken_domain_theory(tmp_path, domain, cause):
    with pytest.raises(InputError, match=cause) as caught:
        load_base(tmp_path, RULE, domain=domain)
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "domain.lp"), 2)


def test_a_folder_without_a_policy(tmp_path):
    with pytest.raises(InputError, match=r"neither policy\.lp"):
        SelectionBase.load(tmp_path)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace(", ", ",\u00a0").encode(),
        lambda text: unicodedata.normalize("NFD", text).encode(),
        lambda text: ("% coding: windows-1252\n" + text).encode("cp1252"),
    ],
)
def test_files_as_people_save_them(tmp_path, save):
    policy = '% “Führung”\nquery_source(S,Q) :- query(Q), occurs(_,V), specialized(S,V), V != "Renée".\n'
    files = base_files(policy, {"s1": 'specialized(s1,"Buñuel").\n', "s2": 'specialized(s2,"Renée").\n'})
    base = SelectionBase.load(write_base(tmp_path, {name: save(text) for name, text in files.items()}))
    assert base.select(HITCHCOCK.replace("Hitchcock", "Buñuel").replace("Alfred", "Renée")).candidates == (
        "s1",
    )


def test_a_base_extends_another(tmp_path):
    write_base(tmp_path / "first", base_files('query_source(S,Q) :- query(Q), covers(S,"Movie",high).'))
    more = {"base.toml": 'extends = "../first"', "sources/s2.lp": 'covers(s2,"Movie",high).'}
    base = SelectionBase.load(write_base(tmp_path / "second", more))
    assert (base.sources, base.select(HITCHCOCK).candidates) == (("s1", "s2", "s3"), ("s2",))
    assert base.revision != SelectionBase.load("movies").revision


STATEMENTS = [
    'query_source(S,Q) :- name(r(Q,S)), cref(O,"Movie",P,Q), source(S), not bad(S).',
    "query_source(s1,Q) :- name(t(Q)), default_class(_,_,Q), N = #count { S : bad(S) }, N < 2.",
    "bad(S) :- source(S), -up(S). -query_source(S,Q) :- bad(S), query(Q).",
    "prefer(t(Q), r(Q,_)).",
    "#const k = 2. { on(1..k) } 1. :- on(1), bad(S) : source(S).",
    ":~ query_source(S,Q), class(T). [3:1,T]",
]
SPLINTERS = [
    *"().,;:-_\"%*@#&|{}[]=<'\\\n“é\0 XQ1",
    "not ",
    ":-",
    "..",
    "name(",
    "prefer(",
    "#sum",
    "(a,b)",
    "#inf",
]


@settings(derandomize=True, deadline=None, max_examples=250, database=None)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 3), st.sampled_from(["", *SPLINTERS])), max_size=2))
@pytest.mark.slow
def test_a_damaged_policy_loads_or_gets_an_error(edits):
    policy = "\n".join(STATEMENTS)
    for where, cut, splinter in edits:
        at = int(where * len(policy))
        policy = policy[:at] + splinter + policy[at + cut :]
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        base = load_base(folder, policy)
        assert base.explain(HITCHCOCK).selection == base.select(HITCHCOCK)


def test_the_undamaged_policy_selects(tmp_path):
    assert load_base(tmp_path, "\n".join(STATEMENTS)).select(HITCHCOCK).status == "selected"
