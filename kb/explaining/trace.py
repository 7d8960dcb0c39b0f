"""All the ground rules at work in one answer set, for finding those that clash."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..reading.knowledge import Knowledge
from ..reading.policy import Policy, PolicyRule, RuleKind
from ..reading.rules import PLAIN, Atom, Literal, as_tuple
from ..reading.terms import Tree, arguments, name_anonymous, unquote, write
from ..reading.vocabulary import EXCLUDED
from ..solving.order import RuleClass, class_key
from ..solving.search import Model


@dataclass
class Instance:
    """A ground rule whose prerequisites hold."""

    rule: PolicyRule
    member: RuleClass
    head: Tree
    conditions: list[str]
    """Its body's atoms, those under `not` included."""
    defeaters: list[str] = field(default_factory=list)
    """The atoms under `not` that the policy has derived, apart from the exclusion of its own source."""

    @property
    def source(self) -> str:
        return unquote(write(arguments(self.head)[0]))


def tracing_rules(knowledge: Knowledge) -> Iterator[str]:
    policy = knowledge.policy
    yield "#show __held/4. #show __defeats/3."
    for rule in policy.of_kind(RuleKind.CORE, RuleKind.AUXILIARY):
        instance = f"{class_key(rule, knowledge.names.get(rule.number))},{as_tuple(rule.rule.variables)}"
        conditions = as_tuple(_as_term(literal) for literal in rule.rule.body if literal.atom)
        held = policy.prerequisites(rule)
        yield PLAIN.derive(f"__held({instance},{rule.head or '__choice'},{conditions})", held)
        for atom in policy.defeaters(rule)[: -1 if rule.kind is RuleKind.CORE else None]:
            names = (f"_Defeater{number}'" for number in itertools.count())
            named = Atom(atom.predicate, tuple(name_anonymous(argument, names) for argument in atom.args))
            yield PLAIN.derive(f"__defeats({instance},{named})", [*held, Literal.of(named)])


def _as_term(literal: Literal) -> str:
    atom = name_anonymous(str(literal.atom), itertools.repeat("__any"))
    return f"({literal.negations},{atom})"


class Trace:
    def __init__(self, policy: Policy, model: Model) -> None:
        found: dict[tuple[Tree, Tree], list[Instance]] = defaultdict(list)
        for key, values, head, conditions in model.rows["__held"]:
            member = RuleClass.read(key)
            body = ["not " * int(write(pair[1])) + _written(pair[2]) for pair in arguments(conditions)]
            found[key, values].append(Instance(policy.rules[member.rule], member, head, body))
        for key, values, atom in model.rows["__defeats"]:
            for instance in found[key, values]:
                instance.defeaters.append(write(atom))
        self.instances = [instance for instances in found.values() for instance in instances]
        self.applicable = [instance for instance in self.instances if not instance.defeaters]
        self.supports: dict[str, list[Instance]] = defaultdict(list)
        for instance in self.applicable:
            self.supports[write(instance.head)].append(instance)

    def exclusions(self, source: str, query: str) -> list[Instance]:
        """The instances that derive `-query_source` for a source, given as a term."""
        return self.supports.get(str(Atom(EXCLUDED, (source, query))), [])


def _written(atom: Tree) -> str:
    return write(_blanked(atom))


def _blanked(tree: Tree) -> Tree:
    if isinstance(tree, str):
        return "_" if tree == "__any" else tree
    return tuple(map(_blanked, tree))
