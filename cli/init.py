"""`sourcewise init`: makes a working base from data."""

from __future__ import annotations

import gc
import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..agents.monitoring.logs import one_line
from ..config.errors import InputError
from ..config.layout import PROFILES
from ..config.location import DataUrl, locate, password_variable

if TYPE_CHECKING:
    from ..scaffold import InitStep
    from ..wrappers import Source

_NAMES_LISTED = 50
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


@click.command()
@click.argument("folder", type=click.Path())
@click.argument("data", nargs=-1, required=True, type=click.Path(readable=False))
@click.option("--skip-unreadable", is_flag=True, help="Report data that cannot be read, and add the rest.")
@click.option("--no-values", is_flag=True, help="Keep all values out of the new sources' profiles.")
def command(folder: str, data: tuple[str, ...], skip_unreadable: bool, no_values: bool) -> None:
    """Make a working base in FOLDER from files and databases.

    Each DATA is a file, a database's URL, or a folder, which stands for the data files in and below it. A
    source is named after its file or database; write NAME=DATA to choose the name. NAME=FOLDER makes a
    folder's files one source. The data stays where it is, and a password in a URL is not stored. A file
    STEM.mapping.toml beside a table presents it in a shared schema.

    The base holds an ontology, a description of each source, a general policy, society.toml, sample queries
    and a test. All are yours to edit: run init again with more data, and it only adds.

    \b
    sourcewise init mybase data/*.csv catalogue.xml
    sourcewise init mybase logs=exports/ postgresql://reader@localhost/shop
    sourcewise up --base mybase
    """
    from ..scaffold import add_sources, data_files

    if isinstance(url := locate(folder), DataUrl):
        raise InputError("this is a URL, but the first argument is the folder for the base", str(url))
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)  # rows are many small objects without cycles
    files = data_files(data, Path(folder))
    _list_passed_over(files.passed_over)
    outcome = add_sources(
        Path(folder), files, _report, skip_unreadable=skip_unreadable, with_values=not no_values
    )
    if outcome.skipped:
        _say(f"Skipped {len(outcome.skipped):,} that could not be read:")
        for error in outcome.skipped:
            _say(f"  {error}")
    if not outcome.written:
        click.echo(f"Nothing to add: {folder} is unchanged.")
        return
    if not outcome.added and all(file.startswith(f"{PROFILES}/") for file in outcome.written):
        click.echo(f"Stored {_count(len(outcome.written), 'profile')} anew in {folder}.")
        return
    base = f"--base {shlex.quote(folder)}"
    click.echo(f"Added {_count(len(outcome.added), 'source')} to {folder}. Next:")
    for name in outcome.needing_passwords:
        click.echo(f"  export {password_variable(name)}=...  # the password was not stored")
    click.echo(f"  sourcewise test {base}\n  sourcewise up {base}")
    if outcome.sample_query:
        click.echo(f"  sourcewise ask {shlex.quote(str(outcome.sample_query))}")


def _list_passed_over(passed_over: Mapping[str, Sequence[Path]]) -> None:
    for reason, paths in passed_over.items():
        more = f", and {len(paths) - _NAMES_LISTED:,} more" if len(paths) > _NAMES_LISTED else ""
        _say(f"Passed over as {reason}: {', '.join(map(str, paths[:_NAMES_LISTED]))}{more}")


def _report(step: InitStep) -> None:
    what = _described(step.source) if step.source else "skipped" if step.skipped else "in the base already"
    _say(f"[{step.number}/{step.total}] {step.name}: {what}")


def _described(source: Source) -> str:
    from ..wrappers.profiling.profiler import is_live

    if source.tables:
        rows = _count(sum(table.row_count for table in source.tables), "row")
        size = f"{_count(len(source.tables), 'table')}, {'about ' * is_live(source)}{rows}"
    else:
        size = _count(sum(1 for _ in source.document.root.iter()), "element")
    return f"{source.format}, {size}" + (f", mapped by {source.mapping.name}" if source.mapping else "")


def _say(line: str) -> None:
    click.echo(one_line(line), err=True)


def _count(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"
