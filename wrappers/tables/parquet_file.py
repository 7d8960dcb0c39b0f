"""A Parquet file as a table. Its columns keep the types that it gives them."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

import duckdb

from ...config.errors import DataError
from ..engines.duck import open_duckdb
from ..files import source_name
from ..source import Source
from .file_source import FileSource
from .mapping import Mapping
from .text_table import ParquetTable


def open_data(path: Path, mapping: Path | None) -> Source:
    return FileSource(path, mapping, "parquet", read_tables)


def read_tables(path: Path, mapping: Mapping, *, trusting: bool) -> list[ParquetTable]:
    table = ParquetTable(mapping.csv.table or source_name(path), [], [path])
    try:
        with closing(open_duckdb()) as connection:
            table.names = [row[0] for row in connection.execute(f"DESCRIBE FROM {table.scan}").fetchall()]
    except duckdb.Error as error:
        cause = str(error).partition("\n")[0][:300]
        raise DataError(f"the Parquet file is damaged: {cause}", str(path)) from None
    return [table]
