"""From sqlglot's tree to the outline of a query: its SELECTs, their FROM clauses and what they show."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from sqlglot import exp

from .conditions import Conditions
from .dead_conditions import drop_dead_conditions
from .outline import (
    NOTHING,
    ColumnReference,
    Conjunction,
    Disjunction,
    JoinCondition,
    SqlOutline,
    SqlPredicate,
    TableUse,
    Uncertain,
)
from .scopes import Relation, Scope

CommonTables: TypeAlias = dict[str, "_CommonTable"]


class _Result(NamedTuple):
    relation: Relation
    predicate: SqlPredicate
    shown: list[tuple[ColumnReference | TableUse, str]]
    always_answers: bool = False

    @property
    def predicate_on_rows(self) -> SqlPredicate:
        """What holds wherever it gives a row. `count(*)` gives one also where nothing matches."""
        return Uncertain(self.predicate) if self.always_answers else self.predicate


class _CommonTable:
    def __init__(self, node: exp.CTE, siblings: CommonTables) -> None:
        self.node, self.siblings = node, siblings
        self.relation: Relation | None = None


def outline(tree: exp.Expr, text: str) -> SqlOutline:
    drop_dead_conditions(tree)
    analysis = _Analysis(text)
    result = analysis.query(tree, None, {}, None)
    return SqlOutline(
        tuple(analysis.parents),
        tuple(analysis.tables),
        tuple(analysis.columns),
        tuple(analysis.doubtful),
        tuple(result.shown),
        result.predicate,
    )


class _Analysis:
    def __init__(self, text: str) -> None:
        self.text = text
        self.parents: list[int | None] = []
        self.tables: list[TableUse] = []
        self.columns: dict[ColumnReference, None] = {}
        self.doubtful: dict[ColumnReference, None] = {}

    def query(self, node: exp.Expr, outer: Scope | None, common: CommonTables, parent: int | None) -> _Result:
        while isinstance(node, exp.Subquery | exp.Paren):
            node = node.this
        if clause := node.args.get("with_"):
            common = dict(common)
            common.update({cte.alias.lower(): _CommonTable(cte, common) for cte in clause.expressions})
        block = len(self.parents)
        self.parents.append(parent)
        if isinstance(node, exp.SetOperation):
            return self._compound(node, outer, common, block)
        if isinstance(node, exp.Select):
            return _Select(self, node, outer, common, block).result()
        return _Result(Relation(opaque=True), NOTHING, [])

    def _compound(self, node: exp.Expr, outer: Scope | None, common: CommonTables, block: int) -> _Result:
        operations = []
        while isinstance(node, exp.SetOperation):  # a loop: there may be hundreds
            operations.append(node)
            node = node.this
        first = self.query(node, outer, common, block)
        predicate, shown = first.predicate_on_rows, first.shown
        for operation in reversed(operations):
            other = self.query(operation.expression, outer, common, block)
            if isinstance(operation, exp.Except):
                predicate = _joined(Conjunction, predicate, Uncertain(other.predicate))
            else:
                predicate = _joined(
                    Disjunction if isinstance(operation, exp.Union) else Conjunction,
                    predicate,
                    other.predicate_on_rows,
                )
                shown = shown + other.shown
        return _Result(Relation(opaque=True), predicate, shown)


def _joined(kind: type[Conjunction | Disjunction], left: SqlPredicate, right: SqlPredicate) -> SqlPredicate:
    return kind((*left.parts, right) if isinstance(left, kind) else (left, right))


class _Select:
    def __init__(
        self, analysis: _Analysis, node: exp.Select, outer: Scope | None, common: CommonTables, block: int
    ) -> None:
        self._analysis, self._node, self._common, self._block = analysis, node, common, block
        self._scope = Scope(outer)
        self._conditions = Conditions(analysis.text, self._reference, self._subquery)

    def result(self) -> _Result:
        node = self._node
        source = node.args.get("from_")
        steps = list(_from_clause(source.this, None, node.args.get("joins") or [])) if source else []
        added = [self._add_relation(item) for item, _ in steps]
        relation, shown, mentioned = self._projections()
        # The other clauses may use the answer's own names.
        self._scope.aliases = {
            item.alias.lower()
            for item in node.expressions
            if item.alias and item.alias.lower() != getattr(item.this, "output_name", "").lower()
        }
        ordering = node.args.get("order")
        predicate: SqlPredicate = NOTHING
        for index, (item, join) in enumerate(steps):
            own = added[index] if join is None else Conjunction((added[index], self._on(join, index)))
            side = join.side if join else ""
            before = Uncertain(predicate) if side in ("RIGHT", "FULL") else predicate
            predicate = _joined(Conjunction, before, Uncertain(own) if side else own)
            if isinstance(item.this, exp.Func):
                mentioned.append(self._conditions.mentions(item.this))
        if where := node.args.get("where"):
            predicate = _joined(Conjunction, predicate, self._conditions.predicate(where.this))
        mentioned += [
            self._conditions.mentions(node.args[key]) for key in ("group", "having") if node.args.get(key)
        ]
        if ordering:
            self._scope.aliases = {item.alias.lower() for item in node.expressions if item.alias}
            mentioned.append(self._conditions.mentions(ordering))
        return _Result(relation, Conjunction((predicate, *mentioned)), shown, _always_answers(node))

    def _add_relation(self, item: exp.Expr) -> SqlPredicate:
        relation = Relation(opaque=True)
        predicate: SqlPredicate = NOTHING
        if isinstance(item, exp.Table) and isinstance(item.this, exp.Identifier):
            if not item.db and (common := self._common.get(item.name.lower())):
                relation, predicate = self._common_table(common)
            else:
                self._analysis.tables.append(table := TableUse(item.name, self._block))
                relation = Relation(tables=[table])
        elif isinstance(item, exp.Subquery):
            result = self._analysis.query(item, self._scope.outer, self._common, self._block)
            relation, predicate = result.relation, result.predicate_on_rows
        self._scope.relations.append((item.alias_or_name.lower(), relation))
        return predicate

    def _common_table(self, common: _CommonTable) -> tuple[Relation, SqlPredicate]:
        """It is read at its first use, as SQLite ignores one that is not used."""
        if common.relation is not None:
            return common.relation, NOTHING
        common.relation = Relation(opaque=True)  # what it is to itself, if it is recursive
        result = self._analysis.query(common.node.this, self._scope.outer, common.siblings, self._block)
        if not common.node.alias_column_names:
            common.relation = result.relation
        return common.relation, result.predicate_on_rows

    def _on(self, join: exp.Join, index: int) -> SqlPredicate:
        parts = [self._conditions.predicate(on)] if (on := join.args.get("on")) else []
        relations = self._scope.relations
        for name in join.args.get("using") or []:
            left = Scope(None, relations[:index]).resolve("", name.name)
            right = Scope(None, [relations[index]]).resolve("", name.name)
            self._analysis.columns.update(dict.fromkeys(filter(None, (left, right))))
            if left and right:
                parts.append(JoinCondition(left, "equal", right))
        return Conjunction(tuple(parts))

    def _projections(
        self,
    ) -> tuple[Relation, list[tuple[ColumnReference | TableUse, str]], list[SqlPredicate]]:
        relation, mentioned = Relation(), []
        shown: list[tuple[ColumnReference | TableUse, str]] = []
        for item in self._node.expressions:
            if isinstance(item, exp.Star) or (isinstance(item, exp.Column) and item.is_star):
                for starred in self._scope.relations_called(item.text("table")):
                    relation.absorb(starred)
                    shown += [(table, "") for table in starred.tables]
                    shown += [
                        (column, column.nearest[0].column) for column in starred.named.values() if column
                    ]
                continue
            mentioned.append(self._conditions.mentions(item))
            value = item.unalias().unnest()
            if isinstance(value, exp.Column):
                # One that may be a string is not known to be that column further out.
                plain = None if self._conditions.is_double_quoted(value) else self._reference(value)
                relation.named.setdefault((item.alias or value.name).lower(), plain)
            elif item.alias:
                relation.named.setdefault(item.alias.lower(), None)
            else:
                relation.opaque = True  # SQLite names it after its text
            shown += [(column, item.alias or name) for column, name in self._conditions.columns_in(item)]
        return relation, shown, mentioned

    def _reference(self, column: exp.Column) -> ColumnReference | None:
        if reference := self._scope.resolve(column.table, column.name):
            doubtful = self._conditions.is_double_quoted(column)
            (self._analysis.doubtful if doubtful else self._analysis.columns)[reference] = None
        return reference

    def _subquery(self, node: exp.Expr) -> tuple[SqlPredicate, ColumnReference | None]:
        result = self._analysis.query(node, self._scope, self._common, self._block)
        given = list(result.relation.named.values())
        return result.predicate_on_rows, given[0] if len(given) == 1 and not result.relation.opaque else None


def _from_clause(
    first: exp.Expr, join: exp.Join | None, joins: list[exp.Join]
) -> Iterator[tuple[exp.Expr, exp.Join | None]]:
    """Each table or subquery, with the join that brings it in."""
    if isinstance(first, exp.Subquery) and isinstance(first.this, exp.Table) and not (first.alias or join):
        yield from _from_clause(first.this, None, [])
    else:
        yield first, join
    for later in [*(first.args.get("joins") or []), *joins]:
        yield from _from_clause(later.this, later, [])


def _always_answers(node: exp.Select) -> bool:
    """An aggregate without GROUP BY. A function that sqlglot does not know may be one."""
    if node.args.get("group"):
        return False
    return bool(node.args.get("having")) or any(
        item.find(exp.AggFunc, exp.Anonymous, exp.JSONArrayAgg, exp.JSONObjectAgg)
        for item in node.expressions
    )
