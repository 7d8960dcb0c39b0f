"""A source's profile of itself, within its share of the data's size."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import quote

from ...queries.facts import Fact, language_term, source_term
from ..source import Source

if TYPE_CHECKING:
    from .table_paths import TablePaths

_SHARE = 0.14  # under the promised 15%, so that a few tiny files do not take a federation past it
_FRAME_BYTES = 170  # the comments and the digest in the two files that store a profile
_LEAST_THEMATIC_FACTS = 4
_PACKED_FORMATS = ("parquet", "workbook")
_BYTES_A_CELL = 8


class Profile(NamedTuple):
    facts: tuple[Fact, ...]
    summary: str
    """The `%summary` line. It is empty for data with more paths than a summary may have."""


def profile(source: Source, name: str, withhold: Sequence[str] = ()) -> Profile:
    """`withhold` names the values to leave out, as in society.toml."""
    # The selector imports this package too, and never reads a document.
    from ..tables.source import TableSource
    from .distinct_values import value_filters
    from .topics import technical_facts, thematic_facts
    from .withholding import withhold_values
    from .writing import summary_line

    term, statistics = source_term(name), source.statistics()
    paths, tables, marks = found = source_paths(source, withhold)
    if withhold:
        withhold_values(paths, tables, withhold)
    budget = int(_SHARE * unpacked_size(source))
    facts = [*language_facts(source, name), *technical_facts(term, source, statistics)]
    spent = _FRAME_BYTES + len(dtd_name(source)) + sum(map(_stored_bytes, facts))
    for count, fact in enumerate(thematic_facts(term, tables, paths, with_values=not withhold)):
        if count >= _LEAST_THEMATIC_FACTS and spent + _stored_bytes(fact) > budget // 4:
            break
        facts.append(fact)
        spent += _stored_bytes(fact)
    room = budget - spent
    filters = value_filters(source.database, found, room // 2) if isinstance(source, TableSource) else {}
    summary = summary_line(paths, tables, marks, filters, room) if paths.complete else None
    return Profile(tuple(facts), summary or "")


def source_paths(source: Source, withhold: Sequence[str] = ()) -> TablePaths:
    """The paths with their texts. Tables in their default view are read as rows, and sampled if large."""
    from ..tables.source import TableSource
    from .mapped_view import described_tree
    from .paths import path_summary
    from .table_paths import TablePaths, table_paths
    from .withholding import EVERYTHING

    sort = not withhold  # people in the order of their salaries would give much away
    if isinstance(source, TableSource) and has_default_view(source):
        return table_paths(source.database, source.tables, with_values=EVERYTHING not in withhold, sort=sort)
    document, marks = described_tree(source)
    return TablePaths(path_summary(document, sort=sort), source.tables, marks)


def unpacked_size(source: Source) -> int:
    """The bytes of which a profile may take its share. Data that packs well needs as much room."""
    cells = sum(table.row_count * len(table.columns) for table in source.tables)
    return max(source.statistics().size, _BYTES_A_CELL * cells * (source.format in _PACKED_FORMATS))


def is_live(source: Source) -> bool:
    """Whether its rows can change at any time, as on a server."""
    from ..tables.source import TableSource

    return isinstance(source, TableSource) and source.database.live


def has_default_view(source: Source) -> bool:
    """Whether its tree is no more than its tables, so that the tree need not be built to describe it."""
    return "tables" in source.views and all(table.row_path for table in source.tables)


def language_facts(source: Source, name: str) -> list[Fact]:
    languages = map(language_term, source.languages)
    return [Fact("query_language", (source_term(name), language)) for language in languages]


def dtd_name(source: Source) -> str:
    """The name of the source's DTD file, if any, as one ASCII word."""
    dtd = None if "tables" in source.views else source.document.dtd_file
    return quote(os.fsencode(dtd.name)) if dtd else ""


def _stored_bytes(fact: Fact) -> int:
    """A fact is stored twice: once to be edited, and once as it was profiled."""
    return 2 * len(f"{fact}.\n".encode())
