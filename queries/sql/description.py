"""The parser facts R(Q) of a SQL query. An item reference path is `table/column`."""

from __future__ import annotations

from ..facts import Constant
from ..parser_facts import ParserFacts
from .outline import ColumnReference, ColumnTest, SqlOutline, TableUse, leaves

DATABASE = "database"  # SQL does not name the database that it asks


def describe(outline: SqlOutline, facts: ParserFacts) -> None:
    blocks: list[Constant] = []
    for parent in outline.parents:
        blocks.append(facts.query(None if parent is None else blocks[parent]))
    # A statement runs on one source. No subquery has a source of its own, so none is selected for apart.
    facts.source(blocks[0], DATABASE)

    paths: dict[tuple[frozenset[TableUse], str], Constant] = {}

    def path_of(item: ColumnReference | TableUse) -> Constant:
        tables, steps = _steps(item)
        key = (frozenset(tables), steps[-1].lower() if isinstance(item, ColumnReference) else "")
        if key not in paths:
            paths[key] = facts.reference(blocks[tables[0].block], steps)
        return paths[key]

    for item, name in outline.outputs:
        steps = _steps(item)[1]
        facts.construct(path_of(item), [*steps[:-1], name] if name else steps)
    for column in outline.columns + outline.doubtful:
        path_of(column)
    for leaf, certain in leaves(outline.predicate):
        if isinstance(leaf, ColumnTest):
            selects = certain and leaf.operator is not None
            facts.compare(path_of(leaf.column), leaf.operator or "equal", leaf.value, selects)
        elif certain:  # the analysis carries selections across a join
            facts.join(path_of(leaf.left), leaf.operator, path_of(leaf.right))
    described = {table for tables, _ in paths if len(tables) == 1 for table in tables}
    for table in outline.tables:
        if table not in described:
            path_of(table)


def _steps(item: ColumnReference | TableUse) -> tuple[list[TableUse], list[str]]:
    """The tables that an item may belong to, and as much of its path as is certain."""
    if isinstance(item, TableUse):
        return [item], [item.name]
    tables = [origin.table for origin in item.nearest]
    column = item.nearest[0].column
    return tables, [tables[0].name, column] if len(tables) == 1 else [column]
