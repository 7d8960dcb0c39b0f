"""Turns the parser's failure into a cause that a person can act on."""

from __future__ import annotations

import re

from lark import Token, UnexpectedInput, UnexpectedToken

from ...config.errors import InputError
from ...config.text import position

_CURLY_QUOTE = re.compile("[“”„‘’]")
_STRAIGHT_STRING = re.compile(r""""[^"\n<]*"|'[^'\n<]*'|\w’\w""")
_HOP = r"""(?:"[^"]*"|'[^']*'|[^\s<>/\[=.|()*+?"']++)"""
_SIGNS = r"\s*+[.|()*+?](?:\s*+[.|()*+?])*+"
_TAG_NAME = re.compile(rf"\s*+{_HOP}?(?:{_SIGNS}(?:\s*+{_HOP}(?!\s*=))?)*+")
_NEXT_WORD = re.compile(r"</?[\w$]*>?|\$?\w[-\w]*|\S")

# In the order in which a message lists them.
_TERMINALS = {
    "_FUNCTION": "FUNCTION",
    "_WHERE": "WHERE",
    "_IN": "IN",
    "_COMMA": "a comma",
    "_CONSTRUCT": "CONSTRUCT",
    "OPERATOR": "a comparison (= != < <= > >=)",
    "LIKE": "LIKE",
    "TAG_START": "a tag",
    "END_TAG": "an end tag",
    "NAME": "a name",
    "_SOURCE": "source(...)",
    "VARIABLE": "a variable",
    "STRING": "quoted text",
    "WORD": "a number",
    "EQUAL": "'='",
    "_TAG_END": "'>'",
    "RSQB": "']'",
    "LPAR": "'('",
    "RPAR": "')'",
    "LBRACE": "'{'",
    "RBRACE": "'}'",
    "_END": "END",
    "$END": "the end of the query",
}


def tag_name(text: str, start: Token) -> str:
    """The name or path of the start tag that `start` opens, as it is written."""
    found = _TAG_NAME.match(text, (start.start_pos or 0) + 1)
    return found[0].strip() if found else ""


def never_closed(text: str, start: Token) -> InputError:
    return InputError(f"<{tag_name(text, start)}> is never closed", None, start.line, start.column)


def syntax_error(text: str, error: UnexpectedInput, accepted: set[str], unclosed: list[Token]) -> InputError:
    """`accepted` has the terminals that could have come next, and `unclosed` the open tags and brackets."""
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    offset = len(text.rstrip()) if at_end else error.pos_in_stream or 0
    rest = text[offset : offset + 40]
    if (curly := _curly_quote(text, offset)) is not None:
        offset, cause = (
            curly,
            f"curly quote {text[curly]} (U+{ord(text[curly]):04X}); type a straight \" or '",
        )
    elif rest.startswith(("/*", "<!--")):
        cause = "this comment is never closed"
    elif rest.startswith(('"', "'")) and rest[0] not in text[offset + 1 :].partition("\n")[0]:
        cause = "this quote is not closed on its line"
    elif not text.strip():
        cause = "the query is empty"
    elif unclosed and "END_TAG" in accepted and (at_end or rest.startswith("}")):
        return never_closed(text, unclosed[-1])
    else:
        word = None if at_end else _NEXT_WORD.match(rest)
        found = f"unexpected {word[0]!r}" if word else "the query ends too early"
        *others, last = [name for terminal, name in _TERMINALS.items() if terminal in accepted] or ["more"]
        cause = f"{found}; expected {', '.join(others)}{' or ' if others else ''}{last}"
    return InputError(cause, None, *position(text, offset))


def _curly_quote(text: str, offset: int) -> int | None:
    """A curly quote to blame for a failure at `offset`: there, or paired with a straight one on that line."""
    if _CURLY_QUOTE.match(text, offset):
        return offset
    if not text.startswith(('"', "'"), offset):
        return None
    start = text.rfind("\n", 0, offset) + 1
    line = _STRAIGHT_STRING.sub(lambda found: " " * len(found[0]), text[start:].partition("\n")[0])
    found = _CURLY_QUOTE.search(line)
    return start + found.start() if found else None
