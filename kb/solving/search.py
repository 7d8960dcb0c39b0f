"""Selection by solving: the paper's evaluation program for any base, on a fresh grounder."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import clingo

from ..reading.catalogue import Catalogue
from ..reading.knowledge import Knowledge, contradictions
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import PLAIN, Literal, Rule, as_tuple
from ..reading.syntax import engine_text
from ..reading.terms import Tree, arguments, functor, is_ground, unquote, write
from ..reading.vocabulary import EXCLUDED, QUERY_SOURCE
from .consistency import as_violations
from .evaluation import (
    Candidate,
    Costs,
    Evaluation,
    Payment,
    Situation,
    can_be_asked,
    conditional_preferences,
    order_of,
    payment_terms,
    policy_inputs,
)
from .grounding import Grounder, shown, sliced_input
from .order import RuleClass, class_key

_HIGHEST_HEURISTIC_LEVEL = 2**15 - 1


class Model:
    """The shown atoms of an answer set: for each predicate, the arguments."""

    def __init__(self, symbols: Iterable[clingo.Symbol]) -> None:
        self.rows: dict[str, list[tuple[Tree, ...]]] = defaultdict(list)
        for atom in shown(sorted(symbols)):
            self.rows[functor(atom)].append(arguments(atom))

    def sources(self, query: str) -> list[str]:
        return sorted(unquote(write(source)) for source, asked in self.rows["query_source"] if asked == query)

    def bill(self, rule: int = -1) -> Candidate:
        bill = Candidate(rule)
        for row in self.rows["__pays"]:
            bill.charge(Payment(*(int(write(term)) for term in row[:3])))
        return bill


class Search:
    """To find why there is no result, constraints can be made `lenient`, and order and costs switched off."""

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
        extra: Iterable[str] = (),
    ) -> None:
        self._knowledge, policy = knowledge, knowledge.policy
        self._grounder = Grounder(knowledge, "--heuristic=Domain")
        inputs, needed = sliced_input(knowledge, sources.predicates, policy_inputs(policy))
        input_constraints = [rule for rule in inputs if rule.head is None]
        own_constraints = _constraints(policy)
        self.constraints = input_constraints + own_constraints
        facts = (f"{PLAIN.atom(fact)}." for fact in situation.facts(knowledge, needed))
        rules = PLAIN.rules(rule for rule in inputs if rule.head or not lenient)
        self._grounder.ground_over_facts([*facts, *rules, *self._relevance()], sources, needed)
        classes, preferences = self._in_any_input(("__class", 1), ("__prefer", 2))
        self.order = order_of(knowledge, (RuleClass.read(key) for (key,) in classes), preferences)
        compiled = (rule for rule in policy.rules if priced or rule.kind is not RuleKind.WEAK)
        self._grounder.ground(
            [
                engine_text("structure.lp"),
                f"__most({min(max_sources, len(sources) + 1)}).",
                "#show query_source/2. #show __pays/4. #show __chose/3.",
                *(line for rule in compiled for line in self._compiled(rule)),
                *(as_violations(self.constraints) if lenient else PLAIN.rules(own_constraints)),
                *extra,
            ]
        )
        self._grounder.ground(self._readiness() if ordered else ["__ready(Class) :- __class(Class)."])
        self.queries = sorted(str(atom.symbol.arguments[0]) for atom in self._grounder.atoms("query", 1))
        self._choices: dict[str, dict[str, int]] = defaultdict(dict)
        for atom in self._grounder.atoms(*QUERY_SOURCE[:2]):
            source, query = map(str, atom.symbol.arguments)
            if atom.literal:
                self._choices[query][unquote(source)] = atom.literal

    def evaluate(self) -> Evaluation:
        candidates: dict[str, dict[str, Candidate]] = {query: {} for query in self.queries}
        if self.cheapest() is None:
            return Evaluation(False, candidates)
        for query, found in candidates.items():
            for source in self._choices[query]:
                if model := self.cheapest(query, [source]):
                    chose = [
                        RuleClass.read(key)
                        for key, chosen, asked in model.rows["__chose"]
                        if (unquote(write(chosen)), asked) == (source, query)
                    ]
                    ranks = self.order.ranks(set(chose))
                    found[source] = model.bill(min(member.rule for member in chose if ranks[member] == 0))
        return Evaluation(True, candidates)

    def cheapest(self, query: str = "", sources: Iterable[str] = ()) -> Model | None:
        """The cheapest preferred answer set that selects these sources for the query."""
        literals = [self._choices[query].get(source, 0) for source in sources]
        return self._solve(literals) if all(literals) else None

    def ranked(self, query: str) -> Iterator[tuple[list[str], Costs]]:
        """Each set of sources, from the cheapest; at equal cost, the one that takes each next name."""
        choices = dict(sorted(self._choices[query].items()))
        control = self._grounder.control
        with control.backend() as backend:
            ranking = backend.add_atom()
            backend.add_external(ranking, clingo.TruthValue.Free)
            backend.add_rule([], [ranking, *(-literal for literal in choices.values())])
            # Trying the sources in turn breaks ties by name. As an objective, that would take long to prove.
            for place, literal in enumerate(choices.values()):
                level = max(1, _HIGHEST_HEURISTIC_LEVEL - place)
                backend.add_heuristic(literal, clingo.HeuristicType.True_, level, 1, [ranking])
        try:
            while model := self._solve([ranking]):
                sources = model.sources(query)
                yield sources, model.bill().costs
                same = [literal if source in sources else -literal for source, literal in choices.items()]
                with control.backend() as backend:
                    backend.add_rule([], [ranking, *same])
        finally:
            control.release_external(ranking)

    def _solve(self, assumptions: Sequence[int]) -> Model | None:
        found: list[Model] = []
        self._grounder.control.solve(
            assumptions, on_last=lambda model: found.append(Model(model.symbols(shown=True)))
        )
        return found[0] if found else None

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

    def _key(self, rule: PolicyRule) -> str:
        return class_key(rule, self._knowledge.names.get(rule.number))

    def _relevance(self) -> Iterator[str]:
        policy = self._knowledge.policy
        for rule in (rule for rule in policy.rules if rule.is_ordered):
            yield PLAIN.derive(f"__class({self._key(rule)})", rule.input_body)
        yield from (PLAIN.derive(f"__prefer({args})", body) for args, body in conditional_preferences(policy))

    def _compiled(self, rule: PolicyRule) -> Iterator[str]:
        policy = self._knowledge.policy
        for literal in [*rule.rule.body, *([rule.rule.head] if rule.rule.head else [])]:
            named = (atom.args[0] for atom in literal.atoms if atom.predicate.unsigned == QUERY_SOURCE)
            yield from (f"__named({source})." for source in named if is_ground(source))
        if rule.kind is RuleKind.WEAK:
            terms, tests = payment_terms(rule, policy)
            yield PLAIN.derive(f"__pays({terms})", [*rule.rule.body, *tests])
        elif rule.is_ordered and rule.head:
            key, defeaters = self._key(rule), policy.defeaters(rule)
            instance = f"{key},{as_tuple(rule.rule.variables)}"
            undefeated = [Literal.of(atom, 1) for atom in defeaters]
            yield PLAIN.derive(f"__holds({instance})", [*policy.prerequisites(rule), *can_be_asked(rule)])
            yield PLAIN.derive(
                f"__applied({instance})", undefeated, f"__holds({instance})", f"__ready({key})"
            )
            yield f"{PLAIN.atom(rule.head)} :- __applied({instance})."
            for atom in defeaters:
                yield PLAIN.derive(f"__settled({instance})", [Literal.of(atom)], f"__possible({instance})")
            if rule.kind is RuleKind.CORE:
                yield f"__chose({key},{','.join(rule.head.args)}) :- __applied({instance})."
        elif rule.kind is RuleKind.AUXILIARY:
            yield PLAIN.rule(rule.rule)

    def _readiness(self) -> Iterator[str]:
        yield engine_text("readiness.lp")
        numbers = {node: number for number, node in enumerate(self.order.from_the_top)}
        yield f"__node(0..{len(numbers) - 1})."
        yield from (f"__node_of({member},{numbers[member]})." for member in self.order.classes)
        for lower, higher in self.order.above.items():
            yield from (f"__above({numbers[lower]},{numbers[each]})." for each in higher)


def _constraints(policy: Policy) -> list[Rule]:
    """The policy's own, and those against its contradictions. The structural rule always excludes."""
    own = [rule.rule for rule in policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY, RuleKind.CONSTRAINT)]
    return [*(rule for rule in own if rule.head is None), *contradictions(own, [EXCLUDED])]
