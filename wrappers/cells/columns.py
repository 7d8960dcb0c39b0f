"""Decides how each column of a table of texts is read. Small files and large ones are judged here alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from ...config.errors import InputError
from ...profiles.schema import Reading
from ..notes import note_on
from .column_plan import ColumnPlan
from .counting import cell_count, has_cells, other_cells, sets_the_tone
from .moments import ORDERS, resembles_a_date
from .numbers import MAGNITUDES, MARKS, MULTIPLIED, is_known_unit, shortest
from .options import IN_MAPPING, CsvOptions
from .reading import read
from .survey import ERROR_VALUES, Cells, MomentKind, NumberKind, Survey

MIXED_LOCALES = ""
"""In place of the delimiter, if only some of the files of a table have semicolons."""

_DAY_OR_MONTH = frozenset(ORDERS[:2])
_THOUSANDS_OR_MORE = {"k", "bn"}
_NAME_OF_CODES = re.compile(
    r"(?:^|[\W_])(?:version|ver|release|revision|code|section|chapter|clause|icd\d*)$"
)
_NAME_OF_AMOUNTS = re.compile(
    r"price|amount|cost|total|balance|salary|revenue|sales|profit|weight|height|length|latitude|longitude"
    r"|(?<![a-z])(?:fee|tax|rate|fare|tip|debit|credit|temp(?:erature)?|score|prix|montant|precio|importe)s?(?![a-z])"
)


@dataclass
class Planner:
    """Plans the columns of one table, which share a way of writing numbers and dates."""

    table: str
    file: str
    options: CsvOptions
    line_of: Callable[[str, str], int | None]
    """The first line in which a column has a cell."""
    delimiter: str = ","
    typed: Mapping[str, Literal["number", "string"]] = field(default_factory=dict)
    """The columns that the file itself has typed. A number's mark is a point; a string stays as written."""
    notes: list[str] = field(default_factory=list)

    def plan(self, surveys: Mapping[str, Survey]) -> list[ColumnPlan]:
        judged = [survey for name, survey in surveys.items() if not _listed(name, self.options.text)]
        self._file_marks = {mark for survey in judged for mark in _proven_marks(survey, if_numeric=True)}
        self._file_orders = {order for survey in judged if (order := _proven_order(survey.moments))}
        if label := next((survey.total_label for survey in judged if survey.total_label), None):
            text = f"a row that is labelled {label!r} is read as data, and counts in sums"
            self._note("", text, is_on_numbers=True)
        return [self._plan(name, survey) for name, survey in surveys.items()]

    def _plan(self, name: str, survey: Survey) -> ColumnPlan:
        empty = frozenset(self.options.empty)
        if _listed(name, self.options.text):
            return ColumnPlan(empty=empty)
        if set(survey.others) - {"placeholder"} == {"truth"} and not survey.numbers and not survey.moments:
            reading = Reading("truth", is_whole=True, is_minor=True, is_partial=len(survey.others) > 1)
            return ColumnPlan(reading=reading, empty=empty)
        plan = self._moments(name, survey)
        if plan is None and (cell := _unread_date(survey)):
            text = f"{name!r} sorts and compares as text, since {cell!r} cannot be read as a date"
            self._note(name, text, is_change=False)
            return ColumnPlan(empty=empty)
        plan = plan or self._numbers(name, survey)
        if plan is None:
            return ColumnPlan(empty=empty)
        if (errors := survey.others.get("error")) and not (plan.reading and plan.reading.is_minor):
            self._note(name, f"{has_cells(name, [errors], 'an error value')}; such a cell is read as empty")
            empty |= ERROR_VALUES
        return replace(plan, empty=empty)

    def _numbers(self, name: str, survey: Survey) -> ColumnPlan | None:
        if not survey.numbers and "bound" not in survey.others:
            return None
        unit, clash = self._unit(name, survey)
        # Among years, (1999) and 1990- are no negative numbers. Nor is 65- beside 18-64.
        negatives = "(" if {"words", "month"} & survey.others.keys() else "(-"
        negatives *= not all(
            kind.is_year for kind in survey.numbers if not kind.unit or kind.unit == unit or unit == "*"
        )
        numbers = {
            kind: cells
            for kind, cells in survey.numbers.items()
            if kind.negative in negatives
            and (
                not kind.unit or unit in (kind.unit, "*") or (unit == MULTIPLIED and kind.unit in MAGNITUDES)
            )
        }
        words = [cells for kind, cells in survey.numbers.items() if kind not in numbers]
        words += [*survey.moments.values(), *other_cells(survey, "error", "placeholder")]
        rest = [*words, *filter(None, [survey.others.get("placeholder")])]
        leads = sets_the_tone(
            numbers.values(), [cells for cells in words if cells is not survey.others.get("bound")]
        )
        mark, doubt = self._mark(name, survey, numbers)
        fractions = [kind.fractions[MARKS.index(mark)] for kind in numbers]
        is_plain = (
            cell_count(numbers.values()) > cell_count(words)
            and self.typed.get(name) != "string"
            and "code" not in survey.others
            and not any(kind.unit or kind.is_code for kind in numbers)
            and not (any(kind.negative for kind in numbers) and words)
            and not all(kind.negative for kind in numbers)
        )
        if doubt and is_plain:
            raise doubt
        is_float = self.typed.get(name) == "number" and any(fraction.width for fraction in fractions)
        reading = Reading(
            "number",
            mark=mark,
            unit=unit,
            negatives=negatives,
            is_whole=not is_float and all(fraction.is_whole for fraction in fractions),
            is_code=(not unit and mark == "." and self._are_versions(name, numbers, is_plain))
            or any(kind.is_code for kind in numbers)
            or not all(fraction.is_exact for fraction in fractions),
            is_partial=bool(rest),
            is_minor=not leads,
            undecided=clash or str(doubt or ""),
        )
        if is_plain and self.delimiter == "," and not self.options.decimal and "," in _proven_marks(survey):
            self._note(name, f"commas in {name!r} are read as decimal; if not, list it as text {IN_MAPPING}")
        if not reading.undecided:
            self._note_numbers(name, reading, numbers, rest)
        if not is_plain:
            return ColumnPlan(reading=reading)
        if rest or reading.is_code:
            return ColumnPlan(reading=replace(reading, mark=".", is_respelled=True), respelling=reading)
        return ColumnPlan("integer" if reading.is_whole else "real", respelling=reading)

    def _are_versions(self, name: str, numbers: dict[NumberKind, Cells], is_plain: bool) -> bool:
        """3.10 beside 3.9 may be a version, while 3.10 beside 3.90 has only a fixed number of decimals."""
        padded = next((cells.first for kind, cells in numbers.items() if kind.fractions[0].is_padded), None)
        if not padded or _listed(name, self.options.numbers) or any(kind.is_signed for kind in numbers):
            return False
        if _NAME_OF_CODES.search(name.lower()):
            return True
        if len({kind.fractions[0].width for kind in numbers} - {0}) < 2 or _NAME_OF_AMOUNTS.search(
            name.lower()
        ):
            return False
        if is_plain:
            text = f"{name!r} may hold codes, so {padded!r} is another value than {shortest(padded)!r}"
            self._note(name, f"{text}; if not, list it as numbers {IN_MAPPING}", is_change=False)
        return True

    def _note_numbers(
        self, name: str, reading: Reading, numbers: dict[NumberKind, Cells], rest: list[Cells]
    ) -> None:
        if with_unit := next((cells.first for kind, cells in numbers.items() if kind.unit), None):
            text = f"{name!r} compares and sums as numbers: {with_unit!r} is {read(reading, with_unit)}"
            self._note(name, text, is_change=False, is_on_numbers=reading.is_minor)
        if rest:
            effect = "such a cell matches no numeric test and is left out of sums"
            text = f"{has_cells(name, rest, 'no number')}; {effect}"
            self._note(name, text, is_change=False, is_on_numbers=reading.is_minor)

    def _unit(self, name: str, survey: Survey) -> tuple[str, str]:
        """The column's unit; and an error, if its numbers cannot be compared since their units differ."""
        if _listed(name, self.options.ignore_units):
            return "*", ""
        units = {kind.unit: cells.first for kind, cells in survey.numbers.items()}
        # A letter alone may be part of a code, as in 12B, unless some number has a fraction.
        has_fraction = len(units) > 1 and any(kind.unit and kind.marks for kind in survey.numbers)
        if units.keys() <= {"", MULTIPLIED, *MAGNITUDES} and (MULTIPLIED in units or has_fraction):
            return MULTIPLIED, ""
        known = [unit for unit in units if is_known_unit(unit)]
        if known and "" in units and known[0] in _THOUSANDS_OR_MORE:
            known.append("")
        if len(known) > 1:
            return "*", (
                f"{name!r} has different units, as in {units[known[0]]!r} and {units[known[1]]!r}, so its "
                f"numbers cannot be compared or summed; to do so anyway, list it as ignore_units {IN_MAPPING}"
            )
        if known:
            return known[0], ""
        return next(iter(units)) if len(units) == 1 and cell_count(survey.numbers.values()) > 1 else "", ""

    def _mark(
        self, name: str, survey: Survey, numbers: dict[NumberKind, Cells]
    ) -> tuple[str, InputError | None]:
        """For `1,234` and `1.234`, which the other cells, the other columns or the delimiter may decide."""
        if self.typed.get(name) == "number":
            return ".", None
        proven = _only(_proven_marks(survey)) or _only(self._file_marks)
        doubtful = (cell for kind, cells in numbers.items() if kind.marks == MARKS for cell in cells.examples)
        cell = next(doubtful, "")
        is_mixed = bool(cell) and self.delimiter == MIXED_LOCALES  # one file tells nothing about another
        if mark := self.options.decimal or (None if is_mixed else proven):
            return mark, None
        if self.delimiter == ";" and "," in cell and not cell.lstrip("-(").startswith(("$", "£")):
            return ",", None
        if not cell or self.delimiter == "," or (self.delimiter != ";" and "." in cell and not is_mixed):
            return ".", None
        cause = (
            f"{cell!r} in the column {name!r} may have a decimal mark or a thousands mark; "
            f'set decimal = "," or decimal = "." {IN_MAPPING}'
        )
        return ".", InputError(cause, self.file, self.line_of(name, cell))

    def _moments(self, name: str, survey: Survey) -> ColumnPlan | None:
        dates = {kind: cells for kind, cells in survey.moments.items() if kind.orders}
        times = {kind: cells for kind, cells in survey.moments.items() if not kind.orders}
        moments = max(dates, times, key=lambda kinds: cell_count(kinds.values()))
        words = [cells for kind, cells in survey.moments.items() if kind not in moments]
        # A year or a month alone has its place among dates.
        words += [
            cells
            for kind, cells in survey.numbers.items()
            if not (kind.is_year and not kind.negative and moments is dates)
        ]
        words += other_cells(survey, "error", "placeholder", "month")
        if not moments or not sets_the_tone(moments.values(), words):
            return None
        own_order = self.options.date_order(name) or _proven_order(moments)
        order, doubt = self._order(name, moments, own_order) if moments is dates else ("", "")
        misfits = [cells for kind, cells in moments.items() if order and order not in kind.orders]
        rest = [*words, *misfits, *filter(None, [survey.others.get("placeholder")])]
        forms = {kind.form for kind in moments}
        form = _only(forms) or ""
        if form.startswith("iso") and not rest:
            return ColumnPlan(is_iso=True)
        has_time = any(kind.has_time for kind in moments)
        reading = Reading("moment", order=order, has_time=has_time, is_partial=bool(rest), undecided=doubt)
        reading = replace(reading, is_monthly=all(kind.is_month for kind in moments))
        if doubt:
            return ColumnPlan(reading=reading)
        if rest:
            text = has_cells(name, rest, "no date" if order else "no time")
            self._note(name, f"{text}; such a cell is neither before nor after any", is_change=False)
        is_respelled = (
            bool(form)
            and not (form.startswith("iso") or words or misfits or survey.numbers or "month" in survey.others)
            and self.typed.get(name) != "string"
            and bool(own_order or not any(kind.is_swappable for kind in moments))
        )
        telling = [cells for kind, cells in moments.items() if _is_interpreted(kind) and cells not in misfits]
        if telling:
            cell = telling[0].first
            zone = ", in UTC," * any(kind.has_zone for kind in moments)
            text = f"the dates in {name!r} are read{zone} as {read(reading, cell)} for {cell!r}"
            self._note(name, text if order else text.replace("dates", "times", 1), is_change=is_respelled)
        reading = replace(reading, is_respelled=is_respelled)
        return ColumnPlan(reading=reading, respelling=reading if is_respelled else None)

    def _order(self, name: str, dates: dict[MomentKind, Cells], own: str | None) -> tuple[str, str]:
        """The order of day, month and year; and an error, if nothing tells it."""
        if own:
            return own, ""
        doubtful = [
            cells.first
            for kind, cells in dates.items()
            if kind.is_swappable or not kind.orders >= _DAY_OR_MONTH
        ]
        if not doubtful:
            return ORDERS[0], ""
        if (order := _only(self._file_orders)) and all(order in kind.orders for kind in dates):
            return order, ""
        return ORDERS[0], (
            f"the dates in {name!r}, such as {doubtful[0]!r}, may have the day or the month first; "
            f'set dates = "day-first" or dates = "month-first" {IN_MAPPING}'
        )

    def _note(self, column: str, text: str, *, is_change: bool = True, is_on_numbers: bool = False) -> None:
        note = note_on(text, self.table, column, is_change=is_change)
        note.is_on_numbers = is_on_numbers
        self.notes.append(note)


def _is_interpreted(kind: MomentKind) -> bool:
    return not kind.form.startswith("iso")


def _unread_date(survey: Survey) -> str | None:
    """A cell of a column that is mostly dates, in a form that is not known."""
    groups = [
        *survey.numbers.values(),
        *survey.moments.values(),
        *other_cells(survey, "error", "placeholder"),
    ]
    cells = [cell for group in groups for cell in group.examples]
    alike = [cell for cell in cells if resembles_a_date(cell)]
    return alike[0] if len(alike) > 1 and 2 * len(alike) > len(cells) else None


def _proven_marks(survey: Survey, *, if_numeric: bool = False) -> set[str]:
    if if_numeric and (
        "code" in survey.others or not sets_the_tone(survey.numbers.values(), other_cells(survey))
    ):
        return set()
    return {kind.marks for kind in survey.numbers if len(kind.marks) == 1}


def _proven_order(moments: Mapping[MomentKind, Cells]) -> str | None:
    """The only order that fits all dates. The year is taken to stand first only if nothing else fits."""
    fitting = set(ORDERS).intersection(*(kind.orders for kind in moments if kind.orders))
    return _only(fitting & _DAY_OR_MONTH or fitting)


def _only(choices: Collection[str]) -> str | None:
    return next(iter(choices)) if len(choices) == 1 else None


def _listed(name: str, names: Iterable[str]) -> bool:
    return name.lower() in map(str.lower, names)
