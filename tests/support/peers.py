"""Other people's agents: plain SPADE, knowing nothing of Sourcewise but the documented messages."""

import asyncio
import json
import uuid

from sourcewise.agents.xmpp.spade_import import import_spade
from tests.support.processes import PATIENCE

_policy = asyncio.get_event_loop_policy()
import_spade()

from spade.agent import Agent  # noqa: E402
from spade.behaviour import CyclicBehaviour  # noqa: E402
from spade.message import Message  # noqa: E402

SELECTOR = "selector@localhost"
ENDINGS = ("inform", "refuse", "failure", "not-understood")


async def until(condition, seconds=PATIENCE):
    """The first true value of `condition`."""
    async with asyncio.timeout(seconds):
        while not (value := condition()):
            await asyncio.sleep(0.01)
    return value


def outcome(message):
    return message.get_metadata("performative"), message.get_metadata("x-reason")


def listed(inform, key):
    return json.loads(inform.get_metadata(key) or "[]")


def failovers(inform):
    return [(one["source"], one["reason"]) for one in listed(inform, "x-failovers")]


class Peer(Agent):
    """Keeps all that it hears. As a source, it hands each query to `on_query`, which by default answers."""

    def __init__(self, login):
        super().__init__(login.jid, login.password, port=login.addresses[0][1])
        asyncio.set_event_loop_policy(_policy)
        self.set_loop(asyncio.get_running_loop())
        self.container.unregister(login.jid)
        self.heard = []
        self.on_query = self.answer
        self._mailbox = _Mailbox()
        self._tasks = []
        self.add_behaviour(self._mailbox)

    async def stop(self):
        for task in self._tasks:
            task.cancel()
        await super().stop()

    async def tell(self, performative, body="-", to=SELECTOR, **metadata):
        """Sends a message, and gives its conversation-id."""
        metadata = {key.replace("_", "-"): value for key, value in metadata.items()}
        metadata = {"performative": performative, "conversation-id": uuid.uuid4().hex, **metadata}
        await self._mailbox.send(Message(to=to, body=body, metadata=metadata))
        return metadata["conversation-id"]

    def replies(self, conversation):
        return [message for message in self.heard if message.get_metadata("conversation-id") == conversation]

    def received(self, performative):
        return [message for message in self.heard if message.get_metadata("performative") == performative]

    async def ending(self, conversation):
        endings = await until(lambda: [m for m in self.replies(conversation) if outcome(m)[0] in ENDINGS])
        return endings[0]

    async def ask(self, query, **metadata):
        return await self.ending(await self.tell("query-ref", query, **metadata))

    async def request(self, action, body="-", **metadata):
        return await self.ending(await self.tell("request", body, x_action=action, **metadata))

    async def catch_up(self):
        """Returns once whatever the selector has so far sent to us has arrived."""
        await self.request("search")

    async def reply(self, message, performative, body="-", **metadata):
        reply = message.make_reply()
        reply.body = body
        for key, value in {"performative": performative, **metadata}.items():
            reply.set_metadata(key.replace("_", "-"), value)
        await self._mailbox.send(reply)

    async def answer(self, query):
        await self.reply(query, "inform", f"<from>{self.name}</from>")

    def hear(self, message):
        self.heard.append(message)
        if outcome(message)[0] == "query-ref" and self.on_query:
            self._tasks.append(asyncio.create_task(self.on_query(message)))


class _Mailbox(CyclicBehaviour):
    async def run(self):
        if message := await self.receive(timeout=0.2):
            self.agent.hear(message)
