"""The rows for which a block's template is built: matched, aggregated and sorted."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from decimal import Context, Decimal
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...queries.values import Number, can_order, have_order, is_date, number
from ...queries.xmlql.grouping import Group, groups
from ...queries.xmlql.syntax import Aggregate, Block, Variable
from .arrays import Flags, Ints, Objects, first_occurrences, objects, pack
from .bindings import OUTER_ROW, Bindings
from .conditions import ranks
from .limits import Budget
from .matching import match

_EXACT = Context(prec=10_000)
_AVERAGE_DIGITS = 16


class BlockRows(NamedTuple):
    table: Bindings
    aggregates: dict[Aggregate, Objects]
    """Each aggregate's `Aggregated` in each row."""

    def take(self, rows: Ints) -> BlockRows:
        return BlockRows(
            self.table.take(rows), {key: texts.take(rows) for key, texts in self.aggregates.items()}
        )


def block_rows(block: Block, outer: Bindings, budget: Budget, note: Callable[[str], None]) -> BlockRows:
    """The rows of a block for each row of the enclosing one, in the order of the answer."""
    grouped = groups(block)
    table = match(block, outer, budget, every=bool(grouped))
    rows = _grouped(table, outer, grouped, note) if grouped else BlockRows(table, {})
    return _sorted(rows, block) if block.order and not _is_total(grouped, outer) else rows


def _is_total(grouped: Mapping[Aggregate, Group], outer: Bindings) -> bool:
    """Whether the template is built once for each enclosing row, also where nothing matches."""
    return any(not group.merged and group.variables <= outer.variables.keys() for group in grouped.values())


def _grouped(
    table: Bindings, outer: Bindings, grouped: Mapping[Aggregate, Group], note: Callable[[str], None]
) -> BlockRows:
    if _is_total(grouped, outer):
        totals = {each: _values(each, table, table.picks[OUTER_ROW], len(outer), note) for each in grouped}
        return BlockRows(outer.with_picks(outer.picks | {OUTER_ROW: np.arange(len(outer))}), totals)
    aggregates, firsts = {}, None
    for aggregate, group in grouped.items():
        within = np.zeros(len(table), dtype=int) if group.merged else table.picks[OUTER_ROW]
        keys = pack([within, *(table.column(name).keys() for name in group.variables)])
        distinct, members = np.unique(keys, return_inverse=True)
        aggregates[aggregate] = _values(aggregate, table, members, len(distinct), note).take(members)
        if not group.merged:
            firsts = first_occurrences(keys)
    if all(group.merged for group in grouped.values()):
        firsts = table.first_rows([table.picks[OUTER_ROW]], table.variables)
    rows = BlockRows(table, aggregates)
    return rows if firsts is None else rows.take(firsts)


def _sorted(rows: BlockRows, block: Block) -> BlockRows:
    """Ties keep their order."""
    columns = [rows.table.picks[OUTER_ROW]]
    for value, descending in block.order:
        if isinstance(value, Variable):
            column = rows.table.column(value.name)
            places = ranks(column.compared(), column.numbers()[0])
        else:
            places = _ranks_of_aggregate(value, rows)
        columns.append(places.max(initial=0) - places if descending else places)
    return rows.take(np.argsort(pack(columns), kind="stable"))


def _ranks_of_aggregate(aggregate: Aggregate, rows: BlockRows) -> Ints:
    results = rows.aggregates[aggregate]
    return ranks(objects([each.compared for each in results]), objects([each.number for each in results]))


class Aggregated(NamedTuple):
    """An aggregate's value in one group."""

    text: str
    compared: str
    number: Number | None


def _computed(text: str) -> Aggregated:
    return Aggregated(text, text, number(text))


def _values(
    aggregate: Aggregate, table: Bindings, members: Ints, count: int, note: Callable[[str], None]
) -> Objects:
    """The result in each of `count` groups. `members` gives the group of each row."""
    name = aggregate.variable.name
    if (
        aggregate.distinct
        and (firsts := first_occurrences(pack([members, table.column(name).keys()]))) is not None
    ):
        table, members = table.take(firsts), members.take(firsts)
    if aggregate.function == "count":
        return objects([_computed(str(size)) for size in np.bincount(members, minlength=count).tolist()])
    column = table.column(name)
    texts, compared, (numbers, usable) = column.texts(), column.compared(), column.numbers()
    if aggregate.function in ("min", "max"):
        usable = usable | _comparable_words(compared, usable, members)
    if left_out := [text for text in texts[~usable].tolist() if text]:
        what = "1 value that is" if len(left_out) == 1 else f"{len(left_out):,} values that are"
        kind = "a number or a date" if aggregate.function in ("min", "max") else "a number"
        note(f"{aggregate.function}(${name}) leaves out {what} not {kind}, such as {left_out[0][:40]!r}")
    empty = np.bincount(members, minlength=count) == 0
    texts, compared, numbers, members = texts[usable], compared[usable], numbers[usable], members[usable]
    if aggregate.function in ("min", "max"):
        places = ranks(compared, numbers)
        order = np.lexsort((places if aggregate.function == "min" else -places, members))
    else:
        order = np.argsort(members, kind="stable")
    results = []
    for group, (start, end) in enumerate(
        pairwise(members.take(order).searchsorted(np.arange(count + 1)).tolist())
    ):
        if start == end:
            results.append(_computed("0" if aggregate.function == "sum" and empty[group] else ""))
        elif aggregate.function in ("min", "max"):
            results.append(Aggregated(texts[row := order[start]], compared[row], numbers[row]))
        else:
            results.append(
                _computed(_sum(numbers.take(order[start:end]).tolist(), aggregate.function == "avg"))
            )
    return objects(results)


def _comparable_words(texts: Objects, numeric: Flags, members: Ints) -> Flags:
    """In a group that has numbers or dates, other text is neither least nor greatest. Years and dates mix."""
    found = np.zeros(len(texts), dtype=bool)
    if not numeric.all():
        numerals = dict(zip(members[numeric].tolist(), texts[numeric].tolist(), strict=True))
        words = list(zip(members[~numeric].tolist(), texts[~numeric].tolist(), strict=True))
        dates = {group: word for group, word in words if is_date(word)}
        found[~numeric] = [
            have_order(numerals[group], word)
            if group in numerals
            else bool(word) and can_order(word, dates.get(group, ""))
            for group, word in words
        ]
    return found


def _sum(numbers: list[Number], average: bool) -> str:
    whole = sum(each for each in numbers if isinstance(each, int))
    total = reduce(_EXACT.add, (each for each in numbers if not isinstance(each, int)), Decimal(whole))
    if average:
        total = Context(prec=max(_AVERAGE_DIGITS, total.adjusted() + 3)).divide(total, len(numbers))
    return f"{total.normalize(_EXACT):f}"
