"""`sourcewise log`: past decisions, from the decision log."""

from __future__ import annotations

from datetime import datetime
from pathlib import Path

import click

from ..agents.decisions import Decision, LogReader
from ..agents.monitoring.logs import one_line
from ..config.errors import InputError
from ..config.state import StateFolder
from .options import json_option, print_json
from .society_options import state_option

_QUERY_CHARS = 60

last_option = click.option("--last", type=click.IntRange(1), metavar="N", help="Only the newest N decisions.")


@click.command()
@click.argument("decision_id", metavar="[ID]", required=False)
@state_option
@last_option
@json_option
def command(decision_id: str | None, state: Path | None, last: int | None, as_json: bool) -> None:
    """List past decisions, oldest first, or show the decision ID in full.

    The society may be running or stopped. In full, a decision has its query, each selection with its
    reason, the sources as they stood, and the messages of its conversation.
    """
    file = StateFolder.at(state).decisions
    with LogReader(file) as log:
        if decision_id is None:
            _list(log, last, as_json)
        elif (decision := log.find(decision_id)) is None:
            raise InputError(f"the log holds no decision {decision_id!r}", str(file))
        elif as_json:
            print_json(decision.to_json(with_sources=True))
        else:
            for line in _in_full(decision):
                click.echo(one_line(line))


def heading(decision: Decision) -> str:
    return f"{datetime.fromtimestamp(decision.at):%Y-%m-%d %H:%M:%S}  {decision.id}  {decision.asker}"


def _list(log: LogReader, last: int | None, as_json: bool) -> None:
    decision = None
    for decision in log.decisions(last):
        if as_json:
            print_json(decision.to_json())
        else:
            query = decision.query_in_brief(_QUERY_CHARS)
            click.echo(one_line(f"{heading(decision)}  {_outcome(decision)}  {query}"))
    if decision is None:
        click.echo("The log holds no decisions yet.", err=True)


def _outcome(decision: Decision) -> str:
    words = [f"{decision.action} → {', '.join(decision.answered_by) or decision.selected or 'no source'}"]
    if decision.failovers:
        words.append(f"(no answer from {', '.join(failover.source for failover in decision.failovers)})")
    if decision.ending != "inform":
        words.append(f"[{decision.ending_reason or decision.ending}]")
    return f"{' '.join(words)}  {decision.timings.get('total', 0) * 1000:,.0f} ms"


def _in_full(decision: Decision) -> list[str]:
    lines = [heading(decision), _outcome(decision), f"Conversation {decision.conversation}"]

    def section(title: str, body: list[str]) -> None:
        if body:
            lines.extend(["", title, *(f"  {line}" for line in body)])

    section("Query", decision.query.expandtabs(2).splitlines())
    section("Asker facts", decision.asker_facts.splitlines())
    for number, one in enumerate(decision.rounds, 1):
        down = sorted({name for name, source in one.sources.items() if not source.up}.union(one.down))
        section(
            f"Selection {number}, at revision {one.revision}",
            [
                f"selected    {one.selection['selected'] or 'none'}",
                f"reason      {one.selection['reason']}",
                f"candidates  {', '.join(one.selection['candidates']) or 'none'}",
                f"sources     {len(one.sources)} registered; down or left out: {', '.join(down) or 'none'}",
            ],
        )
    section("No answer from", [f"{failover.source}: {failover.reason}" for failover in decision.failovers])
    section(
        "Messages",
        [
            f"{step.seconds * 1000:8,.1f} ms  {step.sender.removeprefix('/')} → "
            f"{step.receiver.removeprefix('/')}: {step.performative} {step.note}".rstrip()
            for step in decision.messages
        ],
    )
    return lines
