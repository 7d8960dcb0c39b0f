"""A CSV file as a table of texts."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path

from ..engines.duck import duck_text
from ..files import source_name
from ..source import Source
from .csv_dialect import NO_DELIMITER, CsvDialect, find_dialect
from .csv_encoding import TextFile
from .file_source import FileSource
from .layout import MAX_FOOTNOTES, Layout, Record, complete, find_header, is_total_label
from .mapping import Mapping
from .text_table import SMALL_BYTES, TextTable, literal_path

_LAST_BYTES = 2**16


def open_data(path: Path, mapping: Path | None) -> Source:
    return FileSource(path, mapping, "csv", read_tables)


def read_tables(path: Path, mapping: Mapping, *, trusting: bool) -> list[TextTable]:
    """If `trusting`, a large file is taken to go on as evenly as it starts. DuckDB then checks that."""
    options, size = mapping.csv, path.stat().st_size
    notes: list[str] = []
    text = TextFile(path, options.encoding, notes.append)
    dialect = find_dialect(text, options, notes.append)

    def stream() -> Iterator[Record]:
        return dialect.records(text, notes.append)

    records = cache(lambda: list(stream())) if size <= SMALL_BYTES else stream
    layout = find_header(records, options.header_line, text.file, notes.append)
    first = next(layout.data(records()), None)
    scan = _scan(text, dialect, layout, first[0]) if trusting and first else None
    if scan is None or size <= SMALL_BYTES:
        layout = complete(layout, records, text.file, notes.append, totals=options.header_line is None)
    return [
        TextTable(
            options.table or source_name(path),
            text.file,
            layout.names,
            lambda: layout.data(records()),
            size,
            options,
            list(dict.fromkeys(notes)),
            delimiter=dialect.delimiter,
            scan=scan,
            files=[path],
        )
    ]


def _scan(text: TextFile, dialect: CsvDialect, layout: Layout, first_line: int) -> str | None:
    """The call with which DuckDB reads the same cells, if there is one."""
    if not text.is_utf8 or dialect.escape or dialect.is_fenced or dialect.delimiter == NO_DELIMITER:
        return None
    above = list(islice(text.lines(), first_line - 1))
    if any(line.count('"') % 2 for line in above) or _may_have_footer(text.path, dialect):
        return None
    if dialect.comment and text.may_have(dialect.comment):
        blocks = text.blocks()
        start = next(blocks).split("\n", first_line - 1)[-1]
        if any(f"\n{dialect.comment}" in f"\n{block}" for part in ([start], blocks) for block in part):
            return None
    columns = ", ".join(f"c{index}: 'VARCHAR'" for index in range(layout.width))
    return (
        f"read_csv({literal_path(text.path)}, auto_detect = false, header = false, skip = {len(above)}, "
        f"delim = {duck_text(dialect.delimiter)}, quote = {duck_text(dialect.quote)}, "
        f"escape = {duck_text(dialect.quote)}, columns = {{{columns}}}, strict_mode = true, "
        "hive_partitioning = false, compression = 'none')"
    )


def _may_have_footer(path: Path, dialect: CsvDialect) -> bool:
    with path.open("rb") as stream:
        stream.seek(max(0, stream.seek(0, os.SEEK_END) - _LAST_BYTES))
        end = stream.read().decode(errors="replace").rstrip(f'\r\n "{dialect.delimiter}')
    lines = end.splitlines()[1:][-2 * MAX_FOOTNOTES :] or [end]
    rows = [[cell.strip('" ') for cell in line.split(dialect.delimiter)] for line in lines]
    has_gap = not all(map(any, rows))
    return is_total_label(rows[-1]) or (has_gap and (len(rows[-1]) == 1 or lines[-1].startswith('"')))
