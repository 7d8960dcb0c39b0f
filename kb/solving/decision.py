"""The result of evaluating a base for one query, from which both selections and explanations are made."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from ..reading.catalogue import Catalogue
from ..reading.knowledge import Knowledge
from ..reading.rules import Predicate
from .answer_set import AnswerSet
from .evaluation import Evaluation, Situation
from .search import Search
from .selection import Selection


@dataclass(frozen=True)
class SelectionResult:
    """It can be asked until the base changes."""

    knowledge: Knowledge
    sources: Catalogue
    situation: Situation
    max_sources: int
    evaluation: Evaluation
    selection: Selection

    def answer_set(self, reads: Collection[Predicate] = ()) -> AnswerSet | None:
        """The answer set behind the selection, if there is one.

        Probes can read what the policy reads, and the predicates in `reads`.
        """
        if not self.evaluation.has_answer_set:
            return None
        selection = self.selection
        chosen = [selection.selected] if selection.selected else []
        sources = selection.outcomes[0].sources if selection.outcomes else chosen
        return self.evaluation.selecting(sources, reads) or self.search(reads=reads).selecting(sources, reads)

    def search(
        self,
        *,
        lenient: bool = False,
        ordered: bool = True,
        priced: bool = True,
        reads: Iterable[Predicate] = (),
        extra: Iterable[str] = (),
    ) -> Search:
        """A search in the same situation, to find out why an answer set does not exist."""
        return Search(
            self.knowledge,
            self.sources,
            self.situation,
            max_sources=self.max_sources,
            lenient=lenient,
            ordered=ordered,
            priced=priced,
            reads=reads,
            extra=extra,
        )
