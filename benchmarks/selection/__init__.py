"""Selection against one clingo run, from six sources to ten thousand."""

from __future__ import annotations

import argparse
import itertools
import multiprocessing
import random
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import psutil

from benchmarks.report import Figure, report, side_by_side
from sourcewise.kb import SelectionBase
from tests.kb import literal

from .synthetic import (
    NEEDING_THE_SEARCH,
    PAPER_QUERIES,
    POLICIES,
    Shape,
    clingo_run,
    description,
    new_queries,
)

HITCHCOCK = PAPER_QUERIES[0]


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="stop at 1,000 sources")
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw time against sources")
    options = parser.parse_args(argv)
    largest = 1000 if options.quick else 10_000
    with tempfile.TemporaryDirectory() as folder:
        bases = _Bases(Path(folder))
        status = report(
            "Selection, in clingo runs",
            itertools.chain(
                _movies(), _large(bases, largest), *(_changes(bases, policy) for policy in POLICIES)
            ),
        )
        status |= report(
            "Ten times the size", itertools.chain(_growth(bases, largest), _candidates(bases, largest))
        )
        if options.plot:
            _plot(bases, largest, options.plot)
    return status | report("The literal evaluator", _literal())


class _Bases:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._written: dict[Shape, Path] = {}

    def __getitem__(self, shape: Shape) -> Path:
        if shape not in self._written:
            self._written[shape] = shape.write(self._folder / str(len(self._written)))
        return self._written[shape]


def _asking(base: SelectionBase, times: int = 1, max_sources: int = 1) -> Callable[[], None]:
    """Warms the base. The result asks it new queries."""
    queries = new_queries(HITCHCOCK)
    assert base.select(next(queries)).selected

    def ask() -> None:
        for _ in range(times):
            base.select(next(queries), max_sources=max_sources)

    return ask


def _ratio(what: str, seconds: float, yardstick: float, at_most: float | None) -> Figure:
    return Figure(
        what, seconds / yardstick, f"{seconds * 1000:,.3f} ms against {yardstick * 1000:,.1f} ms", at_most
    )


def _movies() -> Iterator[Figure]:
    base = SelectionBase.load("movies")
    numbers = itertools.count()
    runs = [clingo_run("movies", query) for query in PAPER_QUERIES]

    def ask_anew() -> None:  # each gains a condition on a value that was never asked for
        for query in PAPER_QUERIES:
            where, keyword, rest = query.rpartition("CONSTRUCT")
            variable = rest[rest.index("$") :].split()[0].partition("<")[0]
            base.select(f'{where}, {variable} != "v{next(numbers)}" {keyword}{rest}')

    def in_batches(action: Callable[[], object]) -> Callable[[], object]:
        return lambda: [action() for _ in range(20)]  # long enough to count renewing the grounder

    new, yardstick = side_by_side(in_batches(ask_anew), in_batches(lambda: [run() for run in runs]), rounds=5)
    yield _ratio("a new query on `movies`, mean of the paper's eight", new / 160, yardstick / 160, 1.25)
    again, yardstick = side_by_side(lambda: base.select(HITCHCOCK), runs[0], rounds=51)
    yield _ratio("a repeated query on `movies`", again, yardstick, 0.1)


def _large(bases: _Bases, largest: int) -> Iterator[Figure]:
    for sources, policy in itertools.product(sorted({1000, largest}), POLICIES):
        folder = bases[Shape(policy, sources)]
        base, queries = SelectionBase.load(folder), itertools.islice(new_queries(HITCHCOCK), 100, None)
        # Ten queries at a time, so that renewing the grounder is counted.
        new, explaining, yardstick = side_by_side(
            _asking(base, 10), partial(_explain, base, queries), clingo_run(folder, HITCHCOCK), rounds=3
        )
        yield _ratio(f"a new query, {sources:,} sources, {POLICIES[policy]}", new / 10, yardstick, 1.5)
        yield _ratio(f"`explain`, {sources:,} sources, {POLICIES[policy]}", explaining, yardstick, 3)


def _explain(base: SelectionBase, queries: Iterator[str]) -> None:
    base.explain(next(queries)).to_json()


def _changes(bases: _Bases, policy: str) -> Iterator[Figure]:
    folder = bases[Shape(policy, 1000)]
    base, chance, numbers = SelectionBase.load(folder), random.Random(2), itertools.count()
    ask, run = _asking(base), clingo_run(folder, HITCHCOCK)

    def register(prefix: str) -> None:
        name = f"{prefix}{next(numbers)}"
        base.register(name, description(name, chance))

    changes: list[tuple[str, Callable[[], None], float | None]] = [
        ("registers", partial(register, "new"), 0.5),
        ("changes its description", partial(register, "s"), None),
        ("goes down", lambda: base.set_up(f"s{next(numbers)}", False), None),
    ]
    for what, change, at_most in changes:
        changing, asking, yardstick = side_by_side(change, ask, run, rounds=15 if at_most else 7)
        if policy == "tiers":
            yield _ratio(f"one source of 1,000 {what}", changing, yardstick, 1)
        label = f"one source of 1,000 {what}, and the next query, {POLICIES[policy]}"
        yield _ratio(label, changing + asking, yardstick, at_most)


def _candidates(bases: _Bases, largest: int) -> Iterator[Figure]:
    """Ten times the candidates, where the direct way does not apply."""
    cases = [(policy, 2, f"`--max-sources 2`, {POLICIES[policy]}") for policy in ("tiers", "everyone")]
    cases += ((policy, 1, words) for policy, words in NEEDING_THE_SEARCH.items())
    for policy, max_sources, words in cases:
        loaded = (SelectionBase.load(bases[Shape(policy, size)]) for size in (largest // 10, largest))
        small, large = side_by_side(*(_asking(base, max_sources=max_sources) for base in loaded), rounds=3)
        yield Figure(f"time, candidates, {words}", large / small, f"{small:.2f} s to {large:.2f} s", 15)


def _growth(bases: _Bases, largest: int) -> Iterator[Figure]:
    pairs = {
        f"sources, {words}": (Shape(policy, largest // 10), Shape(policy, largest))
        for policy, words in POLICIES.items()
    }
    pairs["rules"] = Shape(rules=largest // 50), Shape(rules=largest // 5)
    pairs["domain facts"] = Shape(domain_facts=largest), Shape(domain_facts=largest * 10)
    for what, shapes in pairs.items():
        folders = [bases[shape] for shape in shapes]
        small, large = side_by_side(
            *(_asking(SelectionBase.load(folder), 10) for folder in folders), rounds=5
        )
        yield Figure(f"time, {what}", large / small, f"{small * 100:,.1f} ms to {large * 100:,.1f} ms", 12)
        with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
            small, large = (pool.apply(_memory, [folder]) for folder in folders)
        yield Figure(f"memory, {what}", large / small, f"{small:,.0f} MB to {large:,.0f} MB", 12)
    small, large = side_by_side(lambda: _register_many(100), lambda: _register_many(1000), rounds=3)
    yield Figure(
        "time, registrations at once", large / small, f"{small:.2f} s for 100, {large:.2f} s for 1,000", 12
    )


def _memory(folder: Path) -> float:
    """The most that a base and its queries add to a fresh process, in MB."""
    process = psutil.Process()
    before = process.memory_info().rss
    ask, peak = _asking(SelectionBase.load(folder)), 0
    for _ in range(20):
        ask()
        peak = max(peak, process.memory_info().rss)
    return float(peak - before) / 1e6


def _register_many(count: int) -> None:
    base, chance = SelectionBase.load("movies", sources=False), random.Random(3)
    for number in range(count):
        base.register(f"s{number}", description(f"s{number}", chance))
    base.select(HITCHCOCK)


def _literal() -> Iterator[Figure]:
    base = SelectionBase.load("movies")
    for number, query in enumerate(PAPER_QUERIES, 1):
        start = time.perf_counter()
        expected = literal.select("movies", query)["q1"]
        seconds = time.perf_counter() - start
        assert base.select(query).to_json()["costs"] == expected["costs"]
        yield Figure(f"q{number}, seconds", seconds, "same candidates and costs as the engine")


def _plot(bases: _Bases, largest: int, file: Path) -> None:
    from matplotlib.figure import Figure as Drawing

    sizes = [size for size in (6, 30, 100, 300, 1000, 3000, 10_000) if size <= largest]
    times = []
    for size in sizes:
        folders = [bases[Shape(policy, size)] for policy in POLICIES]
        askers = (_asking(SelectionBase.load(folder)) for folder in folders)
        times.append(side_by_side(clingo_run(folders[0], HITCHCOCK), *askers, rounds=7))
    drawing = Drawing(figsize=(7, 4), layout="constrained")
    axes = drawing.subplots()
    for place, label in enumerate(["one clingo run (the yardstick)", *POLICIES.values()]):
        axes.loglog(sizes, [row[place] * 1000 for row in times], "o-" if place else "k--", label=label)
    axes.set(xlabel="sources", ylabel="milliseconds for a new query")
    axes.grid(alpha=0.3)
    axes.legend()
    drawing.savefig(file, dpi=110)
