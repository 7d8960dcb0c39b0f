"""Overlapping sources cut from one table of records, and questions that are put to them."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import TypeAlias

Record: TypeAlias = Mapping[str, tuple[str, ...]]
"""Each field's values."""
Question: TypeAlias = Sequence[tuple[str, str]]
"""Fields, each with the value that a record must have there."""

_COMMON_VALUES = 12


@dataclass(frozen=True)
class Shape:
    """One way to store the records and to word a question."""

    title: str
    write: Callable[[Sequence[Record], Path], Path | str]
    """Takes a path without a suffix, and returns the file, or a database's URL."""
    word: Callable[[Question], str]
    """A query whose answer has one child for each row."""
    keep: Callable[[Record], Record] = lambda record: record
    """What of a record this shape holds."""
    least_score: float = 0.95


@dataclass(frozen=True)
class Domain:
    records: Sequence[Record]
    samples: Sequence[int]
    """The sizes of the sources that are random samples."""
    slices: Mapping[str, int]
    """For each field, the number of sources that specialise in one of its common values."""
    kinds: Sequence[str]
    """The fields that a question asks by, joined with `+`."""
    shapes: Sequence[Shape]


def federation(domain: Domain, shape: Shape, random: Random) -> dict[str, list[Record]]:
    """Sources under names that give nothing away. A specialist has most records of its value, not all."""
    records = [shape.keep(record) for record in domain.records]
    sources = [random.sample(records, size) for size in domain.samples]
    for field, count in domain.slices.items():
        common = Counter(value for record in records for value in record[field]).most_common(_COMMON_VALUES)
        for value, _ in random.sample(common, count):
            having = [record for record in records if value in record[field]]
            size = min(max(domain.samples), round(len(having) * random.uniform(0.7, 1)))
            sources.append(random.sample(having, size))
    random.shuffle(sources)
    return {f"s{number:02}": source for number, source in enumerate(sources, 1)}


def question(sources: Mapping[str, Sequence[Record]], kind: str, random: Random) -> Question:
    """Values of one record. Every source is as likely to give it, so that the small ones count too."""
    while True:
        record = random.choice(random.choice(list(sources.values())))
        if all(record[field] for field in kind.split("+")):
            return [(field, random.choice(record[field])) for field in kind.split("+")]


def quoted(text: str) -> str:
    """A string of XML-QL."""
    return '"' + text.replace('"', '""') + '"'


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[str]]) -> Path:
    file = path.with_suffix(".csv")
    with file.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([header, *rows])
    return file
