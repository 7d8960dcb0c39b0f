"""What the text in a table's cell means: a number, a moment, or just that text."""

from .reading import read

__all__ = ["read"]
