import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sourcewise.agents.server.accounts import Accounts
from sourcewise.config.errors import InputError
from sourcewise.config.login import login_for
from sourcewise.config.society import Society
from sourcewise.config.state import Running, StateFolder

ACCOUNT = "films.source@example.org"


@pytest.fixture
def state(tmp_path):
    return StateFolder.open(tmp_path / "state")


def on_server(**settings):
    return Society.model_validate({"server": {"domain": "example.org", **settings}})


def write_password(state, content, mode):
    state.passwords.mkdir()
    (state.passwords / "films.source").write_bytes(content)
    (state.passwords / "films.source").chmod(mode)


def test_the_secret_is_private_and_lasting(state):
    assert (state.path / "secret").stat().st_mode & 0o777 == 0o600
    assert StateFolder.open(state.path).secret() == state.secret()


def test_a_later_format_is_refused(state):
    (state.path / "state.json").write_text('{"format": 2}')
    with pytest.raises(InputError, match="reads state format 1, not 2"):
        StateFolder.at(state.path)


def test_a_record_counts_only_while_its_process_lives(state):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as process:
        running = Running({}, 5222, "http://127.0.0.1:8722/", pid=process.pid)
        state.announce(running)
        assert state.running() == running
        process.kill()
    assert state.running() is None


def test_the_record_holds_only_what_release_1_0_can_read(state):
    source = {"profile": False, "process": "shared", "withhold": ["*"]}
    society = Society.model_validate({"sources": {"a": source}, "limits": {"subscriptions": 1, "sources": 9}})
    running = Running(society.as_table(), 5222, "http://127.0.0.1:8722/", problems={"a": "refused"})
    state.announce(running)
    assert state.running() == running
    record = json.loads((state.path / "running.json").read_text())
    assert record.keys() == {"settings", "port", "console", "ready", "agents", "pid", "born"}
    assert record["settings"] == {"sources": {"a": {"profile": False}}, "limits": {"sources": 9}}


@pytest.mark.parametrize("left", [None, '{"pid": 1, "problems": {"a": "refused"}}', "{"])
def test_problems_that_this_up_did_not_write_are_ignored(state, left):
    state.announce(Running({}, 5222, "http://127.0.0.1:8722/"))
    (state.path / "problems.json").unlink()
    if left:
        (state.path / "problems.json").write_text(left)
    assert state.running().problems == {}


async def test_format_1_still_opens(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "formats/state-1", tmp_path / "state")
    (folder / "secret").chmod(0o600)
    state = StateFolder.open(folder)
    assert login_for("selector@localhost", Society(), state).password.startswith("0b5a7b2abdc38963")
    assert await Accounts(state, Society().owns).admits("alice@localhost", "wonderland")


def test_a_password_comes_from_the_environment_and_is_never_shown(state, monkeypatch):
    monkeypatch.setenv("SOURCEWISE_PASSWORD", "general")
    assert login_for(ACCOUNT, on_server(), state).password == "general"
    monkeypatch.setenv("SOURCEWISE_PASSWORD_FILMS_SOURCE", "particular")
    login = login_for(ACCOUNT, on_server(), state)
    assert (login.password, login.verify, login.addresses) == ("particular", True, (("example.org", 5222),))
    assert "particular" not in repr(login)


@pytest.mark.parametrize("content", [b"hunter2", b"hunter2\n", b"\xef\xbb\xbfhunter2\r\n"])
def test_a_password_comes_from_a_private_file(state, content):
    write_password(state, content, 0o600)
    assert login_for(ACCOUNT, on_server(), state).password == "hunter2"


def test_a_password_that_others_can_read_is_refused(state):
    write_password(state, b"hunter2", 0o640)
    with pytest.raises(InputError, match="chmod 600"):
        login_for(ACCOUNT, on_server(), state)


def test_a_missing_password_says_where_to_put_it(state):
    with pytest.raises(InputError, match="SOURCEWISE_PASSWORD_FILMS_SOURCE"):
        login_for(ACCOUNT, on_server(), state)


def test_a_file_that_is_no_certificate_is_refused(state):
    with pytest.raises(InputError, match="no certificate"):
        login_for(ACCOUNT, on_server(ca_file=state.path / "state.json"), state)
