"""`sourcewise select`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping, Sequence

import click

from ..kb import Selection
from .offline import ReasoningLimit, load_base, outcome_options, time_limit_option
from .options import asker_option, base_option, down_option, join_facts, json_option, print_json
from .query_input import QUERY_HELP, inline_option, language_option, read_queries

_MOST_LISTED = 30


@click.command(epilog=QUERY_HELP)
@click.argument("queries", metavar="[QUERY]...", nargs=-1)
@inline_option
@base_option
@down_option
@outcome_options
@asker_option
@language_option
@time_limit_option
@json_option
def command(
    queries: tuple[str, ...],
    inline: tuple[str, ...],
    base: str,
    down: tuple[str, ...],
    top: int | None,
    within: int | None,
    max_sources: int,
    asker_facts: tuple[str, ...],
    language: str | None,
    seconds: float,
    as_json: bool,
) -> None:
    """Choose a source for each query, with no agents.

    The exit status is 1 if some query gets no source.
    """
    parsed = read_queries(queries, inline, language)
    limit = ReasoningLimit(base, seconds)
    selector, asker = load_base(limit, down), join_facts(asker_facts)
    all_selected = True
    for query in parsed:
        with limit("the selection"):
            selection = selector.select(
                query, down=down, asker=asker, top=top, within=within, max_sources=max_sources
            )
        all_selected &= selection.selected is not None
        if as_json:
            print_json(selection.to_json())
        else:
            click.echo("\n".join(_lines(selection, f"{query.file}: " if len(parsed) > 1 else "")))
    sys.exit(0 if all_selected else 1)


def _lines(selection: Selection, heading: str) -> Iterator[str]:
    reason = selection.reason.partition("; warning: ")[0]  # the warnings have lines of their own
    if selection.selected is None:
        yield f"{heading}no source: {reason} (sourcewise explain says why)"
    else:
        yield f"{heading}{selection.selected}"
        yield f"  chosen by   {reason}"
        yield f"  candidates  {_listed([_priced(name, cost) for name, cost in selection.costs.items()])}"
        yield f"  best        {_listed(selection.best)}"
    yield from (f"  warning     {warning}" for warning in selection.warnings)
    for rank, outcome in enumerate(selection.outcomes or (), 1):
        yield f"  outcome {rank:<3} {_priced(' + '.join(outcome.sources), outcome.cost)}"
    for query, inner in selection.subqueries.items():
        yield from (f"  {line}" for line in _lines(inner, f"subquery {query}: "))


def _listed(sources: Sequence[str]) -> str:
    more = len(sources) - _MOST_LISTED
    return ", ".join(sources[:_MOST_LISTED]) + (f" and {more:,} more (--json has all)" if more > 0 else "")


def _priced(name: str, cost: Mapping[int, int]) -> str:
    return f"{name} [{', '.join(f'{weight}@{level}' for level, weight in cost.items())}]" if cost else name
