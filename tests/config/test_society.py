import shutil
from pathlib import Path

import pytest

from sourcewise.config.errors import InputError
from sourcewise.config.layout import locate_base
from sourcewise.config.live_society import LiveSociety
from sourcewise.config.society import Society, data_location, load_society
from tests.support.processes import wait_for

ROOT = Path(__file__).parents[2]


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "society.toml").write_bytes(text.encode(encoding))
        return load_society(locate_base(tmp_path))

    return load


def test_on_the_embedded_server_guests_ask_and_register_new_names():
    society = load_society(locate_base("movies"))
    assert society.selector_accounts == ("selector@localhost",)
    assert society.may_ask("guest@localhost")
    assert society.may_register("guest@localhost", "s_New")
    assert not society.may_register("guest@localhost", "s_Hitchcock")
    assert not society.may_register(society.source_account("s_Horror60"), "s_Hitchcock")
    assert society.may_register("s_hitchcock.source@localhost", "s_Hitchcock")


def test_on_a_real_server_strangers_are_out_by_default(load):
    society = load("[server]\ndomain = 'Example.org'\n[sources.films]")
    assert society.may_ask("alice@example.org")
    assert not society.may_ask("alice@example.org.invalid")
    assert not society.may_register("alice@example.org", "new")
    assert society.may_register("films.source@example.org", "films")


def test_lists_narrow_who_asks_and_registers(load):
    society = load(
        """
        sources.private.askers = ["Alice"]
        sources.lab_own = {}
        [access]
        ask = ["alice", "team-*"]
        register."lab_*" = ["bob"]
        """
    )
    askers = ["alice@localhost", "team-1@localhost", "bob@localhost", "sourcewise@localhost"]
    assert [society.may_ask(account) for account in askers] == [True, True, False, True]
    assert [society.may_use(account, "private") for account in askers] == [True, False, False, False]
    assert [society.may_use(account, "lab_own") for account in askers] == [True, True, False, True]
    assert [society.may_register("bob@localhost", name) for name in ("lab_1", "x", "lab_own")] == [
        True,
        False,
        False,
    ]
    assert Society.model_validate(society.as_table()) == society


def test_a_base_adds_to_the_society_that_it_extends(load, tmp_path):
    (tmp_path / "base.toml").write_text("extends = 'movies'")
    society = load("[sources.mine]\ndata = 'mine.xml'\n[sources.s_Hitchcock]\naskers = ['alice']")
    assert society.sources["mine"].data == tmp_path / "mine.xml"
    assert society.sources["s_Hitchcock"].data.is_file()
    assert society.sources["s_Hitchcock"].askers == ("alice",)


def test_any_name_gets_an_account_of_its_own():
    names = ["My Films", "my-films", "My/Films", "映画", "音楽", "selector"]
    accounts = {Society().source_account(name) for name in names}
    assert len(accounts) == len(names)
    assert all(account.isascii() and Society().owns(account) for account in accounts)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it(load, encoding):
    assert list(load('format = 1\r\n[sources."Cafe\u0301"]\r\n', encoding).sources) == ["Café"]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("\nformat = 2", 2, "reads format 1, not 2"),
        ("[sources.a]\n\ndata = ", 3, "Invalid value"),
        (
            "[sources.a]\ndata = 'x'\n[sources.b]\ndatta = 'x'",
            4,
            "sources.b.datta: unknown key; did you mean data?",
        ),
        ("[limits]\n# a comment\nlease_seconds = -1", 3, "greater than 0"),
        ("[access]\nask = [\n'alice',\n'a b',\n]", 2, "'a b' is not an account"),
        ("[access]\nask = 'alice'", 2, "must be a list"),
        ("\nsources = ['a']", 2, "must be a table"),
        ("\n[server]\naddresses = ['host']", 2, "server.domain: field required"),
        ("[server]\ndomain = 'x'\naddresses = ['host:port']", 3, "server.addresses"),
        ("[server]\ndomain = 'x'\npassword = 'hunter2'", 3, "never from this file"),
        ("[sources.Films]\n[sources.films]", 2, "sources.Films has the account films.source@localhost"),
        ("selectors = ['selector@example.org']", 1, "add a [server] table"),
    ],
)
def test_a_mistake_has_its_line_and_cause(load, tmp_path, text, line, cause):
    with pytest.raises(InputError) as raised:
        load(text)
    assert (raised.value.file, raised.value.line) == (str(tmp_path / "society.toml"), line)
    assert cause in raised.value.cause
    assert "hunter2" not in str(raised.value)


def test_a_missing_data_file_is_traced_to_its_line(load, tmp_path):
    society = load("[sources.a]\nprofile = false\ndata = 'gone.xml'")
    with pytest.raises(InputError, match=r"society.toml:3: sources.a.data: there is no file .*gone.xml"):
        data_location(locate_base(tmp_path), society, "a")


def test_a_live_society_follows_good_edits_only(load, tmp_path, caplog):
    load("access.ask = ['alice']")
    live = LiveSociety(locate_base(tmp_path))
    (tmp_path / "society.toml").write_text("access.ask = [")
    wait_for(lambda: live.current and "the old ones stay" in caplog.text, "the report")
    assert not live.current.may_ask("bob@localhost")
    (tmp_path / "society.toml").write_text("access.ask = ['bob']")
    wait_for(lambda: live.current.may_ask("bob@localhost"), "the new list")


def test_the_deployment_example_loads(tmp_path):
    shutil.copy(ROOT / "deploy/society.toml", tmp_path)
    society = load_society(locate_base(tmp_path))
    assert society.selector_accounts == ("selector-1@example.org", "selector-2@example.org")
    assert society.may_register("partner@example.org", "partner_films")


def test_format_1_still_opens():
    folder = ROOT / "tests/formats/society-1"
    society = load_society(locate_base(folder))
    assert society.sources["films"].mapping == folder / "films.toml"
    assert society.source_account("archive") == "archive@example.net"
    assert (society.limits.lease_seconds, society.learn) == (10, False)


def test_the_reference_names_every_limit():
    reference = (ROOT / "docs/society.md").read_text()
    assert [key for key in type(Society().limits).model_fields if f"| `{key}` |" not in reference] == []
