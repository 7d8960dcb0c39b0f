"""Builds an explanation from a decision, by asking the answer set that won."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import get_args

from ..reading.descriptions import term_of
from ..reading.knowledge import Knowledge
from ..reading.policy import RuleKind
from ..reading.rules import Atom
from ..reading.terms import UndecidedError
from ..reading.vocabulary import QUERY_SOURCE
from ..solving.answer_set import AnswerSet, Probe
from ..solving.decision import SelectionResult
from ..solving.evaluation import MAIN_QUERY, Candidate, cheapest_first
from ..solving.selection import Selection
from . import clashes
from .derivations import Derivations
from .explanation import (
    AppliedRule,
    ChoosingRule,
    Clash,
    DroppedPriority,
    Explanation,
    Outranked,
    RuleReference,
    SourceVerdict,
    Verdict,
    reference,
)
from .instances import Instances
from .proposals import Proposals
from .shown import show_probes, shown_atoms
from .verdicts import Verdicts

_ORDER_OF_VERDICTS = get_args(Verdict)


def explain(decision: SelectionResult, show: Iterable[str] = ()) -> Explanation:
    shows = show_probes(decision.knowledge, show)
    reads = {predicate for probe in shows for literal in probe.body for predicate in literal.predicates}
    if answer_set := decision.answer_set(reads):
        try:
            return _account(decision, answer_set, [], shows)
        except UndecidedError:  # grounding left open an atom that the selection did not depend on
            answer_set = decision.search(reads=reads).selecting(_chosen(decision.selection), reads)
            assert answer_set is not None
            return _account(decision, answer_set, [], shows)
    answer_set, clash = clashes.diagnose(decision, reads)
    if answer_set:
        return _account(decision, answer_set, clash, shows)
    verdicts = dict.fromkeys(
        sorted(decision.sources.stated), SourceVerdict("never_proposed", "never proposed by any rule")
    )
    verdicts |= dict.fromkeys(decision.situation.down, SourceVerdict("down", "down"))
    return Explanation(decision.selection, verdicts, clash=clash, derived=[] if shows else None)


def _chosen(selection: Selection) -> tuple[str, ...]:
    if selection.outcomes:
        return selection.outcomes[0].sources
    return (selection.selected,) if selection.selected else ()


def _account(
    decision: SelectionResult, answer_set: AnswerSet, clash: list[Clash], shows: list[Probe]
) -> Explanation:
    knowledge = decision.knowledge
    rules = [reference(knowledge, rule) for rule in knowledge.policy.rules]
    instances = Instances(knowledge.policy, answer_set)
    derivations, proposals = Derivations(instances), Proposals(knowledge, answer_set)
    verdicts = Verdicts(decision, answer_set, instances, derivations, proposals, rules)
    candidates = decision.evaluation.candidates.get(MAIN_QUERY, {})
    exercised = proposals.applicable | _others_exercised(knowledge, decision, answer_set)
    return Explanation(
        decision.selection,
        _from_the_best(verdicts.all(), candidates),
        list(_choices(decision.selection.selected, instances, derivations, proposals, rules)),
        _applied_rules(proposals, set(candidates), rules),
        [
            DroppedPriority(rules[better], rules[worse], by)
            for better, worse, by in answer_set.order.dropped()
        ],
        clash,
        list(dict.fromkeys(rules[number] for number in sorted(exercised))),
        shown_atoms(answer_set, shows) if shows else None,
    )


def _choices(
    selected: str | None,
    instances: Instances,
    derivations: Derivations,
    proposals: Proposals,
    rules: list[RuleReference],
) -> Iterator[ChoosingRule]:
    if selected is None:
        return
    members, goal = proposals.highest(selected), Atom(QUERY_SOURCE, (term_of(selected), MAIN_QUERY))
    numbers, keys = {member.rule for member in members}, set(map(str, members))
    clauses = [each for each in instances.clauses_for([goal]) if each[0].rule.number in numbers]
    for found in derivations.supports(clauses, proposals.class_term, keys.__contains__):
        number = found[goal].rule.number
        outranks = proposals.outranks(member for member in members if member.rule == number)
        yield ChoosingRule(
            rules[number],
            derivations.behind(found[goal])[1],
            [Outranked(rules[lower], cause) for lower, cause in outranks.items()],
        )


def _applied_rules(
    proposals: Proposals, candidates: set[str], rules: list[RuleReference]
) -> list[AppliedRule]:
    proposes: dict[tuple[int, int], set[str]] = defaultdict(set)
    for source, members in proposals.of.items():
        for member in members:
            proposes[proposals.rank(member), member.rule].add(source)
    return [
        AppliedRule(rules[number], rank, sorted(names), sorted(names & candidates) if rank == 0 else [])
        for (rank, number), names in sorted(proposes.items())
    ]


def _others_exercised(knowledge: Knowledge, decision: SelectionResult, answer_set: AnswerSet) -> set[int]:
    """The auxiliary rules whose body holds, and the weak constraints that charge some candidate."""
    auxiliary = knowledge.policy.of_kind(RuleKind.AUXILIARY)
    holding = answer_set.rows([Probe(["0"], rule.rule.body) for rule in auxiliary])
    candidates = {each for query in decision.evaluation.candidates.values() for each in query.values()}
    return {
        *(rule.number for rule, rows in zip(auxiliary, holding, strict=True) if rows),
        *(penalty.rule for candidate in candidates for penalty in candidate.penalties),
    }


def _from_the_best(
    verdicts: dict[str, SourceVerdict], candidates: dict[str, Candidate]
) -> dict[str, SourceVerdict]:
    places = {name: place for place, name in enumerate(cheapest_first(candidates))}

    def place(name: str) -> tuple[int, int, str]:
        return _ORDER_OF_VERDICTS.index(verdicts[name].verdict), places.get(name, 0), name

    return {name: verdicts[name] for name in sorted(verdicts, key=place)}
