"""Importing SPADE without the temporary folder that pyjabber makes on import and never removes."""

from __future__ import annotations

import importlib
import tempfile


def import_spade() -> None:
    """Call this before anything else imports SPADE or pyjabber."""
    with tempfile.TemporaryDirectory(prefix="sourcewise-") as scratch:
        usual, tempfile.tempdir = tempfile.tempdir, scratch
        try:
            importlib.import_module("spade")
        finally:
            tempfile.tempdir = usual
