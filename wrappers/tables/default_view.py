"""The XML view of tables that have no declared mapping."""

from __future__ import annotations

from lxml import etree

from ...answers.cells import cell_text
from ...answers.names import ROW
from .database import Database


def default_view(database: Database) -> etree._Element:
    root = etree.Element(database.root)
    for table in database.tables:
        assert table.row_path is not None
        holder = root
        for tag in table.row_path[1:-1]:
            holder = etree.SubElement(holder, tag)
        for cells in database.rows(table):
            row = etree.SubElement(holder, ROW)
            for column, cell in zip(table.columns, cells, strict=True):
                if (text := cell_text(cell)) is not None:
                    etree.SubElement(row, column.tag).text = text
    return root
