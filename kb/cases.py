"""A base's own test cases: reads `tests/*.toml`, runs them, and finds the rules that none exercised."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, Field, StrictInt, field_validator, model_validator

from ..config.errors import InputError
from ..config.interruption import StepLimit
from ..config.layout import BaseFolder
from ..config.settings_file import SettingError, error_at, validate
from ..config.text import position, read_text, read_toml
from ..queries import Query, parse
from .admission import load_as_selector
from .explaining.explanation import Explanation
from .reading.knowledge import load_knowledge
from .solving.selection import Selection

CASES_FORMAT = 2
"""Format 2 added top, within, max_sources, costs and outcomes. A file of format 1 reads as it did."""

_HEADER = re.compile(r"^[ \t]*\[\[[ \t]*case[ \t]*\]\]", re.MULTILINE)
_EXPECTATIONS = ("status", "candidates", "best", "selected", "chosen_by", "ruled_out", "costs", "outcomes")
_OPTIONS = ("down", "asker", "top", "within", "max_sources")


class _CaseTable(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    name: str | None = None
    query: str | None = None
    query_file: str | None = None
    down: tuple[str, ...] = ()
    asker: str = ""
    top: Annotated[StrictInt, Field(ge=1)] | None = None
    within: Annotated[StrictInt, Field(ge=0)] | None = None
    max_sources: Annotated[StrictInt, Field(ge=1)] = 1
    status: Literal["selected", "no_source", "no_answer_set"] | None = None
    candidates: tuple[str, ...] | None = None
    best: tuple[str, ...] | None = None
    selected: str | None = None
    chosen_by: str | None = None
    ruled_out: tuple[str, ...] | None = None
    costs: dict[str, dict[int, int]] | None = None
    outcomes: tuple[tuple[str, ...], ...] | None = None

    @field_validator("costs", mode="before")
    @classmethod
    def _has_levels(cls, costs: object) -> object:
        if not isinstance(costs, dict) or not all(map(_is_cost, costs.values())):
            raise SettingError(
                "costs gives each source its weights by level, as in { shop = { 1 = 5 }, free = {} }"
            )
        return costs

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.query is None) == (self.query_file is None):
            raise SettingError("a case has either query or query_file")
        if not self.model_fields_set.intersection(_EXPECTATIONS):
            raise SettingError(f"a case expects at least one of {', '.join(_EXPECTATIONS)}")
        if self.outcomes is not None and (self.top, self.within, self.max_sources) == (None, None, 1):
            raise SettingError("a case that expects outcomes needs top, within or max_sources")
        return self


def _is_cost(cost: object) -> bool:
    return isinstance(cost, dict) and all(
        re.fullmatch(r"-?[0-9]+", level) and type(weight) is int for level, weight in cost.items()
    )


class Case(NamedTuple):
    name: str
    file: Path
    line: int
    query: Query
    options: dict[str, Any]
    """The arguments of `select`."""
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


def run_cases(base: str | Path, limit: StepLimit = nullcontext) -> CaseReport:
    """Each case is decided as a selector would: the sources register, and `select` chooses."""
    selection_base, refused = load_as_selector(base, limit)
    for error in refused.values():
        raise error
    folder = selection_base.folder
    results = []
    exercised: set[RulePlace] = set()
    for case in (case for file in case_files(folder) for case in read_cases(file)):
        if unknown := sorted(set(case.options["down"]) - set(selection_base.sources)):
            raise InputError(f"down: the base has no source {unknown[0]}", str(case.file), case.line)
        try:
            with limit(f"the case at {case.file}:{case.line}"):
                selection = selection_base.select(case.query, **case.options)
                explanation = selection_base.explain(case.query, **case.options)
        except InputError as error:
            raise InputError(str(error), str(case.file), case.line) from None
        exercised.update(RulePlace(rule.file, rule.line, rule.name) for rule in explanation.exercised)
        differences = tuple(_differences(case.expected, selection, explanation))
        results.append(CaseResult(case.name, str(case.file), case.line, differences))
    return CaseReport(tuple(results), tuple(sorted(_own_rules(folder) - exercised)))


def case_files(folder: BaseFolder) -> list[Path]:
    """Those of a base that this one extends are left out: its outcomes are meant to differ."""
    return sorted(file for file in (folder.path / "tests").glob("*.toml") if not file.name.startswith("."))


def read_cases(file: Path) -> list[Case]:
    table = read_toml(file)
    if (found := table.pop("format", CASES_FORMAT)) not in range(1, CASES_FORMAT + 1):
        raise error_at([file], ("format",), f"this release reads formats 1 to {CASES_FORMAT}, not {found!r}")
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
    options = table.model_dump(include=set(_OPTIONS))
    return Case(table.name or f"case {number}", file, line, query, options, expected)


def _differences(expected: dict[str, Any], selection: Selection, explanation: Explanation) -> Iterator[str]:
    """A warning fails any case: the outcome may be the expected one only because something was dropped."""
    actual: dict[str, Any] = selection.to_json() | {
        "chosen_by": [choice.rule.name for choice in explanation.chosen_by],
        "ruled_out": [name for name, source in explanation.sources.items() if source.verdict == "ruled_out"],
    }
    for key, wanted in expected.items():
        if key == "costs":
            for source, cost in wanted.items():
                got = _cost(selection.costs[source]) if source in selection.costs else "no candidate"
                if got != _cost(cost):
                    yield f"costs of {source}: expected {_cost(cost)}, got {got}"
        elif key == "outcomes":
            ranked = [each.sources for each in selection.outcomes or ()]
            if list(map(_names, ranked)) != list(map(_names, wanted)):
                yield f"outcomes: expected {_ranking(wanted)}, got {_ranking(ranked)}"
        # Several rules may propose the chosen source, and naming one of them is enough.
        elif not (wanted in actual[key] if key == "chosen_by" else _names(wanted) == _names(actual[key])):
            yield f"{key}: expected {_listed(wanted)}, got {_listed(actual[key])}"
    yield from (f"warning: {warning}" for warning in selection.warnings)


def _cost(cost: Mapping[int, int]) -> str:
    levels = sorted(cost, reverse=True)
    return ", ".join(f"{cost[level]} at level {level}" for level in levels if cost[level]) or "nothing"


def _ranking(outcomes: Iterable[tuple[str, ...]]) -> str:
    return ", ".join(" + ".join(_names(sources)) for sources in outcomes) or "none"


def _names(value: str | list[str] | tuple[str, ...] | None) -> list[str]:
    return [value] if isinstance(value, str) else sorted(set(value or ()))


def _listed(value: str | list[str] | tuple[str, ...] | None) -> str:
    return ", ".join(_names(value)) or "none"


def _own_rules(folder: BaseFolder) -> set[RulePlace]:
    policy = load_knowledge(folder).policy
    own = {str(file): folder.label(file) for file in BaseFolder((folder.path,)).program_files("policy")}
    return {
        RulePlace(own[rule.rule.place.file], rule.rule.place.line, rule.label)
        for rule in policy.rules
        # The body of a hard constraint holds in no answer set.
        if rule.rule.place.file in own and (rule.rule.head or rule.rule.cost)
    }
