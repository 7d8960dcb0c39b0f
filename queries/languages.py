"""The table of query languages. Options, protocol values and ASP facts are derived from it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ..config.errors import InputError
from ..config.plugins import one_of
from ..config.text import position

View: TypeAlias = Literal["tree", "tables"]

_COMMENT = r"/\*.*?\*/"


@dataclass(frozen=True, kw_only=True)
class Language:
    """A query language. Its three modules may be one and the same."""

    name: str
    """As options and messages give it. In facts, `-` becomes `_`."""
    title: str
    suffix: str
    reads: View
    """Every source that offers this view of its data answers the language."""
    start: str
    """A regular expression, blind to case, for how a query begins."""
    example: str
    """How a query begins, in a message."""
    parser: str
    """A module with `parse(text, file) -> tree` and `describe(tree, ParserFacts)`."""
    estimator: str
    """A module with `estimators(Query) -> {query number: Estimator}`."""
    evaluator: str
    """A module with `evaluate(Query, Source, seconds) -> Result` and `sample(Source) -> text | None`."""
    ignores_case: bool = False
    """Whether the names in a query are to be spelt as the ontology spells them."""


LANGUAGES = {
    language.name: language
    for language in (
        Language(
            name="xml-ql",
            title="XML-QL",
            suffix=".xmlql",
            reads="tree",
            start=rf"(?:\s|{_COMMENT}|<!--.*?-->|//[^\n]*+)*+(?:(?:where|construct|function)\b|[<{{])",
            example="WHERE <tag>",
            parser="queries.xmlql",
            estimator="profiles.xmlql",
            evaluator="wrappers.xmlql",
        ),
        Language(
            name="sql",
            title="SQL",
            suffix=".sql",
            reads="tables",
            # Statements that write count too, so that they are refused as what they are.
            start=rf"(?:[\s(;]|{_COMMENT}|--[^\n]*)*+(?:select|with|values|insert|replace|update|delete"
            r"|create|drop|alter|attach|pragma|vacuum|explain)\b",
            example="SELECT",
            parser="queries.sql",
            estimator="profiles.sql",
            evaluator="wrappers.sql",
            ignores_case=True,
        ),
    )
}


def language_of(text: str) -> str | None:
    """The name of the first language whose queries begin as this text does."""
    begun = (name for name, language in LANGUAGES.items() if re.match(f"(?is){language.start}", text))
    return next(begun, None)


def language_for(text: str, name: str | None, file: str) -> Language:
    """The language that is named, or else that of the text."""
    if name:
        if name.lower() not in LANGUAGES:
            raise InputError(f"unknown query language {name!r}; use {one_of(LANGUAGES)}", file)
        return LANGUAGES[name.lower()]
    if found := language_of(text):
        return LANGUAGES[found]
    if not text.strip():
        raise InputError("the query is empty", file, 1, 1)
    known = one_of(f"{language.title} ({language.example} ...)" for language in LANGUAGES.values())
    cause = (
        f"the text that begins with {text.split(None, 1)[0][:40]!r} is in no known language; write {known}"
    )
    raise InputError(cause, file, *position(text, len(text) - len(text.lstrip())))
