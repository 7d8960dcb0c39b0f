"""The files of one table in a folder may disagree. That never changes a sum in silence."""

import pytest

from sourcewise.config.errors import InputError
from sourcewise.wrappers import open_source
from tests.support.tables import column, notes, write_text


def folder(tmp_path, **files):
    for name, text in files.items():
        write_text(tmp_path / "t" / f"{name}.csv", text)
    return tmp_path / "t"


@pytest.mark.parametrize(("commas", "semicolons"), [("1.5", "2.000"), ('"1,500"', "2,5")])
def test_one_locale_does_not_decide_the_numbers_of_another(tmp_path, commas, semicolons):
    with pytest.raises(InputError, match="decimal"):
        open_source(folder(tmp_path, s1=f"n,v\na,{commas}\n", s2=f"n;v\nb;{semicolons}\n"))


def test_clear_numbers_of_two_locales_add_up(tmp_path):
    source = open_source(folder(tmp_path, s1="n,v\na,1.5\n", s2="n;v\nb;2,25\n"))
    assert column(source, "SELECT sum(v) FROM t") == [3.75]


def test_parts_must_agree_in_their_settings_for_cells(tmp_path):
    path = folder(tmp_path, s1="n,v\na,1\n", s2="n,v\nb,-999\n")
    write_text(path / "s2.mapping.toml", "format = 1\n[csv]\nempty = ['-999']")
    with pytest.raises(InputError, match="differ in empty"):
        open_source(path)


def test_a_part_with_other_columns_is_named(tmp_path):
    source = open_source(folder(tmp_path, s1="n,v\na,1\n", s2="n,v,w\nb,2,3\n", s3="n,v\nc,4\n"))
    assert "s2.csv has other columns" in notes(source, "SELECT sum(v) FROM s")
