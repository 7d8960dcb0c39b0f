"""Reads the candidates and their costs from the rows that the direct way's last grounding prints."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

from ..reading.lexing import STRING
from ..reading.terms import UndecidedError, read_rows, unquote, write
from .costs import Violation, penalties_of
from .direct_costs import EVERYONE, Consequences
from .evaluation import Candidate, cheapest_first, cost_order, levels_of
from .leaders import Leaders

_SOURCE_AND_REST = re.compile(rf'({STRING}|[^,]++),((?:[^;:"]++|{STRING})*+)(?:; ?|\Z|(:))')

Candidates = dict[str, dict[str, Candidate]]
"""By independent query, then by source."""


def read_candidates(
    printed: Mapping[str, str], leaders: Leaders, consequences: Consequences
) -> dict[int, Candidates]:
    """By alternative, without those in which a constraint discards all candidates of some query."""
    proposals, costs = _by_source(printed["candidates"]), _by_source(printed.get("costs", ""))
    proposal = cache(lambda row: tuple(map(write, read_rows(row)[0])))
    violation = cache(lambda row: consequences.violation(read_rows(row)[0]))
    shared = list(map(violation, costs.pop(EVERYONE, [])))
    # Sources with the same rows fare the same, and most policies leave few that differ.
    alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for source, rows in proposals.items():
        alike[*rows, "", *costs.get(source, ())].append(unquote(source))
    found = {}
    for alternative, (queries, rules) in leaders.by_alternative.items():
        scopes = ("0", str(alternative))
        common = [each for _, scope, each in shared if scope in scopes]
        candidates: Candidates = {query: {} for query in queries}
        for listed, sources in alike.items():
            end = listed.index("")
            marks = [(query, mark) for query, scope, mark in map(proposal, listed[:end]) if scope in scopes]
            charged = list(map(violation, listed[end + 1 :]))
            for query in queries:
                leading = [rules[mark] for asked, mark in marks if asked == query and mark in rules]
                if leading and (query, "discarded") not in marks:
                    own = (each for asked, scope, each in charged if asked == query and scope in scopes)
                    candidate = _candidate(min(leading), (*own, *common))
                    candidates[query].update(dict.fromkeys(sources, candidate))
        if all(candidates[query] for query in leaders.selecting[alternative]):
            found[alternative] = _with_other_queries(candidates, common)
    return found


def cheapest_of(alternatives: list[Candidates]) -> Candidates:
    """Each candidate as it fares in the alternative that suits it best."""
    if len(alternatives) == 1:
        return alternatives[0]
    distinct = {each for found in alternatives for sources in found.values() for each in sources.values()}
    levels = levels_of(distinct)
    keys = {each: (cost_order(each.costs, levels), each.rule) for each in distinct}
    cheapest: Candidates = {}
    for query, candidates in (item for found in alternatives for item in found.items()):
        kept = cheapest.setdefault(query, {})
        for source, candidate in candidates.items():
            if source not in kept or keys[candidate] < keys[kept[source]]:
                kept[source] = candidate
    return cheapest


@lru_cache(maxsize=1024)
def _candidate(rule: int, violations: tuple[Violation, ...]) -> Candidate:
    """The same violations come up again in other alternatives, and with later queries."""
    return Candidate(rule, penalties_of(violations))


def _by_source(printed: str) -> dict[str, list[str]]:
    """Printed rows that start with a source, each without it."""
    rows: dict[str, list[str]] = defaultdict(list)
    strings = "".join(printed.split('"')[1::2])
    if ":" in printed or any(mark in strings for mark in ",;\\"):
        for source, rest, condition in _SOURCE_AND_REST.findall(printed):
            if condition:
                raise UndecidedError
            rows[source].append(rest)
    elif printed:  # no string hides a separator, and splitting is three times faster
        for row in printed.split(";"):
            source, _, rest = row.partition(",")
            rows[source].append(rest)
    return rows


def _with_other_queries(found: Candidates, common: list[Violation]) -> Candidates:
    """An answer set also has the costs of the other queries: at the least, those of their best candidates."""
    best = {query: each[cheapest_first(each)[0]] for query, each in found.items() if each and len(found) > 1}
    counted_twice = [each._replace(times=-each.times) for each in penalties_of(common)]
    for query in best:
        more = [each for other in best.keys() - {query} for each in (*best[other].penalties, *counted_twice)]
        total = {each: Candidate(each.rule, [*each.penalties, *more]) for each in set(found[query].values())}
        found[query] = {source: total[candidate] for source, candidate in found[query].items()}
    return found
