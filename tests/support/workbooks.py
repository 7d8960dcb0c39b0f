"""Writes one sheet in the workbook formats for which no writer is installed."""

import struct
import zipfile
from datetime import date, datetime
from xml.sax.saxutils import escape

_DATE_STYLE = 1
_DATE_FORMAT = 14
_FREE, _END = 0xFFFFFFFF, 0xFFFFFFFE
ERROR = object()
"""A cell with `#DIV/0!`."""


def _day_number(day):
    return (datetime.fromisoformat(day.isoformat()) - datetime(1899, 12, 30)).total_seconds() / 86400


def _cells(rows):
    return [(r, c, cell) for r, row in enumerate(rows) for c, cell in enumerate(row) if cell is not None]


def write_ods(path, name, rows):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if value is ERROR:
            typed, value = (
                'table:formula="of:=1/0" office:value-type="string" office:string-value=""',
                "#DIV/0!",
            )
        elif isinstance(value, bool):
            typed = f'office:value-type="boolean" office:boolean-value="{str(value).lower()}"'
        elif isinstance(value, date):
            typed = f'office:value-type="date" office:date-value="{value.isoformat()}"'
        elif isinstance(value, str):
            typed = 'office:value-type="string"'
        else:
            typed = f'office:value-type="float" office:value="{value}"'
        return f"<table:table-cell {typed}><text:p>{escape(str(value))}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>" for row in rows)
    # LibreOffice fills a sheet up with empty cells.
    body += (
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    spaces = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="{name}">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def write_xls(path, name, rows):
    def record(kind, data=b""):
        return struct.pack("<HH", kind, len(data)) + data

    def cell(row, column, value):
        place = struct.pack("<HHH", row, column, _DATE_STYLE * isinstance(value, date))
        if value is ERROR or isinstance(value, bool):
            return record(0x205, place + (b"\x07\x01" if value is ERROR else bytes([value, 0])))
        if isinstance(value, str):
            return record(0x204, place + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"))
        return record(
            0x203, place + struct.pack("<d", _day_number(value) if isinstance(value, date) else value)
        )

    def start(kind):
        return record(0x809, struct.pack("<HH12x", 0x600, kind))

    def book(offset):
        styles = b"".join(record(0xE0, struct.pack("<HH16x", 0, form)) for form in (0, _DATE_FORMAT))
        sheet = struct.pack("<IHBB", offset, 0, len(name), 1) + name.encode("utf-16-le")
        return start(5) + styles + record(0x85, sheet) + record(0xA)

    cells = b"".join(cell(*each) for each in _cells(rows))
    path.write_bytes(_compound_file(book(len(book(0))) + start(0x10) + cells + record(0xA)))
    return path


def _compound_file(stream):
    """Sector 0 is the table of sectors, 1 the directory, and the rest the stream."""

    def entry(name, kind, child, first, size):
        fields = (name.encode("utf-16-le"), 2 * len(name) + 2, kind, 1, _FREE, _FREE, child, first, size)
        return struct.pack("<64sHBBIII36xIQ", *fields)

    sectors = max(8, -(-len(stream) // 512))
    head = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x10I", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, _END, 0, _END, 0, 0
    )
    chain = struct.pack(f"<{sectors + 2}I", 0xFFFFFFFD, _END, *range(3, sectors + 2), _END)
    directory = entry("Root Entry", 5, 1, _END, 0) + entry("Workbook", 2, _FREE, 2, 512 * sectors)
    parts = (head.ljust(512, b"\xff"), chain.ljust(512, b"\xff"), directory.ljust(512, b"\0"))
    return b"".join(parts) + stream.ljust(512 * sectors, b"\0")


def write_xlsb(path, name, rows):
    def record(kind, data=b""):
        return (
            (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7]))
            + bytes([len(data)])
            + data
        )

    def text(value):
        return struct.pack("<I", len(value)) + value.encode("utf-16-le")

    def cell(row, column, value):
        place = struct.pack("<II", column, _DATE_STYLE * isinstance(value, date))
        if value is ERROR or isinstance(value, bool):
            kind, data = (3, b"\x07") if value is ERROR else (4, bytes([value]))
        elif isinstance(value, str):
            kind, data = 6, text(value)
        else:
            kind, data = 5, struct.pack("<d", _day_number(value) if isinstance(value, date) else value)
        return record(0, struct.pack("<I21x", row)) + record(kind, place + data)

    span = record(0x94, struct.pack("<4I", 0, len(rows) - 1, 0, max(map(len, rows)) - 1))
    cells = b"".join(cell(*each) for each in _cells(rows))
    styles = b"".join(record(0x2F, struct.pack("<HH12x", 0, form)) for form in (0, _DATE_FORMAT))
    sheet = record(0x9C, struct.pack("<II", 0, 1) + text("rId1") + text(name))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.bin", record(0x83) + sheet + record(0x90) + record(0x84))
        archive.writestr(
            "xl/_rels/workbook.bin.rels",
            '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>',
        )
        archive.writestr("xl/styles.bin", record(0x269, struct.pack("<I", 2)) + styles)
        archive.writestr(
            "xl/worksheets/sheet1.bin", record(0x81) + span + record(0x91) + cells + record(0x92)
        )
    return path
