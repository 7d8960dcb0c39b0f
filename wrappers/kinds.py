"""The table of the kinds of source, and how the kind of some data is told."""

from __future__ import annotations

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
        SourceKind(name="xml", title="XML", reader="wrappers.xml_source", suffixes=(".xml",)),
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
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def kind_of(location: Location) -> SourceKind:
    return _kind_of_url(location) if isinstance(location, DataUrl) else _kind_of_file(location)


def _kind_of_url(url: DataUrl) -> SourceKind:
    for kind in KINDS.values():
        if url.scheme in kind.schemes:
            return kind
    raise InputError(f"no kind of source is read from {url.scheme}:// addresses; give {TITLES} data")


def _kind_of_file(path: Path) -> SourceKind:
    try:
        with path.open("rb") as stream:
            start = stream.read(4096)
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", str(path)) from None
    for kind in KINDS.values():
        if kind.signature and start.startswith(kind.signature):
            return kind
    suffix = unpacked_name(path).suffix.lower()
    named = SUFFIXES.get(suffix)
    if start.startswith(_WORKBOOKS):
        raise InputError(
            "this is a workbook or a ZIP archive; save the sheet as CSV, or unpack it", str(path)
        )
    if start.startswith(_GZIP):
        if named not in (None, KINDS["xml"]):
            raise InputError("only XML is read compressed; unpack the file", str(path))
        return KINDS["xml"]
    if named and named.signature:
        raise InputError(f"this is not a {named.title} database" if start else "the file is empty", str(path))
    text = start.decode(marked_encoding(start) or "utf-8", "replace").lstrip()
    if text.startswith("<?xml") or (named is None and text.startswith("<")):
        return KINDS["xml"]
    if named not in (None, KINDS["csv"]):
        return named
    if (named or suffix in _TEXT_SUFFIXES) and "\0" not in text.partition("\n")[0].rstrip("\0\r"):
        return KINDS["csv"]
    raise InputError(f"this is not an {TITLES} file", str(path))
