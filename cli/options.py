"""Arguments, options and output that several commands share."""

from __future__ import annotations

import json

import click

base_option = click.option(
    "--base",
    default="movies",
    show_default=True,
    metavar="BASE",
    help="A base's folder, or a shipped base: movies, movies-extended or movies-profiled.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
down_option = click.option("--down", multiple=True, metavar="NAME", help="Take this source to be down.")
asker_option = click.option(
    "--fact",
    "asker_facts",
    multiple=True,
    metavar="FACT",
    help="A fact about the asker, such as free_only. The policy sees it as asker(FACT).",
)


def join_facts(facts: tuple[str, ...]) -> str:
    """The values of `--fact` as one text, each with its full stop."""
    return "\n".join(f"{fact.strip().removesuffix('.')}." for fact in facts)


def print_json(value: object) -> None:
    click.echo(json.dumps(value, ensure_ascii=False))
