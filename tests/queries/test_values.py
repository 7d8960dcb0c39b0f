import pytest

from sourcewise.queries.dates import calendar_year
from sourcewise.queries.values import compare, value_key


@pytest.mark.parametrize(
    ("left", "operator", "right"),
    [
        (" Psycho\n", "equal", "Psycho"),
        ("Bun\u0303uel", "equal", "Bu\xf1uel"),
        ("psycho", "notequal", "Psycho"),
        ("007", "equal", "7.0"),
        ("1e3", "equal", "+1000"),
        ("9", "less", "10"),
        ("0E0", "notequal", "0E8"),
        ("The long\r\n   road", "equal", "The long road"),
        ("1941", "less", "Alien"),
        ("1954-08-01", "greater", "1950"),
        ("9007199254740993", "greater", "9007199254740992"),
        ("NaN", "equal", "NaN"),
        ("Infinity", "notequal", "inf"),
        ("1_000", "notequal", "1000"),
        ("9" * 5000, "greater", "10"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_comparisons(left, operator, right):
    assert compare(left, operator, right)
    assert (value_key(left) == value_key(right)) == (operator == "equal")


@pytest.mark.parametrize(
    "value",
    [
        *(1944, "1944", " 1944 ", "1944-09", "1944-09-23", "1944/9/23", "19440923", "1944-09-23T20:15:00Z"),
        *("23 September 1944", "September 23, 1944", "Sept. 23rd, 1944", "23rd of September 1944"),
        *("23-SEP-1944", "September 1944", "Saturday, 23 September 1944", "23.09.1944", "9/23/1944"),
        *("09/1944", "1944年9月23日", "23\xa0September\xa01944", "1944-09-23 20:15"),
    ],
)
def test_dates_give_their_year(value):
    assert calendar_year(value) == 1944


@pytest.mark.parametrize("value", ["2001: A Space Odyssey", "Class of 1984", 120, "19445", "1944-13-45", ""])
def test_other_values_have_no_year(value):
    assert calendar_year(value) is None
