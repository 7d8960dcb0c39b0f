"""The `sourcewise` command: finds the subcommand, and turns errors into exit statuses."""

from __future__ import annotations

import importlib
import io
import sys

import click

from ..config.errors import InputError
from ..config.interruption import end_at_once_on_ctrl_c
from ..config.location import without_passwords
from .completion import completing_files

# Each lives in the module of its name, and is imported only when it runs: SPADE alone takes over a second.
COMMANDS = {
    "demo": "Run the movie society and tell its story.",
    "init": "Make a working base from your files and databases.",
    "select": "Choose a source for each query, with no agents.",
    "explain": "Say why this source, and why not each of the others.",
    "describe": "Print a query's parser facts and derived facts.",
    "run": "Evaluate a query on one file or database.",
    "schema": "List a source's tables or paths.",
    "check": "Find mistakes in a base.",
    "test": "Run a base's own test cases.",
    "up": "Run a society until interrupted.",
    "ask": "Send a query to a running society.",
    "feedback": "Tell a running society how good a decision was.",
    "status": "Show the sources of a running society.",
    "selector": "Run one selector agent.",
    "source": "Run one source agent.",
    "log": "List past decisions.",
    "replay": "Try past decisions against a changed base.",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f".{cmd_name}", __package__).command
        return completing_files(command)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:  # it may quote an argument, and that may be a database's URL
            hidden = without_passwords(error.format_message(), sys.argv[1:])
            if hidden == error.format_message():
                raise
            raise click.UsageError(hidden, error.ctx) from None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="sourcewise")
def sourcewise() -> None:
    """Which of these databases should get this query?

    Start with 'sourcewise demo'. The exit status is 0 when done; 1 for no source, no answer from the
    society, or a failed check or test; and 2 for bad input.
    """


def main() -> None:
    end_at_once_on_ctrl_c()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        sourcewise(prog_name="sourcewise")
    except InputError as error:
        click.echo(without_passwords(str(error), sys.argv[1:]), err=True)
        sys.exit(2)
