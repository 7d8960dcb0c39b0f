import pytest

from tests.support.tables import open_as, write_text


@pytest.fixture(params=["small", pytest.param("large", marks=pytest.mark.slow)])
def table(request, tmp_path):
    """Opens a text as the table `t`, once in each of the two ways to read a file."""

    def open_table(content, options=None, suffix=".csv"):
        if options:
            write_text(tmp_path / "t.mapping.toml", f"format = 1\n[csv]\n{options}")
        return open_as(request.param, write_text(tmp_path / f"t{suffix}", content))

    return open_table
