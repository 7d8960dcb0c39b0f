"""A source's profile of itself, within its share of the data's size."""

from __future__ import annotations

import os
from typing import NamedTuple
from urllib.parse import quote

from ...queries.facts import Fact, language_term, source_term
from ..source import Source

_SHARE = 0.14  # under the promised 15%, so that a few tiny files do not take a federation past it
_FRAME_BYTES = 170  # the comments and the digest in the two files that store a profile
_LEAST_THEMATIC_FACTS = 4


class Profile(NamedTuple):
    facts: tuple[Fact, ...]
    summary: str
    """The `%summary` line. It is empty for data with more paths than a summary may have."""


def profile(source: Source, name: str) -> Profile:
    # The selector imports this package too, and never reads a document.
    from .paths import path_summary
    from .topics import technical_facts, thematic_facts
    from .writing import summary_line

    statistics = source.statistics()
    term, paths = source_term(name), path_summary(statistics.document)
    budget = int(_SHARE * statistics.size)
    facts = [*language_facts(source, name), *technical_facts(term, source, statistics)]
    spent = _FRAME_BYTES + len(dtd_name(source)) + sum(map(_stored_bytes, facts))
    for count, fact in enumerate(thematic_facts(term, source, statistics.document, paths)):
        if count >= _LEAST_THEMATIC_FACTS and spent + _stored_bytes(fact) > budget // 4:
            break
        facts.append(fact)
        spent += _stored_bytes(fact)
    summary = summary_line(paths, source.tables, budget - spent) if paths.complete else None
    return Profile(tuple(facts), summary or "")


def language_facts(source: Source, name: str) -> list[Fact]:
    languages = map(language_term, source.languages)
    return [Fact("query_language", (source_term(name), language)) for language in languages]


def dtd_name(source: Source) -> str:
    """The name of the source's DTD file, if any, as one ASCII word."""
    dtd = source.document.dtd_file
    return quote(os.fsencode(dtd.name)) if dtd else ""


def _stored_bytes(fact: Fact) -> int:
    """A fact is stored twice: once to be edited, and once as it was profiled."""
    return 2 * len(f"{fact}.\n".encode())
