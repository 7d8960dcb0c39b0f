"""Rewrites a SELECT so that it compares, sorts and sums columns by their readings, and shows their text."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from sqlglot import exp

from ...config.errors import InputError
from ...profiles.schema import Reading, Table
from .expressions import ExpressionRewriter
from .grouping import as_groups, group_by_readings, unites_spellings
from .lineage import Forms, FromItem, Names, Operand, Output
from .operands import compare, order_keys, text_of
from .projections import Projection, hidden_names, identifier, place_in, project, with_alias
from .reading import key_column, value_column


class Rewritten(NamedTuple):
    tree: exp.Expr | None
    """None if the query names no table that has a reading."""
    readings: list[Reading | None]
    """Of the answer's columns."""


def rewrite(tree: exp.Expr, tables: Sequence[Table]) -> Rewritten:
    named = {table.name.lower() for table in tree.find_all(exp.Table)}
    if not any(c.reading for table in tables if table.name.lower() in named for c in table.columns):
        return Rewritten(None, [])
    known: dict[str, list[Output] | None] = {
        table.name.lower(): [
            Output(column.name, column.reading, is_text=column.type == "text", is_stored=True)
            for column in table.columns
        ]
        for table in tables
    }
    tree, outputs = _QueryRewriter().query(tree.copy(), Names(None, known), hidden=False)
    return Rewritten(tree, [output.reading for output in outputs or ()])


class _QueryRewriter:
    def __init__(self) -> None:
        self._numbers = count(1)

    def query(
        self, node: exp.Expr, outer: Names, *, hidden: bool, renamed: Sequence[str] = ()
    ) -> tuple[exp.Expr, list[Output] | None]:
        """With `hidden`, the hidden columns are passed on, after all the others."""
        if isinstance(node, exp.Subquery):
            inner, outputs = self.query(node.this, outer, hidden=hidden, renamed=renamed)
            node.set("this", inner)
            return node, outputs
        names = Names(outer, dict(outer.tables))
        self._common_tables(node, names)
        if isinstance(node, exp.SetOperation):
            return self._compound(node, names, hidden, renamed)
        if not isinstance(node, exp.Select):
            exp.replace_children(node, self._expressions(names).text)
            return node, None
        projections = self._select(node, names)
        return node, project([node], [projections], hidden, renamed) if projections else None

    def _common_tables(self, node: exp.Expr, names: Names) -> None:
        for table in node.ctes if isinstance(node, exp.Query) else ():
            listed, name = table.alias_column_names, table.alias.lower()
            body = table.this
            if isinstance(body, exp.SetOperation) and any(
                t.name.lower() == name for t in body.find_all(exp.Table)
            ):
                # It is recursive, and reads its own columns as its first part gives them.
                for part in (body, *_branches(body)):
                    part.meta["is_recursive"] = True
                first = _branches(body)[0].copy()
                names.tables[name] = self.query(first, names, hidden=True, renamed=listed)[1]
            body, outputs = self.query(body, names, hidden=True, renamed=listed)
            table.set("this", body)
            names.tables[name] = outputs
            if listed and outputs:
                all_names = [*listed, *(name for output in outputs for name in hidden_names(output))]
                table.args["alias"].set("columns", [identifier(name) for name in all_names])

    def _compound(
        self, node: exp.SetOperation, names: Names, hidden: bool, renamed: Sequence[str]
    ) -> tuple[exp.Expr, list[Output] | None]:
        branches = _branches(node)
        for index, branch in enumerate(branches):
            if not isinstance(branch, exp.Select):
                whole = exp.select("*").from_(exp.Subquery(this=branch.copy()))
                branches[index] = branch.replace(whole)
        found = [self._select(branch, Names(names, names.tables)) for branch in branches]
        projections = [each for each in found if each is not None]
        if len(projections) < len(found):
            return node, None
        order, is_grouped = node.args.get("order"), unites_spellings(node, projections)
        is_read = any(isinstance(each.operand, Forms) for row in projections for each in row)
        if not (is_grouped or (order and is_read)):
            return node, project(branches, projections, hidden, renamed)
        # A compound can be sorted and compared only by its own columns, so it becomes a subquery.
        terms = order.pop().expressions if order else []
        places = [place_in(each.this, projections) for each in terms]
        relation = FromItem(f"sorted {next(self._numbers)}", project(branches, projections, True, ()))
        operands: list[Operand] = [relation.operand(o) for o in relation.outputs or ()]
        moved = {part: node.args[part].pop() for part in ("with_", "limit", "offset") if node.args.get(part)}
        table = exp.Subquery(this=node, alias=exp.TableAlias(this=identifier(relation.alias)))
        whole = exp.Select(**moved).from_(table, copy=False)
        if is_grouped:
            operands = as_groups(whole, node, branches, operands)
        if keys := [k for each, n in zip(terms, places, strict=True) for k in order_keys(each, operands[n])]:
            whole.set("order", exp.Order(expressions=keys))
        shown = [
            Projection(each.name, operand) for each, operand in zip(projections[0], operands, strict=True)
        ]
        return whole, project([whole], [shown], hidden, renamed)

    def _select(self, node: exp.Expr, names: Names) -> list[Projection] | None:
        """Rewrites all but the list of columns, which it returns; or None, if that has an unknown `*`."""
        expressions = self._expressions(names)
        joins: list[exp.Join] = []
        self._add_relations(node.args.get("from_") and node.args["from_"].this, node, names, joins)
        projections = self._projections(node, names)
        aliased = {each.alias.lower() for each in node.expressions if isinstance(each, exp.Alias)}
        for name, operand in reversed(projections or []):
            if name.lower() in aliased:
                names.aliases[name.lower()] = operand if isinstance(operand, Forms) else None
        for join in joins:
            if on := join.args.get("on"):
                join.set("on", expressions.condition(on))
        grouped = [
            projections[int(term.name) - 1].operand
            if term.is_int and projections
            else expressions.operand(term.copy())
            for term in (node.args["group"].expressions if node.args.get("group") else ())
        ]
        for part in ("where", "group", "having", "limit", "offset"):
            if node.args.get(part):
                node.set(part, expressions.text(node.args[part]))
        if node.args.get("windows"):
            node.set("windows", [expressions.text(window) for window in node.args["windows"]])
        if order := node.args.get("order"):
            keys: list[exp.Expr] = []
            for each in order.expressions:
                term = each.this
                is_alias = isinstance(term, exp.Column) and not term.table and term.name.lower() in aliased
                if projections and (is_alias or term.is_int):
                    operand = projections[place_in(term, [projections])].operand
                    keys += order_keys(each, operand) if isinstance(operand, Forms) else [each]
                else:
                    keys += order_keys(each, expressions.operand(term))
            order.set("expressions", keys)
        return group_by_readings(node, grouped, projections)

    def _add_relations(
        self, first: exp.Expr | None, holder: exp.Expr, names: Names, joins: list[exp.Join]
    ) -> None:
        if first is not None:
            self._add_relation(first, names, joins)
        for join in holder.args.get("joins") or ():
            earlier = list(names.relations)
            self._add_relation(join.this, names, joins)
            if not _spell_out(join, earlier, names.relations[-1]):
                joins.append(join)

    def _add_relation(self, node: exp.Expr, names: Names, joins: list[exp.Join]) -> None:
        if isinstance(node, exp.Subquery) and not isinstance(node.unnest(), exp.Query | exp.Values):
            self._add_relations(node.this, node, names, joins)  # a join in parentheses
        elif isinstance(node, exp.Subquery):
            around = Names(names.outer, names.tables)
            outputs = self.query(node, around, hidden=True)[1]
            names.relations.append(FromItem(self._alias(node), outputs))
        elif isinstance(node, exp.Values):
            names.relations.append(FromItem(self._alias(node), _listed_outputs(node)))
        else:
            is_table = isinstance(node.this, exp.Identifier)
            outputs = names.tables.get(node.name.lower()) if is_table else None
            names.relations.append(
                FromItem(node.alias or node.name or (node.this.name if node.this else ""), outputs)
            )
            self._add_relations(None, node, names, joins)

    def _alias(self, node: exp.Expr) -> str:
        if not node.alias:
            node.set("alias", exp.TableAlias(this=identifier(f"subquery {next(self._numbers)}")))
        return node.alias

    def _projections(self, node: exp.Expr, names: Names) -> list[Projection] | None:
        found: list[Projection] = []
        is_known = True
        for each in node.expressions:
            if not (isinstance(each, exp.Star) or (isinstance(each, exp.Column) and each.is_star)):
                name = (
                    each.alias
                    if isinstance(each, exp.Alias)
                    else each.name
                    if isinstance(each, exp.Column)
                    else each.sql()
                )
                found.append(Projection(name, self._expressions(names).operand(each.unalias().copy())))
                continue
            table = each.table.lower() if isinstance(each, exp.Column) else ""
            for relation in names.relations:
                if table not in ("", relation.alias.lower()):
                    continue
                if relation.outputs is None:
                    is_known = False
                    star = exp.Column(this=exp.Star(), table=identifier(relation.alias))
                    found.append(Projection("", star))
                for output in relation.outputs or ():
                    if table or output.name.lower() not in relation.shared:
                        found.append(Projection(output.name, relation.operand(output, merged=not table)))
        if is_known:
            return found
        node.set("expressions", [with_alias(text_of(operand), name) for name, operand in found])
        return None

    def _expressions(self, names: Names) -> ExpressionRewriter:
        def subquery(node: exp.Expr) -> Operand:
            """It stands for its first column, so each form of that column gives a form of the subquery."""
            query, outputs = self.query(node.copy(), names, hidden=False)
            if not outputs or len(outputs) > 1 or not outputs[0].reading:
                query.meta["is_text"] = bool(outputs and outputs[0].is_text)
                return query
            inner, (output,) = self.query(node.unnest().copy(), names, hidden=True, renamed=["c"])  # type: ignore[misc]
            assert output.reading is not None

            def form(name: str) -> exp.Expr:
                column = exp.Column(this=identifier(name))
                return exp.Subquery(this=exp.select(column).from_(exp.Subquery(this=inner.copy())))

            key = form(key_column("c")) if output.has_key else None
            return Forms(query, form(value_column("c")), key, output.reading)

        def columns(node: exp.Expr) -> tuple[exp.Expr, list[Operand]]:
            inner, outputs = self.query(node.unnest().copy(), names, hidden=True)
            table = exp.Subquery(this=inner)
            relation = FromItem(self._alias(table), outputs)
            return table, [relation.operand(output) for output in outputs or ()]

        return ExpressionRewriter(names, subquery, columns)


def _spell_out(join: exp.Join, earlier: list[FromItem], joined: FromItem) -> bool:
    """Turns USING and NATURAL into ON where readings take part, since hidden columns must not be matched."""
    listed = [name.name for name in join.args.get("using") or ()]
    is_natural = join.method == "NATURAL"
    if is_natural:
        listed = [
            o.name for o in joined.outputs or () if any(relation.output(o.name) for relation in earlier)
        ]
    joined.shared = {name.lower() for name in listed}
    if (
        is_natural
        and joined.outputs is not None
        and all(relation.outputs is not None for relation in earlier)
    ):
        join.set("method", None)
        join.set("using", [identifier(name) for name in listed] or None)
    tests, is_read = [], False
    for name in listed:
        sides = [(relation, output) for relation in (*earlier, joined) if (output := relation.output(name))]
        if len(sides) < 2:
            return False
        left, right = (relation.operand(output) for relation, output in (sides[0], sides[-1]))
        tests.append(compare(exp.EQ, left, right))
        is_read |= tests[-1] != exp.EQ(this=text_of(left), expression=text_of(right))
    if listed and join.side in ("RIGHT", "FULL"):
        if any(output.reading for name in listed for r in (*earlier, joined) if (output := r.output(name))):
            raise InputError("write this join with ON: its columns are read as numbers or dates")
        for relation in earlier:
            relation.merged.update({name.lower(): joined.column(name) for name in listed})
    if is_read:
        join.set("using", None)
        join.set("on", exp.and_(*tests))
    return is_read


def _listed_outputs(values: exp.Values) -> list[Output]:
    columns = list(zip(*(row.expressions for row in values.expressions), strict=True))
    names = values.alias_column_names or [f"column{n + 1}" for n in range(len(columns))]
    return [
        Output(name, is_text=all(cell.is_string for cell in cells))
        for name, cells in zip(names, columns, strict=False)
    ]


def _branches(node: exp.Expr) -> list[exp.Expr]:
    branches = []
    while isinstance(node, exp.SetOperation):
        branches.append(node.expression)
        node = node.this
    return [node, *reversed(branches)]
