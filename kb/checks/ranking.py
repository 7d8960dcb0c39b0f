"""Rules that depend on a rule ranked below them.

A rule must be applied or blocked before any rule below it. If it needs the head of such a rule, for its
body or to be blocked, no answer set in which both apply is preferred.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from ..reading.knowledge import Knowledge
from ..reading.patterns import PatternIndex, renamed
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.preferences import Preferences
from ..reading.rules import Atom
from ..reading.terms import Tree, is_ground, read_tree, unquote
from ..reading.vocabulary import CREF, EXCLUDED, QUERY_SOURCE
from ..solving.order import CONTEXT, PREFERENCE, Order, RuleClass, class_key
from .finding import Finding
from .nesting import Nesting

_ANY_QUERY = "q"
_NO_CONTEXT = "move its cref into a rule in domain.lp, such as about(Q,C) :- cref(_,C,_,Q)"
_CAUSES = {
    CONTEXT: "by its context; give it a context as specific as this rule's, or none",
    PREFERENCE: "by a preference",
    "both": "by contexts and preferences",
}


def check_ranking(knowledge: Knowledge, preferences: Preferences) -> Iterator[Finding]:
    policy = knowledge.policy
    classes = _typical_classes(policy, knowledge.names)
    order = Order(policy, preferences, (member for members in classes.values() for member in members))
    makers = PatternIndex((_pattern(rule.head, "H"), rule) for rule in policy.rules if rule.head)
    nesting = Nesting(knowledge)
    for number, members in classes.items():
        rule = policy.rules[number]
        if not (needed := _needed_by([*_prerequisites(rule), *policy.defeaters(rule)], makers) - {number}):
            continue
        always = _needed_by(_always_needs(rule, policy), makers)
        excluding = _needed_by(policy.defeaters(rule)[-1:], makers) if rule.kind is RuleKind.CORE else set()
        below = {member.rule: _CAUSES[cause] for member, cause in order.below(members).items()}
        for lower in (policy.rules[other] for other in sorted(needed)):
            cited = knowledge.cite(lower)
            if lower.number in below.keys() & always:
                ranked = f"the rule {cited}, which ranks below it {below[lower.number]}"
                yield Finding.error(rule.rule.place, f"the rule {rule.label} depends on {ranked}")
                continue
            cause = below.get(lower.number)
            if not cause and lower.number in excluding and (where := nesting.shorter_path(rule, lower)):
                cause = f"{where}; {_NO_CONTEXT}"
            if cause:
                yield Finding.warning(
                    rule.rule.place,
                    f"there is no answer set if all sources of the rule {rule.label} are excluded by "
                    f"the rule {cited}, which ranks below it {cause}",
                )
    yield from _self_defeating(policy)


def _self_defeating(policy: Policy) -> Iterator[Finding]:
    """An exclusion that holds only once its source is selected cannot block the rule that selects it."""
    for rule in policy.rules:
        if rule.head and rule.head.predicate == EXCLUDED:
            selected = Atom(QUERY_SOURCE, rule.head.args)
            if selected in _prerequisites(rule):
                yield Finding.warning(
                    rule.rule.place,
                    f"this exclusion needs {selected}, which it contradicts, so it can leave no answer set; "
                    "write source(S), query(Q) in its place",
                )


def _always_needs(rule: PolicyRule, policy: Policy) -> list[Atom]:
    """A core rule need not wait for one source's exclusion if it can select another."""
    defeaters = policy.defeaters(rule)
    if rule.kind is RuleKind.CORE and not is_ground(defeaters[-1].args[0]):
        defeaters.pop()
    return [*_prerequisites(rule), *defeaters]


def _needed_by(waiting: list[Atom], makers: PatternIndex[PolicyRule]) -> set[int]:
    """The rules that can derive these atoms, and all that those rest on."""
    needed: set[int] = set()
    while waiting:
        for maker, _ in makers.matches(_pattern(waiting.pop(), "B")):
            if maker.number not in needed:
                needed.add(maker.number)
                waiting += _prerequisites(maker)
    return needed


def _prerequisites(rule: PolicyRule) -> list[Atom]:
    return [atom for literal in rule.rule.body if (atom := literal.positive_atom)]


def _pattern(atom: Atom, prefix: str) -> Tree:
    return renamed((str(atom.predicate), *map(read_tree, atom.args)), prefix)


def _typical_classes(policy: Policy, names: dict[int, Tree]) -> dict[int, set[RuleClass]]:
    """Stand-ins for each ordered rule's ground instances, on a query to which all rules are relevant."""
    ordered = [rule for rule in policy.rules if rule.is_ordered]
    paths = {atom.args[2] for rule in ordered for atom in rule.contexts if atom.predicate == CREF}
    fixed = {path for path in paths if path.startswith('"')}
    longest = [path for path in fixed if not any(_is_subpath(path, other) for other in fixed - {path})]
    classes: dict[int, set[RuleClass]] = defaultdict(set)
    for rule in ordered:
        general = RuleClass.read(read_tree(class_key(rule, names.get(rule.number))))
        for reference in longest or ['""']:
            contexts = ("", *(_context(atom, reference) for atom in rule.contexts))
            classes[rule.number].add(RuleClass(rule.number, _ANY_QUERY, renamed(general.name, "C"), contexts))
    return classes


def _context(atom: Atom, reference: str) -> Tree:
    """A context as `order.class_key` gives it. Paths that end `reference` share its IRP."""
    if atom.predicate != CREF:
        return ("", _ANY_QUERY)
    path = atom.args[2]
    return ("", _ANY_QUERY, reference if _is_subpath(path, reference) else f"only {path}", path)


def _is_subpath(path: str, whole: str) -> bool:
    return path.startswith('"') and f"/{unquote(whole)}".endswith(f"/{unquote(path)}")
