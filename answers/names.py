"""Names of tables and columns as XML tags."""

from __future__ import annotations

import re
from collections.abc import Iterable

ROW = "row"

# XML 1.0's NameChar, less the colon of namespaces and the dot of XML-QL's paths.
_NAME_START = (
    "A-Z_a-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u1fff"
    "\u2c00-\u2fef\u3041-\ud7ff\uf900-\ufdcf"
)
TAG = f"[{_NAME_START}][{_NAME_START}0-9-]*"
_OUTSIDE_NAME = re.compile(f"[^{_NAME_START}0-9-]+")


def xml_name(name: str) -> str:
    """The tag for a name: `Home Town` is `Home_Town`, `price ($)` is `price`, and `2019` is `_2019`."""
    tag = "_".join(word for word in _OUTSIDE_NAME.split(name) if word)
    return tag if tag[:1].isalpha() or tag.startswith("_") else f"_{tag}"


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with `_2`, `_3`, ... after each that repeats an earlier one in any case."""
    names = list(names)
    taken = {name.lower() for name in names}
    uses: dict[str, int] = {}
    result = []
    for name in names:
        key, unique = name.lower(), name
        if key in uses:
            while unique.lower() in taken:
                uses[key] += 1
                unique = f"{name}_{uses[key]}"
            taken.add(unique.lower())
        uses.setdefault(key, 1)
        result.append(unique)
    return result


def xml_names(names: Iterable[str]) -> list[str]:
    """A different tag for each name."""
    return distinct(map(xml_name, names))


def is_tag_for(name: str, tag: str) -> bool:
    """Whether `xml_names` may have put this tag in the place of the name."""
    return tag != name and re.fullmatch(rf"{re.escape(xml_name(name))}(_[0-9]+)?", tag) is not None
