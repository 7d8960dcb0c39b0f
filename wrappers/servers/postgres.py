"""PostgreSQL, through psycopg."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import replace
from itertools import groupby, islice
from pathlib import Path
from typing import Any

from ...config.errors import InputError
from ...config.location import DataUrl
from ..engines.dialects import quoted_name
from ..engines.engine import Fetch, StoredColumn, StoredTable
from ..source import Source
from ..tables.source import TableSource
from .database import ServerDatabase, server_version
from .driver import BATCH_ROWS, CONNECT_SECONDS, Fault, ServerDriver, ServerTable, import_driver

# Each setting ends with the transaction, since a pooler may then give the connection to another client.
_BEGIN = """
BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL standard_conforming_strings = on;
SET LOCAL DateStyle = 'ISO'; SET LOCAL TimeZone = 'UTC'; SET LOCAL IntervalStyle = 'postgres';
SET LOCAL extra_float_digits = 3; SET LOCAL synchronize_seqscans = off
"""
# Then even a process that is killed outright has its query stopped. Not every platform or release can.
_CHECK_CLIENT = "SELECT set_config('client_connection_check_interval', '500', true)"
_ROWS = "coalesce(nullif(pg_stat_get_live_tuples({0}.oid), 0), greatest({0}.reltuples, 0))"
_CATALOGUE = f"""
WITH RECURSIVE domains AS (
  SELECT oid, typbasetype AS base, typtypmod AS modifier, 1 AS depth FROM pg_type WHERE typtype = 'd'
  UNION ALL
  SELECT d.oid, t.typbasetype, t.typtypmod, d.depth + 1
  FROM domains d JOIN pg_type t ON t.oid = d.base AND t.typtype = 'd'),
bases AS MATERIALIZED (SELECT DISTINCT ON (oid) * FROM domains ORDER BY oid, depth DESC),
tables AS MATERIALIZED (
  SELECT c.oid, n.nspname, c.relname, c.relkind IN ('v', 'f') AS is_view,
         c.relhassubclass AND c.relkind = 'r' AS has_heirs, c.relkind IN ('v', 'm') AS is_derived,
         c.relkind IN ('r', 'm') AND NOT c.relhassubclass
           AND has_table_privilege(c.oid, 'SELECT') AS has_ctid,
         CAST(coalesce((SELECT sum({_ROWS.format("p")})
                        FROM pg_inherits i JOIN pg_class p ON p.oid = i.inhrelid
                        WHERE i.inhparent = c.oid AND c.relkind = 'p'),
                       {_ROWS.format("c")}) AS bigint) AS size
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND c.relispopulated
    AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema' AND has_schema_privilege(n.oid, 'USAGE')
    AND NOT EXISTS (SELECT FROM pg_depend d
                    WHERE d.classid = 'pg_class'::regclass AND d.objid = c.oid AND d.deptype = 'e'))
SELECT c.nspname, c.relname, c.is_view, c.is_derived OR c.has_heirs, c.size, c.has_ctid, a.attname,
       CASE WHEN t.typcategory = 'A' THEN 'array'
            WHEN t.typnamespace = 'pg_catalog'::regnamespace THEN t.typname ELSE 'other' END,
       coalesce(b.modifier, a.atttypmod), a.attcollation IN (0, 100),
       NOT c.has_heirs AND EXISTS (SELECT FROM pg_constraint k
               WHERE k.conrelid = c.oid AND k.contype = 'p' AND k.conkey = ARRAY[a.attnum]),
       (SELECT ARRAY[CAST(m.nspname AS text), CAST(f.relname AS text)] FROM pg_constraint k
        JOIN pg_class f ON f.oid = k.confrelid JOIN pg_namespace m ON m.oid = f.relnamespace
        WHERE k.conrelid = c.oid AND k.contype = 'f' AND a.attnum = ANY (k.conkey) ORDER BY k.oid LIMIT 1),
       current_setting('server_encoding')
FROM tables c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
LEFT JOIN bases b ON b.oid = a.atttypid JOIN pg_type t ON t.oid = coalesce(b.base, a.atttypid)
WHERE has_column_privilege(c.oid, a.attnum, 'SELECT')
ORDER BY c.nspname <> 'public', c.nspname, c.oid, a.attnum
"""
_TEXT = "CAST({} AS text)"
_TYPES = {
    **dict.fromkeys(("int2", "int4", "int8"), StoredColumn("", "integer")),
    "oid": StoredColumn("", "integer", "CAST({} AS bigint)"),
    "bool": StoredColumn("", "integer", "CAST(CAST({} AS boolean) AS integer)"),
    "float8": StoredColumn("", "real", "nullif({}, 'NaN')"),
    "float4": StoredColumn("", "real", f"nullif(CAST({_TEXT} AS float8), 'NaN')"),  # so that 0.1 stays 0.1
    "money": StoredColumn("", "decimal", "CAST({} AS numeric)"),
    "bytea": StoredColumn("", "blob"),
    "inet": StoredColumn("", "text", "abbrev({})"),  # a cast would add /32
    "uuid": StoredColumn("", "text", _TEXT, form="uuid"),
    "date": StoredColumn("", "text", _TEXT, form="date"),
    "timestamp": StoredColumn("", "text", _TEXT, form="timestamp"),
    "timestamptz": StoredColumn("", "text", f"replace({_TEXT}, '+00', '+00:00')", form="zoned"),
}


def open_data(url: DataUrl, mapping: Path | None) -> Source:
    return TableSource(url, mapping, lambda _: ServerDatabase(PostgresDriver(url), "postgresql"))


def version(url: DataUrl) -> str:
    return server_version(PostgresDriver(url))


class PostgresDriver(ServerDriver):
    dialect = "postgres"
    _begin = _BEGIN

    def __init__(self, url: DataUrl) -> None:
        self._psycopg = import_driver("psycopg", "postgres")
        self.errors = (self._psycopg.Error,)
        super().__init__(url)
        self._schema = self.parameters.pop("schema", None)
        address = "postgresql://" + self.address.partition("://")[2]
        try:
            given = self._psycopg.conninfo.conninfo_to_dict(address, **self.parameters)
        except (self._psycopg.Error, TypeError, UnicodeError) as error:
            raise InputError(f"the URL is malformed: {str(error).strip()}", str(url)) from None
        self._options = {"connect_timeout": CONNECT_SECONDS, "application_name": "sourcewise", **given}

    def connect(self) -> Any:
        secrets = {"password": self.password(), "sslpassword": self.url.key_password}
        options = {**self._options, **secrets, "client_encoding": "UTF8"}
        connection = self._psycopg.connect(**options, autocommit=True, prepare_threshold=None)
        self._begin = _BEGIN
        with suppress(
            self._psycopg.DataError, self._psycopg.ProgrammingError, self._psycopg.NotSupportedError
        ):
            connection.execute(_CHECK_CLIENT)
            self._begin = f"{_BEGIN}; {_CHECK_CLIENT}"
        return connection

    def begin(self, connection: Any) -> None:
        connection.execute(self._begin)

    def stream(self, connection: Any, sql: str, seconds: float) -> Iterator[Any]:
        connection.execute(f"SET LOCAL statement_timeout = {int(seconds * 1000) + 1}")
        size = BATCH_ROWS if self._psycopg.capabilities.has_stream_chunked() else 1
        # This protocol takes one statement only.
        with connection.cursor() as cursor, closing(cursor.stream(sql, size=size)) as rows:
            while batch := list(islice(rows, BATCH_ROWS)):
                yield batch

    def cancel(self, connection: Any) -> None:
        connection.cancel_safe(timeout=2)

    def descriptor(self, connection: Any) -> int:
        return int(connection.fileno())

    def fault(self, error: Exception) -> tuple[Fault, str]:
        state, cause = getattr(error, "sqlstate", None), " ".join(str(error).partition("\n")[0].split())
        if state == "57014":
            return "stopped", cause
        is_lost = state is None and isinstance(error, self._psycopg.OperationalError)
        return "connection" if is_lost or (state or "").startswith(("08", "57P")) else "statement", cause

    def catalogue(self, fetch: Fetch) -> list[ServerTable]:
        with fetch(_CATALOGUE) as found:
            listed: list[Any] = list(found)
        tables = []
        for (schema, name, is_view, derived, size, has_ctid), rows in groupby(listed, lambda row: row[:6]):
            columns, references, position = [], {}, ""
            for *_, column, kind, modifier, has_plain_collation, is_key, target, encoding in rows:
                stored = _column(column, kind, modifier, has_plain_collation)
                if stored.type == "text" and not stored.form and encoding not in ("UTF8", "LATIN1"):
                    stored = replace(stored, form="opaque")  # its bytes sort otherwise
                columns.append(stored)
                position = column if is_key and stored.type == "integer" else position
                if target:
                    references[column] = tuple(target)
            relation = f"{quoted_name(schema)}.{quoted_name(name)}"
            table = StoredTable(name, relation, tuple(columns), size, position)
            if has_ctid and not position:  # the place on disk, which a plain scan follows
                table = replace(table, position="ctid", numbered=relation)
            if self._schema in (None, schema):
                is_default = schema == (self._schema or "public")
                tables.append(ServerTable(schema, is_default, is_view, table, references, derived))
        if self._schema and not tables:
            raise InputError(
                f"the schema {self._schema!r} has no table that this account may read", str(self.url)
            )
        return tables

    def sampling(self, table: StoredTable, size: int, fetch: Fetch) -> list[str]:
        rows = table.rows or size
        # SYSTEM takes whole pages, which is cheap, but too coarse for a table of few pages.
        method = "SYSTEM" if rows > 20 * size else "BERNOULLI"
        return [f"TABLESAMPLE {method} ({100 * size / rows:.8f}) REPEATABLE (1) LIMIT {size}"]


def _column(name: str, kind: str, modifier: int, has_plain_collation: bool) -> StoredColumn:
    if kind in _TYPES:
        return replace(_TYPES[kind], name=name)
    if kind == "numeric":
        digits, scale = divmod(modifier - 4, 2**16)
        if modifier >= 0 and scale == 0 and digits <= 18:
            return StoredColumn(name, "integer", "CAST(nullif({}, 'NaN') AS bigint)")
        is_fixed = modifier >= 0 and scale <= 1000  # more stands for a negative scale
        return StoredColumn(name, "decimal", "nullif({}, 'NaN')", scale if is_fixed else None)
    text = "CAST(to_json({}) AS text)" if kind == "array" else _TEXT  # as for files
    return StoredColumn(name, "text", text if has_plain_collation else f'({text} COLLATE "C")')
