"""Completion of file names. A shell that asks us what to offer no longer offers files by itself."""

from __future__ import annotations

import click
from click.shell_completion import CompletionItem
from click.types import StringParamType


class _TextOrFile(StringParamType):
    def shell_complete(
        self, ctx: click.Context, param: click.Parameter, incomplete: str
    ) -> list[CompletionItem]:
        return [CompletionItem(incomplete, type="file")]


def completing_files(command: click.Command) -> click.Command:
    """A query, a source and a base may each be a path, though they need not be one."""
    for parameter in command.params:
        is_argument = isinstance(parameter, click.Argument)
        if parameter.type is click.STRING and (is_argument or parameter.name == "base"):
            parameter.type = _TextOrFile()
    return command
