"""The XML view of a source's tables: whole, or only the rows and columns that one query can see."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from ...answers.cells import cell_text
from ...config.errors import InputError
from ...profiles.schema import Table, quoted
from ...queries.values import Number, comparable, number
from ...queries.xmlql.syntax import Block
from ..cells import read
from ..engines.engine import Deadline
from ..xml import Document
from ..xml.limits import within
from .database import LOADING_SECONDS, Cursor, Database
from .declared_view import check_mapping, declared_view
from .default_view import default_view
from .mapping import MappedElement, Mapping
from .row_filters import CellTest, RowFilter, all_of, any_of, where_clause
from .view_needs import RowUse, ViewNeeds, missing_names
from .view_shape import CellSource, ViewShape, declared_shape, default_shape
from .volatility import VOLATILE_SQL

SMALL_CELLS = 20_000
"""Up to this size the whole view is built once, and serves every query."""
_MOST_JOIN_VALUES = 100
_SAMPLE_ROWS = 20


class TreeView:
    def __init__(
        self, database: Database, mapping: Mapping, file: str, version: Callable[[], object]
    ) -> None:
        """`version` changes whenever the data does. A mistake in the mapping is an error at once."""
        self._database, self._mapping, self._file, self._version = database, mapping, file, version
        self._kept: dict[str, tuple[object, Document]] = {}  # the whole view, and the latest part
        self._typed = database.format != "sqlite"  # there, any column may hold any type
        self.is_declared = bool(mapping.root)
        if self.is_declared:
            check_mapping(database, mapping, file)

    @cached_property
    def _shape(self) -> ViewShape:
        if self.is_declared:
            return declared_shape(self._mapping, self._database.tables)
        return default_shape(self._database.root, self._database.tables)

    @cached_property
    def is_volatile(self) -> bool:
        """Whether the view may change while the data does not, as when a mapping's SQL reads the clock."""
        shapes = self._shape.descendants() if self.is_declared else ()
        statements = (shape.element.sql for shape in shapes if shape.element and shape.element.sql)
        reads_clock = any(map(VOLATILE_SQL.search, statements))
        return reads_clock or any(table.volatile for table in self._database.tables)

    def whole(self, deadline: Deadline | None = None) -> Document:
        return self._cached("whole", None, lambda: self._whole(deadline))

    def beginning(self) -> Document:
        """A view with at least the first few rows of each table, to take an example from."""
        if self.is_declared or self.is_small:
            return self.whole()
        limit, deadline = f" LIMIT {_SAMPLE_ROWS}", Deadline(LOADING_SECONDS)
        return default_view(
            self._database.root,
            ((table, self._rows(table, limit, deadline)) for table in self._database.tables),
        )

    @property
    def is_small(self) -> bool:
        """Files that are held in memory count as small."""
        database = self._database
        cells = sum(table.row_count * len(table.columns) for table in database.tables)
        return not database.live and (cells <= SMALL_CELLS or not database.in_place)

    def missing_names(self, query: Block) -> Iterator[str]:
        return missing_names(query, self._shape)

    def for_query(self, query: Block, deadline: Deadline | None = None) -> Document:
        """A document on which the query has the same answer as on the whole view."""
        deadline = deadline or Deadline(LOADING_SECONDS)
        if self.is_small:
            with suppress(InputError):  # a table that cannot be read fails only the queries that need it
                return self.whole()
        needs = ViewNeeds(query, self._shape)
        if needs.needs_whole_view:
            return self.whole(deadline)
        self._narrow_joins(needs.uses, deadline)
        tests: dict[ViewShape, list[RowFilter | None]] = defaultdict(list)
        for use in needs.uses:
            tests[use.record].append(use.test)
        clauses = {record: self._where(any_of(options)) for record, options in tests.items()}
        key = needs.shapes, clauses, needs.compared, needs.quoted_numbers
        return self._cached("part", key, lambda: self._part(needs, clauses, deadline))

    def _cached(self, slot: str, key: object, build: Callable[[], Document]) -> Document:
        if self._database.live or self.is_volatile:
            return build()
        key = key, self._database.in_place and self._version()
        if (kept := self._kept.get(slot)) is None or kept[0] != key:
            kept = self._kept[slot] = key, build()
        return kept[1]

    # ---- Building

    def _whole(self, deadline: Deadline | None) -> Document:
        database = self._database

        def rows(table: Table) -> tuple[Table, Cursor]:
            return table, _in_time(database.rows(table), deadline) if deadline else database.rows(table)

        if self.is_declared:
            return declared_view(database, self._mapping, self._file, lambda _, table: rows(table), deadline)
        return default_view(database.root, map(rows, database.tables))

    def _part(self, needs: ViewNeeds, clauses: dict[ViewShape, str], deadline: Deadline) -> Document:
        if self.is_declared:
            where: dict[int, str] = {}
            elements = tuple(_pruned(self._shape, needs.shapes, clauses, where))

            def rows(element: MappedElement, table: Table) -> tuple[Table, Cursor]:
                used = {name.lower() for name in _columns_used(element)}
                columns = tuple(column for column in table.columns if column.name.lower() in used)
                table = replace(table, columns=columns or table.columns[:1])
                return table, self._rows(table, where.get(id(element), ""), deadline)

            mapping = self._mapping.model_copy(update={"element": elements})
            document = declared_view(self._database, mapping, self._file, rows, deadline)
        else:
            document = default_view(self._database.root, self._tables(needs, clauses, deadline))
        if doubtful := self._numbers_spelt_twice(document, needs):
            document.codes = self._codes(doubtful, deadline)
        return document

    def _tables(
        self, needs: ViewNeeds, clauses: dict[ViewShape, str], deadline: Deadline
    ) -> Iterator[tuple[Table, Cursor]]:
        for record in self._shape.descendants():
            if record.table:
                columns = tuple(
                    each.cell.column for each in record.children if each.cell and each in needs.shapes
                )
                table = replace(record.table, columns=columns)
                yield table, self._rows(table, clauses[record], deadline) if record in clauses else ()

    def _where(self, test: RowFilter | None) -> str:
        clause = where_clause(test, typed=self._typed)
        return f" WHERE {clause}" if clause else ""

    def _rows(self, table: Table, clause: str, deadline: Deadline) -> Cursor:
        columns = ", ".join(quoted(column.name) for column in table.columns) or "1"
        # An index that happens to cover the columns would give the rows in another order.
        scan = "" if self._typed else " NOT INDEXED"
        return self._fetch(f"SELECT {columns} FROM {quoted(table.name)}{scan}{clause}", deadline)

    def _fetch(self, sql: str, deadline: Deadline) -> Cursor:
        with within(deadline), self._database.select_written(sql, deadline.left()) as (_, rows):
            yield from rows

    def _narrow_joins(self, uses: list[RowUse], deadline: Deadline) -> None:
        """Where a pattern leaves a variable few values, the tables that it joins need only those."""
        narrow = [use for use in uses if self._where(use.test)]
        for use in narrow:  # which grows meanwhile
            for variable, cell in use.cells.items() if use.is_required else ():
                others = [
                    o for o in uses if o not in narrow and variable in o.cells and use.blocks[-1] in o.blocks
                ]
                if not others or not cell.whole or cell.column.reading:
                    continue
                assert use.record.table is not None
                table = replace(use.record.table, columns=(cell.column,))
                rows = list(
                    self._rows(table, f"{self._where(use.test)} LIMIT {_MOST_JOIN_VALUES + 1}", deadline)
                )
                values = sorted({comparable(cell_text(value) or "") for (value,) in rows}) or [""]
                for other in others if len(rows) <= _MOST_JOIN_VALUES else ():
                    joins = any_of(CellTest(other.cells[variable], "equal", value) for value in values)
                    other.test = all_of([other.test, joins])
                    narrow += [other] if self._where(other.test) else []

    # ---- Codes. Whether 3.1 equals 3.10 depends on the whole view, so a part may have to ask.

    def _numbers_spelt_twice(self, document: Document, needs: ViewNeeds) -> set[Number]:
        if not needs.compared:
            return set()
        labels = {shape.label for shape in needs.compared}
        texts = set(needs.quoted_numbers)
        for element in document.root.iter():
            texts.update(text for name, text in element.items() if f"@{name}" in labels)
            if element.tag in labels and element.text:
                texts.add(element.text)
                reading = document.readings.get(element)
                if reading and not reading.undecided and number(element.text) is None:
                    texts.add(str(read(reading, element.text)))
        return _spelt_twice(texts)

    def _codes(self, doubtful: set[Number], deadline: Deadline) -> frozenset[Number]:
        if self.is_declared:
            return self.whole(deadline).index.values.codes
        codes: set[Number] = set()
        for table in self._database.tables:
            for column in table.columns:
                if self._typed and column.type in ("integer", "decimal"):  # each number has one spelling
                    continue
                name = quoted(column.name)
                # DISTINCT alone takes 7 and 7.0 for one value.
                kinds = "" if self._typed else f", typeof({name})"
                sql = f"SELECT DISTINCT {name}{kinds} FROM {quoted(table.name)}"
                cell = CellSource(column, whole=True)
                sql += self._where(any_of(CellTest(cell, "equal", str(value)) for value in doubtful))
                codes |= _spelt_twice(cell_text(row[0]) or "" for row in self._fetch(sql, deadline))
        return frozenset(codes)


def _in_time(rows: Cursor, deadline: Deadline) -> Cursor:
    for row in rows:
        if deadline.has_passed():
            raise deadline.error()
        yield row


def _spelt_twice(texts: Iterable[str]) -> set[Number]:
    spellings: dict[Number, str] = {}
    numerals = ((text, value) for text in map(comparable, texts) if (value := number(text)) is not None)
    return {value for text, value in numerals if spellings.setdefault(value, text) != text}


def _columns_used(element: MappedElement) -> Iterator[str]:
    """Of the element's own rows, by it and by the elements in it."""
    fields = [*element.fields.values(), *filter(None, [element.each])]
    yield from (field.column for field in fields if field.column is not None)
    yield from (*element.key, *element.join)
    for child in element.child:
        yield from child.join.values() if child.has_own_rows else _columns_used(child)


def _pruned(
    shape: ViewShape, kept: set[ViewShape], clauses: dict[ViewShape, str], where: dict[int, str]
) -> Iterator[MappedElement]:
    """The mapping's elements that a query can see. `where` receives the clause of each, by its identity."""
    for child in filter(kept.__contains__, shape.children):
        inner = tuple(_pruned(child, kept, clauses, where))
        if child.element is None:
            yield from inner
        else:
            element = child.element.model_copy(update={"child": inner})
            where[id(element)] = clauses.get(child, "")
            yield element
