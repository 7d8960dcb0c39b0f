"""Options of the commands that run a society or talk to one."""

from __future__ import annotations

from pathlib import Path

import click

from ..agents.monitoring.logs import FORMATS, LEVELS

PORT = click.IntRange(0, 65535)

state_option = click.option(
    "--state",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Where the society keeps its accounts and logs.  [default: the user's state folder]",
)
remote_base_option = click.option(
    "--base",
    metavar="BASE",
    help="Reach the society on the server in this base's society.toml, not the one that 'up' runs.",
)
embedded_port_option = click.option(
    "--port",
    type=PORT,
    metavar="N",
    help="The embedded server's port, if society.toml names no server.  [default: that of the running 'up']",
)
console_port_option = click.option(
    "--console-port",
    type=PORT,
    metavar="N",
    help="The console's port; 0 is any free one.  [default: 8722, or a free one if that is taken]",
)
console_host_option = click.option(
    "--console-host",
    default="127.0.0.1",
    show_default=True,
    metavar="ADDRESS",
    help="Where the console listens. Beyond loopback it needs a token in SOURCEWISE_CONSOLE_TOKEN.",
)
log_format_option = click.option(
    "--log-format", type=click.Choice(FORMATS), default="plain", show_default=True, help="The logs' form."
)
log_level_option = click.option(
    "--log-level", type=click.Choice(LEVELS), default="info", show_default=True, help="How much is logged."
)
