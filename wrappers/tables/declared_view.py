"""Builds the XML that a mapping declares."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NoReturn, TypeAlias

from lxml import etree

from ...answers.cells import cell_text
from ...config.errors import InputError
from ...profiles.schema import Reading, Table
from ..engines.engine import Deadline
from ..xml import Document
from ..xml.limits import within
from .database import LOADING_SECONDS, Cursor, Database
from .mapping import Field, MappedElement, Mapping
from .view_shape import ID, table_of

Row: TypeAlias = dict[str, str | None]  # by the column's name in lower case
Key: TypeAlias = tuple[object, ...]
Readings: TypeAlias = dict[str, Reading]  # by a column's name in lower case, or by a field's path
TableRows: TypeAlias = Callable[[MappedElement, Table], tuple[Table, Cursor]]
Builder: TypeAlias = Callable[[etree._Element, Row], None]


def declared_view(
    database: Database, mapping: Mapping, file: str, rows: TableRows, deadline: Deadline | None
) -> Document:
    """`rows` gives an element's table, which may lack the columns that it does not use, and the rows."""
    view = _View(database, mapping, file, rows, deadline)
    document = Document.from_tree(view.root, ids=view.ids, references=view.references)
    document.readings, document.attribute_readings = view.readings, view.attribute_readings
    return document


def check_mapping(database: Database, mapping: Mapping, file: str) -> None:
    """Raises `InputError` for a wrong name or wrong SQL, without building the view."""
    _View(database, mapping, file, None)


class _View:
    def __init__(
        self,
        database: Database,
        mapping: Mapping,
        file: str,
        rows: TableRows | None,
        deadline: Deadline | None = None,
    ) -> None:
        assert mapping.root is not None
        self._database, self._file, self._table_rows = database, file, rows
        self._deadline = deadline
        self.readings: dict[etree._Element, Reading] = {}
        self.attribute_readings: dict[tuple[etree._Element, str], Reading] = {}
        self._field_readings: dict[int, Readings] = {}  # by the identity of a mapped element
        self._shared: dict[Key, str] = {}
        self.root = etree.Element(mapping.root)
        self.ids: dict[str, str] = {}
        self.references: dict[str, set[str]] = {}
        builders = [self._builder(element, None, {}) for element in mapping.element]
        for build in builders:
            build(self.root, {})

    def _builder(self, element: MappedElement, outer: Sequence[str] | None, readings: Readings) -> Builder:
        """Checks the element's names once, also where no row would ever use them."""
        columns, rows_under = self._rows(element, outer)
        fields = [*element.fields.values(), *filter(None, [element.each])]
        self._require(element, (field.column for field in fields if field.column is not None), columns)
        self._require(element, element.key, columns)
        if outer is None or element.has_own_rows:
            table = table_of(element, self._database.tables)
            readings = {c.name.lower(): c.reading for c in table.columns if c.reading} if table else {}
        if element.each:
            readings = {
                name: each for name, each in readings.items() if name != str(element.each.column).lower()
            }
        self._field_readings[id(element)] = {
            path: readings[name]
            for path, field in element.fields.items()
            if (name := (field.column or "").lower()) in readings
            if not (field.split or field.pattern or field.translate)
        }
        children = [self._builder(child, columns, readings) for child in element.child]
        if element.reference:
            self.references.setdefault(element.tag, set()).add(element.reference.attribute)
        if element.reference or element.key:
            self.ids[element.reference.tag if element.reference else element.tag] = ID

        def build(parent: etree._Element, parent_row: Row) -> None:
            for row in _each(element.each, rows_under(parent_row)):
                self._add(element, children, parent, row)

        return build

    def _add(self, element: MappedElement, children: list[Builder], parent: etree._Element, row: Row) -> None:
        content = [(path, value) for path, field in element.fields.items() for value in _values(field, row)]
        expects_content = element.fields or None in _key(row, element.key)
        if not content and expects_content and parent is not self.root:
            return  # an empty cell, or an outer join without a partner
        if reference := element.reference:
            target = self._shared_element(reference.tag, element, children, self.root, row, content)
            etree.SubElement(parent, element.tag, {reference.attribute: target})
        elif element.key:
            self._shared_element(element.tag, element, children, parent, row, content)
        else:
            self._fill(etree.SubElement(parent, element.tag), element, content, children, row)

    def _shared_element(
        self,
        tag: str,
        element: MappedElement,
        children: list[Builder],
        parent: etree._Element,
        row: Row,
        content: list[tuple[str, str]],
    ) -> str:
        """The ID of the one element with this key, or else with this content; the first mention makes it."""
        key = _key(row, element.key)
        identity = (tag, *(key if key and None not in key else sorted(content, key=lambda item: item[0])))
        if identity not in self._shared:
            self._shared[identity] = identifier = f"{tag}-{len(self._shared) + 1}"
            node = etree.SubElement(parent, tag)
            self._fill(node, element, content, children, row)
            node.set(ID, identifier)
        return self._shared[identity]

    def _rows(
        self, element: MappedElement, outer: Sequence[str] | None
    ) -> tuple[Sequence[str], Callable[[Row], Iterable[Row]]]:
        """The columns that the element sees, and its rows under a row of its parent."""
        if outer is not None and not element.has_own_rows:
            return outer, lambda row: [row]
        columns, rows = self._read(element)
        self._require(element, element.join, columns)
        self._require(element, element.join.values(), outer or ())
        by_key: dict[Key, list[Row]] = defaultdict(list)
        for row in rows:
            if None not in (key := _key(row, element.join)):
                by_key[key].append(row)
        return columns, lambda row: by_key.get(_key(row, element.join.values()), ())

    def _read(self, element: MappedElement) -> tuple[Sequence[str], list[Row]]:
        if element.sql is not None:
            deadline = self._deadline or Deadline(LOADING_SECONDS)
            try:
                with within(deadline), self._database.select(element.sql, deadline.left()) as (names, rows):
                    return names, _named(names, rows if self._table_rows else ())
            except InputError as error:
                if self._deadline and deadline.has_passed():  # the asker's limit, and no fault of the mapping
                    raise
                self._fail(element, f"its sql fails: {error.cause}")
        tables = self._database.tables
        if (table := table_of(element, tables)) is None:
            cause = f"there is no table {element.table!r}" if element.table else "it needs a table or sql"
            self._fail(element, f"{cause}; the tables are {', '.join(table.name for table in tables)}")
        table, rows = self._table_rows(element, table) if self._table_rows else (table, ())
        names = [column.name for column in table.columns]
        return names, _named(names, rows)

    def _fill(
        self,
        node: etree._Element,
        element: MappedElement,
        content: list[tuple[str, str]],
        children: list[Builder],
        row: Row,
    ) -> None:
        readings = self._field_readings[id(element)]
        for path, value in content:
            *outer, last = path.split("/")
            holder = node
            for tag in outer:
                existing = next(holder.iterchildren(tag, reversed=True), None)
                holder = etree.SubElement(holder, tag) if existing is None else existing
            # An attribute, like the element's own text, holds one value: the first.
            if last.startswith("@"):
                holder.set(last[1:], holder.get(last[1:], value))
                if path in readings:
                    self.attribute_readings[holder, last[1:]] = readings[path]
                continue
            holder = holder if last == "." else etree.SubElement(holder, last)
            holder.text = holder.text or value
            if path in readings:
                self.readings[holder] = readings[path]
        for build in children:
            build(node, row)

    def _require(self, element: MappedElement, wanted: Iterable[str], columns: Sequence[str]) -> None:
        known = [column.lower() for column in columns]
        for name in wanted:
            if name.lower() not in known:
                self._fail(element, f"there is no column {name!r}; the columns are {', '.join(columns)}")
            if known.count(name.lower()) > 1:
                self._fail(element, f"two columns are called {name!r}; rename one with AS")

    def _fail(self, element: MappedElement, cause: str) -> NoReturn:
        raise InputError(f"element {element.tag}: {cause}", self._file) from None


def _named(names: Sequence[str], rows: Cursor) -> list[Row]:
    keys = [name.lower() for name in names]
    return [dict(zip(keys, map(cell_text, cells), strict=True)) for cells in rows]


def _key(row: Row, columns: Iterable[str]) -> Key:
    # A key may be an integer in one table and a real in the other.
    return tuple(cell and cell.removesuffix(".0") for cell in (row[name.lower()] for name in columns))


def _each(field: Field | None, rows: Iterable[Row]) -> Iterator[Row]:
    """Each row once for each item of a list cell, with the item in the cell's place."""
    for row in rows:
        if field is None or field.column is None:
            yield row
        else:
            yield from (row | {field.column.lower(): item} for item in _values(field, row))


def _values(field: Field, row: Row) -> list[str]:
    cell = (cell_text(field.constant) if field.column is None else row[field.column.lower()]) or ""
    items = [item.strip() for item in (cell.split(field.split) if field.split else [cell])]
    if pattern := field.pattern:
        group = min(pattern.groups, 1)
        items = [(found[group] or "").strip() for item in items for found in pattern.finditer(item)]
    return [value for item in items if (value := cell_text(field.translate.get(item, item)))]
