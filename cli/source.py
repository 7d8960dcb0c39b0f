"""`sourcewise source`"""

from __future__ import annotations

from pathlib import Path

import click

from ..agents.monitoring.logs import configure_logging
from ..agents.xmpp.spade_import import import_spade
from ..config.layout import locate_base
from ..config.live_society import LiveSociety
from ..config.login import login_for
from ..config.society import data_location
from ..config.state import StateFolder
from ..config.text import clean
from ..launcher.signals import run_until_signal
from ..launcher.sources import run_source
from . import society_options as options
from .options import base_option


@click.command()
@click.argument("name")
@base_option
@options.state_option
@options.embedded_port_option
@options.log_format_option
@options.log_level_option
def command(
    name: str, base: str, state: Path | None, port: int | None, log_format: str, log_level: str
) -> None:
    """Run the agent of source NAME, until interrupted.

    It logs in to the server in the base's society.toml, registers with every selector, and answers
    queries from its data. Its password comes from SOURCEWISE_PASSWORD or from a file of mode 600.
    On SIGTERM it first finishes the queries that it has agreed to.
    """
    name = clean(name)
    live = LiveSociety(locate_base(base))
    data_location(live.base, live.current, name)
    login = login_for(live.current.source_account(name), live.current, StateFolder.open(state), port)
    import_spade()
    configure_logging(name, log_format, log_level)
    run_until_signal(run_source(login, live, name))
