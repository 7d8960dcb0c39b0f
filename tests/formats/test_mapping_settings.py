"""The settings that mappings of format 1 gained after release 1.0."""

from pathlib import Path

from sourcewise.wrappers import open_source
from tests.support.tables import cells, write_text
from tests.support.workbooks import write_ods

MAPPING = Path(__file__).with_name("mapping-1-cells.toml")


def test_settings_for_csv(tmp_path):
    text = "// a note\nname,paid,v,weight,secret\n"
    text += "'a, \\'b\\'',01/02/2020,5.50,2 kg,x\n-999,03/04/2020,5.5,3 g,y\n"
    source = open_source(write_text(tmp_path / "t.csv", text), MAPPING)
    assert cells(source, "SELECT * FROM t WHERE weight > 1") == [
        ("a, 'b'", "2020-02-01", 5.5, "2 kg"),
        (None, "2020-04-03", 5.5, "3 g"),
    ]


def test_settings_for_a_sheet(tmp_path):
    rows = [["a", "b", "c", "d"], ["paid", "v", "weight", "secret"], ["01/02/2020", 1, 2, 3]]
    source = open_source(write_ods(tmp_path / "t.ods", "Totals", rows), MAPPING)
    assert cells(source, "SELECT * FROM Totals") == [("2020-02-01", 1, 2)]
