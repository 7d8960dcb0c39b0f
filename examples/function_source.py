"""A function joins a society as a source. Start `sourcewise up`, then: function_source.py [PORT]"""

import sys

import spade

from sourcewise.agents.client import Login
from sourcewise.agents.source import SourceAgent


def james_dean(query):
    """`query.text` is the query. This source knows one fact, and gives it to whoever is sent here."""
    return [{"FirstName": "James", "LastName": "Dean", "BirthDate": "1931-02-08"}]


async def main(port=5222):
    login = Login("dean@localhost", "secret", (("127.0.0.1", int(port)),), verify=False, create_account=True)
    source = SourceAgent(login, "s_Dean", james_dean, description='specialized(s_Dean,"Dean").')
    await source.start()
    await spade.wait_until_finished(source)


spade.run(main(*sys.argv[1:]))
