"""Whether a source's tables can run a SQL query, and how many of their rows it would draw on."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from ..queries import Query
from ..queries.sql.outline import (
    ColumnTest,
    Conjunction,
    Disjunction,
    JoinCondition,
    SqlOutline,
    SqlPredicate,
    TableUse,
)
from ..queries.values import Operator
from .schema import Column, Table
from .sql_names import SqlNames

Test: TypeAlias = tuple[str, Operator, Sequence[str]]  # a column's tag, against any one of the values


class TestedRows(NamedTuple):
    path: tuple[str, ...]  # in the XML view
    tests: Sequence[Test]
    keys: Sequence[tuple[str, str]]  # a column's tag and a key's name; columns with one key are equal


Matching: TypeAlias = Callable[[Sequence[TestedRows]], float]
"""The expected number of rows of a join, or of one table. Each table comes after one that it joins."""
_Place: TypeAlias = tuple[TableUse, Column]

_UNKNOWN_RANGE_SHARE = 1 / 3


class SqlEstimate(NamedTuple):
    rows: float
    impossible: bool


def estimate_sql(query: Query, tables: Sequence[Table], matching: Matching) -> SqlEstimate:
    """It is `impossible` only where the query would fail, for want of a table or a column.

    No value rules a source out: an aggregate or an outer join answers also where no row matches, and a
    column's collation may find equal what the summary holds apart.
    """
    outline = query.tree
    assert isinstance(outline, SqlOutline)
    names = SqlNames(outline, tables)
    if not names.is_complete():
        return SqlEstimate(0.0, impossible=True)
    if not all(map(names.may_have, outline.doubtful)):
        return SqlEstimate(0.0, impossible=False)
    size = max((table.row_count for table in names.tables.values()), default=1)
    return SqlEstimate(size * _Selectivity(names, matching).share(outline.predicate), impossible=False)


class _Selectivity:
    def __init__(self, names: SqlNames, matching: Matching) -> None:
        self.tables, self._names, self._matching = names.tables, names, matching

    def share(self, predicate: SqlPredicate) -> float:
        """The share of the rows that meet a predicate. Tests on joined tables are counted together."""
        tests: dict[TableUse, list[Test]] = defaultdict(list)
        keys: dict[_Place, str] = {}
        share = 1.0
        for part in _conjuncts(predicate):
            if isinstance(part, JoinCondition):
                self._add_key(part, keys)
            elif found := self._test(part):
                tests[found[0]].append(found[1])
            elif isinstance(part, Disjunction):
                share *= min(1.0, sum(map(self.share, part.parts)))
        groups = _connected([*tests, *(use for use, _ in keys)], keys)
        return share * math.prod(self._passing(group, tests, keys) for group in groups)

    def _add_key(self, join: JoinCondition, keys: dict[_Place, str]) -> None:
        left, right = self._names.locate(join.left), self._names.locate(join.right)
        if join.operator == "equal" and left and right and left[0] is not right[0]:
            key, other = keys.setdefault(left, f"key{len(keys)}"), keys.get(right)
            keys.update({place: key for place in keys if keys[place] == other} | {right: key})

    def _passing(
        self, group: list[TableUse], tests: dict[TableUse, list[Test]], keys: dict[_Place, str]
    ) -> float:
        """The rows of joined tables that pass their tests, as a share of the largest one's rows."""
        counts = [self.tables[use].row_count for use in group]
        if not all(counts):
            return 0.0
        summarised = [
            TestedRows(
                path, tests[use], [(column.tag, key) for (of, column), key in keys.items() if of is use]
            )
            for use in group
            if (path := self.tables[use].row_path)
        ]
        if summarised:
            return self._matching(summarised) / max(counts)
        # Under a declared mapping the summary is of other paths. A value is then guessed to occur once.
        return math.prod(
            1 / count if any(operator == "equal" for _, operator, _ in tests[use]) else _UNKNOWN_RANGE_SHARE
            for use, count in zip(group, counts, strict=True)
            if tests[use]
        )

    def _test(self, predicate: SqlPredicate) -> tuple[TableUse, Test] | None:
        """A comparison, or several of one column with one operator, as in `IN`."""
        options = predicate.parts if isinstance(predicate, Disjunction) else (predicate,)
        first, values = options[0], []
        if not isinstance(first, ColumnTest) or first.operator is None:
            return None
        for option in options:
            if not isinstance(option, ColumnTest) or self._compares_columns(option):
                return None
            if (option.column, option.operator) != (first.column, first.operator):
                return None
            values.append(str(option.value))
        place = self._names.locate(first.column)
        return place and (place[0], (place[1].tag, first.operator, values))

    def _compares_columns(self, comparison: ColumnTest) -> bool:
        return comparison.double_quoted and self._names.is_column(str(comparison.value))


def _conjuncts(predicate: SqlPredicate) -> Iterator[SqlPredicate]:
    if isinstance(predicate, Conjunction):
        for part in predicate.parts:
            yield from _conjuncts(part)
    else:
        yield predicate


def _connected(uses: list[TableUse], keys: dict[_Place, str]) -> Iterator[list[TableUse]]:
    """The tables in groups that keys hold together, each after one that it joins."""
    keys_of = {use: {key for (of, _), key in keys.items() if of is use} for use in uses}
    waiting = list(keys_of)
    while waiting:
        group = [waiting.pop(0)]
        for member in group:  # which grows meanwhile
            group += [use for use in waiting if keys_of[use] & keys_of[member]]
            waiting = [use for use in waiting if use not in group]
        yield group
