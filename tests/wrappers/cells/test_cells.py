"""A cell compares, sorts and sums as people read it, and is shown as it was written."""

import pytest

from sourcewise.config.errors import InputError
from tests.support.tables import cells, column, notes

SPEND = 'item,amount\npens,$5.00\nrefund,($12.00)\ndesk,"$1,100.00"\n'
LAB = "site,level\nA,<5\nB,<5\nC,<5\nD,7\nE,10\n"


def listed(*values):
    return "id,v\n" + "".join(f'{n},"{value}"\n' for n, value in enumerate(values, 1))


@pytest.mark.parametrize(
    "days",
    [
        ("12/30/2019 08:00", "1/15/2020 09:30", "9/20/2019 10:00"),
        ("12/30/19", "1/15/20", "9/20/19"),
        ("Dec 30 2019", "Jan 15 2020", "Sep 20 2019"),
        ("12/31/2019 11:00 PM", "1/1/2020 12:05 AM", "12/31/2019 12:30 PM"),
        ("2020-01-01T00:30:00+01:00", "2019-12-31T23:30:00-01:00", "2019-12-31T22:00:00Z"),
        ("Mon, 30 Dec 2019 08:00:00 GMT", "15. Januar 2020", "20-Sep-19"),
        ("Dec-19", "Jan-20", "Sep-19"),
    ],
)
def test_dates(table, days):
    source = table(listed(*days))
    assert column(source, "SELECT id FROM t WHERE v >= '2020-01-01'") == [2]
    assert column(source, "SELECT v FROM t ORDER BY v") == [days[2], days[0], days[1]]
    assert cells(source, "SELECT min(v), max(v) FROM t") == [(days[2], days[1])]
    assert column(source, f"SELECT id FROM t WHERE v = '{days[0]}'") == [1]
    assert column(source, "SELECT strftime('%Y', v) FROM t") == ["2019", "2020", "2019"]


@pytest.mark.parametrize("months", [("Jan 2020", "Jun 2020", "Jul 2020"), ("1/2020", "6/2020", "7/2020")])
def test_a_month_equals_its_iso_form(table, months):
    source = table(listed(*months))
    assert column(source, "SELECT id FROM t WHERE v = '2020-01'") == [1]
    assert column(source, "SELECT id FROM t WHERE v BETWEEN '2020-01' AND '2020-06'") == [1, 2]
    assert column(source, "SELECT id FROM t WHERE v > '2020-06'") == [3]


def test_a_few_numbers_among_words_concern_only_a_numeric_test(table, caplog):
    source = table(listed("Emma", "1984", "Mort", "Jaws", "Up"))
    assert (caplog.text, list(notes(source, "SELECT v FROM t"))) == ("", [])
    assert "no number" in str(notes(source, "SELECT v FROM t WHERE v > 5"))


def test_money(table):
    source = table(SPEND)
    assert cells(source, "SELECT sum(amount), max(amount) FROM t") == [(1093, "$1,100.00")]
    assert column(source, "SELECT item FROM t WHERE amount = '$5.00' OR amount = -12") == ["pens", "refund"]
    assert cells(source, "SELECT * FROM t WHERE amount LIKE '(%'") == [("refund", "($12.00)")]


@pytest.mark.parametrize(
    ("values", "total"),
    [
        (("9 %", "10.5 %"), 19.5),
        (("9 kg", "10kg"), 19),
        (("1 day", "10 days"), 11),
        (("9,50 €", "1.000,00 €"), 1009.5),
        (("USD 9", "USD 10"), 19),
        (("$900K", "$1.2M"), 2_100_000),
        (("009", "10"), 19),
        (("(10)", "(9)"), -19),
    ],
)
def test_other_spellings_of_numbers(table, values, total):
    source = table(listed(*values))
    assert column(source, "SELECT sum(v) FROM t") == [total]
    assert column(source, "SELECT v FROM t ORDER BY v DESC") == list(values[::-1])


def test_a_column_that_is_partly_numbers(table):
    source = table(LAB)
    assert column(source, "SELECT site FROM t WHERE level > 8") == ["E"]
    assert column(source, "SELECT site FROM t WHERE level != 10") == ["D"]
    assert column(source, "SELECT count(*) FROM t WHERE level = '<5'") == [3]
    assert column(source, "SELECT site FROM t ORDER BY level DESC LIMIT 1") == ["E"]
    assert "3 cells with no number, such as '<5'" in notes(source, "SELECT site FROM t WHERE level > 8")


def test_a_few_numbers_among_words_leave_them_words(table):
    source = table(listed("Emma", "1984", "Dune", "300", "Ulysses"))
    assert column(source, "SELECT v FROM t ORDER BY v") == ["300", "1984", "Dune", "Emma", "Ulysses"]
    assert cells(source, "SELECT max(v), sum(v > 'E'), sum(v > 500) FROM t") == [("Ulysses", 2, 1)]


def test_a_note_counts_the_cells_that_it_is_about(table):
    source = table(listed("12A", "(1999)", "1985", "1986", "1987"))
    assert "2 cells with no number" in notes(source, "SELECT sum(v) FROM t")


def test_only_error_values_are_empty(table):
    source = table(listed("1.5", "#DIV/0!", "n/a", "3"))
    assert column(source, "SELECT v FROM t") == [1.5, None, "n/a", 3]
    assert column(source, "SELECT avg(v) FROM t") == [2.25]
    assert "'#DIV/0!'" in notes(source, "SELECT * FROM t")
    assert column(table(listed("1.5", "n/a", "-999"), 'empty = ["n/a", "-999"]'), "SELECT v FROM t") == [
        1.5,
        None,
        None,
    ]


@pytest.mark.parametrize(
    "codes",
    [
        ("#101", "#102", "#103", "104"),
        ("3.1", "3.10", "3.9"),
        ("0E0", "0E8", "ABQ"),
        ("007", "07", "7"),
        ("12345678901234567890123", "12345678901234567890124"),
        ("0.12345678901234567891", "0.12345678901234567892"),
    ],
)
def test_different_codes_stay_different(table, codes):
    source = table("v,id\n" + "".join(f"{code},x\n" for code in codes))
    assert column(source, "SELECT v FROM t") == list(codes)
    assert column(source, f"SELECT v FROM t WHERE v = '{codes[1]}'") == [codes[1]]
    assert column(source, "SELECT count(*) FROM t a JOIN t b USING (v)") == [len(codes)]
    assert column(source, "SELECT count(DISTINCT v) FROM t") == [len(codes)]


@pytest.mark.parametrize(
    ("values", "setting", "greatest"),
    [
        (("01/02/2024", "02/01/2024"), 'dates = { V = "day-first" }', "2024-02-01"),
        (("01/02/24", "02/01/24"), 'dates = "month-first"', "02/01/24"),
        (("2 kg", "300 g"), 'ignore_units = ["v"]', "300 g"),
        (("$5", "€7"), 'ignore_units = ["v"]', "€7"),
    ],
)
def test_what_cannot_be_decided_names_the_column_and_the_setting(table, values, setting, greatest):
    source = table(listed(*values))
    assert cells(source, f"SELECT * FROM t WHERE v = '{values[0]}'") == [(1, values[0])]
    for query in ("SELECT max(v) FROM t", "SELECT id FROM t ORDER BY v", "SELECT id FROM t WHERE v > '2024'"):
        with pytest.raises(InputError, match=f"'v'.*{setting.split()[0]}"):
            cells(source, query)
    assert column(table(listed(*values), setting), "SELECT max(v) FROM t") == [greatest]


def test_another_column_tells_the_order_of_day_and_month(table):
    source = table("sent,paid\n25/01/2024,01/02/2024\n26/01/2024,02/01/2024\n")
    assert column(source, "SELECT paid FROM t WHERE paid >= '2024-02-01'") == ["01/02/2024"]


@pytest.mark.parametrize(
    ("values", "query", "note"),
    [
        (("Lek 500", "Lek 60"), "SELECT sum(v) FROM t", "no numbers"),
        (("Q1 2020", "Q4 2019"), "SELECT id FROM t WHERE v >= '2020-01-01'", "no dates"),
        (("20200115", "20191230"), "SELECT id FROM t WHERE v >= '2020-01-01'", "numbers and not dates"),
        (("Emma", "Dune", "1984"), "SELECT id FROM t WHERE v > 5", "2 cells with no number"),
    ],
)
def test_a_query_that_mistakes_a_column_gets_a_note(table, values, query, note):
    source = table(listed(*values))
    assert note in notes(source, query)
    assert not notes(source, "SELECT v FROM t WHERE v != 'x'")


def test_durations_and_iso_dates_need_no_note_of_that_kind(table):
    assert column(table(listed("3:00:00", "25:10:00")), "SELECT max(v) FROM t") == ["25:10:00"]
    assert not notes(table(listed("2020-01-15")), "SELECT id FROM t WHERE v >= '2020-01-01' AND v > 2019")


def test_truth_values(table):
    source = table(listed("TRUE", "false", "True"))
    for test in ("v", "v = 'true'", "v = TRUE", "v = 1", "NOT v = 0"):
        assert column(source, f"SELECT id FROM t WHERE {test}") == [1, 3]


def test_a_note_reaches_only_the_queries_that_it_concerns(table):
    source = table("Spending\nitem,amount,day\npens,$5.00,23.09.1944\nink,$7.00,24.09.1944\n")
    assert notes(source, "SELECT count(*) FROM t").count("\n") == 0
    assert "header is taken to be line 2" in notes(source, "SELECT item FROM t")
    assert "'amount'" in notes(source, "SELECT sum(AMOUNT) FROM t")
    assert "'day'" not in notes(source, "SELECT sum(amount) FROM t")
    assert "'day'" in notes(source, "SELECT * FROM t")
    assert "'day'" in notes(source, 'WHERE <row></> ELEMENT_AS $r IN "t" CONSTRUCT $r')
    assert "'day'" not in notes(source, 'WHERE <row><item>$i</></> IN "t" CONSTRUCT <i>$i</>')
