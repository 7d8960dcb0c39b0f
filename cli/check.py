"""`sourcewise check`: finds mistakes in a base."""

from __future__ import annotations

import sys
from dataclasses import asdict

import click

from ..kb.checks import check_base
from .offline import ReasoningLimit, time_limit_option
from .options import base_option, json_option, print_json


@click.command()
@base_option
@time_limit_option
@json_option
def command(base: str, seconds: float, as_json: bool) -> None:
    """Find mistakes in a base, each with its file and line, without running a query.

    These are: syntax errors, unsafe variables, misspelt predicates and wrong arities, preferences that
    name no rule or form a cycle, policy rules that define input, sources that nobody describes or that a
    selector would refuse, source names in quotes, costs that are no integers, comparisons with undefined
    constants, and rules that depend on one ranked below them. It warns of predicates that no rule reads,
    and of exclusions that can leave no answer set.

    The exit status is 1 if there is a mistake. Warnings alone leave it at 0.
    """
    findings = check_base(base, ReasoningLimit(base, seconds))
    for finding in findings:
        if as_json:
            print_json(asdict(finding))
        else:
            click.echo(str(finding))
    mistakes = sum(finding.severity == "error" for finding in findings)
    if not as_json:
        click.echo(f"{mistakes or 'No'} mistake{'s' * (mistakes != 1)} found.", err=bool(mistakes))
    sys.exit(1 if mistakes else 0)
