"""The search: selection by solving the paper's evaluation program, for any base, on a fresh grounder.

A candidate's cost is that of the cheapest answer set which selects it, so it takes one call of the solver.
Sources that the program cannot tell apart (symmetry.py) need only the calls for the first few of them.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence

import clingo

from ..reading.catalogue import Catalogue
from ..reading.knowledge import Knowledge
from ..reading.rules import PLAIN, Predicate
from ..reading.syntax import engine_text
from ..reading.terms import Tree, arguments, functor, unquote, write
from ..reading.vocabulary import QUERY_SOURCE
from . import search_program
from .answer_set import AnswerSet
from .consistency import as_violations
from .costs import Violation, penalties_of, weak_constraints
from .evaluation import MAIN_QUERY, Candidate, Costs, Evaluation, Penalty, Situation, order_of, policy_inputs
from .grounding import Grounder, shown, sliced_input
from .listing import Listing
from .order import RuleClass
from .symmetry import GroundProgram, Member
from .value_checks import ValueChecks

_SMALL_WEIGHT = 1000
_LARGEST_WEIGHT = 2**31 - 1


class Model:
    """An answer set as the solver found it."""

    def __init__(self, visible: Iterable[clingo.Symbol], atoms: Sequence[clingo.Symbol] = ()) -> None:
        self.atoms = atoms
        self.rows: dict[str, list[tuple[Tree, ...]]] = defaultdict(list)
        """For each shown predicate, the arguments of its atoms."""
        for atom in shown(sorted(visible)):
            self.rows[functor(atom)].append(arguments(atom))

    def sources(self, query: str) -> list[str]:
        return sorted(unquote(write(source)) for source, asked in self.rows["query_source"] if asked == query)


class Search:
    """To find why there is no result, constraints can be made `lenient`, and order and costs switched off.

    Its answer sets have what the policy reads, and the predicates in `reads`.
    """

    def __init__(
        self,
        knowledge: Knowledge,
        sources: Catalogue,
        situation: Situation,
        *,
        max_sources: int = 1,
        lenient: bool = False,
        ordered: bool = True,
        priced: bool = True,
        reads: Iterable[Predicate] = (),
        extra: Iterable[str] = (),
    ) -> None:
        self._knowledge, policy = knowledge, knowledge.policy
        self._max_sources = min(max_sources, len(sources) + 1)
        self._grounder = grounder = Grounder(knowledge, "--heuristic=Domain", "--opt-heuristic=sign")
        program = GroundProgram()
        grounder.control.register_observer(program)
        inputs, self._needed = sliced_input(knowledge, sources.predicates, [*policy_inputs(policy), *reads])
        own_constraints = search_program.hard_constraints(policy)
        self.constraints = [rule for rule in inputs if rule.head is None] + own_constraints
        self._weak = weak_constraints(policy, knowledge.undecided) if priced else {}
        self._checks = ValueChecks(knowledge, sources.predicates, self._needed | policy.auxiliary)
        facts = (f"{PLAIN.atom(fact)}." for fact in situation.facts(knowledge, self._needed))
        rules = PLAIN.rules(rule for rule in inputs if rule.head or not lenient)
        grounder.ground_over_facts(
            [*facts, *rules, *search_program.relevance(knowledge)], sources, self._needed
        )
        classes, preferences = self._in_any_input(("__class", 1), ("__prefer", 2))
        self.order = order_of(knowledge, (RuleClass.read(key) for (key,) in classes), preferences)
        grounder.ground(
            [
                *search_program.selection_rules(knowledge, self._max_sources),
                *search_program.cost_rules(self._weak.values()),
                *(as_violations(self.constraints) if lenient else PLAIN.rules(own_constraints)),
                *map(self._checks.written, self._checks.rules),
                *extra,
            ]
        )
        grounder.ground(search_program.readiness(self.order) if ordered else [engine_text("unordered.lp")])
        self._faults = grounder.take_faults()
        self.queries = sorted(write(query) for (query,), _ in self._atoms("query", 1))
        self._choices = {
            (write(query), unquote(write(source))): atom
            for (source, query), atom in self._atoms(*QUERY_SOURCE[:2])
        }
        costs: dict[Hashable, list[tuple[Penalty, int]]] = defaultdict(list)
        for row, atom in self._atoms("__violates", 2):
            key, penalty = self._violation(row)
            costs[key].append((penalty, atom))
        for (key, *_), atom in self._atoms("__chose", 3):
            program.mark(arguments(key)[0], atom)
        grounder.control.solve()  # the grounder holds back some rules until the first call
        self._groups = program.groups(self._choices, costs.values())
        self._large_groups = [group for group in self._groups if len(group) > self._enough(group)]
        self._minimize(costs.values())

    def evaluate(self) -> Evaluation:
        candidates: dict[str, dict[str, Candidate]] = {query: {} for query in self.queries}
        has_answer_set = self.cheapest() is not None
        for group in self._groups if has_answer_set else ():
            tried, rest = group[: self._enough(group)], group[self._enough(group) :]
            for query in candidates.keys() & group[0].choices:
                found = candidates[query]
                for member in tried:
                    if model := self.cheapest(query, [member.source]):
                        found[member.source] = self._candidate(model, query, member.source)
                if rest and (last := found.get(tried[-1].source)):
                    others = [*last.penalties, *(each._replace(times=-each.times) for each in tried[-1].own)]
                    alike = {
                        own: Candidate(last.rule, [*others, *own]) for own in {each.own for each in rest}
                    }
                    found.update((member.source, alike[member.own]) for member in rest)
        return Evaluation(has_answer_set, candidates, list(self._faults), self.selecting)

    def cheapest(self, query: str = "", sources: Collection[str] = ()) -> Model | None:
        """The cheapest preferred answer set that selects these sources for the query."""
        wanted = [self._choices.get((query, source), 0) for source in sources]
        return self._solve([*wanted, *self._without_surplus(sources)]) if all(wanted) else None

    def ranked(self, query: str) -> Iterator[tuple[list[str], Costs]]:
        """Each set of sources, from the cheapest; at equal cost, the one that takes each next name."""
        choices = {source: atom for (asked, source), atom in sorted(self._choices.items()) if asked == query}
        with Listing(self._grounder.control, choices) as listing:
            for listed in itertools.count():
                allowed = [listing.unlisted, *self._without_surplus((), listed)]
                if (model := self._solve(allowed)) is None:
                    return
                sources, costs = model.sources(query), self._costs(model)
                while (rival := self._solve([*allowed, listing.before(sources)])) and self._costs(
                    rival
                ) == costs:
                    sources = rival.sources(query)
                yield sources, costs
                listing.add(sources)

    def answer_set(self, model: Model) -> AnswerSet:
        grounder = Grounder(self._knowledge)
        grounder.ground([" ".join(f"{atom}." for atom in model.atoms)])
        return AnswerSet(grounder, PLAIN, lambda: self.order)

    def selecting(self, sources: Collection[str], reads: Collection[Predicate]) -> AnswerSet | None:
        """As in `Evaluation`."""
        if not self._needed.union(self._knowledge.policy.auxiliary).issuperset(reads):
            return None
        signed = [
            atom if source in sources else -atom
            for (query, source), atom in self._choices.items()
            if query == MAIN_QUERY
        ]
        model = self._solve([*signed, *self._without_surplus(sources)])
        return self.answer_set(model) if model else None

    def _enough(self, group: list[Member]) -> int:
        """How many members of a group one answer set can select. The cheapest do as well as any others."""
        return self._max_sources * len(group[0].choices)

    def _without_surplus(self, wanted: Collection[str], listed: int = 0) -> Iterator[int]:
        """Each further set of sources that is listed can need one more member of a group."""
        for group in self._large_groups:
            for member in group[self._enough(group) + listed :]:
                if member.source not in wanted:
                    yield from (-atom for atom in member.choices.values())

    def _candidate(self, model: Model, query: str, source: str) -> Candidate:
        chose = [
            RuleClass.read(key)
            for key, chosen, asked in model.rows["__chose"]
            if (unquote(write(chosen)), asked) == (source, query)
        ]
        return Candidate(self._highest_rule(set(chose)), self._penalties(model))

    def _highest_rule(self, classes: set[RuleClass]) -> int:
        rules = {member.rule for member in classes}
        if len(rules) > 1:  # ranking walks the whole order, which can grow with the sources
            ranks = self.order.ranks(classes)
            rules = {member.rule for member in classes if ranks[member] == 0}
        return min(rules)

    def _costs(self, model: Model) -> Costs:
        return Candidate(-1, self._penalties(model)).costs

    def _penalties(self, model: Model) -> Iterable[Penalty]:
        return penalties_of(map(self._violation, model.rows["__violates"]))

    def _violation(self, row: Sequence[Tree]) -> Violation:
        constraint = self._weak[int(write(row[0]))]
        return constraint.violation(dict(zip(constraint.variables, arguments(row[1]), strict=True)))

    def _minimize(self, costs: Iterable[list[tuple[Penalty, int]]]) -> None:
        """The solver takes weights in 32 bits, and adds those of equivalent atoms in 32 bits too.

        So a large cost goes in parts to atoms of its own. They are chosen, and so equivalent to no other.
        """
        by_level: dict[int, list[tuple[int, int]]] = defaultdict(list)
        with self._grounder.control.backend() as backend:
            for cost in costs:
                penalty, violated = cost[0]
                if len(cost) > 1:
                    violated = backend.add_atom()
                    for _, atom in cost:
                        backend.add_rule([violated], [atom])
                left = penalty.weight * penalty.times
                while left:
                    part, atom = max(-_LARGEST_WEIGHT, min(left, _LARGEST_WEIGHT)), violated
                    if abs(part) > _SMALL_WEIGHT:
                        backend.add_rule([atom := backend.add_atom()], [violated], choice=True)
                        backend.add_rule([], [violated, -atom])
                    by_level[penalty.level].append((atom, part))
                    left -= part
            for level, weighted in by_level.items():
                backend.add_minimize(level, weighted)

    def _solve(self, assumptions: Sequence[int]) -> Model | None:
        found: list[Model] = []
        self._grounder.control.solve(
            assumptions,
            on_last=lambda model: found.append(Model(model.symbols(shown=True), model.symbols(atoms=True))),
        )
        for model in found:
            self._faults += self._checks.faults(model.rows["__fault"])
        return found[0] if found else None

    def _atoms(self, name: str, arity: int) -> Iterator[tuple[tuple[Tree, ...], int]]:
        """The arguments and the solver's number of each atom that can hold."""
        found = [
            (atom.symbol, literal) for atom in self._grounder.atoms(name, arity) if (literal := atom.literal)
        ]
        trees = shown(symbol for symbol, _ in found)
        return zip(map(arguments, trees), (literal for _, literal in found), strict=True)

    def _in_any_input(self, *signatures: tuple[str, int]) -> list[list[tuple[Tree, ...]]]:
        """The arguments of each signature's atoms that hold in some selection input."""
        found = [[(atom.symbol, atom.is_fact) for atom in self._grounder.atoms(*each)] for each in signatures]
        open_atoms = {symbol for atoms in found for symbol, is_fact in atoms if not is_fact}
        for symbol in list(open_atoms):
            if symbol in open_atoms:
                self._grounder.control.solve(
                    [(symbol, True)],
                    on_model=lambda model: open_atoms.difference_update(
                        [atom for atom in open_atoms if model.contains(atom)]
                    ),
                )
        return [
            [arguments(atom) for atom in shown(symbol for symbol, _ in atoms if symbol not in open_atoms)]
            for atoms in found
        ]
