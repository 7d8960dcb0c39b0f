"""How often the chosen source is the one with the most answers, on federations of overlapping sources."""

from __future__ import annotations

import argparse
import statistics
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.report import Figure, report
from tests.support.databases import ServerMissing

from .federation import Domain, Shape
from .measure import Result, measure

_GREATEST_PROFILE_PERCENT = 15


def main(argv: list[str] | None = None) -> int:
    from .films import films  # both need the `bench` extra, which the tests of `measure` go without
    from .flights import flights

    parser = argparse.ArgumentParser(prog="python -m benchmarks.routing", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one seed, few queries, one shape a schema")
    parser.add_argument("--seeds", type=int, nargs="+", default=[301, 302, 303])
    parser.add_argument("--queries", type=int, default=300, help="for each federation")
    parser.add_argument("--films", type=Path, help="a CSV export of the film table, if not the package's")
    parser.add_argument("--only", default="", help="the shapes whose title has this text")
    options = parser.parse_args(argv)
    seeds, queries = (options.seeds[:1], 60) if options.quick else (options.seeds, options.queries)
    status = 0
    for domain in (films(options.films), flights()):
        for shape in domain.shapes[: 1 if options.quick else None]:
            try:
                if options.only in shape.title:
                    status |= report(f"Routing: {shape.title}", _figures(domain, shape, seeds, queries))
            except ServerMissing as reason:
                print(f"\nNot measured: {reason}")
    return status


def _figures(domain: Domain, shape: Shape, seeds: Sequence[int], queries: int) -> Iterator[Figure]:
    results: list[Result] = []
    for seed in seeds:
        with tempfile.TemporaryDirectory() as folder:
            results.append(measure(domain, shape, seed, queries, Path(folder)))

    def score(router: str, kind: str | None = None) -> float:
        return statistics.mean(result.score(router, kind) for result in results)

    by_seed = ", ".join(f"{result.score('sourcewise'):.3f}" for result in results)
    yield Figure("Sourcewise", score("sourcewise"), f"by seed: {by_seed}", at_least=shape.least_score)
    hardest = min(domain.kinds, key=lambda kind: score("sourcewise", kind))
    yield Figure("Sourcewise, weakest kind of query", score("sourcewise", hardest), hardest)
    yield from (Figure(router, score(router)) for router in ("CORI", "largest", "random"))
    sizes = [size for result in results for size in result.sizes]
    data, stored = sum(size.data for size in sizes), sum(size.stored for size in sizes)
    worst = max(100 * size.stored / size.data for size in sizes)
    detail = f"{data / len(results) / 1e6:.1f} MB in {len(sizes) // len(results)} sources; most {worst:.1f}"
    yield Figure("profiles, % of the data", 100 * stored / data, detail, at_most=_GREATEST_PROFILE_PERCENT)
    yield Figure("sources ruled out wrongly", sum(result.wrongly_ruled_out for result in results), at_most=0)
    seconds = statistics.median(taken for result in results for taken in result.estimate_seconds)
    yield Figure("estimates for one query, median ms of CPU", 1000 * seconds)
