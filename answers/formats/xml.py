"""A result as XML: a `<row>` for each row, and in it an element for each cell that is not NULL."""

from __future__ import annotations

from ..cells import pictured, plain_text
from ..names import ROW, xml_names
from ..result import Result, XmlTree, check_length
from . import Written

_IN_CONTENT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTES = _IN_CONTENT | str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def write(result: Result) -> Written:
    if isinstance(result, XmlTree):
        return Written(result.xml, result.notes)
    # Written as text, since a tree of the largest answer would be ten times its size.
    tags = xml_names(result.columns)
    openings = [
        f"<{tag}>" if tag == name else f"<{tag} name={attribute(name)}>"
        for name, tag in zip(result.columns, tags, strict=True)
    ]
    lines, size = [], 0
    for row in result.rows:
        cells = "".join(
            f"{opening}{_escaped(plain_text(cell))}</{tag}>"
            for opening, tag, cell in zip(openings, tags, row, strict=True)
            if cell is not None
        )
        lines.append(f"  <{ROW}>{cells}</{ROW}>\n")
        check_length(size := size + len(lines[-1]))
    text, replaced = pictured(f"<XML>\n{''.join(lines)}</XML>" if lines else "<XML/>")
    note = "XML cannot hold control characters, so each is shown as its picture; csv and json keep them"
    return Written(text, (*result.notes, note) if replaced else result.notes)


def content(text: str) -> str:
    return _escaped(pictured(text)[0])


def _escaped(text: str) -> str:
    needs_escapes = "&" in text or "<" in text or ">" in text or "\r" in text  # far faster than translating
    return text.translate(_IN_CONTENT) if needs_escapes else text


def attribute(text: str) -> str:
    return f'"{pictured(text)[0].translate(_IN_ATTRIBUTES)}"'
