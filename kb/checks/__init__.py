"""Finds the mistakes in a selection base, all at once and without a query."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from ...config.errors import InputError
from ...config.interruption import StepLimit
from ...config.layout import BaseFolder, locate_base
from ...config.text import clean, read_text
from ..admission import load_as_selector
from ..base import SelectionBase
from ..cases import case_files, read_cases
from ..reading.catalogue import Catalogue
from ..reading.descriptions import Description, read_description
from ..reading.knowledge import Knowledge, load_knowledge
from ..reading.syntax import Report
from .base_text import read_base
from .finding import Finding
from .names import check_names, without_cycles
from .numbers import check_numbers
from .ranking import check_ranking
from .recursion import check_recursion
from .sources import check_sources
from .spelling import check_spelling, check_unread

__all__ = ["Finding", "check_base"]


def check_base(base: str | Path, limit: StepLimit = nullcontext) -> list[Finding]:
    """The findings, by file and line. Raises InputError only if there is no such base."""
    folder = locate_base(base)
    errors: list[InputError] = []
    with limit("reading the base"):
        knowledge = load_knowledge(folder, errors.append)
    sources = list(_descriptions(knowledge, errors.append))
    text = read_base(folder)
    in_values = []
    if not errors:
        errors += _in_grounding(base, limit)
        with limit("finding the values of the variables"):
            in_values = list(check_numbers(knowledge, sources, text))
    preferences, cycles = without_cycles(knowledge)
    findings = {
        *map(Finding.of, [*errors, *cycles, *_in_cases(folder)]),
        *check_spelling(text),
        *check_names(text, knowledge.policy),
        *check_sources(folder, text, knowledge.constants),
        *check_ranking(knowledge, preferences),
        *check_recursion(text),
        *in_values,
    }
    # Where a line has another finding, mending that comes first.
    lines = {(found.file, found.line) for found in findings}
    findings.update(found for found in check_unread(text) if (found.file, found.line) not in lines)
    return sorted(findings, key=lambda found: (found.file or "", found.line or 0, found.message))


def _descriptions(knowledge: Knowledge, report: Report) -> Iterator[Description]:
    """The descriptions that can be read, as the reasoner sees them."""
    catalogue = Catalogue(knowledge)
    for file_name, files in knowledge.folder.source_files().items():
        name = clean(file_name)
        try:
            facts = read_description(
                name, [(read_text(file), str(file)) for file in files], knowledge.reserved
            )
        except InputError as error:
            report(error)
        else:
            yield catalogue.effective(Description(name, tuple(facts)), ())


def _in_grounding(base: str | Path, limit: StepLimit) -> Iterator[InputError]:
    """A contradiction shows only when all the parts are put together, and a selector is stricter still."""
    try:
        with limit("loading the base"):
            SelectionBase.load(base)
        yield from load_as_selector(base, limit)[1].values()
    except InputError as error:
        yield error


def _in_cases(folder: BaseFolder) -> Iterator[InputError]:
    for file in case_files(folder):
        try:
            read_cases(file)
        except InputError as error:
            yield error
