"""The paper's description facts, as far as the data itself tells them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from ...profiles.schema import Table
from ...queries.facts import Constant, Fact, Term
from ..source import Source, Statistics
from ..xml import Document
from ..xml.tree import XmlElement, tag_of, text_of
from .paths import PathGroup, PathSummary

_COVERAGE = ((1000, "high"), (100, "med"), (0, "low"))  # by the number of instances
_FOCUS = ((0.9, "specialized"), (0.5, "relevant"))  # by the share of the records that have a value
_LEAST_RECORDS = 4
_SAMPLED_RECORDS = 200
_ELEMENTS_PER_RECORD = 400
_RECORD_DEPTH = 4
_TOPIC_CHARS = range(3, 61)
_MOST_TOPICS = 8
_MOST_CONCEPTS = 40

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_LANGUAGES = {
    "ar": "Arabic",
    "de": "German",
    "en": "English",
    "es": "Spanish",
    "fr": "French",
    "hi": "Hindi",
    "it": "Italian",
    "ja": "Japanese",
    "ko": "Korean",
    "nl": "Dutch",
    "pl": "Polish",
    "pt": "Portuguese",
    "ru": "Russian",
    "sv": "Swedish",
    "tr": "Turkish",
    "zh": "Chinese",
}


def technical_facts(name: Term, source: Source, statistics: Statistics) -> Iterator[Fact]:
    yield Fact("data_format", (name, Constant("relational" if "tables" in source.views else "xml")))
    yield Fact("last_update", (name, statistics.changed.isoformat()))
    if "tables" in source.views:
        return
    if code := source.document.root.get(_XML_LANG, "").partition("-")[0].lower():
        yield Fact("source_language", (name, _LANGUAGES.get(code, code[:8])))


def thematic_facts(
    name: Term, tables: Sequence[Table], paths: PathSummary, *, with_values: bool
) -> Iterator[Fact]:
    """The most telling come first, for a small file has no room for all."""
    records = _records(paths, tables)
    concepts = _concepts(tables, paths, records)
    covers = [
        Fact("covers", (name, concept, Constant(next(level for least, level in _COVERAGE if count >= least))))
        for concept, count in concepts.items()
    ]
    yield from covers[:1]
    yield from (Fact("relevant", (name, concept)) for concept in list(concepts)[:1])
    if records and records.size >= _LEAST_RECORDS and with_values:
        count = min(records.size, _SAMPLED_RECORDS)
        sample = [step * records.size // count for step in range(count)]
        if paths.document:
            values = [_values(records.elements[node], paths.document) for node in sample]
        else:
            values = _cells(records, sample, paths)
        yield from (Fact(focus, (name, value)) for focus, value in _topics(values))
    yield from covers[1:_MOST_CONCEPTS]


def _concepts(tables: Sequence[Table], paths: PathSummary, records: PathGroup | None) -> dict[str, int]:
    """The instances of each concept. That of the records comes first."""
    tables = sorted((t for t in tables if t.row_path and t.row_count), key=lambda t: -t.row_count)
    if tables:
        return {table.name: table.row_count for table in tables}
    counts: Counter[str] = Counter({records.label: 0} if records else {})
    for group in paths.groups[2:]:
        if group.structured:
            counts[group.label] += group.size
    return counts


def _records(paths: PathSummary, tables: Sequence[Table]) -> PathGroup | None:
    """What the document is a list of: the outermost repeated elements, rather than what they refer to."""
    referred = {references.child for references in paths.references}
    lists = [group for group in paths.groups[2:] if group.structured and not any(group.parents)]
    rows = {table.row_path: table.row_count for table in tables}  # a sample is smaller than its table

    def rank(group: PathGroup) -> tuple[bool, bool, int]:
        return group.size > 1, group not in referred, rows.get(group.steps, group.size)

    return max(lists, key=rank, default=None)


def _topics(records: Sequence[Iterable[str]]) -> Iterator[tuple[str, str]]:
    """The values that most records have."""
    having = Counter(value for values in records for value in values)
    topics = (pair for pair in having.most_common() if len(pair[0]) in _TOPIC_CHARS)
    for value, times in islice(topics, _MOST_TOPICS):
        yield from [(focus, value) for least, focus in _FOCUS if times >= least * len(records)][:1]


def _cells(rows: PathGroup, sample: Sequence[int], paths: PathSummary) -> list[list[str]]:
    columns = [group for group in paths.groups if group.parent is rows]
    cells = [dict(zip(column.parents, column.texts or (), strict=False)) for column in columns]
    return [sorted({column[row] for column in cells if row in column}) for row in sample]


def _values(record: XmlElement, document: Document) -> list[str]:
    values: set[str] = set()
    level = [record]
    for _ in range(_RECORD_DEPTH + 1):
        for element in level:
            references = {name for name, _ in document.targets(element)}
            identifiers = references | {document.ids.get(tag_of(element))}
            values.update(text for name, text in document.attributes(element) if name not in identifiers)
            if len(element) == 0:
                values.add(text_of(element))
        below = (child for element in level for _, child in document.children(element))
        level = list(islice(below, _ELEMENTS_PER_RECORD))
    return sorted(values)
