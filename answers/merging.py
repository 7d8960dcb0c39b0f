"""Several sources' answers to one query, as one answer."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..config.errors import InputError
from .formats.xml import attribute, content, write
from .parsing import check_xml
from .records import stacked
from .result import Result, Rows, XmlTree

_DECLARATION = re.compile(r"\A\ufeff?(?:<\?xml\s[^>]*\?>)?")


def merge(parts: Mapping[str, Result]) -> Result:
    """Rows become one table. Anything else becomes `<answers>`, with an `<answer source="NAME">` for each."""
    tables = {name: part for name, part in parts.items() if isinstance(part, Rows)}
    if len(tables) == len(parts):
        return stacked(tables)
    written = {name: write(part) for name, part in parts.items()}
    answers = (
        f"<answer source={attribute(name)}>{_framed(part.text)}</answer>\n" for name, part in written.items()
    )
    notes = (f"{name}: {note}" for name, part in written.items() for note in part.notes)
    return XmlTree(f"<answers>\n{''.join(answers)}</answers>", tuple(notes), merged=True)


def _framed(part: str) -> str:
    """A part comes from another agent, and must not be able to close its frame."""
    try:
        check_xml(part)
    except InputError:
        return content(part)
    return _DECLARATION.sub("", part).strip()
