"""The tables of languages, kinds of source and formats name their modules, which are imported on first use.

Parsers and database drivers are slow to import, and most processes need few of them.
"""

from __future__ import annotations

import importlib
from collections.abc import Iterable
from types import ModuleType


def plugin(name: str) -> ModuleType:
    """The module `sourcewise.NAME`."""
    return importlib.import_module(f"sourcewise.{name}")


def one_of(names: Iterable[str]) -> str:
    """`a, b or c`, for a message that lists a table's entries."""
    *others, last = names
    return f"{', '.join(others)} or {last}" if others else last
