"""Wikidata's films: in the paper's schema, with names inline, and as a narrow table."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import duckdb
from lxml import etree

from scripts.film_table import Film, read_films
from scripts.movie_xml import movie_db, split_name, write_database
from tests.support.databases import PASSWORD, running_server

from .federation import Domain, Question, Record, Shape, quoted, write_csv

_PEOPLE = {"director": "Director", "actor": "Actor"}
_COLUMNS = (
    "title",
    "year",
    "genre",
    "country",
    "director_first",
    "director_last",
    "actor_first",
    "actor_last",
)
_TYPES = {column: "INTEGER" if column == "year" else "TEXT" for column in _COLUMNS}


def films(table: Path | None) -> Domain:
    by_key = {str(key): film for key, film in enumerate(read_films(table))}
    return Domain(
        records=[_record(key, film) for key, film in by_key.items()],
        samples=(3000, 1500, 700, 300),
        slices={"decade": 4, "genre": 3, "country": 3, "director": 3, "actor": 3},
        kinds=(
            *("director", "actor", "title", "genre", "year"),
            *("director+actor", "director+genre", "actor+genre", "actor+year", "genre+year", "title+year"),
        ),
        shapes=(
            Shape("films, the paper's schema", partial(_write_paper, by_key), _word_paper),
            Shape("films, names inline and no DTD", _write_inline, _word_inline),
            Shape("films, CSV and XML-QL", _write_table, _word_table, _first_values),
            Shape("films, Parquet and XML-QL", _write_parquet, _word_table, _first_values, least_score=0.9),
            Shape(
                "films, PostgreSQL and XML-QL", _write_server, _word_server, _first_values, least_score=0.9
            ),
        ),
    )


def _record(key: str, film: Film) -> Record:
    return {
        "key": (key,),
        "title": (film.title,),
        "year": ((film.released or str(film.year))[:4],),
        "decade": (f"{film.year // 10}0s",),
        "genre": (film.genre,) if film.genre else (),
        "country": film.countries[:1],
        "director": film.directors,
        "actor": film.cast,
    }


def _halves(name: str) -> tuple[str, str]:
    first_names, last_name = split_name(name)
    return " ".join(first_names), last_name


# ---- The paper's schema: people by reference, and dates that are a year or a day


def _write_paper(by_key: dict[str, Film], records: Sequence[Record], path: Path) -> Path:
    write_database(movie_db(by_key[record["key"][0]] for record in records), path.with_suffix(".xml"))
    return path.with_suffix(".xml")


def _word_paper(question: Question) -> str:
    attribute, parts, conditions = "", "", ""
    for field, value in question:
        if field == "genre":
            attribute = f" Genre={quoted(value)}"
        elif field == "title":
            parts += f"<Title> {quoted(value)} </>"
        elif field == "year":
            parts += "<ReleaseDate> <Date> $d </> </>"
            conditions = f', $d >= "{value}", $d < "{int(value) + 1}"'
        else:
            first_names, last_name = split_name(value)
            name = "".join(f"<FirstName> {quoted(first_name)} </>" for first_name in first_names)
            parts += f"<{_PEOPLE[field]}> <Personalia> {name} <LastName> {quoted(last_name)} </> </> </>"
    return (
        f"CONSTRUCT <Films> {{ WHERE <MovieDB> <Movie{attribute}> <Title> $t </> {parts} </> </> IN 'db'"
        f"{conditions} CONSTRUCT <Film> $t </> }} </>"
    )


# ---- No DTD: names are attributes, and the queries compare variables


def _write_inline(records: Sequence[Record], path: Path) -> Path:
    root = etree.Element("films")
    for record in records:
        film = etree.SubElement(root, "film")
        for field in ("title", "year", "genre", "country"):
            for value in record[field]:
                etree.SubElement(film, field).text = value
        for field in _PEOPLE:
            for first, last in map(_halves, record[field]):
                etree.SubElement(film, field, first=first, last=last)
    path.with_suffix(".xml").write_bytes(etree.tostring(root, encoding="utf-8"))
    return path.with_suffix(".xml")


def _word_inline(question: Question) -> str:
    parts = "".join(
        f"<{field} first=${field}_first last=${field}_last/>"
        if field in _PEOPLE
        else f"<{field}> ${field} </>"
        for field, _ in question
    )
    conditions = " AND ".join(f"${name} = {quoted(value)}" for name, value in _cells(question))
    return f"WHERE <film> <title> $t </> {parts} </> IN 'db', {conditions} CONSTRUCT <hit> $t </>"


def _cells(question: Question) -> Iterator[tuple[str, str]]:
    for field, value in question:
        if field in _PEOPLE:
            yield from filter(all, zip((f"{field}_first", f"{field}_last"), _halves(value), strict=True))
        else:
            yield field, value


# ---- A table of short cells, which leaves a profile the least room


def _first_values(record: Record) -> Record:
    return {field: values[:1] for field, values in record.items()}


def _rows(records: Sequence[Record]) -> list[list[str]]:
    rows = (dict(_cells([(field, held[0]) for field, held in record.items() if held])) for record in records)
    return [[row.get(column, "") for column in _COLUMNS] for row in rows]


def _write_table(records: Sequence[Record], path: Path) -> Path:
    return write_csv(path, _COLUMNS, _rows(records))


def _write_parquet(records: Sequence[Record], path: Path) -> Path:
    table = duckdb.read_csv(str(_write_table(records, path)), header=True, dtype=_TYPES)
    table.write_parquet(str(path.with_suffix(".parquet")))
    return path.with_suffix(".parquet")


def _write_server(records: Sequence[Record], _: Path) -> str:
    server = running_server("postgresql")
    name = server.new_database(f"CREATE TABLE films ({', '.join(map(' '.join, _TYPES.items()))})")
    server.insert(name, "films", ([cell or None for cell in row] for row in _rows(records)))
    server.run(name, "ANALYZE")
    os.environ["PGPASSWORD"] = PASSWORD
    return str(server.url(name, password=None))


def _row_pattern(question: Question) -> str:
    cells = "".join(f"<{column}> {quoted(value)} </>" for column, value in _cells(question))
    return f"<row> <title> $t </> {cells} </>"


def _word_table(question: Question) -> str:
    return f"WHERE {_row_pattern(question)} IN 'db' CONSTRUCT <hit> $t </>"


def _word_server(question: Question) -> str:
    return f"WHERE <films> {_row_pattern(question)} </> IN 'db' CONSTRUCT <hit> $t </>"
