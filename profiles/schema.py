"""A source's tables and columns, with their names in SQL and in XML."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

ROW_IDS = {"rowid", "oid", "_rowid_"}  # SQLite's names for a row's number


@dataclass(frozen=True, slots=True)
class Reading:
    """How a column that is shown as written (`$1,100.00`, `1/15/20`) compares, sorts and sums.

    `wrappers.cells.read` applies it to a text.
    """

    kind: Literal["number", "moment", "truth"]
    """A moment is ISO text, in UTC if it had a zone. A truth value is 0 or 1."""
    mark: str = "."  # the decimal mark
    unit: str = ""  # a cell with another unit is no number; "*" stands for any
    negatives: str = "(-"  # whether (5) and 5- are negative numbers
    order: str = "day-first"  # of a date that is written in numbers; empty for times of day
    has_time: bool = False
    is_monthly: bool = False  # its dates are months, each read as its first day
    is_whole: bool = False
    is_code: bool = False  # cells that read alike are still different values: 3.1 and 3.10, 007 and 7
    is_respelled: bool = False  # its numbers are shown plainly, or its dates as ISO dates
    is_partial: bool = False  # some cells have no reading
    is_minor: bool = False  # most have none, so that it serves only where a number is asked for
    undecided: str = ""  # if the cells can be read in two ways: the error for a query that needs the reading

    @property
    def has_plain_numbers(self) -> bool:
        """Whether it would be a column of numbers, but for some cells such as `n/a`."""
        return self.kind == "number" and self.is_respelled and not self.is_code


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    tag: str
    references: str | None = None  # the table that a foreign key leads to
    type: str = ""  # in lower case
    reading: Reading | None = None  # only on a column of type text; a summary does not keep it


@dataclass(frozen=True, slots=True)
class Table:
    name: str
    columns: tuple[Column, ...]
    row_count: int
    row_path: tuple[str, ...] | None  # the rows' place in the XML view; None under a declared mapping
    volatile: bool = False  # its rows may change while the data does not, as in a view of the clock
    implicit: tuple[str, ...] = ()  # columns that SQL can name but * leaves out
    aliases: tuple[str, ...] = ()  # other names by which SQL finds it, such as public.orders
    is_derived: bool = False  # a view or an index, which may repeat the values of other tables


def quoted(name: str) -> str:
    """A name in SQL. Not in double quotes, which SQLite takes for a string if the name is unknown."""
    return "`" + name.replace("`", "``") + "`"
