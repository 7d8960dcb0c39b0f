"""Profiles that release 1.0 stored. Later releases must go on reading them; never regenerate these."""

import shutil
from pathlib import Path

import pytest

from sourcewise.kb import SelectionBase
from sourcewise.profiles import read_summary
from tests.support.profiles import expected, where

FIXTURE = Path(__file__).parent / "profile-1"


@pytest.mark.parametrize(
    ("name", "query", "rows"),
    [
        ("library", where("<book><title>$t</><by><first>Jane</><last>Austen</></></>"), 2),
        ("library", where("<book by='w3'><title>Thérèse Raquin</></>"), 1),
        ("library", where("<book><printed><year>$y</></></>", "$y > 1816"), 2),
        ("library", where("<book><title>Ulysses</></>"), None),
        ("stock", "SELECT item FROM stock WHERE \"Home town\" = 'Lund'", 150),
        ("stock", where("<row><item>i17</></>"), 1),
        ("people", "SELECT * FROM people WHERE given = 'Ada' AND family = 'Lovelace'", 9),
        ("stock", "SELECT price FROM stock", None),
    ],
)
def test_the_summary_opens(name, query, rows):
    text = (FIXTURE / "profiles" / f"{name}.lp").read_text(encoding="utf-8")
    assert expected(read_summary(text, name), query) == rows


def test_a_base_selects_with_the_stored_pair(tmp_path):
    base = shutil.copytree(FIXTURE, tmp_path / "base")
    (base / "policy.lp").write_text("query_source(S,Q) :- expected_rows(S,Q,_), covers(S,_,_).")
    assert SelectionBase.load(base).select(where("<book><title>Emma</></>")).candidates == ("library",)
