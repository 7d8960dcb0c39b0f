"""`sourcewise run`: one query on one source."""

from __future__ import annotations

import gc
import logging
import os
from pathlib import Path

import click

from ..answers import Rows, write
from ..queries.languages import language_of
from ..wrappers import open_source, opening
from .answer_output import format_option, is_for_people, print_answer, print_notes
from .options import json_option, print_json
from .query_input import QUERY_HELP, inline_option, language_option, read_query

_OBJECTS_BETWEEN_COLLECTIONS = 100_000


@click.command("run", epilog=QUERY_HELP)
@click.argument("arguments", metavar="[QUERY] DATA", nargs=-1)
@inline_option
@click.option(
    "--mapping",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="How tables are read and shown as XML; by default STEM.mapping.toml beside the data.",
)
@language_option
@format_option
@click.option(
    "--seconds",
    type=click.FloatRange(min=0, min_open=True),
    metavar="N",
    help="Give up on a query that runs longer than this.",
)
@json_option
def command(
    arguments: tuple[str, ...],
    inline: tuple[str, ...],
    mapping: Path | None,
    language: str | None,
    format: str | None,
    seconds: float | None,
    as_json: bool,
) -> None:
    """Evaluate a query on one data file, folder or database, and print the answer.

    Whatever the query names after IN means DATA. The notes that concern the query go to standard error.
    """
    if len(arguments) != (1 if inline else 2):
        raise click.UsageError("Give one query and one DATA: 'run QUERY DATA', or 'run -c TEXT DATA'.")
    if not inline and " " in arguments[1] and not os.path.lexists(arguments[1]) and language_of(arguments[1]):
        raise click.UsageError("The query comes first: 'run QUERY DATA'.")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)  # imports and rows make many objects, and little garbage
    query = read_query(None if inline else arguments[0], inline, language)
    opening.logger.setLevel(logging.ERROR)  # the notes are printed with the answer
    source = open_source(arguments[-1], mapping)
    result = source.execute(query, seconds=seconds)
    text, notes = write(
        result, format or ("table" if isinstance(result, Rows) and is_for_people(as_json) else "xml")
    )
    print_notes(notes, f"{source.location}: ")
    if as_json:
        print_json({"result": text, "notes": notes})
    else:
        print_answer(text)
