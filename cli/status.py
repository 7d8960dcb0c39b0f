"""`sourcewise status`"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from ..agents.monitoring.logs import one_line
from ..config.state import SERVER
from .conversation import Contact
from .options import json_option, print_json
from .society_options import remote_base_option, state_option

_START_SECONDS = 10


@click.command()
@state_option
@remote_base_option
@json_option
def command(state: Path | None, base: str | None, as_json: bool) -> None:
    """Show the sources of a running society: whether each is up, and its process if 'up' started it."""
    contact = Contact.find(state, base, wait_seconds=_START_SECONDS)
    registered = contact.converse(lambda client: client.search(include_down=True))["sources"]
    status = _status(contact, registered)
    if as_json:
        print_json(status)
        return
    width = max(map(len, ["source", *status["sources"]]))
    click.echo(f"{'source':{width}}  {'state':8} pid")
    for name, source in status["sources"].items():
        click.echo(f"{one_line(name):{width}}  {source['state']:8} {source['pid'] or '-'}{_remark(source)}")
    if status["console"]:
        click.echo(f"\nconsole: {status['console']}")


def _remark(source: dict[str, Any]) -> str:
    if source["problem"]:
        return f"  {one_line(source['problem'])}"
    return f"  runs in {source['processes']} processes at once" if source.get("processes", 1) > 1 else ""


def _status(contact: Contact, registered: dict[str, dict[str, Any]]) -> dict[str, Any]:
    society, running = contact.society, contact.state.running()
    pids = running.agents if running else {}
    problems = running.problems if running else {}
    sources = {
        name: {
            **registered.get(name, {"up": False, "state": "down" if name in problems else "absent"}),
            "problem": problems.get(name),
            "pid": pids.get(society.source_account(name)) if name in society.sources else None,
        }
        for name in sorted({*society.sources, *registered})
    }
    return {
        "sources": sources,
        "selectors": {account: {"pid": pids.get(account)} for account in society.selector_accounts},
        "server": {"pid": pids.get(SERVER), "port": running.port if running else None},
        "console": running.console if running else None,
    }
