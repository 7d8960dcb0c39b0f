"""Loads a base the way a selector gets it: without sources, which then register one by one."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path

from ..config.errors import InputError
from ..config.interruption import StepLimit
from ..config.layout import PROFILES
from ..config.text import clean, read_text
from .advertisement import stored_description
from .base import SelectionBase


def load_as_selector(
    base: str | Path, limit: StepLimit = nullcontext
) -> tuple[SelectionBase, dict[str, InputError]]:
    """The base with the sources that a selector would accept, and why it would refuse each of the others."""
    with limit("loading the base"):
        loaded = SelectionBase.load(base, sources=False)
    has_profiles = any((layer / PROFILES).is_dir() for layer in loaded.folder.layers)
    refused = {}
    for file_name, files in loaded.folder.source_files().items():
        name = clean(file_name)
        try:
            profiled = stored_description(loaded.folder, file_name, files) if has_profiles else None
            with limit(f"registering {name}"):
                _register(loaded, name, files, profiled)
        except InputError as error:
            if error.file not in [str(file) for file in files]:  # the settings are at fault
                raise
            cause = f"a selector refuses the description of {name}: {error.cause}"
            refused[name] = InputError(cause, error.file, error.line, error.column)
    return loaded, refused


def _register(base: SelectionBase, name: str, files: Sequence[Path], profiled: str | None) -> None:
    """An error names the file in which the administrator can mend it."""
    texts = [read_text(file) for file in files]
    text = "\n".join(texts) if profiled is None else profiled
    try:
        base.register(name, text)
    except InputError as error:
        if profiled is not None and error.line:
            fact = text.split("\n")[error.line - 1].partition("(")[0]
            starts = (
                (file, number)
                for file, written in zip(files, texts, strict=True)
                for number, line in enumerate(written.split("\n"), 1)
                if line.lstrip().startswith(f"{fact}(")
            )
            file, line = next(starts, (files[-1], 1))
            raise InputError(error.cause, str(file), line) from None
        line = error.line or 1
        for file, written in zip(files, texts, strict=True):
            if line <= (length := written.count("\n") + 1):
                raise InputError(error.cause, str(file), line, error.column) from None
            line -= length
        raise
