"""SQLite's dialect for sqlglot, such that a tree is written back with the meaning that it was read with."""

from __future__ import annotations

from sqlglot import exp, parse_one


def read_sql(sql: str) -> exp.Expr:
    return parse_one(sql, "sqlite")


def write_sql(tree: exp.Expr) -> str:
    return tree.sql("sqlite")
