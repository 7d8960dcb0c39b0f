"""`sourcewise init`: makes a working base from data files."""

from __future__ import annotations

import shlex
from pathlib import Path

import click

from ..config.location import locate


@click.command()
@click.argument("folder", type=click.Path(path_type=Path))
@click.argument("data", nargs=-1, required=True, type=click.Path())
def command(folder: Path, data: tuple[str, ...]) -> None:
    """Make a working base in FOLDER from XML, CSV and SQLite files.

    Each DATA file becomes a source that is named after the file's stem; a folder stands for the data files
    in it. The data stays where it is. A file STEM.mapping.toml beside a table presents it in a shared schema.

    The base holds an ontology, a description of each source, a general policy, society.toml, sample queries
    and a test. All are yours to edit: run init again with more files, and it only adds.

    \b
    sourcewise init mybase data/*.csv catalogue.xml
    sourcewise up --base mybase
    """
    from ..scaffold import add_sources, data_files
    from ..wrappers import Source

    files = data_files(map(locate, data))
    numbers = {name: number for number, name in enumerate(files, 1)}

    def progress(name: str, source: Source | None) -> None:
        if source is None:
            what = "in the base already"
        elif source.tables:
            rows = sum(table.row_count for table in source.tables)
            what = f"{source.format}, {_count(len(source.tables), 'table')}, {_count(rows, 'row')}"
        else:
            what = f"{source.format}, {_count(sum(1 for _ in source.document.root.iter()), 'element')}"
        if source and source.mapping:
            what += f", mapped by {source.mapping.name}"
        click.echo(f"[{numbers[name]}/{len(files)}] {name}: {what}", err=True)

    click.echo(f"Reading and profiling {_count(len(files), 'file')} ...", err=True)
    outcome = add_sources(folder, files, progress)
    if not outcome.written:
        click.echo(f"Nothing to add: {folder} is unchanged.")
        return
    base = f"--base {shlex.quote(str(folder))}"
    click.echo(f"Added {_count(len(outcome.added), 'source')} to {folder}. Next:")
    click.echo(f"  sourcewise test {base}\n  sourcewise up {base}")
    if outcome.sample_query:
        click.echo(f"  sourcewise ask {shlex.quote(str(outcome.sample_query))}")


def _count(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"
