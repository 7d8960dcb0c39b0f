"""The predicates that mean something to the engine itself."""

from __future__ import annotations

from ...profiles import ESTIMATES
from .rules import Predicate


def _predicates(text: str) -> frozenset[Predicate]:
    return frozenset(
        Predicate(name, int(arity)) for name, arity in (item.split("/") for item in text.split())
    )


QUERY_SOURCE = Predicate("query_source", 2)
EXCLUDED = QUERY_SOURCE.complement
NAME = Predicate("name", 1)
PREFER = Predicate("prefer", 2)
QUERY = Predicate("query", 1)
CREF = Predicate("cref", 4)
DEFAULT_CLASS = Predicate("default_class", 3)
DEFAULT_PATH = Predicate("default_path", 3)
SOURCE = Predicate("source", 1)
UP = Predicate("up", 1)
QUERY_LANGUAGE = Predicate("query_language", 2)
KNOWN = Predicate("__known", 1)
UNAVAILABLE = Predicate("__unavailable", 1)
ASKER = Predicate("asker", 1)
CALENDAR_YEAR = Predicate("calender_year", 2)  # the paper's spelling

CONTEXTS = frozenset({CREF, DEFAULT_CLASS, DEFAULT_PATH})
PARSER_FACTS = _predicates(
    "sub_query/2 query_cand/1 source/2 db_name/1 whereRef/4 subpath/5 whereRefCmp/3 whereCmp/3 "
    "whereOccurs/2 consRef/3 where_parent/2"
)
DERIVED_FACTS = _predicates("query/1 cref/4 occurs/2 selects/3 constructs/3 joins/3")
ANALYSIS_STEPS = _predicates("has_source/1 is_sub_query/1 iquery_cand/1 top_query/2 has_constructs/1")
ESTIMATED = frozenset(Predicate(name, arity) for name, arity in ESTIMATES)
ONTOLOGY = _predicates("class/1 class_att/2 instance/2 is_a/2 synonym/2 att_val/3")
GRADED = _predicates(
    "accurate/3 covers/3 avg_download_time/2 avg_down_time/2 charge/2 source_language/2 data_format/2 "
    "update_frequency/2 last_update/2 reliable/2 feedback/3"
)
"""Description predicates whose last argument is a value: a newer one replaces an older."""
DESCRIPTION = GRADED | _predicates("specialized/2 relevant/2 source_type/3 source/1 up/1 query_language/2")

QUERY_DESCRIPTION = PARSER_FACTS | DERIVED_FACTS | ANALYSIS_STEPS | CONTEXTS
PER_QUERY = PARSER_FACTS | ESTIMATED | {ASKER, CALENDAR_YEAR} | _predicates("__down/1 __language/1")
"""What Python supplies anew with each query."""
BUILT_IN_INPUT = QUERY_DESCRIPTION | PER_QUERY - {CALENDAR_YEAR} | ONTOLOGY | DESCRIPTION
