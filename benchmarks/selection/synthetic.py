"""Seeded selection bases of any size, and the yardstick that selection is measured against."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import clingo

from sourcewise.config.layout import SHIPPED, locate_base
from sourcewise.kb.reading.syntax import engine_text
from sourcewise.queries import parse

PAPER_QUERIES = [
    file.read_text(encoding="utf-8") for file in sorted((SHIPPED / "movies" / "queries").glob("q*.xmlql"))
]
POLICIES = {
    "tiers": "three tiers of rules",
    "everyone": "every source a candidate",
    "inputs": "every source a candidate, two selection inputs",
    "named": "preferences name every source",
}
NEEDING_THE_SEARCH = {
    "exclusions": "a weak constraint reads `-query_source`",
    "choices": "a choice for each source",
}
_CONCEPTS = ["MovieDB", "Movie", "Director", "Actor", "Person", "Composer"]
_GRADES = ["low", "med", "high"]
_COSTS = """
:~ query_source(S,Q), default_class(O,T,Q), not covers(S,T,high). [3@1]
:~ query_source(S,Q), high_accuracy(T,Q), not accurate(S,T,high). [10@1]
:~ query_source(S,Q), charge(S,high). [1@2]
high_accuracy(T,Q) :- cref(O,T,P,Q), accurate(S,T,high).
"""
_TIERS = """
query_source(S,Q) :- name(special(Q,S)), cref(O,"Person","LastName",Q), topic(Q,T), specialized(S,T).
query_source(S,Q) :- name(covering(Q,S)), default_class(O,T,Q), covers(S,T,high).
query_source(S,Q) :- name(any(Q,S)), query(Q), source(S).
prefer(covering(Q,_), any(Q,_)).
topic(Q,T) :- query(Q), occurs(_,T).
topic(Q,T) :- query(Q), occurs(_,Person), worked_with(Person,T).
-query_source(S,Q) :- query(Q), reliable(S,low).
"""
_EVERYONE = "query_source(S,Q) :- name(any(Q,S)), default_class(O,T,Q), source(S).\n"


@dataclass(frozen=True)
class Shape:
    """A base's size, and its policy: one of `POLICIES` or `NEEDING_THE_SEARCH`."""

    policy: str = "tiers"
    sources: int = 100
    rules: int = 0
    domain_facts: int = 0

    def write(self, folder: Path) -> Path:
        chance = random.Random(1)
        (folder / "sources").mkdir(parents=True)
        for number in range(self.sources):
            (folder / "sources" / f"s{number}.lp").write_text(description(f"s{number}", chance))
        domain = [f'class("{concept}").' for concept in _CONCEPTS] + ['synonym("Personalia","Person").']
        domain += (f'worked_with("Name{n}","Name{chance.randrange(500)}").' for n in range(self.domain_facts))
        if self.policy == "inputs":
            domain.append("peak_hours :- not quiet_hours. quiet_hours :- not peak_hours.")
        (folder / "domain.lp").write_text("\n".join(domain))
        (folder / "policy.lp").write_text("\n".join([_COSTS, *self._core()]))
        return folder

    def _core(self) -> Iterator[str]:
        yield _TIERS if self.policy == "tiers" else _EVERYONE
        if self.policy == "inputs":
            yield ":~ query_source(S,Q), peak_hours, avg_download_time(S,high). [4@1]"
        if self.policy == "exclusions":
            yield ":~ -query_source(s0,Q), query_source(S,Q), reliable(S,low). [2@1]"
        if self.policy == "choices":
            yield "{ cached(S) } :- source(S). :~ cached(S). [1@1]"
            yield ":~ query_source(S,Q), avg_download_time(S,high), not cached(S). [4@1]"
        if self.policy == "named":  # a chain through every source, whose closure is quadratic
            yield from (f"prefer(any(Q,s{n}), any(Q,s{n + 1}))." for n in range(self.sources - 1))
        for number in range(self.rules):
            context = f'default_class(O,"{_CONCEPTS[number % len(_CONCEPTS)]}",Q)'
            yield f"query_source(s{number % self.sources},Q) :- name(r{number}(Q)), {context}."
            yield f"prefer(r{number}(Q), r{number + 1}(Q))."


def description(name: str, chance: random.Random) -> str:
    """Sixteen facts."""
    facts = [f"source({name})", f"data_format({name},xml)"]
    facts += (f'covers({name},"{concept}",{chance.choice(_GRADES)})' for concept in _CONCEPTS[1:])
    facts += (f'accurate({name},"{concept}",{chance.choice(_GRADES)})' for concept in _CONCEPTS[1:4])
    facts += (f'specialized({name},"Name{number}")' for number in chance.sample(range(500), 2))
    graded = ("reliable", "charge", "avg_download_time", "update_frequency")
    facts += (f"{predicate}({name},{chance.choice(_GRADES)})" for predicate in graded)
    return "".join(f"{fact}.\n" for fact in facts)


def new_queries(text: str, replacing: str = "Hitchcock") -> Iterator[str]:
    """Queries that each ask for another value."""
    assert replacing in text
    return (text.replace(f'"{replacing}"', f'"Name{number}"') for number in itertools.count())


def clingo_run(base: str | Path, query: str) -> Callable[[], None]:
    """The yardstick: a fresh Control parses, grounds and solves the selection input, with no policy."""
    folder = locate_base(base)
    files = [*folder.program_files("domain"), *folder.program_files("defaults")]
    files += itertools.chain(*folder.source_files().values())
    parts = [engine_text("query_analysis.lp"), *(file.read_text(encoding="utf-8") for file in files)]
    program = "\n".join([*parts, *(f"{fact}." for fact in parse(query).facts)])

    def run() -> None:
        control = clingo.Control(["--warn=none"])
        control.add(program)
        control.ground([("base", [])])
        control.solve()

    return run
