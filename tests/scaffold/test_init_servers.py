"""`init`, `schema` and `select` on a database server."""

import pytest

from sourcewise.config.location import password_variable
from sourcewise.kb import SelectionBase
from tests.support.cli import sourcewise
from tests.support.databases import PASSWORD, server_or_skip

pytestmark = pytest.mark.slow

IN_TOWN = 'WHERE <towns><row><{}>"Lund"</></></> IN "db" CONSTRUCT <hit/>'


@pytest.mark.parametrize("engine", ["postgresql", "mariadb"])
def test_a_server_is_a_live_source_whose_password_is_not_kept(engine, tmp_path, monkeypatch):
    server = server_or_skip(engine)
    name = server.new_database(
        "CREATE TABLE towns (name TEXT, size INTEGER)", "INSERT INTO towns VALUES ('Oslo', 7)"
    )
    done = sourcewise(
        "init", "base", server.url(name), f"twin={server.url(name)}?connect_timeout=30", cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr
    assert f"export {password_variable('twin')}=" in done.stdout
    written = [file.read_text() for file in tmp_path.rglob("*") if file.is_file()]
    assert PASSWORD not in "".join([done.stdout, done.stderr, *written])

    # Without the password, the stored profile serves.
    shown = sourcewise("schema", "twin", "--base", "base", cwd=tmp_path).stdout
    assert "table towns: about 1 row" in shown
    assert "from the stored profile" in shown
    base = SelectionBase.load(tmp_path / "base")
    assert set(base.select(IN_TOWN.format("name")).candidates) == {name, "twin"}
    assert base.select(IN_TOWN.format("county")).status == "no_source"
    assert base.select(f"SELECT size FROM {'public' if engine == 'postgresql' else name}.towns").selected
    assert base.select("SELECT size FROM other.towns").status == "no_source"

    monkeypatch.setenv(password_variable("twin"), PASSWORD)
    server.run(name, "ALTER TABLE towns ADD county TEXT")
    assert list(SelectionBase.load(tmp_path / "base").select(IN_TOWN.format("county")).candidates) == ["twin"]


def test_a_url_in_the_place_of_the_folder_is_not_made_one(tmp_path):
    done = sourcewise("init", f"postgresql://al:{PASSWORD}@localhost/shop", "more.csv", cwd=tmp_path)
    assert (done.returncode, PASSWORD in done.stderr, list(tmp_path.iterdir())) == (2, False, [])
