"""A plain SPADE agent asks a question. Start `sourcewise up`, then: plain_asker.py QUERY [PORT]"""

import base64
import gzip
import sys
import uuid
from pathlib import Path

import spade

THREAD = uuid.uuid4().hex  # replies repeat it, which tells them from any left over from an earlier run


class Ask(spade.behaviour.OneShotBehaviour):
    async def run(self):
        question = spade.message.Message(to="selector@localhost", body=Path(sys.argv[1]).read_text("utf-8"))
        question.set_metadata("performative", "query-ref")
        question.thread = THREAD
        await self.send(question)
        ending = await self.ending()
        if ending is None:
            print("no answer")
        elif ending.get_metadata("performative") == "inform":
            print(f"{ending.get_metadata('x-source')}: {ending.body}")
        else:
            print(f"{ending.get_metadata('x-reason')}: {ending.body}")

    async def ending(self):
        """The reply that ends the conversation. A large answer is gzipped, and comes in numbered parts."""
        parts = {}
        while reply := await self.receive(timeout=120):
            if part := reply.get_metadata("x-part"):
                number, count = map(int, part.split("/"))
                parts[number] = base64.b64decode(reply.body)
                if len(parts) == count:
                    reply.body = gzip.decompress(b"".join(parts[key] for key in sorted(parts))).decode()
                    return reply
            elif reply.get_metadata("performative") != "agree":
                return reply
        return None


async def main():
    agent = spade.agent.Agent("reader@localhost", "secret", port=int(sys.argv[2]) if sys.argv[2:] else 5222)
    agent.add_behaviour(ask := Ask(), spade.template.Template(thread=THREAD))
    await agent.start(auto_register=True)
    await ask.join()


spade.run(main())
