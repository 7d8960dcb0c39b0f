"""Run by test_servers.py, in an environment that has aioxmpp: PORT CA_FILE STRANGE_CA_FILE QUERY."""

import asyncio
import random
import sys
from dataclasses import replace
from pathlib import Path

from sourcewise.agents.aioxmpp_client import AioxmppClient
from sourcewise.config.errors import InputError
from sourcewise.config.login import Login
from sourcewise.protocol.errors import Refusal

SELECTOR = "selector@localhost"


async def main(port, ca_file, strange_ca_file, query):
    addresses = (("127.0.0.1", int(port)),)
    login = Login("elder@localhost", "elder-secret", addresses, ca_file=Path(ca_file))
    async with AioxmppClient(login, SELECTOR) as client:
        answer = await client.ask(query)
        print(answer.source, "answered with", answer.result.count("<item>"), "items")
        padding = random.Random(1).randbytes(100_000).hex()  # so that the description travels in parts
        await client.register("lab_1", f"price(lab_1,9). % {padding}", lease=60)
        print("registered:", *(await client.search())["sources"])
        await client.deregister("lab_1")
        print("deregistered:", *(await client.search())["sources"])
        try:
            await client.ask("WHERE")
        except Refusal as refusal:
            print("refused:", refusal.reason)
    for what, wrong in (
        ("a strange certificate", replace(login, ca_file=Path(strange_ca_file))),
        ("a wrong password", replace(login, password="guess")),
    ):
        try:
            await AioxmppClient(wrong, SELECTOR).start()
        except InputError:
            print(what, "is refused")


asyncio.run(main(*sys.argv[1:]))
