"""The ontology that a source's schema implies: classes, their attributes, and synonyms from references."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..answers.names import ROW
from ..queries.facts import Fact
from .profiling.mapped_view import described_tree
from .source import Source
from .xml import Document, local_name


def ontology(source: Source) -> list[Fact]:
    """The facts in order of reading: each class, and then what is said about it."""
    default_view = any(table.row_path for table in source.tables)
    facts = [*([] if default_view else _of_document(described_tree(source)[0])), *_of_tables(source)]
    return list(dict.fromkeys(facts))


def _of_document(document: Document) -> Iterator[Fact]:
    parts: dict[str, dict[str, None]] = {}
    targets: dict[str, dict[tuple[str, str], None]] = {}
    for element in document.root.iter("*"):
        tag = local_name(str(element.tag))
        names = [name for name, _ in (*document.attributes(element), *document.children(element))]
        if names:
            parts.setdefault(tag, {}).update(dict.fromkeys(names))
        for attribute, target in document.targets(element):
            targets.setdefault(tag, {})[attribute, local_name(str(target.tag))] = None
    for tag, attributes in parts.items():
        yield from _concept(tag, attributes, targets.get(tag, ()))


def _of_tables(source: Source) -> Iterator[Fact]:
    spelling = {table.name.lower(): table.name for table in source.tables}
    for table in source.tables:
        synonyms = [
            (column.name, spelling[column.references.lower()])
            for column in table.columns
            # A key called "id" would make every table's id a synonym.
            if column.references and column.references.lower() in spelling and column.name.lower() != "id"
        ]
        if table.row_path:
            synonyms.append((table.row_path[-2], table.name))
        yield from _concept(table.name, [column.name for column in table.columns], synonyms)
        if table.row_path and len(table.row_path) == 2:  # a query over several files names only their rows
            yield from _concept(ROW, [column.tag for column in table.columns], ())


def _concept(name: str, attributes: Iterable[str], synonyms: Iterable[tuple[str, str]]) -> Iterator[Fact]:
    yield Fact("class", (name,))
    yield from (Fact("class_att", (name, attribute)) for attribute in attributes)
    yield from (Fact("synonym", (word, concept)) for word, concept in synonyms if word != concept)
