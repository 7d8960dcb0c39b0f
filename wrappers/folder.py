"""A folder as one source. Files with the same columns make one table, and XML files one document."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from ..answers.names import xml_name
from ..config.errors import InputError
from ..config.plugins import plugin
from .archive import renamed, unpack
from .files import MAPPING_SUFFIX, files_in, find_mapping, source_name
from .kinds import KINDS, SUFFIXES, TITLES, SourceKind, kind_of
from .scratch import Scratch
from .source import Source
from .tables.combining import FoundTable, combined
from .tables.file_source import FileSource
from .tables.mapping import Mapping, read_mapping
from .tables.text_table import FileTable
from .xml import Document, load
from .xml_source import XmlSource

_NAMES_IN_A_NOTE = 5


class _DataFile(NamedTuple):
    path: Path
    kind: SourceKind
    place: Path
    """Where the user finds it, which for an unpacked file is its archive."""


def open_data(path: Path, mapping: Path | None) -> Source:
    scratch, passed_over = Scratch(), list[Path]()
    files = list(_data_files(path, scratch, passed_over))
    tables = [file for file in files if hasattr(plugin(file.kind.reader), "read_tables")]
    documents = [file for file in files if file.kind is KINDS["xml"]]
    source: Source
    if len(documents) > len(tables):
        if mapping is not None:
            raise InputError(f"a mapping is for tables, but {path.name} holds XML", str(mapping))
        source, used = _joined_documents(path, documents), documents
    elif tables:
        source, used = FileSource(path, mapping, "folder", partial(_read_tables, tables)), tables
    else:
        raise InputError(f"it holds no {TITLES} file that can be read as part of one source", str(path))
    if left := sorted({*passed_over, *(file.place for file in set(files) - set(used))}):
        names = ", ".join(str(file.relative_to(path)) for file in left[:_NAMES_IN_A_NOTE])
        more = f" and {len(left) - _NAMES_IN_A_NOTE:,} more" * (len(left) > _NAMES_IN_A_NOTE)
        source.notes += (f"files of another kind are left out: {names}{more}",)
    scratch.keep_for(source)
    return source


def _data_files(
    folder: Path, scratch: Scratch, passed_over: list[Path], archive: Path | None = None
) -> Iterator[_DataFile]:
    """A file that is named as data but cannot be read is an error, since its rows would be missing."""
    for file in files_in(folder) if folder.is_dir() else [folder]:
        place = archive or file
        if file.name.endswith((MAPPING_SUFFIX, ".dtd")):
            continue
        is_named_as_data = file.suffix.lower() in SUFFIXES
        try:
            kind = kind_of(file) if file.is_file() and file.stat().st_size else None
        except InputError:
            if is_named_as_data:
                raise
            kind = None
        # A README is text too, so text counts as a table only by its name.
        if kind is None or (kind is KINDS["csv"] and not is_named_as_data and not _is_table(file)):
            passed_over.append(place)
        elif kind is KINDS["archive"] and archive is None:
            yield from _data_files(unpack(file, scratch), scratch, passed_over, file)
        elif kind is KINDS["xml"] and file.suffix.lower() in (".html", ".htm", ".svg", ".xsd", ".xsl", ".md"):
            passed_over.append(place)
        else:
            yield _DataFile(file, kind, place)


def _is_table(file: Path) -> bool:
    """Whether the first lines have the same number of some delimiter."""
    with file.open("rb") as stream:
        lines = [line for line in stream.read(2**16).splitlines()[:5] if line.strip()]
    counts = ({line.count(sign) for line in lines[:2]} for sign in b",;\t|")
    return len(lines) > 1 and any(len(found) == 1 and found != {0} for found in counts)


def _read_tables(files: list[_DataFile], path: Path, mapping: Mapping, *, trusting: bool) -> list[FileTable]:
    found = []
    for file in files:
        own = find_mapping(file.place)
        settings = (
            read_mapping(own)
            if own
            else mapping.model_copy(update={"csv": mapping.csv.model_copy(update={"table": None})})
        )
        if own and (settings.root or settings.exclude):
            raise InputError(
                f"in a folder that is one source, root and exclude go in {source_name(path)}{MAPPING_SUFFIX}",
                str(own),
            )
        try:
            tables = plugin(file.kind.reader).read_tables(file.path, settings, trusting=trusting)
        except InputError as error:
            raise renamed(error, file.path, file.place) from None
        found += [FoundTable(table, file.place.relative_to(path)) for table in tables]
    return combined(found, mapping.csv.table or source_name(path))


def _joined_documents(folder: Path, files: list[_DataFile]) -> Source:
    """Documents with one root share it. Otherwise each stands under a root that is named after the folder."""
    notes: list[str] = []
    documents = []
    for file in files:
        try:
            documents.append(load(file.path, notes.append))
        except InputError as error:
            raise renamed(error, file.path, file.place) from None
    roots = [document.root for document in documents]
    # A root whose children all differ is one record, and its fields must stay together.
    are_lists = any(len({child.tag for child in root}) < len(root) for root in roots)
    if are_lists and len({(root.tag, *sorted(root.items())) for root in roots}) == 1:
        whole = roots[0]
        whole.extend([child for root in roots[1:] for child in root])
    else:
        whole = etree.Element(xml_name(source_name(folder)))
        whole.extend(roots)
    ids = {tag: name for document in documents for tag, name in document.ids.items()}
    references: dict[str, set[str]] = {}
    for document in documents:
        for tag, names in document.references.items():
            references.setdefault(tag, set()).update(names)
    if references:
        _require_own_ids(whole, ids, folder)
    return XmlSource(folder, "folder", Document(whole, ids, references), notes)


def _require_own_ids(whole: etree._Element, ids: dict[str, str], folder: Path) -> None:
    """A reference would otherwise lead into another file."""
    seen: set[str] = set()
    for element in whole.iter():
        if (identifier := element.get(ids.get(etree.QName(element).localname, "id"))) in seen:
            raise InputError(
                f"its files refer to elements by ID, and two have the ID {identifier!r}; "
                f"use each file as a source of its own",
                str(folder),
            )
        if identifier is not None:
            seen.add(identifier)
