"""Large tables of texts, and Parquet files, as views in DuckDB. No table is held in memory."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from ...answers.names import xml_names
from ...config.errors import DataError, LimitError
from ...profiles.schema import Column, Table
from ..cells.column_plan import ColumnPlan
from ..cells.reading import SORT_KEY_LENGTH, key_column, value_column
from ..engines.duck import DuckDatabase, duck_name, duck_text, open_duckdb, stored_column
from ..engines.engine import Deadline, Selected, StoredTable
from ..progress import progress
from ..scratch import Scratch
from .large_columns import FEW_ODD_CELLS, LargeColumn
from .read_tables import ReadTables
from .text_table import FileTable, ParquetTable, TextTable, UnevenFileError, as_pattern, literal_path

_FIRST_CELLS = 100
_ROWS_WITH_EXAMPLES = 10_000
_CELLS_WITH_EXAMPLES = 100_000
_BATCH_ROWS = 50_000
_NULL = "\x1f"  # in the files that are written here
_LONGEST_LINE = 32 * 2**20


class LargeTables(ReadTables, DuckDatabase):
    in_place = True

    def __init__(self, found: Sequence[FileTable], row_paths: Sequence[tuple[str, ...]]) -> None:
        super().__init__(found)
        self._views: dict[str, str] = {}
        self._reals: dict[str, list[str]] = {}  # by table: the columns whose spelling a second view keeps
        self._scratch = Scratch()
        self._files: list[Path] = []
        tables = []
        with closing(open_duckdb(self._scratch.folder / "spill")) as connection:
            for each, row_path in zip(found, row_paths, strict=True):
                try:
                    if isinstance(each, ParquetTable):
                        tables.append(self._add_parquet(connection, each, row_path))
                    else:
                        tables.append(self._add_texts(connection, each, row_path))
                except duckdb.Error as error:
                    raise _unreadable(error, each) from None
        self.tables, self.files = tuple(tables), [*self._files, *map(as_pattern, self._files)]
        self.nocase = {
            (t.name, c.name) for t in tables for c in t.columns if c.reading and c.reading.kind == "truth"
        }

    def create(self, connection: DuckDBPyConnection) -> None:
        for name, view in self._views.items():
            connection.execute(f"CREATE VIEW {duck_name(name)} AS {view}")

    @cached_property
    def stored(self) -> tuple[StoredTable, ...]:
        written = (
            replace(table, name=_written(table.name)) for table in self.tables if table.name in self._reals
        )
        return tuple(map(self._describe, (*self.tables, *written)))

    def select_written(self, sql: str, seconds: float) -> AbstractContextManager[Selected]:
        from sqlglot import exp

        from ...queries.sql_dialect import read_sql, write_sql

        tree = read_sql(sql)
        tree = self.rewrite(tree) or tree
        (table,) = tree.find_all(exp.Table)
        if reals := self._reals.get(table.name):
            table.set("alias", table.args.get("alias") or exp.TableAlias(this=table.this.copy()))
            table.set("this", exp.to_identifier(_written(table.name), quoted=True))
            for shown in list(tree.expressions):
                if (name := shown.alias_or_name) in reals:
                    shown.replace(exp.column(_written(name), quoted=True))
        return self.run(write_sql(tree), Deadline(seconds))

    def _add_parquet(
        self, connection: DuckDBPyConnection, table: ParquetTable, row_path: tuple[str, ...]
    ) -> Table:
        view = self._views[table.name] = f"SELECT * FROM {table.scan}"
        self._files += table.files
        types = {name: kind for name, kind, *_ in connection.execute(f"DESCRIBE {view}").fetchall()}
        columns = tuple(
            Column(name, tag, type=stored_column(name, types[name]).type)
            for name, tag in zip(types, xml_names(types), strict=True)
        )
        ((count,),) = connection.execute(f"SELECT count(*) FROM {table.scan}").fetchall()
        self.add_notes(table.name, table.notes)
        self.iso_dates |= {(table.name, name) for name in types}  # its strings may be, and are not looked at
        return Table(table.name, columns, count, row_path)

    def _add_texts(self, connection: DuckDBPyConnection, text: TextTable, row_path: tuple[str, ...]) -> Table:
        columns = [LargeColumn(n, text.options.empty, is_tidy=not text.scan) for n in range(len(text.names))]
        if text.scan:
            scan, files = text.scan, text.files
        else:
            files = [self._scratch.new_file(".csv")]
            scan = _spooled(
                files[0], (cells for _, cells in text.rows()), [column.name for column in columns]
            )
        _learn(connection, scan, columns, text)
        is_blank = " AND ".join(
            f"coalesce(trim({c.name}, ' ' || chr(9) || chr(160)), '') = ''" for c in columns
        )
        row_count, blank_rows = _count(connection, scan, columns, is_blank if text.scan else "false")
        if blank_rows:
            scan = f"(SELECT * FROM {scan} WHERE NOT ({is_blank}))"
        table, plans = self.planned(text, [c.survey for c in columns], row_count - blank_rows, row_path)
        selected = ", ".join(map(_selected, text.names, columns, plans))
        joins = "".join(
            f" LEFT JOIN {self._odd_cells(connection, scan, column, plan)} AS {column.name}_odd"
            f" ON {column.name} = {column.name}_odd.cell"
            for column, plan in zip(columns, plans, strict=True)
            if column.has_many_odd
        )
        view = f"SELECT {selected} FROM {scan}"
        if joins:
            files = [self._scratch.new_file(".parquet")]
            numbered = f"(SELECT *, row_number() OVER () AS place FROM {scan})"
            joined = f"SELECT {selected} FROM {numbered}{joins} ORDER BY place"
            connection.execute(f"COPY ({joined}) TO {duck_text(str(files[0]))}")
            view = f"SELECT * FROM read_parquet({literal_path(files[0])}, hive_partitioning = false)"
        if reals := [
            n for n, plan in zip(text.names, plans, strict=True) if plan.type == "real" or plan.drops_zeros
        ]:
            self._reals[text.name], self._views[_written(text.name)] = reals, view
            view = (
                f"SELECT * EXCLUDE ({', '.join(duck_name(_written(name)) for name in reals)}) FROM ({view})"
            )
        self._views[text.name] = view
        self._files += files
        return table

    def _odd_cells(
        self, connection: DuckDBPyConnection, scan: str, column: LargeColumn, plan: ColumnPlan
    ) -> str:
        rows = ((cell, *column.forms(plan, cell)) for cell, _ in _odd(connection, scan, column))
        return _spooled(self._scratch.new_file(".csv"), rows, ["cell", "shown", "value"])


def _learn(connection: DuckDBPyConnection, scan: str, columns: list[LargeColumn], text: TextTable) -> None:
    """Shows each column its first cells, and the least and greatest of each common pattern of digits."""
    rows = max(_FIRST_CELLS, min(_ROWS_WITH_EXAMPLES, _CELLS_WITH_EXAMPLES // len(columns)))
    connection.execute(f"CREATE OR REPLACE TABLE head AS SELECT * FROM {scan} LIMIT {rows}")
    first = connection.execute(f"SELECT * FROM head LIMIT {_FIRST_CELLS}").fetchall()
    if text.scan:  # DuckDB must have started at the same row, and must split it in the same way
        tidied = (
            [c.tidy(cell) if cell else None for c, cell in zip(columns, row, strict=True)] for row in first
        )
        if any(row != list(own) for row, (_, own) in zip(filter(any, tidied), text.rows(), strict=False)):
            raise UnevenFileError("DuckDB reads its first rows otherwise", text.file)
    for index, column in enumerate(columns):
        cells = [row[index] for row in first if row[index]]
        if 2 * sum(cell != column.tidy(cell) for cell in cells) > _FIRST_CELLS:
            raise UnevenFileError("its cells have space around them", text.file)
        extremes = connection.execute(
            f"SELECT min({column.name}), max({column.name}) FROM head "
            f"GROUP BY translate({column.name}, '23456789', '11111111') ORDER BY count(*) DESC, 1 LIMIT 200"
        ).fetchall()
        column.learn(dict.fromkeys([*cells, *(cell for pair in extremes for cell in pair)]))


def _count(
    connection: DuckDBPyConnection, scan: str, columns: list[LargeColumn], is_blank: str
) -> tuple[int, int]:
    """Surveys all cells, in one pass unless many are odd. Returns the number of rows, and of blank ones."""
    sorted_cells = ", ".join(f"{column.sort_number} AS {column.name}_sort" for column in columns)
    counts = ", ".join(map(_aggregates, columns))
    ((rows, blank_rows, *found),) = connection.execute(
        f"SELECT count(*), coalesce(count_if(is_blank), 0), {counts} FROM (SELECT *, {sorted_cells}, "
        f"CASE WHEN c0 >= '!' AND c0 < '~' THEN false ELSE {is_blank} END AS is_blank FROM {scan})"
    ).fetchall()
    for column, (odd_count, *usual), few in zip(columns, found[::2], found[1::2], strict=True):
        column.count_usual(usual)
        odd = Counter(few or ()).items() if odd_count <= FEW_ODD_CELLS else _odd(connection, scan, column)
        for cell, count in odd:
            column.count_odd(cell, count)
    return rows, blank_rows


def _aggregates(column: LargeColumn) -> str:
    """SQL for how many cells are odd and how many are of each sort; and for a few of the odd ones."""
    sort = f"{column.name}_sort"
    counts = ", ".join(f"coalesce(count_if({sort} = {n}), 0)" for n in range(-1, len(column.sorts)))
    return f"[{counts}], min(CASE WHEN {sort} = -1 THEN {column.name} END, {FEW_ODD_CELLS})"


def _odd(connection: DuckDBPyConnection, scan: str, column: LargeColumn) -> Iterable[tuple[str, int]]:
    """The different cells that have no known shape, each with its count."""
    connection.execute(
        f"SELECT {column.name}, count(*) FROM {scan} WHERE {column.sort_number} = -1 GROUP BY 1 ORDER BY 1"
    )
    while batch := connection.fetchmany(_BATCH_ROWS):
        yield from batch


def _written(name: str) -> str:
    """The hidden view or column that has numbers as they are written. No header gives two spaces."""
    return f"{name}  written"


def _selected(name: str, column: LargeColumn, plan: ColumnPlan) -> str:
    """A column of the view, and the hidden ones that go with it."""
    shown, value = column.expressions(plan)
    if plan.type == "real":
        return f"{value} AS {duck_name(name)}, {shown} AS {duck_name(_written(name))}"
    if plan.reading is None:
        return f"{shown if plan.type == 'text' else value} AS {duck_name(name)}"
    named = {}
    if plan.drops_zeros:
        named[_written(name)] = shown
        shown = rf"regexp_replace({shown}, '^(-?[0-9]+)(?:\.0+|(\.[0-9]*[1-9])0+)$', '\1\2')"
    sortable = value if plan.value_type == "text" else _sortable(value, plan)
    key = f"CASE WHEN {value} IS NOT NULL THEN rpad({sortable}, {SORT_KEY_LENGTH}, ' ') || {shown} END"
    named |= {name: shown, value_column(name): value, key_column(name): key}
    return ", ".join(f"{expression} AS {duck_name(each)}" for each, expression in named.items())


def _sortable(number: str, plan: ColumnPlan) -> str:
    """Alike for integers and floats, since a query may unite two columns."""
    rough = f"CAST({number} AS DOUBLE) + 0"
    rest = f"{number} - CAST({rough} AS HUGEINT)" if plan.value_type == "integer" else "0"
    return f"hex(create_sort_key({rough}, 'ASC NULLS LAST')) || CAST({rest} + 5000 AS VARCHAR)"


def _spooled(file: Path, rows: Iterable[Sequence[str | None]], names: list[str]) -> str:
    """Writes rows to a tidy file, and returns the call with which DuckDB reads them."""
    with file.open("w", encoding="utf-8", newline="") as stream, progress("converting") as detail:
        writer = csv.writer(stream, quoting=csv.QUOTE_ALL, lineterminator="\n")
        for count, row in enumerate(rows):
            writer.writerow([_NULL if cell is None else cell for cell in row] if None in row else row)
            if not count % _BATCH_ROWS:
                detail(f"{count:,} rows")
    columns = ", ".join(f"{name}: 'VARCHAR'" for name in names)
    return (
        f"read_csv({literal_path(file)}, auto_detect = false, header = false, delim = ',', quote = '\"', "
        f"escape = '\"', new_line = '\\n', nullstr = chr({ord(_NULL)}), columns = {{{columns}}}, "
        f"max_line_size = {_LONGEST_LINE}, buffer_size = {_LONGEST_LINE}, hive_partitioning = false)"
    )


def _unreadable(error: duckdb.Error, table: FileTable) -> Exception:
    file = table.file if isinstance(table, TextTable) else str(table.files[0])
    cause = str(error).partition("\n")[0][:300]
    if isinstance(error, duckdb.OutOfMemoryException):
        return LimitError(f"reading it takes too much memory: {cause}", file)
    if isinstance(table, TextTable) and table.scan:
        return UnevenFileError(cause, file)
    return DataError(f"cannot read the data: {cause}", file)
