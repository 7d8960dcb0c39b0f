"""The words of a selection: its reason and its warnings."""

from __future__ import annotations

from collections.abc import Iterator

from ...profiles import lacks
from ..reading.catalogue import Catalogue
from ..reading.knowledge import Knowledge
from ..reading.vocabulary import ESTIMATED
from .evaluation import Evaluation, Situation
from .grounding import Fault

_NEAREST_SOURCES = 3
_REASONS_EACH = 2


def why_selected(knowledge: Knowledge, rule: int, best: int, candidates: int) -> str:
    reason = f"rule {knowledge.cite(knowledge.policy.rules[rule])}"
    if candidates > 1:
        reason += f", {'cheapest' if best == 1 else f'one of the {best} cheapest'} of {candidates} candidates"
    return reason


def why_no_source(knowledge: Knowledge, situation: Situation) -> str:
    """Where the policy goes by the profiles, this names what the nearest sources lack."""
    reason = "each source is down, ruled out or never proposed"
    if ESTIMATED.isdisjoint(knowledge.mentioned):
        return reason
    down = set(situation.down)
    lacking = {
        name: found
        for name, summary in situation.summaries.items()
        if (found := lacks(summary, situation.query))
    }
    missed = sorted(down.intersection(situation.summaries).difference(lacking))

    def distance(name: str) -> tuple[int, int, str]:
        # A source that has the query's names and only lacks a value is nearer than one that lacks a name.
        return sum(map(_is_about_a_name, lacking[name])), len(lacking[name]), name

    nearest = [f"{name} may have an answer, but is down" for name in missed[:_NEAREST_SOURCES]]
    nearest += (
        f"{name}{' ' if _is_about_a_name(lack) else ': '}{lack}"
        for name in sorted(lacking.keys() - down, key=distance)[:_NEAREST_SOURCES]
        for lack in lacking[name][:_REASONS_EACH]
    )
    return f"{reason} ({'; '.join(nearest)})" if nearest else reason


def warnings(knowledge: Knowledge, evaluation: Evaluation) -> tuple[str, ...]:
    """One line for each rule and kind of fault."""
    first: dict[tuple[object, ...], Fault] = {}
    for fault in sorted([*evaluation.faults, *_ignored_costs(knowledge, evaluation)]):
        first.setdefault((fault.place, fault.kind), fault)
    return tuple(f"{knowledge.label(each.place)}:{each.place.line}: {each.text}" for each in first.values())


def refusals(knowledge: Knowledge, sources: Catalogue) -> Iterator[str]:
    """A base's folder may hold descriptions that a selector would refuse. It could then select otherwise."""
    for predicate in sorted(each for each in sources.predicates if each.unsigned in knowledge.background):
        name = next(source.name for source in sources if predicate in source.symbols)
        yield f"a selector refuses the description of {name}, since the domain theory defines {predicate}"


def _is_about_a_name(lack: str) -> bool:
    return lack.startswith("has ")


def _ignored_costs(knowledge: Knowledge, evaluation: Evaluation) -> Iterator[Fault]:
    for candidates in evaluation.candidates.values():
        for source, candidate in candidates.items():
            for penalty in candidate.ignored:
                text = f"the {penalty.ignored} is no integer, so this cost is missing for {source}"
                yield Fault(knowledge.policy.rules[penalty.rule].rule.place, "cost", text)
