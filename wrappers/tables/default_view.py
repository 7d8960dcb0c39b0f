"""The XML view of tables that have no declared mapping."""

from __future__ import annotations

from collections.abc import Iterable

from lxml import etree

from ...answers.cells import cell_text
from ...answers.names import ROW
from ...config.errors import LimitError
from ...profiles.schema import Reading, Table
from ..xml import Document
from .database import Cursor

MAX_VIEW_ELEMENTS = 20_000_000


def default_view(root_tag: str, tables: Iterable[tuple[Table, Cursor]]) -> Document:
    """`tables` has each table with its rows. It may list only some of the columns and rows."""
    root = etree.Element(root_tag)
    readings: dict[etree._Element, Reading] = {}
    room = MAX_VIEW_ELEMENTS
    for table, rows in tables:
        assert table.row_path is not None
        holder = root
        for tag in table.row_path[1:-1]:
            holder = etree.SubElement(holder, tag)
        for cells in rows:
            if (room := room - 1 - len(table.columns)) < 0:
                raise LimitError(
                    f"the query needs more than the limit of {MAX_VIEW_ELEMENTS:,} rows and cells as XML; "
                    "add a condition on a column, or ask in SQL"
                )
            row = etree.SubElement(holder, ROW)
            for column, cell in zip(table.columns, cells, strict=False):
                if (text := cell_text(cell)) is not None:
                    (element := etree.SubElement(row, column.tag)).text = text
                    if column.reading:
                        readings[element] = column.reading
    document = Document.from_tree(root)
    document.readings = readings
    return document
