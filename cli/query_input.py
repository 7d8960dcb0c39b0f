"""How a command gets its query: from a file, from standard input, or written on the command line."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from ..config.errors import InputError, LimitError
from ..config.plugins import one_of
from ..config.text import decode, read_text
from ..queries import Query, parse
from ..queries.languages import LANGUAGES, language_of

# Only keeps an endless stream out of memory; the parsers state the real limit on a query.
_MAX_QUERY_BYTES = 8 * 2**20
_INLINE = "<query>"
_SUFFIXES = (*(language.suffix for language in LANGUAGES.values()), ".txt")
_TITLES = one_of(language.title for language in LANGUAGES.values())

QUERY_HELP = f"QUERY is a file of {_TITLES}, the query itself, or - for standard input."

inline_option = click.option(
    "-c", "inline", multiple=True, metavar="TEXT", help="The query itself, in place of a file."
)
language_option = click.option(
    "--language",
    type=click.Choice(list(LANGUAGES)),
    help="The query's language; by default it is told from the text.",
)


def read_queries(arguments: Sequence[str], inline: Sequence[str], language: str | None) -> list[Query]:
    """The queries of the QUERY arguments, and then those of `-c`."""
    if not arguments and not inline:
        raise click.UsageError("Missing argument 'QUERY'. Give a file, - for standard input, or -c TEXT.")
    texts = [*map(_read, arguments), *((text, _INLINE) for text in inline)]
    return [parse(text, language, file) for text, file in texts]


def read_query(argument: str | None, inline: Sequence[str], language: str | None) -> Query:
    arguments = [] if argument is None else [argument]
    if len(arguments) + len(inline) > 1:
        raise click.UsageError("This command takes one query: either QUERY or one -c TEXT.")
    return read_queries(arguments, inline, language)[0]


def _read(argument: str) -> tuple[str, str]:
    """The text, and the place that an error names."""
    if argument == "-":
        data = sys.stdin.buffer.read(_MAX_QUERY_BYTES + 1)
        if len(data) > _MAX_QUERY_BYTES:
            raise LimitError(f"the query is larger than the limit of {_MAX_QUERY_BYTES:,} bytes", "<stdin>")
        return decode(data, "<stdin>"), "<stdin>"
    if _is_written_out(argument):
        return argument, _INLINE
    if not os.path.lexists(argument) and not argument.lower().endswith(_SUFFIXES):
        cause = f"cannot read the file: No such file or directory. Nor is it a query in {_TITLES}"
        raise InputError(cause, argument)
    return read_text(Path(argument), _MAX_QUERY_BYTES), argument


def _is_written_out(argument: str) -> bool:
    """Whether it is no file, and nobody meant it as one. `select.sql` is a file that is missing."""
    if os.path.lexists(argument):
        return False
    if argument.lower().endswith(_SUFFIXES):  # as does `SELECT * FROM sales.txt`
        return bool(language_of(argument) and re.search(r"(?i)[<*=]|\sfrom\s", argument))
    if language_of(argument):
        return re.search(r"[\s<(*]", argument) is not None
    # Words in no known language get the message that names the languages.
    words = argument.split()
    return not words or (len(words) > 2 and os.sep not in words[0])
