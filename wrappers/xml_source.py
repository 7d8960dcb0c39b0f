"""An XML document as a source: one file, or those of a folder joined."""

from __future__ import annotations

from pathlib import Path

from ..config.errors import InputError
from .source import Source
from .xml import Document, load


class XmlSource(Source):
    def __init__(self, path: Path, format: str, document: Document, notes: list[str]) -> None:
        super().__init__(path, format)
        self._document = document
        self.notes = tuple(dict.fromkeys(notes))

    @property
    def document(self) -> Document:
        return self._document

    def prepare(self) -> None:
        _ = self._document.index


def open_data(path: Path, mapping: Path | None) -> Source:
    if mapping is not None:
        raise InputError(f"a mapping is for tables, but {path.name} is XML", str(mapping))
    notes: list[str] = []
    document = load(path, notes.append)
    return XmlSource(path, "xml", document, notes)
