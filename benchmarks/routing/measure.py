"""Routes questions through a freshly made base, and scores each choice against every source's real answer."""

from __future__ import annotations

import statistics
import subprocess
import sys
import time
from dataclasses import dataclass, field
from itertools import cycle, islice
from pathlib import Path
from random import Random
from typing import NamedTuple

from lxml import etree

from sourcewise.kb import SelectionBase
from sourcewise.profiles import estimate, read_summary
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling.profiler import unpacked_size

from .cori import Cori
from .federation import Domain, Shape, federation, question


class Size(NamedTuple):
    data: int
    stored: int


@dataclass
class Result:
    sizes: list[Size]
    scores: list[tuple[str, dict[str, float]]] = field(default_factory=list)
    """For each query: its kind, and each router's rows as a share of the best source's."""
    wrongly_ruled_out: int = 0
    estimate_seconds: list[float] = field(default_factory=list)

    def score(self, router: str, kind: str | None = None) -> float:
        return statistics.mean(scores[router] for asked, scores in self.scores if kind in (None, asked))


def measure(domain: Domain, shape: Shape, seed: int, queries: int, folder: Path) -> Result:
    random = Random(seed)
    records = federation(domain, shape, random)
    files = {name: shape.write(held, folder / name) for name, held in records.items()}
    made = folder / "base"
    init = [
        sys.executable,
        "-m",
        "sourcewise.cli",
        "init",
        str(made),
        *(f"{name}={data}" for name, data in files.items()),
    ]
    if (done := subprocess.run(init, capture_output=True, text=True)).returncode:
        raise RuntimeError(f"init failed:\n{done.stderr}")

    base, cori = SelectionBase.load(made), Cori(records)
    sources = {name: open_source(file) for name, file in files.items()}
    stored = {name: (made / "profiles" / f"{name}.lp").read_text(encoding="utf-8") for name in files}
    summaries = {name: summary for name, text in stored.items() if (summary := read_summary(text, name))}
    largest = max(records, key=lambda name: len(records[name]))
    result = Result(
        [Size(unpacked_size(source), _stored_bytes(name, made)) for name, source in sources.items()]
    )
    for kind in islice(cycle(domain.kinds), queries):
        asked = question(records, kind, random)
        query = parse(shape.word(asked))
        rows = {name: len(etree.fromstring(source.answer(query))) for name, source in sources.items()}
        returned = {
            "sourcewise": rows.get(base.select(query).selected or "", 0),
            "CORI": rows[cori.choose(asked)],
            "largest": rows[largest],
            "random": statistics.mean(rows.values()),
        }
        result.scores.append((kind, {router: got / max(rows.values()) for router, got in returned.items()}))
        start = time.process_time()
        facts = estimate(summaries, query)
        result.estimate_seconds.append(time.process_time() - start)
        ruled_out = (str(fact.args[0]) for fact in facts if fact.predicate == "cannot_answer")
        result.wrongly_ruled_out += sum(rows[name] > 0 for name in ruled_out)
    return result


def _stored_bytes(name: str, base: Path) -> int:
    return sum(file.stat().st_size for file in base.glob(f"*/{name}.lp"))
