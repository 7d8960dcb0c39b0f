"""SQL text to sqlglot's tree, with errors at their place."""

from __future__ import annotations

import re
import sqlite3
from bisect import bisect_left
from contextlib import closing

from sqlglot import exp
from sqlglot.dialects.sqlite import SQLite
from sqlglot.errors import ErrorLevel, ParseError, SqlglotError, TokenError
from sqlglot.tokenizer_core import Token, TokenType

from ...config.errors import InputError, LimitError
from ...config.text import position
from ..limits import MAX_TOKENS
from ..sql_dialect.spellings import in_sqlite_spelling

MAX_PARENTHESES = 30  # sqlglot takes over twenty of Python's frames for each

_READING = (TokenType.SELECT, TokenType.WITH, TokenType.VALUES, TokenType.L_PAREN)
_CURLY_QUOTES = re.compile("[“”„‘’‚«»]")
_CLOSED = r"""'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|/\*.*?\*/"""
_UP_TO_OPEN_QUOTE = re.compile(rf"""(?:{_CLOSED}|(?!/\*)[^'"`\[])*+""", re.DOTALL)
_ONLY_SELECT = "a query is one SELECT statement: sources are read-only"


def sqlite_text(text: str, file: str) -> str:
    """The query in SQLite's spelling."""
    _checked_tokens(text, file)
    try:
        return in_sqlite_spelling(text)
    except InputError as error:
        raise type(error)(error.cause, file) from None


def _checked_tokens(text: str, file: str) -> list[Token]:
    try:
        tokens = SQLite().tokenize(text)
    except TokenError:
        opening = _UP_TO_OPEN_QUOTE.match(text)
        offset = opening.end() if opening else 0
        cause = "this is never closed" if offset < len(text) else "a literal in the query is malformed"
        raise InputError(cause, file, *position(text, offset % len(text))) from None
    tokens = _one_statement(tokens, text, file)
    _check_tokens(tokens, text, file)
    return tokens


def syntax_tree(text: str, file: str) -> exp.Expr:
    """For a text in SQLite's spelling."""
    tokens = _checked_tokens(text, file)
    _check_with_sqlite(tokens, text, file)
    try:
        tree = SQLite().parser(error_level=ErrorLevel.IMMEDIATE).parse(tokens, text)[0]
    except SqlglotError as error:
        detail = error.errors[0] if isinstance(error, ParseError) and error.errors else {}
        near = detail.get("highlight") or ""
        cause = f"cannot read the SQL near {near!r}: {detail.get('description', error)}"
        raise InputError(cause, file, detail.get("line"), detail.get("col")) from None
    if not isinstance(tree, exp.Query | exp.Values):
        raise InputError(_ONLY_SELECT, file, *position(text, tokens[0].start))
    return tree


def _one_statement(tokens: list[Token], text: str, file: str) -> list[Token]:
    words = [index for index, token in enumerate(tokens) if token.token_type != TokenType.SEMICOLON]
    if not words:
        raise InputError("the query is empty", file, 1, 1)
    first = tokens[words[0]]
    if first.token_type not in _READING:
        raise InputError(f"found {first.text[:40]!r}, but {_ONLY_SELECT}", file, *position(text, first.start))
    for expected, index in enumerate(words, words[0]):
        if index != expected:
            cause = f"a second statement starts here, but {_ONLY_SELECT}"
            raise InputError(cause, file, *position(text, tokens[index].start))
    return tokens[words[0] : words[-1] + 1]


def _check_tokens(tokens: list[Token], text: str, file: str) -> None:
    if len(tokens) > MAX_TOKENS:
        raise LimitError(f"the query has more than the limit of {MAX_TOKENS:,} tokens", file)
    depth = 0
    for token in tokens:
        depth += (token.token_type == TokenType.L_PAREN) - (token.token_type == TokenType.R_PAREN)
        if depth > MAX_PARENTHESES:
            cause = f"the query is nested deeper than the limit of {MAX_PARENTHESES} parentheses"
            raise LimitError(cause, file, *position(text, token.start))
        # SQLite would take it for part of a name, and report a missing column.
        if token.token_type == TokenType.VAR and (curly := _CURLY_QUOTES.search(token.text)):
            cause = f"{curly[0]} is a typographic quote; write a plain '"
            raise InputError(cause, file, *position(text, token.start + curly.start()))
    for token, following in zip(tokens, [*tokens[1:], tokens[-1]], strict=True):
        # Likewise a no-break space, which sqlglot passes over.
        gap = text[token.end + 1 : following.start]
        if gap.isspace() and (odd := gap.strip(" \t\n")):
            cause = f"U+{ord(odd[0]):04X} is not a plain space; replace it with one"
            raise InputError(cause, file, *position(text, token.end + 1 + gap.index(odd[0])))


def _check_with_sqlite(tokens: list[Token], text: str, file: str) -> None:
    """sqlglot lets through much that no source could run, so SQLite's own parser has a say."""
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.set_authorizer(lambda *_: sqlite3.SQLITE_DENY)  # asked only once the text has parsed

        def complaint(last: Token) -> str:
            try:
                connection.execute(f"EXPLAIN {text[tokens[0].start : last.end + 1]}")
            except sqlite3.Error as error:
                return str(error)
            return ""

        cause = complaint(tokens[-1])
        if not cause or cause.startswith(("not authorized", "no such table")):
            return
        if cause == "incomplete input":
            raise InputError("the query ends too early", file, *position(text, tokens[-1].end + 1))
        # Python does not pass on the place, which is the end of the shortest text with the same fault.
        index = bisect_left(tokens, True, key=lambda token: complaint(token) == cause)
    too_large = re.search("overflow|too many|too large|too deep|recursion", cause, re.IGNORECASE)
    place = position(text, tokens[index].start)
    if too_large and not cause.startswith("near"):
        raise LimitError(f"the query is past a limit of SQLite: {cause}", file, *place)
    raise InputError(cause[:200], file, *place)
