"""The story that `sourcewise demo` tells. Every choice and answer in it comes from the running society."""

from __future__ import annotations

import asyncio
import os
import re
import signal
import time
from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from rich.text import Text

from ..config.layout import BaseFolder
from ..config.text import read_text
from .conversation import Contact
from .page import Page

if TYPE_CHECKING:
    from ..agents.client import Answer, Client

_PATIENCE_SECONDS = 120
_SHORT_ANSWER = 6


@dataclass(frozen=True)
class _DemoQuery:
    label: str
    query: str

    @property
    def english(self) -> str:
        comment = re.match(r"/\*(.*?)\*/", self.query, re.DOTALL)
        return comment[1].strip() if comment else self.label


class Story:
    def __init__(self, base: BaseFolder) -> None:
        self.base = base
        self.told = False
        self._page = Page()
        files = sorted((base.path / "queries").glob("*.xmlql"))
        self._questions = [_DemoQuery(file.stem, read_text(file)) for file in files]

    def introduce(self) -> None:
        self._page.paragraph(
            Text.assemble(("Sourcewise", "bold cyan"), ": which database should get this query?")
        )
        self._page.paragraph(
            "Six movie databases, a selector and an XMPP server are starting, each in its own process. "
            "The selector has a policy, and knows of no source yet."
        )

    async def tell(self, client: Client, contact: Contact, keep: bool) -> None:
        await self._registrations(client, contact)
        self._page.chapter("2. The paper's eight queries")
        self._page.paragraph("The policy's rules propose candidates, and the one that costs least is asked.")
        first = await self._put(client, self._questions[0], in_full=True)
        for question in self._questions[1:]:
            await self._put(client, question)
        await self._outage(client, contact, self._questions[0], first.source)
        self._farewell(contact, keep)
        self.told = True

    async def _registrations(self, client: Client, contact: Contact) -> None:
        self._page.chapter("1. The sources register")
        self._page.print()
        expected = set(contact.society.sources)
        width = max(map(len, expected))
        async for up in _sources_up(client):
            for name in sorted(expected & up):
                expected.remove(name)
                label = Text.assemble(("  ✓ ", "green"), (f"{name:{width}}  ", "bold"))
                self._page.row(label, [Text(self._summary(name), "dim")])
            if not expected:
                return

    def _summary(self, name: str) -> str:
        """The sentence with which a source's description begins."""
        first_line = read_text(self.base.source_files()[name][0]).partition("\n")[0]
        return (
            first_line.lstrip("% ").partition(". ")[0].removesuffix(".") if first_line.startswith("%") else ""
        )

    async def _put(self, client: Client, question: _DemoQuery, *, in_full: bool = False) -> Answer:
        self._page.paragraph(Text(question.english, "bold"), Text(f"{question.label}  ", "cyan"))
        selection = await client.select(question.query)
        start = time.monotonic()
        answer = await client.ask(question.query)
        milliseconds = (time.monotonic() - start) * 1000
        items = _items(answer.result) or [Text("nothing", "dim")]
        if not in_full and len(items) > _SHORT_ANSWER + 1:
            items[_SHORT_ANSWER:] = [Text(f"and {len(items) - _SHORT_ANSWER} more", "dim")]
        choice = Text.assemble(
            (answer.source, "bold green"), (f"  answered in {milliseconds:,.0f} ms", "dim")
        )
        for label, row in (
            ("candidates", [_candidate(name, selection) for name in selection["candidates"]]),
            ("choice", [choice]),
            ("why", [Text(selection["reason"])]),
            ("answer", items),
        ):
            self._page.row(Text(f"    {label:12}", "dim"), row, " · ")
        return answer

    async def _outage(self, client: Client, contact: Contact, question: _DemoQuery, name: str) -> None:
        running = contact.state.running()
        pid = running.agents.get(contact.society.source_account(name)) if running else None
        if pid is None:
            raise ProcessLookupError(f"the agent of {name} is gone")
        self._page.chapter("3. A source goes down")
        self._page.paragraph(f"We freeze the process of {name}. It can tell no one; its lease just runs out.")
        os.kill(pid, signal.SIGSTOP)
        try:
            seconds = await self._wait_until(client, name, up=False)
            self._page.paragraph(f"{name} is down, noticed after {seconds:.1f} s", Text("  ✗ ", "red"))
            await self._put(client, question)
        finally:
            os.kill(pid, signal.SIGCONT)
        self._page.chapter("4. It returns")
        await self._wait_until(client, name, up=True)
        self._page.paragraph(f"{name} has thawed, and is up again with no one's help", Text("  ✓ ", "green"))
        await self._put(client, question)

    async def _wait_until(self, client: Client, name: str, *, up: bool) -> float:
        start = time.monotonic()
        with self._page.status(f"watching {name}"):
            async for sources in _sources_up(client):
                if (name in sources) == up:
                    break
        return time.monotonic() - start

    def _farewell(self, contact: Contact, keep: bool) -> None:
        self._page.chapter("Your turn")
        query = self.base.path / "queries" / f"{self._questions[0].label}.xmlql"
        if keep and contact.running:
            lines = [
                f"The console is open at {contact.running.console}",
                f"Or ask from another terminal: sourcewise ask --state {contact.state.path} {query}",
                "Ctrl-C stops the society.",
            ]
        else:
            lines = [
                "sourcewise demo --keep           watch this society decide, in a browser",
                "sourcewise explain QUERY         why this source, and why not the others",
                "sourcewise init FOLDER DATA...   start a society from your own files",
            ]
        self._page.print("".join(f"\n  {line}" for line in lines), end="\n\n", soft_wrap=True)


async def _sources_up(client: Client) -> AsyncIterator[set[str]]:
    """The names of the sources that are up, again and again."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while time.monotonic() < deadline:
        yield set((await client.search())["sources"])
        await asyncio.sleep(0.1)
    raise TimeoutError(f"the sources did not change within {_PATIENCE_SECONDS} s")


def _candidate(name: str, selection: dict[str, Any]) -> Text:
    cost = sum(selection["costs"].get(name, {}).values())  # the movie policy has one level
    return Text.assemble(name, (f" (cost {cost})" if len(selection["candidates"]) > 1 else "", "dim"))


def _items(result: str) -> list[Text]:
    """The text of each element in an answer's list."""
    return [Text(" ".join(item.itertext()).strip()) for item in ElementTree.fromstring(result)]
