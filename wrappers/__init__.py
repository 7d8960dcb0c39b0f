"""A data source: open it, answer a query on it, and describe it."""

from .files import find_mapping, source_name
from .opening import open_source
from .source import Source

__all__ = ["Source", "find_mapping", "open_source", "source_name"]
