"""Query text to syntax tree to the paper's parser facts R(Q)."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cached_property

from ..config.errors import InputError, LimitError
from ..config.plugins import plugin
from ..config.text import clean, position
from .facts import Fact
from .languages import LANGUAGES, language_for
from .limits import MAX_QUERY_CHARS
from .parser_facts import ParserFacts

__all__ = ["MAX_QUERY_CHARS", "Query", "parse"]

# Neither XML nor XMPP can carry these.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Query:
    """A parsed query. Evaluation needs no facts, so they are made, or refused as too many, on first use."""

    text: str
    language: str
    tree: object = field(compare=False, repr=False)
    """Whatever the language's parser gives."""
    file: str = field(default="<query>", compare=False)

    @property
    def facts(self) -> tuple[Fact, ...]:
        """R(Q). The overall query is `q1`."""
        return self._description.facts

    @property
    def value_facts(self) -> tuple[Fact, ...]:
        """Beyond R(Q): `calender_year(V,Y)` for each value that reads as a date, and `where_parent(O,N)`."""
        return self._description.value_facts

    @cached_property
    def _description(self) -> ParserFacts:
        facts = ParserFacts(self.file)
        try:
            plugin(LANGUAGES[self.language].parser).describe(self.tree, facts)
        except RecursionError:
            raise LimitError("the query is nested too deeply", self.file) from None
        return facts

    def __reduce__(self) -> tuple[object, ...]:
        return parse, (self.text, self.language, self.file)  # a deep tree would overflow pickle's stack


def parse(text: str, language: str | None = None, file: str = "<query>") -> Query:
    """Parse a query, or raise an `InputError` with the place and the cause."""
    if len(text) > MAX_QUERY_CHARS:
        raise LimitError(f"the query is longer than the limit of {MAX_QUERY_CHARS:,} characters", file)
    text = clean(text)
    if found := _FORBIDDEN.search(text):
        cause = f"the character U+{ord(found[0]):04X} is not allowed in a query"
        raise InputError(cause, file, *position(text, found.start()))
    known = language_for(text, language, file)
    return Query(text, known.name, plugin(known.parser).parse(text, file), file)
