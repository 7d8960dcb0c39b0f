"""Small CSV and SQLite sources, and their answers as plain values."""

import sqlite3
from contextlib import ExitStack, closing
from unittest.mock import patch

from lxml import etree

from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.tables import csv_file, file_source, json_file


def write_sqlite(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
    return path


def write_text(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def rows(source, query, **options):
    """Each element of the answer as a dictionary of its children's texts."""
    answer = etree.fromstring(source.answer(parse(query), **options))
    return [{cell.tag: cell.text or "" for cell in row} for row in answer]


def texts(source, query):
    """The text of each element of the answer."""
    return ["".join(item.itertext()).strip() for item in etree.fromstring(source.answer(parse(query)))]


def cells(source, query):
    """The rows of an SQL answer, as tuples."""
    return [tuple(row) for row in source.execute(parse(query)).rows]


def column(source, query):
    return [cell for (cell,) in cells(source, query)]


def notes(source, query):
    return "\n".join(source.execute(parse(query)).notes)


def open_as(size, path):
    """Opens a file as if it were `small`, and so copied into SQLite, or `large`, and so read by DuckDB."""
    with ExitStack() as patches:
        for module in (csv_file, file_source, json_file) if size == "large" else ():
            patches.enter_context(patch.object(module, "SMALL_BYTES", -1))
        return open_source(path)
