"""The queries that a new source gets, one in each of its languages."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property

from ..config.errors import InputError
from ..config.plugins import plugin
from ..queries.languages import LANGUAGES
from ..wrappers import Source
from ..wrappers.profiling.mapped_view import described_tree
from ..wrappers.profiling.profiler import has_default_view
from ..wrappers.tables.database import LOADING_SECONDS, select_all
from ..wrappers.tables.default_view import default_view
from ..wrappers.xml import Document

_ROWS = 5


def sample_queries(name: str, source: Source, *, with_values: bool) -> dict[str, str]:
    """The texts by their paths in the base. A query on a tree quotes one of its values."""
    tree = _FirstRows(source) if source.tables else source
    queries = {}
    for language in (LANGUAGES[language] for language in source.languages):
        if language.reads == "tree" and not with_values:
            continue
        with suppress(InputError):  # a source is of use without a sample
            if text := plugin(language.evaluator).sample(tree if language.reads == "tree" else source):
                queries[f"queries/{name}{language.suffix}"] = text
    return queries


class _FirstRows(Source):
    """Stands in for tables whose whole XML view may be far too large to build."""

    def __init__(self, source: Source) -> None:
        super().__init__(source.location, source.format)
        self._source, self.tables = source, source.tables

    @cached_property
    def document(self) -> Document:
        if not has_default_view(self._source):
            return described_tree(self._source)[0]
        table = max(self.tables, key=lambda table: (not table.volatile, table.row_count))
        assert table.row_path is not None
        rows = self._source.select(f"{select_all(table)} LIMIT {_ROWS}", LOADING_SECONDS).rows
        return default_view(table.row_path[0], [(table, rows)])
