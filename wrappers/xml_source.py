"""An XML file as a source."""

from __future__ import annotations

from pathlib import Path

from ..config.errors import InputError
from .source import Source
from .xml import Document, load


class XmlSource(Source):
    def __init__(self, path: Path) -> None:
        super().__init__(path, "xml")
        notes: list[str] = []
        self._document = load(path, notes.append)
        self.notes = tuple(dict.fromkeys(notes))

    @property
    def document(self) -> Document:
        return self._document

    def prepare(self) -> None:
        _ = self._document.index


def open_data(path: Path, mapping: Path | None) -> Source:
    if mapping is not None:
        raise InputError(f"a mapping is for tables, but {path.name} is XML", str(mapping))
    return XmlSource(path)
