"""An ontology as the text of a domain theory."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

from ..queries.facts import Fact

HEADER = """\
% The domain theory. It starts as the ontology of the sources' schemas, and is yours to edit.
%   class(C)        C is a concept: queries are described in its terms, as cref(O,C,Path,Q)
%   class_att(C,A)  C has the attribute or part A
%   synonym(R,C)    the reference R stands for the concept C
"""


def section(name: str, facts: Iterable[Fact]) -> str:
    """The facts as text, a paragraph a class."""
    lines = [f"\n%%% From {name}"]
    for predicate, group in groupby(facts, lambda fact: fact.predicate):
        texts = [f"{fact}." for fact in group]
        lines += [f"\n{text}" for text in texts] if predicate == "class" else _filled(texts)
    return "\n".join(lines) + "\n"


def _filled(texts: list[str], width: int = 110) -> list[str]:
    lines = texts[:1]
    for text in texts[1:]:
        if len(lines[-1]) + len(text) < width:
            lines[-1] += f" {text}"
        else:
            lines.append(text)
    return lines
