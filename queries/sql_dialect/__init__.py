"""SQLite's dialect as text and as sqlglot's tree, and the other spellings that are turned into it."""

from .verbatim import read_sql, write_sql

__all__ = ["read_sql", "write_sql"]
