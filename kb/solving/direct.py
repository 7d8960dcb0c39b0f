"""The direct way: selection by grounding alone, without a solver.

In the usual policy, which rules apply does not depend on which source is selected. All answer sets then
agree on everything but the selection and what follows from it, and a grounder can compute them together:

1. Once: ground the domain theory and the descriptions, and all that follows from them alone. A source
   that registers later is added to the same grounder where that is safe (growth.py).
2. For each query: ground the rules that depend on it. Their atoms carry a number, the step, so they do not
   meet those of earlier queries (steps.py). This tells which classes of rules are relevant, and which fire.
3. In Python: order the classes, and find the firing core rules with none above them (leaders.py).
4. Ground the weak constraints for all sources that those rules propose at once (direct_costs.py).

A base with a few choices goes through these steps with all their outcomes side by side (alternatives.py).
Wherever this way cannot be sure of the paper's result it gives none, and the search decides.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial

from ..reading.catalogue import Catalogue
from ..reading.descriptions import Description, term_of
from ..reading.rules import Atom, Predicate, function
from ..reading.syntax import engine_rules
from ..reading.terms import UndecidedError, arguments
from ..reading.vocabulary import QUERY_SOURCE
from .answer_set import AnswerSet
from .direct_program import DirectProgram
from .direct_rows import Candidates, cheapest_of, read_candidates
from .evaluation import (
    MAIN_QUERY,
    Evaluation,
    Situation,
    cheapest_first,
    named_sources,
)
from .grounding import Fault, Grounder, as_tables, shown, source_facts
from .leaders import Leaders

# A grounder keeps what it derived for past queries, so it is renewed after this many steps or atoms.
_MOST_STEPS = 120
_SPARE_ATOMS = 200_000

_SELECTS_FOR = Predicate("__selects_for", 1)


class DirectSelector:
    """One grounder over the sources as they stand."""

    def __init__(self, program: DirectProgram, sources: Catalogue) -> None:
        self.program, self._sources = program, sources
        self._grounder = grounder = Grounder(program.knowledge)
        self._again = grounder.add(map(program.checks.written, program.growth.rules))
        grounder.add(program.per_query)
        grounder.ground_over_facts(program.once, sources, program.needed)
        self._is_consistent = True
        if program.needs_solving:  # this turns what a loop through "not" leaves no doubt of into facts
            self._is_consistent = bool(grounder.control.solve().satisfiable)
            grounder.control.cleanup()
        self._faults = self._lasting_faults()
        self._newcomers: list[Description] = []
        self._steps = 0
        self._most_atoms = _SPARE_ATOMS + 5 * len(grounder.control.symbolic_atoms)

    @property
    def needs_recycling(self) -> bool:
        return self._steps >= _MOST_STEPS or len(self._grounder.control.symbolic_atoms) > self._most_atoms

    def admit(self, source: Description) -> bool:
        """Take in a source that was not described before. False if that needs a new grounder."""
        self._newcomers.append(source)
        return not self.program.needs_solving and self.program.growth.admits(source.name)

    def evaluate(self, situation: Situation) -> Evaluation | None:
        program, alternatives = self.program, self.program.alternatives
        outcomes = alternatives.find(self._sources, situation) if alternatives else [frozenset[Atom]()]
        if not self._is_consistent or not outcomes:
            return None
        self._add_newcomers()
        step, self._steps = self._steps, self._steps + 1
        facts = list(situation.facts(program.knowledge, program.needed))
        printed = self._ground(step, self._as_given(step, facts, outcomes), *program.first_parts(facts))
        try:
            defeats = cache(lambda: self._ground(step, (), "defeats")["defeats"])
            leaders = program.leadership.find(printed["classes"], len(outcomes), defeats)
            if leaders is None or not all(map(program.consequences.are_exact_for, leaders.selections())):
                return None
            leads = (function("__leads", lead) for lead in leaders.facts)
            by_alternative = read_candidates(self._ground(step, leads, "rank"), leaders, program.consequences)
        except UndecidedError:
            return None
        finally:
            said = self._grounder.take_faults()
        if not by_alternative:
            return None
        faults = [
            *program.checks.faults(leaders.faults),
            *self._faults,
            *said,
            *(alternatives.faults if alternatives else ()),
        ]
        answer_set = partial(self._answer_set, step, leaders, by_alternative)
        return Evaluation(True, cheapest_of(list(by_alternative.values())), faults, answer_set)

    def _lasting_faults(self) -> list[Fault]:
        found = shown(atom.symbol for atom in self._grounder.atoms("__fault", 2) if atom.is_fact)
        return [*self.program.checks.faults(map(arguments, found)), *self._grounder.take_faults()]

    def _add_newcomers(self) -> None:
        if self._newcomers:
            facts = source_facts(self._newcomers, self.program.needed)
            self._grounder.ground((), (self._again, []), facts=facts)
            self._faults = list({*self._faults, *self._lasting_faults()})
            self._newcomers.clear()

    def _as_given(self, step: int, given: list[Atom], outcomes: list[frozenset[Atom]]) -> Iterator[str]:
        program = self.program
        for number, outcome in enumerate(outcomes, 1):
            writer = program.writer.at(step, number)
            yield from (
                writer.as_given(fact) for fact in (*given, *outcome) if fact.predicate in program.needed
            )
            given = [fact for fact in given if fact.predicate in writer.per_alternative]
            if program.alternatives:
                yield f"__alternative({number})"

    def _ground(self, step: int, facts: Iterable[str], *parts: str) -> dict[str, str]:
        self._grounder.ground_step(step, facts, parts)
        return self._grounder.printed_rows()

    def _answer_set(
        self,
        step: int,
        leaders: Leaders,
        by_alternative: dict[int, Candidates],
        sources: Collection[str],
        reads: Collection[Predicate],
    ) -> AnswerSet | None:
        """Adds the selection and its consequences to the step's atoms."""
        program = self.program
        if not program.needed.union(program.consequences.predicates).issuperset(reads):
            return None
        alternative = next(iter(by_alternative))
        if sources:
            [source] = sources
            main = {number: each.get(MAIN_QUERY, {}) for number, each in by_alternative.items()}
            alternative = cheapest_first({n: each[source] for n, each in main.items() if source in each})[0]
        selected = {query: cheapest_first(each)[:1] for query, each in by_alternative[alternative].items()}
        selected[MAIN_QUERY] = list(sources)
        writer = program.writer.at(step, alternative)
        writer = replace(writer, per_query=writer.per_query | {_SELECTS_FOR})
        facts = (
            writer.stepped(Atom(QUERY_SOURCE, (term_of(source), query)))
            for query, chosen in selected.items()
            for source in chosen
        )
        rules = [*engine_rules("exclusions.lp"), *(rule for rule in program.consequences.rules if rule.head)]
        named = (f"__named({source})." for source in named_sources(program.knowledge.policy))
        self._grounder.ground([*named, *map(str, writer.rules(rules))], facts=as_tables(facts))
        return AnswerSet(self._grounder, writer, leaders.order)
