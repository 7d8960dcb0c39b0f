"""Profiles of summary format 2, as release 1.1 stored them. Never regenerate these."""

from pathlib import Path

import pytest

from sourcewise.profiles import read_summary
from tests.support.profiles import expected, where

FIXTURE = Path(__file__).parent / "profile-2"


@pytest.mark.parametrize(
    ("name", "query", "rows"),
    [
        ("shop", "SELECT * FROM sales", 1000),  # sampled
        ("shop", where("<sales><row><region>Moon</></></>"), 1),  # in a filter, and not in the sample
        ("shop", where("<sales><row><region>Mars</></></>"), 0),
        ("shop", where("<regions><row><name>Mars</></></>"), None),  # read whole
        ("shop", "SELECT rank FROM notes", 0),
        ("shop", "SELECT rank FROM sales", None),
        ("spend", where("<row><amount>'$1,100.00'</></>"), 1),
        ("spend", where("<row><item>sofa</></>"), None),
        ("live", where("<row><item>sofa</></>"), 0),
        ("live", where("<row><colour>red</></>"), None),
    ],
)
def test_the_summary_opens(name, query, rows):
    text = (FIXTURE / f"{name}.lp").read_text(encoding="utf-8")
    assert expected(read_summary(text, name), query) == rows


def test_it_has_the_columns_types():
    sales = read_summary((FIXTURE / "shop.lp").read_text(encoding="utf-8"), "shop").tables[0]
    assert [(column.name, column.type) for column in sales.columns[:2]] == [
        ("id", "integer"),
        ("region", "text"),
    ]
