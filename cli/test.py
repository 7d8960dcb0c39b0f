"""`sourcewise test`: runs a base's own cases."""

from __future__ import annotations

import sys
from dataclasses import asdict

import click

from ..kb.cases import CaseReport, run_cases
from .offline import ReasoningLimit, time_limit_option
from .options import base_option, json_option, print_json


@click.command()
@base_option
@time_limit_option
@json_option
def command(base: str, seconds: float, as_json: bool) -> None:
    """Run the cases in a base's tests folder, and list the rules that no case exercised.

    The exit status is 1 if a case fails. A case, in any file tests/NAME.toml, looks like this:

    \b
        [[case]]
        name = "without its specialist, the query goes to the archive"
        query_file = "hitchcock.xmlql"
        down = ["specialist"]
        best = ["archive"]

    It may also give asker, top, within and max_sources, and expect status, candidates, selected,
    chosen_by, ruled_out, costs and outcomes.
    """
    report = run_cases(base, ReasoningLimit(base, seconds))
    failed = sum(not result.passed for result in report.results)
    (_print_objects if as_json else _print_lines)(report, failed)
    sys.exit(1 if failed else 0)


def _print_objects(report: CaseReport, failed: int) -> None:
    for result in report.results:
        print_json({"passed": result.passed, **asdict(result)})
    unexercised = [rule._asdict() for rule in report.unexercised]
    print_json({"cases": len(report.results), "failed": failed, "unexercised": unexercised})


def _print_lines(report: CaseReport, failed: int) -> None:
    for result in report.results:
        if result.passed:
            click.echo(f"{click.style('ok', fg='green')}    {result.name}")
        else:
            click.echo(f"{click.style('FAIL', fg='red')}  {result.name} ({result.file}:{result.line})")
        for difference in result.differences:
            click.echo(f"        {difference}")
    if not report.results:
        click.echo("The base has no cases; 'sourcewise test --help' shows how to write one.")
    if report.unexercised:
        click.echo("Rules that no case exercised:")
    for rule in report.unexercised:
        click.echo(f"  {rule.file}:{rule.line}: {rule.name}")
    ending = "" if report.unexercised else "; every rule was exercised"
    click.echo(f"{len(report.results) - failed} passed, {failed} failed{ending}")
