"""A mapping file: how to read a CSV file, and how to present tables in a shared XML schema."""

from __future__ import annotations

import re
from pathlib import Path

from pydantic import BaseModel, ConfigDict, model_validator

from ...answers.names import TAG
from ...config.settings_file import error_at, validate
from ...config.text import read_toml
from ..cells.options import CsvOptions

MAPPING_FORMAT = 1


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)  # most data has no mapping


def _require_tag(name: str) -> None:
    if not re.fullmatch(TAG, name):
        raise ValueError(f"{name!r} is not an XML name")


class Field(_Section):
    """The values that one row gives: none, one, or the items of a list cell."""

    column: str | None = None
    constant: str | None = None
    split: str | None = None
    pattern: re.Pattern[str] | None = None
    translate: dict[str, str] = {}

    @model_validator(mode="before")
    @classmethod
    def _short_form(cls, value: object) -> object:
        return {"column": value} if isinstance(value, str) else value

    def model_post_init(self, _: object) -> None:
        if (self.column is None) == (self.constant is None):
            raise ValueError("give either column or constant")
        if self.split == "":
            raise ValueError("split takes the text that stands between the items")


class MappedReference(_Section):
    attribute: str
    tag: str

    def model_post_init(self, _: object) -> None:
        _require_tag(self.attribute)
        _require_tag(self.tag)


class MappedElement(_Section):
    """One element for each row. Without `table` or `sql`, a child takes its parent's row."""

    tag: str
    table: str | None = None
    sql: str | None = None
    join: dict[str, str] = {}  # own column: the parent's column
    each: Field | None = None
    reference: MappedReference | None = None
    key: tuple[str, ...] = ()
    fields: dict[str, Field] = {}
    child: tuple[MappedElement, ...] = ()

    def model_post_init(self, _: object) -> None:
        _require_tag(self.tag)
        for path in self.fields:
            if not re.fullmatch(rf"\.|(?:{TAG}/)*@?{TAG}", path):
                raise ValueError(f"{path!r} is not a path such as Title, Release/Date, @Genre or .")
        if self.table is not None and self.sql is not None:
            raise ValueError("give either table or sql")
        if self.each is not None and self.each.column is None:
            raise ValueError("each takes a column")
        if self.join and not self.has_own_rows:
            raise ValueError("join needs a table or sql")
        for child in self.child:
            if child.has_own_rows and not child.join:
                raise ValueError(f"the child {child.tag} has rows of its own, and so needs a join")

    @property
    def has_own_rows(self) -> bool:
        return self.table is not None or self.sql is not None


class Mapping(_Section):
    csv: CsvOptions = CsvOptions.model_construct()
    sheet: dict[str, CsvOptions] = {}  # for one sheet of a workbook, over those in `csv`
    exclude: tuple[str, ...] = ()  # "table", "table.column" or "*.column"
    root: str | None = None
    element: tuple[MappedElement, ...] = ()

    def model_post_init(self, _: object) -> None:
        if bool(self.root) != bool(self.element):
            raise ValueError("root and [[element]] go together: give both or neither")
        if self.root:
            _require_tag(self.root)
        if any(element.join for element in self.element):
            raise ValueError("only a child has a parent to join")


def read_mapping(path: Path) -> Mapping:
    table = read_toml(path)
    if (version := table.pop("format", None)) != MAPPING_FORMAT:
        found = "does not say its format" if version is None else f"has format {version!r}"
        cause = f"the mapping {found}; this release reads 'format = {MAPPING_FORMAT}'"
        raise error_at([path], ("format",), cause)
    return validate(Mapping, table, [path])
