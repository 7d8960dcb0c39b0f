"""`sourcewise ask`"""

from __future__ import annotations

import math
from pathlib import Path

import click

from ..agents.monitoring.logs import one_line
from ..answers import Rows
from ..protocol.replies import EMPTY, Answer
from ..protocol.requests import TYPED
from .answer_output import format_option, is_for_people, print_answer, print_notes
from .conversation import Contact
from .options import asker_option, join_facts, json_option, print_json
from .query_input import QUERY_HELP, inline_option, language_option, read_query
from .society_options import remote_base_option, state_option

_START_SECONDS = 60


@click.command(epilog=QUERY_HELP)
@click.argument("query", required=False)
@inline_option
@state_option
@remote_base_option
@language_option
@format_option
@asker_option
@click.option("--no-failover", is_flag=True, help="If the chosen source fails, ask no other.")
@click.option(
    "--until-answer", is_flag=True, help="After an empty answer, ask the source that is next in line."
)
@click.option(
    "--top", type=click.IntRange(min=1), metavar="K", help="Ask the K best sources, and merge their answers."
)
@click.option(
    "--timeout",
    type=click.FloatRange(0, 86_400, min_open=True),
    metavar="SECONDS",
    help="Give up after this long.  [default: reply_seconds in society.toml]",
)
@json_option
def command(
    query: str | None,
    inline: tuple[str, ...],
    state: Path | None,
    base: str | None,
    language: str | None,
    format: str | None,
    asker_facts: tuple[str, ...],
    no_failover: bool,
    until_answer: bool,
    top: int | None,
    timeout: float | None,
    as_json: bool,
) -> None:
    """Send QUERY to a running society, and print the chosen source's answer.

    Who answered, the decision's id and any notes go to standard error. The exit status is 1 if no source
    was chosen or no answer came, and if the answer is empty while a source that may have had more gave none.
    """
    if timeout is not None and math.isnan(timeout):
        raise click.BadParameter("nan is not a number of seconds", param_hint="--timeout")
    parsed = read_query(query, inline, language)
    answer = Contact.find(state, base, wait_seconds=timeout or _START_SECONDS).converse(
        lambda client: client.ask(
            parsed.text,
            language=parsed.language,
            asker=join_facts(asker_facts),
            failover=not no_failover,
            top=top,
            until_answer=until_answer,
            seconds=timeout,
            format=format or (TYPED if is_for_people(as_json) else "xml"),
        ),
        timeout,
    )
    if as_json:
        print_json(answer.to_json())
    else:
        _print(answer, format)
    if answer.inconclusive:
        raise click.exceptions.Exit(1)


def _print(answer: Answer, format: str | None) -> None:
    if format is None and isinstance(answer.typed, Rows):
        answer = answer.written("table")
    print_answer(answer.result)
    print_notes(answer.notes)
    for failover in answer.failovers:
        what = "had an empty answer" if failover.reason == EMPTY else f"did not answer ({failover.reason})"
        click.echo(one_line(f"{failover.source} {what}"), err=True)
    click.echo(one_line(f"answered by {', '.join(answer.sources)}, decision {answer.decision}"), err=True)
