"""Selection by grounding alone, for the usual policy, in which the selection has no say in what is proposed.

The sources are grounded once. Each query adds only what depends on it, and all candidates are costed in
one pass, where a solver would visit every source for every candidate. Whenever this way cannot be sure
of the paper's result it gives none, and the search decides.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable

import clingo

from ..reading.catalogue import Catalogue
from ..reading.rules import Atom
from ..reading.terms import Tree, UndecidedError, read_rows, unquote
from .direct_costs import EVERYONE
from .direct_program import DirectProgram
from .evaluation import (
    Candidate,
    Evaluation,
    Payment,
    Situation,
    cost_order,
    levels_of,
)
from .grounding import Grounder

# A grounder keeps what it derived for past queries, so it is renewed after this many steps or atoms.
_MOST_STEPS = 120
_SPARE_ATOMS = 200_000


class DirectSelector:
    """One grounder over the sources as they stand."""

    def __init__(self, program: DirectProgram, sources: Catalogue) -> None:
        self._program, self._sources = program, sources
        self._alternatives: list[frozenset[Atom]] | None = None
        self._grounder = Grounder(program.knowledge)
        self._grounder.ground_over_facts(program.once, sources, program.needed)
        self._is_consistent = True
        if program.needs_solving:  # this turns what a loop through "not" leaves no doubt of into facts
            self._is_consistent = bool(self._grounder.control.solve().satisfiable)
            self._grounder.control.cleanup()
        self._grounder.add(program.per_query)
        self._steps = 0
        self._most_atoms = _SPARE_ATOMS + 5 * len(self._grounder.control.symbolic_atoms)

    @property
    def needs_recycling(self) -> bool:
        return self._steps >= _MOST_STEPS or len(self._grounder.control.symbolic_atoms) > self._most_atoms

    def evaluate(self, situation: Situation, *, itemised: bool) -> Evaluation | None:
        program = self._program
        if not self._is_consistent or not (alternatives := self._find_alternatives(situation)):
            return None
        facts = list(situation.facts(program.knowledge, program.needed))
        steps = range(self._steps, self._steps + len(alternatives))
        self._steps = steps.stop
        evaluations = []
        try:
            proposed = (
                self._propose(step, [*facts, *each]) for step, each in zip(steps, alternatives, strict=True)
            )
            for place, (queries, leaders) in (program.leaders(tuple(proposed)) or {}).items():
                leads = (f"__leads({steps[place]},{leader})." for leader in leaders)
                printed = self._rows(steps[place], leads, "rank", "itemise" if itemised else "total")
                evaluations.append(_evaluation(queries, read_rows(printed)))
        except UndecidedError:
            return None
        return _cheapest([each for each in evaluations if each is not None])

    def _find_alternatives(self, situation: Situation) -> list[frozenset[Atom]] | None:
        if (alternatives := self._program.alternatives) is None:
            return [frozenset()]
        if self._alternatives is None or alternatives.depend_on_the_query:
            self._alternatives = alternatives.find(self._sources, situation)
        return self._alternatives

    def _propose(self, step: int, facts: Iterable[Atom]) -> str:
        writer, needed = self._program.writer, self._program.needed
        lines = (f"{writer.atom(fact, str(step))}." for fact in facts if fact.predicate in needed)
        return self._rows(step, lines, "propose")

    def _rows(self, step: int, facts: Iterable[str], *parts: str) -> str:
        self._grounder.ground(facts, *((part, [clingo.Number(step)]) for part in parts))
        # One printed theory atom is read four times faster than its rows would be as atoms.
        printed = str(deque(self._grounder.control.theory_atoms, maxlen=1)[0])
        return printed[printed.index("{") + 1 : -1]


def _evaluation(queries: list[str], rows: list[tuple[Tree, ...]]) -> Evaluation | None:
    """From the rows of direct.lp, which their lengths tell apart. None if every candidate is discarded."""
    found: dict[Tree, dict[Tree, Candidate]] = defaultdict(dict)
    common = found[EVERYONE][EVERYONE] = Candidate(-1)
    for source, query, rule in (row for row in rows if len(row) == 3):
        number = int(str(rule))
        candidate = found[query].setdefault(source, Candidate(number))
        candidate.rule = min(candidate.rule, number)
    for source, query, level, weight, *item in (row for row in rows if len(row) > 3):
        candidate = found[query][source]
        if len(item) > 1:
            candidate.charge(Payment(int(str(item[0])), int(str(level)), int(str(weight)), int(str(item[1]))))
        else:
            candidate.pay(int(str(level)), int(str(weight)))
    del found[EVERYONE]
    for source, query in (row for row in rows if len(row) == 2):
        del found[query][source]
    if not all(found.values()):
        return None
    # An answer set also pays for the other queries, and at the least for their cheapest candidates.
    shares = {query: Candidate(-1) for query in found}
    for query, candidates in found.items():
        shares[query].add(common)
        if len(found) > 1:
            levels = levels_of(candidates.values())
            cheapest = min(candidates.values(), key=lambda each: cost_order(each.costs, levels))
            for other in shares.keys() - {query}:
                shares[other].add(cheapest)
    for query, share in shares.items():
        for candidate in found[query].values() if share.costs else ():
            candidate.add(share)
    return Evaluation(
        True,
        {query: {unquote(str(source)): each for source, each in found[query].items()} for query in queries},
    )


def _cheapest(evaluations: list[Evaluation]) -> Evaluation | None:
    """Each candidate as it fares in the alternative that suits it best."""
    if len(evaluations) < 2:
        return evaluations[0] if evaluations else None
    found: dict[str, dict[str, Candidate]] = {}
    for query, candidates in (item for each in evaluations for item in each.candidates.items()):
        kept = found.setdefault(query, {})
        levels = levels_of([*kept.values(), *candidates.values()])
        for source, candidate in candidates.items():
            rivals = (candidate, kept.get(source, candidate))
            kept[source] = min(rivals, key=lambda each: (cost_order(each.costs, levels), each.rule))
    return Evaluation(True, found)
