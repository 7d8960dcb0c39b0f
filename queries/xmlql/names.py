"""Names of tags and attributes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from difflib import get_close_matches

from ...config.errors import InputError, LimitError
from ...config.text import composed
from ..limits import MAX_NAME_CHARS
from .syntax import Position, Tag

_NAMES_LISTED = 12
# XML 1.0's NameStartChar and NameChar, without the colon.
_START = (
    "A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    "\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
_NAME = f"[{_START}][-.0-9\xb7\u0300-\u036f\u203f\u2040{_START}]*"


def local_name(name: str) -> str:
    """A name without its prefix (`dc:title`) or its namespace (`{uri}title`)."""
    return composed(name.rpartition("}")[2].rpartition(":")[2])


def is_name(name: str) -> bool:
    """Whether `name` can be the local name of a tag."""
    # The full expression takes milliseconds to compile.
    return (name.isascii() and name.isidentifier()) or re.fullmatch(_NAME, name) is not None


def check_length(name: str, place: Position) -> None:
    if len(name) > MAX_NAME_CHARS:
        raise LimitError(f"a name is longer than the limit of {MAX_NAME_CHARS} characters", None, *place)


def checked_name(name: str, place: Position) -> str:
    """The local name of a name in a query."""
    check_length(name, place)
    if not all(map(is_name, name.removeprefix(":").split(":", 1))):
        raise InputError(f"{name!r} is not a name that XML allows", None, *place)
    return local_name(name)


def checked_tag(name: str, place: Position) -> Tag:
    """A name in a pattern, with its prefix."""
    prefix, colon, _ = name.rpartition(":")
    return Tag(checked_name(name, place), composed(prefix) if colon else None)


def written_name(name: str, attribute: bool) -> str:
    return f"the attribute {name}" if attribute else f"<{name}>"


def did_you_mean(name: str, present: Sequence[tuple[str, bool]]) -> str:
    """A hint to end a message with, or nothing. `present` has names, and whether each is an attribute."""
    near = get_close_matches(name.lower(), [other.lower() for other, _ in present], n=1, cutoff=0.75)
    hints = (f"; did you mean {written_name(*other)}?" for other in present if other[0].lower() in near)
    return next(hints, "")


def missing_name(around: str, name: str, attribute: bool, present: Sequence[tuple[str, bool]]) -> str:
    """The note that no element `around` has a name, with a similar one or else those that it has."""
    namesakes = (other for other in present if local_name(other[0]) == local_name(name))
    listed = ", ".join(written_name(*other) for other in present[:_NAMES_LISTED])
    more = ", ..." * (len(present) > _NAMES_LISTED)
    hint = next((f"; did you mean {written_name(*other)}?" for other in namesakes), "")
    hint = hint or did_you_mean(name, present) or (f"; it has {listed}{more}" if present else "")
    return f"no <{around}> has {written_name(name, attribute)}{hint}"
