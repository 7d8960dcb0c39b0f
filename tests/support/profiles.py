"""Profiles of small sources, and their estimates as plain values."""

from sourcewise.profiles import estimate, read_summary
from sourcewise.queries import parse
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import profile
from sourcewise.wrappers.profiling.profiler import source_paths
from sourcewise.wrappers.profiling.writing import _Draft


def summary_of(path):
    return read_summary(profile(open_source(path), path.stem).summary, path.name)


def tightened(source):
    """A source's summaries, from the fullest to the barest, as larger files would have them."""
    draft = _Draft(*source_paths(source), {})
    cuts = draft.cuts()
    return lambda choose: read_summary(draft.line(choose(cuts)), "tightened")


def expected(summary, query, subquery="q1"):
    """The expected rows, or None where the source cannot answer."""
    facts = [fact for fact in estimate({"s": summary}, parse(query)) if str(fact.args[1]) == subquery]
    assert facts, "no estimate"
    return None if facts[0].predicate == "cannot_answer" else facts[0].args[2]


def where(patterns, conditions=""):
    return f"WHERE {patterns} IN 'db' {', ' + conditions if conditions else ''} CONSTRUCT <hit/>"
