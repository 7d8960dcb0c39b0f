"""An XMPP stream spoken by hand, for what no well-behaved library would send."""

import base64
import socket
import ssl
from xml.etree.ElementTree import XMLPullParser

from tests.support.processes import PATIENCE

HEADER = (
    "<?xml version='1.0'?><stream:stream to='localhost' version='1.0' xmlns='jabber:client' "
    "xmlns:stream='http://etherx.jabber.org/streams'>"
)


def name(element):
    return element.tag.rpartition("}")[2]


class Stream:
    def __init__(self, port, domain="localhost"):
        self._header = HEADER.replace("localhost", domain)
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=PATIENCE)
        self.jid, self.raw = None, b""
        self._open()
        self.exchange("<starttls xmlns='urn:ietf:params:xml:ns:xmpp-tls'/>")
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        self.socket = context.wrap_socket(self.socket)
        self._open()

    def register(self, user, password):
        """Whether the account was made."""
        form = f"<username>{user}</username><password>{password}</password>"
        reply = self.exchange(f"<iq type='set' id='r'><query xmlns='jabber:iq:register'>{form}</query></iq>")
        return reply.get("type") == "result"

    def authenticate(self, user, password):
        plain = base64.b64encode(f"\0{user}\0{password}".encode()).decode()
        reply = self.exchange(
            f"<auth xmlns='urn:ietf:params:xml:ns:xmpp-sasl' mechanism='PLAIN'>{plain}</auth>"
        )
        return name(reply) == "success"

    def bind(self, resource=""):
        self._open()
        asked = f"<resource>{resource}</resource>" if resource else ""
        reply = self.exchange(
            f"<iq type='set' id='b'><bind xmlns='urn:ietf:params:xml:ns:xmpp-bind'>{asked}</bind></iq>"
        )
        self.jid = reply.findtext(".//{*}jid")

    def send(self, text):
        self.socket.sendall(text.encode())

    def exchange(self, text):
        self.send(text)
        return self.receive()

    def receive(self):
        """The next stanza, or None if the server has closed the connection."""
        while True:
            for event, element in self._parser.read_events():
                self._depth += 1 if event == "start" else -1
                if event == "end" and self._depth == 1:
                    return element
            if not (data := self.socket.recv(2**16)):
                return None
            self.raw = self.raw[-(2**16) :] + data
            self._parser.feed(data)
            if hasattr(self._parser, "flush"):
                self._parser.flush()

    def close(self):
        self.socket.close()

    def _open(self):
        self._parser, self._depth = XMLPullParser(("start", "end")), 0
        self.exchange(self._header)
