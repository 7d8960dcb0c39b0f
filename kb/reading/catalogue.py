"""The source-description program: who is described, how, and what has been learned of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ...profiles import Summary
from .constants import with_values
from .descriptions import Description, fact_key
from .knowledge import Knowledge
from .rules import Atom, Predicate
from .vocabulary import QUERY_LANGUAGE


class Catalogue:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self.stated: dict[str, Description] = {}
        self.observed: dict[str, tuple[Atom, ...]] = {}
        self.summaries: dict[str, Summary] = {}
        self._effective: dict[str, Description] = {}
        self._uses: Counter[Predicate] = Counter()

    def __iter__(self) -> Iterator[Description]:
        return (self._effective[name] for name in sorted(self._effective))

    def __len__(self) -> int:
        return len(self._effective)

    def get(self, name: str) -> Description | None:
        return self._effective.get(name)

    @property
    def predicates(self) -> frozenset[Predicate]:
        return frozenset(+self._uses)

    def effective(self, stated: Description, observed: Iterable[Atom]) -> Description:
        """What the reasoner sees: the administrator's facts outrank the learned, and those the stated."""
        administered = self._knowledge.administered
        learned = [fact for fact in observed if fact_key(fact) not in administered]
        facts: Iterable[Atom] = stated.facts
        if learned:
            settled = set(map(fact_key, learned))
            facts = [*(fact for fact in facts if fact_key(fact) not in settled), *learned]
        if stated.summary is not None:  # only a profile yields; facts that people wrote add up
            facts = [fact for fact in facts if fact_key(fact) not in administered]
        if constants := self._knowledge.constants:
            facts = [_with_constants(fact, constants) for fact in facts]
        mentioned = self._knowledge.mentioned
        return Description(stated.name, tuple(fact for fact in facts if fact.predicate in mentioned))

    def put(self, stated: Description, observed: tuple[Atom, ...], effective: Description) -> None:
        self.remove(stated.name)
        self.stated[stated.name] = stated
        self.observed[stated.name] = observed
        if stated.summary is not None:
            self.summaries[stated.name] = stated.summary
        self._effective[stated.name] = effective
        self._uses.update({fact.predicate for fact in effective.facts})

    def remove(self, name: str) -> None:
        if (gone := self._effective.pop(name, None)) is not None:
            self._uses.subtract({fact.predicate for fact in gone.facts})
            del self.stated[name], self.observed[name]
            self.summaries.pop(name, None)


def _with_constants(fact: Atom, constants: dict[str, str]) -> Atom:
    """The names of the source and of query languages are the selector's, whatever a `#const` is called."""
    if fact.predicate == QUERY_LANGUAGE:
        return fact
    return fact._replace(args=(fact.args[0], *with_values(fact, constants).args[1:]))
