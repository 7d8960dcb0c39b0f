"""Why a base has no preferred answer set: the rules that clash."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import partial

from ..reading.dependencies import Dependencies
from ..reading.descriptions import term_of
from ..reading.knowledge import Knowledge
from ..reading.policy import RuleKind
from ..reading.rules import Atom, Place, Predicate
from ..reading.terms import arguments, unquote, write
from ..reading.vocabulary import QUERY_SOURCE
from ..solving.answer_set import AnswerSet
from ..solving.consistency import violation
from ..solving.decision import SelectionResult
from ..solving.evaluation import MAIN_QUERY
from ..solving.order import Node, Order, RuleClass
from ..solving.search import Model, Search
from .explanation import Clash, RuleReference, reference
from .trace import Instance, Trace, tracing_rules


def diagnose(decision: SelectionResult, reads: Collection[Predicate]) -> tuple[AnswerSet | None, list[Clash]]:
    """The clashes, and an answer set that comes close: without the constraints, and if need be the order."""
    knowledge, known = decision.knowledge, decision.sources.stated.keys()
    traced = partial(
        decision.search,
        lenient=True,
        priced=bool(decision.selection.subqueries or loops(knowledge)),
        reads=reads,
        extra=[*tracing_rules(knowledge), "#show __unavailable/1."],
    )
    search = traced()
    if order_jams := (model := search.cheapest()) is None:
        search = traced(ordered=False)
        model = search.cheapest()
    if model is None:
        return None, loops(knowledge)
    trace = Trace(knowledge.policy, model)
    found = list(violations(knowledge, search, model, trace))
    if order_jams:
        unavailable = {unquote(write(source)) for (source,) in model.rows["__unavailable"]}
        unavailable |= {each.source for each in trace.instances if each.rule.kind is RuleKind.CORE} - known
        found = (
            list(waits(knowledge, search.order, trace, unavailable))
            or found
            or list(waits_for_a_selection(knowledge, trace))
            or list(overtaken(knowledge, search.order, model, trace))
        )
    return search.answer_set(model), list({(clash.rule, clash.needs): clash for clash in found}.values())


def loops(knowledge: Knowledge) -> list[Clash]:
    """For a base that has no answer set even without its order and constraints."""
    rules = [*knowledge.inputs, *(rule.rule for rule in knowledge.policy.rules)]
    suspects = [_at(knowledge, rule.place, "rule") for rule in Dependencies(rules).undecided()]
    why = "lies on a loop through 'not', and such loops leave no answer set"
    return [Clash(rule, rule, f"Rule {rule} {why}.") for rule in dict.fromkeys(suspects)]


def violations(knowledge: Knowledge, search: Search, model: Model, trace: Trace) -> Iterator[Clash]:
    for row in model.rows["__violated"]:
        constraint, atom = violation(search.constraints, ("", *row))
        place = _at(knowledge, constraint.place, "constraint" if atom is None else "rule")
        if atom is None:
            yield Clash(
                place,
                place,
                f"No preferred answer set satisfies the constraint at {place.file}:{place.line}.",
            )
            continue
        if Atom.read(atom).predicate not in knowledge.policy.auxiliary:
            place = _at(knowledge, knowledge.place_of(atom) or constraint.place, "rule")
            why = f"The base is inconsistent: both {atom} and -{atom} hold ({place.file}:{place.line})."
            yield Clash(place, place, why)
            continue
        one, other = (
            reference(knowledge, trace.supports[sign][0].rule) if sign in trace.supports else place
            for sign in (atom, f"-{atom}")
        )
        yield Clash(one, other, f"Rule {one} derives {atom}, and rule {other} derives -{atom}.")


def discarding(decision: SelectionResult, sources: Sequence[str]) -> dict[str, RuleReference]:
    """For each source, a constraint that discards the answer sets in which it is selected."""
    if not sources:
        return {}
    knowledge = decision.knowledge
    lenient, found = decision.search(lenient=True, priced=False), {}
    for source in sources:
        model = lenient.cheapest(MAIN_QUERY, [source])
        for row in model.rows["__violated"][:1] if model else ():
            found[source] = _at(knowledge, violation(lenient.constraints, ("", *row))[0].place, "constraint")
    return found


def waits(knowledge: Knowledge, order: Order, trace: Trace, unavailable: set[str]) -> Iterator[Clash]:
    """Apply the rules in their order until it jams, and name who waits for whom."""
    awaited: dict[int, tuple[list[str], bool]] = {}
    by_class: dict[Node, list[Instance]] = defaultdict(list)
    for instance in trace.instances:
        defeaters = list(instance.defeaters)
        if instance.rule.kind is RuleKind.CORE:
            if instance.source in unavailable:
                continue
            excluded = trace.exclusions(term_of(instance.source), write(instance.member.query))
            defeaters += [write(each.head) for each in excluded[:1]]
        awaited[id(instance)] = (defeaters or instance.conditions, bool(defeaters))
        by_class[instance.member].append(instance)
    underived = set(trace.supports)

    def missing(instance: Instance) -> list[str]:
        atoms, is_defeated = awaited[id(instance)]
        absent = [atom for atom in atoms if atom in underived]
        return [] if is_defeated and len(absent) < len(atoms) else absent

    unsettled = dict.fromkeys(
        [*(member for member in by_class if member not in order.above), *order.from_the_top]
    )

    def is_ready(node: Node) -> bool:
        return node not in order.above or not any(higher in unsettled for higher in order.above[node])

    size = 0
    while size != (size := len(unsettled) + len(underived)):
        for node in filter(is_ready, list(unsettled)):
            underived -= {
                write(each.head) for each in by_class[node] if not (awaited[id(each)][1] or missing(each))
            }
            if not any(map(missing, by_class[node])):
                del unsettled[node]
    for node in unsettled:
        if isinstance(node, RuleClass) and node in order.above and is_ready(node):
            waiter = next(filter(missing, by_class[node]))
            atoms = missing(waiter)
            for atom in atoms:  # grows while the chain of unordered rules is followed down
                for support in (each for each in trace.supports[atom] if id(each) in awaited):
                    if not is_ready(support.member):
                        yield _wait(knowledge, order, waiter, support, atom)
                    atoms += [each for each in missing(support) if each not in atoms]


def waits_for_a_selection(knowledge: Knowledge, trace: Trace) -> Iterator[Clash]:
    """The rules that need an exclusion which only the structural rule derives."""
    for waiter in trace.instances:
        for atom in (*waiter.conditions, *waiter.defeaters):
            if atom.startswith(f"-{QUERY_SOURCE.name}(") and atom not in trace.supports:
                source, query = Atom.read(atom).args
                rivals = (
                    each
                    for each in trace.applicable
                    if each.rule.kind is RuleKind.CORE
                    and each.member.query == query
                    and term_of(each.source) != source
                )
                for rival in itertools.islice(rivals, 1):
                    rule, needs = reference(knowledge, waiter.rule), reference(knowledge, rival.rule)
                    why = f"Rule {rule} needs {atom}, which holds only after rule {needs} has selected."
                    yield Clash(rule, needs, why)


def overtaken(knowledge: Knowledge, order: Order, model: Model, trace: Trace) -> Iterator[Clash]:
    """The rules that a lower one overtakes, as when a rule's own selection would defeat it."""
    core = [each for each in trace.applicable if each.rule.kind is RuleKind.CORE]
    selected = set(model.rows["query_source"])
    applied = {each.member: each for each in core if arguments(each.head) in selected}
    for higher in {each.member: each for each in core if arguments(each.head) not in selected}.values():
        for member in filter(applied.__contains__, order.below([higher.member])):
            rule, lower = reference(knowledge, higher.rule), reference(knowledge, applied[member].rule)
            yield Clash(
                rule,
                lower,
                f"Rule {rule} outranks rule {lower}, but can be neither applied nor blocked first.",
            )


def _wait(knowledge: Knowledge, order: Order, waiter: Instance, support: Instance, atom: str) -> Clash:
    rule, needs = reference(knowledge, waiter.rule), reference(knowledge, support.rule)
    cause = order.below([waiter.member]).get(support.member)
    rank = (
        "below another rule that is waiting"
        if cause is None
        else f"below it by {cause.replace('both', 'context and preference')}"
    )
    return Clash(rule, needs, f"Rule {rule} needs {atom} from rule {needs}, which ranks {rank}.")


def _at(knowledge: Knowledge, place: Place, name: str) -> RuleReference:
    rule = next((rule for rule in knowledge.policy.rules if rule.rule.place == place), None)
    return reference(knowledge, rule) if rule else RuleReference(name, knowledge.label(place), place.line)
