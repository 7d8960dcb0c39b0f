"""A base's own cases: the format, the comparison, and the command."""

import json
from pathlib import Path

import pytest

from sourcewise.config.errors import InputError
from sourcewise.kb.cases import run_cases
from tests.support.cli import sourcewise

pytestmark = pytest.mark.slow

POLICY = """\
query_source(S,Q) :- name(any_source(Q)), query(Q), source(S).
query_source(shop,Q) :- name(on_request(Q)), query(Q), asker(shopping).
prefer(on_request(Q), any_source(Q)).
-query_source(S,Q) :- name(unreliable), query(Q), reliable(S,low).
:~ name(price), query_source(S,Q), charge(S,high). [1@1]
:- query_source(shop,Q), asker(broke).
"""
QUERY = 'WHERE <Book> <Title> $t </> </> IN "books.xml" CONSTRUCT <Title> $t </>'
CASE = f"[[case]]\nquery = '{QUERY}'\n"


@pytest.fixture
def base(tmp_path):
    (tmp_path / "policy.lp").write_text(POLICY)
    (tmp_path / "sources").mkdir()
    for name, fact in (
        ("library", "charge(library,no)"),
        ("shop", "charge(shop,high)"),
        ("attic", "reliable(attic,low)"),
    ):
        (tmp_path / "sources" / f"{name}.lp").write_text(f"source({name}). {fact}.")
    (tmp_path / "tests").mkdir()
    return tmp_path


def with_cases(base, text, encoding="utf-8"):
    (base / "tests" / "cases.toml").write_bytes(text.encode(encoding))
    return base


def test_format_1_opens(tmp_path):
    (tmp_path / "base.toml").write_text('extends = "movies"')
    (tmp_path / "tests").mkdir()
    (tmp_path / "tests" / "books.xmlql").write_text(QUERY)
    report = run_cases(with_cases(tmp_path, (Path(__file__).parents[1] / "formats/cases-1.toml").read_text()))
    assert [(result.name, result.passed) for result in report.results] == [
        ("every key of format 1", True),
        ("case 2", True),
    ]
    assert report.unexercised == ()  # the inherited rules are for the extended base's cases


@pytest.mark.parametrize(
    ("right", "wrong", "difference"),
    [
        ('status = "selected"', 'status = "no_source"', "status: expected no_source, got selected"),
        (
            'candidates = ["shop", "library"]',
            'candidates = ["shop"]',
            "candidates: expected shop, got library, shop",
        ),
        ('best = ["library"]', "best = []", "best: expected none, got library"),
        ('selected = "library"', 'selected = "shop"', "selected: expected shop, got library"),
        ('chosen_by = "any_source"', 'chosen_by = "any"', "chosen_by: expected any, got any_source"),
        ('ruled_out = ["attic"]', "ruled_out = []", "ruled_out: expected none, got attic"),
        (
            "costs = { shop = { 1 = 1, 2 = 0 }, library = {} }",
            "costs = { shop = { 2 = 1 } }",
            "costs of shop: expected 1 at level 2, got 1 at level 1",
        ),
        ("costs.library = {}", "costs.attic = {}", "costs of attic: expected nothing, got no candidate"),
    ],
)
def test_each_expectation_can_pass_and_fail(base, right, wrong, difference):
    report = run_cases(with_cases(base, f"{CASE}{right}\n\n{CASE}{wrong}\n"))
    assert [(result.line, result.differences) for result in report.results] == [(1, ()), (5, (difference,))]


def test_format_2_opens(base):
    text = (Path(__file__).parents[1] / "formats/cases-2.toml").read_text()
    assert [result.differences for result in run_cases(with_cases(base, text)).results] == [()]


def test_outcomes_are_compared_in_their_order(base):
    (result,) = run_cases(with_cases(base, f'{CASE}top = 2\noutcomes = [["shop"], ["library"]]')).results
    assert result.differences == ("outcomes: expected shop, library, got library, shop",)


def test_a_cost_that_is_dropped_fails_the_case(base):
    (base / "policy.lp").write_text(f"{POLICY}:~ query_source(S,Q), asker(bid(B)). [B@1]")
    (result,) = run_cases(with_cases(base, f'{CASE}asker = "bid(high)."\nselected = "library"')).results
    assert [difference.startswith("warning: policy.lp:7") for difference in result.differences] == [True]


def test_a_description_that_a_selector_refuses_stops_the_cases(base):
    (base / "policy.lp").write_text(f"{POLICY}:- reliable(S,low).")
    with pytest.raises(InputError, match="a selector refuses the description of attic"):
        run_cases(with_cases(base, f'{CASE}status = "no_answer_set"'))


def test_rules_are_listed_until_a_case_exercises_them(base):
    plain = f'{CASE}down = ["shop"]\nselected = "library"\n'
    assert run_cases(with_cases(base, plain)).unexercised == (
        ("policy.lp", 2, "on_request"),
        ("policy.lp", 5, "price"),
    )
    report = run_cases(with_cases(base, f'{plain}{CASE}asker = "shopping."\nselected = "shop"\n'))
    assert all(result.passed for result in report.results)
    assert report.unexercised == ()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_cases_saved_on_windows_read_alike(base, encoding):
    text = f'\n{CASE}name = "Bücher"\nselected = "library"\n'.replace("\n", "\r\n")
    (result,) = run_cases(with_cases(base, text, encoding)).results
    assert (result.name, result.line, result.passed) == ("Bücher", 2, True)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("format = 3", 1, "reads formats 1 to 2"),
        (f"{CASE}costs = {{ shop = 1 }}", 1, "weights by level"),
        (f"{CASE}best = []\ntop = 0", 1, "top"),
        (f"{CASE}outcomes = []", 1, "needs top"),
        ("\n[[cases]]\nbest = []", 2, "[[case]]"),
        ("[case]\nbest = []", 1, "[[case]]"),
        (f"\n{CASE}", 2, "expects at least one"),
        ("[[case]]\nbest = []", 1, "either query or query_file"),
        (f"{CASE}best = []\n{CASE}canditates = []", 4, "did you mean candidates?"),
        (f'{CASE}best = "shop"', 1, "must be a list"),
        (f'{CASE}best = []\ndown = ["shpo"]', 1, "shpo"),
        ('[[case]]\nquery_file = "gone.xmlql"\nbest = []', 1, "gone.xmlql: cannot read"),
        ('[[case]]\nquery = "WHERE <Book"\nbest = []', 1, "query:1:"),
    ],
)
def test_a_broken_case_is_bad_input_with_its_place(base, text, line, cause):
    with pytest.raises(InputError) as caught:
        run_cases(with_cases(base, text))
    assert (Path(caught.value.file).name, caught.value.line) == ("cases.toml", line)
    assert cause in caught.value.cause


def test_the_command_says_what_failed_and_what_was_not_exercised(base):
    with_cases(base, f'{CASE}name = "cheap"\nselected = "library"\n{CASE}name = "dear"\nselected = "shop"\n')
    done = sourcewise("test", "--base", ".", cwd=base)
    assert done.returncode == 1
    assert done.stdout.splitlines() == [
        "ok    cheap",
        "FAIL  dear (tests/cases.toml:5)",
        "        selected: expected shop, got library",
        "Rules that no case exercised:",
        "  policy.lp:2: on_request",
        "1 passed, 1 failed",
    ]


def test_the_command_prints_json(base):
    done = sourcewise("test", "--json", "--base", with_cases(base, f'{CASE}selected = "library"'))
    case, summary = map(json.loads, done.stdout.splitlines())
    assert (done.returncode, case["passed"], case["differences"]) == (0, True, [])
    assert summary == {
        "cases": 1,
        "failed": 0,
        "unexercised": [{"file": "policy.lp", "line": 2, "name": "on_request"}],
    }
