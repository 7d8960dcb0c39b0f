"""`sourcewise selector`"""

from __future__ import annotations

from pathlib import Path

import click

from ..agents.monitoring.logs import configure_logging
from ..agents.xmpp.spade_import import import_spade
from ..config.errors import InputError
from ..config.layout import locate_base
from ..config.live_society import LiveSociety
from ..config.login import login_for
from ..config.state import StateFolder
from ..launcher.selector import console_listener, run_selector
from ..launcher.signals import run_until_signal
from . import society_options as options
from .options import base_option


@click.command()
@base_option
@options.state_option
@click.option("--account", metavar="ACCOUNT", help="Which of society.toml's selectors.  [default: the first]")
@options.embedded_port_option
@options.console_port_option
@options.console_host_option
@options.log_format_option
@options.log_level_option
def command(
    base: str,
    state: Path | None,
    account: str | None,
    port: int | None,
    console_port: int | None,
    console_host: str,
    log_format: str,
    log_level: str,
) -> None:
    """Run one selector agent and its console, until interrupted.

    It logs in to the server in the base's society.toml, waits for it if it is down, and knows only the
    sources that register. Its password comes from SOURCEWISE_PASSWORD or from a file of mode 600.
    """
    live = LiveSociety(locate_base(base))
    selectors = live.current.selector_accounts
    account = live.current.qualified(account.lower()) if account else selectors[0]
    if account not in selectors:
        raise InputError(f"{account} is not among the selectors in society.toml: {', '.join(selectors)}")
    folder = StateFolder.open(state)
    login = login_for(account, live.current, folder, port)
    import_spade()
    console = console_listener(console_host, console_port)
    configure_logging(account, log_format, log_level)
    run_until_signal(run_selector(login, live, folder, console_host, console, lambda: None))
