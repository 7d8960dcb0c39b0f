"""What every kind of source offers: a schema, statistics, and answers to queries."""

from __future__ import annotations

from abc import ABC, abstractmethod
from datetime import UTC, date, datetime
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, NamedTuple

from ..answers import Result, Rows, write
from ..answers.result import with_notes
from ..config.errors import InputError
from ..config.location import Location
from ..config.plugins import one_of, plugin
from ..queries import Query
from ..queries.languages import LANGUAGES, View
from .files import unpacked_bytes
from .kinds import KINDS
from .notes import concerning

if TYPE_CHECKING:
    from ..profiles.schema import Table
    from .xml import Document


class Statistics(NamedTuple):
    """What a profile is made from."""

    size: int
    """In bytes. A profile may take a share of it."""
    changed: date


class Source(ABC):
    """Open one with `open_source`."""

    views: ClassVar[tuple[View, ...]] = ("tree",)

    def __init__(self, location: Location, format: str, mapping: Path | None = None) -> None:
        self.location = location
        self.format = format
        """The name of its kind, such as `xml`, `csv` or `sqlite`."""
        self.mapping = mapping
        self.tables: tuple[Table, ...] = ()
        """The data as SQL sees it; none for XML."""
        self.notes: tuple[str, ...] = ()
        """What was guessed or left out in reading the data."""
        self.in_place = False
        """Whether a query reads the data where it lies, and so sees later writes."""

    @property
    def path(self) -> Path:
        """The file of a source that has one."""
        if not isinstance(self.location, Path):
            raise AttributeError(f"{self.location} is no file")
        return self.location

    @property
    @abstractmethod
    def document(self) -> Document:
        """The data as a tree."""

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(name for name, language in LANGUAGES.items() if language.reads in self.views)

    def execute(self, query: Query, *, seconds: float | None = None) -> Result:
        """Typed rows or a tree. Raises `InputError` for a query that cannot run here or passes a limit."""
        language = LANGUAGES[query.language]
        if language.reads not in self.views:
            answered = one_of(LANGUAGES[name].title for name in self.languages)
            cause = f"{self.location.name} is {KINDS[self.format].title} and answers {answered}"
            raise InputError(f"{cause}; {language.title} needs {language.reads}", query.file)
        result: Result = plugin(language.evaluator).evaluate(query, self, seconds)
        has_declared_view = any(table.row_path is None for table in self.tables)
        return with_notes(result, concerning(query, self.notes, has_declared_view=has_declared_view))

    def answer(self, query: Query, *, seconds: float | None = None) -> str:
        """The result of `execute`, as XML."""
        return write(self.execute(query, seconds=seconds), "xml").text

    def select(self, sql: str, seconds: float) -> Rows:
        """Runs one SELECT on a source that has the view `tables`."""
        raise NotImplementedError

    def statistics(self) -> Statistics:
        changed = datetime.fromtimestamp(self.path.stat().st_mtime, UTC).date()
        return Statistics(unpacked_bytes(self.path), changed)

    def prepare(self) -> None:  # noqa: B027 - most kinds have nothing to build
        """Builds now what every query would, so that processes that are forked later share it."""
