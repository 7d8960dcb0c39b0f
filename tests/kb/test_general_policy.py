"""The policy that `init` writes, on sources that hold more or fewer of the rows."""

import re

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.kb.checks import check_base
from sourcewise.kb.reading.descriptions import parse_facts
from sourcewise.scaffold import add_sources, data_files
from tests.support.profiles import where
from tests.support.tables import write_text

RED_ROWS = {"rich": 200, "close": 196, "poor": 20, "none": 0}
RED = where("<row><item>$i</><colour>red</></>")


@pytest.fixture
def folder(tmp_path):
    files = {}
    for name, red in RED_ROWS.items():
        rows = "".join(f"i{number},{'red' if number < red else 'blue'}\n" for number in range(300))
        files[name] = write_text(tmp_path / f"{name}.csv", f"item,colour\n{rows}")
    add_sources(tmp_path / "base", data_files(files.values()), lambda *_: None)
    return tmp_path / "base"


def adopt_example(folder, word):
    """Uncomments the policy's own example lines that have this word."""
    policy = folder / "policy.lp"
    text, count = re.subn(rf"(?m)^%   (.*{word}.*)", r"\1", policy.read_text())
    assert count
    policy.write_text(text)


def test_it_is_clean(folder):
    assert check_base(folder) == []


def test_the_richest_source_that_is_up_is_chosen(folder):
    base = SelectionBase.load(folder)
    assert base.select(RED).costs == {"rich": {}, "close": {1: 2}, "poor": {1: 230}}
    assert base.select(RED, down=["rich", "close"]).selected == "poor"
    assert base.select(RED, down=["rich", "close", "poor"]).status == "no_source"


def test_when_no_source_can_answer_none_is_selected_and_each_has_its_reason(folder):
    explanation = SelectionBase.load(folder).explain(RED.replace("red", "green")).to_json()
    assert explanation["status"] == "no_source"
    assert all(f"cannot_answer({name},q1)" in explanation["sources"][name]["why"] for name in RED_ROWS)


def test_a_source_without_a_profile_comes_after_those_with_rows_and_before_those_without(folder):
    base = SelectionBase.load(folder)
    base.register("stranger", "charge(stranger,no).")
    assert base.select(RED, down=["rich", "close"]).selected == "poor"
    assert base.select("SELECT * FROM none WHERE colour = 'red'").selected == "stranger"


@pytest.mark.parametrize(
    ("word", "facts", "selected"),
    [
        ("expensive", "charge(rich,high). charge(close,high).", "poor"),
        ("trusted", "trusted(poor).", "poor"),
        ("trusted", "trusted(none).", "rich"),
        ("-query_source", "reliable(rich,low). reliable(close,low).", "poor"),
    ],
)
def test_each_example_of_a_rule_wins_over_the_rows(folder, word, facts, selected):
    write_text(folder / "defaults.lp", facts)
    assert SelectionBase.load(folder).select(RED).selected != "poor"
    adopt_example(folder, word)
    assert SelectionBase.load(folder).select(RED).selected == selected
    assert check_base(folder) == []


def test_an_asker_may_insist_on_free_sources(folder):
    write_text(folder / "defaults.lp", "charge(rich,low). charge(close,no).")
    base = SelectionBase.load(folder)
    assert base.select(RED).selected == "rich"
    assert base.select(RED, asker="free_only.").candidates == ("close", "poor")


@pytest.mark.parametrize(
    ("learned", "selected"),
    [
        ("reliable(rich,med).", "close"),
        ("avg_download_time(rich,high).", "close"),
        ("avg_down_time(rich,high).", "close"),
        ("feedback(rich,bad,1).", "close"),
        ("feedback(rich,bad,1). feedback(rich,good,2).", "rich"),
    ],
)
def test_experience_decides_a_near_tie_and_no_more(folder, learned, selected):
    base = SelectionBase.load(folder)
    base.observe("rich", parse_facts(learned, "learned"))
    assert base.select(RED).selected == selected
    assert base.select(RED, down=["close"]).selected == "rich"
