"""Resolves a query's names by SQLite's rules, and gives each expression its type.

Afterwards the tree has a normal form. Each table has an alias of its own, and each column names it. The
columns of every SELECT are called c0, c1 and so on. No `*`, USING or reference to an alias is left, and
a term of ORDER BY that names a column of the answer is that column's number.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import count
from string import ascii_lowercase, ascii_uppercase

from sqlglot import exp

from ...profiles.schema import ROW_IDS
from ...queries.sql_dialect.verbatim import MAY_BE_TEXT, WRITTEN
from .engine import SqlType, StoredTable
from .types import COMPARISONS, as_number, common_type, outputs, type_of, typed, with_type

IS_STORED = "is_stored"
"""In the `meta` of a column: it is a table's own, and not a subquery's."""

_STORED = "stored_table"
_ASCII_LOWER = str.maketrans(ascii_uppercase, ascii_lowercase)
_JSON_COLUMNS = ("key", "value", "type", "atom", "id", "parent", "fullkey", "path")
_TESTS = (*COMPARISONS, exp.Between, exp.In, exp.Is, exp.Like, exp.Glob, exp.Escape)


class Unsupported(Exception):
    """A query that this way of running it does not cover. Another way is tried."""


def folded(name: str) -> str:
    """SQLite ignores the case of ASCII letters only."""
    return name.translate(_ASCII_LOWER)


def stored_table(node: exp.Expr) -> StoredTable | None:
    table: StoredTable | None = node.meta.get(_STORED)
    return table


@dataclass(frozen=True)
class _NamedColumn:
    name: str  # in the query, folded
    new_name: str
    type: SqlType


@dataclass
class _FromItem:
    name: str
    alias: str
    fields: list[_NamedColumn]
    is_stored: bool = False
    merged: set[str] = field(default_factory=set)  # by USING, with an earlier table's

    def column(self, of: _NamedColumn) -> exp.Expr:
        column = exp.column(of.new_name, self.alias, quoted=True)
        column.meta[IS_STORED] = self.is_stored
        return with_type(column, of.type)

    def find(self, name: str) -> exp.Expr | None:
        return next((self.column(each) for each in self.fields if each.name == name), None)


@dataclass
class _VisibleNames:
    outer: _VisibleNames | None
    common: dict[str, _FromItem | None]  # None until a common table has been resolved
    items: list[_FromItem] = field(default_factory=list)
    aliases: dict[str, exp.Expr] = field(default_factory=dict)

    def find(self, table: str, name: str) -> exp.Expr | None:
        for item in self.items:
            if table in ("", item.name) and (column := item.find(name)):
                return column
        if not table and name in self.aliases:
            return with_type(exp.Paren(this=self.aliases[name].copy()), type_of(self.aliases[name]))
        return self.outer.find(table, name) if self.outer else None


def resolve(tree: exp.Expr, tables: Iterable[StoredTable]) -> list[SqlType]:
    """Changes the tree, which SQLite has found valid, and returns the types of its columns."""
    return [each.type for each in _NameResolver(tables).query(tree, _VisibleNames(None, {}))]


class _NameResolver:
    def __init__(self, tables: Iterable[StoredTable]) -> None:
        self._tables = {folded(table.name): table for table in tables}
        self._numbers = count(1)

    def query(
        self, node: exp.Expr, outer: _VisibleNames, recursion: exp.CTE | None = None
    ) -> list[_NamedColumn]:
        node = node.unnest()
        names = _VisibleNames(outer, dict(outer.common))
        if clause := node.args.get("with_"):
            names.common.update(dict.fromkeys(folded(cte.alias) for cte in clause.expressions))
            for cte in clause.expressions:
                self._common_table(cte, names)
        if isinstance(node, exp.Select):
            fields = self._select(node, names)
        elif isinstance(node, exp.SetOperation):
            fields = self._compound(node, names, recursion)
        elif isinstance(node, exp.Values):
            for row in node.expressions:
                self._children(row, names)
            titles = (f"column{number}" for number in count(1))
            return [
                _NamedColumn(n, n, common_type(cells))
                for cells, n in zip(outputs(node), titles, strict=False)
            ]
        else:
            raise Unsupported("a join in parentheses")
        for key in ("limit", "offset"):
            if part := node.args.get(key):
                self._children(part, _VisibleNames(None, names.common))
        return fields

    def _common_table(self, cte: exp.CTE, names: _VisibleNames) -> None:
        cte.meta["alias"] = f"w{next(self._numbers)}"
        fields = self.query(cte.this, names, cte)
        names.common[folded(cte.alias)] = _named_by(cte, fields)
        cte.set("alias", exp.TableAlias(this=exp.to_identifier(cte.meta["alias"])))

    def _compound(
        self, node: exp.SetOperation, names: _VisibleNames, cte: exp.CTE | None
    ) -> list[_NamedColumn]:
        first = self.query(node.this, names, cte)
        if cte:
            names.common[folded(cte.alias)] = _named_by(cte, first)
        self.query(node.expression, names)
        fields = []
        for each, cells in zip(first, outputs(node), strict=True):
            nocase = any(type_of(cell).nocase for cell in cells)
            fields.append(replace(each, type=replace(common_type(cells), nocase=nocase)))
        if cte and any(table.name == cte.meta["alias"] for table in node.find_all(exp.Table)):
            for before, after in zip(first, fields, strict=True):
                kinds = before.type.kind, after.type.kind
                if "decimal" in kinds and (kinds[0] != kinds[1] or before.type.scale != after.type.scale):
                    raise Unsupported("a recursive column that changes its type")
            node.meta["recursive"] = True
        for term in node.args["order"].expressions if node.args.get("order") else ():
            titles = [each.name for each in fields]
            if isinstance(term.this, exp.Column) and not term.this.table and folded(term.name) in titles:
                term.set("this", exp.Literal.number(titles.index(folded(term.name)) + 1))
            elif not term.this.is_int:
                raise Unsupported("an expression in the ORDER BY of a compound")
        return fields

    def _select(self, node: exp.Select, names: _VisibleNames) -> list[_NamedColumn]:
        joins = node.args.get("joins") or []
        for holder in [node.args["from_"], *joins] if node.args.get("from_") else []:
            names.items.append(self._from_item(holder.this, names))
        merges = [_merge(join, names.items[: at + 1], names.items[at + 1]) for at, join in enumerate(joins)]
        columns: list[tuple[str, exp.Expr]] = []
        aliases: dict[str, int] = {}
        for item in node.expressions:
            if isinstance(item, exp.Star) or (isinstance(item, exp.Column) and item.is_star):
                columns += _expanded(folded(item.text("table")), names.items)
                continue
            bare = item.unnest()
            title = item.alias or (bare.name if isinstance(bare, exp.Column) else item.meta.get(WRITTEN, ""))
            if item.alias:
                aliases.setdefault(folded(title), len(columns))
            columns.append((folded(title), self._expression(item.unalias(), names)))
        names.aliases = {title: columns[at][1] for title, at in aliases.items()}
        for join, merge in zip(joins, merges, strict=True):
            if condition := merge or (join.args.get("on") and self._expression(join.args["on"], names)):
                join.set("on", as_number(condition))
        for key in ("where", "having"):
            if clause := node.args.get(key):
                clause.set("this", as_number(self._expression(clause.this, names)))
        for window in node.args.get("windows") or []:
            if (spec := window.args.get("spec")) and spec.text("kind").upper() == "RANGE":
                raise Unsupported("a named window with RANGE")
            self._children(window, names)
        if group := node.args.get("group"):
            group.set("expressions", [self._group_term(term, columns, names) for term in group.expressions])
        for term in node.args["order"].expressions if node.args.get("order") else ():
            bare = term.this.unnest()
            named = bare.this.unnest() if isinstance(bare, exp.Collate) else bare
            if isinstance(named, exp.Column) and not named.table and folded(named.name) in aliases:
                named.replace(exp.Literal.number(aliases[folded(named.name)] + 1))
            elif not named.is_int:
                term.set("this", self._expression(term.this, names))
        node.set(
            "expressions",
            [exp.Alias(this=c, alias=exp.to_identifier(f"c{n}")) for n, (_, c) in enumerate(columns)],
        )
        return [_NamedColumn(title, f"c{n}", type_of(column)) for n, (title, column) in enumerate(columns)]

    def _group_term(
        self, term: exp.Expr, columns: list[tuple[str, exp.Expr]], names: _VisibleNames
    ) -> exp.Expr:
        if not term.unnest().is_int:
            term = self._expression(term, names)
        else:
            term = columns[int(term.unnest().to_py()) - 1][1].copy()
        if term.unnest().is_int:
            raise Unsupported("a constant in GROUP BY")
        return term

    def _from_item(self, node: exp.Expr, names: _VisibleNames) -> _FromItem:
        title, alias = folded(node.alias_or_name), f"t{next(self._numbers)}"
        if node.args.get("joins") or node.args.get("indexed") is not None:
            raise Unsupported("a join in parentheses, or INDEXED BY")
        if not isinstance(node, exp.Table):
            fields = self.query(node, _VisibleNames(names.outer, names.common))
        elif isinstance(node.this, exp.Anonymous):
            title = title or folded(node.this.name)
            node.set("this", self._expression(node.this, names))
            fields = [_NamedColumn(name, name, SqlType("any")) for name in _JSON_COLUMNS]
        elif not node.db and folded(node.name) in names.common:
            if (common := names.common[folded(node.name)]) is None:
                raise Unsupported("a common table that is used before it is defined")
            node.set("this", exp.to_identifier(common.alias))
            fields = common.fields
        elif table := self._tables.get(folded(node.name)):
            node.meta[_STORED] = table
            node.set("db", exp.to_identifier("main"))  # it may have the new name of a common table
            fields = [
                _NamedColumn(folded(c.name), c.name, SqlType(c.type, c.scale, True, c.nocase, c))
                for c in table.columns
            ]
        else:
            raise Unsupported(f"the table {node.name!r}")
        node.set("alias", exp.TableAlias(this=exp.to_identifier(alias)))
        return _FromItem(title, alias, fields, stored_table(node) is not None)

    def _expression(self, node: exp.Expr, names: _VisibleNames) -> exp.Expr:
        if isinstance(node, exp.Column):
            if column := names.find(folded(node.table), folded(node.name)):
                return column
            if node.this.meta.get(MAY_BE_TEXT) and folded(node.name) not in ROW_IDS:
                return typed(exp.Literal.string(node.name))
            raise Unsupported(f"the column {node.name}")
        if isinstance(node, exp.Query | exp.Values):
            return with_type(node, replace(self.query(node, names)[0].type, nocase=False))
        if isinstance(node, exp.Identifier | exp.Var | exp.DataType | exp.Star):
            return node
        if isinstance(node, exp.Boolean) and names.find("", str(node.this).lower()):
            raise Unsupported("a column called true or false")
        is_typed_text = isinstance(node, exp.Cast) and node.to.this != exp.DType.USERDEFINED
        if isinstance(node, exp.Concat) or (is_typed_text and WRITTEN in node.meta):  # 'a' 'b', date 'b'
            raise Unsupported("an alias in single quotes")
        is_test = isinstance(node, _TESTS) and not isinstance(node, exp.Escape)
        # sqlglot and SQLite do not group such a chain alike.
        if is_test and any(isinstance(child, (*_TESTS, exp.Not)) for child in node.iter_expressions()):
            raise Unsupported("a chain of comparisons without parentheses")
        self._children(node, names)
        return typed(node)

    def _children(self, node: exp.Expr, names: _VisibleNames) -> None:
        for key, value in list(node.args.items()):
            if isinstance(value, exp.Expr):
                is_name = isinstance(node, exp.Collate) and key == "expression"
                node.set(key, value if is_name else self._expression(value, names))
            elif isinstance(value, list):
                node.set(key, [self._expression(each, names) for each in value])


def _named_by(cte: exp.CTE, fields: list[_NamedColumn]) -> _FromItem:
    titles = [folded(name) for name in cte.alias_column_names] or [each.name for each in fields]
    renamed = [replace(each, name=title) for each, title in zip(fields, titles, strict=True)]
    return _FromItem(folded(cte.alias), cte.meta["alias"], renamed)


def _expanded(table: str, items: list[_FromItem]) -> list[tuple[str, exp.Expr]]:
    return [
        (each.name, item.column(each))
        for item in items
        for each in item.fields
        if (item.name == table if table else each.name not in item.merged)
    ]


def _merge(join: exp.Join, earlier: list[_FromItem], item: _FromItem) -> exp.Expr | None:
    """The condition that USING or NATURAL stands for."""
    shared = [folded(name.name) for name in join.args.get("using") or []]
    if join.method:
        shared = [each.name for each in item.fields if any(other.find(each.name) for other in earlier)]
    if shared and join.side in ("RIGHT", "FULL"):
        raise Unsupported("USING in a right or full join")
    join.set("using", None)
    join.set("method", None)
    item.merged.update(shared)
    condition = None
    for name in shared:
        left = next(column for other in earlier if (column := other.find(name)))
        test = typed(exp.EQ(this=left, expression=item.find(name)))
        condition = typed(exp.And(this=condition, expression=test)) if condition else test
    return condition
