"""`sourcewise schema`"""

from __future__ import annotations

import difflib
import os
import sys
from pathlib import Path

import click

from ..agents.monitoring.logs import one_line
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.location import DataUrl, Location, locate
from ..config.text import clean
from .options import base_option, json_option, print_json


@click.command()
@click.argument("source", required=False)
@base_option
@json_option
def command(source: str | None, base: str, as_json: bool) -> None:
    """List a source's tables and columns, or its paths, with sizes and types.

    SOURCE is the name of one of the base's sources, or data that is in no base. Without it, every source
    of the base whose data is on this machine is listed.
    """
    from ..wrappers import open_source
    from ..wrappers.overview import schema_lines, schema_of

    failed = False
    for name, (data, mapping) in _data_of(source, base).items():
        try:
            schema = schema_of(open_source(data, mapping))
        except InputError as error:  # one broken source does not hide the others
            click.echo(error, err=True)
            failed = True
            continue
        if as_json:
            print_json({"source": name, **schema})
        else:
            click.echo("\n".join(map(one_line, schema_lines(name, schema))))
    sys.exit(2 if failed else 0)


def _data_of(source: str | None, base: str) -> dict[str, tuple[Location, Path | None]]:
    """The data and the mapping of each source that is meant, by its name."""
    from ..config.society import data_location, load_society
    from ..wrappers import source_name

    folder = locate_base(base)
    society = load_society(folder)
    if source is None:
        return {name: (one.data, one.mapping) for name, one in society.sources.items() if one.data}
    if (name := clean(source)) in society.sources:
        return {name: (data_location(folder, society, name), society.sources[name].mapping)}
    if isinstance(data := locate(source), DataUrl) or os.path.lexists(data):
        return {source_name(data): (data, None)}
    near = difflib.get_close_matches(name, society.sources, n=1)
    advice = (
        f"did you mean {near[0]}?" if near else f"its sources are {', '.join(list(society.sources)[:20])}"
    )
    raise InputError(f"{source!r} is neither a file nor a source of the base {base}; {advice}")
