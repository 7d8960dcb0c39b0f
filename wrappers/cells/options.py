"""The settings of a mapping that say how a table of texts is read."""

from __future__ import annotations

from typing import Literal, TypeAlias

from pydantic import BaseModel, ConfigDict

DateOrder: TypeAlias = Literal["day-first", "month-first", "year-first"]

IN_MAPPING = "under [csv] in its mapping"


class CsvOptions(BaseModel):
    """What is left out is told from the file."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    encoding: str | None = None
    delimiter: str | None = None
    quote: str | None = None  # this and the next two may be empty: the file has none
    escape: str | None = None
    comment: str | None = None
    header_line: int | None = None  # 0: the file has no header
    decimal: Literal[".", ","] | None = None
    dates: DateOrder | dict[str, DateOrder] | None = None  # for all columns, or by column
    text: tuple[str, ...] = ()  # columns to take exactly as written
    numbers: tuple[str, ...] = ()  # columns in which 5.50 and 5.5 are one value
    ignore_units: tuple[str, ...] = ()  # columns whose numbers compare although their units differ
    empty: tuple[str, ...] = ()  # cells that stand for no value
    table: str | None = None

    def model_post_init(self, _: object) -> None:
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            raise ValueError("the delimiter is one character, and neither a quote nor a line end")
        for name, sign in (("quote", self.quote), ("escape", self.escape)):
            if sign and (len(sign) > 1 or sign.isspace() or sign == self.delimiter):
                raise ValueError(f'{name} is one character other than the delimiter, or "" for none')
        if self.header_line is not None and self.header_line < 0:
            raise ValueError("header_line counts from 1, and 0 says that there is no header")

    def date_order(self, column: str) -> str | None:
        if not isinstance(self.dates, dict):
            return self.dates
        return next((order for name, order in self.dates.items() if name.lower() == column.lower()), None)

    @property
    def named_columns(self) -> dict[str, str]:
        """The columns that the settings name, each with its setting."""
        dated = self.dates if isinstance(self.dates, dict) else ()
        lists = {
            "text": self.text,
            "numbers": self.numbers,
            "ignore_units": self.ignore_units,
            "dates": dated,
        }
        return {name: setting for setting, names in lists.items() for name in names}
