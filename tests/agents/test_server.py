"""The embedded server, as a process of its own."""

import contextlib
import socket

import pytest

from sourcewise.agents.xmpp.spade_import import import_spade
from tests.support.processes import listening
from tests.support.servers import embedded_server
from tests.support.stream import HEADER, Stream, name

import_spade()

from sourcewise.agents.server.connection import MAX_STANZA_BYTES  # noqa: E402

PING = "<iq type='get' id='ping' to='{}'><ping xmlns='urn:xmpp:ping'/></iq>"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with embedded_server(tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture
def connect(server):
    with contextlib.ExitStack() as streams:
        yield lambda: streams.enter_context(contextlib.closing(Stream(server.port)))


@pytest.fixture
def guest(connect):
    def log_in(user):
        stream = connect()
        stream.register(user, "open-sesame")
        assert stream.authenticate(user, "open-sesame")
        stream.bind()
        return stream

    return log_in


def condition(error):
    assert name(error) == "error"
    return name(error[0])


def test_it_listens_on_one_loopback_port(server):
    assert listening(server.process.pid) == {("127.0.0.1", server.port)}


@pytest.mark.parametrize("stanza", ["message", "presence", "iq"])
def test_no_account_speaks_as_another(guest, stanza):
    mallory, bob = guest("mallory"), guest("bob")
    mallory.send(f"<{stanza} from='selector@localhost' to='{bob.jid}'/>")
    assert bob.receive().get("from") == mallory.jid


@pytest.mark.parametrize(
    "user",
    [
        "selector",
        "SELECTOR",
        "ｓelector",
        "selec\u00adtor",
        "sourcewise",
        "s_hitchcock.source",
        "later.source",
    ],
)
def test_the_societys_accounts_cannot_be_taken_under_any_spelling(connect, user):
    stream = connect()
    assert not stream.register(user, "mine")
    assert not stream.authenticate(user, "mine")


@pytest.mark.parametrize("user", ["", "selector@localhost/x", "localhost/x", "a b"])
def test_a_name_that_is_no_account_is_refused(connect, user):
    assert not connect().register(user, "mine")


def test_accounts_outlast_a_restart(server, connect):
    assert connect().register("carol", "first")
    server.kill()
    server.start()
    assert not connect().register("carol", "second")
    assert not connect().authenticate("carol", "second")
    assert connect().authenticate("carol", "first")
    assert not connect().register("selector", "mine")
    assert connect().authenticate("selector", server.login("selector").password)


def test_no_password_is_logged_or_stored(server, guest, connect):
    guest("dave")
    assert not connect().authenticate("dave", "wrong-guess")
    kept = b"".join(file.read_bytes() for file in server.folder.rglob("*") if file.is_file())
    assert b"dave@localhost" in kept
    assert b"open-sesame" not in kept
    assert b"wrong-guess" not in kept


def test_nothing_is_carried_before_login(connect, guest):
    bob, stranger = guest("bob"), connect()
    assert name(stranger.exchange(f"<message to='{bob.jid}'><body>hello</body></message>")) == "failure"
    assert name(bob.exchange(PING.format("localhost"))) == "iq"


def test_an_xml_bomb_is_refused(server):
    entities = "".join(f"<!ENTITY e{n} '{f'&e{n - 1};' * 10}'>" for n in range(1, 10))
    bomb = HEADER.replace("?>", f"?><!DOCTYPE s [<!ENTITY e0 'ha'>{entities}]>") + "<message>&e9;</message>"
    with socket.create_connection(("127.0.0.1", server.port), timeout=30) as link:
        link.sendall(bomb.encode())
        assert b"restricted-xml" in link.makefile("rb").read()


@pytest.mark.parametrize(
    ("payload", "expected"),
    [
        pytest.param("<a>" * 100, "policy-violation", id="deep"),
        pytest.param("<a/>" * 10_000, "policy-violation", id="wide"),
        pytest.param("a" * MAX_STANZA_BYTES, "policy-violation", id="long"),
        pytest.param("&bomb;", "not-well-formed", id="entity"),
        pytest.param("\x00", "not-well-formed", id="nul"),
    ],
)
def test_a_bad_stanza_ends_its_senders_stream_alone(guest, payload, expected):
    mallory, bob = guest("mallory"), guest("bob")
    assert condition(mallory.exchange(f"<message to='{bob.jid}'>{payload}")) == expected
    assert bob.exchange(PING.format("localhost")).get("type") == "result"


def test_large_bodies_arrive_intact_and_in_order(guest):
    alice, bob = guest("alice"), guest("bob")
    for number in range(40):  # together, more than one stanza may hold
        alice.send(f"<message to='{bob.jid}'><body>{number}{'&lt;é&gt;' * 50_000}</body></message>")
    for number in range(40):
        assert bob.receive().findtext("{*}body") == f"{number}{'<é>' * 50_000}"


def test_a_bare_address_reaches_every_session_and_a_full_one_only_its_own(guest):
    alice, first, second = guest("alice"), guest("erin"), guest("erin")
    alice.send(f"<message id='1' to='{first.jid}'/><message id='2' to='Erin@localhost'/>")
    assert [first.receive().get("id"), first.receive().get("id"), second.receive().get("id")] == [
        "1",
        "2",
        "2",
    ]


@pytest.mark.parametrize("to", ["nobody@localhost", "bob@elsewhere.invalid", "@@"])
def test_a_message_to_nobody_bounces(guest, to):
    bounce = guest("alice").exchange(f"<message id='7' to='{to}'><body>hello</body></message>")
    assert (bounce.get("type"), bounce.get("id"), bounce.get("from")) == ("error", "7", to)


def test_those_who_saw_a_session_arrive_see_it_die(guest):
    source, watcher = guest("frank"), guest("watcher")
    source.send("<presence to='watcher@localhost'/>")
    assert watcher.receive().get("type") is None
    source.close()
    gone = watcher.receive()
    assert (gone.get("type"), gone.get("from")) == ("unavailable", source.jid)
    assert watcher.exchange(PING.format(source.jid)).get("type") == "error"
