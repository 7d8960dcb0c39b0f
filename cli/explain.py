"""`sourcewise explain`."""

from __future__ import annotations

import shutil
import sys
import textwrap

import click

from .offline import ReasoningLimit, load_base, outcome_options, time_limit_option
from .options import asker_option, base_option, down_option, join_facts, json_option, print_json
from .query_input import QUERY_HELP, inline_option, language_option, read_query


@click.command(epilog=QUERY_HELP)
@click.argument("query", required=False)
@inline_option
@base_option
@down_option
@outcome_options
@click.option(
    "--show",
    multiple=True,
    metavar="PREDICATE",
    help="List the atoms of a predicate, such as cheap or cheap/1; 'all' for all that the policy derived.",
)
@asker_option
@language_option
@time_limit_option
@json_option
def command(
    query: str | None,
    inline: tuple[str, ...],
    base: str,
    down: tuple[str, ...],
    top: int | None,
    within: int | None,
    max_sources: int,
    show: tuple[str, ...],
    asker_facts: tuple[str, ...],
    language: str | None,
    seconds: float,
    as_json: bool,
) -> None:
    """Say why this source, and why not each of the others.

    Shows the rule that chose and the facts that fired it, the rules that it outranked, and what each
    candidate costs. For a source that no rule proposed, it names the rule that came nearest and the
    condition that failed. The exit status is 1 if no source is selected.
    """
    parsed = read_query(query, inline, language)
    limit = ReasoningLimit(base, seconds)
    selector = load_base(limit, down)
    with limit("the explanation"):
        explanation = selector.explain(
            parsed,
            down=down,
            asker=join_facts(asker_facts),
            top=top,
            within=within,
            max_sources=max_sources,
            show=show,
        )
    if as_json:
        print_json(explanation.to_json())
    else:
        lines = explanation.lines()
        click.echo("\n".join(map(_wrapped, lines) if sys.stdout.isatty() else lines))
    sys.exit(0 if explanation.selection.selected else 1)


def _wrapped(line: str) -> str:
    indent = " " * (len(line) - len(line.lstrip()) + 4)
    width = shutil.get_terminal_size().columns
    return textwrap.fill(
        line, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
