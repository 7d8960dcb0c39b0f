"""A resolved query as one statement in an engine's SQL, or `Unsupported`.

SQL leaves the order of rows open more often than askers expect. The statement fixes it as SQLite's plain
plan does: groups by their keys, and ties by the order of the rows in their tables.
"""

from __future__ import annotations

from collections.abc import Iterator

from sqlglot import exp

from .conditions import PredicateWriter, needs_wide_numbers
from .dialects import quoted_name
from .expressions import is_aggregate, require
from .resolving import stored_table
from .types import kind_of, outputs, type_of

_SELECT_PARTS = {"expressions", "from_", "joins", "where", "group", "having", "order", "distinct"}
_QUERY_PARTS = {"with_", "limit", "offset"}
_NO_LIMIT = 2**62


def from_items(select: exp.Expr) -> list[exp.Expr]:
    first = select.args.get("from_")
    return [first.this, *(join.this for join in select.args.get("joins") or [])] if first else []


def after_grouping(select: exp.Expr) -> list[exp.Expr]:
    """The clauses that are computed for each group, if there are groups."""
    return [*select.expressions, *(select.args[key] for key in ("having", "order") if select.args.get(key))]


def is_grouped(select: exp.Expr) -> bool:
    return bool(select.args.get("group")) or any(
        is_aggregate(node)
        for clause in after_grouping(select)
        for node in clause.walk(prune=lambda node: isinstance(node, exp.Query))
    )


def group_terms(select: exp.Expr) -> list[exp.Expr]:
    return [_bare(term) for term in select.args["group"].expressions] if select.args.get("group") else []


def group_order(select: exp.Expr) -> list[bool]:
    """Which keys descend. SQLite takes that from ORDER BY if the two clauses have as many terms."""
    keys, terms = group_terms(select), _order_terms(select)
    return [bool(term.args.get("desc")) for term in terms] if len(terms) == len(keys) else [False] * len(keys)


def _order_terms(query: exp.Expr) -> list[exp.Expr]:
    return list(query.args["order"].expressions) if query.args.get("order") else []


def _bare(node: exp.Expr) -> exp.Expr:
    while isinstance(node, exp.Paren):
        node = node.this
    return node


class StatementWriter(PredicateWriter):
    def statement(self, query: exp.Expr) -> str:
        for column in outputs(query):
            # The engine would give 0.0 where SQLite gives 0.
            require(all(kind_of(cell) != "number" for cell in column), "integers mixed with reals")
        return self._query(query, ordered=True)

    def subquery(self, node: exp.Expr, *, first_row: bool = False) -> str:
        query = node.unnest()
        is_one_row = isinstance(query, exp.Select) and is_grouped(query) and not query.args.get("group")
        for aggregate in filter(is_aggregate, query.walk()):
            own = {item.alias for item in from_items(aggregate.parent_select or query)}
            named = {column.table for column in aggregate.find_all(exp.Column)}
            require(not named or named & own, "an aggregate of an outer query")
        return f"({self._query(query, ordered=False, most=1 if first_row and not is_one_row else None)})"

    def _query(self, query: exp.Expr, *, ordered: bool, most: int | None = None) -> str:
        limit, offset = (_count(query.args.get(key)) for key in ("limit", "offset"))
        limit = min((n for n in (limit, most) if n is not None and n >= 0), default=None)
        is_cut = limit is not None or offset is not None
        if isinstance(query, exp.Select):
            sql = self._select(query, ordered or is_cut, is_cut)
        else:
            sql = self._compound(query, ordered or is_cut, is_cut)
        if is_cut:
            sql += f" LIMIT {_NO_LIMIT if limit is None else limit} OFFSET {max(offset or 0, 0)}"
        if clause := query.args.get("with_"):
            tables = (
                f"{cte.alias} AS {self.say('materialized')}{self.subquery(cte.this)}"
                for cte in clause.expressions
            )
            sql = f"WITH {', '.join(tables)} {sql}"
        return sql

    def _compound(self, query: exp.Expr, ordered: bool, is_cut: bool) -> str:
        require(
            isinstance(query, exp.SetOperation) and not query.meta.get("recursive"), "VALUES or recursion"
        )
        columns = outputs(query)
        kinds = [{kind_of(cell) for cell in column} - {"null"} for column in columns]
        require(all(len(each) == 1 for each in kinds), "a compound of different types")
        require(not any(type_of(cell).nocase for column in columns for cell in column), "NOCASE")
        # Parentheses, since elsewhere INTERSECT binds more tightly than UNION.
        operator = query.key.upper() + ("" if query.args.get("distinct") else " ALL")
        sql = f"{self.subquery(query.this)} {operator} {self.subquery(query.expression)}"
        if not ordered:
            return sql
        terms = [(int(term.name) - 1, term) for term in _order_terms(query)]
        require(query.args.get("distinct"), "the order of UNION ALL")
        order = []
        for at, term in [*terms, *((at, None) for at in range(len(columns)))]:
            name = f"u.c{at}"
            order.append(
                self._ordering(self.say("in_byte_order", name) if "text" in kinds[at] else name, term)
            )
        return f"SELECT * FROM ({sql}) AS u ORDER BY {', '.join(order)}"

    def _ordering(self, sql: str, term: exp.Expr | None) -> str:
        descends = bool(term and term.args.get("desc"))
        if term and bool(term.args.get("nulls_first")) == descends:
            return self.say("descending_nulls_first" if descends else "ascending_nulls_last", sql)
        return self.say("descending" if descends else "ascending", sql)

    def _select(self, select: exp.Select, ordered: bool, is_cut: bool) -> str:
        require(
            all(key in _SELECT_PARTS | _QUERY_PARTS for key, part in select.args.items() if part), "a clause"
        )
        columns = [_bare(item.unalias()) for item in select.expressions]
        grouped, distinct = is_grouped(select), bool(select.args.get("distinct"))
        keys = group_terms(select)
        require(all(key.find(exp.Column) for key in keys), "a constant in GROUP BY")
        keys += self._dependent_columns(select, keys) if grouped else []
        order, numbered = [], False
        if ordered and (keys or not grouped):
            order = self._explicit_order(select, columns, distinct)
            if grouped:
                require(not distinct, "the order of DISTINCT groups")
                for key, descends in zip(keys, group_order(select), strict=False):
                    order.append(self.say("descending" if descends else "ascending", self.sortable(key)))
            else:
                ties = self._ties(select, is_cut, distinct)
                order, numbered = order + ties, bool(ties)
                if distinct:
                    keys = [column for column in columns if column.find(exp.Column)]
                    require(keys, "DISTINCT constants")
                    order += [self.say("ascending", self.sortable(key)) for key in keys]
                    distinct = False  # the groups stand for it

        write = self.key if distinct else self._output
        values = [write(column) for column in columns]
        if _is_widened(select):
            values = [self.say("wide_number", value) for value in values]
        shown = ", ".join(f"{value} AS c{at}" for at, value in enumerate(values))
        sql = f"SELECT {'DISTINCT ' if distinct else ''}{shown}{self._from(select, numbered)}"
        if where := select.args.get("where"):
            sql += f" WHERE {self.test(where.this)}"
        if keys:
            sql += f" GROUP BY {', '.join(map(self.key, keys))}"
        if having := select.args.get("having"):
            sql += f" HAVING {self.test(having.this)}"
        return f"{sql} ORDER BY {', '.join(order)}" if order else sql

    def _output(self, node: exp.Expr) -> str:
        is_column = type_of(node).stored and isinstance(node, exp.Column)
        if kind_of(node) == "integer" and (not is_column or node.find_ancestor(exp.SetOperation)):
            return self.wide(node)  # an engine widens a mix of integer types to a decimal
        return self.column(node) if is_column else self.value(node)

    def _explicit_order(self, select: exp.Select, columns: list[exp.Expr], distinct: bool) -> list[str]:
        order = []
        for term in _order_terms(select):
            value = _bare(term.this)
            value = columns[int(value.to_py()) - 1] if value.is_int else value
            require(not distinct or value in columns, "DISTINCT, ordered by something else")
            require(value.find(exp.Column, exp.Count), "a constant in ORDER BY")
            order.append(self._ordering(self.sortable(value), term))
        return order

    def _ties(self, select: exp.Select, is_cut: bool, distinct: bool) -> list[str]:
        items, has_order = from_items(select), bool(select.args.get("order"))
        tables = [table for item in items if (table := stored_table(item))]
        if len(tables) < len(items):
            others = [
                query for query in select.root().find_all(exp.Select, exp.SetOperation) if query is not select
            ]
            arranging = ("order", "group", "distinct") if is_cut else ("order",)
            keeps_order = any(query.args.get(key) for query in others for key in arranging)
            require(has_order or not keeps_order, "the order of a subquery's rows")
            return []
        if not all(table.position for table in tables) or (
            len(tables) > 1 and (distinct or not (is_cut or has_order))
        ):
            return []
        is_scan = len(tables) == 1 and not (has_order or distinct or select.find(exp.Subquery, exp.Exists))
        if is_scan and tables[0].numbered and select.parent is None:
            return []  # such an engine keeps the order of a plain scan, though not inside a larger query
        places = [
            f"{item.alias}.{quoted_name(table.position)}" for item, table in zip(items, tables, strict=True)
        ]
        return [f"min({place})" if distinct else place for place in places]

    def _dependent_columns(self, select: exp.Select, keys: list[exp.Expr]) -> list[exp.Expr]:
        """SQLite takes an ungrouped column from any row. That is certain only under a table's key."""
        tables = {item.alias: stored_table(item) for item in from_items(select)}
        grouped = {(key.table, key.name) for key in keys if isinstance(key, exp.Column)}
        dependent = []
        for column in _ungrouped(after_grouping(select), keys):
            if column.table in tables:
                table = tables[column.table]
                require(table and (column.table, table.position) in grouped, "a column that is not grouped")
                dependent.append(column)
        return list(dependent)

    def _from(self, select: exp.Select, numbered: bool) -> str:
        def item(node: exp.Expr) -> str:
            if table := stored_table(node):
                return f"{(numbered and table.numbered) or table.relation} AS {node.alias}"
            if isinstance(node, exp.Table):
                require(isinstance(node.this, exp.Identifier), "a table function")
                return f"{node.name} AS {node.alias}"
            return f"{self.subquery(node)} AS {node.alias}"

        items = from_items(select)
        sql = f" FROM {item(items[0])}" if items else ""
        for join in select.args.get("joins") or []:
            on = join.args.get("on")
            if not join.side and (on is None or on == exp.true()):
                sql += f" CROSS JOIN {item(join.this)}"
            else:
                kind = self.say("full_join") if join.side == "FULL" else f"{join.side} JOIN".strip()
                sql += f" {kind} {item(join.this)} ON {self.test(on) if on else 'TRUE'}"
        return sql


def _is_widened(select: exp.Select) -> bool:
    node: exp.Expr = select
    while isinstance(node.parent, exp.Subquery | exp.SetOperation):
        node = node.parent
    return node.arg_key == "query" and isinstance(node.parent, exp.In) and needs_wide_numbers(node.parent)


def _ungrouped(clauses: list[exp.Expr], keys: list[exp.Expr]) -> Iterator[exp.Column]:
    def is_settled(node: exp.Expr) -> bool:
        is_own = node.parent_select is clauses[0].parent_select
        return node in keys or (is_own and is_aggregate(node.this if isinstance(node, exp.Filter) else node))

    for clause in clauses:
        for node in clause.walk(prune=is_settled):
            if isinstance(node, exp.Column) and node not in keys:
                yield node


def _count(clause: exp.Expr | None) -> int | None:
    if clause is None:
        return None
    require(clause.expression.is_int and abs(clause.expression.to_py()) < _NO_LIMIT, "a computed LIMIT")
    return int(clause.expression.to_py())
