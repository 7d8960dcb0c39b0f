"""Screens program text before clingo sees it.

clingo ends the whole process on a stray non-ASCII character, reads any file that `#include` names,
cuts text at a NUL and wraps large numbers, all without an error that could be caught.
"""

from __future__ import annotations

import re

from ...config.errors import InputError, LimitError
from ...config.text import clean, position
from ...queries.facts import LARGEST_NUMBER

MAX_NESTING = 50
MAX_OPERATORS = 500  # in one statement; clingo recurses once for each

STRING = r'"(?:[^"\\\n]|\\["\\n])*"'

_UNSAFE = re.compile("[\0\ud800-\udfff]")
_NOTEWORTHY = re.compile(
    rf"""(?P<string>{STRING})
      | (?P<block>%\*) | (?P<comment>%[^\n]*)
      | (?P<space>[^\S\n\t\x20]|[\u200b\ufeff])
      | (?P<directive>\#(?:include|script|theory|external|edge|heuristic|project)\b)
      | (?P<reserved>(?<![\w'])__\w*)
      | (?P<number>(?<![\w'])(?:\d{{10,}}|0x[0-9A-Fa-f]{{8,}}))
      | (?P<stray>["]|[^\x20-\x7e\n\t])""",
    re.VERBOSE | re.ASCII,
)
_BLOCK_MARK = re.compile(r"%\*|\*%")
_STRUCTURE = re.compile(rf"{STRING}|\.\.|[-+*/\\^&?|~()\[\].:@]")
_CURLY_QUOTES = "“”„‟‘’«»″"


def screen(text: str, file: str) -> str:
    """`text` with its comments blanked out, so that places stay as they were. Refuses what is unsafe."""
    text = clean(text)
    if unsafe := _UNSAFE.search(text):
        raise InputError(_stray(unsafe[0]), file, *position(text, unsafe.start()))
    pieces, kept, at = [], 0, 0
    while found := _NOTEWORTHY.search(text, at):
        start, at = found.span()
        if found.lastgroup == "string":
            continue
        if found.lastgroup == "block":
            at = _end_of_block(text, start, file)
        elif found.lastgroup not in ("comment", "space") and not found[0].isspace():
            if cause := _objection(found):
                raise InputError(cause, file, *position(text, start))
            continue
        pieces += [text[kept:start], "\n".join(" " * len(line) for line in text[start:at].split("\n"))]
        kept = at
    return "".join([*pieces, text[kept:]])


def screen_rules(text: str, file: str) -> str:
    """As `screen`, for text with rules. Also writes the paper's `[5:1]` as clingo's `[5@1]`."""
    text = screen(text, file)
    characters = list(text)
    depth = operators = 0
    in_cost = False
    for found in _STRUCTURE.finditer(text):
        mark = found[0]
        if mark in "()":
            depth += 1 if mark == "(" else -1
        elif mark in "[]":
            in_cost = mark == "["
        elif mark == ".":
            depth = operators = 0
        elif mark == ":" and in_cost:
            characters[found.start()] = "@"
        elif mark == "@" and _is_call(text, found.start()):
            raise InputError("a base cannot call functions with @", file, *position(text, found.start()))
        elif mark[0] != '"':
            operators += 1
        if depth > MAX_NESTING or operators > MAX_OPERATORS:
            raise LimitError(
                f"a statement may nest {MAX_NESTING} deep and have {MAX_OPERATORS} operators",
                file,
                *position(text, found.start()),
            )
    return "".join(characters)


def _is_call(text: str, at: int) -> bool:
    """Whether an @ starts a term. After a weight, it gives the level."""
    while at > 0 and (text[at - 1].isspace() or text[at - 1] == "|"):  # as in [|Lag-30|@1]
        at -= 1
    before = text[max(0, at - 4) : at]
    return not re.search(r"""[\w'")]\Z""", before) or re.search(r"\bnot\Z", before) is not None


def _end_of_block(text: str, start: int, file: str) -> int:
    depth = 0
    for mark in _BLOCK_MARK.finditer(text, start):
        depth += 1 if mark[0] == "%*" else -1
        if depth == 0:
            return mark.end()
    raise InputError("this comment is never closed with *%", file, *position(text, start))


def _objection(found: re.Match[str]) -> str | None:
    match found.lastgroup:
        case "directive" if found[0] == "#include":
            return "#include is not allowed; make the program a folder of .lp files, or extend a base"
        case "directive":
            return f"{found[0]} is not allowed in a selection base"
        case "reserved":
            return f"names that start with two underscores, such as {found[0]}, belong to the engine"
        case "number":
            fits = len(found[0]) <= 10 and int(found[0], 16 if "x" in found[0] else 10) <= LARGEST_NUMBER
            return None if fits else f"this number is larger than clingo's largest, {LARGEST_NUMBER}"
    return _stray(found[0])


def _stray(character: str) -> str:
    if character == '"':
        return r"this string does not end on its line, or has an escape other than \", \\ and \n"
    if character in _CURLY_QUOTES:
        return f'the curly quote {character} does not start a string; type a straight one (")'
    if character.isprintable():
        return f"the character {character} may only stand in a quoted string or a comment"
    return f"the character U+{ord(character):04X} is not allowed"
