"""How `run` and `ask` print an answer."""

from __future__ import annotations

import sys
from collections.abc import Iterable

import click

from ..agents.monitoring.logs import one_line
from ..answers import FORMATS

format_option = click.option(
    "--format",
    type=click.Choice(list(FORMATS)),
    help="The answer's form.  [default: xml; for rows on a terminal, table]",
)


def is_for_people(as_json: bool) -> bool:
    """Whether rows are shown as a table when no format is given."""
    return sys.stdout.isatty() and not as_json


def print_answer(text: str) -> None:
    # Left to itself, click takes terminal codes out of text that goes to a file, and a cell may hold some.
    click.echo(text, nl=text[-1:] not in ("", "\n"), color=True)


def print_notes(notes: Iterable[str], place: str = "") -> None:
    for note in notes:
        click.echo(one_line(f"{place}note: {note}"), err=True)
