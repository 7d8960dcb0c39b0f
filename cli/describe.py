"""`sourcewise describe`."""

from __future__ import annotations

import click

from ..kb import SelectionBase
from .offline import ReasoningLimit, time_limit_option
from .options import base_option, json_option, print_json
from .query_input import QUERY_HELP, inline_option, language_option, read_query


@click.command(epilog=QUERY_HELP)
@click.argument("query", required=False)
@inline_option
@base_option
@language_option
@time_limit_option
@json_option
def command(
    query: str | None, inline: tuple[str, ...], base: str, language: str | None, seconds: float, as_json: bool
) -> None:
    """Print a query's parser facts and derived facts.

    These are what a policy's rules can see of the query. The derived facts depend on the base's ontology.
    """
    parsed = read_query(query, inline, language)
    limit = ReasoningLimit(base, seconds)
    with limit("loading the base"):
        selector = SelectionBase.load(base)
    with limit("describing the query"):
        description = selector.describe(parsed)
    if as_json:
        print_json(description.to_json())
        return
    parser, derived = ([f"{fact}." for fact in facts] for facts in description.to_json().values())
    click.echo("\n".join(["% Parser facts", *parser, "", "% Derived facts", *derived]))
