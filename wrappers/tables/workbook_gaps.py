"""Finds the cells of an Excel workbook that its reader gives as empty although they are not."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from ...config.errors import DataError, LimitError
from ..xml.limits import grows_too_far

_PIECE_BYTES = 2**22
_FORMULA = rb"<(?:\w+:)?f\b[^>]*?(?:/>|>[^<]*</(?:\w+:)?f>)"
_GAPS = {
    "an error value": re.compile(rb'<(?:\w+:)?c\b([^>]* t="e"[^>]*)>'),
    "a formula without a saved value (open the workbook in a spreadsheet and save it)": re.compile(
        rb'<(?:\w+:)?c\b((?![^>]* t="str")[^>]*)>' + _FORMULA + rb"(?!<(?:\w+:)?v\b[^>/]*>[^<])"
    ),
}
_SIGNS = (b' t="e"', b"<f", b":f")
_ADDRESS = re.compile(rb'\br="(\w+)"')
_DIMENSION = re.compile(rb'dimension ref="([A-Z]+)([0-9]+):([A-Z]+)([0-9]+)"')


def cells_without_value(path: Path, max_cells: int) -> dict[str, list[str]]:
    """Notes, by sheet. It also refuses a workbook that is too large, before that is loaded."""
    if not zipfile.is_zipfile(path):
        return {}
    try:
        with zipfile.ZipFile(path) as archive:
            if grows_too_far(path.stat().st_size, sum(member.file_size for member in archive.infolist())):
                raise LimitError("the workbook unpacks like a compression bomb", str(path))
            if "xl/workbook.xml" not in archive.namelist():
                return {}
            return {name: list(_notes(archive, member, max_cells)) for name, member in _sheets(archive)}
    except (zipfile.BadZipFile, KeyError, EOFError, zlib.error, etree.XMLSyntaxError) as error:
        raise DataError(f"the workbook is damaged: {error}", str(path)) from None


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    parser = etree.XMLParser(resolve_entities=False)
    relations = etree.fromstring(archive.read("xl/_rels/workbook.xml.rels"), parser)
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    for sheet in etree.fromstring(archive.read("xl/workbook.xml"), parser).iter("{*}sheet"):
        for attribute, value in sheet.items():
            if attribute.endswith("}id") and (target := targets.get(value)):
                yield sheet.get("name", ""), target[1:] if target.startswith("/") else f"xl/{target}"


def _notes(archive: zipfile.ZipFile, member: str, max_cells: int) -> Iterator[str]:
    counts: Counter[str] = Counter()
    first: dict[str, str] = {}
    rest = b""
    with archive.open(member) as stream:
        while piece := stream.read(_PIECE_BYTES):
            if (size := _DIMENSION.search(piece, 0, 2000)) and _cells_in(*size.groups()) > 20 * max_cells:
                cause = f"a sheet spans more than the limit of {max_cells:,} cells"
                raise LimitError(cause, archive.filename)
            whole, _, rest = (rest + piece).rpartition(b"row>")
            for what, pattern in _GAPS.items() if any(sign in whole for sign in _SIGNS) else ():
                for attributes in pattern.findall(whole):
                    counts[what] += 1
                    if what not in first:
                        first[what] = "".join(map(bytes.decode, _ADDRESS.findall(attributes))) or "a cell"
    for what, count in counts.items():
        others = f", as do {count - 1:,} more cells" if count > 1 else ""
        yield f"{first[what]} has {what}{others}; it is read as empty"


def _cells_in(left: bytes, top: bytes, right: bytes, bottom: bytes) -> int:
    def column(letters: bytes) -> int:
        return sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters)))

    return (column(right) - column(left) + 1) * (int(bottom) - int(top) + 1)
