"""How each engine says the operations that it can be made to compute as SQLite does.

A template takes its operands in order. An engine that lacks one is never sent that operation.
"""

from __future__ import annotations

from collections.abc import Iterable
from string import ascii_letters, ascii_lowercase, ascii_uppercase

NO_DATE = "a date is not in the plain ISO form"

_COMMON = {
    "integer": "CAST({} AS BIGINT)",
    "real": "CAST({} AS DOUBLE PRECISION)",
    "real_constant": "CAST('{}' AS DOUBLE PRECISION)",
    "text": "CAST({} AS TEXT)",
    "text_constant": "{}",
    "no_nan": "nullif({}, CAST('NaN' AS DOUBLE PRECISION))",  # SQLite gives NULL for it
    "truncate": "CAST(trunc({}) AS BIGINT)",
    "divide_integers": "({} / nullif({}, 0))",
    "sum_integers": "CAST(sum({}) AS BIGINT)",
    "sum_reals": "sum({})",
    "midnight": "'{} 00:00:00+00'",  # it takes the type of the column that it is compared with
    "same": "({} IS NOT DISTINCT FROM {})",
    "in_byte_order": "{}",
    "ascending": "{} ASC NULLS FIRST",
    "descending": "{} DESC NULLS LAST",
    "ascending_nulls_last": "{} ASC NULLS LAST",
    "descending_nulls_first": "{} DESC NULLS FIRST",
    "concat": "({} || {})",
    "length": "length({})",
    "substr": "substr({})",
    "instr": "strpos({}, {})",
    "replace": "replace({}, {}, {})",
    "trim": "trim({}, ' ')",
    "ltrim": "ltrim({}, ' ')",
    "rtrim": "rtrim({}, ' ')",
    "materialized": "MATERIALIZED ",  # so that a sum of reals equals itself wherever it is used
    "full_join": "FULL JOIN",
    "wide_number": "{}",  # on either side of NOT IN with a subquery
}


def quoted_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def quoted_text(text: str) -> str:
    """The drivers set up each connection so that a backslash is an ordinary character."""
    return "'" + text.replace("'", "''") + "'"


def _replacing(sql: str, pairs: Iterable[tuple[str, str]]) -> str:
    for old, new in pairs:
        sql = f"replace({sql}, '{old}', '{new}')"
    return sql


class EngineDialect:
    def __init__(self, **templates: str | None) -> None:
        self.templates = {name: text for name, text in {**_COMMON, **templates}.items() if text is not None}

    def like(self, value: str, pattern: list[str]) -> str:
        """`pattern` has `%`, `_`, and other characters with `!` before each. Case is ignored in ASCII."""
        text = "".join(part if part[-1] in "%_!" else part[-1] for part in pattern)
        text = "".join(c.lower() if c.isascii() else c for c in text)
        return f"({self._lowered(value, text)} LIKE {quoted_text(text)} ESCAPE '!')"

    def _lowered(self, value: str, pattern: str) -> str:
        return _replacing(value, ((c.upper(), c) for c in ascii_lowercase if c in pattern))


class _Duck(EngineDialect):
    def like(self, value: str, pattern: list[str]) -> str:
        def regular(part: str) -> str:
            c = part[-1]
            if len(part) == 1:
                return ".*" if part == "%" else "."
            return f"[{c.lower()}{c.upper()}]" if c in ascii_letters else f"\\x{{{ord(c):x}}}"

        return f"regexp_full_match({value}, '(?s){''.join(map(regular, pattern))}')"


class _Postgres(EngineDialect):
    def _lowered(self, value: str, pattern: str) -> str:
        return self.templates["lower"].format(value)


def _mysql(collation: str) -> EngineDialect:
    text = f"(CONVERT({{}} USING utf8mb4) COLLATE {collation})"  # case, accents and trailing blanks count
    return EngineDialect(
        integer="CAST({} AS SIGNED)",
        real="CAST({} AS DOUBLE)",
        real_constant="CAST('{}' AS DOUBLE)",
        text=text,
        text_constant=f"({{}} COLLATE {collation})",
        no_nan="{}",
        truncate=None,
        divide_integers="({} DIV nullif({}, 0))",
        sum_integers="(sum({}) DIV 1)",  # fails on overflow, where a cast gives the largest integer
        sum_reals="(sum({}) + 0)",  # fails on overflow, where the bare sum gives 0
        midnight="TIMESTAMP '{} 00:00:00'",
        same="({} <=> {})",
        ascending="{} ASC",
        descending="{} DESC",
        ascending_nulls_last=None,
        descending_nulls_first=None,
        concat="concat({}, {})",
        length="char_length({})",
        instr="instr({}, {})",
        trim="trim({})",
        ltrim="ltrim({})",
        rtrim="rtrim({})",
        lower=_replacing("{}", zip(ascii_uppercase, ascii_lowercase, strict=True)),
        upper=_replacing("{}", zip(ascii_lowercase, ascii_uppercase, strict=True)),
        materialized="",
        full_join=None,
        # MariaDB overlooks the subquery's NULLs if the tested number does not fit into the column's type.
        wide_number="CAST({} AS DECIMAL(65, 18))",
        if_date="CASE WHEN {0} REGEXP '{1}' THEN {2} END",
    )


DIALECTS = {
    "duckdb": _Duck(
        divide_integers="({} // nullif({}, 0))",
        # Compensated, so that the threads' order hardly matters. That fails on an infinite term.
        sum_reals="CASE WHEN isfinite(fsum({0})) THEN fsum({0}) ELSE sum({0}) END",
        lower=f"translate({{}}, '{ascii_uppercase}', '{ascii_lowercase}')",
        upper=f"translate({{}}, '{ascii_lowercase}', '{ascii_uppercase}')",
        if_date="CASE WHEN regexp_matches({0}, '{1}') THEN {2} END",
        if_date_else_fail="CASE WHEN regexp_matches({0}, '{1}') THEN {2} WHEN {0} IS NOT NULL "
        f"THEN error('{NO_DATE}') END",
    ),
    "postgres": _Postgres(
        in_byte_order='({} COLLATE "C")',
        text_constant="CAST({} AS TEXT)",
        trim="btrim({}, ' ')",
        lower='lower({} COLLATE "C")',
        upper='upper({} COLLATE "C")',
        if_date="CASE WHEN {0} ~ '{1}' THEN {2} END",
    ),
    "mariadb": _mysql("utf8mb4_nopad_bin"),
    "mysql": _mysql("utf8mb4_0900_bin"),
}
