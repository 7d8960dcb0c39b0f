"""A small society inside the test's own event loop. Every message still crosses a real XMPP server."""

import asyncio
import contextlib
import functools
import signal
import uuid

from sourcewise.agents.client import Client
from sourcewise.config.limits import Limits
from tests.support.peers import SELECTOR, Peer, outcome

QUERY = 'WHERE <shop><item>$i</></> IN "shop" CONSTRUCT <got>$i</>'
POLICY = """\
query_source(S,Q) :- name(any(Q)), source(S), query(Q).
:~ query_source(S,Q), price(S,N). [N@1]
:~ query_source(S,Q), feedback(S,bad,N). [N@2]
:~ query_source(S,Q), asker(thorough), not thorough(S). [1@3]
:~ query_source(S,Q), cannot_answer(S,Q). [1@4]
"""
DOMAIN = ":- price(S,N), N < 0.\n"
# For tests that move the clock: they must reach only the limits that they are about.
ROOMY = {"silence_seconds": 40, "evaluation_seconds": 900, "selection_seconds": 900, "cool_down_seconds": 900}


def shop(*items):
    return "<shop>" + "".join(f"<item>{item}</item>" for item in items) + "</shop>"


@contextlib.contextmanager
def frozen(server):
    server.process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        server.process.send_signal(signal.SIGCONT)


class Stage(contextlib.AsyncExitStack):
    """The cheapest source is chosen. All that it starts is stopped with it."""

    def __init__(self, server, folder):
        super().__init__()
        self.server = server
        self.folder = folder
        self.base = folder / "base"
        (self.base / "sources").mkdir(parents=True)
        (self.base / "policy.lp").write_text(POLICY)
        (self.base / "domain.lp").write_text(DOMAIN)

    async def started(self, agent):
        self.push_async_callback(agent.stop)
        await agent.start()
        return agent

    async def selector(self, user="selector", limits=None, **options):
        from sourcewise.agents.selector import SelectorAgent

        log = self.folder / f"{uuid.uuid4().hex}.sqlite"
        # A short lease is a short wait for sources after the start; sources ask for leases of their own.
        limits = Limits(**{"lease_seconds": 0.1, **(limits or {})})
        return await self.started(
            SelectorAgent(self.server.login(user), self.base, log, limits=limits, **options)
        )

    async def source(self, name, price, data=None, kind="xml", selectors=(SELECTOR,), limits=None, **options):
        from sourcewise.agents.source import SourceAgent

        file = self.folder / f"{name}.{kind}"
        file.write_text(data or shop(name))
        (self.base / "sources" / f"{name}.lp").write_text(f"price({name},{price}).")
        limits = Limits(**{"lease_seconds": 300, **(limits or {})})  # so that a busy machine ends no lease
        options |= {"base": self.base, "selectors": selectors, "limits": limits}
        source = await self.started(SourceAgent(self.server.login(name), name, file, **options))
        await asyncio.wait_for(source.registered.wait(), 60)
        return source

    async def function_source(self, name, evaluate, may_ask=lambda account: True):
        """Our own source conversation around a function, at the price of 1 and without any worker."""
        from sourcewise.agents.base.agent import BaseAgent
        from sourcewise.behaviours.calls import opening
        from sourcewise.behaviours.source.answer import Evaluate, SourceContext

        agent = await self.started(BaseAgent(self.server.login(name), None))
        agent.answer({"ask": functools.partial(Evaluate, SourceContext(name, {SELECTOR}, may_ask, evaluate))})
        parameters = {"x-source": name, "x-lease": "600"}
        await agent.calls.call(opening(SELECTOR, "register", f"price({name},1).", parameters), 60)
        return agent

    async def peer(self, user="ann"):
        return await self.started(Peer(self.server.login(user)))

    async def stranger(self, name, price, lease=300, more=""):
        """A plain SPADE agent that has registered as a source."""
        peer = await self.peer(name)
        granted = await peer.request(
            "register", f"price({name},{price}). {more}", x_source=name, x_lease=str(lease)
        )
        assert outcome(granted) == ("inform", None), granted.body
        return peer

    async def client(self, user="cat", selectors=SELECTOR, **options):
        return await self.started(Client(self.server.login(user), selectors, **options))
