"""`sourcewise schema`"""

from __future__ import annotations

import difflib
import logging
import os
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import click

from ..agents.monitoring.logs import one_line
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.location import DataUrl, locate, with_password
from ..config.text import clean
from .options import base_option, json_option, print_json


@click.command()
@click.argument("source", required=False)
@base_option
@json_option
def command(source: str | None, base: str, as_json: bool) -> None:
    """List a source's tables and columns, or its paths, with sizes and types.

    SOURCE is the name of one of the base's sources, or data that is in no base. Without it, every source
    of the base is listed. A source whose data is not at hand is shown as its stored profile describes it.
    """
    from ..wrappers.overview import schema_lines

    logging.getLogger("sourcewise.wrappers.opening").setLevel(logging.ERROR)  # the schema has the notes
    failed = False
    for name, read in _meant(source, base).items():
        try:
            schema = read()
        except InputError as error:  # one broken source does not hide the others
            click.echo(one_line(str(error)), err=True)
            failed = True
            continue
        if as_json:
            print_json({"source": name, **schema})
        else:
            click.echo("\n".join(map(one_line, schema_lines(name, schema))))
    sys.exit(2 if failed else 0)


def _meant(source: str | None, base: str) -> dict[str, Callable[[], dict[str, Any]]]:
    """For each source that is meant, by its name, what reads its schema."""
    from ..config.society import load_society, society_files
    from ..wrappers import open_source, source_name
    from ..wrappers.overview import schema_in_base, schema_of

    folder = locate_base(base)
    listed = load_society(folder).sources if society_files(folder) else {}
    names = list(dict.fromkeys([*listed, *folder.source_files()]))
    if source is None:
        if not names:
            raise InputError(f"the base {base} has no sources")
        return {name: partial(schema_in_base, folder, name, listed.get(name)) for name in names}
    if (name := clean(source)) in names:
        return {name: partial(schema_in_base, folder, name, listed.get(name))}
    if isinstance(data := locate(source), DataUrl) or os.path.lexists(data):
        return {source_name(data): lambda: schema_of(open_source(with_password(data, source_name(data))))}
    raise InputError(f"{source!r} is neither a file nor a source of the base {base}{_advice(name, names)}")


def _advice(name: str, names: list[str]) -> str:
    if near := difflib.get_close_matches(name, names, n=1):
        return f"; did you mean {near[0]}?"
    return f"; its sources are {', '.join(names[:20])}{', ...' * (len(names) > 20)}" if names else ""
