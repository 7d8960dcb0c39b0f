"""`sourcewise replay`: past decisions against a changed base."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..agents.decisions import LogReader
from ..agents.monitoring.logs import one_line
from ..config.layout import locate_base
from ..config.state import StateFolder
from .log import heading, last_option
from .offline import ReasoningLimit, time_limit_option
from .options import json_option, print_json
from .society_options import state_option

if TYPE_CHECKING:
    from ..agents.decisions.replay import Replayed

_NAMES_SHOWN = 8
_QUERY_CHARS = 100


@click.command()
@click.option("--base", required=True, metavar="NEW", help="The base to try: a folder, or a shipped base.")
@state_option
@last_option
@click.option(
    "--add",
    "added",
    multiple=True,
    metavar="NAME",
    help="Let a source that NEW describes take part, also where it had not registered.",
)
@click.option("--all", "show_all", is_flag=True, help="Also list the decisions that stay the same.")
@time_limit_option
@json_option
def command(
    base: str,
    state: Path | None,
    last: int | None,
    added: tuple[str, ...],
    show_all: bool,
    seconds: float,
    as_json: bool,
) -> None:
    """Make past decisions again with the base NEW, and list those that would differ.

    Each is made with its own query and asker facts, and with the sources as they stood. Where NEW has edited
    a file in sources/, the edit applies. No source is asked, and a running society is not touched.
    The exit status is 0 whether or not any differ.
    """
    from ..agents.decisions.replay import Replay

    total = differing = 0
    limit = ReasoningLimit(base, seconds)
    with LogReader(StateFolder.at(state).decisions) as log:
        with limit("loading the base"):
            replay = Replay(locate_base(base), added)
        for entry in log.entries(last):
            with limit(f"decision {entry.decision.id}"):
                replayed = replay.again(entry)
            total += 1
            differing += replayed.differs
            if (replayed.differs or show_all) and as_json:
                print_json(replayed.to_json())
            elif replayed.differs or show_all:
                click.echo("\n".join(map(one_line, _lines(replayed))) + "\n")
    _note("With the edited descriptions of", replay.edited)
    for name, cause in replay.refused.items():
        click.echo(one_line(f"Without {name}, whose description this base refuses: {cause}"), err=True)
    if total:
        _note("Described, but not registered at the time (see --add):", replay.never_registered)
    click.echo(f"{differing:,} of {total:,} decision{'' if total == 1 else 's'} would differ.", err=as_json)


def _lines(replayed: Replayed) -> list[str]:
    decision = replayed.decision
    lines = [heading(decision), f"  {decision.query_in_brief(_QUERY_CHARS)}"]
    if replayed.round > 1:
        lines.append(f"  in the selection without {', '.join(decision.rounds[replayed.round - 1].down)}")
    now = _choice(replayed.after) if replayed.differs else "the same"
    return [*lines, f"  was  {_choice(replayed.before)}", f"  now  {now}"]


def _choice(selection: Mapping[str, Any]) -> str:
    ranked = ["+".join(outcome["sources"]) for outcome in selection.get("outcomes", [])]
    parts = [
        f"{name}: {part['selected'] or 'no source'}" for name, part in selection.get("subqueries", {}).items()
    ]
    chosen = ", ".join(ranked or parts) or selection["selected"] or selection["status"].replace("_", " ")
    return f"{chosen}  ({selection['reason']})"


def _note(words: str, names: Collection[str]) -> None:
    if names:
        more = f" and {len(names) - _NAMES_SHOWN:,} more" if len(names) > _NAMES_SHOWN else ""
        click.echo(one_line(f"{words} {', '.join(sorted(names)[:_NAMES_SHOWN])}{more}"), err=True)
