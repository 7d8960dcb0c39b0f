"""The queries that the editor offers: the files in a base's `queries/` folder."""

from __future__ import annotations

import logging
from collections import Counter

from ..config.errors import InputError
from ..config.layout import BaseFolder
from ..config.text import read_text
from ..queries.languages import LANGUAGES

_SUFFIXES = tuple(language.suffix for language in LANGUAGES.values())
_MAX_EXAMPLES = 50
_MAX_BYTES = 100_000

logger = logging.getLogger(__name__)


def example_queries(base: BaseFolder) -> dict[str, str]:
    """Texts by name. A base's own file replaces one of the same name in the base that it extends."""
    files = {
        file.name: file
        for layer in base.layers
        for file in layer.glob("queries/[!.]*")
        if file.suffix.lower() in _SUFFIXES
    }
    examples = {}
    stems = Counter(file.stem for file in files.values())
    for name, file in sorted(files.items())[:_MAX_EXAMPLES]:
        try:
            examples[file.stem if stems[file.stem] == 1 else name] = read_text(file, _MAX_BYTES).rstrip()
        except InputError as error:
            logger.warning("the console leaves out an example: %s", error)
    return examples
