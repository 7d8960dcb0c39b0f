"""The fault run: many askers at once, while sources, the selector and the server die, hang and misbehave."""

from __future__ import annotations

import argparse
import asyncio
import contextlib
import itertools
import logging
import os
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from signal import SIGCONT, SIGKILL, SIGSTOP, SIGTERM, Signals
from typing import NamedTuple

from sourcewise.agents.client import Answer, Client
from sourcewise.config.state import SERVER
from sourcewise.protocol.errors import Interrupted, NoAnswer, Refusal
from sourcewise.protocol.messages import Message

from .misbehaving import HOSTED, MisbehavingSource, garble, stay_silent, write_base
from .questions import direct_answer, questions
from .report import Figure, report
from .running import RunningSociety

DEADLINE_SECONDS = 60
FROZEN_SECONDS = 8  # longer than a lease
FAULTS = (
    ("s_Hitchcock", SIGKILL),
    ("s_RandomMovies", SIGSTOP),
    (HOSTED[0], SIGKILL),  # and with it the other sources of its process
    ("selector@localhost", SIGKILL),
    ("s_KellyGrant", SIGTERM),
    (SERVER, SIGKILL),
    ("s_Hitchcock", SIGSTOP),
    (HOSTED[0], SIGSTOP),
    ("s_RandomMovies", SIGKILL),
)
MISBEHAVIOURS = {"s_Silent": stay_silent, "s_Garbling": garble}


class Ending(NamedTuple):
    asker: int
    content: int


def _is_duplicated(endings: list[Ending]) -> bool:
    """The askers share an account, so the server gives each of them a reply to a connection that is gone.

    Those copies are equal, and no asker gets two.
    """
    askers, contents = map(set, zip(*endings, strict=True))
    return len(askers) < len(endings) or len(contents) > 1


@dataclass
class Tally:
    """What the askers saw."""

    asked: int = 0
    answers: list[tuple[str, Answer]] = field(default_factory=list)
    refusals: Counter[str] = field(default_factory=Counter)
    endings: defaultdict[str, list[Ending]] = field(default_factory=lambda: defaultdict(list))  # by request
    longest: float = 0
    spoiled: dict[str, int] = field(default_factory=dict)  # the queries sent to each misbehaving source

    def overhear(self, message: Message, asker: int = 0) -> None:
        number, _, count = message.get("x-part").partition("/")
        if message.performative != "agree" and number == count and message.get("in-reply-to"):
            content = hash((message.peer, message.body, frozenset(message.metadata.items())))
            self.endings[message.get("in-reply-to")].append(Ending(asker, content))

    def figures(self) -> Iterator[Figure]:
        failed_over = sum(bool(answer.failovers) for _, answer in self.answers)
        wrong = sum(
            answer.source in MISBEHAVIOURS or answer.result != direct_answer(answer.source, query)
            for query, answer in self.answers
        )
        reasons = ", ".join(f"{count} {reason}" for reason, count in self.refusals.most_common())
        # A society that refused everything would lose nothing.
        yield Figure(
            "answered", len(self.answers), f"{failed_over} after a failover", at_least=self.asked / 2
        )
        yield Figure("refused", self.refusals.total(), reasons)
        yield Figure("lost", self.asked - len(self.answers) - self.refusals.total(), at_most=0)
        yield Figure("duplicated", sum(map(_is_duplicated, self.endings.values())), at_most=0)
        yield Figure("wrong", wrong, at_most=0)
        for name, count in self.spoiled.items():
            yield Figure(f"sent to {name}", count, at_least=1)
        yield Figure("longest wait, s", self.longest)


async def _ask_all(client: Client, queries: Iterator[str], tally: Tally) -> None:
    # The client drops a second ending unseen, so endings are counted before they reach it.
    deliver = client.calls.deliver

    def overhear(message: Message) -> bool:
        tally.overhear(message, id(client))
        return deliver(message)

    client.calls.deliver = overhear  # type: ignore[method-assign]
    for query in queries:
        tally.asked += 1
        start = time.monotonic()
        try:
            tally.answers.append((query, await client.ask(query, seconds=DEADLINE_SECONDS)))
        except (NoAnswer, Interrupted):
            pass  # no ending came: it is lost
        except Refusal as refusal:
            tally.refusals[refusal.reason] += 1
        tally.longest = max(tally.longest, time.monotonic() - start)


async def _harm_all(society: RunningSociety, tally: Tally, total: int) -> None:
    """The faults are spaced by queries asked, so each meets the full load on any machine."""
    async with asyncio.TaskGroup() as thaws:
        for number, (victim, harm) in enumerate(FAULTS, 1):
            while tally.asked < total * number / (len(FAULTS) + 1):
                await asyncio.sleep(0.01)
            pid = await _harm(society, victim, harm)
            if harm == SIGSTOP:
                thaws.create_task(_thaw(pid))


async def _harm(society: RunningSociety, victim: str, harm: Signals) -> int:
    """Waits for a victim that an earlier fault has killed to be started again."""
    deadline = time.monotonic() + DEADLINE_SECONDS
    while time.monotonic() < deadline:
        with contextlib.suppress(ProcessLookupError):
            return society.signal(victim, harm)
        await asyncio.sleep(0.1)
    raise RuntimeError(f"{victim} was not started again:\n{society.output()}")


async def _thaw(pid: int) -> None:
    await asyncio.sleep(FROZEN_SECONDS)
    with contextlib.suppress(ProcessLookupError):  # a later fault killed it
        os.kill(pid, SIGCONT)


async def _run(society: RunningSociety, total: int, askers: int) -> Tally:
    tally, queries = Tally(), itertools.islice(questions(), total)
    async with contextlib.AsyncExitStack() as stack:
        clients = [await stack.enter_async_context(society.client()) for _ in range(askers)]
        misbehaving = [MisbehavingSource(name, spoil) for name, spoil in MISBEHAVIOURS.items()]
        for source in misbehaving:
            stack.push_async_callback(source.stop)
            await source.start(society)
        await asyncio.gather(
            _harm_all(society, tally, total), *(_ask_all(client, queries, tally) for client in clients)
        )
        # What the frozen sources still had to say must have time to arrive, and the society to be whole.
        async with asyncio.timeout(DEADLINE_SECONDS):
            while society.settings.sources.keys() - (await clients[0].search())["sources"].keys():
                await asyncio.sleep(0.1)
    tally.spoiled = {source.name: source.asked for source in misbehaving}
    return tally


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--quick", action="store_true", help="400 queries from 10 askers, with all the faults"
    )
    logging.disable(logging.WARNING)  # or each asker reports the server's death
    total, askers = (400, 10) if parser.parse_args(argv).quick else (2000, 50)
    with (
        tempfile.TemporaryDirectory() as folder,
        RunningSociety(write_base(Path(folder, "base")), Path(folder), "--port", "0") as society,
    ):
        tally = asyncio.run(_run(society, total, askers))
    faults = len(FAULTS) + len(MISBEHAVIOURS)
    return report(f"The fault run: {total:,} queries, {askers} askers, {faults} faults", tally.figures())


if __name__ == "__main__":
    sys.exit(main())
