"""The ways to divide a query between an engine and SQLite, from the most work sent to the least."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import reduce

from sqlglot import exp

from ...config.errors import InputError
from ...queries.sql_dialect import read_sql, write_sql
from .blank import is_named_in
from .dialects import EngineDialect, quoted_name
from .engine import SqlType, StoredTable
from .expressions import is_aggregate, require
from .mixed_sums import split_mixed_sums
from .pushdown import StatementWriter, from_items, group_order, group_terms, is_grouped
from .resolving import Unsupported, resolve, stored_table
from .types import type_of, with_type

_PART = "part"
_CUT = ("limit", "offset")
_UNKNOWN_ROWS = 10**9


@dataclass(frozen=True)
class Copy:
    """Rows that are fetched into a table of SQLite."""

    table: str
    columns: dict[str, SqlType]
    filled: tuple[str, ...]
    """The columns that the statement gives. The query reads no others."""
    statement: str
    indexed: tuple[str, ...] = ()
    key: str = ""
    """The integer primary key. With it SQLite plans the query as it would on a file of its own."""


@dataclass(frozen=True)
class QueryPlan:
    sql: str
    copies: tuple[Copy, ...] | None
    """None if `sql` is in the engine's dialect and gives the answer. Else it is SQLite's, on these."""
    types: Sequence[SqlType] = ()
    """Of the answer's columns, where they are known."""


def plans(
    sql: str, tables: Sequence[StoredTable], dialect: EngineDialect, small_rows: int
) -> Iterator[QueryPlan]:
    """Each gives the same answer. The next is for when the engine fails on one."""
    try:
        tree = read_sql(sql)
        types = resolve(tree, tables)
    except (Unsupported, InputError, RecursionError) as reason:
        yield _unresolved(sql, tables, reason)
        return
    writer = StatementWriter(dialect)
    used = {table.name: table for node in tree.find_all(exp.Table) if (table := stored_table(node))}
    if any((_UNKNOWN_ROWS if table.rows is None else table.rows) > small_rows for table in used.values()):
        for make in (_whole, _in_two_stages, _by_branches):
            try:
                plan = make(tree, writer)
            except (Unsupported, RecursionError):
                continue
            yield replace(plan, types=types)
    stored = [type_of(column).stored for column in tree.find_all(exp.Column)]
    # The asker's own text is the safest, but it knows nothing of decimals and zones.
    if any(column and (column.type == "decimal" or column.form == "zoned") for column in stored):
        sql = write_sql(tree)
    yield QueryPlan(sql, tuple(_copy(table, tree, writer) for table in used.values()), types)
    if any(_filter(table, tree, writer) for table in used.values()):
        yield QueryPlan(sql, tuple(_copy(table, tree, None) for table in used.values()), types)


def _whole(tree: exp.Expr, writer: StatementWriter) -> QueryPlan:
    return QueryPlan(writer.statement(tree), None)


def _in_two_stages(tree: exp.Expr, writer: StatementWriter) -> QueryPlan:
    """The engine joins, filters and groups. SQLite computes the rest from what that gives."""
    require(isinstance(tree, exp.Select) and tree.args.get("from_"), "a compound")
    # A compound's columns have SQLite's affinities only in SQLite, and LIMIT cannot read a column.
    require(not tree.find(exp.SetOperation), "a compound")
    require(
        not any(node.find(exp.Query) for node in tree.find_all(exp.Limit, exp.Offset)), "a computed LIMIT"
    )
    outer, inner, grouped = tree.copy(), exp.Select(), is_grouped(tree)
    keys, descending = group_terms(outer), group_order(outer)
    for key in ("with_", "from_", "joins", "group"):
        inner.set(key, outer.args.pop(key, None))
    conditions = _conjuncts(outer.args.pop("where").this) if outer.args.get("where") else []
    sent = [each for each in conditions if grouped or _can(writer.test, each)]
    kept = [each for each in conditions if not any(each is other for other in sent)]
    if having := outer.args.pop("having", None):
        kept.append(having.this)
    require(grouped or len(from_items(inner)) == 1 or not kept or sent, "a join that would not be narrowed")
    inner.set("where", _where(sent))
    outer.set("where", _where(kept))

    split_mixed_sums(outer)
    parts: list[exp.Expr] = []

    def is_part(node: exp.Expr) -> bool:
        if node is outer or node.parent is None:
            return False
        is_value = isinstance(node, exp.Column | exp.Subquery | exp.Exists) or node in keys
        is_value |= isinstance(node, exp.In) and bool(node.args.get("query"))
        return is_value or is_aggregate(node.this if isinstance(node, exp.Filter) else node)

    for node in [node for node in outer.walk(prune=is_part) if is_part(node)]:
        require(not node.find(exp.Collate), "COLLATE")
        if node not in parts:
            parts.append(node)
        node.replace(exp.column(f"c{parts.index(node)}", _PART))
    require(parts, "a query without columns")
    inner.set(
        "expressions", [exp.Alias(this=p, alias=exp.to_identifier(f"c{n}")) for n, p in enumerate(parts)]
    )
    if keys:
        terms = zip(keys, descending, strict=True)
        inner.set(
            "order",
            exp.Order(expressions=[exp.Ordered(this=k.copy(), desc=d, nulls_first=not d) for k, d in terms]),
        )
    elif not (
        grouped or kept or outer.args.get("distinct") or outer.args.get("order") or outer.find(exp.Window)
    ):
        for key in _CUT:
            inner.set(key, outer.args.pop(key, None))
    outer.set("from_", exp.From(this=exp.to_table(_PART)))
    columns = {f"c{at}": type_of(part) for at, part in enumerate(parts)}
    return QueryPlan(write_sql(outer), (Copy(_PART, columns, tuple(columns), writer.statement(inner)),))


def _by_branches(tree: exp.Expr, writer: StatementWriter) -> QueryPlan:
    """The engine computes each SELECT of a compound, and SQLite puts their rows together."""
    require(isinstance(tree, exp.SetOperation), "no compound")
    require(not any(tree.args[key].find(exp.Query) for key in _CUT if tree.args.get(key)), "a computed LIMIT")
    outer = tree.copy()
    common = outer.args.pop("with_", None)
    branches = list(outer.walk(bfs=False, prune=lambda node: not isinstance(node, exp.SetOperation)))
    copies: list[Copy] = []
    for branch in (node for node in branches if isinstance(node, exp.Select | exp.Values | exp.Subquery)):
        require(isinstance(branch, exp.Select) and not branch.args.get("with_"), "VALUES")
        name = f"{_PART}{len(copies)}"
        columns = {item.alias: type_of(item.unalias()) for item in branch.expressions}
        branch.replace(exp.select("*").from_(name))
        branch.set("with_", common and common.copy())
        if (most := _rows_needed(tree)) is not None:
            branch.set("limit", exp.Limit(expression=exp.Literal.number(most)))
        copies.append(Copy(name, columns, tuple(columns), writer.statement(branch)))
    return QueryPlan(write_sql(outer), tuple(copies))


def _rows_needed(compound: exp.Expr) -> int | None:
    """How many rows of each branch can reach the answer, if only the first ones can."""
    counts = [compound.args[key].expression for key in _CUT if compound.args.get(key)]
    is_plain = not any(each.args.get("distinct") for each in compound.find_all(exp.SetOperation))
    if is_plain and counts and not compound.args.get("order") and all(map(_is_count, counts)):
        return sum(int(count.name) for count in counts)
    return None


def _is_count(node: exp.Expr) -> bool:
    return isinstance(node, exp.Literal) and node.is_int


def _conjuncts(condition: exp.Expr | None) -> list[exp.Expr]:
    while isinstance(condition, exp.Paren):
        condition = condition.this
    if isinstance(condition, exp.And):
        return [part for each in condition.flatten(unnest=False) for part in _conjuncts(each)]
    return [condition] if condition else []


def _where(conditions: list[exp.Expr]) -> exp.Where | None:
    parts = [with_type(exp.Paren(this=condition), type_of(condition)) for condition in conditions]
    return exp.Where(this=reduce(lambda a, b: exp.And(this=a, expression=b), parts)) if parts else None


def _can(write: Callable[[exp.Expr], str], node: exp.Expr) -> bool:
    with suppress(Unsupported, RecursionError):
        return bool(write(node))
    return False


def _uses(table: StoredTable, tree: exp.Expr) -> list[exp.Table]:
    return [node for node in tree.find_all(exp.Table) if stored_table(node) is table]


def _filter(table: StoredTable, tree: exp.Expr, writer: StatementWriter) -> str | None:
    """A condition that every row meets which can matter to the answer, on the alias `t`."""
    alternatives = []
    for use in _uses(table, tree):
        select = use.parent_select
        assert select is not None
        joins = select.args.get("joins") or []
        if any(join.side in ("RIGHT", "FULL") for join in joins):
            return None
        if isinstance(use.parent, exp.Join) and use.parent.side:
            clauses = [use.parent.args.get("on")]
        else:
            where = select.args.get("where")
            clauses = [where and where.this, *(join.args.get("on") for join in joins if not join.side)]
        tests = []
        for condition in (part for clause in clauses for part in _conjuncts(clause)):
            if {c.table for c in condition.find_all(exp.Column)} == {use.alias} and not condition.find(
                exp.Query
            ):
                own = exp.Where(this=condition.copy())
                for column in own.find_all(exp.Column):
                    column.set("table", exp.to_identifier("t"))
                if _can(writer.test, own.this):
                    tests.append(writer.test(own.this))
        if not tests:
            return None
        alternatives.append(" AND ".join(tests))
    return " OR ".join(alternatives)


def _copy(table: StoredTable, tree: exp.Expr, writer: StatementWriter | None) -> Copy:
    aliases = {use.alias: use.parent_select or tree for use in _uses(table, tree)}
    columns = [column for column in tree.find_all(exp.Column) if column.table in aliases]
    # SQLite would scan the table again for each row of the query around a correlated subquery.
    looked_up = {
        column.name
        for column in columns
        if isinstance(column.parent, exp.EQ)
        and (select := aliases[column.table]) is column.parent_select
        and {c.table for c in column.parent.find_all(exp.Column)}
        - {item.alias for item in from_items(select)}
    }
    condition = _filter(table, tree, writer) if writer else None
    return replace(_table_copy(table, {c.name for c in columns}, condition), indexed=tuple(sorted(looked_up)))


def _table_copy(table: StoredTable, needed: set[str], condition: str | None) -> Copy:
    key = next((c.name for c in table.columns if c.name == table.position and c.type == "integer"), "")
    read = [column for column in table.columns if column.name in needed or column.name == key] or [
        table.columns[0]
    ]
    sql = f"SELECT {', '.join(column.read('t') for column in read)} FROM {table.relation} AS t"
    if condition:
        sql += f" WHERE {condition}"
    if table.position and not table.numbered:
        sql += f" ORDER BY t.{quoted_name(table.position)}"
    types = {c.name: SqlType(c.type, c.scale, True, c.nocase) for c in table.columns}
    return Copy(table.name, types, tuple(column.name for column in read), sql, key=key)


def _unresolved(sql: str, tables: Sequence[StoredTable], reason: Exception) -> QueryPlan:
    """The asker's text on whole copies of all that it may name."""
    if str(reason).lower().startswith(("the table 'sqlite_", "the table 'dbstat")):
        raise InputError(f"only a SQLite file has {reason}; `sourcewise schema` lists a source's tables")
    takes_all = "*" in sql.replace("(*)", "") or is_named_in("natural", sql)
    copies = []
    for table in (table for table in tables if is_named_in(table.name, sql)):
        needed = [column for column in table.columns if takes_all or is_named_in(column.name, sql)]
        if exact := next((column.name for column in needed if column.type == "decimal"), None):
            cause = reason.cause if isinstance(reason, InputError) else reason
            raise InputError(f"the decimal column {exact!r} cannot be kept exact in a query with {cause}")
        copies.append(_table_copy(table, {column.name for column in needed}, None))
    return QueryPlan(sql, tuple(copies))
