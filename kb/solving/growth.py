"""When a new source can be added to a grounder that already holds the others."""

from __future__ import annotations

import re
from collections.abc import Collection

from ..reading.dependencies import Dependencies
from ..reading.descriptions import term_of
from ..reading.knowledge import Knowledge
from ..reading.rules import PLAIN, Predicate, Rule
from ..reading.vocabulary import KNOWN
from .consistency import is_local


class Growth:
    """A grounder cannot take back a fact. So a newcomer must not undo anything that was derived before.

    It cannot if no rule has `not` or an aggregate over the descriptions. Nor can it if all such rules, and
    those that feed them, are about one source at a time, and nothing has been said about the newcomer.
    """

    def __init__(self, knowledge: Knowledge, described: Collection[Predicate], once: list[Rule]) -> None:
        dependencies = Dependencies(once)
        about_sources = dependencies.downstream([*described, KNOWN])
        self.rules = [rule for rule in once if rule.uses & about_sources]
        """The rules to ground again with the newcomer's facts."""
        negating = [
            rule
            for rule in self.rules
            if any(literal.predicates & about_sources and not literal.positive_atom for literal in rule.body)
        ]
        feeding = dependencies.upstream(predicate for rule in negating for predicate in rule.defines)
        involved = [rule for rule in once if feeding.intersection(rule.defines)]
        self._is_local = all(is_local(rule, about_sources) for rule in involved)
        facts = (fact for predicate in feeding for fact in knowledge.facts.get(predicate, ()))
        self._said = "\n".join(PLAIN.rules([*involved, *facts]))

    def admits(self, name: str) -> bool:
        return self._is_local and not re.search(rf"(?<!\w){re.escape(term_of(name))}(?!\w)", self._said)
