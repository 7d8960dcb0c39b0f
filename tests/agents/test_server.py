"""The embedded server, as a process of its own."""

import asyncio
import contextlib
import re
import socket
from xml.etree.ElementTree import fromstring, tostring

import pytest

from sourcewise.agents.server import waiting
from sourcewise.agents.server.connection import MAX_STANZA_BYTES
from tests.support.processes import listening
from tests.support.servers import embedded_server
from tests.support.stream import HEADER, Stream, name

pytestmark = pytest.mark.slow

PING = "<iq type='get' id='ping' to='{}'><ping xmlns='urn:xmpp:ping'/></iq>"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with embedded_server(tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture
def connect(server):
    with contextlib.ExitStack() as streams:
        yield lambda *domain: streams.enter_context(contextlib.closing(Stream(server.port, *domain)))


@pytest.fixture
def guest(connect):
    def log_in(user, *domain):
        stream = connect(*domain)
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


@pytest.mark.parametrize("to", ["selector@localhost", "nobody@localhost/gone", "bob@elsewhere.invalid", "@@"])
def test_a_message_to_nobody_bounces(guest, to):
    bounce = guest("alice").exchange(f"<message id='7' to='{to}'><body>hello</body></message>")
    assert (bounce.get("type"), bounce.get("id"), bounce.get("from")) == ("error", "7", to)


def test_a_message_to_the_loopback_address_arrives(guest):
    alice, bob = guest("alice"), guest("bert")
    alice.send("<message id='1' to='bert@127.0.0.1'/>")
    assert bob.receive().get("to") == "bert@localhost"


def test_an_agent_of_the_loopback_address_does_not_meet_itself(guest):
    agent = guest("by-number", "127.0.0.1")
    assert name(agent.exchange("<presence/>" + PING.format("127.0.0.1"))) == "iq"
    assert name(guest("by-name").exchange("<presence/>" + PING.format("localhost"))) == "presence"


def test_a_message_waits_for_an_agent_that_starts_a_moment_later(guest):
    alice = guest("alice")
    alice.exchange(
        "<message id='1' to='late@localhost'/><message id='2' to='late@localhost'/>"
        + PING.format("localhost")
    )
    late = guest("late")
    assert name(late.exchange("<presence/>")) == "presence"
    assert [late.receive().get("id"), late.receive().get("id")] == ["1", "2"]


async def test_a_message_that_nobody_takes_is_given_up(monkeypatch):
    monkeypatch.setattr(waiting, "WAIT_SECONDS", 0)
    monkeypatch.setattr(waiting, "MAX_WAITING_BYTES", 5000)
    messages, too_large, too_late = waiting.WaitingMessages(), asyncio.Event(), asyncio.Event()
    messages.hold("a", b"x" * 5000, too_large.set)
    messages.hold("a", b"x", too_late.set)
    assert (too_large.is_set(), too_late.is_set()) == (True, False)
    await too_late.wait()
    assert messages.take("a") == []


def test_no_element_has_a_prefix_and_the_content_is_kept(guest):
    alice, bob = guest("alice"), guest("bob")
    inner = "<p:x xmlns:p='urn:a' p:k='&quot;&#10;'>a&#13;<y xmlns=''/>b<p:z/></p:x>"
    alice.send(f"<message xml:lang='en' to='{bob.jid}'>{inner}</message>")
    assert tostring(bob.receive()[0]) == tostring(fromstring(inner))
    assert not re.search(rb"<(?!/?stream:)[\w/]+:", bob.raw)


def test_subscriptions_outlast_a_restart(server, guest):
    fan, star = guest("fan"), guest("star")
    fan.exchange(f"<presence type='subscribe' to='star@localhost'/>{PING.format('localhost')}")
    star.exchange(f"<presence type='subscribed' to='fan@localhost'/>{PING.format('localhost')}")
    server.kill()
    server.start()
    roster = guest("fan").exchange("<iq type='get' id='r'><query xmlns='jabber:iq:roster'/></iq>")
    assert [item.attrib for item in roster[0]] == [{"jid": "star@localhost", "subscription": "to"}]


def test_those_who_saw_a_session_arrive_see_it_die(guest):
    source, watcher = guest("frank"), guest("watcher")
    source.send("<presence to='watcher@localhost'/>")
    assert watcher.receive().get("type") is None
    source.close()
    gone = watcher.receive()
    assert (gone.get("type"), gone.get("from")) == ("unavailable", source.jid)
    assert watcher.exchange(PING.format(source.jid)).get("type") == "error"
