"""What a query gives: typed rows or a tree, with notes; and the formats in which it is written."""

from .formats import FORMATS, Written, write
from .merging import merge
from .result import Cell, Result, Rows, XmlTree

__all__ = ["FORMATS", "Cell", "Result", "Rows", "Written", "XmlTree", "merge", "write"]
