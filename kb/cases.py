"""A base's own test cases: reads `tests/*.toml`, runs them, and finds the rules that none exercised."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, model_validator

from ..config.errors import InputError
from ..config.layout import BaseFolder
from ..config.settings_file import SettingError, error_at, validate
from ..config.text import position, read_text, read_toml
from ..queries import Query, parse
from .base import SelectionBase
from .reading.policy import build_policy
from .reading.syntax import read_program

CASES_FORMAT = 1

_HEADER = re.compile(r"^[ \t]*\[\[[ \t]*case[ \t]*\]\]", re.MULTILINE)
_EXPECTATIONS = ("status", "candidates", "best", "selected", "chosen_by", "ruled_out")


class _CaseTable(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str | None = None
    query: str | None = None
    query_file: str | None = None
    down: tuple[str, ...] = ()
    asker: str = ""
    status: Literal["selected", "no_source", "no_answer_set"] | None = None
    candidates: tuple[str, ...] | None = None
    best: tuple[str, ...] | None = None
    selected: str | None = None
    chosen_by: str | None = None
    ruled_out: tuple[str, ...] | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.query is None) == (self.query_file is None):
            raise SettingError("a case has either query or query_file")
        if not self.model_fields_set.intersection(_EXPECTATIONS):
            raise SettingError(f"a case expects at least one of {', '.join(_EXPECTATIONS)}")
        return self


class Case(NamedTuple):
    name: str
    file: Path
    line: int
    query: Query
    down: tuple[str, ...]
    asker: str
    expected: dict[str, Any]


class RulePlace(NamedTuple):
    """A rule as explanations name it."""

    file: str
    line: int
    name: str


@dataclass(frozen=True)
class CaseResult:
    name: str
    file: str
    line: int
    differences: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return not self.differences


@dataclass(frozen=True)
class CaseReport:
    results: tuple[CaseResult, ...]
    unexercised: tuple[RulePlace, ...]
    """The rules of the base's own policy whose body held in no case."""


def run_cases(
    base: str | Path, limit: Callable[[str], AbstractContextManager[object]] = nullcontext
) -> CaseReport:
    """`limit` is entered around the loading and around each case, with a few words on what is done."""
    with limit("loading the base"):
        selection_base = SelectionBase.load(base)
    folder = selection_base.folder
    results = []
    exercised: set[RulePlace] = set()
    for case in (case for file in case_files(folder) for case in read_cases(file)):
        if unknown := sorted(set(case.down) - set(selection_base.sources)):
            raise InputError(f"down: the base has no source {unknown[0]}", str(case.file), case.line)
        try:
            with limit(f"the case at {case.file}:{case.line}"):
                outcome = selection_base.explain(case.query, down=case.down, asker=case.asker).to_json()
        except InputError as error:
            raise InputError(str(error), str(case.file), case.line) from None
        exercised.update(RulePlace(rule["file"], rule["line"], rule["name"]) for rule in outcome["exercised"])
        results.append(CaseResult(case.name, str(case.file), case.line, _differences(case.expected, outcome)))
    return CaseReport(tuple(results), tuple(sorted(_own_rules(folder) - exercised)))


def case_files(folder: BaseFolder) -> list[Path]:
    """Those of a base that this one extends are left out: its outcomes are meant to differ."""
    return sorted(file for file in (folder.path / "tests").glob("*.toml") if not file.name.startswith("."))


def read_cases(file: Path) -> list[Case]:
    table = read_toml(file)
    if (found := table.pop("format", CASES_FORMAT)) != CASES_FORMAT:
        raise error_at([file], ("format",), f"this release reads format {CASES_FORMAT}, not {found!r}")
    cases = table.pop("case", [])
    if table or not isinstance(cases, list):
        raise error_at([file], (next(iter(table), "case"),), "each case stands under a line [[case]]")
    text = read_text(file)
    lines = iter(position(text, header.start())[0] for header in _HEADER.finditer(text))
    return [_case(entry, number, file, next(lines, 1)) for number, entry in enumerate(cases, 1)]


def _case(entry: dict[str, Any], number: int, file: Path, line: int) -> Case:
    try:
        table = validate(_CaseTable, entry, [file])
    except InputError as error:
        raise InputError(error.cause, str(file), line) from None
    try:
        if table.query_file is None:
            query = parse(table.query or "", file="query")
        else:
            query_file = file.parent / table.query_file
            query = parse(read_text(query_file), file=str(query_file))
    except InputError as error:
        raise InputError(str(error), str(file), line) from None
    expected = table.model_dump(include=set(_EXPECTATIONS), exclude_none=True)
    return Case(table.name or f"case {number}", file, line, query, table.down, table.asker, expected)


def _differences(expected: dict[str, Any], outcome: dict[str, Any]) -> tuple[str, ...]:
    actual = outcome | {
        "chosen_by": [choice["rule"]["name"] for choice in outcome["chosen_by"]],
        "ruled_out": [
            name for name, source in outcome["sources"].items() if source["verdict"] == "ruled_out"
        ],
    }
    return tuple(
        f"{key}: expected {_listed(wanted)}, got {_listed(actual[key])}"
        for key, wanted in expected.items()
        # Several rules may propose the chosen source, and naming one of them is enough.
        if not (wanted in actual[key] if key == "chosen_by" else _names(wanted) == _names(actual[key]))
    )


def _names(value: str | list[str] | tuple[str, ...] | None) -> list[str]:
    return [value] if isinstance(value, str) else sorted(set(value or ()))


def _listed(value: str | list[str] | tuple[str, ...] | None) -> str:
    return ", ".join(_names(value)) or "none"


def _own_rules(folder: BaseFolder) -> set[RulePlace]:
    policy = build_policy(read_program(folder.program_files("policy")).rules)
    own = {str(file): folder.label(file) for file in BaseFolder((folder.path,)).program_files("policy")}
    return {
        RulePlace(own[rule.rule.place.file], rule.rule.place.line, rule.label)
        for rule in policy.rules
        # The body of a hard constraint holds in no answer set.
        if rule.rule.place.file in own and (rule.rule.head or rule.rule.cost)
    }
