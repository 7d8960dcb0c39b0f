"""The table of the kinds of source, and how the kind of some data is told."""

from __future__ import annotations

import gzip
import re
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path

from ..config.errors import InputError
from ..config.location import DataUrl, Location
from ..config.plugins import one_of
from ..config.text import marked_encoding
from .files import unpacked_name


@dataclass(frozen=True, kw_only=True)
class SourceKind:
    name: str
    title: str
    reader: str
    """A module with `open_data(Location, mapping) -> Source`. One for URLs also has `version(DataUrl)`."""
    suffixes: tuple[str, ...] = ()
    schemes: tuple[str, ...] = ()
    signature: bytes | None = None
    """The bytes that every such file begins with. They count before the suffix."""


KINDS = {
    kind.name: kind
    for kind in (
        SourceKind(
            name="xml",
            title="XML",
            reader="wrappers.xml_source",
            suffixes=(".xml", ".gpx", ".kml", ".rss", ".atom"),
        ),
        SourceKind(
            name="csv", title="CSV", reader="wrappers.tables.csv_file", suffixes=(".csv", ".tsv", ".tab")
        ),
        SourceKind(
            name="sqlite",
            title="SQLite",
            reader="wrappers.tables.sqlite_file",
            suffixes=(".db", ".db3", ".sqlite", ".sqlite3"),
            signature=b"SQLite format 3\0",
        ),
        SourceKind(
            name="parquet",
            title="Parquet",
            reader="wrappers.tables.parquet_file",
            suffixes=(".parquet", ".pq"),
            signature=b"PAR1",
        ),
        SourceKind(
            name="json",
            title="JSON",
            reader="wrappers.tables.json_file",
            suffixes=(".json", ".jsonl", ".ndjson", ".geojson"),
        ),
        SourceKind(
            name="workbook",
            title="workbook",
            reader="wrappers.tables.workbook",
            suffixes=(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"),
        ),
        SourceKind(
            name="archive", title="archive", reader="wrappers.archive", suffixes=(".zip", ".gz", ".kmz")
        ),
        SourceKind(name="folder", title="folder", reader="wrappers.folder"),
        SourceKind(
            name="postgresql",
            title="PostgreSQL",
            reader="wrappers.servers.postgres",
            schemes=("postgresql", "postgres"),
        ),
        SourceKind(
            name="mysql", title="MySQL", reader="wrappers.servers.mysql", schemes=("mysql", "mariadb")
        ),
    )
}
SUFFIXES = {suffix: kind for kind in KINDS.values() for suffix in kind.suffixes}
TITLES = one_of(kind.title for kind in KINDS.values() if kind.suffixes)

_TEXT_SUFFIXES = ("", ".txt", ".dat", ".psv")
_GZIP = b"\x1f\x8b"
_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_JSON_START = re.compile(r'\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\})|\[\s*[\[{]')
_START_BYTES = 4096


def kind_of(location: Location) -> SourceKind:
    return _kind_of_url(location) if isinstance(location, DataUrl) else _kind_of_file(location)


def _kind_of_url(url: DataUrl) -> SourceKind:
    for kind in KINDS.values():
        if url.scheme in kind.schemes:
            return kind
    raise InputError(f"no kind of source is read from {url.scheme}:// addresses; give {TITLES} data")


def _kind_of_file(path: Path) -> SourceKind:
    if path.is_dir():
        return KINDS["folder"]
    try:
        with path.open("rb") as stream:
            start = stream.read(_START_BYTES)
        if start.startswith(_GZIP):
            with gzip.open(path) as packed:
                inner = _kind_of_content(path, packed.read(_START_BYTES))
            # XML is unpacked as it is read, so that its DTD is still found beside it.
            return inner if inner is KINDS["xml"] else KINDS["archive"]
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"the gzip file is damaged: {error}", str(path)) from None
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", str(path)) from None
    return _kind_of_zip(path) if start.startswith(_ZIP) else _kind_of_content(path, start)


def _kind_of_zip(path: Path) -> SourceKind:
    """Workbooks are ZIP files too, as are documents and slides."""
    try:
        with zipfile.ZipFile(path) as archive:
            names = set(archive.namelist())
            media_type = archive.open("mimetype").read(100) if "mimetype" in names else b""
    except (zipfile.BadZipFile, RuntimeError, OSError, EOFError, zlib.error) as error:
        raise InputError(f"the workbook or ZIP archive is damaged: {error}", str(path)) from None
    if names & {"xl/workbook.xml", "xl/workbook.bin"} or b"spreadsheet" in media_type:
        return KINDS["workbook"]
    if media_type or "[Content_Types].xml" in names:
        raise InputError("this is a document, and no workbook", str(path))
    return KINDS["archive"]


def _kind_of_content(path: Path, start: bytes) -> SourceKind:
    for kind in KINDS.values():
        if kind.signature and start.startswith(kind.signature) and (b"\0" in start or not start.isascii()):
            return kind
    suffix = unpacked_name(path).suffix.lower()
    named = SUFFIXES.get(suffix)
    if start.startswith(_ZIP) or (start.startswith(_OLD_OFFICE) and (named or not suffix)):
        return KINDS["workbook"]
    if named and named.signature:
        noun = "database" if named is KINDS["sqlite"] else "file"
        raise InputError(f"this is not a {named.title} {noun}" if start else "the file is empty", str(path))
    text = start.decode(marked_encoding(start) or "utf-8", "replace").lstrip("\ufeff").lstrip()
    # Many programs save text under the name of a workbook, since a spreadsheet then opens it.
    is_misnamed = named in (KINDS["workbook"], KINDS["archive"])
    if text.startswith("<?xml") or (text.startswith("<") and (named is None or is_misnamed)):
        return KINDS["xml"]
    if named not in (None, KINDS["csv"]) and not is_misnamed:
        return named
    if suffix in _TEXT_SUFFIXES and _JSON_START.match(text):
        return KINDS["json"]
    if (named or suffix in _TEXT_SUFFIXES) and "\0" not in text.partition("\n")[0].rstrip("\0\r"):
        return KINDS["csv"]
    raise InputError(f"this is not an {TITLES} file", str(path))
