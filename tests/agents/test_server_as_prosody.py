"""One script of conversations, run on the embedded server and on Prosody. Each client must hear the same."""

import asyncio
import contextlib

import pytest

from tests.support.peers import Peer, until
from tests.support.servers import embedded_server, prosody
from tests.support.stream import Stream, name

pytestmark = pytest.mark.slow

ROSTER = "<iq type='get' id='r'><query xmlns='jabber:iq:roster'/></iq>"
EDIT = "<iq type='set' id='e'><query xmlns='jabber:iq:roster'>{}</query></iq>"
PING = "<iq type='get' id='{}' to='{}'><ping xmlns='urn:xmpp:ping'/></iq>"
ARRIVE, LEAVE = f"{ROSTER}<presence/>", None

SCRIPT = [
    ("ann/a", ARRIVE),
    ("bob/b", ARRIVE),
    ("cid/c", ARRIVE),
    ("cid/c", LEAVE),
    # Subscriptions, with the repeats that make clients loop on a server without rosters.
    ("ann/a", "<presence type='subscribe' to='bob@localhost'/>"),
    ("ann/a", "<presence type='subscribe' to='bob@localhost'/>"),
    ("bob/b", "<presence type='subscribed' to='ann@localhost'/>"),
    ("ann/a", "<presence type='subscribe' to='bob@localhost'/>"),
    ("bob/b", "<presence type='subscribe' to='ann@localhost/a'/>"),
    ("ann/a", "<presence type='subscribed' to='bob@localhost'/>"),
    ("bob/b", "<presence><show>away</show><status>lunch</status></presence>"),
    ("ann/a", ROSTER),
    ("ann/a", "<presence type='probe' to='bob@localhost'/>"),
    # A request waits for one who is away, and can be turned down.
    ("ann/a", "<presence type='subscribe' to='cid@localhost'/>"),
    ("cid/c", ARRIVE),
    ("cid/c", "<presence type='unsubscribed' to='ann@localhost'/>"),
    # Messages.
    (
        "ann/a",
        "<message type='chat' id='1' to='bob@localhost'><body>é &amp;</body><thread>t</thread></message>",
    ),
    ("ann/a", "<message type='chat' id='2' to='bob@localhost/gone'><body>to the account</body></message>"),
    ("bob/second", f"{ROSTER}<presence><priority>5</priority></presence>"),
    ("ann/a", "<message type='chat' id='3' to='BOB@localhost'><body>to the first in rank</body></message>"),
    ("ann/a", "<message type='headline' id='4' to='bob@localhost'><body>to both</body></message>"),
    ("ann/a", "<message type='groupchat' id='5' to='bob@localhost'><body>refused</body></message>"),
    ("ann/a", "<message type='chat' id='6' to='nobody@localhost/x'><body>bounced</body></message>"),
    ("ann/a", "<message type='error' id='7' to='nobody@localhost'/>"),
    ("ann/a", "<message id='8' from='cid@localhost/c' to='bob@localhost/b'><body>forged</body></message>"),
    ("bob/second", LEAVE),
    # Requests.
    ("ann/a", PING.format("p1", "bob@localhost/b")),
    ("bob/b", "<iq type='result' id='p1' to='ann@localhost/a'/>"),
    ("ann/a", PING.format("p2", "bob@localhost/gone")),
    ("ann/a", "<iq type='get' id='u'><query xmlns='urn:example:unknown'/></iq>"),
    # Directed presence.
    ("cid/c", "<presence to='bob@localhost'/>"),
    ("cid/c", LEAVE),
    # Editing the roster.
    ("ann/a", EDIT.format("<item jid='bob@localhost' name='B'><group>g</group></item>")),
    ("ann/a", EDIT.format("<item jid='dee@localhost' subscription='remove'/>")),
    ("ann/a", EDIT.format("<item jid='cid@localhost' subscription='remove'/>")),
    ("ann/a", EDIT.format("")),
    ("bob/b", LEAVE),
    ("bob/b", ARRIVE),
    ("ann/a", "<presence type='unsubscribe' to='bob@localhost'/>"),
    ("ann/a", "<presence type='unsubscribed' to='bob@localhost'/>"),
    ("bob/b", "<presence><show>dnd</show></presence>"),
    ("bob/b", ROSTER),
]


def gist(stanza):
    """What a client acts on. Ids of the server's own making, times and sentences differ between servers."""
    details = [
        (name(part), (part.text or "").strip(), *sorted(part.items() if name(part) == "item" else ()))
        for part in stanza.iter()
        if part is not stanza and name(part) not in ("delay", "text", "status")
    ]
    own_id = None if stanza.get("type") == "set" or name(stanza) == "presence" else stanza.get("id")
    return name(stanza), stanza.get("type"), stanza.get("from"), own_id, *details


def heard_by(stream):
    stream.send(PING.format("done", "localhost"))
    heard = set()
    while (stanza := stream.receive()).get("id") != "done":
        heard.add(gist(stanza))
    return heard


def transcript(server):
    """For each step, what each client has heard. A repeated presence or roster item is no news."""
    streams, steps, shown = {}, [], {}

    def is_news(client, stanza):
        if stanza[:2] == ("iq", "set"):
            subject = client, "roster", dict(stanza[5][2:])["jid"]
        elif stanza[:2] in (("presence", None), ("presence", "unavailable")):
            subject = client, stanza[2]
        else:
            return True
        before, shown[subject] = shown.get(subject), stanza
        return before != stanza

    with contextlib.ExitStack() as cleanup:
        for client, text in SCRIPT:
            if client not in streams:
                user, resource = client.split("/")
                streams[client] = cleanup.enter_context(contextlib.closing(Stream(server.port)))
                streams[client].register(user, "secret")
                assert streams[client].authenticate(user, "secret")
                streams[client].bind(resource)
            if text is LEAVE:
                leaving = streams.pop(client)
                leaving.send("</stream:stream>")
                while leaving.receive() is not None:
                    pass
            else:
                streams[client].send(text)
            order = sorted(streams, key=lambda other, client=client: other != client)
            steps.append({one: {s for s in heard_by(streams[one]) if is_news(one, s)} for one in order})
    return steps


def test_clients_hear_the_same_on_both_servers(tmp_path):
    with prosody(tmp_path) as real, embedded_server(tmp_path) as embedded:
        expected, found = transcript(real), transcript(embedded)
    assert sum(len(heard) for step in expected for heard in step.values()) > len(SCRIPT)
    for step, on_prosody, on_embedded in zip(SCRIPT, expected, found, strict=True):
        assert on_embedded == on_prosody, step


async def test_two_spade_agents_subscribe_to_each_other_and_fall_quiet(tmp_path):
    with embedded_server(tmp_path) as server:
        ann, bob = Peer(server.login("ann")), Peer(server.login("bob"))
        async with contextlib.AsyncExitStack() as running:
            stanzas = []
            for agent in ann, bob:
                running.push_async_callback(agent.stop)
                await agent.start()
                agent.presence.approve_all = True
                agent.presence.set_available()
                agent.client.add_filter("in", lambda stanza: stanzas.append(stanza) or stanza)
            ann.presence.subscribe("bob@localhost")
            await until(lambda: ann.client.client_roster["bob@localhost"]["to"])
            for _ in range(25):  # round trips, in each of which a loop would go on
                await asyncio.gather(*(agent.client.get_roster() for agent in (ann, bob)))
    assert sum(stanza.name == "presence" for stanza in stanzas) < 20
