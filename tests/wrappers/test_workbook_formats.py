"""The workbook formats other than `.xlsx`."""

from datetime import date, datetime

import pytest

from sourcewise.wrappers import open_source
from tests.support.tables import cells, notes
from tests.support.workbooks import ERROR, write_ods, write_xls, write_xlsb

ROWS = [
    ["Report"],
    [],
    ["name", "v", "day", "ok", "code"],
    ["Zoë", 1.5, date(2020, 1, 15), True, "007"],
    ["Bo", ERROR, datetime(2019, 2, 3, 9, 30), False, 12],
    ["Cy", 3],
    ["Total", 4.5],
]


@pytest.mark.parametrize(
    ("suffix", "write"), [(".ods", write_ods), (".xls", write_xls), (".xlsb", write_xlsb)]
)
def test_a_sheet_with_a_title_dates_an_error_and_totals(tmp_path, suffix, write):
    source = open_source(write(tmp_path / f"book{suffix}", "t", ROWS))
    assert cells(source, "SELECT * FROM t ORDER BY day") == [
        ("Cy", 3.0, None, None, None),
        ("Bo", None, "2019-02-03 09:30:00", "FALSE", "12"),
        ("Zoë", 1.5, "2020-01-15", "TRUE", "007"),
    ]
    assert "#DIV/0!" in notes(source, "SELECT sum(v) FROM t")
