"""Conditions that SQLite drops before it looks up their names, which therefore need not exist."""

from __future__ import annotations

from sqlglot import exp


def drop_dead_conditions(tree: exp.Expr) -> None:
    """`x IN ()` and `0 AND x` become 0. A SELECT's ON and WHERE conditions count as one conjunction."""
    for node in reversed(list(tree.find_all(exp.In, exp.And, exp.Select))):  # the innermost first
        if isinstance(node, exp.Select):
            where = node.args.get("where")
            joins = [join for join in node.args.get("joins") or [] if join.args.get("on")]
            binding = [join.args["on"] for join in joins if not join.side] + ([where.this] if where else [])
            if any(map(_is_zero, binding)):
                for condition in binding + [join.args["on"] for join in joins if join.side]:
                    condition.replace(exp.Literal.number(0))
        elif _is_always_false(node):
            node.replace(exp.Literal.number(0))


def _is_always_false(node: exp.Expr) -> bool:
    if isinstance(node, exp.In):
        return not any(node.args.get(key) for key in ("expressions", "query", "field", "unnest"))
    return _is_zero(node.this) or _is_zero(node.expression)


def _is_zero(node: exp.Expr) -> bool:
    while isinstance(node, exp.Paren):
        node = node.this
    return isinstance(node, exp.Literal) and not node.is_string and not node.name.strip("0")
