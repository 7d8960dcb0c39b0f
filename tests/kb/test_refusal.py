"""When no source is selected, the reason says what the nearest sources lack."""

from sourcewise.kb import SelectionBase
from sourcewise.scaffold import add_sources, data_files
from tests.support.profiles import where
from tests.support.tables import write_text


def test_a_source_that_lacks_only_the_value_is_named_first(tmp_path):
    tables = {"animals": "name,legs\ncat,4\n", "paints": "item,colour\ndoor,blue\n"}
    files = [write_text(tmp_path / f"{name}.csv", text) for name, text in tables.items()]
    add_sources(tmp_path / "base", data_files(files), lambda *_: None)
    base, query = SelectionBase.load(tmp_path / "base"), where("<row><item>$i</><colour>red</></>")
    selection = base.select(query)
    assert selection.status == "no_source"
    assert "(paints: no colour is 'red'; animals has no <" in selection.reason
    assert "paints" not in base.select(query, down=["paints"]).reason
    fitting = where("<row><item>$i</><colour>blue</></>")
    assert "(paints may have an answer, but is down; animals" in base.select(fitting, down=["paints"]).reason
