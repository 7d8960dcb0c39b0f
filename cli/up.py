"""`sourcewise up`"""

from __future__ import annotations

import contextlib
import time
from pathlib import Path

import click

from ..agents.monitoring.logs import one_line
from ..config.errors import InputError
from ..config.layout import BaseFolder, locate_base
from ..config.live_society import LiveSociety
from ..config.login import LOOPBACK
from ..config.society import Society, data_location
from ..config.state import Running, StateFolder
from ..launcher.launch import Launch
from ..launcher.signals import interrupt_on_signal
from . import society_options as options
from .options import base_option

_SLOW_START_SECONDS = 20
_NAMES_SHOWN = 20


@click.command()
@base_option
@options.state_option
@click.option(
    "--port",
    type=options.PORT,
    metavar="N",
    help="The embedded server's port; 0 is any free one.  [default: 5222, or a free one if that is taken]",
)
@options.console_port_option
@options.console_host_option
@options.log_format_option
@options.log_level_option
def command(
    base: str,
    state: Path | None,
    port: int | None,
    console_port: int | None,
    console_host: str,
    log_format: str,
    log_level: str,
) -> None:
    """Run a society until interrupted: the server, the selector with its console, and every source.

    Each is a process of its own, and is started again if it dies. Beyond a dozen sources, the small ones
    share processes. Edits to the base and its society.toml take effect while it runs. Talk to it with
    'sourcewise ask' and 'sourcewise status'.
    """
    with contextlib.suppress(KeyboardInterrupt):
        interrupt_on_signal()
        live = LiveSociety(locate_base(base))
        if live.current.server and port is not None:
            raise InputError("--port is the embedded server's, but society.toml names another server")
        for name, source in live.current.sources.items():
            if source.data:
                data_location(live.base, live.current, name)
        launch = Launch(
            live, StateFolder.open(state), port, console_host, console_port, log_format, log_level
        )
        launch.run(_Greeter(launch.state, live.base))


class _Greeter:
    """Prints the addresses once the society is ready, or sooner if that takes long."""

    def __init__(self, state: StateFolder, base: BaseFolder) -> None:
        self._state = state
        self._base = base
        self._patient_until = time.monotonic() + _SLOW_START_SECONDS
        self._greeted = self._said_ready = False

    def __call__(self, running: Running) -> None:
        with contextlib.suppress(OSError):  # the output may go to a full disk or a closed pipe
            self._greet(running)

    def _greet(self, running: Running) -> None:
        if not self._greeted and (running.ready or time.monotonic() > self._patient_until):
            self._greeted = True
            self._print_addresses(running)
            if not running.ready:
                click.echo("Some agents are still starting; 'sourcewise status' shows which.", err=True)
            self._name_endless_rules()
        if running.ready and not self._said_ready:
            self._said_ready = True
            if running.problems:
                names = one_line(_some(sorted(running.problems)))
                click.echo(f"Not serving: {names}. 'sourcewise status' says why.", err=True)
            click.echo("The society is ready. Ctrl-C stops it.")

    def _name_endless_rules(self) -> None:
        """A selector that grounds one of them can only say that it has reached a limit."""
        from ..kb.checks.base_text import read_base
        from ..kb.checks.recursion import check_recursion

        with contextlib.suppress(InputError):  # the selector reports a broken base
            for finding in check_recursion(read_base(self._base, descriptions=False)):
                click.echo(str(finding), err=True)

    def _print_addresses(self, running: Running) -> None:
        society = Society.model_validate(running.settings)
        if society.server:
            server = ", ".join(society.server.addresses) or society.domain
        else:
            server = f"{LOOPBACK}:{running.port} (embedded)"
        for label, value in (
            ("server", server),
            ("selector", ", ".join(society.selector_accounts)),
            ("sources", _some(list(society.sources)) or "none yet"),
            ("console", running.console),
            ("logs", self._state.logs),
        ):
            click.echo(f"{label:9} {value}")


def _some(names: list[str]) -> str:
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {more:,} more" if more > 0 else "")
