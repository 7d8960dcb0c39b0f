"""Runs the grammar over a query, and watches its limits and its tags token by token."""

from __future__ import annotations

import re
from functools import cache
from importlib.resources import files

from lark import Lark, Token, UnexpectedInput

from ...config.errors import InputError, LimitError
from ..limits import MAX_NESTING, MAX_TOKENS
from .messages import never_closed, syntax_error, tag_name
from .written import Builder, Function, place_of

_OPENING = frozenset({"PLAIN_TAG", "TAG_START", "LPAR", "LBRACE", "_SOURCE", "FUNCTION_CALL"})
_CLOSING = frozenset({"END_TAG", "_EMPTY_END", "RPAR", "RBRACE"})
# Inside a pattern that lacks its end tag, the rest of the query reads as bare text.
_AFTER_PATTERN = re.compile(r"(?i)(?:in|construct)\b")
_BLANKS = re.compile(r"\s+")


@cache
def _lark() -> Lark:
    grammar = files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", transformer=Builder(), maybe_placeholders=False)


def read(text: str) -> Function:
    """The query as it is written."""
    parser = _lark().parse_interactive(text)
    state = parser.parser_state
    unclosed: list[Token] = []
    token = None
    try:
        for count, token in enumerate(parser.lexer_thread.lex(state)):  # type: ignore[no-untyped-call]
            if count == MAX_TOKENS:
                cause = f"the query is longer than the limit of {MAX_TOKENS:,} tokens"
                raise LimitError(cause, None, *place_of(token))
            kind = token.type
            if kind == "TEXT" and _AFTER_PATTERN.match(token) and "BINDER" in parser.choices():  # type: ignore[no-untyped-call]
                raise never_closed(text, unclosed[-1])
            state.feed_token(token)
            if kind in _OPENING:
                unclosed.append(token)
                if len(unclosed) > MAX_NESTING:
                    cause = f"the query is nested deeper than the limit of {MAX_NESTING} levels"
                    raise LimitError(cause, None, *place_of(token))
            elif kind in _CLOSING:
                opening = unclosed.pop()
                if kind == "END_TAG" and token[2] != ">":
                    _check_end_tag(text, opening, token)
        function: Function = parser.feed_eof(token)  # type: ignore[no-untyped-call]
    except UnexpectedInput as error:
        accepted = parser.accepts()  # type: ignore[no-untyped-call]
        raise syntax_error(text, error, accepted, unclosed) from None
    return function


def _check_end_tag(text: str, start: Token, end: Token) -> None:
    closes = _BLANKS.sub("", end)[2:-1]
    if closes and closes != _BLANKS.sub("", opens := tag_name(text, start)):
        cause = f"mismatched tags: </{closes[:60]}> does not close <{opens}> of line {start.line}"
        raise InputError(cause, None, *place_of(end))
