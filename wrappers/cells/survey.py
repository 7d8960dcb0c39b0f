"""What kinds of cell a column holds. A survey stays small however many cells it has seen."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from .moments import WrittenMoment, names_a_month, written_moment
from .numbers import MARKS, YEAR, WrittenNumber, is_known_unit, value_of, written_number
from .reading import PART_OF_A_DATE, TRUTH

_ERRORS = (
    "#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #SPILL! #CALC! #FIELD! #BLOCKED! #CONNECT! #UNKNOWN! "
    "#GETTING_DATA #ERROR! #NV #WERT! #BEZUG! #ZAHL! #VALEUR! #NOM? #NOMBRE! #¡DIV/0! #¡VALOR! #¡REF! #N/D "
    "#VALORE! #WAARDE! #N/B"
)
ERROR_VALUES = frozenset(_ERRORS.split())
PLACEHOLDER = re.compile(r"(?i)n[/.]?a\.?|nan|null|none|[-–—?.]|\\N")
TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?totals?|totale|totaal|sum|summe|suma|somme|gesamt|insgesamt|итого|合计|合計):?",
    re.IGNORECASE,
)
DIFFERENT_CELLS_KEPT = 50

_DIGIT = re.compile(r"\d")
_CODE = re.compile(r"[-+]?[0-9][0-9.,eE ]*")  # 1.2.3
_BOUND = re.compile(r"[<>≤≥~≈]=? ?-?[0-9.,]+")
_ISO_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"
# SQLite's own spellings, which need no reading; and those that are shown as ISO dates.
_MOMENT_FORMS = {
    "iso": re.compile(_ISO_DATE),
    "iso with time": re.compile(rf"{_ISO_DATE} (?:[01][0-9]|2[0-3]):[0-9]{{2}}:[0-5][0-9]"),
    "iso time": re.compile(r"[0-9]{2}:[0-9]{2}:[0-5][0-9]"),
    "slashed": re.compile(r"[0-9]{1,2}[/-][0-9]{1,2}[/-][0-9]{4}"),
    "dotted": re.compile(r"[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}"),
    "year-first": re.compile(r"[0-9]{4}/[0-9]{1,2}/[0-9]{1,2}"),
    "named": re.compile(r"[0-9]{1,2}[ -][A-Za-z]+[ -][0-9]{4}"),
    "named first": re.compile(r"[A-Za-z]+ [0-9]{1,2}, [0-9]{4}"),
}


class Fraction(NamedTuple):
    """What follows a number's decimal mark."""

    width: int
    is_padded: bool  # 3.10, but not 3.0
    is_whole: bool
    is_exact: bool  # whether SQL's numbers keep all its digits


class NumberKind(NamedTuple):
    marks: str
    """The only decimal mark that fits; both, if they give different numbers; none, if it has no mark."""
    fractions: tuple[Fraction, ...]  # under each of MARKS
    unit: str
    negative: str
    is_code: bool
    is_year: bool
    is_signed: bool = False


class MomentKind(NamedTuple):
    orders: frozenset[str]  # none for a time of day
    is_swappable: bool  # whether day-first and month-first give different dates
    form: str
    has_time: bool
    has_zone: bool
    has_short_year: bool
    is_month: bool


@dataclass
class Cells:
    """Cells of one kind: how many there are, and the first few different ones."""

    count: int = 0
    examples: dict[str, None] = field(default_factory=dict)

    @property
    def first(self) -> str:
        return next(iter(self.examples))


class Survey:
    def __init__(self) -> None:
        self.numbers: dict[NumberKind, Cells] = {}
        self.moments: dict[MomentKind, Cells] = {}
        self.others: dict[str, Cells] = {}
        """By what they are: error, placeholder, truth, month, code, bound or words."""
        self.total_label = ""
        """A cell that may mark a row of totals."""
        self._units: set[str] = set()

    def add(self, cell: str, count: int = 1) -> Cells:
        """Returns the cells that it is counted among."""
        if not _DIGIT.search(cell) or cell in ERROR_VALUES:
            cells = self.others.setdefault(_other_kind(cell), Cells())
            if TOTAL.fullmatch(cell):
                self.total_label = cell
        elif not cell.isdigit() and (moment := written_moment(cell)):
            cells = self.moments.setdefault(_moment_kind(cell, moment), Cells())
        elif (number := written_number(cell)) and self._has_room_for(number.unit):
            cells = self.numbers.setdefault(_number_kind(cell, number), Cells())
        else:
            cells = self.others.setdefault(_other_kind(cell), Cells())
        cells.count += count
        if len(cells.examples) < DIFFERENT_CELLS_KEPT:
            cells.examples[cell] = None
        return cells

    def _has_room_for(self, unit: str) -> bool:
        """Any word can follow a number, as in an address. Past a few, they are taken for words."""
        if len(self._units) < DIFFERENT_CELLS_KEPT:
            self._units.add(unit)
        return not unit or unit in self._units or is_known_unit(unit)


def _other_kind(cell: str) -> str:
    if cell in ERROR_VALUES:
        return "error"
    if cell.lower() in TRUTH:
        return "truth"
    for kind, pattern in _OTHER_KINDS:
        if pattern.fullmatch(cell):
            return kind
    return "words"


_OTHER_KINDS = (("placeholder", PLACEHOLDER), ("month", PART_OF_A_DATE), ("code", _CODE), ("bound", _BOUND))
_NO_FRACTIONS = (Fraction(0, False, True, True),) * len(MARKS)


def _number_kind(cell: str, number: WrittenNumber) -> NumberKind:
    is_year = bool(YEAR.fullmatch(cell.strip("()-"))) and cell[0] != "-"
    if cell.isdigit() and not number.is_code and not number.unit:  # to Python, ² is a digit
        return NumberKind("", _NO_FRACTIONS, "", "", False, is_year)
    differs = len(number.plain) == 1 or len(set(number.plain.values())) > 1
    fractions = tuple(_fraction(number.under(mark)) for mark in MARKS)
    marks = "".join(number.plain) * differs
    return NumberKind(marks, fractions, number.unit, number.negative, number.is_code, is_year, cell[0] == "-")


def _fraction(plain: str) -> Fraction:
    if len(plain) < 16 and "e" not in plain.lower():
        digits = plain.partition(".")[2]
        return Fraction(len(digits), len(digits) > 1 and digits[-1] == "0", not digits.strip("0"), True)
    value = value_of(plain)
    digits = "" if "e" in plain.lower() else plain.partition(".")[2]
    is_exact = Decimal(repr(value)) == Decimal(plain)
    return Fraction(len(digits), len(digits) > 1 and digits[-1] == "0", isinstance(value, int), is_exact)


def _moment_kind(cell: str, moment: WrittenMoment) -> MomentKind:
    days = moment.days
    form = next((name for name, pattern in _MOMENT_FORMS.items() if pattern.fullmatch(cell)), "")
    is_swappable = len({days[order] for order in ("day-first", "month-first") if order in days}) > 1
    return MomentKind(
        frozenset(days),
        is_swappable,
        form,
        moment.clock is not None,
        moment.has_zone,
        moment.has_short_year,
        names_a_month(cell),
    )
