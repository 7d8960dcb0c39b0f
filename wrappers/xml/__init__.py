"""XML data: safe loading, and the evaluation of XML-QL."""

from ...queries.xmlql.names import local_name
from .dead_ends import dead_ends
from .document import Document
from .doubts import doubts
from .evaluation import count_rows, evaluate
from .loading import load
from .tree import text_of

__all__ = ["Document", "count_rows", "dead_ends", "doubts", "evaluate", "load", "local_name", "text_of"]
